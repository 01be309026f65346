package algo

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// Activation says that Parent activated Node. A seed's Parent is -1.
type Activation struct{ Node, Parent int }

// Tracer seeds the nodes that have activated most others.
type Tracer struct {
	picker
	children map[int]int
	known    []int
}

// NewTracer returns a Tracer that picks k of n nodes.
func NewTracer(n, k int, source rand.Source) (*Tracer, error) {
	p, err := newPicker(n, k, source)
	if err != nil {
		return nil, err
	}
	return &Tracer{picker: p, children: map[int]int{}}, nil
}

// Pick returns K distinct nodes.
func (t *Tracer) Pick() []int {
	t.begin()
	slices.SortStableFunc(t.known, func(a, b int) int { return cmp.Compare(t.children[b], t.children[a]) })
	for _, node := range t.known[:min(len(t.known), t.k-1)] {
		t.add(node)
	}
	for len(t.seeds) < t.k {
		t.add(t.anyOther())
	}
	return slices.Clone(t.seeds)
}

// Learn takes the cascade of the last Pick.
func (t *Tracer) Learn(cascade []Activation) error {
	for _, a := range cascade {
		if a.Parent >= 0 {
			if t.children[a.Parent]++; t.children[a.Parent] == 1 {
				t.known = append(t.known, a.Parent)
			}
		}
	}
	return nil
}
