package game

import "unsafe"

// A memo remembers the inputs from which something was last worked out. Nothing in this package
// says what an event has made stale: each result names its inputs, and is redone when they differ.
type memo[Inputs comparable] struct {
	inputs  Inputs
	version int // counts the changes, to serve as an input of later results
}

// update stores the inputs, and reports whether they differ from the last.
func (m *memo[Inputs]) update(inputs Inputs) bool {
	if m.version > 0 && m.inputs == inputs {
		return false
	}
	m.inputs = inputs
	m.version++
	return true
}

// firstElementPointer stands for a slice that is replaced whole, never changed in place.
func firstElementPointer[T any](items []T) *T {
	if len(items) == 0 {
		return nil
	}
	return &items[0]
}

// hasSameBits is a quick test that a value which == cannot compare is an untouched copy of another.
// Like firstElementPointer, it does not look inside slices.
func hasSameBits[T any](a, b *T) bool {
	bits := func(value *T) string { return unsafe.String((*byte)(unsafe.Pointer(value)), unsafe.Sizeof(*value)) }
	return bits(a) == bits(b)
}
