package rng

// Field gives every node, and every ordered pair of nodes, a uniform 32-bit number of its own,
// without storing any. Its value is a key from Mix.
type Field uint64

// Row is the part of a Field that belongs to one source. Working it out once makes each of the
// source's arcs cost two multiplications.
type Row uint64

// Row returns the numbers of the pairs that start at u.
func (f Field) Row(u int32) Row { return Row(scramble(uint64(f) + uint64(u)*golden)) }

// Node returns v's own number.
func (f Field) Node(v int32) uint64 { return uint64(f.Row(v)) >> 32 }

// At returns the number of the pair that ends at v.
func (r Row) At(v int32) uint64 {
	x := uint64(r) + uint64(v)*0xd1342543de82ef95
	return (x ^ x>>32) * 0xdaba0b6eb09322e3 >> 32
}

// Unit scales a Field's number to [0, 1), exactly.
func Unit(number uint64) float64 { return float64(float64(int64(number)) * 0x1p-32) }
