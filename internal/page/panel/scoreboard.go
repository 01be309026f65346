package panel

import (
	"cmp"
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// scoreboard keeps its rows in a fixed order, so that they do not jump about as the lead changes.
func (v view) scoreboard() html {
	random := v.Run.Player("random")
	players := slices.Clone(v.Run.Players)
	slices.SortStableFunc(players, func(a, b session.Player) int { return cmp.Compare(rowOrder(a), rowOrder(b)) })
	var rows markup.Builder
	for _, player := range players {
		now, sum, lead := format.Missing, format.Missing, ""
		if reward, total, isKnown := v.Score(player); isKnown {
			now, sum = format.Count(reward), format.Count(total)
			if random != nil && random != player {
				_, base, _ := v.Score(random)
				lead = signedPercent(total, base)
			}
		}
		rows.F(`<tr><th scope="row">%s<strong><bdi>%s</bdi></strong></th><td>%s</td><td><strong>%s</strong></td>%s</tr>`,
			v.lineSwatch(player.Name()), player.Label(), now, sum, markup.If(random != nil, markup.F(`<td>%s</td>`, lead)))
		if player.Sees() != "" && !v.Site.Embedded {
			rows.F(`<tr class="sees" title="%s It sees %s."><td colspan="4" class="note">%s</td></tr>`,
				player.Summary(), player.Sees(), v.method(player))
		}
	}
	head := `<th scope="col"><h2>People reached</h2></th><th scope="col">This stage</th><th scope="col">In all</th>` +
		markup.If(random != nil, `<th scope="col">vs random</th>`)
	return markup.F(`<section id="scoreboard" class="panel scoreboard" aria-label="Scoreboard">%s</section>`,
		table(head, rows.HTML()))
}

// method says in a few words how a player picks, or else what it has to go on.
func (v view) method(player session.Player) string {
	switch player.Name() {
	case "rsb":
		return "favours whoever paid off before, and keeps trying others"
	case "random":
		return "picks blindly, and learns nothing"
	case "ucb":
		if v.Run.Stages() <= v.Run.World.N() {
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
