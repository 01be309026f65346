package panel

import (
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/chart"
	"github.com/cascadelab/cascadelab/internal/draw/label"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/draw/scene/sketch"
	"github.com/cascadelab/cascadelab/internal/draw/sheet"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// Annotations is the text that lies over the canvas, placed in CSS pixels.
type Annotations struct {
	Panes   []scene.Pane
	Labels  []label.Label
	Tip     *Tip
	Measure label.Measure
}

// Tip is a tooltip on a node or, if Arc is set, on an arc.
type Tip struct {
	X, Y float64
	Pane int
	Node int32
	Arc  *graph.Arc
}

// Overlay returns the layer over the canvas. It changes far more often than the page.
func Overlay(state *session.State, notes Annotations) markup.HTML {
	v := newView(state)
	var out markup.Builder
	for i := range notes.Labels {
		out.Add(v.label(&notes.Labels[i]))
	}
	for i, pane := range notes.Panes {
		if !v.IsPlaying() {
			pane.Clock = float32(v.Hops()) // as on the scoreboard
		}
		if pane.Header > 0 {
			out.Add(titleSVG(v.paneTitle(i, pane.Clock), pane.Rect, notes.Measure))
		}
	}
	if notes.Tip != nil {
		out.Add(v.tooltip(*notes.Tip))
	}
	return markup.F(`<svg class="%s">%s</svg>`, markup.If(notes.Tip != nil, "pointing"), out.HTML())
}

func (v view) label(l *label.Label) html {
	pen, class := sketch.NewPen(1), "name-tag"
	l.DrawBubble(pen, v.Theme, v.Accent())
	if l.Kind == label.Note {
		class = "pinned-note"
	} else if l.HasBubble {
		class += " in-bubble"
	}
	out := pen.SVG()
	for i, line := range l.Lines {
		x, y := l.Middle(i)
		out += markup.F(`<text class="%s" x="%.1f" y="%.1f" text-anchor="middle">%s</text>`,
			class, x, l.Font().Baseline(y), line)
	}
	return out
}

func titleSVG(title sheet.Title, pane scene.Rect, measure label.Measure) html {
	name, score, scoreX := title.Fit(pane, measure)
	return markup.F(`<text class="pane-title" x="%.0f" y="%.0f"><tspan fill="%s" font-weight="700">%s</tspan> `+
		`<tspan x="%.0f">%s</tspan></text>`,
		pane.X+sheet.Margin, sheet.NameFont.Baseline(pane.Y-sheet.TitleRise), title.Color, name, scoreX, score)
}

// tooltip opens toward the side with more room.
func (v view) tooltip(tip Tip) html {
	const width, height, gap = 250, 190, 6
	var replay *session.Replay
	if tip.Pane < len(v.Replays) {
		replay = v.Replays[tip.Pane]
	}
	var content html
	if tip.Arc != nil {
		content = v.arcTip(*tip.Arc, replay)
	} else {
		content = v.nodeTip(tip.Node, replay)
	}
	size, x, y, classes := v.Sizes["surface"], tip.X+gap, tip.Y+gap, ""
	if tip.X > size.W/2 {
		x, classes = tip.X-gap-width, " before"
	}
	if tip.Y > size.H/2 {
		y, classes = tip.Y-gap-height, classes+" above"
	}
	return markup.F(`<foreignObject x="%.0f" y="%.0f" width="%d" height="%d" overflow="visible">`+
		`<div class="tooltip-box%s"><div class="tooltip">%s</div></div></foreignObject>`,
		max(0, min(x, size.W-width)), y, width, height, classes, content)
}

func (v view) nodeTip(node int32, replay *session.Replay) html {
	out := markup.F(`<strong>%s</strong>`, v.name(node))
	if v.IsInPlay() {
		if mean, wasTried := v.YourMeans()[node]; wasTried {
			out += paragraph("Gained you %s on average", format.Number(mean))
		}
	}
	if v.Disguise != nil {
		return out
	}
	out += note("%s", v.tiesInWords(node))
	if replay == nil {
		return out
	}
	tree := replay.Shown.Tree
	switch i := replay.Shown.Index(node); {
	case i < 0:
		out += paragraph("Not reached")
	case int(tree.Credit[i]) >= len(replay.Seeds()):
		out += paragraph("Active at hop %d, with no possible path from a seed", tree.Hop[i])
	case tree.Parent[i] < 0:
		out += paragraph("Seed %d; gained %s", tree.Credit[i]+1, format.Count(int(replay.Shown.Sizes[i])))
	default:
		out += paragraph("Reached at hop %d, from seed %d", tree.Hop[i], tree.Credit[i]+1)
	}
	if v.ShowsTruth() && v.Truth.Now != nil {
		out += paragraph("As the only seed it would reach about %s", format.Number(float64(v.Truth.Now[node])))
	}
	if v.Heat != nil && replay.Player.Name() == v.Watched() {
		out += paragraph("Reached on %s of other coins", format.Percent(float64(v.Heat.Own.Chance[node])))
	}
	if replay.Chances != nil {
		out += paragraph("RSB’s chance of picking it: about %s", format.Percent(float64(replay.Chances[node])))
	}
	return out
}

func (v view) tiesInWords(node int32) html {
	net := v.Run.Net
	words := markup.F("Can reach %s directly; hears from %s",
		format.Count(len(net.Out(node))), format.Count(len(net.In(node))))
	if group := v.Run.World.Group(node); group != "" {
		words = markup.F("<bdi>%s</bdi> · %s", group, words)
	}
	return words
}

func (v view) arcTip(arc graph.Arc, replay *session.Replay) html {
	const width, height = 212, 104
	out := markup.F(`<strong>%s → %s</strong>`, v.name(arc.From), v.name(arc.To))
	if !v.Run.HasCoins() {
		return out
	}
	if replay != nil && v.Run.Net.Has(arc.From, arc.To) {
		out += paragraph("%s", v.coinInWords(replay.Luck.Link(arc.From, arc.To)))
	}
	history := v.arcChart(arc)
	history.Width, history.Height, history.XLabel, history.YLabel = width, height, "", "Probability by stage"
	return out + history.SVG()
}

func (v view) arcChart(arc graph.Arc) chart.Line {
	history := v.Run.World.ArcHistory(arc.From, arc.To)
	highest := max(slices.Max(history), 0.001)
	for i, p := range history {
		if p < 0 { // the tie is absent
			history[i] = math.NaN()
		}
	}
	return chart.Line{
		Title: "The tie’s probability over time", XLabel: "Stage", Theme: v.Theme,
		XMax: float64(len(history)), YMax: highest, Cursor: float64(v.Stage()),
		Series: []chart.Series{{Label: "p", Color: v.Theme.Ink, Y: history}},
	}
}
