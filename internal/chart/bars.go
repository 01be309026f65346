package chart

import (
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/markup"
	"github.com/cascadelab/cascadelab/internal/palette"
)

const widestBar = 44

// Bars is a chart of stacked counts at x = 0, 1, 2…, such as nodes per hop by seed.
type Bars struct {
	Title, XLabel, YLabel string
	Width, Height         float64
	Theme                 *palette.Theme
	Layers                []Layer // from the bottom up
	Lit                   int     // bars from this one on are dimmed; 0 dims none
	Hover                 float64 // the pointer's x in pixels; 0 for none
	Standalone            bool
}

// Layer is one part of every bar.
type Layer struct {
	Label  string
	Color  palette.Color
	Counts []int
}

// SVG draws the chart.
func (b Bars) SVG() markup.HTML {
	p := b.plot()
	p.drawFrame()
	half := min(0.4*(p.x.at(1)-p.x.at(0)), widestBar/2)
	heights := make([]float64, b.count())
	for _, s := range p.Series {
		var lit, dim pen
		for i, count := range s.Y {
			if count == 0 {
				continue
			}
			shape := &lit
			if b.Lit > 0 && i >= b.Lit {
				shape = &dim
			}
			x, bottom, top := p.x.at(float64(i)), p.y.at(heights[i]), p.y.at(heights[i]+count)
			shape.segment(x-half, bottom, x-half, top)
			shape.command('L', x+half, top)
			shape.command('L', x+half, bottom)
			heights[i] += count
		}
		p.fill(&lit, s.Color, 1)
		p.fill(&dim, s.Color, 0.25)
	}
	if x, ok := p.hoveredX(); ok {
		p.drawReadout(x, slices.DeleteFunc(p.readingsAt(x), func(r reading) bool { return r.value == 0 }))
	}
	return p.document(p.out.HTML())
}

// BarAt returns the bar nearest a pointer that is px from the chart's left edge.
func (b Bars) BarAt(px float64) int {
	return max(0, min(int(math.Round(b.plot().x.valueAt(px))), b.count()-1))
}

// CSV returns the counts, a row for each bar.
func (b Bars) CSV() string { return b.line().CSV() }

// Table returns the counts as an HTML table, for screen readers.
func (b Bars) Table() markup.HTML { return b.line().Table() }

// plot places the axes without the layers, whose labels need no room beside the bars.
func (b Bars) plot() *plot {
	line := b.line()
	series := line.Series
	line.Series = nil
	p := newPlot(line)
	p.Series = series
	p.y.ticks = slices.DeleteFunc(p.y.ticks, func(tick Mark) bool { return tick.X != math.Trunc(tick.X) })
	return p
}

func (b Bars) line() Line {
	xs, totals := make([]float64, b.count()), make([]float64, b.count())
	line := Line{
		Title: b.Title, XLabel: b.XLabel, YLabel: b.YLabel, Width: b.Width, Height: b.Height, Theme: b.Theme,
		Hover: b.Hover, Standalone: b.Standalone, XMin: -0.5, XMax: max(float64(len(xs)), 1) - 0.5, YMax: 5,
	}
	for i := range xs {
		xs[i] = float64(i)
	}
	for _, layer := range b.Layers {
		ys := make([]float64, len(xs))
		for i, count := range layer.Counts {
			ys[i] = float64(count)
			totals[i] += ys[i]
			line.YMax = max(line.YMax, totals[i])
		}
		line.Series = append(line.Series, Series{Label: layer.Label, Color: layer.Color, X: xs, Y: ys})
	}
	return line
}

func (b Bars) count() int {
	count := 0
	for _, layer := range b.Layers {
		count = max(count, len(layer.Counts))
	}
	return count
}
