package panel

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/experiment/report"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

type compareForm struct {
	form
	sweep, values string
	suggested     []string
	hasRecorded   bool // a player that cannot be compared
}

func newCompareForm(s *session.State) compareForm {
	isRecorded := func(player session.Player) bool { return !player.CanPlayAgain() && player.Name() != session.You }
	view := s.Settings.View
	p := compareForm{newForm(s), view.Sweep, view.Values, nil, slices.ContainsFunc(s.Run.Players, isRecorded)}
	if p.sweep != "" {
		p.suggested = experiment.DefaultValues(s.Settings, s.Run.World.Data, p.sweep)
	}
	return p
}

func (p compareForm) render() html {
	vary := menu("sweep", p.sweep, sweepOptions()...)
	values := p.fault("values")
	if p.sweep != "" {
		values = p.labelled("values", "Values",
			markup.F(`<input id="set-values" type="text" name="values" data-change="set" value="%s" placeholder="%s">`,
				p.values, strings.Join(p.suggested, ", ")), "")
	}
	var compared []string
	for _, name := range p.wanted.Run.Agents {
		kind, _ := agent.Find(name)
		compared = append(compared, kind.Label)
	}
	return markup.F(`<div id="compare-form" class="panel"><p>One run is an anecdote. This repeats it with fresh `+
		`luck, the same for every agent.</p>
<div class="pair">%s%s</div>%s
<details id="compared" class="compared"><summary>Agents: %s</summary>%s</details>%s</div>`,
		p.labelled("repeats", "Repeats", p.textBox("repeats", "set-repeats"), ""),
		p.labelled("sweep", "Vary", vary, ""), values,
		strings.Join(compared, ", "), p.labelled("agents", "", p.agentBoxes(), ""), markup.If(p.hasRecorded,
			note("The page cannot play an outside agent. To compare one, add --repeats to cascadelab run.")))
}

func sweepOptions() []option {
	all := []option{{"", "Nothing"}}
	for _, name := range settings.Sweepable {
		setting, _ := settings.Find(name)
		all = append(all, option{name, setting.Label})
	}
	return all
}

type verdictsPanel struct {
	paint
	faults
	outcome               *experiment.Outcome
	isRunning, isEmbedded bool
}

func newVerdicts(s *session.State) verdictsPanel {
	isRunning := slices.ContainsFunc(s.Tasks, func(t session.Progress) bool { return t.Name == "compare" })
	return verdictsPanel{newPaint(s), newFaults(s), s.Outcome, isRunning, s.Site.Embedded}
}

func (p verdictsPanel) render() html {
	outcome := p.outcome
	if outcome == nil {
		return markup.If(p.isEmbedded, p.fault("values")) // the playground's form shows it
	}
	title := markup.F("%s of %s", format.Count(outcome.Repeats), format.Plural(outcome.Plan.Settings.Repeats, "repeat"))
	var tools, body html
	if p.isRunning {
		tools = markup.F(`<progress value="%.2f" aria-label="Repeats finished"></progress>%s`,
			float64(outcome.Repeats)/float64(outcome.Plan.Settings.Repeats), button("small", "cancel", "compare", "Stop"))
	} else if outcome.Repeats < outcome.Plan.Settings.Repeats {
		tools = button("small", "compare", "", "Run again")
	}
	if outcome.Repeats > 0 {
		body = p.verdicts(outcome)
		if !p.isEmbedded {
			body += note("± is a 95%% interval. Each agent is compared with random in the same repeat.") +
				regretNotes(outcome) +
				markup.F(`<div class="row"><span class="note">Export</span>%s%s%s</div>`,
					button("small", "export", "comparison.csv", "CSV"),
					button("small", "export", "comparison.json", "JSON"), button("small", "export", "comparison.svg", "SVG"))
		}
	}
	return section("verdicts", "", title, tools, body)
}

func (p verdictsPanel) verdicts(outcome *experiment.Outcome) html {
	var rows markup.Builder
	for i, point := range outcome.Points {
		if outcome.Plan.Sweep != "" {
			rows.F(`<tr><th scope="rowgroup" colspan="3" class="group-head">%s = %s</th></tr>`,
				report.Symbol(outcome.Plan), outcome.Plan.Points[i].Label)
		}
		for _, agent := range point.Agents {
			if i == 0 || outcome.Plan.Varies(agent.Name) {
				rows.Add(p.verdictRow(agent))
			}
		}
	}
	return table(`<th scope="col">Agent</th><th scope="col">People a stage</th><th scope="col">Against random</th>`,
		rows.HTML())
}

func (p verdictsPanel) verdictRow(agent experiment.AgentSummary) html {
	var against html
	if agent.VsRandom != nil {
		tone := map[experiment.Verdict]string{experiment.Better: "gained", experiment.Worse: "lost"}[agent.Verdict]
		against = markup.F(`%s<span class="note verdict %s">%s</span>`, agent.VsRandom.Signed(), tone, agent.Verdict)
	}
	return markup.F(`<tr title="%s sees %s"><th scope="row">%s%[1]s</th><td>%[4]s</td><td>%s</td></tr>`, agent.Label,
		agent.Sees, p.lineSwatch(agent.Name), agent.Reward(), against)
}

func regretNotes(outcome *experiment.Outcome) html {
	notes := report.RegretNotes(outcome.Points[0])
	if outcome.Plan.Sweep != "" || notes == nil {
		return ""
	}
	return markup.F(`<details><summary>Regret and the paper’s bound</summary>%s</details>`,
		note("%s", strings.Join(notes, " ")))
}

// comparison is the charts, and in an embed, which has no other place for them, the verdicts too.
type comparison struct {
	verdictsPanel
	plots   plots
	classes string
}

func newComparison(s *session.State, classes string) comparison {
	p := comparison{newVerdicts(s), plotsOf(s), classes}
	p.plots.sizes = maps.Clone(s.Sizes) // the state's own changes in place
	return p
}

func (p comparison) render() html {
	var out markup.Builder
	if p.outcome != nil {
		for i, line := range report.Charts(*p.outcome, p.theme) {
			if i == 0 || !p.isEmbedded {
				out.Add(p.plots.named(comparisonChart+strconv.Itoa(i)).section(p.classes, line, ""))
			}
		}
	}
	if p.isEmbedded {
		out.Add(p.verdictsPanel.render())
	}
	return out.HTML()
}
