package picture

import (
	"maps"
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// maxMarks bounds the marks of one kind; more would hide what they point at.
const maxMarks = 1500

type marker struct {
	nodes []scene.NodeMark
	arcs  []scene.ArcMark
	// meanings gathers those of the marks that explain a cascade, for the legend.
	meanings session.Marks
}

var styles = map[session.Marks]scene.Style{
	session.SelectedNode: scene.Selected, session.SelectedArc: scene.Selected, session.PathArc: scene.Selected,
	session.OnwardNode: scene.Onward, session.FailedArc: scene.Failed,
	session.GainedNode: scene.Gained, session.LostNode: scene.Lost,
	session.BlockedNode: scene.Blocked, session.DeadArc: scene.Blocked, session.ImpossibleNode: scene.Blocked,
}

// meaning returns the style of a mark that is about to be made.
func (m *marker) meaning(meaning session.Marks) scene.Style {
	m.meanings |= meaning
	return styles[meaning]
}

func (m *marker) node(node int32, style scene.Style) {
	m.nodes = append(m.nodes, scene.NodeMark{Node: node, Style: style})
}

func (m *marker) arc(arc graph.Arc, style scene.Style) {
	if arc.From >= 0 {
		m.arcs = append(m.arcs, scene.ArcMark{Arc: arc, Style: style})
	}
}

// arrival marks a node of a cascade with the arc that it was reached by.
func (m *marker) arrival(outline *explain.Outline, index int, style scene.Style) {
	m.node(outline.Tree.Nodes[index], style)
	m.arc(graph.Arc{From: outline.Tree.Parent[index], To: outline.Tree.Nodes[index]}, style)
}

func first[T any](items []T) []T { return items[:min(len(items), maxMarks)] }

// marks draws the explanation over a cascade, once it has come to its end.
func (p *Picture) marks(replay *session.Replay) ([]scene.NodeMark, []scene.ArcMark) {
	m := p.explanation(replay, !p.state.IsPlaying())
	p.meanings |= m.meanings // at any hop, or the legend would move the picture as the user steps
	if !p.state.IsPlaying() && p.state.Hop() < replay.Hops {
		m = p.explanation(replay, false)
	}
	return m.nodes, m.arcs
}

// Marks returns the meanings of the marks in the panes.
func (p *Picture) Marks() session.Marks { return p.meanings }

func (p *Picture) explanation(replay *session.Replay, isAtRest bool) (m marker) {
	if isAtRest && replay.IsEdited() {
		m.difference(replay)
	}
	if isAtRest && replay.Logged != nil {
		for _, problem := range first(replay.Logged.Problems) {
			if node, ok := p.state.Run.World.Find(problem.Node); ok {
				m.node(node, m.meaning(session.ImpossibleNode))
			}
		}
	}
	if p.state.Arc() != nil {
		m.arc(*p.state.Arc(), m.meaning(session.SelectedArc))
	}
	if p.state.Node() != session.NoNode {
		if isAtRest {
			m.why(replay, p.state.Node())
		}
		m.node(p.state.Node(), m.meaning(session.SelectedNode))
	}
	return m
}

func (m *marker) why(replay *session.Replay, node int32) {
	outline := replay.Shown
	if !replay.IsEdited() { // the difference matters more
		for _, index := range first(outline.Onward(node)) {
			m.arrival(outline, index, m.meaning(session.OnwardNode))
		}
	}
	path := outline.Path(node)
	for i := 1; i < len(path); i++ {
		m.arc(graph.Arc{From: path[i-1], To: path[i]}, m.meaning(session.PathArc))
	}
	if replay.Luck != nil {
		for _, attempt := range first(replay.Luck.Why(outline, node).Attempts) {
			m.arc(attempt.Arc, m.meaning(session.FailedArc))
		}
	}
}

func (m *marker) difference(replay *session.Replay) {
	for _, node := range first(replay.Shown.Missing(replay.Recorded)) {
		m.arrival(replay.Recorded, replay.Recorded.Index(node), m.meaning(session.LostNode))
	}
	for _, node := range first(replay.Recorded.Missing(replay.Shown)) {
		m.arrival(replay.Shown, replay.Shown.Index(node), m.meaning(session.GainedNode))
	}
	for _, node := range replay.Luck.Edits.Blocked {
		m.node(node, m.meaning(session.BlockedNode))
	}
	for _, arc := range replay.Luck.Edits.Dead {
		m.arc(arc, m.meaning(session.DeadArc))
	}
}

// triedMarks rings the nodes that the user has picked before.
func (p *Picture) triedMarks() []scene.NodeMark {
	var m marker
	for _, node := range first(slices.Sorted(maps.Keys(p.state.YourMeans()))) {
		m.node(node, scene.Hovered)
	}
	return m.nodes
}

// hubMarks tells the hubs that the user found in the game from those that they missed.
func (p *Picture) hubMarks() []scene.NodeMark {
	var m marker
	for _, hub := range p.state.Hubs() {
		if hub.IsMissed() {
			m.node(hub.Node, scene.Lost)
		} else {
			m.node(hub.Node, scene.Gained)
		}
	}
	return m.nodes
}

// MarkHover puts the pointer's mark after each pane's own.
func (p *Picture) MarkHover() {
	for i := range p.Scene.Panes {
		pane := &p.Scene.Panes[i]
		m := marker{nodes: pane.NodeMarks[:p.nodeMarks[i]], arcs: pane.ArcMarks[:p.arcMarks[i]]}
		if node := p.Hover.Node; node != session.NoNode {
			m.node(node, scene.Hovered)
			if p.Scene.Ties != nil && !p.state.IsPlaying() && p.arcMarks[i] == 0 {
				for _, target := range first(p.Scene.Ties.Out(node)) {
					m.arc(graph.Arc{From: node, To: target}, scene.Onward)
				}
			}
		}
		if p.Hover.IsOnArc() {
			m.arc(p.Hover.Arc, scene.Hovered)
		}
		pane.NodeMarks, pane.ArcMarks = m.nodes, m.arcs
	}
}
