package panel

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/chart"
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/experiment/report"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

const comparisonChart = "comparison-"

// Chart returns the chart of that name as the page shows it, without a size.
func Chart(s *session.State, name string) (chart.Line, bool) {
	if number, isComparison := strings.CutPrefix(name, comparisonChart); isComparison && s.Outcome != nil {
		charts := report.Charts(*s.Outcome, s.Theme)
		if i, _ := strconv.Atoi(number); i < len(charts) {
			return charts[i], true
		}
	}
	return newChart(s, name, "").line()
}

// StageAt returns the stage under a point of a chart, if the chart is of this run's stages.
func StageAt(state *session.State, name string, x float64) (int, bool) {
	line, ok := Chart(state, name)
	if !ok || strings.HasPrefix(name, comparisonChart) {
		return 0, false
	}
	return int(math.Round(plotsOf(state).named(name).sized(line).XAt(x))), true
}

// chartPanel is a chart of the run's stages.
type chartPanel struct {
	plot
	data interface{ line() chart.Line } // nil if there is no such chart
	shortfall
	cursor  int
	top     float64 // of the vertical axis, if the settings hold it still
	classes string
}

func newChart(s *session.State, name, classes string) chartPanel {
	p := chartPanel{plot: plotsOf(s).named(name), cursor: s.Scored(), classes: classes}
	switch kind := chart.Kind(name); {
	case kind == chart.Reward:
		p.data, p.top = newRewardChart(s, true), s.Settings.View.YMax
	case name == "race":
		p.data = newRewardChart(s, false)
	case kind == chart.PerStage:
		p.data, p.top = raceChart{raceOf(s, s.Run.Stages()), kind}, s.Settings.View.YMax
	case kind == chart.Regret:
		p.data = raceChart{raceOf(s, s.Run.Stages()), kind}
	case name == "chances":
		p.data = chanceChart{newBeliefs(s)}
	case name == "influence":
		p.data = influenceChart{newBeliefs(s), s.Truth}
	case name == "tie" && s.Arc() != nil:
		p.data = tieChart{s.Run.World, s.Theme, *s.Arc(), s.Stage()}
	}
	switch p.data.(type) {
	case rewardChart, raceChart:
		p.shortfall = shortfallOf(s)
	}
	return p
}

func (p chartPanel) line() (chart.Line, bool) {
	if p.data == nil {
		return chart.Line{}, false
	}
	line := p.data.line()
	line.YMax, line.Cursor = cmp.Or(p.top, line.YMax), float64(p.cursor)
	return line, true
}

func (p chartPanel) render() html {
	line, exists := p.line()
	if !exists {
		return ""
	}
	return p.section(p.classes+string(p.class()), line, p.tag())
}

type raceChart struct {
	race chart.Race
	kind chart.Kind
}

func (p raceChart) line() chart.Line { return p.race.Chart(p.kind) }

// rewardChart widens its axes in a few steps as the run plays. With the whole run's axes the
// first stages, in which a visitor makes up their mind, would be a smudge in one corner.
type rewardChart struct {
	race            chart.Race
	yardsticks      []string
	showsYardsticks bool
	unreached       float64
}

func newRewardChart(s *session.State, showsYardsticks bool) rewardChart {
	const shortest = 20
	stages := s.Run.Stages()
	for _, part := range []int{stages * 6 / 10, stages * 3 / 10} {
		if part >= shortest && s.Stage() <= part {
			stages = part
		}
	}
	p := rewardChart{race: raceOf(s, stages), showsYardsticks: showsYardsticks, unreached: s.Unreached}
	for _, player := range s.Run.Players {
		if player.IsYardstick() {
			p.yardsticks = append(p.yardsticks, player.Name())
		}
	}
	return p
}

func (p rewardChart) line() chart.Line {
	const headroom = 1.15
	race := p.race
	line := race.Chart(chart.Reward)
	// The oracle's line may run off the top, rather than flatten the contest below it.
	race.Runners = slices.DeleteFunc(slices.Clone(race.Runners),
		func(r chart.Runner) bool { return slices.Contains(p.yardsticks, r.Agent) })
	if contest := race.Chart(chart.Reward); len(race.Runners) > 1 && p.showsYardsticks {
		line.YMax = min(line.YMax, headroom*contest.YMax)
	} else if len(race.Runners) > 1 {
		line = contest
	}
	if p.unreached > 0 { // each line's head rises with the cascade
		for _, series := range line.Series {
			if head := race.Through - 1; head > 0 && head < len(series.Y) {
				series.Y[head] -= p.unreached * (series.Y[head] - series.Y[head-1])
			}
		}
	}
	return line
}

// raceStrip keeps the race under the network on a narrow page, where the tabs are off the first screen.
type raceStrip struct {
	paint
	players []standing
	chart   chartPanel
}

func newRaceStrip(s *session.State) raceStrip {
	const most = 3
	if s.Sizes["plot-race"].W == 0 { // the page is wide, and hides it
		return raceStrip{}
	}
	isLeftOut := func(player standing) bool { return !player.isKnown || player.IsYardstick() }
	players := slices.DeleteFunc(standings(s, s.Run.Players), isLeftOut)
	return raceStrip{newPaint(s), players[:min(len(players), most)], newChart(s, "race", "")}
}

func (p raceStrip) render() html {
	var totals markup.Builder
	for _, player := range p.players {
		totals.F(`<li>%s<bdi>%s</bdi> <strong>%s</strong></li>`,
			p.lineSwatch(player.Name()), player.Label(), format.Count(player.total))
	}
	title := "Total"
	if p.chart.isAll {
		title = "So far"
	}
	var plot html
	if line, isShown := p.chart.line(); isShown {
		line.YLabel = ""
		plot = p.chart.sized(line).SVG() + p.chart.tag()
	}
	return markup.F(`<section id="race" class="race%s" aria-label="The race"><header><h2>%s</h2><ul>%s</ul></header>
<div id="plot-race" class="plot" data-size data-chart="race">%s</div></section>`, p.chart.class(), title, totals.HTML(), plot)
}

func raceOf(s *session.State, stages int) chart.Race {
	race := chart.Race{Stages: stages, Through: s.Scored(), Shocks: s.Run.World.Shocks(), Theme: s.Theme}
	for _, player := range s.Run.Players {
		race.Runners = append(race.Runners, chart.Runner{Agent: player.Name(), Label: player.Label(),
			Rewards: player.Rewards()[:min(stages, player.Stages())]})
	}
	return race
}

type tieChart struct {
	world *world.World
	theme *palette.Theme
	arc   graph.Arc
	stage int
}

func (p tieChart) line() chart.Line {
	history := p.world.ArcHistory(p.arc.From, p.arc.To)
	highest := max(slices.Max(history), 0.001)
	for i, chance := range history {
		if chance < 0 { // the tie is absent
			history[i] = math.NaN()
		}
	}
	return chart.Line{
		Title: "The tie’s probability over time", XLabel: "Stage", Theme: p.theme,
		XMax: float64(len(history)), YMax: highest, Cursor: float64(p.stage),
		Series: []chart.Series{{Label: "p", Color: p.theme.Ink, Y: history}},
	}
}
