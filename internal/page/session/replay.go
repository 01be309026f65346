package session

import (
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/files/tracelog"
)

// Replay is one player's cascade in one stage. Cascades are never stored: the coins give them back.
type Replay struct {
	Player   Player
	Stage    int
	Recorded *explain.Outline
	// Shown is Recorded, unless a what-if is in force.
	Shown *explain.Outline
	// One of these is set. No coins are claimed for a logged cascade.
	Luck   *explain.Luck
	Logged *tracelog.Cascade
	// Chances holds how likely the player was to pick each node; it is nil for one without beliefs.
	Chances []float32
	// Hops is the depth of the deeper of the two cascades.
	Hops int

	// Alone is what each of the first MaxSeedsListed seeds would have reached by itself, once measured.
	Alone []int
}

// Replay returns a player's cascade in the stage where Net stands, or nil if it is yet to be played.
func (r *Run) Replay(player Player, whatIf explain.WhatIf) *Replay {
	stage := r.Net.Stage()
	if player == nil || player.Stages() < stage {
		return nil
	}
	replay := &Replay{Player: player, Stage: stage}
	player.cascade(r, replay, whatIf)
	replay.Hops = max(replay.Recorded.Tree.Hops(), replay.Shown.Tree.Hops())
	if beliefs, ok := player.Beliefs(stage); ok {
		replay.Chances = beliefs.Chances(stage)
	}
	return replay
}

// Seeds returns the seeds in force. A log's other roots, whose parents are unknown, are left out.
func (r *Replay) Seeds() []int32 {
	if r.Logged != nil {
		return r.Logged.Seeds[:r.Logged.Chosen]
	}
	return r.Shown.Tree.Seeds
}

// IsEdited reports whether a what-if is in force.
func (r *Replay) IsEdited() bool { return r.Shown != r.Recorded }

// MaxSeedsListed is the most seeds that a panel goes through one by one.
const MaxSeedsListed = 50

// MeasureAlone fills in a replay of the stage where Net stands. It costs a cascade for each seed.
func (r *Run) MeasureAlone(replay *Replay) {
	if seeds := replay.Shown.Tree.Seeds; replay.Alone == nil && replay.Luck != nil {
		replay.Alone = replay.Luck.Alone(r.simulator, seeds[:min(len(seeds), MaxSeedsListed)])
	}
}
