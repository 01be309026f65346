package panel

import (
	"math"
	"strconv"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/chart"
	"github.com/cascadelab/cascadelab/internal/engine/belief"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// beliefs is what had been learnt about one seed position by a stage.
type beliefs struct {
	names
	paint
	history         *belief.History // nil until that stage is played
	stage, position int
}

func newBeliefs(s *session.State) beliefs {
	history, _ := s.Run.Beliefs(s.Stage())
	return beliefs{newNames(s), newPaint(s), history, s.Stage(), s.Position()}
}

func noBeliefsNote() html {
	return note("This opens once RSB, which must be among the agents, has played this stage.")
}

type candidatesPanel struct {
	beliefs
	reach []float32
}

func newCandidates(s *session.State) candidatesPanel {
	return candidatesPanel{newBeliefs(s), s.Truth.Now}
}

func (p candidatesPanel) render() html {
	history := p.history
	if history == nil {
		return noBeliefsNote()
	}
	position := history.Before(p.stage, p.position)
	return p.positionPicker() + p.candidates(position) + p.update(history, position)
}

func (p candidatesPanel) positionPicker() html {
	const mostButtons = 7
	k := p.history.K
	var buttons markup.Builder
	var all []option
	for position := range min(k, 1000) {
		all = append(all, option{strconv.Itoa(position), strconv.Itoa(position + 1)})
		if k <= mostButtons {
			buttons.Add(toggle("", "position", position, position == p.position, markup.F("%d", position+1)))
		}
	}
	picker := markup.F(`<div class="segments" role="group" aria-label="Seed position">%s</div>`, buttons.HTML())
	if k > mostButtons {
		picker = markup.F(`<select data-change="position" aria-label="Seed position">%s</select>`,
			options(strconv.Itoa(p.position), all...))
	}
	return markup.F(`<div id="positions" class="row"><h2>Beliefs for seed</h2>%s</div>`, picker)
}

func trueReach(reach []float32, node int32) string {
	if reach == nil {
		return "…"
	}
	return format.Number(float64(reach[node]))
}

func (p candidatesPanel) candidates(position *belief.Position) html {
	const listed = 3
	var rows markup.Builder
	for _, node := range position.Leaders(listed) {
		chance := position.Chance(node)
		rows.F(`<tr><th scope="row">%s</th><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>`, p.nodeLink(node),
			bar(p.theme.Agent("rsb"), chance, 0), smallPercent(chance), format.Percent(position.Floor()/chance),
			trueReach(p.reach, node))
	}
	if untried := position.Chance(session.NoNode); position.HasUntried() {
		rows.F(`<tr><th scope="row" class="note">Each untried</th><td></td><td>%s</td><td>%s</td><td></td></tr>`,
			smallPercent(untried), format.Percent(position.Floor()/untried))
	}
	return markup.F(`<div id="candidates" class="panel">%s%s</div>`,
		table(`<th scope="col">Candidate</th><td></td><th scope="col">Chance</th><th scope="col">Due to exploring</th>`+
			`<th scope="col">True reach</th>`, rows.HTML()),
		note("Chances are before this stage’s earlier seeds are set aside. True reach, which RSB never sees, is what a "+
			"person reaches alone, on average."))
}

func smallPercent(share float64) string {
	if share < 0.01 {
		return format.Number(100*share) + "%"
	}
	return format.Percent(share)
}

// update goes through lines 10 to 16 of the paper's Algorithm 1 in this stage's numbers.
func (p candidatesPanel) update(history *belief.History, position *belief.Position) html {
	u := history.Update(p.stage, p.position)
	node := int32(u.Node)
	row := func(label html, value html) html {
		return markup.F(`<tr><th scope="row">%s</th><td>%s</td></tr>`, label, value)
	}
	rows := row("Drawn", p.nodeLink(node)) +
		row("With probability q", markup.Escape(format.Probability(u.Q))) +
		row("…due to exploring", markup.Escape(format.Percent(position.Floor()/position.Chance(node)))) +
		row("Gain r", markup.Escape(format.Number(u.Gain))) +
		row("Estimate r / q", markup.Escape(format.Number(u.Estimate))) +
		row("Exponent γr / (qNC)", markup.Escape(format.Number(u.LogWeightAfter-u.LogWeightBefore))) +
		row("Weight", weight(u.LogWeightBefore)+" → "+weight(u.LogWeightAfter))
	return section("update", "", "This stage’s update", "", markup.F(`<table><tbody>%s</tbody></table>`, rows))
}

// weight writes a number that may be far beyond a float's range.
func weight(logWeight float64) html {
	const plainUpTo = 1e6
	if logWeight < math.Log(plainUpTo) {
		return markup.Escape(format.Number(math.Exp(logWeight)))
	}
	exponent, fraction := math.Modf(logWeight / math.Ln10)
	return markup.F("%.2f×10<sup>%.0f</sup>", math.Pow(10, fraction), exponent)
}

// beliefCharts sets what RSB believes beside what is true.
type beliefCharts struct {
	beliefs
	truth              session.Truth
	chances, influence chartPanel
	isEmbedded         bool
}

func newBeliefCharts(s *session.State, classes string) beliefCharts {
	return beliefCharts{
		newBeliefs(s), s.Truth, newChart(s, "chances", classes), newChart(s, "influence", classes), s.Site.Embedded,
	}
}

func (p beliefCharts) render() html {
	history := p.history
	if history == nil {
		return ""
	}
	charts := p.chances.render() + p.influence.render()
	if p.isEmbedded {
		return charts
	}
	chances := history.Chances(p.stage)
	var rows markup.Builder
	for _, node := range p.truth.Best {
		rows.F(`<tr><th scope="row">%s</th><td>%s</td><td>%s</td></tr>`, p.nodeLink(node), trueReach(p.truth.Now, node),
			smallPercent(float64(chances[node])))
	}
	return charts + section("most-influential", p.chances.classes, "Who is really influential now", "",
		table(`<th scope="col">Person</th><th scope="col">True reach</th><th scope="col">RSB’s chance, roughly</th>`,
			rows.HTML()))
}

// leaderChart draws a line for each of the position's present favourites.
func (p beliefs) leaderChart(line chart.Line, series func(history *belief.History, leaders []int32) []chart.Series) chart.Line {
	line.XLabel, line.XMax, line.Theme, line.Marks = "Stage", float64(p.World.Spec.Stages), p.theme,
		chart.ShockMarks(p.World.Shocks())
	history := p.history
	if history == nil {
		return line
	}
	leaders := history.Before(p.stage, p.position).Leaders(session.FollowedLeaders)
	if len(leaders) == 0 {
		line.Empty = "RSB has no favourites yet"
	}
	line.Series = series(history, leaders)
	for rank := range line.Series {
		line.Series[rank].Label, line.Series[rank].Color = p.Label(leaders[rank]), p.theme.Shade("rsb", rank)
	}
	return line
}

type chanceChart struct{ beliefs }

func (p chanceChart) line() chart.Line {
	line := chart.Line{Title: "What RSB believes", YLabel: "Chance of being seed " +
		strconv.Itoa(p.position+1), Percent: true, YMax: 1}
	return p.leaderChart(line, func(history *belief.History, leaders []int32) (series []chart.Series) {
		for _, trace := range history.Trace(p.position, leaders, p.stage) {
			series = append(series, chart.Series{Y: trace})
		}
		return series
	})
}

type influenceChart struct {
	beliefs
	truth session.Truth
}

func (p influenceChart) line() chart.Line {
	line := chart.Line{Title: "What is true", YLabel: "People reached alone, on average", YMax: 1}
	return p.leaderChart(line, func(_ *belief.History, leaders []int32) (series []chart.Series) {
		known := 0
		for known < len(p.truth.Stages) && p.truth.Stages[known] <= float64(p.stage) {
			known++
		}
		for _, node := range leaders {
			reach := p.truth.History[node]
			series = append(series, chart.Series{X: p.truth.Stages[:min(known, len(reach))], Y: reach[:min(known, len(reach))]})
		}
		return series
	})
}
