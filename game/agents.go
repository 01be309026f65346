package game

import (
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// This file plays the run's agents in the background.

const quickAgentsTask = "play"

func agentTask(name string) string { return "agent " + name }

// playAgents plays the quick agents here, between frames, and gives each slow one a worker.
func (g *game) playAgents() {
	r, config := g.Run, g.Settings.Run
	config.Agents = nil
	for _, player := range r.Agents() {
		switch {
		case player.Stages() == r.Stages() || g.tasks.IsRunning(agentTask(player.Name())):
		case player.IsSlow():
			g.playInWorker(player)
		default:
			config.Agents = append(config.Agents, player.Name())
		}
	}
	if len(config.Agents) > 0 && !g.tasks.IsRunning(quickAgentsTask) {
		g.tasks.Start(quickAgentsTask, "", func(t *background.Task) error {
			return run.Stream(r.World, config, t.Progress, extender(t, r))
		}, nil)
	}
}

func (g *game) playInWorker(player session.Player) {
	r, setup, name := g.Run, g.Setup(), player.Name()
	g.tasks.Start(agentTask(name), "Working out the "+name+"'s picks", func(t *background.Task) error {
		return job.PlayAgent.Stream(t.Context(), t.Caller(setup), name, extender(t, r))
	}, func(err error) {
		g.report(err)
		switch {
		case err == nil:
		case len(g.Settings.Run.Agents) > 1:
			g.dropPlayer(player)
		default:
			g.showStage(min(g.Stage(), player.Stages()))
			g.Notices = append(g.Notices,
				"the only agent was stopped before the end of the run; Play starts its work again")
		}
	})
}

// extender returns a function with which a task adds stages to a run.
func extender(t *background.Task, r *session.Run) func(run.Segment) {
	return func(segment run.Segment) {
		t.Post(func() { r.Agent(segment.Agent).Extend(segment) })
	}
}

// dropPlayer takes an agent whose work was cancelled out of the run and its settings.
func (g *game) dropPlayer(player session.Player) {
	g.Run.Drop(player)
	g.Settings.Run.Agents = toggled(g.Settings.Run.Agents, g.Settings.Run.Agents, player.Name(), false)
	g.selection.Watch(g.Watched())
}
