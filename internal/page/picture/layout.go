package picture

import (
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/placement"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// In a network larger than this, a dragged node moves alone.
const (
	mostPulledNodes = 1000
	mostPulledArcs  = 20_000
)

// mostReplayed bounds the time that a link's moves can take.
const mostReplayed = 200

// layout is where the nodes are: as they were placed, and then as the view's moves leave them.
type layout struct {
	placed, shown placement.Positions
	moves         []settings.Move // those that shown reflects

	pull     *placement.Pull // the last drag, until all have come to rest
	held     settings.Move
	isHeld   bool
	pairs    []graph.Arc
	pairedIn *world.World
}

// Positions returns where the nodes were placed, before any were moved. It is empty until they have been.
func (p *Picture) Positions() placement.Positions { return p.layout.placed }

// Moved returns a copy of where the nodes are, once those that were dragged have come to rest.
func (p *Picture) Moved() placement.Positions {
	p.replayMoves()
	p.followPull(math.Inf(1))
	return p.layout.shown.Clone()
}

// Place moves every node.
func (p *Picture) Place(positions placement.Positions) {
	p.layout = layout{placed: positions, shown: positions}
	clear(p.motion.exposures[:]) // they may be of another network
	p.Scene.LayoutVersion++
}

// replayMoves brings the positions in line with the view's moves, as when a link is opened.
func (p *Picture) replayMoves() {
	l, moves := &p.layout, p.state.Settings.View.Moves
	if l.placed.X == nil || slices.Equal(l.moves, moves) {
		return
	}
	l.shown, l.moves, l.pull, l.isHeld = l.placed.Clone(), moves, nil, false
	for _, move := range moves[:min(len(moves), mostReplayed)] {
		if node := p.state.Run.Node(move.Node); node != session.NoNode {
			pull := p.newPull(node)
			pull.To(move.X, move.Y)
			pull.Follow(l.shown, math.Inf(1))
		}
	}
	p.Scene.LayoutVersion++
}

func (p *Picture) newPull(node int32) *placement.Pull {
	l, w := &p.layout, p.state.Run.World
	if l.pairedIn != w {
		l.pairedIn, l.pairs = w, nil
		if nodes, arcs := world.Size(w.Spec, w.Data); nodes <= mostPulledNodes && arcs <= mostPulledArcs {
			l.pairs, _ = w.Skeleton(nil) // it fails only if cancelled
		}
	}
	return placement.NewPull(l.shown, l.pairs, node)
}

// CanDrag reports whether nodes are where the layout has them.
func (p *Picture) CanDrag() bool { return p.state.Disguise == nil && p.Scene.Panes[0].Rings == nil }

// Drag holds a node at a point of the layout, and lets its neighbours follow.
func (p *Picture) Drag(node int32, x, y float64) {
	l := &p.layout
	if !l.isHeld {
		p.followPull(math.Inf(1))
		l.shown = l.shown.Clone() // what was placed must stay as it is
		p.Scene.X, p.Scene.Y = l.shown.X, l.shown.Y
		l.pull, l.isHeld = p.newPull(node), true
	}
	// Rounded to about a pixel or less, so that the link stays short.
	steps := math.Pow(10, math.Ceil(math.Log10(p.Scene.Camera.Zoom)))
	round := func(at float64) float32 { return float32(math.Round(at*steps) / steps) }
	l.held = settings.Move{Node: p.state.Run.World.Name(node), X: round(x), Y: round(y)}
	l.pull.To(l.held.X, l.held.Y)
}

// Drop ends any drag, and adds it to the view's moves.
func (p *Picture) Drop() {
	if l, view := &p.layout, &p.state.Settings.View; l.isHeld {
		view.Moves = append(slices.Clone(view.Moves), l.held)
		l.moves, l.isHeld = view.Moves, false
	}
}

// CancelDrag lets a held node spring back.
func (p *Picture) CancelDrag() {
	if l := &p.layout; l.isHeld {
		l.pull.Undo()
		l.isHeld = false
	}
}

// followPull reports whether any node had a way to go.
func (p *Picture) followPull(seconds float64) (isMoving bool) {
	l := &p.layout
	if l.pull == nil || !l.pull.Follow(l.shown, seconds) {
		return false
	}
	p.Scene.LayoutVersion++
	return true
}
