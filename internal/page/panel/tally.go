package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// match is the game as it stands in the round shown.
type match struct {
	names
	paint
	players               []standing // the user, any challenger, and the opponent
	challenger, opponent  session.Player
	opponentStages        int
	k, rounds, sighted    int
	stage, scored         int
	played                int // by the user
	unreached             float64
	isPlaying, isRevealed bool
}

func newMatch(s *session.State) match {
	players := []session.Player{s.Run.Player(session.You), s.Opponent()}
	if s.Challenger != nil {
		players = slices.Insert(players, 1, s.Challenger)
	}
	return match{
		names: newNames(s), paint: newPaint(s), players: standings(s, players),
		challenger: s.Challenger, opponent: s.Opponent(), opponentStages: s.Opponent().Stages(),
		k: s.Run.K, rounds: s.Rounds(), sighted: s.SightedRounds(), stage: s.Stage(), scored: s.Scored(),
		played: s.Run.YourStages(), unreached: s.Unreached, isPlaying: s.IsPlaying(), isRevealed: s.IsRevealed(),
	}
}

func (p match) playerColor(player standing) palette.Color {
	if player.Player == p.challenger {
		return p.theme.Ink
	}
	return p.theme.Agent(player.Name())
}

func (p match) totals() html {
	var items markup.Builder
	for _, player := range p.players {
		text := format.Missing
		if player.isKnown || p.scored == 0 {
			text = format.Count(player.total)
		}
		items.F(`<li><svg class="swatch" width="8" height="8" aria-hidden="true"><rect width="8" height="8" rx="2"
fill="%s"/></svg><bdi>%s</bdi> <strong>%s</strong></li>`, p.playerColor(player), player.Label(), text)
	}
	return markup.F(`<ul class="totals" aria-label="People reached in all">%s</ul>`, items.HTML())
}

// roundChart draws a column for each player in each round, with the rounds without ties shaded. A click
// on a round shows it again. Its measures are percentages, so it needs no size.
func (p match) roundChart() html {
	const mostRounds, gap, tallest = 20, 0.3, 68
	players, played, sighted := p.players, p.played, p.sighted
	count := min(p.rounds, mostRounds)
	first := max(1, min(p.stage-count/2, p.rounds-count+1))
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
	if sighted >= first && sighted < p.rounds {
		out.F(`<text y="11">ties shown</text>`)
	}
	width := slot * (1 - gap) / float64(len(players))
	for round := first; round < first+count; round++ {
		left := slot * (float64(round-first) + gap/2)
		out.F(`<g data-do="stage" data-value="%d"><rect class="slot%s" x="%.2f%%" y="97%%" width="%.2f%%" height="3%%"/>`,
			round, markup.If(round == p.stage && !p.isRevealed, " current"), left, slot*(1-gap))
		for i, player := range players {
			if round > min(played, player.Stages()) {
				continue
			}
			height := tallest * player.Rewards()[round-1] / highest
			if round == p.stage {
				height *= 1 - p.unreached
			}
			out.F(`<rect x="%.2f%%" y="%.1f%%" width="%.2f%%" height="%.1f%%" fill="%s"/>`,
				left+width*float64(i), 95-height, width*0.9, height, p.playerColor(player))
		}
		out.F(`</g>`)
	}
	return markup.F(`<svg id="rounds" class="rounds" aria-hidden="true">%s</svg>`, out.HTML())
}
