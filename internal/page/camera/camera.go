// Package camera zooms and pans the picture, and glides it to where the view says.
package camera

import (
	"math"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// maxZoom is in CSS pixels to a layout unit, unless fitting the network already takes more.
const (
	maxZoom       = 120
	maxZoomOfFit  = 6
	glideHalfLife = 0.04 // seconds
)

// Camera changes a view's camera, and keeps the picture's way there.
type Camera struct {
	// ReducesMotion makes every move a jump.
	ReducesMotion bool

	view *settings.Camera
	pane scene.Rect
	fit  scene.Camera
	// gliding is where the picture is while it is on its way; nil once it has arrived.
	gliding *scene.Camera
}

// New returns a camera that owns view.
func New(view *settings.Camera) *Camera { return &Camera{view: view} }

// Frame tells the camera the size of a pane, and the camera that fits the whole network in it.
func (c *Camera) Frame(pane scene.Rect, fit scene.Camera) { c.pane, c.fit = pane, fit }

// Current returns the camera to draw with.
func (c *Camera) Current() scene.Camera {
	if c.gliding != nil {
		return *c.gliding
	}
	return c.target()
}

func (c *Camera) target() scene.Camera {
	if *c.view == (settings.Camera{}) {
		return c.fit
	}
	return scene.Camera{X: c.view.X, Y: c.view.Y, Zoom: min(c.pane.W/c.view.W, c.pane.H/c.view.H, c.closest())}
}

// InView returns all that the pane shows, which is more than the view's rectangle if their shapes differ.
// It is zero while the whole network is fitted.
func (c *Camera) InView() settings.Camera {
	if *c.view == (settings.Camera{}) {
		return settings.Camera{}
	}
	return c.rectangle(c.target())
}

func (c *Camera) rectangle(at scene.Camera) settings.Camera {
	return settings.Camera{X: at.X, Y: at.Y, W: c.pane.W / at.Zoom, H: c.pane.H / at.Zoom}
}

func (c *Camera) closest() float64 { return max(maxZoom, c.fit.Zoom*maxZoomOfFit) }

// IsZoomed reports whether the view is closer than the fit.
func (c *Camera) IsZoomed() bool {
	const rounding = 1.001 // as a link writes it
	return c.target().Zoom > c.fit.Zoom*rounding
}

// IsGliding reports whether Advance has anything to do.
func (c *Camera) IsGliding() bool { return c.gliding != nil }

// Advance moves a glide on.
func (c *Camera) Advance(seconds float64) {
	now, to := c.gliding, c.target()
	if now == nil {
		return
	}
	left := math.Exp2(-seconds / glideHalfLife)
	now.X, now.Y = to.X+(now.X-to.X)*left, to.Y+(now.Y-to.Y)*left
	now.Zoom = to.Zoom * math.Pow(now.Zoom/to.Zoom, left)
	if isFar := math.Hypot(now.X-to.X, now.Y-to.Y)*now.Zoom >= 0.5 || math.Abs(now.Zoom/to.Zoom-1) >= 0.003; !isFar {
		c.gliding = nil
	}
}

func (c *Camera) moveTo(to scene.Camera, glides bool) {
	from := c.Current()
	c.Reset()
	if to != c.fit {
		c.pin(to)
	}
	if glides && !c.ReducesMotion {
		c.gliding = &from
	}
}

func (c *Camera) pin(at scene.Camera) { *c.view = c.rectangle(at) }

// Fit glides out to the whole network.
func (c *Camera) Fit() { c.moveTo(c.fit, true) }

// Reset jumps to the whole network.
func (c *Camera) Reset() { *c.view, c.gliding = settings.Camera{}, nil }

// Jump ends any glide, as when the view is that of another document.
func (c *Camera) Jump() { c.gliding = nil }

// Hold keeps the view where it is, even if the fit changes.
func (c *Camera) Hold() { c.pin(c.target()) }

// ZoomAt zooms about a point of a pane, and reports whether there was anywhere to go. Zooming all
// the way out fits the network again.
func (c *Camera) ZoomAt(pane scene.Rect, x, y, factor float64, glides bool) bool {
	from := c.target()
	to := c.fit
	if zoom := min(from.Zoom*factor, c.closest()); zoom > c.fit.Zoom || factor >= 1 {
		anchorX, anchorY := from.ToLayout(pane, x, y)
		shrink := from.Zoom / zoom
		to = scene.Camera{X: anchorX + (from.X-anchorX)*shrink, Y: anchorY + (from.Y-anchorY)*shrink, Zoom: zoom}
	}
	c.moveTo(to, glides)
	return to != from || factor > 1
}

// ZoomBy zooms about the centre.
func (c *Camera) ZoomBy(factor float64) {
	c.ZoomAt(c.pane, c.pane.X+c.pane.W/2, c.pane.Y+c.pane.H/2, factor, true)
}

// Pan moves the picture by so many pixels.
func (c *Camera) Pan(dx, dy float64, glides bool) {
	to := c.target()
	to.X, to.Y = to.X-dx/to.Zoom, to.Y-dy/to.Zoom
	c.moveTo(to, glides)
}
