package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// switches choose what the picture shows.
type switches struct {
	hasCoins, hasBeliefs, hasGroups, hasMoves bool
	showsTruth, showsGroups, showsRings       bool
}

func newSwitches(s *session.State) panel {
	if !offers(s, "view") || s.IsInPlay() || s.Picture.Missing != "" {
		return literal("")
	}
	chosen := s.Settings.View
	return switches{
		hasCoins: s.Run.HasCoins(), hasBeliefs: slices.Contains(s.Panes(), "rsb"), hasGroups: s.Run.HasGroups(),
		hasMoves: len(chosen.Moves) > 0, showsTruth: s.ShowsTruth(), showsGroups: chosen.Groups, showsRings: chosen.Rings,
	}
}

func (p switches) render() html {
	option := func(action, value string, isOn bool, label, help string) html {
		return markup.F(`<button type="button" data-do="%s" data-value="%s" aria-pressed="%t" title="%s">%s</button>`,
			action, value, isOn, help, label)
	}
	truth := func(next string) html {
		return option("emphasis", next, p.showsTruth, "Truth", "Size people by how many they really reach")
	}
	var sizes html
	switch {
	case !p.hasCoins:
	case p.hasBeliefs:
		sizes = option("emphasis", settings.Belief, !p.showsTruth, "Belief",
			"Size people by how likely RSB is to pick them") + truth(settings.Truth)
	case p.showsTruth:
		sizes = truth(settings.Belief)
	default:
		sizes = truth(settings.Truth)
	}
	layers := markup.If(p.hasGroups, option("groups", "", p.showsGroups, "Groups", "Colour people by group")) +
		option("rings", "", p.showsRings, "Rings", "Draw the people reached in rings by hop")
	return markup.F(`<div id="switches" class="switches">%s<div class="chips">%s</div></div>`,
		markup.If(sizes != "",
			markup.F(`<div class="segments" role="group" aria-label="What size shows">%s</div>`, sizes)),
		layers+markup.If(p.hasMoves, `<button type="button" data-do="undo-moves">Undo moves</button>`))
}
