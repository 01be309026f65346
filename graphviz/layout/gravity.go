package layout

import (
	"math"
	"math/bits"
)

// gravity draws a component towards its middle. Against repulsion alone it would give an even
// spread of nodes, so it sets how much room is left between communities.
type gravity struct {
	early, late float64 // strength
	framed      bool    // whether the component should take the shape of the frame

	strength float64
	squeeze  float64 // stronger along y by this factor, and weaker along x
	boxiness float64 // 0 gives an ellipse; more gives it corners
}

func newGravity(component graph, framed bool) gravity {
	const weakest = 0.08
	// A few hundred nodes are pressed together once they have found their shape, so that each can
	// be drawn large. Fewer are large anyway, and of more only the shape is seen.
	n := float64(component.nodes())
	g := gravity{early: weakest, late: max(min(0.15+n/1500, 5.6/math.Sqrt(n)), weakest), squeeze: 1}
	// Rings and meshes are many more hops across than social networks, and would crumple.
	small := 1.5 * float64(bits.Len(uint(component.nodes()))) / float64(component.depth())
	firmness := min(max(small*small, 0.03), 1)
	g.early, g.late = g.early*firmness, g.late*firmness
	if framed {
		g.framed, g.squeeze, g.boxiness = true, 1.2, 0.25*firmness
	}
	return g
}

// adjust sets gravity for a time from 0 to 1, and steers the nodes' box towards the frame's shape.
func (g *gravity) adjust(at []vec, time float64) {
	g.strength = g.early + mul(g.late-g.early, min(max(mul(3, time)-0.6, 0), 1))
	if !g.framed {
		return
	}
	if low, high := bounds(at); high.x-low.x > aspect*(high.y-low.y) {
		g.squeeze = max(g.squeeze/1.015, 1.02)
	} else {
		g.squeeze = min(g.squeeze*1.015, 1.8)
	}
}

// at returns the pull at p, pointing outwards. It eases along the frame's diagonals.
func (g *gravity) at(p vec) vec {
	xx, yy := mul(p.x, p.x), mul(p.y, p.y*aspect*aspect)
	ease := 2 * g.boxiness / (xx + yy + 1)
	return vec{p.x / g.squeeze * (1 - mul(ease, yy)), p.y * g.squeeze * (1 - mul(ease, xx))}.scale(g.strength)
}
