// Package picture composes the page's state into the scene that package graphviz draws, and into
// the text that lies over it.
package picture

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/label"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/playback"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// Picture holds the scene, and what it was last composed from.
type Picture struct {
	Scene scene.Scene
	Hover Hover
	// ReducesMotion makes every move a jump.
	ReducesMotion bool

	state    *session.State
	measure  label.Measure
	layout   layout
	motion   animation
	ranking  label.Ranking
	disguise *session.Disguise
	net      *world.Network // nil while the ties are hidden
	stage    int
	tab      string
	truth    lastTruth
	version  int
	// nodeMarks and arcMarks count each pane's marks, leaving out the pointer's.
	nodeMarks, arcMarks []int
	meanings            session.Marks
}

// Hover is what the pointer rests on, in the picture or in a panel.
type Hover struct {
	Node      int32
	Arc       graph.Arc
	Pane      int
	X, Y      float64
	IsInPanel bool
	// IsTouch marks a tap. No finger stays to say when it is over, so it lasts only a moment.
	IsTouch bool
}

// NoHover returns a pointer that rests on nothing.
func NoHover() Hover { return Hover{Node: session.NoNode} }

// IsOnArc reports whether Arc is set. There are no self-loops, so the zero arc is none.
func (h Hover) IsOnArc() bool { return h.Arc != graph.Arc{} }

// New returns the picture of a state, without positions.
func New(state *session.State) *Picture {
	return &Picture{state: state, Hover: NoHover(), measure: label.Estimate}
}

// MeasureWith replaces the estimate of text's width.
func (p *Picture) MeasureWith(measure label.Measure) { p.measure = measure }

// CanDraw reports whether there is a scene, and a canvas to draw it on.
func (p *Picture) CanDraw() bool {
	panes := p.Scene.Panes
	return p.state.Picture.Missing == "" && len(p.Scene.X) > 0 &&
		len(panes) > 0 && panes[0].Rect.W > 0 && panes[0].Rect.H > 0
}

// PaneAt returns the pane under a point of the screen, or else the first.
func (p *Picture) PaneAt(x, y float64) int {
	return max(0, slices.IndexFunc(p.Scene.Panes, func(pane scene.Pane) bool { return pane.Cell().Contains(x, y) }))
}

// ComposeFrame sets what changes from frame to frame.
func (p *Picture) ComposeFrame(frame playback.Frame, camera scene.Camera) {
	p.Scene.Camera, p.Scene.Turnover = camera, float32(frame.Turnover)
	glows := frame.IsHurried && !p.ReducesMotion
	if glows {
		frame.Opacity = 0
	}
	p.animate(glows)
	for i := range p.Scene.Panes {
		pane := &p.Scene.Panes[i]
		pane.Clock, pane.Opacity = float32(frame.Clock), min(float32(frame.Opacity), p.cascadeOpacity(i))
	}
}

// cascadeOpacity fades a cascade behind the arrows that explain it.
func (p *Picture) cascadeOpacity(pane int) float32 {
	const behindMarks = 0.4
	if p.arcMarks[pane] > 0 {
		return behindMarks
	}
	return 1
}
