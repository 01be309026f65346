package panel

import (
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/narration"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// narration is one line on what matters so far. Its height is fixed, so the picture stays put.
func (v view) narration() html {
	words := v.premise()
	if event, ok := narration.Latest(v.Events, v.Stage()); ok {
		words = markup.If(event.Kind != narration.End && event.Kind != narration.UCBExplores,
			markup.F(`<span class="when">At stage %s</span> `, format.Count(event.Stage))) + v.remark(event)
	}
	if v.IsInPlay() {
		words = v.gameNarration()
	}
	return markup.F(`<div id="narration" class="narration"><p>%s</p></div>`, words)
}

// premise holds at any stage.
func (v view) premise() html {
	watched, seeds := v.Run.Player(v.Watched()), people(v.Run.K)
	switch {
	case v.Run.Log != nil:
		return markup.F("These cascades are from <bdi>%s</bdi>.", v.Run.Log.Title)
	case watched.Name() == session.You:
		return "<strong>These are your own picks,</strong> from the game."
	case watched.Name() == "rsb":
		return markup.F("<strong>RSB tells %s</strong> some news, and sees how far it spreads.", seeds)
	}
	return markup.F("<strong><bdi>%s</bdi> tells %s</strong> each stage. It %s.", watched.Label(), seeds, v.method(watched))
}

func (v view) remark(event narration.Event) html {
	agent, rival := markup.F("<bdi>%s</bdi>", v.Run.Player(v.Watched()).Label()), html("")
	if other := v.Rival(); other != nil && other.Name() == "random" {
		rival = "random picks"
	} else if other != nil {
		rival = markup.F("<bdi>%s</bdi>", other.Label())
	}
	switch event.Kind {
	case narration.Shock:
		return "<strong>A shock:</strong> influence moves to other people. What was learnt is out of date."
	case narration.HubFound:
		return markup.F("<strong>%s finds a hub:</strong> %s can tell %s others.",
			agent, v.person(event.Node), format.Count(event.Ties))
	case narration.FavouriteFound:
		return markup.F("<strong>A pick pays off,</strong> so %s will favour %s.", agent, v.person(event.Node))
	case narration.FavouriteDropped:
		return markup.F("<strong>%s drops %s,</strong> once a favourite.", agent, v.name(event.Node))
	case narration.Overtakes:
		return markup.F("<strong>%s overtakes %s.</strong>", agent, rival)
	case narration.FallsBehind:
		return markup.F("<strong>%s falls behind %s.</strong>", agent, rival)
	case narration.PullsAway:
		return markup.F("<strong>%s pulls away,</strong> with %s× the reach of %s.", agent,
			format.Fixed(event.Ratio, 1), rival)
	case narration.UCBExplores:
		return markup.F("<strong>UCB is only guessing:</strong> it insists on trying all %s before it chooses.",
			people(v.Run.World.N()))
	}
	total, _ := v.Run.Player(v.Watched()).Total(event.Stage)
	words := markup.F("<strong>%s reached %s in all", agent, people(total))
	if other := v.Rival(); other != nil {
		against, _ := other.Total(event.Stage)
		words += markup.F("; %s, %s", rival, format.Count(against))
	}
	return words + ".</strong> That is one run, with its own luck."
}

// person tells a node's number from the number on a seed's badge.
func (v view) person(node int32) html {
	return markup.If(strings.HasPrefix(v.Label(node), "#"), "person ") + v.name(node)
}

// eventMarks sets the events on the stage slider.
func (v view) eventMarks() html {
	var marks markup.Builder
	for _, event := range v.Events {
		if event.Kind == narration.End || event.Kind == narration.UCBExplores {
			continue
		}
		x := 100 * float64(event.Stage-1) / float64(v.Run.Stages()-1)
		marks.F(`<circle cx="%.2f%%" cy="5" r="3"%s data-do="stage" data-value="%d"><title>Stage %[3]d: %s</title></circle>`,
			x, markup.If(event.Kind == narration.Shock, ` class="shock"`), event.Stage, withoutTags(v.remark(event)))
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
