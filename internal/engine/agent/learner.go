package agent

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/cascadelab/cascadelab/algo"
	"github.com/cascadelab/cascadelab/internal/base/rng"
	"github.com/cascadelab/cascadelab/internal/base/task"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// Learner is an agent that never holds the network, and is shown only what its Feedback allows.
// Built-in learners and outside agents alike play through it.
type Learner interface {
	// Pick returns K distinct nodes. Under Arcs, ties holds the coming stage's arcs, sorted, and
	// is valid until Learn returns. Otherwise it is nil.
	Pick(ties []algo.Arc) ([]int, error)
	// Learn takes what followed the last Pick.
	Learn(Observation) error
}

// Briefing is all that a learner is told before the first stage. It holds no network, and not T.
type Briefing struct {
	N, K int
	Parameters
	Source rand.Source // the learner's own chance, which says nothing of the coins
}

// Learning completes the description of an agent that is a Learner. Sees may be left out.
func Learning(kind Kind, build func(Briefing) (Learner, error)) Kind {
	kind.Sees = cmp.Or(kind.Sees, kind.Feedback.Group().Sees)
	kind.build = build
	kind.start = func(s Setup, random *rng.Stream) (Player, error) {
		learner, err := build(Briefing{N: s.World.N(), K: s.K, Parameters: s.Parameters, Source: random})
		if err != nil {
			return nil, err
		}
		return NewPlayer(learner, kind.Feedback)
	}
	return kind
}

// NewPlayer returns the Player that shows a learner its feedback. It is an Updater if the learner is.
func NewPlayer(learner Learner, feedback Feedback) (Player, error) {
	if !slices.Contains(LearnerFeedbacks(), feedback) {
		return nil, fmt.Errorf("an agent sees gains, tree, history or arcs, not %q", feedback)
	}
	player := &learnerPlayer{learner: learner, feedback: feedback}
	if updater, ok := learner.(Updater); ok {
		return updatingPlayer{player, updater}, nil
	}
	return player, nil
}

type updatingPlayer struct {
	Player
	Updater
}

// learnerPlayer is the only code that stands between the network and a learner.
type learnerPlayer struct {
	learner  Learner
	feedback Feedback
	net      *world.Network  // at the stage of the last Pick
	trials   *cascade.Trials // of net, once needed
	shown    Observation     // kept for its buffers

	ties      []algo.Arc
	tiesStage int // the stage that ties lists
}

func (l *learnerPlayer) Pick(net *world.Network, _ task.Progress) ([]int32, error) {
	if net != l.net {
		l.net, l.trials = net, nil
	}
	var ties []algo.Arc
	if l.feedback == Arcs {
		ties = l.currentTies()
	}
	seeds, err := l.learner.Pick(ties)
	return convert[int32](seeds), err
}

func (l *learnerPlayer) Learn(tree *cascade.Tree) error {
	l.shown.Gains = convert[float64](tree.Gains)
	if l.feedback != Gains {
		l.shown.Cascade = appendActivations(l.shown.Cascade[:0], tree)
	}
	if l.feedback == History {
		l.shown.Ties = l.currentTies()
	}
	if l.feedback == Arcs {
		l.shown.Trials = l.appendTrials(l.shown.Trials[:0], tree)
	}
	return l.learner.Learn(l.shown)
}

// currentTies lists the stage's arcs, unless they are those listed for the stage before.
func (l *learnerPlayer) currentTies() []algo.Arc {
	w, stage := l.net.World(), l.net.Stage()
	added, removed := w.Changes(stage)
	if l.ties == nil || stage != l.tiesStage+1 || len(added)+len(removed) > 0 {
		l.ties = slices.Grow(l.ties[:0], l.net.Arcs()+1)
		for u := range int32(w.N()) {
			for _, v := range l.net.Out(u) {
				l.ties = append(l.ties, algo.Arc{From: int(u), To: int(v)})
			}
		}
	}
	l.tiesStage = stage
	return l.ties
}

func appendActivations(activations []algo.Activation, tree *cascade.Tree) []algo.Activation {
	for i, node := range tree.Nodes {
		activations = append(activations, algo.Activation{Node: int(node), Parent: int(tree.Parent[i])})
	}
	return activations
}

func (l *learnerPlayer) appendTrials(trials []algo.Trial, tree *cascade.Tree) []algo.Trial {
	if l.trials == nil {
		l.trials = cascade.NewTrials(l.net)
	}
	l.trials.Each(cascade.StageCoins(l.net.World(), l.net.Stage()), tree.Nodes, func(u, v int32, isLive bool) {
		trials = append(trials, algo.Trial{From: int(u), To: int(v), Live: isLive})
	})
	return trials
}

func convert[To, From int | int32 | float64](from []From) []To {
	to := make([]To, len(from))
	for i, x := range from {
		to[i] = To(x)
	}
	return to
}
