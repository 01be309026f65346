package layout

import (
	"fmt"
	"slices"
)

// graph is a simple undirected graph in compressed rows.
type graph struct {
	start []int32 // node v's neighbours are heads[start[v]:start[v+1]], in order
	heads []int32
}

func (g graph) nodes() int                 { return len(g.start) - 1 }
func (g graph) neighbours(v int32) []int32 { return g.heads[g.start[v]:g.start[v+1]] }

// newGraph drops self-loops and repeats, and forgets the edges' order and direction.
func newGraph(nodes int, edges [][2]int32) graph {
	start := make([]int32, nodes+1)
	for i, e := range edges {
		if min(e[0], e[1]) < 0 || int(max(e[0], e[1])) >= nodes {
			panic(fmt.Sprintf("layout: edge %d joins %d and %d, but there are %d nodes", i, e[0], e[1], nodes))
		}
		start[e[0]]++
		start[e[1]]++
	}
	for v := range nodes {
		start[v+1] += start[v]
	}
	heads := make([]int32, start[nodes])
	for _, e := range edges {
		start[e[0]]--
		heads[start[e[0]]] = e[1]
		start[e[1]]--
		heads[start[e[1]]] = e[0]
	}
	kept := heads[:0]
	for v := range int32(nodes) {
		row := heads[start[v]:start[v+1]]
		slices.Sort(row)
		start[v] = int32(len(kept))
		for _, u := range slices.Compact(row) {
			if u != v {
				kept = append(kept, u)
			}
		}
	}
	start[nodes] = int32(len(kept))
	return graph{start, kept}
}

// search appends to found the nodes that source reaches, nearest first, and sets their hops.
// It enters only nodes whose hops are negative, and stops once found holds every node.
//
// Browsers optimise a wasm function only for its next call, so this must not be inlined into a
// caller that runs once.
//
//go:noinline
func (g graph) search(source int32, hops, found []int32) []int32 {
	hops[source] = 0
	next := len(found)
	for found = append(found, source); next < len(found) && len(found) < len(hops); next++ {
		v := found[next]
		for _, u := range g.neighbours(v) {
			if hops[u] < 0 {
				hops[u] = hops[v] + 1
				found = append(found, u)
			}
		}
	}
	return found
}

// components returns the nodes of each connected component, the largest first.
func (g graph) components() [][]int32 {
	var components [][]int32
	hops := slices.Repeat([]int32{-1}, g.nodes())
	found := make([]int32, 0, g.nodes())
	for v := range int32(g.nodes()) {
		if hops[v] < 0 {
			first := len(found)
			found = g.search(v, hops, found)
			components = append(components, found[first:])
		}
	}
	slices.SortStableFunc(components, func(a, b []int32) int { return len(b) - len(a) })
	return components
}

// subgraph returns a component with its nodes numbered in the order given. Renumber is scratch
// space with an entry for each of g's nodes.
func (g graph) subgraph(component, renumber []int32) graph {
	start := make([]int32, len(component)+1)
	for i, v := range component {
		renumber[v] = int32(i)
		start[i+1] = start[i] + int32(len(g.neighbours(v)))
	}
	heads := make([]int32, 0, start[len(component)])
	for _, v := range component {
		for _, u := range g.neighbours(v) {
			heads = append(heads, renumber[u])
		}
	}
	return graph{start, heads}
}

// depth returns roughly how many hops it takes to cross a subgraph. The search that found its
// nodes ended on the rim, so it counts from the last one.
func (g graph) depth() int32 {
	hops := slices.Repeat([]int32{-1}, g.nodes())
	g.search(int32(g.nodes()-1), hops, nil)
	return slices.Max(hops)
}
