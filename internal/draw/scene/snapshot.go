package scene

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
)

// Snapshot is a scene as plain values, to send to a worker. It holds only the ties that are drawn.
// It shares the scene's cascades, emphasis and heat, so send it before those change.
type Snapshot struct {
	Theme    palette.Theme
	X, Y     []float32
	Ties     []graph.Arc
	Directed bool
	Changes  []Change
	Groups   []int8
	Camera   Camera
	Panes    []Pane
}

// Snapshot returns the scene as it looks once its ties have come and gone.
func (s *Scene) Snapshot() Snapshot {
	return Snapshot{
		*s.Theme, slices.Clone(s.X), slices.Clone(s.Y), slices.Clone(s.TieSample(0).Arcs), s.Directed,
		slices.Clone(s.Changes), s.Groups, s.Camera, slices.Clone(s.Panes),
	}
}

// Scene returns a scene that draws the snapshot at the given number of pixels to a CSS pixel.
func (s *Snapshot) Scene(scale float64) *Scene {
	ties := make(sampledTies, len(s.X))
	for _, arc := range s.Ties {
		ties[arc.From] = append(ties[arc.From], arc.To)
	}
	return &Scene{
		Theme: &s.Theme, Scale: scale, X: s.X, Y: s.Y, Ties: ties, Directed: s.Directed, Turnover: 1,
		Changes: slices.Clone(s.Changes), Groups: s.Groups, Camera: s.Camera, Panes: slices.Clone(s.Panes),
	}
}

// sampledTies are drawn in full, having been sampled already.
type sampledTies [][]int32

func (t sampledTies) Out(node int32) []int32 { return t[node] }
