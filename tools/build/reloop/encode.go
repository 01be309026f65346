package reloop

import "slices"

// The labels that are not segments'. Outside them lies the block that is left to unwind.
const (
	trap     = -3
	dispatch = -4
)

type encoder struct {
	*function
	nesting *nesting
	out     []byte
	// labels holds what a branch to each open block or loop leads to, the innermost last.
	labels     []int
	isJumpedTo []bool
}

func (f *function) encode(n *nesting) []byte {
	e := encoder{function: f, nesting: n, out: slices.Clone(f.head), labels: []int{unwind}}
	e.markJumps()
	e.open(opBlock, trap)
	e.open(opLoop, dispatch)
	e.openBlocks(n.nodes)
	e.out = appendNumber(append(e.out, opLocalGet, localPC, opBrTable), len(f.table)-1)
	depths := map[int]int{}
	for i, label := range e.labels {
		depths[label] = len(e.labels) - 1 - i
	}
	for _, target := range f.table {
		if !f.segments[target].isEntry {
			target = trap
		}
		e.out = appendNumber(e.out, depths[target])
	}
	e.sequence(n.nodes)
	e.close()
	e.close()
	return append(e.out, f.tail...)
}

// markJumps finds the segments that are reached otherwise than by running on from the code before.
func (e *encoder) markJumps() {
	e.isJumpedTo = make([]bool, len(e.segments))
	for i, s := range e.segments {
		e.isJumpedTo[i] = e.isJumpedTo[i] || s.isEntry
		for _, step := range s.code {
			if step.target >= 0 {
				e.isJumpedTo[step.target] = true
			}
		}
	}
	var mark func(nodes []node)
	mark = func(nodes []node) {
		for i, n := range nodes {
			if n.body != nil {
				mark(n.body)
			} else if next := n.segment + 1; e.segments[n.segment].fallsThrough && next < len(e.segments) {
				e.isJumpedTo[next] = e.isJumpedTo[next] || !e.runsOn(nodes, i)
			}
		}
	}
	mark(e.nesting.nodes)
}

// runsOn reports whether a segment lies just before the one that it falls into.
func (e *encoder) runsOn(nodes []node, i int) bool {
	return i+1 < len(nodes) && nodes[i+1].segment == nodes[i].segment+1
}

func (e *encoder) open(op byte, label int) {
	e.out, e.labels = append(e.out, op, noResult), append(e.labels, label)
}

func (e *encoder) close() { e.out, e.labels = append(e.out, opEnd), e.labels[:len(e.labels)-1] }

// openBlocks opens a block that ends just before each node that is jumped to.
func (e *encoder) openBlocks(nodes []node) {
	for _, n := range slices.Backward(nodes) {
		if e.isJumpedTo[n.segment] {
			e.open(opBlock, n.segment)
		}
	}
}

func (e *encoder) sequence(nodes []node) {
	for i, n := range nodes {
		if e.isJumpedTo[n.segment] {
			e.close()
		}
		e.node(n, e.runsOn(nodes, i))
	}
}

func (e *encoder) node(n node, runsOn bool) {
	if n.body == nil {
		e.segment(n.segment, runsOn)
		return
	}
	e.open(opLoop, n.segment)
	e.openBlocks(n.body[1:])
	e.segment(n.segment, e.runsOn(n.body, 0))
	e.sequence(n.body[1:])
	e.close()
}

func (e *encoder) segment(index int, runsOn bool) {
	s := e.segments[index]
	for i := 0; i < len(s.code); i++ {
		switch step, rest := s.code[i], s.code[i+1:]; {
		case step.op == opIf && len(rest) >= 2 && rest[0].op == opBr && rest[1].op == opEnd &&
			rest[0].target >= 0 && !e.nesting.viaTable[edge{index, rest[0].target}]:
			e.branch(opBrIf, rest[0].target, step.depth)
			i += 2
		case step.target == unwind:
			e.branch(step.op, unwind, step.depth)
		case step.target >= 0:
			e.jump(edge{index, step.target}, step.depth)
		default:
			e.out = append(e.out, step.raw...)
		}
	}
	switch {
	case !s.fallsThrough || runsOn:
	case index+1 == len(e.segments):
		e.out = append(e.out, opUnreachable)
	default:
		e.jump(edge{index, index + 1}, 0)
	}
}

func (e *encoder) jump(along edge, depth int) {
	if !e.nesting.viaTable[along] {
		e.branch(opBr, along.to, depth)
		return
	}
	pc := slices.Index(e.table, along.to)
	e.out = append(appendSigned(append(e.out, opI32Const), pc), opLocalSet, localPC)
	e.branch(opBr, dispatch, depth)
}

// branch leaves the given depth of a segment's own blocks, and then goes to a label.
func (e *encoder) branch(op byte, label, depth int) {
	i := len(e.labels) - 1
	for e.labels[i] != label {
		i--
	}
	e.out = appendNumber(append(e.out, op), depth+len(e.labels)-1-i)
}

// appendSigned writes a number that is not negative as signed LEB128.
func appendSigned(out []byte, n int) []byte {
	for ; n >= 0x40; n >>= 7 {
		out = append(out, byte(n)|0x80)
	}
	return append(out, byte(n))
}
