package agent

import (
	"github.com/cascadelab/cascadelab/internal/influence"
	"github.com/cascadelab/cascadelab/internal/rng"
	"github.com/cascadelab/cascadelab/internal/task"
	"github.com/cascadelab/cascadelab/internal/world"
)

func clairvoyantKind() Kind {
	return Kind{
		Name: "clairvoyant", Label: "Clairvoyant", Sees: "the current ties and their probabilities, but not the luck",
		Summary: "Chooses greedily, afresh for each stage.",
		Slow:    true, Reference: true,
		start: func(s Setup, random *rng.Stream) (Player, error) { return &clairvoyant{k: s.K, random: random}, nil },
	}
}

type clairvoyant struct {
	learnsNothing
	k      int
	random *rng.Stream
}

func (c *clairvoyant) Pick(net *world.Network, p task.Progress) ([]int32, error) {
	return influence.Best(net, influence.Goal{K: c.k, Effort: 0.1}, c.random, p)
}
