package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/belief"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// weightsPanel is a close-up of one update: a seed position's lottery, before and after this stage.
type weightsPanel struct {
	beliefs
	hasEnded bool // the stage's cascade
}

func newWeights(s *session.State) weightsPanel {
	return weightsPanel{newBeliefs(s), s.Unreached == 0 && (s.IsPlaying() || s.Hop() == s.Hops())}
}

func (p weightsPanel) render() html {
	history := p.history
	if history == nil {
		return noBeliefsNote()
	}
	update := history.Update(p.stage, p.position)
	drawn, nodes := int32(update.Node), p.weighed(history.Before(p.stage, p.position), int32(update.Node))
	chancesBefore := func(stage int) (chances []float64) {
		position := history.Before(stage, p.position)
		for _, node := range nodes {
			chances = append(chances, position.Chance(node))
		}
		return chances
	}
	words := markup.F("RSB draws <strong>%s</strong>, at a chance of %s.", p.name(drawn), smallPercent(update.Q))
	learnt := p.stage - 1
	if p.hasEnded {
		learnt = p.stage
		words += markup.F(" The gain is <strong>%s</strong>, so that weight is multiplied by <strong>%s</strong>.",
			people(int(update.Gain)), weight(update.LogWeightAfter-update.LogWeightBefore))
	}
	logWeights := map[int32]float64{}
	for stage := 1; stage <= learnt; stage++ {
		earlier := history.Update(stage, p.position)
		logWeights[int32(earlier.Node)] = earlier.LogWeightAfter
	}
	var rows markup.Builder
	before, after := chancesBefore(p.stage), chancesBefore(learnt+1)
	for i, node := range nodes {
		was := markup.If(node == drawn && learnt == p.stage,
			markup.F(`<span class="note">%s →</span> `, weight(update.LogWeightBefore)))
		rows.F(`<tr%s data-node="%d"><th scope="row">%s</th><td>%s%s</td><td class="bar-cell">%s</td><td>%s</td></tr>`,
			markup.If(node == drawn, ` class="drawn"`), node, p.name(node), was, weight(logWeights[node]),
			p.chanceBar(before[i], after[i]), smallPercent(after[i]))
	}
	head := html(`<td></td><th scope="col">Weight</th><th scope="col" colspan="2">Chance next time</th>`)
	return markup.F(`<section id="weights" class="panel weights" aria-label="RSB’s weights"><p>%s</p>%s</section>`,
		words, table(head, rows.HTML()))
}

// weighed returns everyone in a small network, and otherwise the favourites and the node drawn.
// They keep their order as weights change.
func (p weightsPanel) weighed(position *belief.Position, drawn int32) (nodes []int32) {
	const listed = 7
	if n := p.World.N(); n <= listed {
		for node := range int32(n) {
			nodes = append(nodes, node)
		}
		return nodes
	}
	nodes = append(position.Leaders(listed-1), drawn)
	slices.Sort(nodes)
	return slices.Compact(nodes)
}

// chanceBar has a tick where the chance stood before.
func (p paint) chanceBar(before, after float64) html {
	return markup.F(`<svg class="bar" aria-hidden="true"><rect width="%.1f%%" height="10" rx="2" fill="%s"/>`+
		`<rect x="%.1f%%" y="-2" width="1.5" height="14" fill="%s"/></svg>`,
		100*after, p.theme.Agent("rsb"), 100*before, p.theme.Ink)
}
