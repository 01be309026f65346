package reloop

import "slices"

// node is a segment or, with a body, a loop that starts at that segment.
type node struct {
	segment int
	body    []node
}

// nesting is an order of the segments in which every jump goes forward, to the start of a loop round
// it, or else through the table.
type nesting struct {
	segments []segment
	nodes    []node
	viaTable map[edge]bool
}

type edge struct{ from, to int }

// nest finds the loops. WebAssembly enters one only at its start, so a cycle with several ways in is
// broken by sending some of its jumps through the table.
func (f *function) nest() *nesting {
	n := &nesting{segments: f.segments, viaTable: map[edge]bool{}}
	all := make([]int, len(f.segments))
	for i := range all {
		all[i] = i
	}
	// Breaking a cycle makes a new entry, which may be in the middle of a loop that was already found.
	for isStable := false; !isStable; {
		before := len(n.viaTable)
		n.nodes = n.arrange(all, noTarget)
		isStable = len(n.viaTable) == before
	}
	return n
}

// arrange orders the members of the loop that starts at header, or of the whole function.
func (n *nesting) arrange(members []int, header int) []node {
	follows := func(from, to int) bool { return to != header && !n.viaTable[edge{from, to}] }
	components := n.components(members, follows)
	componentOf := make(map[int]int, len(members))
	for i, component := range components {
		for _, member := range component {
			componentOf[member] = i
		}
	}
	isJumpedInto := map[int]bool{}
	for _, from := range members {
		for _, to := range n.segments[from].successors {
			if i, isMember := componentOf[to]; isMember && follows(from, to) && i != componentOf[from] {
				isJumpedInto[to] = true
			}
		}
	}
	var nodes []node
	for _, component := range components {
		first := component[0]
		jumpsToItself := slices.Contains(n.segments[first].successors, first) && follows(first, first)
		if len(component) == 1 && !jumpsToItself {
			nodes = append(nodes, node{segment: first})
			continue
		}
		start := component[max(0, slices.IndexFunc(component, func(i int) bool { return isJumpedInto[i] }))]
		isOtherWayIn := func(i int) bool { return i != start && (isJumpedInto[i] || n.segments[i].isEntry) }
		if slices.ContainsFunc(component, isOtherWayIn) {
			n.breakCycles(component, start)
		} else {
			nodes = append(nodes, node{start, n.arrange(component, start)})
		}
	}
	return nodes
}

func (n *nesting) breakCycles(component []int, start int) {
	n.segments[start].isEntry = true
	for _, from := range component {
		if slices.Contains(n.segments[from].successors, start) {
			n.viaTable[edge{from, start}] = true
		}
	}
}

// components returns the strongly connected components among the members (Tarjan, 1972), each sorted,
// so that jumps between them go forward. A segment mostly stays before the one that it falls into.
func (n *nesting) components(members []int, follows func(from, to int) bool) [][]int {
	const unvisited = 0
	// lowest is the least height on the stack that a member reaches, while it has no component.
	lowest := make(map[int]int, len(members))
	for _, member := range members {
		lowest[member] = unvisited
	}
	var stack []int
	var found [][]int
	var visit func(int)
	visit = func(from int) {
		stack = append(stack, from)
		height := len(stack)
		lowest[from] = height
		for _, to := range n.segments[from].successors {
			if low, isOpen := lowest[to]; isOpen && low == unvisited && follows(from, to) {
				visit(to)
			}
			if low, isOpen := lowest[to]; isOpen && follows(from, to) {
				lowest[from] = min(lowest[from], low)
			}
		}
		if lowest[from] == height {
			component := slices.Sorted(slices.Values(stack[height-1:]))
			for _, member := range component {
				delete(lowest, member)
			}
			stack, found = stack[:height-1], append(found, component)
		}
	}
	for _, member := range slices.Backward(members) {
		if _, isOpen := lowest[member]; isOpen {
			visit(member)
		}
	}
	slices.Reverse(found)
	return found
}
