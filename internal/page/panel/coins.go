package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// coinsPanel lists the first coins of the watched cascade, as far as it has come.
type coinsPanel struct {
	names
	paint
	replay *session.Replay
	hop    int
}

func newCoins(s *session.State) coinsPanel {
	p := coinsPanel{names: newNames(s), paint: newPaint(s), replay: s.Replay()}
	if p.replay != nil {
		p.hop = hopShown(s, p.replay.Shown.Tree)
	}
	return p
}

func (p coinsPanel) render() html {
	const listed = 8
	replay := p.replay
	switch {
	case replay == nil || p.Disguise != nil:
		return section("coins", "", "Coins", "", note("None to show."))
	case replay.Luck == nil:
		return section("coins", "", "Coins", "", note("A log does not say how its coins fell."))
	}
	hop, tree := p.hop, replay.Shown.Tree
	links, total := tossed(replay, hop, listed)
	var rows markup.Builder
	for _, link := range links {
		outcome := html(`<strong class="lost">fails</strong>`)
		if link.Live {
			outcome = `<strong class="gained">works</strong>`
		}
		rows.F(`<tr><th scope="row">%s → %s</th><td>%s</td><td class="bar-cell">%s</td><td>%s%s</td></tr>`,
			p.name(link.From), p.name(link.To), format.Percent(link.High-link.Low), p.gauge(link),
			markup.If(link.Forced, "forced: "), outcome)
	}
	head := html(`<th scope="col">Tie</th><th scope="col">Chance</th><th scope="col">Coin</th><td></td>`)
	return section("coins", "", markup.F("%s reached", people(len(tree.Nodes)-laterThan(tree, hop))), "",
		table(head, rows.HTML())+andMore(total, listed))
}

// hopShown returns how far a cascade has come on screen.
func hopShown(s *session.State, tree *cascade.Tree) int {
	hop := s.Hop()
	if s.IsPlaying() {
		toCome := int(s.Unreached*float64(len(tree.Nodes)) + 0.5)
		for hop > 0 && laterThan(tree, hop-1) <= toCome && toCome > 0 {
			hop--
		}
	}
	return hop
}

func laterThan(tree *cascade.Tree, hop int) (count int) {
	for _, reachedAt := range tree.Hop {
		if int(reachedAt) > hop {
			count++
		}
	}
	return count
}

// tossed returns the first of the tries made up to a hop on people who had not yet heard, and how many there were.
func tossed(replay *session.Replay, hop, most int) (links []explain.Link, total int) {
	outline, tree := replay.Shown, replay.Shown.Tree
	hasEnded := hop >= tree.Hops() // the tries of the last to hear all fail, and take no further hop
	for i, source := range tree.Nodes {
		if int(tree.Hop[i]) >= hop && !hasEnded {
			continue
		}
		for _, target := range replay.Luck.Net.Out(source) {
			j := outline.Index(target)
			if j >= 0 && tree.Parent[j] != source && (tree.Credit[j] < tree.Credit[i] || tree.Hop[j] <= tree.Hop[i]) {
				continue
			}
			total++
			if total <= most {
				links = append(links, replay.Luck.Link(source, target))
			}
		}
	}
	return links, total
}
