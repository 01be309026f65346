package camera

import (
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
)

// Zooms, in CSS pixels to a layout unit, at which people merge and at which they can be told apart.
const (
	crowdedZoom = 2
	legibleZoom = 6
)

// company is how many other people stay in view of someone who is revealed.
const company = 8

// Reveal brings a node of the first pane into view, with the people nearest to it. It takes in the
// node's neighbours too, as far as people can still be told apart.
func (c *Camera) Reveal(s *scene.Scene, node int32) {
	x, y := s.Positions(0)
	// zoomToSee is the closest zoom that shows another node, with this one at the centre.
	zoomToSee := func(other int32) float64 {
		const inner = 0.42 // of the pane, from its centre; the rest is a margin
		dx, dy := math.Abs(float64(x[other]-x[node])), math.Abs(float64(y[other]-y[node]))
		return inner * min(c.pane.W/dx, c.pane.H/dy)
	}
	var nearest []float64 // ascending, so the first is for the farthest of them
	for other := range int32(len(x)) {
		if zoom := zoomToSee(other); other != node && (len(nearest) < company || zoom > nearest[0]) {
			at, _ := slices.BinarySearch(nearest, zoom)
			nearest = slices.Insert(nearest, at, zoom)
			nearest = nearest[max(len(nearest)-company, 0):]
		}
	}
	withCompany := slices.Min(append(nearest, c.closest()))

	now := c.target()
	isLegible := now.Zoom >= min(crowdedZoom, withCompany)
	if c.pane.Contains(now.ToScreen(c.pane, x[node], y[node])) && isLegible && now.Zoom <= max(withCompany, c.fit.Zoom) {
		return
	}
	zoom := now.Zoom
	if s.Ties != nil {
		for other := range int32(len(x)) {
			if zoomToSee(other) < zoom && areTied(s.Ties, node, other) {
				zoom = zoomToSee(other)
			}
		}
	}
	if zoom = min(max(zoom, legibleZoom), withCompany); zoom <= c.fit.Zoom {
		c.Fit()
	} else {
		c.moveTo(scene.Camera{X: float64(x[node]), Y: float64(y[node]), Zoom: zoom}, true)
	}
}

func areTied(ties scene.Ties, a, b int32) bool {
	_, isOut := slices.BinarySearch(ties.Out(a), b)
	_, isIn := slices.BinarySearch(ties.Out(b), a)
	return isOut || isIn
}
