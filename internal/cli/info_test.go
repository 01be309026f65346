package cli

import (
	"encoding/csv"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/cascadelab/cascadelab/internal/engine/world/worldtest"
	"github.com/cascadelab/cascadelab/internal/files/netfile"
	"github.com/google/go-cmp/cmp"
)

func TestPublicFilesGiveTheirListedCounts(t *testing.T) {
	manifest := csv.NewReader(strings.NewReader(contentOf(t, worldtest.PublicFile(t, "MANIFEST.tsv"))))
	manifest.Comma, manifest.LazyQuotes = '\t', true
	rows, err := manifest.ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	for _, row := range rows[1:] {
		t.Run(row[0], func(t *testing.T) {
			if strings.HasPrefix(row[6], "A log") {
				t.Skip("a cascade log has no counts of a network")
			}
			args := append([]string{"info", "--json", worldtest.PublicFile(t, row[0])}, strings.Fields(row[1])...)
			r := decode[netfile.Report](t, mustRun(t, args...))
			if row[2] == "" {
				if !strings.Contains(strings.Join(r.Warnings, " "), "not a network") {
					t.Errorf("a table of nodes gave the warnings %q", r.Warnings)
				}
				return
			}
			span, _, _ := strings.Cut(row[5], " (")
			got := []string{strconv.Itoa(r.Nodes), strconv.Itoa(r.Edges),
				map[bool]string{true: "yes", false: "no"}[r.Directed], ""}
			if r.Temporal && strings.Contains(span, "-") {
				got[3] = r.Time.From + " .. " + r.Time.To
			} else if r.Temporal {
				got[3] = strconv.Itoa(int(r.Time.First)) + " .. " + strconv.Itoa(int(r.Time.Last))
			}
			if diff := cmp.Diff([]string{row[2], row[3], row[4], span}, got); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestInputsThatTripOtherTools(t *testing.T) {
	type trap struct {
		Why, File, Text string
		Args            []string
		Want            map[string]any
	}
	for _, c := range decode[[]trap](t, contentOf(t, "testdata/traps.json")) {
		t.Run(c.Why, func(t *testing.T) {
			for i, arg := range c.Args {
				if arg == "{}" {
					c.Args[i] = tempFile(t, c.File, c.Text)
				}
			}
			got := decode[map[string]any](t, mustRun(t, append(c.Args, "--json")...))
			for key, want := range c.Want {
				if key == "mean" && math.Abs(got[key].(float64)-want.(float64)) <= 2*got["ci95"].(float64) {
					continue
				}
				if diff := cmp.Diff(want, got[key]); diff != "" {
					t.Errorf("%s: %s", key, diff)
				}
			}
		})
	}
}

func TestInfoSaysWhatWasRead(t *testing.T) {
	path := tempFile(t, "calls.csv", "From;To;Date;Rating\na;b;31.01.2024;5\na;b;01.02.2024;-1\nc;c;01.02.2024;2\n")
	want := `File           calls.csv
Format         edge list, divided by semicolon, UTF-8
Nodes          3, 1 without a tie
Edges          1 from 3 rows, 1 repeat merged, 1 self-loop dropped
Direction      undirected (as asked): a and b can activate each other
Time           2024-01-31 to 2024-02-01, 2 windows of 1d
Probabilities  none: line 2: Rating is 5, which is not between 0 and 1
Weights        none: line 3: Rating is -1, which is negative

column  header  read as  first values
1       From    source   a  a  c
2       To      target   b  b  c
3       Date    time     31.01.2024  01.02.2024  01.02.2024
4       Rating  weight   5  -1  2
`
	if diff := cmp.Diff(want, mustRun(t, "info", path, "--undirected")); diff != "" {
		t.Error(diff)
	}
}

func TestFilesThatCannotBeRead(t *testing.T) {
	rated := tempFile(t, "rated.csv", "from,to,rating\na,b,5\n")
	for want, args := range map[string][]string{
		"takes one file":       {"info"},
		"cannot open nowhere":  {"info", "nowhere"},
		"is a folder":          {"info", t.TempDir()},
		"bad.txt: line 2":      {"info", tempFile(t, "bad.txt", "a b\nc\nd e\n")},
		"line 2: rating is 5,": {"spread", "--graph", rated, "--model", "file", "--seeds", "a"},
	} {
		if stdout, stderr, status := execute(t, args...); status == 0 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%v: status %d, %q, %q; want %q", args, status, stdout, stderr, want)
		}
	}
}
