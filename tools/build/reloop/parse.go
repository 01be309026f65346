package reloop

import (
	"errors"
	"slices"
)

// Go's first two locals.
const (
	localPC = 0 // where to resume; 0 for a call
	localSP = 1
)

var errUnknown = errors.New("not a function as Go writes them")

// function is a body that Go wrote as
//
//	head    its locals, and a block that is left to unwind the stack, if it makes any calls
//	loop
//	  block … block
//	  local.get PC; br_table
//	  end  segment 0  end  segment 1  …
//	end
//	tail
type function struct {
	head, tail []byte
	table      []int // the segment for each PC; the last is the default
	segments   []segment
}

// segment is code that is entered only at its start, with an empty stack.
type segment struct {
	code         []step
	successors   []int // the one that it falls into, if any, is last
	fallsThrough bool
	isEntry      bool // the table must lead to it
}

// step is an instruction whose label, if it lies outside the segment, has been resolved.
type step struct {
	instruction
	depth  int // of the segment's own blocks round it
	target int // a segment, noTarget or unwind
}

const (
	noTarget = -1
	unwind   = -2
)

// parseFunction returns nil for a function without jumps.
func parseFunction(body []byte) (*function, error) {
	in := reader{rest: body}
	for declarations := in.number(); declarations > 0 && !in.hasFailed; declarations-- {
		in.number()
		in.byte()
	}
	if !in.instruction().is(opGlobalGet, 0) || !in.instruction().is(opLocalSet, localSP) {
		return nil, nil // one of the runtime's few with a convention of their own
	}
	canUnwind := len(in.rest) > 0 && in.rest[0] == opBlock
	if canUnwind {
		in.instruction()
	}
	f := &function{head: body[:len(body)-len(in.rest)]}
	if in.instruction().op != opLoop {
		return nil, nil
	}
	count, next := 0, in.instruction()
	for ; next.op == opBlock; next = in.instruction() {
		count++
	}
	if count == 0 {
		return nil, nil // a loop written in assembly
	}
	if !next.is(opLocalGet, localPC) || in.byte() != opBrTable {
		return nil, errUnknown
	}
	for n := in.number(); n >= 0 && !in.hasFailed; n-- {
		f.table = append(f.table, in.number())
	}
	if in.byte() != opEnd || slices.Max(f.table) >= count {
		return nil, errUnknown
	}
	f.segments = make([]segment, count)
	for i := range f.segments {
		f.parseSegment(&in, i, canUnwind)
	}
	if f.tail = in.rest; len(f.tail) == 0 || f.tail[0] != opUnreachable {
		return nil, errUnknown
	}
	f.markEntries()
	return f, nil
}

// parseSegment reads up to the segment's end, and makes the reader fail on a branch that it cannot follow.
func (f *function) parseSegment(in *reader, index int, canUnwind bool) {
	s, toLoop := &f.segments[index], len(f.segments)-1-index
	s.fallsThrough = true
	for depth := 0; !in.hasFailed; {
		next := step{instruction: in.instruction(), depth: depth, target: noTarget}
		switch outward := next.argument - depth; next.op {
		case opBlock, opLoop, opIf:
			depth++
		case opEnd:
			if depth == 0 {
				if s.fallsThrough && index+1 < len(f.segments) {
					s.successors = append(s.successors, index+1)
				}
				return
			}
			depth--
		case opBrTable:
			in.fail()
		case opBr, opBrIf:
			switch n := len(s.code); {
			case outward < 0:
			case outward == toLoop+1 && canUnwind:
				next.target = unwind
			case outward == toLoop && next.op == opBr && n >= 2 &&
				s.code[n-2].op == opI32Const && s.code[n-1].is(opLocalSet, localPC):
				pc := s.code[n-2].argument
				next.target, s.code = f.table[min(pc, len(f.table)-1)], s.code[:n-2]
				s.successors = append(s.successors, next.target)
			default:
				in.fail()
			}
		}
		if depth == 0 && (next.op == opBr || next.op == opReturn || next.op == opUnreachable) {
			s.fallsThrough = false
		}
		s.code = append(s.code, next)
	}
}

// markEntries finds where the runtime can enter: at the start, as also after growing the stack; after
// a call; and, to recover from a panic, at a call of deferreturn.
func (f *function) markEntries() {
	f.segments[0].isEntry = true
	for i := range len(f.segments) - 1 {
		code := f.segments[i].code
		if len(code) == 0 || code[len(code)-1].target != unwind {
			continue
		}
		f.segments[i+1].isEntry = true
		// Nothing names deferreturn, but its call is a segment by itself, and so reads no register.
		readsRegister := func(s step) bool { return s.op == opLocalGet && s.argument != localSP }
		if !slices.ContainsFunc(code, readsRegister) {
			f.segments[i].isEntry = true
		}
	}
}
