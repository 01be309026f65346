package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// How much of a long list is shown.
const (
	mostLinks = 30
	mostNames = 12
)

// whyPanel explains the selected person or tie, and any what-if.
type whyPanel struct {
	names
	paint
	faults
	replay              *session.Replay
	net                 *world.Network // stands at the replay's stage
	node                int32
	arc                 *graph.Arc
	whatIf              explain.WhatIf
	heat                *session.Heat
	log                 logPanel
	tieChart            chartPanel
	hasCoins, wantsHeat bool
}

func newWhy(s *session.State) whyPanel {
	return whyPanel{
		names: newNames(s), paint: newPaint(s), faults: newFaults(s), replay: s.Replay(), net: s.Run.Net,
		node: s.Node(), arc: s.Arc(), whatIf: s.WhatIf(), heat: s.Heat, log: newLog(s), tieChart: newChart(s, "tie", ""),
		hasCoins: s.Run.HasCoins(), wantsHeat: s.Settings.View.Heat,
	}
}

func (p whyPanel) render() html {
	replay := p.replay
	heat := toggle("button", "heat", "", p.wantsHeat, "Heat map")
	out := markup.F(`<div id="finder" class="panel"><div class="row">%s%s</div>%s</div>`,
		p.findField("Find someone by name", ""), markup.If(p.hasCoins, heat), p.fault("find"))
	if replay == nil {
		return out + note("There is no cascade to explain in this stage yet.")
	}
	out += p.whatIfPanel(replay) + p.luckPanel(replay)
	switch {
	case p.arc != nil:
		return out + p.arcPanel(replay, *p.arc)
	case p.node != session.NoNode:
		return out + p.nodePanel(replay, p.node)
	case p.log.Log != nil:
		return out + p.log.render()
	}
	return out + section("debug-help", "", "Why did it go that way?", "", `<ul class="bullets stack">
<li><strong>Select a person</strong> to see the path that reached them, or why none did.</li>
<li><strong>Select a tie</strong> to see its probability over time, or to force it live or dead.</li>
<li>The <strong>heat map</strong> replays these seeds on other coins, to tell a bad choice from bad luck.</li>
<li>Click a chart to go to that stage. <kbd>←</kbd> <kbd>→</kbd> step by stage, and with <kbd>Shift</kbd> by `+
		`hop.</li></ul>`)
}

func (p faults) findField(label string, attributes html) html {
	return markup.F(`<input id="find" class="find" type="search" data-enter="find" enterkeyhint="search" `+
		`autocomplete="off" placeholder="%s" aria-label="%[1]s" value="%s" aria-invalid="%t"%s>`,
		label, p.entered("find", ""), p.problem("find") != "", attributes)
}

func (p whyPanel) nodePanel(replay *session.Replay, node int32) html {
	var answer explain.Answer
	if replay.Luck != nil {
		answer = replay.Luck.Why(replay.Shown, node)
	}
	title, body := markup.F("Why %s was not reached", p.name(node)), html("")
	if replay.Shown.Reached(node) {
		title, body = markup.F("Why %s was reached", p.name(node)), p.whyReached(replay, node, answer)
	} else {
		body = p.whyNot(replay, node, answer)
	}
	body += p.log.loggedRow(replay, node)
	return section("why", "", title, iconButton("select", -1, "close", "Clear the selection"),
		note("%s.", p.tiesInWords(p.net, node))+body) + p.nodeEdits(replay, node)
}

func (p whyPanel) whyReached(replay *session.Replay, node int32, answer explain.Answer) html {
	outline, tree := replay.Shown, replay.Shown.Tree
	i := outline.Index(node)
	credit := int(tree.Credit[i])
	var out html
	switch position := slices.Index(tree.Seeds, node); {
	case tree.Parent[i] < 0 && credit >= len(replay.Seeds()):
		out = paragraph("The log has it active at hop %d, and names no parent that could have activated it.", tree.Hop[i])
	case tree.Parent[i] < 0:
		out = paragraph("It is seed %s, so it starts active.", p.badge(credit))
	case position >= 0:
		out = paragraph("It is seed %s, but seed %s got there first, in %s, so it gains nothing.", p.badge(position),
			p.badge(credit), format.Plural(int(tree.Hop[i]), "hop"))
	default:
		out = paragraph("It was reached from seed %s in %s.", p.badge(credit), format.Plural(int(tree.Hop[i]), "hop"))
	}
	if path := outline.Path(node); replay.Luck == nil && len(path) > 1 {
		out += paragraph("By way of %s.", p.nodeLinks(path[:len(path)-1], mostLinks)) +
			note("A log records no probabilities or coins.")
	} else if len(answer.Path) > 0 {
		out += p.linkList(answer.Path) + p.ruleNote()
	}
	var children []int32
	for _, index := range outline.Onward(node) {
		if tree.Parent[index] == node {
			children = append(children, tree.Nodes[index])
		}
	}
	if len(children) == 0 {
		return out + paragraph("It reached nobody new.")
	}
	return out + paragraph("It went on to reach <strong>%s</strong>, starting with %s.",
		people(int(outline.Sizes[i])-1), p.nodeLinks(children, mostNames))
}

func (p whyPanel) whyNot(replay *session.Replay, node int32, answer explain.Answer) html {
	if replay.Luck == nil {
		active := slices.DeleteFunc(slices.Clone(p.net.In(node)), func(u int32) bool { return !replay.Shown.Reached(u) })
		if len(active) == 0 {
			return paragraph("The log does not list it, and nobody active points to it.")
		}
		return paragraph("The log does not list it, though it hears from %s, active in this stage.",
			p.nodeLinks(active, mostNames)) +
			note("A log records no coins, so it cannot say how close that was.")
	}
	switch {
	case slices.Contains(p.whatIf.Blocked, node):
		return paragraph("You blocked it.")
	case len(answer.Attempts)+len(answer.Silent) == 0:
		return paragraph("Nobody points to it in this stage, so only being picked as a seed could activate it.")
	case len(answer.Attempts) == 0:
		return paragraph("Nobody active points to it.") + p.silentNeighbours(answer.Silent)
	}
	out := paragraph("%s tried and failed.", format.Plural(len(answer.Attempts), "active neighbour"))
	if nearest := answer.Attempts[0]; !nearest.Forced {
		out = paragraph("%s tried and failed. The nearest miss was %s, by %s.",
			format.Plural(len(answer.Attempts), "active neighbour"), p.nodeLink(nearest.From),
			format.Probability(nearest.Miss()))
	}
	return out + p.linkList(answer.Attempts) + p.ruleNote() + p.silentNeighbours(answer.Silent)
}

// silentNeighbours points upstream: to whoever would have got through, had they been reached.
func (p whyPanel) silentNeighbours(silent []explain.Link) html {
	var live, dead []int32
	for _, link := range silent {
		if link.Live {
			live = append(live, link.From)
		} else {
			dead = append(dead, link.From)
		}
	}
	var out html
	wording := p.wording()
	if len(live) > 0 {
		out = paragraph(wording.LiveSources, p.nodeLinks(live, mostNames))
	} else if wording.NoLiveSource != "" {
		out = paragraph("%s", wording.NoLiveSource)
	}
	return out + markup.If(len(dead) > 0, note(wording.DeadSources, p.nodeLinks(dead, mostNames)))
}

func (p whyPanel) wording() cascade.Wording { return cascade.RuleOf(p.World).Wording }

func (p whyPanel) ruleNote() html { return note("%s", p.wording().Summary) }

func (p whyPanel) arcPanel(replay *session.Replay, arc graph.Arc) html {
	title := markup.F("The tie from %s to %s", p.nodeLink(arc.From), p.nodeLink(arc.To))
	body := paragraph("It does not exist in this stage.")
	switch exists := p.net.Has(arc.From, arc.To); {
	case replay.Luck == nil:
		return section("why", "", title, iconButton("select", -1, "close", "Clear the selection"),
			note("A log records no probabilities or coins."))
	case exists:
		body = p.linkList([]explain.Link{replay.Luck.Link(arc.From, arc.To)}) + p.ruleNote() +
			markup.If(!replay.Shown.Reached(arc.From),
				paragraph("%s was not reached, so the tie was never tried.", p.nodeLink(arc.From)))
	}
	return section("why", "", title, iconButton("select", -1, "close", "Clear the selection"), body) +
		p.tieChart.render()
}
