package game

import (
	"fmt"
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file serves window.cascadelab.

func (g *game) Status() browser.Status {
	if g.Run == nil {
		return browser.Status{}
	}
	status := browser.Status{Stage: g.Scored(), Stages: g.Run.Stages(), Playing: g.IsPlaying()}
	for _, player := range g.Run.Players {
		total, isKnown := player.Total(status.Stage)
		status.Agents = append(status.Agents, browser.Score{Name: player.Name(), Total: total, IsKnown: isKnown})
	}
	return status
}

func (g *game) WhenReady(done func(error)) {
	g.when(g.isSettled, func() {
		g.render()
		done(nil)
	})
}

// hasRun reports whether the run last asked for is on screen.
func (g *game) hasRun() bool { return g.Run != nil && g.loader.Pending() == nil }

// isSettled reports whether the stage asked for is on screen, with every agent's total.
func (g *game) isSettled() bool {
	if !g.hasRun() || g.Run.Net.Stage() != g.Stage() {
		return false
	}
	return !slices.ContainsFunc(g.Run.Agents(), func(player *session.Agent) bool {
		if player.IsSlow() {
			return g.tasks.IsRunning(agentTask(player.Name()))
		}
		return player.Stages() < g.Stage() && g.tasks.IsRunning(quickAgentsTask)
	})
}

// keptByLoad names the settings that say how a figure looks, whatever run it shows.
var keptByLoad = []string{
	"show", "controls", "theme", "speed", "loop", "font", "background", "color", "accent", "border", "radius",
}

// Load replaces the settings as a link would, but keeps how the page is presented unless told
// otherwise, and refuses a bad value where a link would be salvaged.
func (g *game) Load(hash string, done func(error)) {
	values, err := settings.ParseLink(hash)
	if err != nil {
		done(err)
		return
	}
	for name, text := range g.Settings.Values() {
		if _, isGiven := values[name]; !isGiven && slices.Contains(keptByLoad, name) {
			values[name] = text
		}
	}
	s, err := settings.Parse(g.withSiteFlags(values))
	if err != nil {
		done(err)
		return
	}
	g.Notices = nil
	g.load(loading.Request{
		Scenario: s.Scenario, Moment: s.View.Moment, IsStrict: true,
		Adjust: func(shown *settings.Settings) { present(shown, s) },
		Done: func(err error) {
			if err != nil {
				done(err)
			} else {
				g.WhenReady(done)
			}
		},
	})
	g.showNow()
}

func (g *game) Seek(stage float64, done func(error)) {
	g.when(g.hasRun, func() {
		if last := g.LastStage(); stage != math.Trunc(stage) || stage < 1 || stage > float64(last) {
			done(fmt.Errorf("stage must be a whole number from 1 to %d, not %v", last, stage))
			return
		}
		g.showStage(int(stage))
		g.showSoon()
		g.WhenReady(done)
	})
}

func (g *game) ActWhenLoaded(action string, done func(error)) {
	g.when(g.hasRun, func() {
		g.Act(action, "")
		done(nil)
	})
}

// waiter is a promise of the JavaScript API, or a step that must wait for another.
type waiter struct {
	isReady func() bool
	then    func()
}

func (g *game) when(isReady func() bool, then func()) {
	g.waiters = append(g.waiters, waiter{isReady, then})
	g.resolveWaiters()
}

func (g *game) resolveWaiters() {
	for len(g.waiters) > 0 {
		g.derive() // a frame may never come, as in a hidden tab
		i := slices.IndexFunc(g.waiters, func(w waiter) bool { return w.isReady() })
		if i < 0 {
			return
		}
		ready := g.waiters[i]
		g.waiters = slices.Delete(g.waiters, i, i+1)
		ready.then()
	}
}
