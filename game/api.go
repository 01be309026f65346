package game

import (
	"fmt"
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file serves window.cascadelab.

func (g *game) Status() browser.Status { return statusOf(&g.State) }

func statusOf(s *session.State) browser.Status {
	if s.Run == nil {
		return browser.Status{}
	}
	status := browser.Status{Stage: s.Scored(), Stages: s.Run.Stages(), Playing: s.IsPlaying()}
	for _, player := range s.Run.Players {
		total, isKnown := player.Total(status.Stage)
		status.Agents = append(status.Agents, browser.Score{Name: player.Name(), Total: total, IsKnown: isKnown})
	}
	return status
}

func (g *game) WhenReady(done func(error)) {
	g.waiters.When(g.isReady, func() {
		g.render()
		done(nil)
	})
}

// keptByLoad names the settings that say how a figure looks, whatever run it shows.
var keptByLoad = append([]string{"show", "controls", "theme", "speed", "loop"}, settings.LookSettings...)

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
	d, faults := document.Salvage(g.Site.WithFlags(values))
	if faults != nil {
		done(faults[0])
		return
	}
	g.loader.Load(loading.Request{Document: d.Inherit(g.Document, true), Origin: loading.Script}, func(err error) {
		if err != nil {
			done(err)
		} else {
			g.WhenReady(done)
		}
	})
	g.showNow()
}

func (g *game) Seek(stage float64, done func(error)) {
	g.waiters.When(g.hasRun, func() {
		if last := g.LastStage(); stage != math.Trunc(stage) || stage < 1 || stage > float64(last) {
			done(fmt.Errorf("stage must be a whole number from 1 to %d, not %v", last, stage))
			return
		}
		g.playback.ShowStage(int(stage))
		g.showSoon()
		g.WhenReady(done)
	})
}

func (g *game) ActWhenLoaded(action string, done func(error)) {
	g.waiters.When(g.hasRun, func() {
		g.Act(action, "")
		done(nil)
	})
}
