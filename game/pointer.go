package game

import (
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/picture"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// gesture follows the pointers that are down: a click, a drag of a node, a pan or a pinch.
type gesture struct {
	down    []browser.Pointer
	origin  browser.Pointer
	pane    int
	node    int32 // being dragged
	isMoved bool
}

func (s *gesture) isUnderWay() bool { return len(s.down) > 0 }

// How far, in CSS pixels, a pointer may miss a node or wander in a click.
const (
	mouseSlop = 4
	touchSlop = 12
)

func slop(p browser.Pointer) float64 {
	if p.IsTouch {
		return touchSlop
	}
	return mouseSlop
}

func (g *game) Pointer(p browser.Pointer) {
	s := &g.gesture
	i := slices.IndexFunc(s.down, func(down browser.Pointer) bool { return down.ID == p.ID })
	switch {
	case !g.picture.CanDraw():
		*s = gesture{}
	case p.Type == "pointerdown":
		g.press(p)
	case p.Type == "pointermove" && i >= 0:
		g.drag(i, p)
	case p.Type == "pointermove":
		g.hover(g.hitTest(p))
	case p.Type == "pointerout":
		if !p.IsTouch { // a finger leaves as soon as it has tapped
			g.hover(picture.NoHover())
		}
	case i >= 0:
		s.down = slices.Delete(s.down, i, i+1)
		if p.Type == "pointercancel" { // the browser has taken the gesture for a scroll
			g.picture.CancelDrag()
		}
		g.picture.Drop()
		if p.Type == "pointerup" && !s.isMoved {
			g.click(g.hitTest(p))
		}
		g.showNow()
	}
}

func (g *game) press(p browser.Pointer) {
	s := &g.gesture
	if len(s.down) > 0 {
		s.down, s.node, s.isMoved = append(s.down, p), session.NoNode, true
		return
	}
	pane := g.picture.PaneAt(p.X, p.Y)
	*s = gesture{down: []browser.Pointer{p}, origin: p, pane: pane, node: session.NoNode}
	// Among specks, a press that happens to land on one means a pan. A finger needs a larger handle.
	smallestHandle, scene := 2.5, &g.picture.Scene
	if p.IsTouch {
		smallestHandle = 5
	}
	if node := scene.NodeAt(pane, p.X, p.Y, 1); node >= 0 && g.picture.CanDrag() {
		if scene.NodeRadius(pane, node) >= smallestHandle {
			s.node = node
		}
	}
}

func (g *game) drag(i int, p browser.Pointer) {
	s := &g.gesture
	s.isMoved = s.isMoved || math.Hypot(p.X-s.origin.X, p.Y-s.origin.Y) > slop(p)
	if !s.isMoved {
		return
	}
	before := s.down[i]
	s.down[i] = p
	g.hover(picture.NoHover())
	switch {
	case len(s.down) > 1:
		other := s.down[(i+1)%len(s.down)]
		g.pan((p.X-before.X)/2, (p.Y-before.Y)/2, false)
		gap := func(finger browser.Pointer) float64 { return max(math.Hypot(finger.X-other.X, finger.Y-other.Y), 1) }
		spread := gap(p) / gap(before)
		g.zoomAt((p.X+other.X)/2, (p.Y+other.Y)/2, spread)
	case s.node != session.NoNode && g.picture.CanDrag():
		scene := &g.picture.Scene
		x, y := scene.Camera.ToLayout(scene.Panes[min(s.pane, len(scene.Panes)-1)].Rect, p.X, p.Y)
		g.picture.Drag(s.node, x, y)
		g.camera.Hold() // refitting would pull the node from under the pointer
		g.host.Wake()
	case !p.IsTouch || g.Picture.IsZoomed: // otherwise the finger is scrolling the page
		g.pan(p.X-before.X, p.Y-before.Y, false)
	}
}

func (g *game) hitTest(p browser.Pointer) picture.Hover {
	hit := picture.Hover{Pane: g.picture.PaneAt(p.X, p.Y), X: p.X, Y: p.Y, IsTouch: p.IsTouch}
	hit.Node = g.picture.Scene.NodeAt(hit.Pane, p.X, p.Y, slop(p))
	if hit.Node == session.NoNode && !g.IsPlaying() && g.Disguise == nil {
		if arc, ok := g.picture.Scene.ArcAt(hit.Pane, p.X, p.Y); ok {
			hit.Arc = arc
		}
	}
	return hit
}

// hover moves the tooltip only when the pointer comes to rest on something else.
func (g *game) hover(to picture.Hover) {
	if from := g.picture.Hover; from.Node != to.Node || from.Arc != to.Arc {
		g.picture.Hover = to
		g.host.Wake()
	}
}

func (g *game) click(hit picture.Hover) {
	g.hover(hit)
	if g.Site.Embedded && !g.IsInPlay() && !panel.IsShown(&g.State, "why") && !panel.IsShown(&g.State, "tree") {
		return // the tooltip is all that there is to show
	}
	if hit.IsTouch && !g.IsInPlay() {
		g.hover(picture.NoHover()) // the panel says more, and covers nothing
	}
	if side := g.Side(); hit.Pane < len(side) {
		g.selection.Watch(side[hit.Pane])
	}
	if hit.IsOnArc() && !g.IsInPlay() {
		g.selectArc(hit.Arc)
	} else {
		g.selectNode(hit.Node)
	}
}
