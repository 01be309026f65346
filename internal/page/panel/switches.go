package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// pictureSwitches choose what the picture shows.
func (v view) pictureSwitches() html {
	if !v.offers("view") || v.IsInPlay() || v.Picture.Missing != "" {
		return ""
	}
	chosen := v.Settings.View
	option := func(action, value string, isOn bool, label, help string) html {
		return markup.F(`<button type="button" data-do="%s" data-value="%s" aria-pressed="%t" title="%s">%s</button>`,
			action, value, isOn, help, label)
	}
	truth := func(next string) html {
		return option("emphasis", next, v.ShowsTruth(), "Truth", "Size people by how many they really reach")
	}
	var sizes html
	switch {
	case !v.Run.HasCoins():
	case slices.Contains(v.Panes(), "rsb"):
		sizes = option("emphasis", settings.Belief, !v.ShowsTruth(), "Belief",
			"Size people by how likely RSB is to pick them") + truth(settings.Truth)
	case v.ShowsTruth():
		sizes = truth(settings.Belief)
	default:
		sizes = truth(settings.Truth)
	}
	layers := markup.If(v.Run.HasGroups(), option("groups", "", chosen.Groups, "Groups", "Colour people by group")) +
		option("rings", "", chosen.Rings, "Rings", "Draw the people reached in rings by hop")
	return markup.F(`<div id="switches" class="switches">%s<div class="chips">%s</div></div>`,
		markup.If(sizes != "",
			markup.F(`<div class="segments" role="group" aria-label="What size shows">%s</div>`, sizes)),
		layers+markup.If(len(chosen.Moves) > 0, `<button type="button" data-do="undo-moves">Undo moves</button>`))
}
