package sketch

import "github.com/cascadelab/cascadelab/internal/palette"

// Within a hop a pulse travels, and as it lands its node pops.
const (
	travelEnd = 0.72
	popStart  = 0.6
)

// maxArrivals is the most nodes that pop at once. Any others take their colour as the hop ends.
const maxArrivals = 4000

func (p *Picture) creditColor(entry int32) palette.Color {
	return p.scene.Theme.Seed(int(p.cascade.known.Credit[entry]))
}

// drawTrail draws the given share of the arc by which a node was reached.
func (p *Picture) drawTrail(pen *Pen, entry int32, share, opacity float32) {
	line, with := p.rimLine(&pen.View, p.cascade.arc(entry)), p.cascade.stroke
	with.color, with.alpha = p.creditColor(entry), with.alpha*opacity
	if share < 1 {
		line.length, with.head = line.length*share, 0
	}
	pen.line(line, with)
}

func travelled(progress float32) float32 { return ease(phase(progress, 0, travelEnd)) }

func (p *Picture) drawGrowingTrails(pen *Pen) {
	entries, progress := p.underway(p.cascade.trails)
	for _, entry := range entries {
		p.drawTrail(pen, entry, travelled(progress), p.pane.Opacity)
	}
}

// drawPulses draws a bright bead with a short tail at the tip of each growing trail.
func (p *Picture) drawPulses(pen *Pen) {
	entries, progress := p.underway(p.cascade.trails)
	alpha := p.pane.Opacity * phase(progress, 0, 0.1) * (1 - phase(progress, travelEnd-0.06, travelEnd+0.04))
	if alpha <= 0 {
		return
	}
	radius := 0.5 + 1.25*p.cascade.stroke.width
	for _, entry := range entries {
		line, color := p.rimLine(&pen.View, p.cascade.arc(entry)), p.creditColor(entry)
		line.length *= travelled(progress)
		tail := line.trimmed(line.length-clamp(line.length, 0, 6*radius), 0)
		pen.line(tail, stroke{paint: paint{color, alpha * 0.55}, width: radius})
		if len(entries) <= 150 {
			pen.disc(line.at(line.length), 2*radius, paint{color, alpha * 0.2})
		}
		pen.disc(line.at(line.length), radius, paint{color, alpha})
	}
}

func (p *Picture) drawArrivals(pen *Pen) {
	entries, progress := p.underway(p.cascade.byHop)
	if progress <= popStart {
		return
	}
	for i := 0; i < len(entries); i += len(entries)/maxArrivals + 1 {
		p.drawReached(pen, entries[i], phase(progress, popStart, 1), p.pane.Opacity)
	}
}

// drawReached draws a node in the colour of the seed credited. Pop goes from 0 to 1 as it is reached.
func (p *Picture) drawReached(pen *Pen, entry int32, pop, opacity float32) {
	node := p.cascade.known.Nodes[entry]
	at := pen.View.place(p.scene, node)
	if !pen.View.shows(at) {
		return
	}
	// A small cascade among specks is drawn larger than they are, to stand out from the mass.
	least := clamp(0.16*sqrt(pen.View.W*pen.View.H/float32(len(p.cascade.byHop))), 0, 2.6)
	radius := clamp(pen.View.Sizes.Radius(p.pane, node)+0.3, least, 100)
	radius += swell(pop) * (0.6 + 0.25*radius)
	alpha := opacity * phase(pop, 0, 0.3)
	p.dot(pen, at, radius, p.creditColor(entry), alpha)
	p.drawEmphasisRim(pen, node, at, radius, alpha)
}

// drawEmphasisRim keeps a node's emphasis in sight when the cascade has coloured it.
func (p *Picture) drawEmphasisRim(pen *Pen, node int32, at point, radius, alpha float32) {
	if emphasis := p.emphasis(node); emphasis > 0.1 {
		pen.ring(at, radius+0.4, 1+emphasis, paint{p.scene.Theme.Ink, alpha * phase(emphasis, 0.1, 0.7) * 0.9})
	}
}
