package panel

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// This file is the game while it lasts. verdict.go is its end, and tally.go its score.

// turnPanel keeps its parts and their ids from round to round, so that the focus stays where it is.
func (v view) turnPanel() html {
	var title, controls, details html
	if v.IsRevealed() {
		title, controls, details = "Final score", v.hubsMissed()+v.endButtons(), v.verdictDetails()
	} else {
		title = markup.F("Round %s of %s", format.Count(v.Stage()), format.Count(v.Rounds()))
		controls, details = v.picker(), v.lastPicks()+v.otherControls()
	}
	live := "polite"
	if v.IsPlaying() { // the counts are still rising
		live = "off"
	}
	return markup.F(`<section id="game" class="panel game" aria-label="The game"><header><h2>%s</h2>%s</header>%s%s
<p id="game-status" class="game-status" aria-live="%s" aria-atomic="true">%s</p>%s</section>`,
		title, v.totals(), controls, v.roundChart(), live, v.gameStatus(), details)
}

// gameStatus gives the last round's result and, where no narration does, what to do next.
func (v view) gameStatus() html {
	var result html
	if round := v.Scored(); round > 0 && !v.IsRevealed() {
		result = markup.F("Round %s: ", format.Count(round))
		for i, player := range v.players() {
			if reward, _, isKnown := v.Score(player); isKnown && i == 0 {
				result += markup.F("you reached <strong>%s</strong>", format.Count(reward))
			} else if isKnown {
				result += markup.F(", <bdi>%s</bdi> <strong>%s</strong>", player.Label(), format.Count(reward))
			}
		}
		result += ". "
	}
	switch {
	case result != "" && v.Stage() != v.SightedRounds()+1:
		return result
	case IsShown(v.State, "narration"): // which is not read out
		return result + markup.F(`<span class="for-screen-readers">%s</span>`, v.gameNarration())
	}
	return result + v.gameNarration()
}

// gameNarration says what the round shown asks of the user, or how the game ended.
func (v view) gameNarration() html {
	round, sighted, opponent := v.Stage(), v.SightedRounds(), markup.F("<bdi>%s</bdi>", v.Opponent().Label())
	switch {
	case v.IsRevealed():
		return v.gameVerdict()
	case round == 1 && v.Challenger != nil:
		total, _ := v.Challenger.Total(v.Rounds())
		return markup.F("<strong>Your challenger reached %s.</strong> Pick %s a round, on the same luck.",
			people(total), format.Count(v.Run.K))
	case round == 1 && sighted > 0:
		return markup.F("<strong>Whom would you tell?</strong> Pick %s, and try to reach more than %s does.",
			people(v.Run.K), opponent)
	case round == 1:
		return markup.F("<strong>The ties are hidden.</strong> Pick %s, and see what each brings.", people(v.Run.K))
	case round == sighted+1:
		return "<strong>Now the ties are hidden,</strong> and everyone has a new place and number."
	case round > sighted:
		return "<strong>Keep who paid off, or try a stranger?</strong> One result may be luck."
	case round == sighted && sighted < v.Rounds():
		return "<strong>Your last look at the ties.</strong> After this round they are hidden."
	}
	return "<strong>Look for people with many ties.</strong> The news goes on from those they tell."
}

// lastPicks shows what each seed of the last round gained, as a button that picks them again.
func (v view) lastPicks() html {
	var chips markup.Builder
	round, you := v.Scored(), v.Run.Player(session.You)
	if round >= v.FirstRemembered() && !v.IsPlaying() {
		gains := you.Trajectory().GainsAt(round)
		for i, node := range you.Trajectory().SeedsAt(round)[:min(v.Run.K, session.MaxSeedsListed)] {
			chips.F(`<li><button type="button" class="button small" data-do="select" data-value="%d" data-node="%[1]d"
aria-pressed="%t" title="Pick again">%s <strong>+%s</strong></button></li>`,
				node, slices.Contains(v.Picks, node), v.name(node), format.Count(int(gains[i])))
		}
	}
	return markup.F(`<ul id="last-picks" class="picks" aria-label="What your last seeds gained">%s</ul>`, chips.HTML())
}

func (v view) picker() html {
	if v.IsGameOver() {
		return markup.F(`<div id="picks" class="picks"></div><div id="turn-buttons" class="turn-buttons">%s</div>`,
			button("primary", "stage", v.Rounds(), "See who won"))
	}
	var picks markup.Builder
	for position, node := range v.Picks[:min(len(v.Picks), session.MaxSeedsListed)] {
		picks.F(`<li><button type="button" class="button small" data-do="select" data-value="%d" data-node="%[1]d"
aria-label="Remove %s">%s%s</button></li>`, node, v.Label(node), v.badge(position), v.name(node))
	}
	if missing := v.Run.K - len(v.Picks); missing == v.Run.K {
		picks.F(`<li class="note">Pick %s in the picture.</li>`, people(missing))
	} else if missing > 0 {
		picks.F(`<li class="note">%s more</li>`, format.Count(missing))
	}
	played := v.Run.YourStages()
	canRepeat := played > 0 && played != v.SightedRounds()
	return markup.F(`<ol id="picks" class="picks" aria-label="Your seeds" aria-live="polite">%s</ol>
<div id="turn-buttons" class="turn-buttons">%s%s%s</div>`,
		picks.HTML(), turnButton("", "repeat-picks", "As before", canRepeat),
		turnButton("", "fill-picks", "Fill at random", len(v.Picks) < v.Run.K),
		turnButton("primary", "take-turn", "Start the cascade", len(v.Picks) == v.Run.K))
}

func (v view) otherControls() html {
	return markup.F(`<div id="turn-more" class="row">%s%s</div>%s`, v.findField("Add by name"),
		turnButton("quiet", "forget-turns", "Start over", v.Run.YourStages() > 0), v.fault("find"))
}

// turnButton can keep the focus while it is disabled.
func turnButton(classes, action, label string, isEnabled bool) html {
	return markup.F(`<button id="%s" type="button" class="button %s" data-do="%[1]s" aria-disabled="%[3]t">%s</button>`,
		action, classes, !isEnabled, label)
}

// triedPanel is the user's notebook: what RSB would know in their place.
func (v view) triedPanel() html {
	const listed = 5
	means := v.YourMeans()
	if len(means) == 0 || v.IsRevealed() {
		return ""
	}
	best := slices.SortedFunc(maps.Keys(means), func(a, b int32) int {
		return cmp.Or(cmp.Compare(means[b], means[a]), cmp.Compare(v.Label(a), v.Label(b)))
	})
	var rows markup.Builder
	for _, node := range best[:min(len(best), listed)] {
		share := means[node] / max(means[best[0]], 1)
		rows.F(`<tr><th scope="row">%s</th><td class="bar-cell">%s</td><td>%s</td></tr>`,
			v.nodeLink(node), bar(v.Theme.Agent(session.You), share, 0), format.Number(means[node]))
	}
	return section("tried", "", "Your best picks so far", "",
		table(`<th scope="col">Person</th><td></td><th scope="col">Mean gain</th>`, rows.HTML()))
}

func (v view) abandonedNotice() html {
	if v.Abandoned == nil {
		return ""
	}
	return markup.F(`<div id="abandoned" class="card notice">
<p role="status">Your turns belong to the run before this one.</p>%s%s</div>`,
		button("", "resume-abandoned", "", "Go back to it"), iconButton("forget-abandoned", "", "close", "Dismiss"))
}
