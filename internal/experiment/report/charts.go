// Package report presents the outcome of an experiment: as charts, sentences and CSV.
package report

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/chart"
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/experiment"
)

// Charts returns the charts that the agents in the run allow, most telling first: by stage for a
// comparison, by value for a sweep. It is nil until a repeat has finished.
func Charts(o experiment.Outcome, theme *palette.Theme) []chart.Line {
	if o.Repeats == 0 {
		return nil
	}
	theme = theme.Among(o.Plan.Agents())
	var charts []chart.Line
	if o.Plan.Sweep != "" {
		charts = sweepCharts(o, theme)
	} else {
		charts = stageCharts(o, theme)
	}
	charts = slices.DeleteFunc(charts, func(l chart.Line) bool { return len(l.Series) == 0 })
	for i := range charts {
		charts[i].Note = Note(o, charts[i])
	}
	return charts
}

// Note is the line under a chart's heading.
func Note(o experiment.Outcome, line chart.Line) string {
	if !slices.ContainsFunc(line.Series, func(s chart.Series) bool { return s.Low != nil }) {
		return Caption(o) + "."
	}
	return Caption(o) + "; means with 95% intervals."
}

// SVG returns all the charts as one file.
func SVG(o experiment.Outcome, theme *palette.Theme) markup.HTML {
	return chart.Sheet(Caption(o), Charts(o, theme)...)
}

// Race returns one point's rewards, from which the standard charts are drawn.
func Race(s experiment.Summary, theme *palette.Theme) chart.Race {
	stages := len(s.Agents[0].Rewards)
	race := chart.Race{Stages: stages, Through: stages, Shocks: s.Shocks, Theme: theme}
	for _, a := range s.Agents {
		runner := chart.Runner{Agent: a.Name, Label: a.Label, Rewards: a.Rewards}
		if len(s.Numbers) > 1 {
			runner.TotalCI = a.Totals.CI95
			if a.RegretRatios != nil {
				runner.RegretCI = a.RegretRatios.CI95
			}
		}
		race.Runners = append(race.Runners, runner)
	}
	return race
}

func stageCharts(o experiment.Outcome, theme *palette.Theme) []chart.Line {
	point := o.Points[0]
	race := Race(point, theme)
	charts := []chart.Line{race.Chart(chart.Reward), race.Chart(chart.PerStage)}
	if point.Agent(experiment.Oracle) != nil {
		charts = append(charts, race.Chart(chart.Regret))
	}
	if o.Repeats > 1 {
		charts = append(charts, leadChart(point, theme))
	}
	return charts
}

// leadChart draws each agent's total against random's. It leaves out the oracle, which would
// flatten the rest.
func leadChart(s experiment.Summary, theme *palette.Theme) chart.Line {
	line := stageAxes(s, "Lead over random", "Total so far, above random's", theme)
	for _, a := range s.Agents {
		if a.Leads != nil && a.Name != experiment.Oracle {
			line.Series = append(line.Series, series(*a.Leads, a.Label, theme.Agent(a.Name), len(s.Numbers)))
		}
	}
	line.CropToSettled()
	return line
}

// RegretByValue draws RSB's regret ratio stage by stage, a line for each value of a sweep in
// which RSB and the oracle ran.
func RegretByValue(o experiment.Outcome, theme *palette.Theme) chart.Line {
	line := stageAxes(o.Points[0], "RSB's regret ratio", "RSB's shortfall from the oracle", theme)
	for i, point := range o.Points {
		label := Symbol(o.Plan) + " = " + o.Plan.Points[i].Label
		color := theme.Shade(experiment.RSB, i).Mix(theme.Ink, 0.2) // enough contrast for the label
		ratios := point.Agent(experiment.RSB).RegretRatios
		line.Series = append(line.Series, series(*ratios, label, color, o.Repeats))
	}
	line.FloatY = true
	line.CropToSettled()
	return line
}

func stageAxes(s experiment.Summary, title, yLabel string, theme *palette.Theme) chart.Line {
	return chart.Line{
		Title: title, XLabel: "Stage", YLabel: yLabel, XMax: float64(len(s.Agents[0].Rewards)),
		Percent: true, Marks: chart.ShockMarks(s.Shocks), Theme: theme,
	}
}

func series(c experiment.Curve, label string, color palette.Color, repeats int) chart.Series {
	s := chart.Series{Label: label, Color: color, Y: c.Mean}
	if repeats > 1 {
		s.SetInterval(c.CI95)
	}
	return s
}

func sweepCharts(o experiment.Outcome, theme *palette.Theme) []chart.Line {
	regret := byValue(o, "Regret ratio", "Shortfall from the oracle", theme, regretRatio)
	regret.Percent = true
	return []chart.Line{
		byValue(o, "Mean reward", "People reached in a stage", theme, meanReward),
		byValue(o, "Difference from random", "People a stage, above random", theme, leadOverRandom),
		regret,
	}
}

// metric picks one of an agent's results, or nil if the agent has none to draw.
type metric func(experiment.AgentSummary) *experiment.Estimate

func meanReward(a experiment.AgentSummary) *experiment.Estimate  { return new(a.Reward()) }
func regretRatio(a experiment.AgentSummary) *experiment.Estimate { return a.RegretRatio }

func leadOverRandom(a experiment.AgentSummary) *experiment.Estimate {
	if a.Name == experiment.Oracle {
		return nil
	}
	return a.VsRandom
}

func byValue(o experiment.Outcome, title, yLabel string, theme *palette.Theme, measure metric) chart.Line {
	points := o.Plan.Points
	parameter, isParameter := agent.FindParameter(o.Plan.Sweep)
	mayBeZero := isParameter && parameter.Min == 0
	line := chart.Line{
		Title: title + " by " + Symbol(o.Plan), XLabel: Symbol(o.Plan), YLabel: yLabel, Theme: theme,
		LogX: !mayBeZero && points[len(points)-1].Value >= 8*points[0].Value,
	}
	var xs []float64
	for _, point := range points {
		xs = append(xs, point.Value)
		line.XTicks = append(line.XTicks, chart.Mark{X: point.Value, Label: point.Label})
	}
	for i, a := range o.Points[0].Agents {
		if measure(a) == nil {
			continue
		}
		var curve experiment.Curve
		for _, point := range o.Points {
			estimate := measure(point.Agents[i])
			curve.Mean, curve.CI95 = append(curve.Mean, estimate.Mean), append(curve.CI95, estimate.CI95)
		}
		s := series(curve, a.Label, theme.Agent(a.Name), o.Repeats)
		s.X, s.Dashed = xs, a.Name == experiment.Oracle
		s.Points = o.Plan.Varies(a.Name) || len(xs) == 1 // the others were measured once
		line.Series = append(line.Series, s)
	}
	return line
}
