package layout

// spring is an edge, kept under its lower end.
type spring struct {
	to        int32
	stiffness float32
}

// springs pulls the ends of each edge together.
type springs struct {
	start []int32 // node v's springs are list[start[v]:start[v+1]]
	list  []spring
	load  []float64 // the summed stiffness at each node
}

// newSprings divides each edge's stiffness by its ends' degrees. Every node then carries a
// similar load, so dense and sparse parts of a network settle at a similar spacing.
func newSprings(g graph) springs {
	n := g.nodes()
	s := springs{make([]int32, n+1), make([]spring, 0, len(g.heads)/2), make([]float64, n)}
	for v := range int32(n) {
		for _, u := range g.neighbours(v) {
			if u > v {
				stiffness := 1 / float32(min(len(g.neighbours(u)), len(g.neighbours(v))))
				s.list = append(s.list, spring{u, stiffness})
				s.load[u] += float64(stiffness)
				s.load[v] += float64(stiffness)
			}
		}
		s.start[v+1] = int32(len(s.list))
	}
	return s
}

// pull adds the springs' forces.
func (s *springs) pull(at, force []vec) {
	force = force[:len(at)] // saves a bounds check on every edge
	for v, p := range at {
		sum := force[v]
		for _, e := range s.list[s.start[v]:s.start[v+1]] {
			d := at[e.to].sub(p).scale(float64(e.stiffness))
			sum = sum.add(d)
			force[e.to] = force[e.to].sub(d)
		}
		force[v] = sum
	}
}
