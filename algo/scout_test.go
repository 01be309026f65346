package algo_test

import (
	"slices"
	"testing"

	"github.com/cascadelab/cascadelab/algo"
)

func TestScoutKeepsAHubUntilItFadesAndThenFindsItsHeir(t *testing.T) {
	scout := must(algo.NewScout(60, 2, source(1)))
	// timesPicked plays stages in which only the hub reaches anyone.
	timesPicked := func(node, hub, stages int) (times int) {
		for range stages {
			seeds, gains := scout.Pick(), []float64{1, 1}
			if i := slices.Index(seeds, hub); i >= 0 {
				gains[i] = 30
			}
			if slices.Contains(seeds, node) {
				times++
			}
			learn(t, scout, gains)
		}
		return times
	}
	timesPicked(7, 7, 60)
	if times := timesPicked(7, 7, 40); times != 40 {
		t.Errorf("picked the hub in %d of 40 stages, after time to try everyone", times)
	}
	if times := timesPicked(7, 8, 20); times > 3 {
		t.Errorf("picked the faded hub in %d of 20 stages", times)
	}
	timesPicked(8, 8, 100)
	if times := timesPicked(8, 8, 20); times != 20 {
		t.Errorf("picked the heir, once a dud, in %d of 20 stages", times)
	}
}
