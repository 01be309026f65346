// Package agents plays the run's built-in agents in the background.
package agents

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/playback"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

const quickTask = "play"

// TaskName names the task that plays a slow agent.
func TaskName(agent string) string { return "agent " + agent }

// Agents fills in the players of a state's run.
type Agents struct {
	state    *session.State
	tasks    *background.Runner
	playback *playback.Playback
}

// New returns the agents of a state.
func New(state *session.State, tasks *background.Runner, playback *playback.Playback) *Agents {
	return &Agents{state, tasks, playback}
}

// Actions returns what the controls that start playback do. They also restart any agent that was stopped.
func (a *Agents) Actions() action.Table {
	return action.Table{
		"play": action.Plain(func() {
			a.Play()
			a.playback.Resume()
		}),
		"restart": action.Plain(func() {
			a.Play()
			a.playback.PlayFrom(1)
		}),
	}
}

// Play plays the quick agents here, between frames, and gives each slow one a worker.
func (a *Agents) Play() {
	r, config := a.state.Run, a.state.Settings.Run
	config.Agents = nil
	for _, agent := range r.Agents() {
		switch {
		case agent.Stages() == r.Stages() || a.tasks.IsRunning(TaskName(agent.Name())):
		case agent.IsSlow():
			a.playInWorker(agent)
		default:
			config.Agents = append(config.Agents, agent.Name())
		}
	}
	if len(config.Agents) > 0 && !a.tasks.IsRunning(quickTask) {
		a.tasks.Start(quickTask, "", func(t *background.Task) error {
			return run.Stream(r.World, config, t.Progress, extender(t, r))
		}, nil)
	}
}

// HavePlayed reports whether every agent has a total for that stage, or has been stopped short of it.
func (a *Agents) HavePlayed(stage int) bool {
	return !slices.ContainsFunc(a.state.Run.Agents(), func(agent *session.Agent) bool {
		if agent.IsSlow() {
			return a.tasks.IsRunning(TaskName(agent.Name()))
		}
		return agent.Stages() < stage && a.tasks.IsRunning(quickTask)
	})
}

func (a *Agents) playInWorker(agent *session.Agent) {
	s := a.state
	r, setup, name := s.Run, s.Setup(), agent.Name()
	a.tasks.Start(TaskName(name), "Working out the "+name+"'s picks", func(t *background.Task) error {
		return job.PlayAgent.Stream(t.Context(), t.Caller(setup), name, extender(t, r))
	}, func(err error) {
		a.tasks.Report(err)
		switch config := &s.Settings.Run; {
		case err == nil:
		case len(config.Agents) > 1: // an agent whose work was cancelled leaves the run
			r.Drop(agent)
			config.Agents = action.Toggled(config.Agents, config.Agents, name, false)
		default:
			a.playback.ShowStage(min(s.Stage(), agent.Stages()))
			s.Notices = append(s.Notices, "the only agent was stopped before the end of the run; Play starts its work again")
		}
	})
}

// extender returns a function with which a task adds stages to a run.
func extender(t *background.Task, r *session.Run) func(run.Segment) {
	return func(segment run.Segment) {
		t.Post(func() { r.Agent(segment.Agent).Extend(segment) })
	}
}
