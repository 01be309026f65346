package session

import (
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// Names holds what the user knows a network's nodes as.
type Names struct {
	World    *world.World
	Disguise *Disguise // or nil
}

// Names returns those on screen.
func (s *State) Names() Names { return Names{s.Run.World, s.Disguise} }

// Label returns what to call a node on screen.
func (s *State) Label(node int32) string { return s.Names().Label(node) }

// Label returns what to call a node. A bare number gets a "#", to tell it from a count.
func (n Names) Label(node int32) string {
	if n.Disguise != nil {
		return n.Disguise.Label(node)
	}
	label := n.World.Label(node)
	if strings.Trim(label, "0123456789") == "" {
		return "#" + label
	}
	return label
}

// Find returns the node that the user means: by its name or label, or else by part of its label.
func (s *State) Find(text string) (int32, bool) {
	trimmed := strings.TrimPrefix(strings.TrimSpace(text), "#")
	if s.Disguise != nil {
		return s.Disguise.Find(trimmed)
	}
	w := s.Run.World
	for _, exact := range []string{text, trimmed} {
		if node, ok := w.Find(exact); ok {
			return node, true
		}
	}
	best, part := NoNode, strings.ToLower(trimmed)
	for node := int32(0); w.Data != nil && part != "" && int(node) < w.N(); node++ {
		label := w.Label(node)
		if strings.Contains(strings.ToLower(label), part) && (best == NoNode || len(label) < len(w.Label(best))) {
			best = node
		}
	}
	return best, best != NoNode
}
