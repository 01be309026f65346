package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// This file is the end of the game: who won, the hubs, and the challenge link.

// reachedIn returns a player's reward over some rounds, which it must have played.
func reachedIn(player session.Player, first, last int) int {
	before, _ := player.Total(first - 1)
	total, _ := player.Total(last)
	return total - before
}

func (v view) hasFinalScore() bool { return v.Opponent().Stages() >= v.Rounds() }

// gameVerdict is against the challenger, if there is one. Seeing the ties is a great advantage over an
// agent that does not, so the rounds without them get a verdict of their own.
func (v view) gameVerdict() html {
	if !v.hasFinalScore() {
		return "Adding up the scores…"
	}
	players, rounds, sighted := v.players(), v.Rounds(), v.SightedRounds()
	against := func(other session.Player, first int) html {
		name := markup.F("<bdi>%s</bdi>", other.Label())
		if other == v.Challenger {
			name = "your challenger"
		}
		yours, theirs := reachedIn(players[0], first, rounds), reachedIn(other, first, rounds)
		switch {
		case yours > theirs:
			return markup.F("beat %s, %s to %s.", name, format.Count(yours), format.Count(theirs))
		case yours < theirs:
			return markup.F("lost to %s, %s to %s.", name, format.Count(yours), format.Count(theirs))
		}
		return markup.F("drew with %s, at %s each.", name, format.Count(yours))
	}
	verdict := markup.F("<strong>You %s</strong>", against(players[1], 1))
	switch {
	case v.Challenger != nil:
		verdict += markup.F(" You %s", against(v.Opponent(), 1))
	case sighted > 0 && sighted < rounds:
		verdict += markup.F(" With the ties hidden you %s", against(v.Opponent(), sighted+1))
	}
	return verdict
}

func (v view) endButtons() html {
	return markup.F(`<div id="game-over" class="turn-buttons">%s%s</div>`,
		button("", "new-game", "", "New game"), v.challengeButton()) + v.fault("copy")
}

func (v view) verdictDetails() html {
	playOn := markup.If(v.Rounds() < v.Run.Stages(), button("quiet", "play-on", "", "Play on"))
	return v.hubTable() + v.halves() + v.challengeLink() +
		markup.F(`<div id="game-more" class="row">%s%s</div>`, button("quiet", "forget-turns", "", "Start over"), playOn)
}

func (v view) hubsMissed() html {
	hubs := v.Hubs()
	var missed, blind int
	for _, hub := range hubs {
		if hub.IsMissed() {
			missed++
		}
		if hub.PickedBlind {
			blind++
		}
	}
	var words html
	switch all := markup.F("the %d most influential people", len(hubs)); {
	case hubs == nil:
		words = "Finding the most influential people…"
	case len(hubs) == 1 && missed == 1:
		words = markup.F("You <strong>missed</strong> %s, the most influential person.", v.name(hubs[0].Node))
	case len(hubs) == 1:
		words = markup.F("You <strong>found</strong> %s, the most influential person.", v.name(hubs[0].Node))
	case missed == 0:
		words = markup.F("You <strong>found all</strong> of %s.", all)
	default:
		words = markup.F("You <strong>missed %d</strong> of %s.", missed, all)
	}
	if sighted := v.SightedRounds(); missed < len(hubs) && sighted > 0 && sighted < v.Rounds() {
		words += markup.F(" With the ties hidden you found %d.", blind)
	}
	return markup.F(`<p id="hubs-missed" aria-live="polite">%s</p>`, words)
}

func (v view) hubTable() html {
	hubs, wasBlind := v.Hubs(), v.SightedRounds() < v.Rounds()
	if hubs == nil {
		return ""
	}
	var rows markup.Builder
	for _, hub := range hubs {
		found := html(`<span class="gained">found</span>`)
		if hub.IsMissed() {
			found = `<strong class="lost">missed</strong>`
		} else if wasBlind && !hub.PickedBlind {
			found = `<span class="gained">found in sight</span>`
		}
		rows.F(`<tr data-node="%d"><th scope="row">%s</th><td class="bar-cell">%s</td><td>%s</td><td>%s</td></tr>`,
			hub.Node, v.name(hub.Node), bar(v.Theme.Muted, hub.Reach/hubs[0].Reach, 0), format.Fixed(hub.Reach, 0), found)
	}
	head := html(`<th scope="col">Hub</th><th scope="col" colspan="2">Reaches, on average</th><th scope="col">You</th>`)
	return markup.F(`<div id="hubs">%s</div>`, table(head, rows.HTML()))
}

// halves compares the rounds with and without the ties, and says how the opponent goes on from here.
func (v view) halves() html {
	rounds, sighted, opponent := v.Rounds(), v.SightedRounds(), v.Opponent()
	if !v.hasFinalScore() {
		return ""
	}
	var out html
	if sighted > 0 && sighted < rounds {
		var rows markup.Builder
		for _, player := range v.players() {
			rows.F(`<tr><th scope="row"><bdi>%s</bdi></th><td>%s</td><td>%s</td></tr>`, player.Label(),
				format.Count(reachedIn(player, 1, sighted)), format.Count(reachedIn(player, sighted+1, rounds)))
		}
		out = table(`<th scope="col">People reached</th><th scope="col">Ties shown</th><th scope="col">Ties hidden</th>`,
			rows.HTML())
	}
	if last := v.Run.Stages(); opponent.Name() == "rsb" && opponent.Stages() == last && last >= 2*rounds {
		mean := func(first int) string {
			return format.Fixed(float64(reachedIn(opponent, first, first+rounds-1))/float64(rounds), 0)
		}
		out += note("RSB never saw the ties. It reached %s a round here, and goes on to reach %s in the last %s of its %s.",
			mean(1), mean(last-rounds+1), format.Count(rounds), format.Count(last))
	}
	return markup.F(`<div id="halves" class="stack">%s</div>`, out)
}

const challengeField = "challenge-link"

func (v view) canChallenge() bool { return v.CanShare() && v.Site.URL != "" }

func (v view) challengeButton() html {
	label := "Copy a challenge link"
	if v.Share.Copied == challengeField {
		label = "Copied: send it to a friend"
	}
	return markup.If(v.canChallenge(), markup.F(
		`<button type="button" class="button primary" data-do="copy" data-value="%s" aria-live="polite">%s</button>`,
		challengeField, label))
}

func (v view) challengeLink() html {
	var body html
	switch {
	case v.canChallenge():
		body = markup.F(`<textarea id="%s" rows="1" wrap="off" readonly aria-label="Challenge link">%s#%s</textarea>%s`,
			challengeField, v.Site.URL, v.ChallengeValues().Link(),
			markup.If(v.Share.Address != "" && !v.Site.Embedded, note("Anyone who has the link has your network.")))
	case v.Share.IsTooLarge && !v.Site.Embedded:
		body = note("This network is too large for a challenge link. Give its address in Share, or save the run there.")
	default:
		return ""
	}
	return markup.F(`<div id="challenge">%s</div>`, body)
}
