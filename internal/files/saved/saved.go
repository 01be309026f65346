// Package saved holds what is needed to rebuild a run. Package savefile writes it as a file, and
// the page sends it to its workers.
package saved

import (
	"fmt"
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/task"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/files/tracelog"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Setup is what it takes to build a run's world.
type Setup struct {
	Link    string // the settings
	Network []byte // an encoded dataset; nil for a generated network
}

// LocalPrefix begins a graph setting that names a network which the link does not hold.
const LocalPrefix = "local:"

// SetupOf returns the setup of one run of the settings. An imported network goes inside it as it
// was read, so neither its path nor its reading flags are kept.
func SetupOf(s settings.Settings, data *graph.Dataset) Setup {
	var setup Setup
	if data != nil {
		s.Graph, s.Read = LocalPrefix+data.Title, graph.ReadOptions{}
		setup.Network = data.Encode()
	}
	setup.Link = s.Values().Link()
	return setup
}

// Open returns the settings and the network, which is nil for a generated one.
func (s Setup) Open(p task.Progress) (settings.Settings, *graph.Dataset, error) {
	parsed, err := s.Settings()
	if err != nil || s.Network == nil {
		return parsed, nil, err
	}
	data, err := graph.Decode(s.Network, p)
	return parsed, data, err
}

// Settings returns the settings that the setup's link holds.
func (s Setup) Settings() (settings.Settings, error) {
	values, err := settings.ParseLink(s.Link)
	if err != nil {
		return settings.Settings{}, err
	}
	return settings.Parse(values)
}

// Record is what a run holds beyond its Setup.
type Record struct {
	Trajectories []run.Segment
	TiesHidden   bool
	Log          *LogFile
}

// You is the agent whose turns the user took.
const You = settings.You

// Check refuses trajectories that a run of that configuration and world could not have made.
func (r Record) Check(config run.Config, w *world.World) error {
	for i, t := range r.Trajectories {
		isKnown := t.Agent == You || slices.Contains(config.Agents, t.Agent)
		isTwice := slices.ContainsFunc(r.Trajectories[:i], func(s run.Segment) bool { return s.Agent == t.Agent })
		isValid := isKnown
		if t.Outside != "" { // nobody can play the rest of its stages
			isValid = !isKnown && run.IsOutsideName(t.Agent) && len(t.Seeds) == config.K*w.Spec.Stages
		}
		if !isValid || isTwice || !t.Fits(w, config.K) {
			return fmt.Errorf("this saved run is damaged: the picks of %.40q do not fit its settings", t.Agent)
		}
	}
	return nil
}

// LogFile is someone else's cascades.
type LogFile struct {
	tracelog.Log
	Warnings []string
	Implied  []byte // the encoded network that the log implies by itself
	IsAlone  bool   // it is shown over that network
}
