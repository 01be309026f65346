package sketch

import (
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
)

// A stage's change is shown by at most this many ties of each kind, or of each audience.
const (
	maxChangedTies  = 24
	maxAudienceTies = 60
)

// changeStrength keeps changes out of the way of rings and of a heat map.
func (p *Picture) changeStrength() float32 {
	if p.pane.Heat != nil {
		return 0
	}
	return p.backdrop(0)
}

// drawChanges draws each new tie growing from its source, and each tie gone as dashes.
func (p *Picture) drawChanges(pen *Pen) {
	for i := range p.scene.Changes {
		change := &p.scene.Changes[i]
		alpha := change.Opacity * p.changeStrength()
		if alpha <= 0 {
			continue
		}
		if len(change.Handovers) > 0 {
			p.drawAudiences(pen, change, alpha)
			continue
		}
		gone, added := goneTie(p.scene.Theme), newTie(p.newTieColor)
		gone.alpha, added.alpha = gone.alpha*alpha*phase(change.Progress, 0, 0.4), added.alpha*alpha
		added.head = p.ties.stroke.head
		p.drawSomeTies(pen, change.Removed, gone, 1)
		p.drawSomeTies(pen, change.Added, added, ease(change.Progress))
	}
}

func newTie(color palette.Color) stroke {
	return stroke{paint: paint{color, 0.9}, width: 1.5}
}

func goneTie(theme *palette.Theme) stroke {
	return stroke{paint: paint{theme.Lost, 0.85}, width: 1.5, dash: 5}
}

// drawSomeTies draws the given share of the length of a few arcs in view. It stops at a total
// length, since a few long ties veil as much as many short ones.
func (p *Picture) drawSomeTies(pen *Pen, arcs []graph.Arc, with stroke, share float32) {
	const mostTried, scatter = 1000, 2_147_483_647 // a prime, so that each arc comes up once
	view, drawn := &pen.View, 0
	budget := 1.5 * (view.W + view.H)
	for i := 0; i < min(len(arcs), mostTried) && drawn < maxChangedTies && budget > 0; i++ {
		arc := arcs[int64(i)*scatter%int64(len(arcs))]
		if arc.From > arc.To && !p.scene.Directed || !p.hasEndIn(view, arc) {
			continue
		}
		line, faded := p.rimLine(view, &p.back, arc), with
		drawn, budget = drawn+1, budget-p.visibleLength(&p.back, arc)
		faded.alpha *= clamp(sqrt(14*view.Sizes.Node/(line.length+1)), 0.45, 1)
		line.length *= share
		pen.line(line, faded)
	}
}

// handoverShare is how far an audience has moved. It first rests a moment where it was.
func handoverShare(change *scene.Change) float32 { return ease(phase(change.Progress, 0.25, 0.95)) }

// drawAudiences draws each audience's ties swinging from the node that had them to its heir.
func (p *Picture) drawAudiences(pen *Pen, change *scene.Change, alpha float32) {
	view, theme, share := &pen.View, p.scene.Theme, handoverShare(change)
	color := theme.Lost.Mix(p.newTieColor, float64(phase(share, 0.35, 0.65)))
	for _, handover := range change.Handovers {
		way := between(view.place(&p.back, handover.From), view.place(&p.back, handover.To))
		hub, stride := way.at(share*way.length), len(handover.Audience)/maxAudienceTies+1
		for i := 0; i < len(handover.Audience); i += stride {
			line := between(hub, view.place(&p.back, handover.Audience[i]))
			strength := clamp(7*view.Sizes.Node/(line.length+1), 0.14, 0.5) * phase(change.Progress, 0, 0.15)
			pen.line(line, stroke{paint: paint{color, alpha * strength}, width: 1})
		}
	}
}

// drawHandovers rings the node that lost an audience, and carries a second ring over to its heir.
func (p *Picture) drawHandovers(pen *Pen) {
	view, theme := &pen.View, p.scene.Theme
	for i := range p.scene.Changes {
		change := &p.scene.Changes[i]
		alpha := change.Opacity * p.changeStrength() * phase(change.Progress, 0, 0.15)
		share := handoverShare(change)
		for _, handover := range change.Handovers {
			around := func(node int32) float32 { return clamp(view.Sizes.OuterRadius(p.pane, node), 3, 100) + 4 }
			from, to := around(handover.From), around(handover.To)
			way := between(view.place(&p.back, handover.From), view.place(&p.back, handover.To))
			way.length *= share
			pen.add(DashedRing, way.start, level, from, from, 1.75, paint{theme.Lost, alpha})
			arrow := way.trimmed(from+1, to+1)
			pen.line(arrow, stroke{paint: paint{theme.Surface, 0.8 * alpha}, width: 4.5})
			pen.line(arrow, stroke{paint: paint{p.newTieColor, alpha}, width: 2, head: 8})
			pen.ring(way.at(way.length), to, 2, paint{p.newTieColor, alpha * phase(share, 0, 0.2)})
		}
	}
}
