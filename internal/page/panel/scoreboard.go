package panel

import (
	"cmp"
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// A standing is a player's score as the page shows it.
type standing struct {
	session.Player
	reward, total int
	isKnown       bool
}

// standingOf takes a player or nil.
func standingOf(s *session.State, player session.Player) standing {
	score := standing{Player: player}
	if player != nil {
		score.reward, score.total, score.isKnown = s.Score(player)
	}
	return score
}

func standings(s *session.State, players []session.Player) []standing {
	all := make([]standing, len(players))
	for i, player := range players {
		all[i] = standingOf(s, player)
	}
	return all
}

// scoreboard keeps its rows in a fixed order, so that they do not jump about as the lead changes.
type scoreboard struct {
	paint
	shortfall
	world      *world.World
	players    []standing
	random     standing
	isEmbedded bool
}

func newScoreboard(s *session.State) scoreboard {
	players := standings(s, s.Run.Players)
	slices.SortStableFunc(players, func(a, b standing) int { return cmp.Compare(rowOrder(a), rowOrder(b)) })
	return scoreboard{
		newPaint(s), shortfallOf(s), s.Run.World, players, standingOf(s, s.Run.Player("random")), s.Site.Embedded,
	}
}

func (p scoreboard) render() html {
	const toCome = "…"
	random := p.random.Player
	var rows markup.Builder
	for _, player := range p.players {
		now, sum, lead := format.Missing, format.Missing, ""
		if player.CanPlayAgain() {
			now, sum = toCome, toCome
		}
		if player.isKnown {
			now, sum = format.Count(player.reward), format.Count(player.total)
			if random != nil && random != player.Player {
				lead = signedPercent(player.total, p.random.total)
			}
		}
		if p.isAll {
			now = toCome
		}
		rows.F(`<tr><th scope="row">%s<strong><bdi>%s</bdi></strong></th><td>%s</td><td><strong>%s</strong></td>%s</tr>`,
			p.lineSwatch(player.Name()), player.Label(), now, sum, markup.If(random != nil, markup.F(`<td>%s</td>`, lead)))
		if player.Sees() != "" && !p.isEmbedded {
			rows.F(`<tr class="sees" title="%s It sees %s."><td colspan="4" class="note">%s</td></tr>`,
				player.Summary(), player.Sees(), method(player, p.world))
		}
	}
	inAll := "In all"
	if p.isAll {
		inAll = "So far"
	}
	head := markup.F(`<th scope="col"><h2>People reached</h2></th><th scope="col">This stage</th>`+
		`<th scope="col">%s</th>%s`, inAll, markup.If(random != nil, `<th scope="col">vs random</th>`))
	return markup.F(`<section id="scoreboard" class="panel scoreboard%s" aria-label="Scoreboard">%s</section>`,
		p.class(), table(head, rows.HTML()))
}

// method says in a few words how a player picks, or else what it has to go on.
func method(player session.Player, w *world.World) string {
	switch player.Name() {
	case "rsb":
		return "favours whoever paid off before, and keeps trying others"
	case "random":
		return "picks blindly, and learns nothing"
	case "ucb":
		if w.Spec.Stages <= w.N() {
			return "tries everyone before choosing, so here it equals random"
		}
		return "tries everyone once, then favours the best"
	case "oracle": // or it looks broken when a nimbler agent passes it
		return "is a yardstick: it sees all ties, but never changes seeds"
	}
	return "sees " + player.Sees()
}

// rowOrder puts the user first and the yardsticks last.
func rowOrder(player session.Player) int {
	switch {
	case player.Name() == session.You:
		return 0
	case player.IsYardstick():
		return 2
	}
	return 1
}

func signedPercent(total, base int) string {
	if base == 0 {
		return format.Missing
	}
	percent := 100 * float64(total-base) / float64(base)
	switch {
	case percent <= -0.5:
		return "−" + format.Fixed(-percent, 0) + "%"
	case percent < 0.5:
		return "0%"
	}
	return "+" + format.Fixed(percent, 0) + "%"
}
