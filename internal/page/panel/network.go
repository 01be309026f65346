package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

const keyHelp = "Arrow keys step by stage, and with Shift by hop. Square brackets step by event. " +
	"Space plays and pauses. Plus, minus and 0 zoom; W, A, S and D pan."

func (p *Page) network(s *session.State) html {
	var headline, foot, hops html
	if IsShown(s, "narration") {
		headline = p.show("narration", newHeadline(s))
	}
	if offers(s, "step") && !s.IsInPlay() {
		hops = p.show("hops", newHopControl(s))
	}
	if IsShown(s, "legend") {
		foot = p.show("summary", newSummary(s, "summary")) + markup.If(!s.Site.Embedded, hops) +
			p.show("legend", legend{s.Theme, legendEntries(s)})
	}
	picture := s.Picture
	return markup.F(`<section id="network" class="card network" aria-label="The network">%s%s
<div id="viewport" class="viewport"><div id="canvas-slot" data-keep></div>
<div id="surface" class="%s" data-size tabindex="0" role="application" aria-roledescription="network picture"
aria-label="%s" aria-describedby="summary"></div>
<div id="overlay" data-keep aria-hidden="true"></div>%s%s%s</div>%s%s</section>`,
		headline, p.show("network-bar", newNetworkBar(s)), markup.If(picture.IsZoomed && !s.Site.Embedded, "holds-touch"),
		html(keyHelp),
		wrapped(`<p id="no-picture" class="network-message" role="status">%s</p>`, markup.Escape(picture.Missing)),
		markup.If(s.Site.Embedded, hops),
		markup.If(picture.Missing == "" && (offers(s, "zoom") || picture.IsZoomed),
			p.show("zoom", zoomButtons{picture.IsZoomed})),
		wrapped(`<div id="network-foot" class="network-foot">%s</div>`, foot), p.tasks(s))
}

// tasks leaves them to a dialog while one is open.
func (p *Page) tasks(s *session.State) html {
	return p.frame("tasks", markup.F(`<div id="tasks" class="tasks">%s</div>`, markup.If(s.Dialog == "", tasks(s.Tasks))))
}

type zoomButtons struct{ isZoomed bool }

func (p zoomButtons) render() html {
	return markup.F(`<div id="zoom" class="zoom%s">%s%s%s</div>`, markup.If(!p.isZoomed, " fitted"),
		iconButton("zoom", 1, "plus", "Zoom in"), iconButton("zoom", -1, "minus", "Zoom out"),
		iconButton("fit", "", "fit", "Fit the whole network"))
}

// networkBar chooses whose cascade is shown, and how.
type networkBar struct {
	players                  []session.Player
	panes                    []string
	switches                 panel
	offersAgents, isEmbedded bool
	isInPlay, isGameOver     bool
	hidesTies, hasSettingsUp bool
}

func newNetworkBar(s *session.State) networkBar {
	return networkBar{
		players: slices.Clone(s.Run.Players), panes: s.Panes(), switches: newSwitches(s),
		offersAgents: offers(s, "agent"), isEmbedded: s.Site.Embedded, isInPlay: s.IsInPlay(), isGameOver: s.IsGameOver(),
		hidesTies: s.Disguise != nil, hasSettingsUp: s.SettingsFirst,
	}
}

func (p networkBar) render() html {
	if !p.offersAgents {
		return wrapped(`<div id="network-bar" class="network-bar">%s</div>`, p.switches.render())
	}
	if p.isGameOver {
		return `<div id="network-bar" class="network-bar"><h2>The hubs</h2></div>`
	}
	if p.isInPlay {
		return markup.F(`<div id="network-bar" class="network-bar"><h2>Your turn</h2>%s</div>`,
			checkbox("hide-ties", "", "Hide the ties, as they are from RSB", p.hidesTies))
	}
	var players markup.Builder
	for _, player := range p.players {
		hasPane := slices.Contains(p.panes, player.Name())
		players.Add(toggle("", "watch", player.Name(), hasPane, markup.Escape(player.Label())))
	}
	side := toggle("button small quiet side-toggle", "side", "", len(p.panes) > 1, glyph("side")+`Side by side`)
	return markup.F(`<div id="network-bar" class="network-bar"><div class="row watching">
<div class="segments" role="group" aria-label="Whose cascade is shown"
title="Whose cascade is shown">%s</div>%s</div>%s%s</div>`,
		players.HTML(), markup.If(len(p.players) > 1, side), p.switches.render(),
		markup.If(!p.isEmbedded,
			toggle("button small settings-toggle", "settings-first", "", p.hasSettingsUp, "Settings")))
}
