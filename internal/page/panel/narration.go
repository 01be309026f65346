package panel

import (
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/narration"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// narrator words what happens to the watched player.
type narrator struct {
	names
	player, rival session.Player // the rival may be nil
	log           *session.Log
	k             int
}

func newNarrator(s *session.State) narrator {
	return narrator{newNames(s), s.Run.Player(s.Watched()), s.Rival(), s.Run.Log, s.Run.K}
}

// headline is one line on what matters so far. Its height is fixed, so the picture stays put.
type headline struct {
	narrator
	event    narration.Event
	hasEvent bool
}

func newHeadline(s *session.State) panel {
	if s.IsInPlay() {
		return gameHeadline{newMatch(s)}
	}
	event, hasEvent := narration.Latest(s.Events, s.Stage())
	return headline{newNarrator(s), event, hasEvent}
}

const headlineFormat = `<div id="narration" class="narration"><p>%s</p></div>`

func (p headline) render() html {
	if !p.hasEvent {
		return markup.F(headlineFormat, p.premise())
	}
	when := markup.F(`<span class="when">At stage %s</span> `, format.Count(p.event.Stage))
	return markup.F(headlineFormat, markup.If(isMoment(p.event), when)+p.remark(p.event))
}

type gameHeadline struct{ match }

func (p gameHeadline) render() html { return markup.F(headlineFormat, p.gameNarration()) }

// isMoment reports whether an event belongs to its stage, and not to the run as a whole.
func isMoment(event narration.Event) bool {
	return event.Kind != narration.End && event.Kind != narration.UCBExplores
}

// premise holds at any stage.
func (p narrator) premise() html {
	watched, seeds := p.player, people(p.k)
	switch {
	case p.log != nil:
		return markup.F("These cascades are from <bdi>%s</bdi>.", p.log.Title)
	case watched.Name() == session.You:
		return "<strong>These are your own picks,</strong> from the game."
	case watched.Name() == "rsb":
		return markup.F("<strong>RSB tells %s</strong> some news, and sees how far it spreads.", seeds)
	}
	return markup.F("<strong><bdi>%s</bdi> tells %s</strong> each stage. It %s.",
		watched.Label(), seeds, method(watched, p.World))
}

func (p narrator) remark(event narration.Event) html {
	agent, rival := markup.F("<bdi>%s</bdi>", p.player.Label()), html("")
	if other := p.rival; other != nil && other.Name() == "random" {
		rival = "random picks"
	} else if other != nil {
		rival = markup.F("<bdi>%s</bdi>", other.Label())
	}
	switch event.Kind {
	case narration.Shock:
		return "<strong>A shock:</strong> influence moves to other people. What was learnt is out of date."
	case narration.HubFound:
		return markup.F("<strong>%s finds a hub:</strong> %s can tell %s others.",
			agent, p.person(event.Node), format.Count(event.Ties))
	case narration.FavouriteFound:
		return markup.F("<strong>A pick pays off,</strong> so %s will favour %s.", agent, p.person(event.Node))
	case narration.FavouriteDropped:
		return markup.F("<strong>%s drops %s,</strong> once a favourite.", agent, p.name(event.Node))
	case narration.Overtakes:
		return markup.F("<strong>%s overtakes %s.</strong>", agent, rival)
	case narration.FallsBehind:
		return markup.F("<strong>%s falls behind %s.</strong>", agent, rival)
	case narration.PullsAway:
		return markup.F("<strong>%s pulls away,</strong> with %s× the reach of %s.", agent,
			format.Fixed(event.Ratio, 1), rival)
	case narration.UCBExplores:
		return markup.F("<strong>UCB is only guessing:</strong> it insists on trying all %s before it chooses.",
			people(p.World.N()))
	}
	total, _ := p.player.Total(event.Stage)
	words := markup.F("<strong>%s reached %s in all", agent, people(total))
	if other := p.rival; other != nil {
		against, _ := other.Total(event.Stage)
		words += markup.F("; %s, %s", rival, format.Count(against))
	}
	return words + ".</strong> That is one run, with its own luck."
}

// person tells a node's number from the number on a seed's badge.
func (p names) person(node int32) html {
	return markup.If(strings.HasPrefix(p.Label(node), "#"), "person ") + p.name(node)
}

// eventMarks sets the events on the stage slider.
type eventMarks struct {
	narrator
	events []narration.Event
}

func (p eventMarks) render() html {
	var marks markup.Builder
	for _, event := range p.events {
		if !isMoment(event) {
			continue
		}
		x := 100 * float64(event.Stage-1) / float64(p.World.Spec.Stages-1)
		marks.F(`<circle cx="%.2f%%" cy="5" r="3"%s data-do="stage" data-value="%d"><title>Stage %[3]d: %s</title></circle>`,
			x, markup.If(event.Kind == narration.Shock, ` class="shock"`), event.Stage, withoutTags(p.remark(event)))
	}
	return markup.F(`<svg class="event-marks" aria-hidden="true">%s</svg>`, marks.HTML())
}

// withoutTags is safe on our own markup, in which every other "<" is escaped.
func withoutTags(text html) html {
	var out strings.Builder
	for part := range strings.SplitSeq(">"+string(text), "<") {
		_, words, _ := strings.Cut(part, ">")
		out.WriteString(words)
	}
	return html(out.String())
}
