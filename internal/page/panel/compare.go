package panel

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/experiment/report"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

func (v view) compareForm() html {
	sweep := v.Settings.View.Sweep
	vary := v.menu("sweep", sweep, sweepOptions()...)
	isRecorded := func(player session.Player) bool { return !player.CanPlayAgain() && player.Name() != session.You }
	values := v.fault("values")
	if sweep != "" {
		suggested := strings.Join(experiment.DefaultValues(v.Settings, v.Run.World.Data, sweep), ", ")
		values = v.labelled("values", "Values",
			markup.F(`<input id="set-values" type="text" name="values" data-change="set" value="%s" placeholder="%s">`,
				v.Settings.View.Values, suggested), "")
	}
	return markup.F(`<div id="compare-form" class="panel"><p>One run is an anecdote. This repeats it with fresh `+
		`luck, the same for every agent.</p>
<div class="pair">%s%s</div>%s%s</div>`,
		v.labelled("repeats", "Repeats", v.textBox("repeats", "set-repeats"), ""),
		v.labelled("sweep", "Vary", vary, ""), values,
		v.labelled("agents", "", v.agentBoxes(), "")+markup.If(slices.ContainsFunc(v.Run.Players, isRecorded),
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

func (v view) compareResults() html {
	outcome := v.Outcome
	if outcome == nil {
		return markup.If(v.Site.Embedded, v.fault("values")) // the playground's form shows it
	}
	title := markup.F("%s of %s", format.Count(outcome.Repeats), format.Plural(outcome.Plan.Settings.Repeats, "repeat"))
	var tools, body html
	if slices.ContainsFunc(v.Tasks, func(t session.Progress) bool { return t.Name == "compare" }) {
		tools = markup.F(`<progress value="%.2f" aria-label="Repeats finished"></progress>%s`,
			float64(outcome.Repeats)/float64(outcome.Plan.Settings.Repeats), button("small", "cancel", "compare", "Stop"))
	} else if outcome.Repeats < outcome.Plan.Settings.Repeats {
		tools = button("small", "compare", "", "Run again")
	}
	if outcome.Repeats > 0 {
		body = v.verdicts(outcome)
		if !v.Site.Embedded {
			body += note("± is a 95%% interval. Each agent is compared with random in the same repeat.") +
				v.regretNotes(outcome) +
				markup.F(`<div class="row"><span class="note">Export</span>%s%s%s</div>`,
					button("small", "export", "comparison.csv", "CSV"),
					button("small", "export", "comparison.json", "JSON"), button("small", "export", "comparison.svg", "SVG"))
		}
	}
	return section("verdicts", "", title, tools, body)
}

func (v view) verdicts(outcome *experiment.Outcome) html {
	var rows markup.Builder
	for i, point := range outcome.Points {
		if outcome.Plan.Sweep != "" {
			rows.F(`<tr><th scope="rowgroup" colspan="3" class="group-head">%s = %s</th></tr>`,
				report.Symbol(outcome.Plan), outcome.Plan.Points[i].Label)
		}
		for _, agent := range point.Agents {
			if i == 0 || outcome.Plan.Varies(agent.Name) {
				rows.Add(v.verdictRow(agent))
			}
		}
	}
	return table(`<th scope="col">Agent</th><th scope="col">People a stage</th><th scope="col">Against random</th>`,
		rows.HTML())
}

func (v view) verdictRow(agent experiment.AgentSummary) html {
	var against html
	if agent.VsRandom != nil {
		tone := map[experiment.Verdict]string{experiment.Better: "gained", experiment.Worse: "lost"}[agent.Verdict]
		against = markup.F(`%s<span class="note verdict %s">%s</span>`, agent.VsRandom.Signed(), tone, agent.Verdict)
	}
	return markup.F(`<tr title="%s sees %s"><th scope="row">%s%[1]s</th><td>%[4]s</td><td>%s</td></tr>`, agent.Label,
		agent.Sees, v.lineSwatch(agent.Name), agent.Reward(), against)
}

func (v view) regretNotes(outcome *experiment.Outcome) html {
	notes := report.RegretNotes(outcome.Points[0])
	if outcome.Plan.Sweep != "" || notes == nil {
		return ""
	}
	return markup.F(`<details><summary>Regret and the paper’s bound</summary>%s</details>`,
		note("%s", strings.Join(notes, " ")))
}

func (v view) compareCharts(classes string) html {
	if v.Outcome == nil {
		return ""
	}
	var out markup.Builder
	for i, line := range report.Charts(*v.Outcome, v.Theme) {
		if i == 0 || !v.Site.Embedded {
			out.Add(v.linePanel(comparisonChart+strconv.Itoa(i), classes, line))
		}
	}
	return out.HTML()
}

// comparison is the charts, and in an embed, which has no other place for them, the verdicts too.
func (v view) comparison(classes string) html {
	return v.compareCharts(classes) + markup.If(v.Site.Embedded, v.compareResults())
}
