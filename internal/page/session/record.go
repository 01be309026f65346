package session

import (
	"github.com/cascadelab/cascadelab/internal/base/task"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/files/saved"
)

// Record returns what has been played, for saving.
func (r *Run) Record() saved.Record {
	if r.Log != nil {
		return saved.Record{Log: r.Log.LogFile}
	}
	var record saved.Record
	for _, player := range r.Players {
		if player.Stages() > 0 {
			segment := run.SegmentOf(player.Trajectory(), 0)
			segment.Updates = nil // they come back when RSB plays again
			record.Trajectories = append(record.Trajectories, segment)
		}
	}
	return record
}

// Restore fills a new run from a record. The quick agents are left to play again, which gives
// the same result and rebuilds what they learnt.
func (r *Run) Restore(record saved.Record, progress task.Progress) error {
	if record.Log != nil {
		return r.replayLog(record.Log, progress)
	}
	if err := record.Check(r.config, r.World); err != nil {
		return err
	}
	outside := outsidePicks{spec: r.World.Spec, k: r.K}
	for _, segment := range record.Trajectories {
		switch builtIn := r.Agent(segment.Agent); {
		case segment.Outside != "":
			outside.segments = append(outside.segments, segment)
		case segment.Agent == You:
			r.YourPlayer().(*picker).Extend(segment)
		case builtIn.IsSlow():
			builtIn.Extend(segment)
		}
	}
	r.showOutside(outside)
	return nil
}
