package panel

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/chart"
	"github.com/cascadelab/cascadelab/internal/experiment/report"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

const comparisonChart = "comparison-"

// Chart returns the chart of that name as the page shows it, without a size.
func Chart(state *session.State, name string) (chart.Line, bool) {
	v := newView(state)
	if number, isComparison := strings.CutPrefix(name, comparisonChart); isComparison && v.Outcome != nil {
		charts := report.Charts(*v.Outcome, v.Theme)
		if i, _ := strconv.Atoi(number); i < len(charts) {
			return charts[i], true
		}
	}
	var line chart.Line
	switch kind := chart.Kind(name); {
	case kind == chart.Reward:
		line = v.rewardChart(true)
	case name == "race":
		line = v.rewardChart(false)
		line.YLabel = ""
	case kind == chart.PerStage || kind == chart.Regret:
		line = v.race(v.Run.Stages()).Chart(kind)
	case name == "chances":
		line = v.chanceChart()
	case name == "influence":
		line = v.influenceChart()
	case name == "tie" && v.Arc() != nil:
		line = v.arcChart(*v.Arc())
	default:
		return line, false
	}
	if kind, top := chart.Kind(name), v.Settings.View.YMax; top > 0 && (kind == chart.Reward || kind == chart.PerStage) {
		line.YMax = top
	}
	line.Cursor = float64(v.Scored())
	return line, true
}

// StageAt returns the stage under a point of a chart, if the chart is of this run's stages.
func StageAt(state *session.State, name string, x float64) (int, bool) {
	line, ok := Chart(state, name)
	if !ok || strings.HasPrefix(name, comparisonChart) {
		return 0, false
	}
	return int(math.Round(newView(state).sized(name, line).XAt(x))), true
}

// rewardChart widens its axes in a few steps as the run plays. With the whole run's axes the
// first stages, in which a visitor makes up their mind, would be a smudge in one corner.
func (v view) rewardChart(showsYardsticks bool) chart.Line {
	const shortest, headroom = 20, 1.15
	stages := v.Run.Stages()
	for _, part := range []int{stages * 6 / 10, stages * 3 / 10} {
		if part >= shortest && v.Stage() <= part {
			stages = part
		}
	}
	race := v.race(stages)
	line := race.Chart(chart.Reward)
	// The oracle's line may run off the top, rather than flatten the contest below it.
	race.Runners = slices.DeleteFunc(race.Runners,
		func(r chart.Runner) bool { return v.Run.Player(r.Agent).IsYardstick() })
	if contest := race.Chart(chart.Reward); len(race.Runners) > 1 && showsYardsticks {
		line.YMax = min(line.YMax, headroom*contest.YMax)
	} else if len(race.Runners) > 1 {
		line = contest
	}
	if v.Unreached > 0 { // each line's head rises with the cascade
		for _, series := range line.Series {
			if head := v.Scored() - 1; head > 0 && head < len(series.Y) {
				series.Y[head] -= v.Unreached * (series.Y[head] - series.Y[head-1])
			}
		}
	}
	return line
}

// raceStrip keeps the race under the network on a narrow page, where the tabs are off the first screen.
func (v view) raceStrip() html {
	const most = 3
	var standings markup.Builder
	listed := 0
	for _, player := range v.Run.Players {
		if _, total, isKnown := v.Score(player); isKnown && !player.IsYardstick() && listed < most {
			listed++
			standings.F(`<li>%s<bdi>%s</bdi> <strong>%s</strong></li>`,
				v.lineSwatch(player.Name()), player.Label(), format.Count(total))
		}
	}
	var plot html
	if v.Sizes["plot-race"].W > 0 {
		line, _ := Chart(v.State, "race")
		plot = v.sized("race", line).SVG()
	}
	return markup.F(`<section id="race" class="race" aria-label="The race"><header><h2>Total</h2><ul>%s</ul></header>
<div id="plot-race" class="plot" data-size data-chart="race">%s</div></section>`, standings.HTML(), plot)
}

func (v view) race(stages int) chart.Race {
	race := chart.Race{Stages: stages, Through: v.Scored(), Shocks: v.Run.World.Shocks(), Theme: v.Theme}
	for _, player := range v.Run.Players {
		race.Runners = append(race.Runners, chart.Runner{Agent: player.Name(), Label: player.Label(),
			Rewards: player.Rewards()[:min(stages, player.Stages())]})
	}
	return race
}

func (v view) sized(name string, line chart.Line) chart.Line {
	size := v.Sizes["plot-"+name]
	line.Width, line.Height = size.W, size.H
	if v.HoverChart == name {
		line.Hover = v.HoverX
	}
	return line
}

func (v view) chartPanel(name, classes string) html {
	line, ok := Chart(v.State, name)
	if !ok {
		return ""
	}
	return v.linePanel(name, classes, line)
}

// linePanel shows a chart or, at the reader's wish, the table behind it.
func (v view) linePanel(name, classes string, line chart.Line) html {
	tool := func(action, value, label string) html {
		return markup.F(`<button type="button" class="button small quiet" data-do="%s" data-value="%s" aria-label="%s, `+
			`%s">%[3]s</button>`, action, value, label, line.Title)
	}
	showsTable := slices.Contains(v.Settings.View.Tables, name)
	var tools, plot html
	line = v.sized(name, line)
	if showsTable {
		tools, plot = tool("table", name, "Chart"), scroller(line.Title, line.Table())
	} else if tools = tool("table", name, "Table"); line.Width > 0 {
		plot = line.SVG()
	}
	if !v.Site.Embedded {
		tools += tool("export", name+".svg", "SVG") + tool("export", name+".csv", "CSV")
	}
	return section("chart-"+name, classes, markup.Escape(line.Title), markup.F(`<div class="tools">%s</div>`, tools),
		markup.F(`<div id="plot-%s" class="plot" data-size%s>%s</div>`, name,
			markup.If(!showsTable, markup.F(` data-chart="%s"`, name)), plot))
}
