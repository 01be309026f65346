package agent

import (
	"github.com/cascadelab/cascadelab/internal/cascade"
	"github.com/cascadelab/cascadelab/internal/influence"
	"github.com/cascadelab/cascadelab/internal/rng"
	"github.com/cascadelab/cascadelab/internal/task"
	"github.com/cascadelab/cascadelab/internal/world"
)

func oracleKind() Kind {
	return Kind{
		Name: "oracle", Label: "Oracle", Sees: "every tie and probability of every stage, but not the luck",
		Summary: "The paper's yardstick: one set of seeds, chosen greedily for the whole run.",
		Slow:    true, Reference: true,
		start: func(s Setup, random *rng.Stream) (Player, error) { return &oracle{k: s.K, random: random}, nil },
	}
}

type learnsNothing struct{}

func (learnsNothing) Learn(*cascade.Tree) error { return nil }

type oracle struct {
	learnsNothing
	k      int
	random *rng.Stream
	seeds  []int32
}

func (o *oracle) Pick(net *world.Network, p task.Progress) (seeds []int32, err error) {
	if o.seeds == nil {
		o.seeds, err = influence.Best(net, influence.Goal{K: o.k, FirstStage: 1, LastStage: net.World().Spec.Stages}, o.random, p)
	}
	return o.seeds, err
}
