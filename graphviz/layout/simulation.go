package layout

import (
	"math"
	"math/rand/v2"
)

// Tune is temporary.
var Tune = map[string]float64{"rep": 0.5, "grav": 0.08, "reach": 0.3, "mom": 0.8, "ticks": 200, "early": 0.3, "step": 0.8, "hub": 0.5}

// simulation settles one connected component.
type simulation struct {
	at, velocity, force []vec
	springs             springs
	tree                tree
	span                float64 // roughly the radius that the component will have
	tick, ticks         int
}

func newSimulation(g graph, at []vec, random *rand.PCG) *simulation {
	n := len(at)
	s := &simulation{
		at: at, velocity: make([]vec, n), force: make([]vec, n),
		springs: newSprings(g), tree: tree{bodies: make([]body, n)},
		span: math.Sqrt(float64(n)), ticks: min(int(Tune["ticks"]), 20+10*n),
	}
	mean := float64(len(g.heads)) / float64(n)
	for v := range int32(n) {
		size := math.Sqrt(float64(len(g.neighbours(v))) / mean)
		s.tree.bodies[v] = body{node: v, charge: 1 + mul(Tune["hub"], s.springs.load[v]-1), radius: min(max(0.3+mul(0.2, size), 0.5), 1.2)}
	}
	sketch(g, at, random)
	spread := 0.0
	for _, p := range at {
		spread += p.dot(p)
	}
	scale := 0.7 * s.span / math.Sqrt(spread/float64(n))
	for v, p := range at {
		at[v] = p.scale(scale).add(vec{noise(random), noise(random)}.scale(s.span / 8))
	}
	return s
}

func (s *simulation) progress() float64 { return float64(s.tick) / float64(s.ticks) }

// step runs one tick and reports whether it was the last.
func (s *simulation) step() bool {
	t := s.progress()
	s.tree.build(s.at)
	if t < 0.9 {
		s.tree.repel()
	}
	if t > 0.7 {
		s.tree.collide(s.at)
	}
	if t < 0.9 {
		s.move(t / 0.9)
	}
	s.tick++
	return s.tick == s.ticks
}

func (s *simulation) move(t float64) {
	clear(s.force)
	s.springs.pull(s.at, s.force, Tune["reach"]*s.span)
	ramp := min(1, Tune["early"]+mul(t, 2))
	repulsion, gravity := Tune["rep"]*ramp, Tune["grav"]
	cool := min(1, (1-t)*3)
	rate, momentum := Tune["step"]*cool*cool, Tune["mom"]*min(1, 0.3+cool)
	limit := s.span / 4
	for i := range s.tree.bodies {
		b := &s.tree.bodies[i]
		v := b.node
		inward := vec{b.at.x * 0.75, b.at.y * 1.25}.scale(gravity)
		force := s.force[v].add(b.field.scale(repulsion).sub(inward).scale(b.charge))
		velocity := s.velocity[v].scale(momentum).add(force.scale(rate / (s.springs.load[v] + b.charge)))
		if velocity.dot(velocity) > limit*limit {
			velocity = velocity.scale(limit / velocity.length())
		}
		s.velocity[v], s.at[v] = velocity, s.at[v].add(velocity)
	}
	centre(s.at)
}
