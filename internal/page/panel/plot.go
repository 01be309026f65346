package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/chart"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// plots says how the page's charts are shown.
type plots struct {
	sizes      map[string]session.Size
	tables     []string
	hovered    string
	hoverX     float64
	isEmbedded bool
}

func plotsOf(s *session.State) plots {
	return plots{s.Sizes, s.Settings.View.Tables, s.HoverChart, s.HoverX, s.Site.Embedded}
}

// plot is the place of one chart.
type plot struct {
	name                   string
	size                   session.Size
	hover                  float64
	showsTable, isEmbedded bool
}

func (p plots) named(name string) plot {
	one := plot{name, p.sizes["plot-"+name], 0, slices.Contains(p.tables, name), p.isEmbedded}
	if p.hovered == name {
		one.hover = p.hoverX
	}
	return one
}

func (p plot) sized(line chart.Line) chart.Line {
	line.Width, line.Height, line.Hover = p.size.W, p.size.H, p.hover
	return line
}

// section shows a chart or, at the reader's wish, the table behind it.
func (p plot) section(classes string, line chart.Line, tag html) html {
	tool := func(action, value, label string) html {
		return markup.F(`<button type="button" class="button small quiet" data-do="%s" data-value="%s" aria-label="%s, `+
			`%s">%[3]s</button>`, action, value, label, line.Title)
	}
	name, showsTable := p.name, p.showsTable
	var tools, plot html
	line = p.sized(line)
	if showsTable {
		tools, plot = tool("table", name, "Chart"), scroller(line.Title, line.Table())
	} else if tools = tool("table", name, "Table"); line.Width > 0 {
		plot = line.SVG() + tag
	}
	if !p.isEmbedded {
		tools += tool("export", name+".svg", "SVG") + tool("export", name+".csv", "CSV")
	}
	return section("chart-"+name, classes, markup.Escape(line.Title),
		markup.F(`<div class="tools">%s</div>`, tools),
		markup.F(`<div id="plot-%s" class="plot" data-size%s>%s</div>`, name,
			markup.If(!showsTable, markup.F(` data-chart="%s"`, name)), plot))
}
