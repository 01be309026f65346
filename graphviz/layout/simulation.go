package layout

import (
	"math"
	"math/rand/v2"
)

// Lengths are in units of the least distance between two nodes.
const (
	repulsion   = 0.3
	leastRadius = 0.55
	mostRadius  = 1.2
	collideFrom = 0.75 // the share of the ticks in which nodes may pass through each other
)

// simulation settles one connected component.
type simulation struct {
	at, velocity []vec
	force, field []vec // of the springs, and of the other nodes
	springs      springs
	gravity      gravity
	tree         tree
	span         float64 // roughly the radius that the component will have
	drift        float64 // how far a typical node has moved since the tree was sorted
	tick, ticks  int
}

func newSimulation(g graph, at []vec, pull gravity, random *rand.PCG) *simulation {
	n := len(at)
	s := &simulation{
		at: at, velocity: make([]vec, n), force: make([]vec, n), field: make([]vec, n),
		springs: newSprings(g), gravity: pull, tree: tree{bodies: make([]body, n)},
		span: math.Sqrt(float64(n)), ticks: ticksFor(n),
	}
	meanDegree := float64(len(g.heads)) / float64(n)
	for v := range int32(n) {
		// A hub pushes harder, since it is pulled harder, and keeps more room to itself.
		size := math.Sqrt(float64(len(g.neighbours(v))) / meanDegree)
		s.tree.bodies[v] = body{
			node:   v,
			charge: chargeFor(s.springs.load[v]),
			radius: min(max(0.3+mul(0.25, size), leastRadius), mostRadius),
		}
	}
	sketch(g, at, random)
	s.shake(random)
	return s
}

func chargeFor(load float64) float64 { return 0.7 + mul(0.3, load) }

// ticksFor gives the most ticks to networks that are small enough for each node to be seen.
func ticksFor(nodes int) int {
	if nodes > 1000 {
		return 120
	}
	return min(10+5*nodes, 160)
}

// shake brings the sketch to size, and parts the nodes that it left in one spot.
func (s *simulation) shake(random *rand.PCG) {
	squares := 0.0
	for _, p := range s.at {
		squares += p.dot(p)
	}
	scale := 0.7 * s.span / math.Sqrt(squares/float64(len(s.at)))
	for v, p := range s.at {
		// Beside a great hub, the pivots themselves land very far out.
		p = p.scale(min(scale, 3*s.span/p.length()))
		s.at[v] = p.add(vec{noise(random), noise(random)}.scale(s.span / 8))
	}
}

// progress leaves a little for the passes against overlaps, whose number is not known.
func (s *simulation) progress() float64 { return 0.95 * float64(s.tick) / float64(s.ticks) }

// step runs one tick or, after the last, one pass against overlaps. It reports whether that was all.
func (s *simulation) step() bool {
	time := float64(s.tick) / float64(s.ticks)
	// Once the nodes have slowed down, the same cells serve for a few ticks.
	if s.tick == 0 || s.drift > 0.4 {
		s.tree.sort(s.at)
		s.drift = 0
	}
	s.tree.measure(s.at)
	if s.tick == s.ticks {
		return s.separate()
	}
	s.tree.repel()
	if time > collideFrom {
		s.tree.collide(s.at)
	}
	s.move(time)
	s.tick++
	return false
}

// move applies the forces at a time from 0 to 1. Repulsion starts weak, so that communities
// gather and slip past each other, and all movement dies away in the last third.
func (s *simulation) move(time float64) {
	clear(s.force)
	s.springs.pull(s.at, s.force)
	s.gravity.adjust(s.at, time)
	push := repulsion * min(1, 0.3+mul(2, time))
	heat := min(1, 3*(1-time))
	rate, momentum, limit := 0.8*heat*heat, 0.85*min(1, 0.3+heat), s.span/4
	// The tree's order jumps about in memory, so only the shortest loops follow it.
	bodies, fields, velocities := s.tree.bodies, s.field, s.velocity
	for i := range bodies {
		fields[bodies[i].node] = bodies[i].field
	}
	for v, p := range s.at {
		load := s.springs.load[v]
		charge := chargeFor(load)
		force := s.force[v].add(fields[v].scale(push).sub(s.gravity.at(p)).scale(charge))
		// Dividing by the stiffness at the node lets a hub and a leaf both take long, stable steps.
		velocity := velocities[v].scale(momentum).add(force.scale(rate / (load + charge)))
		if velocity.dot(velocity) > limit*limit {
			velocity = velocity.scale(limit / velocity.length())
		}
		velocities[v], s.at[v] = velocity, p.add(velocity)
	}
	squares := 0.0
	for i := range bodies {
		velocity := velocities[bodies[i].node]
		squares += velocity.dot(velocity)
	}
	s.drift += math.Sqrt(squares / float64(len(s.at)))
	centre(s.at)
}

// separate reports whether the nodes are clear of each other. While they are not, the whole
// component grows a little, which ends even a jam that pushing alone would take long to clear.
func (s *simulation) separate() bool {
	const tolerance = 0.04
	overlap := s.tree.collide(s.at)
	if overlap < tolerance {
		return true
	}
	enlarge(s.at, 1.003+overlap/50)
	return false
}
