package camera

import (
	"math"
	"slices"
	"testing"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/settings"
)

var (
	pane = scene.Rect{W: 600, H: 400}
	fit  = scene.Camera{X: 3, Y: -2, Zoom: 10}
)

func newCamera(view *settings.Camera, pane scene.Rect) *Camera {
	c := New(view)
	c.Frame(pane, fit)
	return c
}

func TestZoomKeepsThePointUnderThePointerAndEndsAtTheFit(t *testing.T) {
	var view settings.Camera
	c := newCamera(&view, pane)
	x, y := fit.ToLayout(pane, 100, 80)
	if c.ZoomAt(pane, 100, 80, 0.7, false) || !c.ZoomAt(pane, 100, 80, 2, false) {
		t.Fatal("a fitted view can zoom in, and only in")
	}
	now := c.Current()
	if sx, sy := now.ToScreen(pane, float32(x), float32(y)); math.Hypot(sx-100, sy-80) > 0.01 || now.Zoom != 20 {
		t.Fatalf("the point moved to %v, %v at zoom %v", sx, sy, now.Zoom)
	}
	c.ZoomAt(pane, 500, 300, 0.1, false)
	if c.Current() != fit || view != (settings.Camera{}) {
		t.Fatalf("zoomed out to %v, with %v in the view", c.Current(), view)
	}
}

func TestASmallerScreenShowsTheSamePartOfTheLayout(t *testing.T) {
	var view settings.Camera
	large, half := newCamera(&view, pane), scene.Rect{W: 300, H: 200}
	large.ZoomAt(pane, 50, 300, 4, false)
	x, y := large.Current().ToLayout(pane, 0, 0)
	if smallX, smallY := newCamera(&view, half).Current().ToLayout(half, 0, 0); math.Hypot(smallX-x, smallY-y) > 1e-9 {
		t.Fatalf("the corner is at %v, %v, not %v, %v", smallX, smallY, x, y)
	}
}

func TestAGlideArrivesUnlessMotionIsReduced(t *testing.T) {
	c := newCamera(&settings.Camera{}, pane)
	c.ZoomBy(2)
	if c.Current() != fit {
		t.Fatal("it jumped")
	}
	c.Advance(1)
	if c.IsGliding() || c.Current().Zoom != 20 {
		t.Fatalf("after a second it is at %v", c.Current())
	}
	c.ReducesMotion = true
	c.Fit()
	if c.Current() != fit {
		t.Fatal("it glided")
	}
}

func TestAPaneOfAnyShapeShowsTheWholeRectangle(t *testing.T) {
	var view settings.Camera
	wide := newCamera(&view, pane)
	wide.ZoomAt(pane, 50, 300, 4, false)
	for _, other := range []scene.Rect{{W: 300, H: 500}, {W: 400, H: 400}, {W: 900, H: 200}} {
		seen := newCamera(&view, other).InView()
		if spare := min(seen.W-view.W, seen.H-view.H); math.Abs(spare) > 1e-9 || seen.X != view.X || seen.Y != view.Y {
			t.Errorf("%v shows %v of %v", other, seen, view)
		}
	}
}

func TestThreeNumbersSpanTheShorterSide(t *testing.T) {
	s, err := settings.Parse(settings.Values{"camera": "1,2,20"})
	if err != nil || s.Values()["camera"] != "1,2,20" {
		t.Fatal(s.Values(), err)
	}
	for _, shape := range []scene.Rect{pane, {W: 400, H: 900}} {
		if got := newCamera(&s.View.Camera, shape).Current(); got != (scene.Camera{X: 1, Y: 2, Zoom: 20}) {
			t.Errorf("%v opens at %v", shape, got)
		}
	}
}

// grid is 30 by 30 people, so far apart. Only 0 and 5 are tied.
type grid float32

func (grid) Out(node int32) []int32 { return map[int32][]int32{5: {0}}[node] }

func (spacing grid) reveal(view settings.Camera, node int32) (inView []int32) {
	s := &scene.Scene{Ties: spacing, Panes: []scene.Pane{{Rect: pane}}}
	for i := range 900 {
		s.X, s.Y = append(s.X, float32(i%30)*float32(spacing)), append(s.Y, float32(i/30)*float32(spacing))
	}
	c := New(&view)
	c.ReducesMotion = true
	c.Frame(pane, scene.Fit(s.X, s.Y, pane))
	c.Reveal(s, node)
	s.Camera = c.Current()
	for i := range int32(len(s.X)) {
		if pane.Contains(s.OnScreen(0, i)) {
			inView = append(inView, i)
		}
	}
	return inView
}

func TestWhoeverIsRevealedHasCompany(t *testing.T) {
	for _, spacing := range []grid{1, 10, 1000} { // a file may place people in any units
		for _, view := range []settings.Camera{{}, {X: 20, Y: 20, W: 1, H: 1}, {W: 1, H: 1}} {
			for _, node := range []int32{0, 465} {
				if seen := spacing.reveal(view, node); len(seen) <= company || !slices.Contains(seen, node) {
					t.Errorf("%v apart, from %v: finding %d shows %v", spacing, view, node, seen)
				}
			}
		}
	}
	if seen := grid(1).reveal(settings.Camera{X: 20, Y: 20, W: 1, H: 1}, 0); !slices.Contains(seen, 5) || len(seen) > 100 {
		t.Errorf("a close view of 0 and its neighbour 5 shows %v", seen)
	}
}
