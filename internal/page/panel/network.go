package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

const keyHelp = "Arrow keys step by stage, and with Shift by hop. Square brackets step by event. " +
	"Space plays and pauses. Plus, minus and 0 zoom; W, A, S and D pan."

func (v view) network() html {
	var headline, message html
	if IsShown(v.State, "narration") {
		headline = v.narration()
	}
	if v.Picture.Missing != "" {
		message = markup.F(`<p id="no-picture" class="network-message" role="status">%s</p>`, v.Picture.Missing)
	}
	foot := markup.If(IsShown(v.State, "legend"), v.legend())
	if foot != "" {
		foot = v.summary("summary") + markup.If(!v.Site.Embedded && !v.IsInPlay(), v.hopControl()) + foot
	}
	return markup.F(`<section id="network" class="card network" aria-label="The network">%s%s
<div id="viewport" class="viewport"><div id="canvas-slot" data-keep></div>
<div id="surface" class="%s" data-size tabindex="0" role="application" aria-roledescription="network picture"
aria-label="%s" aria-describedby="summary"></div>
<div id="overlay" data-keep aria-hidden="true"></div>%s%s%s</div>%s<div id="tasks" class="tasks">%s</div></section>`,
		headline, v.networkBar(), markup.If(v.Picture.IsZoomed && !v.Site.Embedded, "holds-touch"), keyHelp, message,
		markup.If(v.Site.Embedded && v.offers("step") && !v.IsInPlay(), v.hopControl()),
		markup.If(v.Picture.Missing == "" && (v.offers("zoom") || v.Picture.IsZoomed), v.zoomButtons()),
		markup.If(foot != "", markup.F(`<div id="network-foot" class="network-foot">%s</div>`, foot)),
		markup.If(v.Dialog == "", v.tasks()))
}

func (v view) zoomButtons() html {
	return markup.F(`<div id="zoom" class="zoom%s">%s%s%s</div>`, markup.If(!v.Picture.IsZoomed, " fitted"),
		iconButton("zoom", 1, "plus", "Zoom in"), iconButton("zoom", -1, "minus", "Zoom out"),
		iconButton("fit", "", "fit", "Fit the whole network"))
}

func (v view) networkBar() html {
	if !v.offers("agent") {
		switches := v.pictureSwitches()
		return markup.If(switches != "", markup.F(`<div id="network-bar" class="network-bar">%s</div>`, switches))
	}
	if v.IsGameOver() {
		return `<div id="network-bar" class="network-bar"><h2>The hubs</h2></div>`
	}
	if v.IsInPlay() {
		return markup.F(`<div id="network-bar" class="network-bar"><h2>Your turn</h2>%s</div>`,
			checkbox("hide-ties", "", "Hide the ties, as they are from RSB", v.Disguise != nil))
	}
	var players markup.Builder
	for _, player := range v.Run.Players {
		hasPane := slices.Contains(v.Panes(), player.Name())
		players.Add(toggle("", "watch", player.Name(), hasPane, markup.Escape(player.Label())))
	}
	side := toggle("button small quiet side-toggle", "side", "", v.Side() != nil, glyph("side")+`Side by side`)
	return markup.F(`<div id="network-bar" class="network-bar"><div class="row watching">
<div class="segments" role="group" aria-label="Whose cascade is shown"
title="Whose cascade is shown">%s</div>%s</div>%s%s</div>`,
		players.HTML(), markup.If(len(v.Run.Players) > 1, side), v.pictureSwitches(),
		markup.If(!v.Site.Embedded,
			toggle("button small settings-toggle", "settings-first", "", v.SettingsFirst, "Settings")))
}

// summary says in words what the stage shows. Screen readers hear it only while paused.
func (v view) summary(classes string) html {
	live := "polite"
	if v.IsPlaying() {
		live = "off"
	}
	return markup.F(`<p id="summary" class="%s" aria-live="%s">%s</p>`, classes, live, v.stageInWords())
}

func (v view) stageInWords() html {
	stage := markup.F("Stage %s", format.Count(v.Stage()))
	if label := v.Run.World.StageLabel(v.Stage()); label != "" {
		stage += markup.F(" (%s)", label)
	}
	if slices.Contains(v.Run.World.Shocks(), v.Stage()) {
		stage += ", just after a shock"
	}
	replay := v.Replay()
	switch {
	case v.IsPicking():
		return markup.F("%s: choose %s to tell first.", stage, people(v.Run.K))
	case replay == nil && v.Watched() == session.You:
		return markup.F("%s: you have not played this far.", stage)
	case replay == nil:
		return markup.F("%s has not been worked out yet.", stage)
	}
	reached, _, _ := v.Score(replay.Player)
	whose := possessive(replay.Player)
	if v.Watched() == session.You {
		whose = "your"
	}
	words := markup.F("%s: %s %s reached <strong>%s</strong>",
		stage, whose, format.Plural(len(replay.Seeds()), "seed"), people(reached))
	if replay.IsEdited() {
		return markup.F("%s, and would reach <strong>%s</strong> with your edits.",
			words, format.Count(len(replay.Shown.Tree.Nodes)))
	}
	random := v.Run.Player("random")
	if random != nil && random != replay.Player && random.Stages() >= v.Stage() {
		reward, _, _ := v.Score(random)
		words += markup.F("; random picks, %s", format.Count(reward))
	}
	return words + "."
}
