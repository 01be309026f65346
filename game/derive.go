package game

import (
	"reflect"

	"github.com/cascadelab/cascadelab/internal/page/analysis"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file works out session.Derived, and starts the background work that the view calls for.

type derivation struct {
	theme     memo[themeInputs]
	disguise  memo[*session.Run]
	replays   memo[replayInputs]
	unreached memo[unreachedInputs]
	analyses  memo[analysisInputs]
	// isTravelling is set while the network is on its way to a far stage, between two turns.
	isTravelling bool

	// settings is a copy without the camera, and settingsVersion counts its changes.
	settings        settings.Settings
	settingsVersion int
}

type analysisInputs struct{ settings, replays, events int }

// derive is quick when nothing has changed.
func (g *game) derive() {
	g.Loading = nil
	if pending := g.loader.Pending(); pending != nil {
		g.Loading = &pending.Scenario
	}
	if g.Run != nil {
		g.deriveTurns()
		g.deriveReplays()
		g.deriveUnreached()
		g.layOutIfShown()
	}
	g.deriveTheme()

	d, current := &g.derived, g.Settings
	current.View.Camera = settings.Camera{}
	if !reflect.DeepEqual(&current, &d.settings) {
		d.settings = current
		d.settingsVersion++
	}
}

// deriveAnalyses waits for a render, so that many results that arrive within a frame are summed up once.
func (g *game) deriveAnalyses() {
	const defaultRepeats = 30
	d := &g.derived
	if g.Run == nil || !d.analyses.hasChanged(analysisInputs{d.settingsVersion, d.replays.version, g.rendered.events}) {
		return
	}
	_, hasBeliefs := g.Run.Beliefs(g.Stage())
	showsBeliefs := hasBeliefs && panel.IsShown(&g.State, "beliefs")
	needs := analysis.Needs{
		Heat: g.ShowsHeat(), Truth: showsBeliefs || g.ShowsTruth(), History: showsBeliefs,
		Narration:  panel.IsShown(&g.State, "narration"),
		Comparison: panel.IsShown(&g.State, "compare") && !g.IsLoading() && g.Run.HasCoins(),
	}
	if needs.Comparison && g.Settings.Repeats == 1 {
		g.Settings.Repeats = defaultRepeats
	}
	g.analyses.Update(&g.State, needs)
	g.Analyses = g.analyses.Results()
	if replay := g.Replay(); replay != nil && panel.IsShown(&g.State, "tree") {
		g.Run.MeasureAlone(replay)
	}
}
