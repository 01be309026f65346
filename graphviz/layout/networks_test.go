package layout

import (
	"math"
	"math/rand/v2"
)

type network struct {
	nodes int
	edges [][2]int32
}

// joined ties every pair u < v that the rule accepts.
func joined(nodes int, rule func(u, v int32) bool) network {
	n := network{nodes: nodes}
	for v := range int32(nodes) {
		for u := range v {
			if rule(u, v) {
				n.edges = append(n.edges, [2]int32{u, v})
			}
		}
	}
	return n
}

// communities has node v in group v%groups, and about one tie in ten between groups.
func communities(nodes int, groups int32, seed uint64) network {
	random := rand.NewPCG(seed, 0)
	return joined(nodes, func(u, v int32) bool {
		if u%groups == v%groups {
			return random.Uint64()%uint64(nodes) < 8*uint64(groups)
		}
		return random.Uint64()%uint64(nodes) == 0
	})
}

func mesh(columns, rows int32) network {
	return joined(int(columns*rows), func(u, v int32) bool { return v-u == columns || v-u == 1 && v%columns != 0 })
}

func points(l *Layout) []vec {
	x, y := l.Positions()
	at := make([]vec, len(x))
	for v := range at {
		at[v] = vec{float64(x[v]), float64(y[v])}
	}
	return at
}

func (n network) settle(seed uint64) []vec {
	l := New(n.nodes, n.edges, seed)
	for !l.Done() {
		l.Step()
	}
	return points(l)
}

// nearest returns the node closest to v, and how close it is.
func nearest(at []vec, v int) (node int, distance float64) {
	distance = math.Inf(1)
	for u, p := range at {
		if d := p.sub(at[v]).length(); u != v && d < distance {
			node, distance = u, d
		}
	}
	return node, distance
}
