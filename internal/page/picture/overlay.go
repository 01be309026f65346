package picture

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/label"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// Overlay places the text that lies over the canvas: users' labels belong in the document, where
// any script can be drawn and read aloud.
func (p *Picture) Overlay() panel.Annotations {
	if !p.CanDraw() {
		return panel.Annotations{}
	}
	notes := panel.Annotations{Panes: p.Scene.Panes, Labels: p.labels(), Measure: p.measure}
	if h := p.Hover; !h.IsInPanel && (h.Node != session.NoNode || h.IsOnArc()) {
		notes.Tip = &panel.Tip{X: h.X, Y: h.Y, Pane: h.Pane, Node: h.Node}
		if h.IsOnArc() {
			notes.Tip.Arc = &h.Arc
		}
	}
	return notes
}

func (p *Picture) labels() (labels []label.Label) {
	for pane := range p.Scene.Panes {
		names := p.names(pane)
		for i := range names {
			names[i].Text = p.state.Label(names[i].Node)
		}
		labels = append(labels, label.Place(&p.Scene, pane, append(p.notes(pane), names...), p.measure)...)
	}
	return labels
}

// notes returns the writer's notes that are pinned to people in this stage.
func (p *Picture) notes(pane int) (requests []label.Request) {
	s := p.state
	if s.Disguise != nil || p.Scene.Panes[pane].Agent != s.Watched() {
		return nil
	}
	for _, note := range s.Settings.View.Figure.Notes {
		if note.Node == "" || !note.Covers(s.Stage()) {
			continue
		}
		if node := s.Run.Node(note.Node); node != session.NoNode {
			requests = append(requests, label.Request{Node: node, Text: note.Text, Kind: label.Note})
		}
	}
	return requests
}

// names returns whom to name, the most important first: those being explained, the seeds, and the hubs.
func (p *Picture) names(pane int) (requests []label.Request) {
	const mostExplained, mostEssentialSeeds, roomy = 40, 10, 250
	s, shown := p.state, &p.Scene.Panes[pane]
	add := func(kind label.Kind, nodes ...int32) {
		for _, node := range nodes {
			if node != session.NoNode {
				requests = append(requests, label.Request{Node: node, Kind: kind})
			}
		}
	}
	if p.Hover.IsInPanel {
		add(label.Essential, p.Hover.Node)
	}
	add(label.Essential, s.Node())
	if shown.Agent == s.Watched() {
		add(label.Essential, p.narrated())
	}
	for _, hub := range s.Hubs() {
		add(label.Essential, hub.Node)
	}
	for _, mark := range shown.ArcMarks[:p.arcMarks[pane]] {
		if (mark.Style == scene.Selected || mark.Style == scene.Failed) && len(requests) < mostExplained {
			add(label.Essential, mark.Arc.From, mark.Arc.To)
		}
	}
	// In a game, names would hide people who can be picked. Its panel lists those with most ties.
	const fewEnough = 60
	if s.IsRevealed() || s.IsInPlay() && s.Run.Source == nil && !s.Picture.IsZoomed && len(p.Scene.X) > fewEnough {
		return requests
	}
	// A generated node's number tells a passer-by nothing.
	isStudying := s.Picture.IsZoomed || slices.Contains([]string{"debug", "beliefs", "play"}, s.Tab())
	if s.Run.Source == nil && !isStudying {
		return requests
	}
	if seeds := shown.Cascade.Seeds; !s.IsPlaying() { // seeds change too fast to be read
		kind := label.Optional
		if len(seeds) <= mostEssentialSeeds && min(shown.Rect.W, shown.Rect.H) >= roomy {
			kind = label.Essential
		}
		add(kind, seeds[:min(len(seeds), scene.MaxBadges)]...)
	}
	return append(requests, p.ranking.Choose(&p.Scene, pane)...)
}
