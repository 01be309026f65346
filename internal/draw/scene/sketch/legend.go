package sketch

import (
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
)

// Entry is one item of a legend: a swatch in the picture's own shapes, and what it means.
type Entry struct {
	Symbol Symbol
	Color  palette.Color // for the symbols that take one
	Text   string
}

// Symbol is what a swatch shows.
type Symbol uint8

// The symbols. Those up to Dot take an Entry's Color.
const (
	NoSymbol Symbol = iota
	Badge
	HollowBadge
	Trail
	Dot
	Emphasis
	HeatRamp
	HopRings
	NewTie
	GoneTie
	ChangingTies
	Handover
	PathArrow
	FailedArrow
	TriedMark
	OnwardMark
	GainedMark
	LostMark
	BlockedMark
	SelectedMark
	DeadTie
)

// SwatchHeight is in CSS pixels.
const SwatchHeight = 16

// Width returns the width of the symbol's swatch.
func (s Symbol) Width() float64 {
	switch s {
	case NoSymbol:
		return 0
	case Dot:
		return 10
	case Trail, PathArrow, FailedArrow, DeadTie:
		return 22
	case Emphasis:
		return 24
	case Handover:
		return 36
	case HeatRamp:
		return 72
	}
	return SwatchHeight
}

// NewPen returns a pen for what surrounds a picture, at the given device pixels to a CSS pixel.
func NewPen(scale float64) *Pen {
	return &Pen{View: View{Scale: float32(scale), Sizes: scene.Sizes{Badge: SwatchHeight / 2}}}
}

// Swatch draws an entry's symbol, from its top left corner.
func (p *Pen) Swatch(theme *palette.Theme, entry Entry, left, top float64) {
	const half = SwatchHeight / 2
	width, own := float32(entry.Symbol.Width()), paint{entry.Color, 1}
	across := segment{point{float32(left), float32(top) + half}, level, width}
	middle := across.at(width / 2)
	arrow := func(style scene.Style) {
		with := arcMarkStroke(style)
		with.paint = paint{markColor(theme, style), 1}
		p.line(across, with)
	}
	switch entry.Symbol {
	case Badge:
		p.disc(middle, half, own)
		p.number(middle, 1, paint{palette.TextOn(entry.Color), 1})
	case HollowBadge:
		p.ring(middle, half, 1.75, own)
	case Trail:
		p.line(across.trimmed(0, 4), stroke{paint: own, width: 1.5})
		p.disc(across.at(width-4), 4, own)
	case Dot:
		p.disc(middle, 4.5, own)
	case Emphasis:
		p.disc(across.at(3), 3, paint{theme.Node, 1})
		p.disc(across.at(width-half), half-1, paint{theme.Node, 1})
		p.ring(across.at(width-half), half-0.25, 1.5, paint{theme.Ink, 0.9})
	case HeatRamp:
		for x := float32(0); x < width; x += 4 {
			ink := paint{theme.Heat(float64(x / (width - 4))), 1}
			p.line(across.trimmed(x, max(width-x-5, 0)), stroke{paint: ink, width: 10})
		}
	case HopRings:
		for _, radius := range [...]float32{1.5, 4.75, 8} {
			p.ring(middle, radius, 1, paint{theme.Arc, 1})
		}
	case NewTie:
		p.line(across, newTie(entry.Color))
	case GoneTie:
		p.line(across, goneTie(theme))
	case ChangingTies:
		p.line(segment{point{across.start.x, middle.y - 2.5}, level, width}, newTie(entry.Color))
		p.line(segment{point{across.start.x, middle.y + 2.5}, level, width}, goneTie(theme))
	case Handover:
		p.add(DashedRing, across.at(6), level, 6, 6, 1.5, paint{theme.Lost, 1})
		p.line(across.trimmed(13, 12), stroke{paint: own, width: 1.75, head: 6})
		p.ring(across.at(width-6), 6, 1.75, own)
	case PathArrow:
		arrow(scene.Selected)
	case FailedArrow:
		arrow(scene.Failed)
	case TriedMark:
		p.disc(middle, 3.5, paint{theme.Node, 1})
		drawMark(p, theme, scene.Hovered, middle, 3.5)
	case OnwardMark:
		drawMark(p, theme, scene.Onward, middle, 5)
	case GainedMark:
		drawMark(p, theme, scene.Gained, middle, 4.5)
	case LostMark:
		drawMark(p, theme, scene.Lost, middle, 4.5)
	case BlockedMark:
		drawMark(p, theme, scene.Blocked, middle, 1.5)
	case SelectedMark:
		p.disc(middle, 3, paint{theme.Node, 1})
		drawMark(p, theme, scene.Selected, middle, 2.5)
	case DeadTie:
		arrow(scene.Blocked)
		drawCross(p, theme, middle, 4)
	}
}

// Bubble draws a box for text, with a tail that touches a point outside it.
func (p *Pen) Bubble(box scene.Rect, tipX, tipY float64, fill, edge palette.Color) {
	const corner, tailHalfWidth = 5, 4.5
	halfW, halfH := float32(box.W/2), float32(box.H/2)
	centre, tip := point{float32(box.X) + halfW, float32(box.Y) + halfH}, point{float32(tipX), float32(tipY)}
	base := point{
		clamp(tip.x, centre.x-halfW+1, centre.x+halfW-1),
		clamp(tip.y, centre.y-halfH+1, centre.y+halfH-1),
	}
	tail := between(base, tip)
	p.add(Arrowhead, tail.at(tail.length/2), tail.axis, tail.length/2, tailHalfWidth, 0, paint{edge, 1})
	p.add(Solid, centre, level, halfW, halfH, corner, paint{edge, 1})
	p.add(Solid, centre, level, halfW-1, halfH-1, corner-1, paint{fill, 1})
}

// Rule draws a level hairline.
func (p *Pen) Rule(left, right, top float64, color palette.Color) {
	line := segment{point{float32(left), float32(top) + 0.5}, level, float32(right - left)}
	p.line(line, stroke{paint: paint{color, 1}, width: 1})
}
