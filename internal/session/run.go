// Package session holds a run as the playground has it: the world, what each agent has done so
// far, and the stage under inspection. Package game changes it and package panel shows it.
package session

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/agent"
	"github.com/cascadelab/cascadelab/internal/belief"
	"github.com/cascadelab/cascadelab/internal/cascade"
	"github.com/cascadelab/cascadelab/internal/job"
	"github.com/cascadelab/cascadelab/internal/settings"
	"github.com/cascadelab/cascadelab/internal/world"
)

// Run is one run. Its tracks fill in as they are played.
type Run struct {
	Settings settings.Settings
	Source   *Source // nil for a generated network
	World    *world.World
	Net      *world.Network // at the stage shown
	// Checkpoints speed up seeking; they arrive a little after the run begins.
	Checkpoints world.Checkpoints
	Tracks      []*Track
	Log         *Log // set when the tracks are someone else's cascades

	simulator *cascade.Simulator
	beliefs   belief.History
}

// NewRun returns a run with an empty track for each of the settings' agents.
func NewRun(s settings.Settings, source *Source, net *world.Network) *Run {
	r := &Run{Settings: s, Source: source, World: net.World(), Net: net, simulator: cascade.NewSimulator(net)}
	r.beliefs = belief.History{N: r.World.N(), K: s.Run.K, Gamma: s.Run.GammaFor(r.World)}
	for _, name := range s.Run.Agents {
		kind, _ := agent.Find(name)
		r.Tracks = append(r.Tracks, newTrack(kind, s.Run.K))
	}
	return r
}

// Setup returns what a worker needs to rebuild the run.
func (r *Run) Setup() job.Setup {
	setup := job.Setup{Link: r.Settings.Values().Link()}
	if r.Source != nil {
		setup.Network = r.Source.Encoded
	}
	return setup
}

// Stages returns the length of the run.
func (r *Run) Stages() int { return r.World.Spec.Stages }

// Track returns the track of that name, or nil.
func (r *Run) Track(name string) *Track {
	if i := slices.IndexFunc(r.Tracks, func(t *Track) bool { return t.Name == name }); i >= 0 {
		return r.Tracks[i]
	}
	return nil
}

// Drop takes an agent out of the run.
func (r *Run) Drop(track *Track) {
	r.Tracks = slices.DeleteFunc(r.Tracks, func(t *Track) bool { return t == track })
	r.Settings.Run.Agents = slices.DeleteFunc(slices.Clone(r.Settings.Run.Agents), func(name string) bool { return name == track.Name })
}

// Played returns the last stage that playback can show. Slow agents, which catch up in workers,
// hold it back only when there are no others.
func (r *Run) Played() int {
	played := 0
	for _, track := range r.Tracks {
		if !track.Slow && track.Name != You {
			return track.Stages()
		}
		played = max(played, track.Stages())
	}
	return played
}

// Beliefs returns RSB's record, and whether RSB has played that stage.
func (r *Run) Beliefs(stage int) (*belief.History, bool) {
	track := r.Track("rsb")
	if track == nil || track.Lane == nil || track.Stages() < stage {
		return nil, false
	}
	r.beliefs.Updates = track.Lane.Updates
	return &r.beliefs, true
}
