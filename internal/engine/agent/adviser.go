package agent

import "github.com/cascadelab/cascadelab/algo"

// Adviser is one of algo's learners outside a run, where its picks need not be the ones played.
// It is an algo.Bandit, or else learns from who activated whom.
type Adviser interface {
	algo.Steerable
	Pick() []int
}

// CanAdvise reports whether the agent needs no network, and so can be an Adviser.
func (k Kind) CanAdvise() bool { return k.Feedback == Gains || k.Feedback == Tree }

// NewAdviser returns the very learner that a run would start. The kind must be built in, and able to advise.
func (k Kind) NewAdviser(b Briefing) (Adviser, error) {
	learner, err := k.build(b)
	if err != nil {
		return nil, err
	}
	return learner.(interface{ adaptee() any }).adaptee().(Adviser), nil
}
