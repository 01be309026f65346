package sketch

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
)

// Layer is one level of a picture. It has a still part, worth keeping from frame to frame, and
// above that a moving part.
type Layer int

// The layers, from the bottom up, and their number.
const (
	Regions Layer = iota // a wash of colour round each group
	Ties                 // moving: ties that appear or fade
	Nodes                // moving: the circles of the rings
	Trails               // the cascade's arcs; moving: those that pulses are on, and the nodes they must not veil
	Reached              // the cascade's nodes; moving: pulses, arrivals, badges and marks
	Layers
)

// Still describes the still part of a layer: a list of items, which may grow as time passes.
type Still struct {
	Key     Key
	Items   int
	Opacity float32
}

// Key changes whenever the items of a still part would look different.
type Key struct {
	// Subject is what is pictured. A drawing of another subject must not stand in for this one.
	Subject Subject
	View    View

	layoutVersion, ringsVersion, nodesVersion, planVersion int
}

// Subject tells networks, themes and cascades apart.
type Subject struct {
	theme                 palette.Theme
	groups                *int8
	agent                 string
	nodes, cascadeVersion int
}

// Picture sketches one pane, frame after frame. The zero value is ready for Update.
type Picture struct {
	scene *scene.Scene
	pane  *scene.Pane
	view  View

	back, front positions // of the network, and of the cascade and marks: the same except in rings
	seedColors  [palette.Shades]palette.Color
	subject     Subject
	newTieColor palette.Color
	agents      []string // of all panes, for which that was chosen

	ties    tiePlan
	cascade cascadePlan
	leaders leaderPlan
	ringed  []int32 // the nodes whose marks arrows stop short of
}

// Update prepares to draw a pane. The scene must not change until the frame is drawn.
func (p *Picture) Update(s *scene.Scene, pane int) {
	p.scene, p.pane = s, &s.Panes[pane]
	view := View{s.Camera, float32(p.pane.Rect.W), float32(p.pane.Rect.H), float32(s.Scale), s.Sizes(pane)}
	isCameraMoving := view.Camera != p.view.Camera
	p.view = view
	p.back = positions{s.X, s.Y}
	p.front.x, p.front.y = s.Positions(pane)
	p.noteSubject(pane)
	isNewCascade := p.planCascade()
	p.planTies(pane, isCameraMoving || isNewCascade)
	p.planLeaders()
}

func (p *Picture) noteSubject(pane int) {
	subject := Subject{theme: *p.scene.Theme, agent: p.pane.Agent, nodes: len(p.scene.X)}
	if len(p.scene.Groups) > 0 {
		subject.groups = &p.scene.Groups[0]
	}
	isOf := func(pane scene.Pane, agent string) bool { return pane.Agent == agent }
	if subject != p.subject || !slices.EqualFunc(p.scene.Panes, p.agents, isOf) {
		p.subject, p.agents = subject, p.agents[:0]
		for i := range p.scene.Panes {
			p.agents = append(p.agents, p.scene.Panes[i].Agent)
		}
		p.newTieColor = p.scene.Theme.NewTie(p.agents...)
		for position := range p.seedColors {
			p.seedColors[position] = p.scene.SeedColor(pane, position)
		}
	}
}

func (p *Picture) seedColor(position int) palette.Color {
	return p.seedColors[max(position, 0)%palette.Shades]
}

// View returns the view of the last Update.
func (p *Picture) View() View { return p.view }

// Still describes a layer's still part. That of the ties may lag a few frames behind the scene
// in a very large network.
func (p *Picture) Still(layer Layer) Still {
	key := Key{Subject: p.subject, View: p.view, layoutVersion: p.scene.LayoutVersion}
	key.nodesVersion = p.pane.NodesVersion
	if layer < Trails {
		key.Subject.agent = ""
	} else {
		key.Subject.cascadeVersion, key.ringsVersion = p.cascade.version, p.ringsVersion()
	}
	switch layer {
	case Regions:
		key.nodesVersion = 0
		return Still{key, p.regionItems(), p.backdrop(0)}
	case Ties:
		key.View, key.planVersion = p.ties.key.view, p.ties.version
		if !p.ties.hasArrows {
			key.nodesVersion = 0 // only arrows stop at the nodes' rims
		}
		return Still{key, p.stillTies(), p.backdrop(0.12)}
	case Nodes:
		return Still{key, nodePasses * len(p.scene.X), p.backdrop(0.16)}
	case Trails:
		key.planVersion = p.ties.version
		return Still{key, p.landed(p.cascade.trails, 0), p.pane.Opacity}
	default:
		return Still{key, p.landed(p.cascade.byHop, 0), p.pane.Opacity}
	}
}

// DrawStill draws the items from..to of a layer's still part, at full opacity.
func (p *Picture) DrawStill(pen *Pen, layer Layer, from, to int) {
	switch layer {
	case Regions:
		p.drawRegions(pen, from, to)
	case Ties:
		for _, arc := range p.ties.arcs[from:to] {
			p.drawTie(pen, arc, 1)
		}
	case Nodes:
		p.drawNodes(pen, from, to)
	case Trails:
		for trail := from; trail < to; trail++ {
			p.drawTrail(pen, trail, 1, 1)
		}
	default:
		for _, entry := range p.cascade.byHop[from:to] {
			p.drawReached(pen, entry, 1, 1)
		}
	}
}

// DrawMoving draws a layer's moving part.
func (p *Picture) DrawMoving(pen *Pen, layer Layer) {
	switch layer {
	case Ties:
		p.drawTurnover(pen)
		p.drawChanges(pen)
	case Nodes:
		p.drawRings(pen)
	case Trails:
		p.drawGrowingTrails(pen)
		p.drawGlowingTrails(pen)
		p.drawLeaders(pen)
	case Reached:
		p.drawGlowingNodes(pen)
		p.drawArrivals(pen)
		p.drawPulses(pen)
		p.drawHandovers(pen)
		p.drawArcMarks(pen)
		p.drawPlentifulNodeMarks(pen)
		p.drawBadges(pen)
		p.drawSingledOutNodeMarks(pen)
	}
}

// centreLine returns the segment between an arc's nodes. Arrows that have a twin going the other
// way keep to their right, like traffic.
func (p *Picture) centreLine(view *View, at *positions, arc graph.Arc) segment {
	line := between(view.place(at, arc.From), view.place(at, arc.To))
	if p.ties.hasArrows {
		if _, isMutual := slices.BinarySearch(p.scene.Ties.Out(arc.To), arc.From); isMutual {
			line.start.x -= line.axis.y * scene.LaneOffset
			line.start.y += line.axis.x * scene.LaneOffset
		}
	}
	return line
}

// rimLine returns the segment between the rims of an arc's nodes.
func (p *Picture) rimLine(view *View, at *positions, arc graph.Arc) segment {
	const gap = 1.5
	line := p.centreLine(view, at, arc)
	return line.trimmed(view.Sizes.Radius(p.pane, arc.From), view.Sizes.Radius(p.pane, arc.To)+gap)
}

func (p *Picture) hasEndIn(view *View, arc graph.Arc) bool {
	return view.shows(view.place(&p.front, arc.From)) || view.shows(view.place(&p.front, arc.To))
}

// crowding returns how many times over lines of the given total length, a pixel wide, would cover the pane.
func (v *View) crowding(length float32) float32 { return length / (v.W*v.H + 1) }

// visibleLength is an arc's length on screen, counting no more than could lie in the pane.
func (p *Picture) visibleLength(at *positions, arc graph.Arc) float32 {
	v := &p.view
	return clamp(between(v.place(at, arc.From), v.place(at, arc.To)).length, 0, (v.W+v.H)/3)
}
