package loading

import (
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/files/tracelog"
	"github.com/cascadelab/cascadelab/internal/page/background"
)

// This file judges whether a log belongs to a network.

// fitsArcs reports whether most of a log could have happened in a world. Names alone would not
// tell, since any numbers name a generated network's nodes. Without parents a row only needs some active
// neighbour, which chance often supplies, so then every row must have one.
func fitsArcs(t *background.Task, log *tracelog.Log, w *world.World) (bool, error) {
	const sampleRows = 2000
	sample := *log
	sample.Rows = nil
	for _, row := range log.Rows {
		if len(sample.Rows) >= sampleRows && row.Stage != sample.Stages() || row.Stage > w.Spec.Stages {
			break
		}
		sample.Rows = append(sample.Rows, row)
	}
	trace, err := tracelog.Over(&sample, w, t.Progress)
	if err != nil {
		return false, err
	}
	problems, err := trace.Check(t.Progress)
	misfits := 0
	for _, problem := range problems {
		if problem.Kind != tracelog.ActivatedTwice && problem.Kind != tracelog.ParentNotActive {
			misfits++
		}
	}
	seeds, activated := sample.Totals()
	if !log.HasParents {
		return activated > seeds && misfits == 0, err
	}
	return activated > 0 && 2*misfits < max(1, activated-seeds), err
}

// fitsNames reports whether a network has most of a log's nodes.
func fitsNames(log *tracelog.Log, data *graph.Dataset) bool {
	const samples = 40
	lead := 0
	for i := 0; i < len(log.Rows); i += 1 + len(log.Rows)/samples {
		if _, isKnown := data.Find(log.Rows[i].Node); isKnown {
			lead++
		} else {
			lead--
		}
	}
	return lead > 0
}
