package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/label"
	"github.com/cascadelab/cascadelab/internal/draw/palette"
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
func Overlay(s *session.State, notes Annotations) markup.HTML {
	var out markup.Builder
	for i := range notes.Labels {
		out.Add(labelSVG(&notes.Labels[i], s.Theme, s.Accent()))
	}
	for i, pane := range notes.Panes {
		if !s.IsPlaying() {
			pane.Clock = float32(s.Hops()) // as on the scoreboard
		}
		if pane.Header > 0 {
			out.Add(titleSVG(paneTitle(s, i, pane.Clock), pane.Rect, notes.Measure))
		}
	}
	if notes.Tip != nil {
		out.Add(tooltip(s, *notes.Tip))
	}
	return markup.F(`<svg class="%s">%s</svg>`, markup.If(notes.Tip != nil, "pointing"), out.HTML())
}

func labelSVG(l *label.Label, theme *palette.Theme, accent palette.Color) html {
	pen, class := sketch.NewPen(1), "name-tag"
	l.DrawBubble(pen, theme, accent)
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
func tooltip(s *session.State, tip Tip) html {
	const width, height, gap = 250, 190, 6
	var replay *session.Replay
	if tip.Pane < len(s.Replays) {
		replay = s.Replays[tip.Pane]
	}
	var content html
	if tip.Arc != nil {
		content = arcTip(s, *tip.Arc, replay)
	} else {
		content = nodeTip(s, tip.Node, replay)
	}
	size, x, y, classes := s.Sizes["surface"], tip.X+gap, tip.Y+gap, ""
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

func nodeTip(s *session.State, node int32, replay *session.Replay) html {
	out := markup.F(`<strong>%s</strong>`, newNames(s).name(node))
	if s.IsInPlay() {
		if mean, wasTried := s.YourMeans()[node]; wasTried {
			out += paragraph("Gained you %s on average", format.Number(mean))
		}
	}
	if s.Disguise != nil {
		return out
	}
	out += note("%s", newNames(s).tiesInWords(s.Run.Net, node))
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
	if s.ShowsTruth() && s.Truth.Now != nil {
		out += paragraph("As the only seed it would reach about %s", format.Number(float64(s.Truth.Now[node])))
	}
	if s.Heat != nil && replay.Player.Name() == s.Watched() {
		out += paragraph("Reached on %s of other coins", format.Percent(float64(s.Heat.Own.Chance[node])))
	}
	if replay.Chances != nil {
		out += paragraph("RSB’s chance of picking it: about %s", format.Percent(float64(replay.Chances[node])))
	}
	return out
}

func arcTip(s *session.State, arc graph.Arc, replay *session.Replay) html {
	const width, height = 212, 104
	out := markup.F(`<strong>%s → %s</strong>`, newNames(s).name(arc.From), newNames(s).name(arc.To))
	if !s.Run.HasCoins() {
		return out
	}
	if replay != nil && s.Run.Net.Has(arc.From, arc.To) {
		out += paragraph("%s", coinInWords(s.Run.World, replay.Luck.Link(arc.From, arc.To)))
	}
	history := tieChart{s.Run.World, s.Theme, arc, s.Stage()}.line()
	history.Width, history.Height, history.XLabel, history.YLabel = width, height, "", "Probability by stage"
	return out + history.SVG()
}
