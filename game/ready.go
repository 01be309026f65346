package game

import (
	"github.com/cascadelab/cascadelab/internal/page/analysis"
	"github.com/cascadelab/cascadelab/internal/page/browser"
)

// This file says how far the page has come with what it was asked for.

// hasRun reports whether the run last asked for is on screen.
func (g *game) hasRun() bool { return g.Run != nil && g.loader.Pending() == nil }

// isReady reports whether the stage asked for is on screen, with every agent's total.
func (g *game) isReady() bool {
	return g.hasRun() && g.Run.Net.Stage() == g.Stage() && g.agents.HavePlayed(g.Stage())
}

func (g *game) hasPlayed() bool { return g.isReady() && g.agents.HavePlayed(g.Run.Stages()) }

// isDrawn reports whether the picture has all that it is to show.
func (g *game) isDrawn() bool {
	g.deriveAnalyses() // a result that has just arrived, such as the oracle's, may call for new samples
	return g.isReady() && !g.tasks.IsRunning(analysis.HeatTask) && !g.tasks.IsRunning(layoutTask) &&
		(g.IsPlaying() || !g.ShowsTruth() || g.Truth.Now != nil)
}

// IsIdle reports whether the playground shows the stage asked for and has no background work left,
// so that what it shows next depends on its clock alone.
func IsIdle(app browser.App) bool {
	g := app.(*game)
	return g.isReady() && g.tasks.IsIdle()
}
