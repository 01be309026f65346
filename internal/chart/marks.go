package chart

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/markup"
)

// crowdedMarks is the mean spacing, in pixels, below which marks shrink to notches along the top.
const crowdedMarks = 28

// drawMarks writes a label once for a run of marks that share it, and only where it fits.
func (p *plot) drawMarks(taken []label) {
	bottom, textY, style := p.y.from, p.y.to+11, markup.HTML(`stroke-dasharray="2 3"`)
	if float64(len(p.Marks))*crowdedMarks > p.x.to-p.x.from {
		bottom, textY, style = p.y.to+5, p.y.to+16, `stroke-opacity=".7"`
	}
	var rules pen
	var texts []Mark // X is in pixels
	lastX, lastLabel, free := -10.0, "", p.x.from
	for _, mark := range p.Marks {
		x := crisp(p.x.at(mark.X))
		if mark.X < p.x.low || mark.X > p.x.high || x-lastX < 3 {
			continue
		}
		rules.segment(x, p.y.to, x, bottom)
		lastX = x
		width := textWidth(mark.Label, smallText)
		for _, left := range []float64{x + 4, x - 4 - width} {
			isCovered := slices.ContainsFunc(taken, func(l label) bool { return l.touches(left, left+width, textY-4) })
			if mark.Label != lastLabel && left >= free && left+width <= p.x.to && !isCovered {
				texts = append(texts, Mark{left, mark.Label})
				lastLabel, free = mark.Label, left+width+6
			}
		}
	}
	p.stroke(&rules, p.Theme.Muted, style)
	for _, text := range texts {
		p.text(text.X, textY, markup.F(`font-size="%d" fill="%s" %s`, smallText, p.Theme.Muted, p.halo()), text.Label)
	}
}

func (p *plot) drawCursor() {
	if p.Cursor != 0 && p.Cursor >= p.x.low && p.Cursor <= p.x.high {
		p.drawRule(p.Cursor, `stroke-opacity=".25"`)
	}
}

func (p *plot) drawRule(at float64, style markup.HTML) {
	var rule pen
	x := crisp(p.x.at(at))
	rule.segment(x, p.y.to, x, p.y.from)
	p.stroke(&rule, p.Theme.Ink, style)
}
