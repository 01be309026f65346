package panel

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// This file is the game while it lasts. verdict.go is its end, and tally.go its score.

// gamePanel keeps its parts and their ids from round to round, so that the focus stays where it is.
type gamePanel struct {
	match
	faults
	ending               ending // once it is revealed
	picks, mostTied      []int32
	firstRemembered      int
	isOver, hasNarration bool
}

func newGame(s *session.State) gamePanel {
	p := gamePanel{
		match: newMatch(s), faults: newFaults(s), picks: slices.Clone(s.Picks), firstRemembered: s.FirstRemembered(),
		mostTied: s.MostTied(), isOver: s.IsGameOver(), hasNarration: IsShown(s, "narration"),
	}
	if p.isRevealed {
		p.ending = newEnding(s)
	}
	return p
}

func (p gamePanel) render() html {
	var title, controls, details html
	if p.isRevealed {
		title, controls, details = "Final score", p.ending.hubsMissed()+p.ending.buttons()+p.fault("copy"), p.ending.details()
	} else {
		title = markup.F("Round %s of %s", format.Count(p.stage), format.Count(p.rounds))
		controls, details = p.picker(), p.lastPicks()+p.otherControls()
	}
	live := "polite"
	if p.isPlaying { // the counts are still rising
		live = "off"
	}
	return markup.F(`<section id="game" class="panel game" aria-label="The game"><header><h2>%s</h2>%s</header>%s%s
<p id="game-status" class="game-status" aria-live="%s" aria-atomic="true">%s</p>%s</section>`,
		title, p.totals(), controls, p.roundChart(), live, p.gameStatus(), details)
}

// gameStatus gives the last round's result and, where no narration does, what to do next.
func (p gamePanel) gameStatus() html {
	var result html
	if round := p.scored; round > 0 && !p.isRevealed {
		result = markup.F("Round %s: ", format.Count(round))
		for i, player := range p.players {
			if player.isKnown && i == 0 {
				result += markup.F("you reached <strong>%s</strong>", format.Count(player.reward))
			} else if player.isKnown {
				result += markup.F(", <bdi>%s</bdi> <strong>%s</strong>", player.Label(), format.Count(player.reward))
			}
		}
		result += ". "
	}
	switch {
	case result != "" && p.stage != p.sighted+1:
		return result
	case p.hasNarration: // which is not read out
		return result + markup.F(`<span class="for-screen-readers">%s</span>`, p.gameNarration())
	}
	return result + p.gameNarration()
}

// gameNarration says what the round shown asks of the user, or how the game ended.
func (p match) gameNarration() html {
	round, sighted, opponent := p.stage, p.sighted, markup.F("<bdi>%s</bdi>", p.opponent.Label())
	switch {
	case p.isRevealed:
		return p.gameVerdict()
	case round == 1 && p.challenger != nil:
		total, _ := p.challenger.Total(p.rounds)
		return markup.F("<strong>Your challenger reached %s.</strong> Pick %s a round, on the same luck.",
			people(total), format.Count(p.k))
	case round == 1 && sighted > 0:
		return markup.F("<strong>Whom would you tell?</strong> Pick %s, and try to reach more than %s does.",
			people(p.k), opponent)
	case round == 1:
		return markup.F("<strong>The ties are hidden.</strong> Pick %s, and see what each brings.", people(p.k))
	case round == sighted+1:
		return "<strong>Now the ties are hidden,</strong> and everyone has a new place and number."
	case round > sighted:
		return "<strong>Keep who paid off, or try a stranger?</strong> One result may be luck."
	case round == sighted && sighted < p.rounds:
		return "<strong>Your last look at the ties.</strong> After this round they are hidden."
	}
	return "<strong>Look for people with many ties.</strong> The news goes on from those they tell."
}

// lastPicks shows what each seed of the last round gained, as a button that picks them again.
func (p gamePanel) lastPicks() html {
	var chips markup.Builder
	round, you := p.scored, p.players[0]
	if round >= p.firstRemembered && !p.isPlaying {
		gains := you.Trajectory().GainsAt(round)
		for i, node := range you.Trajectory().SeedsAt(round)[:min(p.k, session.MaxSeedsListed)] {
			chips.F(`<li><button type="button" class="button small" data-do="select" data-value="%d" data-node="%[1]d"
aria-pressed="%t" title="Pick again">%s <strong>+%s</strong></button></li>`,
				node, slices.Contains(p.picks, node), p.name(node), format.Count(int(gains[i])))
		}
	}
	return markup.F(`<ul id="last-picks" class="picks" aria-label="What your last seeds gained">%s</ul>`, chips.HTML())
}

func (p gamePanel) picker() html {
	if p.isOver {
		return markup.F(`<div id="picks" class="picks"></div><div id="turn-buttons" class="turn-buttons">%s</div>`,
			button("primary", "stage", p.rounds, "See who won"))
	}
	var picks markup.Builder
	for position, node := range p.picks[:min(len(p.picks), session.MaxSeedsListed)] {
		picks.F(`<li><button type="button" class="button small" data-do="select" data-value="%d" data-node="%[1]d"
aria-label="Remove %s">%s%s</button></li>`, node, p.Label(node), p.badge(position), p.name(node))
	}
	if missing := p.k - len(p.picks); missing == p.k {
		picks.F(`<li class="note">Pick %s in the picture.</li>`, people(missing))
	} else if missing > 0 {
		picks.F(`<li class="note">%s more</li>`, format.Count(missing))
	}
	played := p.played
	canRepeat := played > 0 && played != p.sighted
	return markup.F(`<ol id="picks" class="picks" aria-label="Your seeds" aria-live="polite">%s</ol>
<div id="turn-buttons" class="turn-buttons">%s%s%s</div>`,
		picks.HTML(), turnButton("", "repeat-picks", "As before", canRepeat),
		turnButton("", "fill-picks", "Fill at random", len(p.picks) < p.k),
		turnButton("primary", "take-turn", "Start the cascade", len(p.picks) == p.k))
}

func (p gamePanel) otherControls() html {
	var hubs []string
	for _, node := range p.mostTied {
		hubs = append(hubs, string(p.name(node)))
	}
	hint := wrapped(`<p id="most-tied" class="note">Most ties: %s.</p>`, html(strings.Join(hubs, ", ")))
	return markup.F(`<div id="turn-more" class="row">%s%s%s</div>%s`,
		p.findField("Add by name", markup.If(hint != "", ` aria-describedby="most-tied"`)),
		turnButton("quiet", "forget-turns", "Start over", p.played > 0), hint, p.fault("find"))
}

// turnButton can keep the focus while it is disabled.
func turnButton(classes, action, label string, isEnabled bool) html {
	return markup.F(`<button id="%s" type="button" class="button %s" data-do="%[1]s" aria-disabled="%[3]t">%s</button>`,
		action, classes, !isEnabled, label)
}

// triedPanel is the user's notebook: what RSB would know in their place.
type triedPanel struct {
	names
	paint
	means      map[int32]float64
	isRevealed bool
}

func newTried(s *session.State) triedPanel {
	return triedPanel{newNames(s), newPaint(s), s.YourMeans(), s.IsRevealed()}
}

func (p triedPanel) render() html {
	const listed = 5
	means := p.means
	if len(means) == 0 || p.isRevealed {
		return ""
	}
	best := slices.SortedFunc(maps.Keys(means), func(a, b int32) int {
		return cmp.Or(cmp.Compare(means[b], means[a]), cmp.Compare(p.Label(a), p.Label(b)))
	})
	var rows markup.Builder
	for _, node := range best[:min(len(best), listed)] {
		share := means[node] / max(means[best[0]], 1)
		rows.F(`<tr><th scope="row">%s</th><td class="bar-cell">%s</td><td>%s</td></tr>`,
			p.nodeLink(node), bar(p.theme.Agent(session.You), share, 0), format.Number(means[node]))
	}
	return section("tried", "", "Your best picks so far", "",
		table(`<th scope="col">Person</th><td></td><th scope="col">Mean gain</th>`, rows.HTML()))
}
