package session

import (
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/belief"
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/run"
)

// Player is one line of the scoreboard: a built-in agent, the user, an outside agent's recorded picks,
// or a log's cascades. Panels ask these questions of it, and never which of those it is.
type Player interface {
	Name() string
	Label() string
	// Sees completes "It sees …", and Summary is a sentence on what it does. Both may be "".
	Sees() string
	Summary() string
	// IsYardstick reports whether it sees the network, and so is no rival.
	IsYardstick() bool

	// Stages returns how many stages have been played.
	Stages() int
	Rewards() []float64
	// Total returns the reward of stages 1 to stage, and whether they have all been played.
	Total(stage int) (int, bool)

	// CanPlayAgain reports whether the page can play it on other luck or with other settings.
	CanPlayAgain() bool
	// HasCoins reports whether its cascades come from the run's coins, so that they can be explained and edited.
	HasCoins() bool
	// Trajectory returns its seeds and gains. It is nil for a player without coins.
	Trajectory() *run.Trajectory
	// Beliefs returns what it had learnt, if it keeps beliefs and has played that stage.
	Beliefs(stage int) (*belief.History, bool)

	// cascade fills in a replay of a stage that it has played, and where the run's network stands.
	cascade(r *Run, replay *Replay, whatIf explain.WhatIf)
}

// scorecard is the part that all players have.
type scorecard struct {
	kind    agent.Kind
	rewards []float64
	totals  []int
}

func (s *scorecard) Name() string       { return s.kind.Name }
func (s *scorecard) Label() string      { return s.kind.Label }
func (s *scorecard) Sees() string       { return s.kind.Sees }
func (s *scorecard) Summary() string    { return s.kind.Summary }
func (s *scorecard) IsYardstick() bool  { return s.kind.Reference }
func (s *scorecard) Stages() int        { return len(s.rewards) }
func (s *scorecard) Rewards() []float64 { return s.rewards }

func (s *scorecard) Total(stage int) (int, bool) {
	if stage < 1 || stage > s.Stages() {
		return 0, stage < 1
	}
	return s.totals[stage-1], true
}

func (s *scorecard) score(reward int) {
	total, _ := s.Total(s.Stages())
	s.rewards, s.totals = append(s.rewards, float64(reward)), append(s.totals, total+reward)
}
