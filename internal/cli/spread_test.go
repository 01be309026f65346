package cli

import (
	"math"
	"slices"
	"strings"
	"testing"
)

const spreadNetwork = "source,target,probability\n\"Doe, J\",b,0.5\nb,c,0.5\n=1+1,c,1\n<img onerror=x>,d,0\n"

func TestSpreadMatchesTheExactAnswer(t *testing.T) {
	network := tempFile(t, "net.csv", spreadNetwork)
	got := decode[spreadResult](t, mustRun(t, words("spread --directed --model file --samples 40000 --json --graph", network, "--seeds", `"Doe, J", =1+1,<img onerror=x>`)...))
	if !slices.Equal(got.Seeds, []string{"Doe, J", "=1+1", "<img onerror=x>"}) || math.Abs(got.Mean-4.5) > 2*got.CI95 || got.CI95 > 0.01 {
		t.Errorf("%+v", got)
	}
	for i, want := range []float64{1.75, 1.75, 1} {
		if math.Abs(got.Gains[i]-want) > 0.02 {
			t.Errorf("gain %d is %v, want %v", i, got.Gains[i], want)
		}
	}
}

func TestSpreadFindsTheBestSeeds(t *testing.T) {
	got := decode[spreadResult](t, mustRun(t, words("spread --directed --model file --best 2 --json --graph", tempFile(t, "net.csv", spreadNetwork))...))
	if !slices.Equal(got.Seeds, []string{"=1+1", "Doe, J"}) {
		t.Errorf("%+v", got)
	}
}

func TestSpreadUsesTheStageAskedFor(t *testing.T) {
	network := tempFile(t, "net.csv", "source,target,time\na,b,1\na,b,2\nb,c,2\nc,d,2\n")
	for stage, want := range map[string]string{"1": "3.0 of 4", "2": "4.0 of 4"} {
		if got := mustRun(t, words("spread --directed --window 1 --model const:1 --graph", network, "--stage", stage, "--seeds", "a d")...); !strings.Contains(got, want) {
			t.Errorf("stage %s: %s", stage, got)
		}
	}
}

func TestTablesKeepControlCharactersFromTheTerminal(t *testing.T) {
	if got := alignedTable("ll", [][]string{{"a", "b"}, {"\x1b[2J", ""}}); got != "a\n\uFFFD[2J\n" {
		t.Errorf("%q", got)
	}
}
