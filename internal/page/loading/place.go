package loading

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/placement"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/prepared"
	"github.com/cascadelab/cascadelab/internal/page/wire"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// A network up to this size is laid out by the page, so that its picture does not wait for the
// worker's download.
const (
	smallNodes = 1000
	smallArcs  = 20_000
)

// takePrepared takes the oracle's picks from the site's build, if it has them, and returns its layout.
func (b *builder) takePrepared(t *background.Task, s settings.Settings) placement.Positions {
	work, err := wire.Decode[prepared.Work](b.host.Prepared(t.Context(), prepared.Key(s)))
	if err != nil { // there is none
		return placement.Positions{}
	}
	oracle := b.Run.Agent(work.Oracle.Agent)
	if oracle != nil && oracle.Stages() == 0 && work.OracleFor == prepared.OracleKey(s) {
		oracle.Extend(work.Oracle)
	}
	return work.Positions
}

// place finds the positions if that is quick, and otherwise leaves them to a worker.
func (b *builder) place(t *background.Task, scenario settings.Scenario) error {
	w, known := b.Run.World, b.takePrepared(t, scenario.WithDefaults())
	nodes, arcs := world.Size(w.Spec, w.Data)
	switch {
	case b.previous.Positions.X != nil && hasSameLayout(b.previous.Run.World, w):
		b.Positions, b.keepsLayout = b.previous.Positions, true
	case w.Data != nil && w.Data.X != nil:
		b.Positions = placement.Positions{X: slices.Clone(w.Data.X), Y: slices.Clone(w.Data.Y)} // dragging changes them
	case len(known.X) == w.N():
		b.Positions = known
	case nodes <= smallNodes && arcs <= smallArcs:
		return placement.LayOut(w, t.Progress, func(positions placement.Positions) { b.Positions = positions })
	}
	return nil
}

func hasSameLayout(a, b *world.World) bool {
	spec := a.Spec
	spec.Model, spec.Cascade = b.Spec.Model, b.Spec.Cascade
	return a.Data == b.Data && a.Spec.Seed == b.Spec.Seed && (a.Data != nil || spec == b.Spec)
}
