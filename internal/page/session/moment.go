package session

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file reads the settings' view against the run.

// NoNode stands for no selection.
const NoNode int32 = -1

// Stage returns the stage shown.
func (s *State) Stage() int { return s.Settings.View.Stage }

// IsPlaying reports whether stages follow one another.
func (s *State) IsPlaying() bool { return s.Run != nil && s.Settings.View.Plays() }

// Hop returns the hop at which a pause stands.
func (s *State) Hop() int {
	if hop := s.Settings.View.Hop; hop != settings.LastHop {
		return min(hop, s.Hops())
	}
	return s.Hops()
}

// Side returns a new list of the players shown side by side, or nil for one picture.
func (s *State) Side() []string {
	isAbsent := func(name string) bool { return s.Run.Player(name) == nil }
	side := slices.DeleteFunc(slices.Clone(s.Settings.View.Side), isAbsent)
	if len(side) < 2 || s.IsInPlay() {
		return nil
	}
	return side
}

// Panes returns the player of each pane.
func (s *State) Panes() []string {
	if side := s.Side(); side != nil {
		return side
	}
	return []string{s.Watched()}
}

// Watched returns the player that the panels explain. It has a pane.
func (s *State) Watched() string {
	name, side := s.Settings.View.Agent, s.Side()
	if s.IsInPlay() || s.Run.Player(name) == nil || (side != nil && !slices.Contains(side, name)) {
		return s.watchedByDefault()
	}
	return name
}

func (s *State) watchedByDefault() string {
	switch side := s.Side(); {
	case s.IsInPlay():
		return You
	case side != nil:
		return side[0]
	case s.Tab() == "beliefs" && s.Run.Player("rsb") != nil:
		return "rsb"
	}
	return s.Run.Players[0].Name()
}

// Node returns the selected node, or NoNode.
func (s *State) Node() int32 {
	if name := s.Settings.View.Node; name != "" && !s.IsInPlay() {
		return s.Run.Node(name)
	}
	return NoNode
}

// Arc returns the selected arc, or nil.
func (s *State) Arc() *graph.Arc {
	if tie := s.Settings.View.Tie; tie != (settings.Tie{}) && !s.IsInPlay() {
		return new(s.arc(tie))
	}
	return nil
}

func (s *State) arc(tie settings.Tie) graph.Arc {
	return graph.Arc{From: s.Run.Node(tie.From), To: s.Run.Node(tie.To)}
}

// Position returns the seed position whose beliefs are shown, from 0.
func (s *State) Position() int { return s.Settings.View.Position }

// RecordedSeeds returns what the watched player picked in this stage. It is nil for a log, and
// until the stage has been played.
func (s *State) RecordedSeeds() []int32 {
	watched := s.Run.Player(s.Watched())
	if watched == nil || !watched.HasCoins() || watched.Stages() < s.Stage() {
		return nil
	}
	return watched.Trajectory().SeedsAt(s.Stage())
}

// WhatIf returns the edits in force on the watched cascade.
func (s *State) WhatIf() (whatIf explain.WhatIf) {
	edits, recorded := s.Settings.View.Edits, s.RecordedSeeds()
	if recorded == nil || s.IsInPlay() {
		return whatIf
	}
	for _, swap := range edits.Swaps {
		if swap.Position < len(recorded) {
			whatIf = whatIf.Swap(recorded, swap.Position, s.Run.Node(swap.Node))
		}
	}
	for _, name := range edits.Blocked {
		whatIf.Blocked = append(whatIf.Blocked, s.Run.Node(name))
	}
	for _, tie := range edits.Live {
		whatIf.Live = append(whatIf.Live, s.arc(tie))
	}
	for _, tie := range edits.Dead {
		whatIf.Dead = append(whatIf.Dead, s.arc(tie))
	}
	return whatIf
}

// ShowsHeat reports whether the heat map is wanted. In the playground it belongs to the debugger.
func (s *State) ShowsHeat() bool {
	return s.Settings.View.Heat && (s.Site.Embedded || s.Tab() == "debug")
}

// Replay returns the watched player's cascade, or nil while there is none to show.
func (s *State) Replay() *Replay {
	for _, replay := range s.Replays {
		if replay != nil && replay.Player.Name() == s.Watched() {
			return replay
		}
	}
	return nil
}

// Hops returns the depth of the deepest cascade shown.
func (s *State) Hops() int {
	hops := 0
	for _, replay := range s.Replays {
		if replay != nil {
			hops = max(hops, replay.Hops)
		}
	}
	return hops
}

// Tab returns the playground's open tab, or "" in an embed.
func (s *State) Tab() string {
	if s.Site.Embedded {
		return ""
	}
	return s.Settings.View.Tab
}

// IsInPlay reports whether the user is playing the run themselves.
func (s *State) IsInPlay() bool {
	showsGame := s.Tab() == "play" || (s.Site.Embedded && slices.Contains(s.Settings.View.Show, "game"))
	return showsGame && s.Run != nil && s.Run.HasCoins()
}

// IsPicking reports whether the stage shown waits for the user's seeds.
func (s *State) IsPicking() bool { return s.IsInPlay() && s.Stage() > s.Run.YourStages() }

// LastStage returns how far the user may go: no further than their own next turn while they play.
func (s *State) LastStage() int {
	if s.IsInPlay() {
		return min(s.Run.YourStages()+1, s.Rounds())
	}
	return s.Run.Stages()
}

// Scored returns the last stage that the scoreboard and the charts count.
func (s *State) Scored() int {
	if s.IsPicking() {
		return min(s.Stage()-1, s.Run.Played())
	}
	return min(s.Stage(), s.Run.Played())
}
