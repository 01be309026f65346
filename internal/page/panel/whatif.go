package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

func (p whyPanel) nodeEdits(replay *session.Replay, node int32) html {
	if replay.Luck == nil {
		return ""
	}
	block := "Block it"
	if slices.Contains(p.whatIf.Blocked, node) {
		block = "Unblock it"
	}
	var swaps markup.Builder
	seeds := replay.Shown.Tree.Seeds
	for position, seed := range seeds[:min(len(seeds), session.MaxSeedsListed)] {
		if seed != node {
			swaps.F(`<button type="button" class="button icon" data-do="swap" data-value="%d" aria-label="Swap it in for `+
				`seed %d" title="In place of %s">%s</button>`,
				position, position+1, p.Label(seed), p.badge(position))
		}
	}
	return section("node-edits", "", "What if…", button("small", "block", node, block),
		markup.If(swaps.HTML() != "", markup.F(`<div class="row"><span>Swap it in for</span>%s</div>`, swaps.HTML())))
}

// whatIfPanel lists the edits in force and what they change.
func (p whyPanel) whatIfPanel(replay *session.Replay) html {
	if !replay.IsEdited() {
		return ""
	}
	var edits markup.Builder
	for position, seed := range p.whatIf.Seeds {
		if recorded := replay.Recorded.Tree.Seeds[position]; seed != recorded {
			edits.F(`<li>Seed %d is %s, not %s.</li>`, position+1, p.nodeLink(seed), p.nodeLink(recorded))
		}
	}
	for _, node := range p.whatIf.Blocked {
		edits.F(`<li>%s is blocked.</li>`, p.nodeLink(node))
	}
	for _, arc := range p.whatIf.Live {
		edits.F(`<li>%s → %s is forced live.</li>`, p.nodeLink(arc.From), p.nodeLink(arc.To))
	}
	for _, arc := range p.whatIf.Dead {
		edits.F(`<li>%s → %s is forced dead.</li>`, p.nodeLink(arc.From), p.nodeLink(arc.To))
	}
	return section("what-if", "", "On the same coins, with your edits",
		button("small", "undo-edits", "", "Undo all"), markup.F(
			`<p class="callout" role="status"><strong>%s</strong> instead of %s: <span class="gained">%s gained</span>, `+
				`<span class="lost">%s lost</span>.</p>
<ul class="bullets">%s</ul>%s`,
			people(len(replay.Shown.Tree.Nodes)), format.Count(len(replay.Recorded.Tree.Nodes)),
			format.Count(len(replay.Recorded.Missing(replay.Shown))), format.Count(len(replay.Shown.Missing(replay.Recorded))),
			edits.HTML(), note("The recorded run and its scores stay as they were.")))
}

// luckPanel separates a bad choice from bad luck.
func (p whyPanel) luckPanel(replay *session.Replay) html {
	const rare = 0.2
	if p.heat == nil {
		return ""
	}
	own, spread := p.heat.Own, len(replay.Shown.Tree.Nodes)
	verdict := markup.F("<strong>Ordinary luck.</strong> At least eight in ten other coins reach %s to %s.",
		format.Count(own.Quantile(0.1)), format.Count(own.Quantile(0.9)))
	if asBad, asGood := own.ShareAtMost(spread), 1-own.ShareAtMost(spread-1); asBad == 1 && asGood == 1 {
		verdict = "<strong>No luck involved.</strong> Every set of coins tried gave the same."
	} else if asBad < rare {
		verdict = markup.F("<strong>Bad luck.</strong> Only %s of other coins do this badly.", format.Percent(asBad))
	} else if asGood < rare {
		verdict = markup.F("<strong>Good luck.</strong> Only %s of other coins do this well.", format.Percent(asGood))
	}
	most := max(float64(spread), own.Mean(), 1)
	if p.heat.Oracle != nil {
		most = max(most, p.heat.Oracle.Mean())
	}
	row := func(label, agent string, value float64) html {
		return markup.F(`<tr><th scope="row">%s</th><td class="bar-cell">%s</td><td>%s</td></tr>`, label,
			bar(p.theme.Agent(agent), value/most, 0), format.Number(value))
	}
	rows := row("These seeds, these coins", p.watched, float64(spread)) +
		row("These seeds, on average", p.watched, own.Mean())
	if oracle := p.heat.Oracle; oracle != nil {
		rows += row("The oracle’s, on average", "oracle", oracle.Mean())
		verdict += markup.F(" The choice itself is worth %s of the oracle’s.", format.Percent(own.Mean()/oracle.Mean()))
	}
	return section("luck", "", "Choice or luck?", note("%s of coins", format.Plural(len(own.Spreads), "set")),
		markup.F(`<table><tbody>%s</tbody></table><p class="callout">%s</p>`, rows, verdict))
}
