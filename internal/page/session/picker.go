package session

import (
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/belief"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/run"
)

// picker is a player known by its seeds alone, from which the coins give its cascades back: the
// user, or an outside agent.
type picker struct {
	scorecard
	trajectory run.Trajectory
}

func newPicker(kind agent.Kind, k int) *picker {
	return &picker{scorecard{kind: kind}, run.Trajectory{Agent: kind.Name, K: k}}
}

func (*picker) CanPlayAgain() bool                  { return false }
func (*picker) HasCoins() bool                      { return true }
func (p *picker) Trajectory() *run.Trajectory       { return &p.trajectory }
func (*picker) Beliefs(int) (*belief.History, bool) { return nil, false }

// Extend adds the stages of a segment that the player lacks. A restarted worker repeats earlier ones.
func (p *picker) Extend(segment run.Segment) {
	t := &p.trajectory
	known := (p.Stages() - segment.After) * t.K
	if known >= len(segment.Seeds) {
		return
	}
	t.Append(segment.Seeds[known:], segment.Gains[known:])
	t.Updates = append(t.Updates, segment.Updates[min(known, len(segment.Updates)):]...)
	for p.Stages() < t.Stages() {
		p.score(t.Reward(p.Stages() + 1))
	}
}

func (p *picker) cascade(r *Run, replay *Replay, whatIf explain.WhatIf) {
	seeds, coins := p.trajectory.SeedsAt(replay.Stage), cascade.StageCoins(r.World, replay.Stage)
	replay.Luck = &explain.Luck{Net: r.Net, Coins: coins, Edits: whatIf.Edits}
	replay.Recorded = explain.NewOutline(r.simulator.Run(seeds, coins).Clone(), r.World.N())
	replay.Shown = replay.Recorded
	if !whatIf.IsEmpty() {
		edited := r.simulator.RunEdited(whatIf.SeedsOr(seeds), coins, whatIf.Edits)
		replay.Shown = explain.NewOutline(edited.Clone(), r.World.N())
	}
}

// Agent is a built-in player, whose picks the page works out.
type Agent struct {
	*picker
	beliefs belief.History
}

// CanPlayAgain implements Player.
func (*Agent) CanPlayAgain() bool { return true }

// IsSlow reports whether it works through the whole network, and so is played in a worker.
func (a *Agent) IsSlow() bool { return a.kind.Slow }

// Beliefs implements Player.
func (a *Agent) Beliefs(stage int) (*belief.History, bool) {
	if len(a.trajectory.Updates) == 0 || a.Stages() < stage {
		return nil, false
	}
	a.beliefs.Updates = a.trajectory.Updates
	return &a.beliefs, true
}
