package layout

import (
	"math/rand/v2"
	"slices"
)

// Only in a network this small does a reader follow single edges.
const (
	untangleNodes = 80
	untangleEdges = 170
)

// untangler nudges nodes off the edges that pass them, and undoes crossings, by trial and error
// (after Davidson and Harel, 1996). Forces between nodes see neither fault.
type untangler struct {
	graph    graph
	edges    [][2]int32
	at, home []vec
}

func untangle(g graph, at []vec, random *rand.PCG) {
	const elbowRoom, budget = 1.25, 250_000
	enlarge(at, elbowRoom)
	u := untangler{graph: g, at: at, home: slices.Clone(at)}
	for v := range int32(len(at)) {
		for _, w := range g.neighbours(v) {
			if w > v {
				u.edges = append(u.edges, [2]int32{v, w})
			}
		}
	}
	// A sweep compares every edge with every other.
	sweeps := min(budget/(len(u.edges)*len(u.edges))+1, 40)
	for sweep := range sweeps {
		stride := 0.4 + 4*float64(sweeps-1-sweep)/float64(sweeps)
		for v := range int32(len(at)) {
			u.nudge(v, stride, random)
		}
	}
}

// nudge moves v to the best of a few spots nearby, if one is better than where it is.
func (u *untangler) nudge(v int32, stride float64, random *rand.PCG) {
	least := u.cost(v, u.at[v], forbidden)
	for range 6 {
		p := u.at[v].add(vec{noise(random), noise(random)}.scale(stride))
		if cost := u.cost(v, p, least); cost < least {
			u.at[v], least = p, cost
		}
	}
}

const (
	forbidden    = 1e9
	crossingCost = 0.5
	strayCost    = 0.25 // for each squared unit from where the forces left the node
	crowdingCost = 3.0
	grazingCost  = 4.0
	clearance    = 0.65 // between a node and an edge not its own
)

// cost says how badly v would sit at p. It stops counting once past the limit.
func (u *untangler) cost(v int32, p vec, limit float64) float64 {
	stray := p.sub(u.home[v])
	cost := mul(strayCost, stray.dot(stray))
	for w, q := range u.at {
		if squared := p.sub(q).dot(p.sub(q)); int32(w) != v {
			if squared < 4*leastRadius*leastRadius {
				return forbidden
			}
			cost += crowdingCost / (squared * squared)
		}
	}
	for _, e := range u.edges {
		if e[0] != v && e[1] != v {
			cost += grazing(p, u.at[e[0]], u.at[e[1]])
		}
	}
	for _, w := range u.graph.neighbours(v) {
		if cost >= limit {
			break
		}
		cost += u.edgeCost(v, w, p)
	}
	return cost
}

// edgeCost counts what the edge from v to w would graze and cross, with v at p.
func (u *untangler) edgeCost(v, w int32, p vec) (cost float64) {
	q := u.at[w]
	var side [untangleNodes]float64 // of the edge's line; 0 for its own ends
	for other, r := range u.at {
		if int32(other) != v && int32(other) != w {
			side[other] = q.sub(p).cross(r.sub(p))
			cost += grazing(r, p, q)
		}
	}
	for _, e := range u.edges {
		if side[e[0]]*side[e[1]] < 0 {
			a, along := u.at[e[0]], u.at[e[1]].sub(u.at[e[0]])
			if along.cross(p.sub(a))*along.cross(q.sub(a)) < 0 {
				cost += crossingCost
			}
		}
	}
	return cost
}

// grazing is the cost of a node at p being beside the edge from a to b.
func grazing(p, a, b vec) float64 {
	along, offset := b.sub(a), p.sub(a)
	squared, ahead, aside := along.dot(along), along.dot(offset), along.cross(offset)
	if aside*aside >= clearance*clearance*squared || ahead <= 0 || ahead >= squared {
		return 0
	}
	near := 1 - aside*aside/(clearance*clearance*squared)
	return mul(grazingCost*near, near)
}
