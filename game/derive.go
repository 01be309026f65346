package game

import (
	"cmp"
	"reflect"

	"github.com/cascadelab/cascadelab/internal/page/analysis"
	"github.com/cascadelab/cascadelab/internal/page/opener"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file works out session.Derived, and starts the background work that the view calls for.
// It only reads the document.

type derivation struct {
	theme             memo[themeInputs]
	disguise          memo[*session.Run]
	challenger, picks memo[turnInputs]
	card              memo[cardInputs]
	replays           memo[replayInputs]
	unreached         memo[unreachedInputs]
	analyses          memo[analysisInputs]
	// isTravelling is set while the network is on its way to a far stage, between two turns.
	isTravelling bool

	// settings is a copy, and settingsVersion counts its changes, other than the camera's.
	settings        settings.Settings
	settingsVersion int
}

type analysisInputs struct{ settings, replays, events int }

// derive is quick when nothing has changed.
func (g *game) derive() {
	g.Loading = nil
	if pending := g.loader.Pending(); pending != nil {
		g.Loading = &pending.Document.Settings.Scenario
	}
	if g.Run != nil {
		g.deriveGame()
		g.deriveCard()
		g.deriveReplays()
		g.deriveUnreached()
		g.layOutIfShown()
	}
	g.deriveTheme()

	if d := &g.derived; !hasSameBits(&g.Settings, &d.settings) { // most frames change nothing
		before := d.settings
		before.View.Camera, d.settings = g.Settings.View.Camera, g.Settings
		if !reflect.DeepEqual(&before, &d.settings) {
			d.settingsVersion++
		}
	}
}

// turnInputs stands for a list of names that is replaced whole.
type turnInputs struct {
	run   *session.Run
	first *string
	count int
}

func (g *game) deriveGame() {
	d, played := &g.derived, g.Settings.View.Played
	var hidden *session.Run
	if g.HidesTies() {
		hidden = g.Run
	}
	if d.disguise.update(hidden) {
		g.Disguise = nil
		if hidden != nil {
			g.Disguise = hidden.Disguise()
		}
	}
	if !g.ShowsPicks() {
		played.Picked = nil
	}
	if d.picks.update(turnInputs{g.Run, firstElementPointer(played.Picked), len(played.Picked)}) {
		g.Picks = g.Run.Nodes(played.Picked)
	}
	if played.Challenge == nil {
		g.Challenger, d.challenger = nil, memo[turnInputs]{}
	} else if d.challenger.update(turnInputs{g.Run, firstElementPointer(played.Challenge[0]), len(played.Challenge)}) {
		g.Challenger = g.Run.NewChallenger(played.Challenge)
	}
}

type cardInputs struct {
	run      *session.Run
	unread   *session.Reading
	loading  *settings.Scenario
	isHidden bool
}

func (g *game) deriveCard() {
	if g.derived.card.update(cardInputs{g.Run, g.Unread, g.Loading, g.HidesCard}) {
		g.Reading = cmp.Or(g.Unread, opener.Card(&g.State))
	}
}

// deriveAnalyses waits for a render, so that many results that arrive within a frame are summed up once.
func (g *game) deriveAnalyses() {
	d := &g.derived
	if g.Run == nil || !d.analyses.update(analysisInputs{d.settingsVersion, d.replays.version, g.events}) {
		return
	}
	_, hasBeliefs := g.Run.Beliefs(g.Stage())
	showsBeliefs := hasBeliefs && panel.IsShown(&g.State, "beliefs")
	needs := analysis.Needs{
		Heat: g.ShowsHeat(), Truth: showsBeliefs || g.ShowsTruth(), History: showsBeliefs,
		Narration:  panel.IsShown(&g.State, "narration"),
		Comparison: panel.IsShown(&g.State, "compare") && !g.IsLoading() && g.Run.HasCoins(),
	}
	g.analyses.Update(&g.State, needs)
	g.Analyses = g.analyses.Results()
	if replay := g.Replay(); replay != nil && panel.IsShown(&g.State, "tree") {
		g.Run.MeasureAlone(replay)
	}
}
