package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// players returns the user, any challenger, and the opponent.
func (v view) players() []session.Player {
	you := v.Run.Player(session.You)
	if v.Challenger != nil {
		return []session.Player{you, v.Challenger, v.Opponent()}
	}
	return []session.Player{you, v.Opponent()}
}

func (v view) playerColor(player session.Player) palette.Color {
	if player == v.Challenger {
		return v.Theme.Ink
	}
	return v.Theme.Agent(player.Name())
}

func (v view) totals() html {
	var items markup.Builder
	for _, player := range v.players() {
		text := format.Missing
		if _, total, isKnown := v.Score(player); isKnown || v.Scored() == 0 {
			text = format.Count(total)
		}
		items.F(`<li><svg class="swatch" width="8" height="8" aria-hidden="true"><rect width="8" height="8" rx="2"
fill="%s"/></svg><bdi>%s</bdi> <strong>%s</strong></li>`, v.playerColor(player), player.Label(), text)
	}
	return markup.F(`<ul class="totals" aria-label="People reached in all">%s</ul>`, items.HTML())
}

// roundChart draws a column for each player in each round, with the rounds without ties shaded. A click
// on a round shows it again. Its measures are percentages, so it needs no size.
func (v view) roundChart() html {
	const mostRounds, gap, tallest = 20, 0.3, 68
	players, played, sighted := v.players(), v.Run.YourStages(), v.SightedRounds()
	count := min(v.Rounds(), mostRounds)
	first := max(1, min(v.Stage()-count/2, v.Rounds()-count+1))
	slot, highest := 100/float64(count), 1.0
	for _, player := range players {
		for round := first; round < first+count && round <= min(played, player.Stages()); round++ {
			highest = max(highest, player.Rewards()[round-1])
		}
	}

	var out markup.Builder
	blindFrom := slot * float64(max(0, min(sighted+1-first, count)))
	if sighted < first+count-1 {
		out.F(`<rect class="blind" x="%.2f%%" width="%.2f%%" height="100%%" rx="4"/>
<text x="%.2[1]f%%" dx="5" y="11">ties hidden</text>`, blindFrom, 100-blindFrom)
	}
	if sighted >= first && sighted < v.Rounds() {
		out.F(`<text y="11">ties shown</text>`)
	}
	width := slot * (1 - gap) / float64(len(players))
	for round := first; round < first+count; round++ {
		left := slot * (float64(round-first) + gap/2)
		out.F(`<g data-do="stage" data-value="%d"><rect class="slot%s" x="%.2f%%" y="97%%" width="%.2f%%" height="3%%"/>`,
			round, markup.If(round == v.Stage() && !v.IsRevealed(), " current"), left, slot*(1-gap))
		for i, player := range players {
			if round > min(played, player.Stages()) {
				continue
			}
			height := tallest * player.Rewards()[round-1] / highest
			if round == v.Stage() {
				height *= 1 - v.Unreached
			}
			out.F(`<rect x="%.2f%%" y="%.1f%%" width="%.2f%%" height="%.1f%%" fill="%s"/>`,
				left+width*float64(i), 95-height, width*0.9, height, v.playerColor(player))
		}
		out.F(`</g>`)
	}
	return markup.F(`<svg id="rounds" class="rounds" aria-hidden="true">%s</svg>`, out.HTML())
}
