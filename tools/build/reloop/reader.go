package reloop

import "encoding/binary"

// The opcodes that matter here.
const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opElse         = 0x05
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opFirstAccess  = 0x28 // loads and stores
	opLastAccess   = 0x3e
	opMemorySize   = 0x3f
	opMemoryGrow   = 0x40
	opI32Const     = 0x41
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opFirstNumeric = 0x45
	opLastNumeric  = 0xc4
	opPrefix       = 0xfc

	noResult = 0x40 // a block's type
)

// instruction is an opcode with its encoding.
type instruction struct {
	op       byte
	argument int // the first immediate, if that is a number; a negative constant is not read correctly
	raw      []byte
}

func (i instruction) is(op byte, argument int) bool { return i.op == op && i.argument == argument }

// reader returns zeros once it has failed.
type reader struct {
	rest      []byte
	hasFailed bool
}

func (r *reader) fail() { r.rest, r.hasFailed = nil, true }

func (r *reader) bytes(n int) []byte {
	if n < 0 || n > len(r.rest) {
		r.fail()
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.bytes(1); taken != nil {
		return taken[0]
	}
	return 0
}

// number reads LEB128.
func (r *reader) number() int {
	size := 1
	for size <= len(r.rest) && r.rest[size-1] >= 0x80 {
		size++
	}
	n, _ := binary.Uvarint(r.bytes(size)) // only constants overflow, and those are copied as they are
	return int(n)
}

func (r *reader) sized() []byte { return r.bytes(r.number()) }

// instruction fails on an opcode that Go does not use.
func (r *reader) instruction() instruction {
	start := r.rest
	i := instruction{op: r.byte()}
	switch op := i.op; {
	case op == opUnreachable, op == opNop, op == opElse, op == opEnd, op == opReturn, op == opDrop, op == opSelect,
		op >= opFirstNumeric && op <= opLastNumeric:
	case op >= opBlock && op <= opIf, op == opBr, op == opBrIf, op == opCall, op >= opLocalGet && op <= opGlobalSet,
		op == opMemorySize, op == opMemoryGrow, op == opI32Const, op == opI64Const:
		i.argument = r.number()
	case op == opCallIndirect, op >= opFirstAccess && op <= opLastAccess:
		i.argument = r.number()
		r.number()
	case op == opBrTable:
		i.argument = r.number()
		for n := 0; n <= i.argument && !r.hasFailed; n++ {
			r.number()
		}
	case op == opF32Const:
		r.bytes(4)
	case op == opF64Const:
		r.bytes(8)
	case op == opPrefix:
		r.skipPrefixed()
	default:
		r.fail()
	}
	i.raw = start[:len(start)-len(r.rest)]
	return i
}

func (r *reader) skipPrefixed() {
	const lastTruncation, memoryCopy, memoryFill = 7, 10, 11
	switch op := r.number(); {
	case op <= lastTruncation:
	case op == memoryCopy:
		r.bytes(2)
	case op == memoryFill:
		r.bytes(1)
	default:
		r.fail()
	}
}
