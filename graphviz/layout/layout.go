// Package layout places the nodes of a network in the plane.
//
// Each connected component starts from a pivot-MDS sketch and settles under springs, Barnes–Hut
// repulsion and a little gravity. Overlaps are then removed, and the components are packed into
// a frame of about 4:3. The same network and seed give the same bits on every platform.
package layout

import "math/rand/v2"

// stepWork is how many nodes a Step moves before it returns, so that small components and
// small networks take few calls.
const stepWork = 2000

// A Layout is a placement in progress. It has no timer: call Step until Done.
// It is not safe for concurrent use.
type Layout struct {
	graph      graph
	components [][]int32 // largest first
	at         [][]vec   // beside components, each round its own origin
	renumber   []int32
	random     *rand.PCG

	waiting int         // components[:waiting] are unfinished; the last of them is under way
	settled int         // nodes in the finished components
	current *simulation // nil between components
}

// New prepares a layout of the nodes 0 to nodes-1. The edges' order and direction do not matter,
// nor do repeats and self-loops. New panics if an edge names any other node.
func New(nodes int, edges [][2]int32, seed uint64) *Layout {
	g := newGraph(nodes, edges)
	l := &Layout{graph: g, components: g.components(), renumber: make([]int32, nodes), random: rand.NewPCG(seed, seed)}
	l.at = l.perComponent(make([]vec, nodes))
	for i, component := range l.components {
		if len(component) == 1 {
			l.settled++
			continue
		}
		l.waiting++
		scatter(l.at[i], l.random)
	}
	return l
}

// perComponent cuts a slice with an entry for each node into a slice for each component.
func (l *Layout) perComponent(points []vec) [][]vec {
	parts := make([][]vec, len(l.components))
	for i, component := range l.components {
		parts[i], points = points[:len(component)], points[len(component):]
	}
	return parts
}

// Step does a little of the work: one tick of a large network, or several of a small one.
// Once the layout is Done it does nothing.
func (l *Layout) Step() {
	for work := 0; work < stepWork && !l.Done(); {
		work += len(l.components[l.waiting-1])
		if l.current == nil {
			l.begin()
		} else if l.current.step() {
			l.finish()
		}
	}
}

// begin starts on the smallest unfinished component.
func (l *Layout) begin() {
	i := l.waiting - 1
	g := l.graph.subgraph(l.components[i], l.renumber)
	// Only a component that dwarfs the rest has the frame to itself.
	framed := i == 0 && (len(l.at) == 1 || g.nodes() > 3*len(l.at[1]))
	l.current = newSimulation(g, l.at[i], newGravity(g, framed), l.random)
}

func (l *Layout) finish() {
	i := l.waiting - 1
	if l.graph.nodes() <= untangleNodes && len(l.graph.heads) <= 2*untangleEdges {
		untangle(l.graph.subgraph(l.components[i], l.renumber), l.at[i], l.random)
	}
	l.current, l.waiting, l.settled = nil, i, l.settled+len(l.at[i])
}

// Done reports whether the positions are final.
func (l *Layout) Done() bool { return l.waiting == 0 }

// Progress rises from 0 to 1, which it reaches when the layout is Done.
func (l *Layout) Progress() float64 {
	if l.Done() {
		return 1
	}
	done := float64(l.settled)
	if l.current != nil {
		done += mul(l.current.progress(), float64(len(l.current.at)))
	}
	return done / float64(l.graph.nodes())
}

// Positions returns every node's place so far, centred on the origin, in new slices.
// Once the layout is Done, no two nodes are less than 1 apart, and hubs have more room.
func (l *Layout) Positions() (x, y []float32) {
	n := l.graph.nodes()
	x, y = make([]float32, n), make([]float32, n)
	if n == 0 {
		return x, y
	}
	all := make([]vec, n)
	parts := l.perComponent(all)
	for i, part := range parts {
		copy(part, l.at[i])
	}
	pack(parts)
	low, high := bounds(all)
	middle := low.add(high).scale(0.5)
	for i, component := range l.components {
		for j, v := range component {
			p := parts[i][j].sub(middle)
			x[v], y[v] = float32(p.x), float32(p.y)
		}
	}
	return x, y
}
