package chart

import "github.com/cascadelab/cascadelab/internal/markup"

// crowdedMarks is the mean spacing, in pixels, below which marks shrink to notches on the axis.
const crowdedMarks = 28

// drawMarks writes a label once for a run of marks that share it, and only where it fits.
func (p *plot) drawMarks() {
	top, style := p.y.to, markup.HTML(`stroke-dasharray="2 3"`)
	isCrowded := float64(len(p.Marks))*crowdedMarks > p.x.to-p.x.from
	if isCrowded {
		top, style = p.y.from-6, `stroke-opacity=".7"`
	}
	var rules pen
	lastX, lastLabel, free := -10.0, "", 0.0
	for _, mark := range p.Marks {
		x := crisp(p.x.at(mark.X))
		if mark.X < p.x.low || mark.X > p.x.high || x-lastX < 3 {
			continue
		}
		rules.segment(x, top, x, p.y.from)
		lastX = x
		width := textWidth(mark.Label, smallText)
		left, y := x+4, top+10
		if isCrowded {
			left, y = x, top-4
		} else if left+width > p.x.to {
			left = max(x-4-width, p.x.from)
		}
		if mark.Label != lastLabel && left >= free {
			p.text(left, y, markup.F(`font-size="%d" fill="%s" %s`, smallText, p.Theme.Muted, p.halo()), mark.Label)
			lastLabel, free = mark.Label, left+width+6
		}
	}
	p.stroke(&rules, p.Theme.Muted, style)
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
