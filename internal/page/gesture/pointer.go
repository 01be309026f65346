// Package gesture turns what the pointer and the wheel do over the network into selections, drags and moves
// of the camera.
package gesture

import (
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/camera"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/picture"
	"github.com/cascadelab/cascadelab/internal/page/selection"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// Gesture follows the pointers over a state's picture.
type Gesture struct {
	state     *session.State
	picture   *picture.Picture
	camera    *camera.Camera
	selection *selection.Selection
	page      Page
	touch     touch
}

// Page holds the ways to show what a gesture has done.
type Page struct {
	Wake   func() // asks for a frame
	Settle func() // ends an action
}

// New returns a gesture with no pointer down.
func New(
	state *session.State, picture *picture.Picture, camera *camera.Camera, selection *selection.Selection, page Page,
) *Gesture {
	return &Gesture{state: state, picture: picture, camera: camera, selection: selection, page: page}
}

// touch holds the pointers that are down: a click, a drag of a node, a pan or a pinch.
type touch struct {
	down    []browser.Pointer
	origin  browser.Pointer
	pane    int
	node    int32 // being dragged
	isMoved bool
}

// IsUnderWay reports whether any pointer is down.
func (g *Gesture) IsUnderWay() bool { return len(g.touch.down) > 0 }

// ForgetPointers ends any gesture, as another run requires.
func (g *Gesture) ForgetPointers() { g.touch, g.picture.Hover = touch{}, picture.NoHover() }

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

// Pointer follows an event of the mouse, or of a finger.
func (g *Gesture) Pointer(p browser.Pointer) {
	s := &g.touch
	i := slices.IndexFunc(s.down, func(down browser.Pointer) bool { return down.ID == p.ID })
	switch {
	case !g.picture.CanDraw():
		*s = touch{}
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
		g.page.Settle()
	}
}

func (g *Gesture) press(p browser.Pointer) {
	s := &g.touch
	if len(s.down) > 0 {
		s.down, s.node, s.isMoved = append(s.down, p), session.NoNode, true
		return
	}
	pane := g.picture.PaneAt(p.X, p.Y)
	*s = touch{down: []browser.Pointer{p}, origin: p, pane: pane, node: session.NoNode}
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

func (g *Gesture) drag(i int, p browser.Pointer) {
	s := &g.touch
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
		g.Pan((p.X-before.X)/2, (p.Y-before.Y)/2, false)
		gap := func(finger browser.Pointer) float64 { return max(math.Hypot(finger.X-other.X, finger.Y-other.Y), 1) }
		spread := gap(p) / gap(before)
		g.zoomAt((p.X+other.X)/2, (p.Y+other.Y)/2, spread)
	case s.node != session.NoNode && g.picture.CanDrag():
		scene := &g.picture.Scene
		x, y := scene.Camera.ToLayout(scene.Panes[min(s.pane, len(scene.Panes)-1)].Rect, p.X, p.Y)
		g.picture.Drag(s.node, x, y)
		g.camera.Hold() // refitting would pull the node from under the pointer
		g.page.Wake()
	case !p.IsTouch || g.state.Picture.IsZoomed: // otherwise the finger is scrolling the page
		g.Pan(p.X-before.X, p.Y-before.Y, false)
	}
}

func (g *Gesture) hitTest(p browser.Pointer) picture.Hover {
	hit := picture.Hover{Pane: g.picture.PaneAt(p.X, p.Y), X: p.X, Y: p.Y, IsTouch: p.IsTouch}
	hit.Node = g.picture.Scene.NodeAt(hit.Pane, p.X, p.Y, slop(p))
	if hit.Node == session.NoNode && !g.state.IsPlaying() && g.state.Disguise == nil {
		if arc, ok := g.picture.Scene.ArcAt(hit.Pane, p.X, p.Y); ok {
			hit.Arc = arc
		}
	}
	return hit
}

// hover moves the tooltip only when the pointer comes to rest on something else.
func (g *Gesture) hover(to picture.Hover) {
	if from := g.picture.Hover; from.Node != to.Node || from.Arc != to.Arc {
		g.picture.Hover = to
		g.page.Wake()
	}
}

func (g *Gesture) click(hit picture.Hover) {
	g.hover(hit)
	if g.state.Site.Embedded && !g.state.IsInPlay() && !panel.IsShown(g.state, "why") && !panel.IsShown(g.state, "tree") {
		return // the tooltip is all that there is to show
	}
	if hit.IsTouch && !g.state.IsInPlay() {
		g.hover(picture.NoHover()) // the panel says more, and covers nothing
	}
	if side := g.state.Side(); hit.Pane < len(side) {
		g.selection.Watch(side[hit.Pane])
	}
	if hit.IsOnArc() && !g.state.IsInPlay() {
		g.selection.InspectArc(hit.Arc)
	} else {
		g.selection.Inspect(hit.Node)
	}
}
