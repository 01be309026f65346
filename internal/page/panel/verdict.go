package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// This file is the end of the game: who won, the hubs, and the challenge link.

type ending struct {
	match
	hubs                     []session.Hub
	challenge                string // its link, or "" if none would work
	isCopied                 bool
	holdsNetwork, isTooLarge bool // the link; only the playground says so
}

func newEnding(s *session.State) ending {
	p := ending{
		match: newMatch(s), hubs: s.Hubs(), isCopied: s.Share.Copied == challengeField,
		holdsNetwork: s.Share.Address != "" && !s.Site.Embedded, isTooLarge: s.Share.IsTooLarge && !s.Site.Embedded,
	}
	if s.CanShare() && s.Site.URL != "" {
		p.challenge = s.Site.URL + "#" + s.ChallengeValues().Link()
	}
	return p
}

// reachedIn returns a player's reward over some rounds, which it must have played.
func reachedIn(player session.Player, first, last int) int {
	before, _ := player.Total(first - 1)
	total, _ := player.Total(last)
	return total - before
}

func (p match) hasFinalScore() bool { return p.opponentStages >= p.rounds }

// gameVerdict is against the challenger, if there is one. Seeing the ties is a great advantage over an
// agent that does not, so the rounds without them get a verdict of their own.
func (p match) gameVerdict() html {
	if !p.hasFinalScore() {
		return "Adding up the scores…"
	}
	players, rounds, sighted := p.players, p.rounds, p.sighted
	against := func(other session.Player, first int) html {
		name := markup.F("<bdi>%s</bdi>", other.Label())
		if other == p.challenger {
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
	verdict := markup.F("<strong>You %s</strong>", against(players[1].Player, 1))
	switch {
	case p.challenger != nil:
		verdict += markup.F(" You %s", against(p.opponent, 1))
	case sighted > 0 && sighted < rounds:
		verdict += markup.F(" With the ties hidden you %s", against(p.opponent, sighted+1))
	}
	return verdict
}

func (p ending) buttons() html {
	return markup.F(`<div id="game-over" class="turn-buttons">%s%s</div>`,
		button("", "new-game", "", "New game"), p.challengeButton())
}

func (p ending) details() html {
	playOn := markup.If(p.rounds < p.World.Spec.Stages, button("quiet", "play-on", "", "Play on"))
	return p.hubTable() + p.halves() + p.challengeLink() +
		markup.F(`<div id="game-more" class="row">%s%s</div>`, button("quiet", "forget-turns", "", "Start over"), playOn)
}

func (p ending) hubsMissed() html {
	hubs := p.hubs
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
		words = markup.F("You <strong>missed</strong> %s, the most influential person.", p.name(hubs[0].Node))
	case len(hubs) == 1:
		words = markup.F("You <strong>found</strong> %s, the most influential person.", p.name(hubs[0].Node))
	case missed == 0:
		words = markup.F("You <strong>found all</strong> of %s.", all)
	default:
		words = markup.F("You <strong>missed %d</strong> of %s.", missed, all)
	}
	if sighted := p.sighted; missed < len(hubs) && sighted > 0 && sighted < p.rounds {
		words += markup.F(" With the ties hidden you found %d.", blind)
	}
	return markup.F(`<p id="hubs-missed" aria-live="polite">%s</p>`, words)
}

func (p ending) hubTable() html {
	hubs, wasBlind := p.hubs, p.sighted < p.rounds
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
			hub.Node, p.name(hub.Node), bar(p.theme.Muted, hub.Reach/hubs[0].Reach, 0), format.Fixed(hub.Reach, 0), found)
	}
	head := html(`<th scope="col">Hub</th><th scope="col" colspan="2">Reaches, on average</th><th scope="col">You</th>`)
	return markup.F(`<div id="hubs">%s</div>`, table(head, rows.HTML()))
}

// halves compares the rounds with and without the ties, and says how the opponent goes on from here.
func (p match) halves() html {
	rounds, sighted, opponent := p.rounds, p.sighted, p.opponent
	if !p.hasFinalScore() {
		return ""
	}
	var out html
	if sighted > 0 && sighted < rounds {
		var rows markup.Builder
		for _, player := range p.players {
			rows.F(`<tr><th scope="row"><bdi>%s</bdi></th><td>%s</td><td>%s</td></tr>`, player.Label(),
				format.Count(reachedIn(player, 1, sighted)), format.Count(reachedIn(player, sighted+1, rounds)))
		}
		out = table(`<th scope="col">People reached</th><th scope="col">Ties shown</th><th scope="col">Ties hidden</th>`,
			rows.HTML())
	}
	if last := p.World.Spec.Stages; opponent.Name() == "rsb" && p.opponentStages == last && last >= 2*rounds {
		mean := func(first int) string {
			return format.Fixed(float64(reachedIn(opponent, first, first+rounds-1))/float64(rounds), 0)
		}
		out += note("RSB never saw the ties. It reached %s a round here, and goes on to reach %s in the last %s of its %s.",
			mean(1), mean(last-rounds+1), format.Count(rounds), format.Count(last))
	}
	return markup.F(`<div id="halves" class="stack">%s</div>`, out)
}

const challengeField = "challenge-link"

func (p ending) challengeButton() html {
	label := "Copy a challenge link"
	if p.isCopied {
		label = "Copied: send it to a friend"
	}
	return markup.If(p.challenge != "", markup.F(
		`<button type="button" class="button primary" data-do="copy" data-value="%s" aria-live="polite">%s</button>`,
		challengeField, label))
}

func (p ending) challengeLink() html {
	var body html
	switch {
	case p.challenge != "":
		body = markup.F(`<textarea id="%s" rows="1" wrap="off" readonly aria-label="Challenge link">%s</textarea>%s`,
			challengeField, p.challenge,
			markup.If(p.holdsNetwork, note("Anyone who has the link has your network.")))
	case p.isTooLarge:
		body = note("This network is too large for a challenge link. Give its address in Share, or save the run there.")
	default:
		return ""
	}
	return markup.F(`<div id="challenge">%s</div>`, body)
}
