package game

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/cascadelab/cascadelab/internal/panel"
	"github.com/cascadelab/cascadelab/internal/scene"
	"github.com/cascadelab/cascadelab/internal/session"
)

// overlay places the text that lies over the canvas: users' labels belong in the document, where
// any script can be drawn and read aloud.
func (g *game) overlay() panel.Annotations {
	var notes panel.Annotations
	if !g.canDraw() {
		return notes
	}
	for i, pane := range g.scene.Panes {
		notes.Panes = append(notes.Panes, pane.Rect)
		notes.Tags = append(notes.Tags, g.nameTags(i)...)
	}
	if h := g.hover; !h.isInPanel && (h.node != session.NoNode || h.arc != nil) {
		notes.Tip = &panel.Tip{X: h.x, Y: h.y, Pane: h.pane, Node: h.node, Arc: h.arc}
	}
	return notes
}

// nameTags labels the nodes that matter most, as far as the labels do not collide.
func (g *game) nameTags(pane int) []panel.Tag {
	const letterWidth, lineHeight, longest = 6.4, 13, 22
	var tags []panel.Tag
	var boxes []scene.Rect
	rect := g.scene.Panes[pane].Rect
	for _, node := range g.nodesToName(pane) {
		x, y := g.scene.Camera.ToScreen(rect, g.scene.X[node], g.scene.Y[node])
		text := g.Label(node)
		if utf8.RuneCountInString(text) > longest {
			text = string([]rune(text)[:longest-1]) + "…"
		}
		box := scene.Rect{X: x, Y: y + g.scene.NodeRadius(pane, node) + lineHeight, W: letterWidth * float64(utf8.RuneCountInString(text))}
		if !isInside(rect, x, y) || slices.ContainsFunc(boxes, func(other scene.Rect) bool {
			return math.Abs(other.X-box.X) < (other.W+box.W)/2 && math.Abs(other.Y-box.Y) < lineHeight
		}) {
			continue
		}
		box.X = max(rect.X+box.W/2, min(box.X, rect.X+rect.W-box.W/2))
		boxes, tags = append(boxes, box), append(tags, panel.Tag{X: box.X, Y: box.Y, Text: text})
	}
	return tags
}

func (g *game) nodesToName(pane int) []int32 {
	const fewEnough, pixelsEach = 120, 3200
	var nodes []int32
	if g.hover.isInPanel && g.hover.node != session.NoNode {
		nodes = append(nodes, g.hover.node)
	}
	if g.Node != session.NoNode {
		nodes = append(nodes, g.Node)
	}
	for _, mark := range g.scene.Panes[pane].ArcMarks[:g.picture.arcMarks[pane]] {
		if (mark.Style == scene.Selected || mark.Style == scene.Failed) && len(nodes) < fewEnough {
			nodes = append(nodes, mark.Arc.From, mark.Arc.To)
		}
	}
	// A generated node's number tells a passer-by nothing.
	isStudying := g.Picture.IsZoomed || (g.Tab() != "" && g.Tab() != "results")
	if g.Run.Source == nil && !isStudying {
		return nodes
	}
	seeds := g.scene.Panes[pane].Cascade.Seeds
	nodes = append(nodes, seeds[:min(len(seeds), scene.MaxBadges)]...)
	rect := g.scene.Panes[pane].Rect
	room := min(fewEnough, int(rect.W*rect.H/pixelsEach))
	var visible []int32
	for node := range int32(len(g.scene.X)) {
		if x, y := g.scene.Camera.ToScreen(rect, g.scene.X[node], g.scene.Y[node]); isInside(rect, x, y) {
			if visible = append(visible, node); len(visible) > room {
				return nodes
			}
		}
	}
	return append(nodes, visible...)
}

func isInside(r scene.Rect, x, y float64) bool {
	return x >= r.X && x < r.X+r.W && y >= r.Y && y < r.Y+r.H
}
