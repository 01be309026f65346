package sketch

import (
	"github.com/cascadelab/cascadelab/internal/palette"
	"github.com/cascadelab/cascadelab/internal/scene"
)

// With more marks in view than this, an even share of the plentiful styles is drawn.
const (
	maxNodeMarks = 6000
	maxArcMarks  = 2000
)

// isSingledOut reports whether a style marks a few things, which are never left out and lie on top.
func isSingledOut(style scene.Style) bool {
	return style == scene.Hovered || style == scene.Selected || style == scene.Blocked
}

func markColor(theme *palette.Theme, style scene.Style) palette.Color {
	switch style {
	case scene.Gained:
		return theme.Gained
	case scene.Failed, scene.Lost, scene.Blocked:
		return theme.Lost
	}
	return theme.Ink
}

// arcMarkStroke returns a style's line, without its colour.
func arcMarkStroke(style scene.Style) stroke {
	switch style {
	case scene.Selected:
		return stroke{width: 2.75, head: 10}
	case scene.Gained:
		return stroke{width: 2.25, head: 9}
	case scene.Onward:
		return stroke{width: 1.1, head: 6}
	case scene.Failed:
		return stroke{width: 1.5, head: 7.5, dash: 9}
	case scene.Lost:
		return stroke{width: 1.75, head: 7.5, dash: 4}
	case scene.Blocked:
		return stroke{width: 1.25}
	}
	return stroke{width: 1.5, head: 8}
}

func (p *Picture) drawArcMarks(pen *Pen) {
	view, marks := &pen.View, p.pane.ArcMarks
	isPlentiful := func(mark scene.ArcMark) bool {
		return !isSingledOut(mark.Style) && (len(marks) <= maxArcMarks ||
			view.shows(view.place(p.scene, mark.Arc.From)) || view.shows(view.place(p.scene, mark.Arc.To)))
	}
	var count int
	var length float32
	for _, mark := range marks {
		if isPlentiful(mark) {
			count, length = count+1, length+p.visibleLength(mark.Arc)
		}
	}
	stride, seen := count/maxArcMarks+1, 0
	strength := clamp(0.12/sqrt(view.crowding(length/float32(stride))+0.001), 0.15, 1)
	for _, mark := range marks {
		if isPlentiful(mark) {
			if seen++; seen%stride == 0 {
				p.drawArcMark(pen, mark, strength)
			}
		}
	}
	for _, mark := range marks {
		if isSingledOut(mark.Style) {
			p.drawArcMark(pen, mark, 1)
		}
	}
}

func (p *Picture) drawArcMark(pen *Pen, mark scene.ArcMark, strength float32) {
	theme, sizes, with := p.scene.Theme, pen.View.Sizes, arcMarkStroke(mark.Style)
	line := p.centreLine(&pen.View, mark.Arc)
	line = line.trimmed(sizes.OuterRadius(p.pane, mark.Arc.From)+0.5, sizes.OuterRadius(p.pane, mark.Arc.To)+2)
	with.paint = paint{markColor(theme, mark.Style), strength}
	with.width, with.head = with.width*sqrt(strength), with.head*sqrt(strength)
	with.head = clamp(with.head, 0, line.length*0.6)
	if strength == 1 {
		pen.line(line, stroke{paint: paint{theme.Surface, 0.8}, width: with.width + 2})
	}
	pen.line(line, with)
	if mark.Style == scene.Blocked {
		p.drawCross(pen, line.at(line.length/2), 6)
	}
}

func (p *Picture) drawNodeMarks(pen *Pen) {
	view, marks := &pen.View, p.pane.NodeMarks
	isPlentiful := func(mark scene.NodeMark) bool {
		return !isSingledOut(mark.Style) && view.shows(view.place(p.scene, mark.Node))
	}
	count := 0
	for _, mark := range marks {
		if isPlentiful(mark) {
			count++
		}
	}
	stride, seen := count/maxNodeMarks+1, 0
	least := clamp(0.12*sqrt(view.W*view.H/float32(count/stride+1)), 1.2, 3.2)
	for _, mark := range marks {
		if isPlentiful(mark) {
			if seen++; seen%stride == 0 {
				p.drawNodeMark(pen, mark, least)
			}
		}
	}
	for _, mark := range marks {
		if isSingledOut(mark.Style) {
			p.drawNodeMark(pen, mark, 3)
		}
	}
}

func (p *Picture) drawNodeMark(pen *Pen, mark scene.NodeMark, least float32) {
	theme, at := p.scene.Theme, pen.View.place(p.scene, mark.Node)
	own, outer := pen.View.Sizes.Radius(p.pane, mark.Node), pen.View.Sizes.OuterRadius(p.pane, mark.Node)
	radius := clamp(outer, least, 100)
	ink, surface := paint{markColor(theme, mark.Style), 1}, paint{theme.Surface, 1}
	width := clamp(radius/2.5, 0.8, 1.75)
	switch mark.Style {
	case scene.Hovered:
		pen.ring(at, radius+3.5, 1.25, ink)
	case scene.Selected:
		pen.ring(at, radius+6.5, 6, paint{theme.Surface, 0.85})
		pen.ring(at, radius+5, 2.75, ink)
	case scene.Onward:
		pen.ring(at, radius+0.5, width*0.75, ink)
		if outer == own {
			pen.disc(at, radius*0.36, ink)
		}
	case scene.Failed:
		pen.add(DashedRing, at, level, radius+3, radius+3, 1.5, ink)
	case scene.Gained:
		pen.square(at, diagonal, radius+width/2, surface)
		pen.square(at, diagonal, radius, ink)
	case scene.Lost:
		pen.square(at, level, radius+0.3, ink)
		pen.square(at, level, radius+0.3-width, surface)
	case scene.Blocked:
		p.drawCross(pen, at, radius+3.5)
	}
}

func (p *Picture) drawCross(pen *Pen, at point, half float32) {
	pen.cross(at, half, 5, paint{p.scene.Theme.Surface, 0.9})
	pen.cross(at, half, 2.25, paint{p.scene.Theme.Lost, 1})
}
