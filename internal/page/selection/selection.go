// Package selection changes what the page explains: whose cascade, which node or tie, and with
// which what-if. session.State reads the result.
package selection

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Selection owns a state's settings.Selection.
type Selection struct {
	state *session.State
	value *settings.Selection
	page  Page
	// editedStage is the stage to which the what-if belongs.
	editedStage int
}

// Page holds what selecting does to the rest of the page.
type Page struct {
	ShowStage func(stage int)  // pauses at its end
	Reveal    func(node int32) // brings a node into view
	Pick      func(node int32) // takes the place of selecting, in the game
}

// New returns the selection of a state.
func New(state *session.State, page Page) *Selection {
	return &Selection{state: state, value: &state.Settings.View.Selection, page: page}
}

// Open takes up the selection of a document that has just been put on screen.
func (s *Selection) Open() {
	s.editedStage = s.state.Stage()
	s.value.Agent = s.state.Watched() // or changing tabs would change whom the default means
}

// Settle drops a what-if once the playhead has left its stage, or its player has gone.
func (s *Selection) Settle() {
	if stage := s.state.Stage(); stage != s.editedStage {
		s.value.Edits, s.editedStage = settings.Edits{}, stage
	}
	if watched := s.state.Watched(); watched != s.value.Agent {
		s.Watch(watched)
	}
}

// SelectNode selects a node, or with session.NoNode nothing.
func (s *Selection) SelectNode(node int32) {
	s.value.Node, s.value.Tie = "", settings.Tie{}
	if node != session.NoNode {
		s.value.Node = s.state.Run.World.Name(node)
	}
}

// SelectArc selects an arc.
func (s *Selection) SelectArc(arc graph.Arc) { s.value.Node, s.value.Tie = "", s.tie(arc) }

func (s *Selection) tie(arc graph.Arc) settings.Tie {
	return settings.Tie{From: s.state.Run.World.Name(arc.From), To: s.state.Run.World.Name(arc.To)}
}

// SetPosition chooses the seed position whose beliefs are shown.
func (s *Selection) SetPosition(position int) {
	s.value.Position = max(0, min(position, s.state.Settings.Run.K-1))
}

// Watch chooses the player that the panels explain: the named one if it is on screen, or else the first.
func (s *Selection) Watch(name string) {
	before := s.value.Agent
	s.value.Agent = name
	s.value.Side, s.value.Agent = s.state.Side(), s.state.Watched()
	if s.value.Agent != before {
		s.value.Edits = settings.Edits{}
	}
}

// Choose watches a player or, side by side, adds or removes its pane.
func (s *Selection) Choose(name string) {
	switch side := s.state.Side(); {
	case side == nil:
	case slices.Contains(side, name):
		s.value.Side = slices.DeleteFunc(side, func(shown string) bool { return shown == name })
		name = s.value.Side[0]
	default:
		s.value.Side = append(side[max(0, len(side)+1-settings.MaxSideBySide):], name)
		name = s.value.Agent
	}
	s.Watch(name)
}

// ToggleSide sets the watched player beside another, or goes back to one pane.
func (s *Selection) ToggleSide() {
	watched, players := s.state.Watched(), s.state.Run.Players
	other := slices.IndexFunc(players, func(c session.Player) bool { return c.Name() != watched })
	if s.state.Side() != nil {
		s.value.Side = nil
	} else if other >= 0 {
		s.value.Side = []string{watched, players[other].Name()}
	}
	s.Watch(watched)
}

// Edit puts a what-if in force on the stage shown.
func (s *Selection) Edit(whatIf explain.WhatIf) {
	var edits settings.Edits
	w, recorded := s.state.Run.World, s.state.RecordedSeeds()
	for position, node := range whatIf.Seeds {
		if node != recorded[position] {
			edits.Swaps = append(edits.Swaps, settings.Swap{Position: position, Node: w.Name(node)})
		}
	}
	for _, node := range whatIf.Blocked {
		edits.Blocked = append(edits.Blocked, w.Name(node))
	}
	for _, arc := range whatIf.Live {
		edits.Live = append(edits.Live, s.tie(arc))
	}
	for _, arc := range whatIf.Dead {
		edits.Dead = append(edits.Dead, s.tie(arc))
	}
	s.value.Edits, s.editedStage = edits, s.state.Stage()
}

// SwapIn puts the selected node in a seed position.
func (s *Selection) SwapIn(position int) {
	node, recorded := s.state.Node(), s.state.RecordedSeeds()
	if node != session.NoNode && position >= 0 && position < len(recorded) {
		s.Edit(s.state.WhatIf().Swap(recorded, position, node))
	}
}
