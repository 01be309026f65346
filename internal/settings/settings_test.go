package settings_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cascadelab/cascadelab/internal/settings"
)

var update = flag.Bool("update", false, "rewrite docs/settings.md from the table")

func parse(link string) (settings.Settings, error) {
	values, err := settings.ParseLink(link)
	if err != nil {
		return settings.Settings{}, err
	}
	return settings.Parse(values)
}

func TestLinksComeBackAsWritten(t *testing.T) {
	for _, link := range []string{
		"preset=default",
		"preset=paper&model=tr&stages=20&seed=18446744073709551615&k=7",
		"preset=tiny&model=const:0.25&cascade=lt&agents=ucb,rsb&gamma=auto&stage=3&hop=0&node=a%20%26%2Bb%3D%23&side=rsb,ucb&speed=max&loop=true",
		"graph=https://example.org/a.csv%3Fraw%3D1&undirected=true&window=1w&columns=time,source,target",
	} {
		s, err := parse(link)
		if err != nil || s.Values().Link() != link {
			t.Errorf("%s came back as %s, %v", link, s.Values().Link(), err)
		}
	}
}

func TestEveryDefaultIsValidAndReadsBack(t *testing.T) {
	defaults, _ := settings.Parse(nil)
	for _, setting := range settings.Table() {
		if got := setting.Text(defaults); got != setting.Default {
			t.Errorf("%s is %q by default, but the table says %q", setting.Name, got, setting.Default)
		}
	}
}

func TestABadValueNamesItsSettingAndRange(t *testing.T) {
	for link, want := range map[string]string{
		"k=301":                            "k must be a whole number from 1 to 300",
		"k=2.5":                            "k must be a whole number from 1 to",
		"gamma=-0.1":                       "gamma must be a number from 0 to 1, or auto",
		"c=NaN":                            "c must be a number from",
		"d=Inf":                            "d must be a number from",
		"seed=-1":                          "seed must be a whole number from 0",
		"model=const:2":                    "model must be wc, tr, fr, file, weighted, or const:P with P from 0 to 1",
		"model=file":                       "model file takes probabilities from a file",
		"agents=rsb,rsb":                   "agents must be a comma-separated list, without repeats",
		"preset=nope":                      "preset must be one of default, shock",
		"preset=tiny&graph=a":              "preset and graph both",
		"graph=a&nodes=5":                  "nodes shapes a generated network",
		"window=1d":                        "window says how to read a file",
		"graph=a&directed&undirected=true": "directed and undirected contradict",
		"stage=101":                        "stage must be a whole number from 1 to 100",
		"node=100%":                        "node is damaged",
	} {
		_, err := parse(link)
		if fault := (*settings.Error)(nil); !errors.As(err, &fault) || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: %v", link, err)
		}
	}
}

func TestSalvageKeepsTheGoodValues(t *testing.T) {
	s, faults := settings.Salvage(settings.Values{"preset": "tiny", "k": "99", "gamma": "x", "seed": "4"})
	if link := s.Values().Link(); len(faults) != 2 || link != "preset=tiny&seed=4" {
		t.Errorf("%s, %v", link, faults)
	}
}

func TestAnotherNetworkKeepsOnlyTheSettingsThatFitIt(t *testing.T) {
	s, _ := parse("graph=a.csv&window=1d&model=file&k=40&gamma=0.5&cascade=lt")
	s, err := s.With(settings.Values{"preset": "tiny"})
	if link := s.Values().Link(); err != nil || link != "preset=tiny&cascade=lt&gamma=0.5" {
		t.Errorf("%s, %v", link, err)
	}
}

func TestTheReferencePageIsCurrent(t *testing.T) {
	const path, marker = "../../docs/settings.md", "<!-- go test ./internal/settings -update writes the rest -->\n"
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	intro, _, _ := strings.Cut(string(page), marker)
	want, group := intro+marker, settings.Group("")
	for _, s := range settings.Table() {
		if s.Group != group {
			group = s.Group
			want += fmt.Sprintf("\n## %s\n\n| name | default | range | meaning |\n|---|---|---|---|\n", group)
		}
		want += fmt.Sprintf("| `%s` | %s | %s | %s |\n", s.Name, s.Default, s.Range, s.Help)
	}
	if *update {
		err = os.WriteFile(path, []byte(want), 0o600)
	} else if diff := cmp.Diff(want, string(page)); diff != "" {
		t.Errorf("run go test ./internal/settings -update\n%s", diff)
	}
	if err != nil {
		t.Fatal(err)
	}
}
