package session

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/cascadelab/cascadelab/internal/agent"
	"github.com/cascadelab/cascadelab/internal/job"
	"github.com/cascadelab/cascadelab/internal/task"
	"github.com/cascadelab/cascadelab/internal/tracelog"
)

// Log is someone else's cascades, with what is impossible in them.
type Log struct {
	*job.LogFile
	Problems []tracelog.Problem
}

// Record returns what has been played, for saving.
func (r *Run) Record() job.Record {
	if r.Log != nil {
		return job.Record{Log: r.Log.LogFile}
	}
	var record job.Record
	for _, track := range r.Tracks {
		if track.Stages() > 0 {
			record.Lanes = append(record.Lanes, job.Stretch{Agent: track.Name, Seeds: track.Lane.Seeds, Gains: track.Lane.Gains})
		}
	}
	return record
}

// Restore fills a new run from a record. The quick agents are left to play again, which gives
// the same result and rebuilds what they learnt.
func (r *Run) Restore(record job.Record, progress task.Progress) error {
	if record.Log != nil {
		return r.replayLog(record.Log, progress)
	}
	for _, lane := range record.Lanes {
		track := r.Track(lane.Agent)
		if lane.Agent == You {
			track = r.YourTrack()
		}
		if track == nil || !r.fits(lane) {
			return fmt.Errorf("this saved run is damaged: the picks of %q do not fit its settings", lane.Agent)
		}
		if track.Slow || lane.Agent == You {
			track.Extend(lane)
		}
	}
	return nil
}

func (r *Run) fits(lane job.Stretch) bool {
	k, picks := r.Settings.Run.K, len(lane.Seeds)
	return picks == len(lane.Gains) && picks%k == 0 && picks/k <= r.Stages() &&
		!slices.ContainsFunc(lane.Seeds, func(node int32) bool { return node < 0 || int(node) >= r.World.N() })
}

// replayLog makes a track of each of the log's agents, in place of the run's own.
func (r *Run) replayLog(file *job.LogFile, progress task.Progress) error {
	const mostTracks, mostCascades = 12, 200_000
	if len(file.Agents) > mostTracks || len(file.Agents)*r.Stages() > mostCascades {
		return fmt.Errorf("%s has %d agents over %d stages; the page shows up to %d agents and %d cascades, and `cascadelab check` takes more",
			file.Title, len(file.Agents), r.Stages(), mostTracks, mostCascades)
	}
	trace, err := tracelog.Over(&file.Log, r.World, progress)
	if err != nil {
		return err
	}
	r.Log, r.Tracks = &Log{LogFile: file}, nil
	if r.Log.Problems, err = trace.Check(progress); err != nil {
		return err
	}
	for _, name := range file.Agents {
		r.Tracks = append(r.Tracks, &Track{Kind: loggedKind(name)})
	}
	for stage := 1; stage <= r.Stages(); stage++ {
		r.Net.Seek(stage)
		for i, track := range r.Tracks {
			cascade, err := trace.Tree(file.Agents[i], r.Net, true, progress)
			if err = cmp.Or(err, progress.Report(float64(stage)/float64(r.Stages()))); err != nil {
				return err
			}
			track.logged = append(track.logged, cascade)
			track.score(len(cascade.Nodes))
		}
	}
	return r.Net.Travel(1, progress)
}

// LoggedTrack returns the name of the track that shows a log's agent.
func LoggedTrack(agent string) string {
	if agent == "" || agent == You { // a logged "you" is not the user of this page
		return "log " + agent
	}
	return agent
}

func loggedKind(name string) agent.Kind {
	known, _ := agent.Find(name)
	return agent.Kind{Name: LoggedTrack(name), Label: cmp.Or(known.Label, name, "The log"), Reference: known.Reference}
}
