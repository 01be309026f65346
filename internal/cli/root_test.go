package cli

import (
	"strings"
	"testing"

	"github.com/spf13/pflag"
)

func TestBadInputGetsOneClearMessage(t *testing.T) {
	const ties = "source,target\na,b\nb,c\n"
	network := tempFile(t, "net.csv", ties)
	for line, want := range map[string]string{
		"run --k 301":                              "--k must be a whole number from 1 to 300",
		"run --k 4 --graph NET":                    "k must be a whole number from 1 to 3",
		"run --gamma NaN":                          "--gamma must be a number from 0 to 1, or auto",
		"run --agents rsb,psychic":                 "rsb, random",
		"run --repeats 0":                          "--repeats must be a whole number from 1",
		"run --threads -1":                         "--threads must be a whole number from 0",
		"run --threads many":                       "--threads must be a whole number",
		"run --gama 1":                             "unknown flag: --gama",
		"run NET":                                  "after --graph",
		"run --graph=":                             "must name a file",
		"run --graph absent.txt":                   "absent.txt",
		"run --json --csv":                         "give only one",
		"run --csv --by hop":                       "agent, stage, repeat",
		"run --svg absent/out.svg":                 "no folder absent",
		"run --k 1 --graph NET --svg NET":          "would overwrite the network",
		"sweep":                                    "gamma, c, k, nodes",
		"sweep churn":                              "gamma, c, k, nodes",
		"sweep gamma --values 0,2":                 "from 0 to 1",
		"sweep gamma --gamma 0.5":                  "--values",
		"sweep c --agents ucb":                     "must include rsb",
		"sweep nodes --k 1 --graph NET --values 4": "from 2 to 3",
		"spread":                                   "either --seeds",
		"spread --best 1 --seeds 1":                "either --seeds",
		"spread --best 0":                          "--best must be a whole number from 1 to 300",
		"spread --seeds 1,x":                       `"x", which is not a node`,
		"spread --seeds 1,1":                       "twice",
		"spread --seeds ,":                         "at least one",
		"spread --seeds 1 --stage 101":             "--stage must be a whole number from 1 to 100",
		"spread --seeds 1 --samples 0":             "--samples must be a whole number from 1",
		"figures":                                  "--out",
		"figures --out NET":                        "--out",
		"figures --out NET --only 7":               "from 1 to 6",
	} {
		args := strings.Fields(line)
		for i := range args {
			args[i] = strings.ReplaceAll(args[i], "NET", network)
		}
		stdout, stderr, status := execute(t, args...)
		if status != 1 || stdout != "" || !strings.Contains(stderr, want) || strings.Count(stderr, "\n") != 1 {
			t.Errorf("%s: status %d, printed %q and %q, want %q", line, status, stdout, stderr, want)
		}
	}
	if contentOf(t, network) != ties {
		t.Error("the network file was changed")
	}
}

func TestVersion(t *testing.T) {
	if got := mustRun(t, "--version"); got != "cascadelab 1.2.3\n" {
		t.Error(got)
	}
}

func TestHelpShowsEveryFlagAndAnExample(t *testing.T) {
	for _, command := range newRootCommand().Commands() {
		help := mustRun(t, command.Name(), "--help")
		if !strings.Contains(help, "  cascadelab "+command.Name()) || !strings.Contains(help, "Examples:") {
			t.Errorf("%s has no example", command.Name())
		}
		command.Flags().VisitAll(func(flag *pflag.Flag) {
			if !strings.Contains(help, "--"+flag.Name+" ") {
				t.Errorf("%s --help lacks --%s", command.Name(), flag.Name)
			}
		})
	}
}
