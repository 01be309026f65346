package session

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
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

// AddOutside adds the outside agents among a saved run's. They go first, since they are what the user came to watch.
func (r *Run) AddOutside(recorded []run.Segment) {
	for _, segment := range recorded {
		if segment.Outside == "" {
			continue
		}
		player := newPicker(agent.Kind{
			Name: segment.Agent, Label: segment.Agent, Feedback: segment.Outside, Sees: segment.Outside.Group().Sees,
			Summary: "An outside agent, whose picks come from a saved run.",
		}, r.K)
		player.trajectory.Outside = segment.Outside
		player.Extend(segment)
		r.Players, r.outside = slices.Insert(r.Players, len(r.outside), Player(player)), append(r.outside, segment.Agent)
	}
}

// OutsideAgents names the outside agents in the run. Its result never changes once the run is built.
func (r *Run) OutsideAgents() []string { return r.outside }
