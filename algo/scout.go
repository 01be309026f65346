package algo

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// Scout keeps the nodes that have gained most, and tries a stranger in its last position.
type Scout struct {
	picker
	mean map[int]float64
}

// NewScout returns a Scout that picks k of n nodes.
func NewScout(n, k int, source rand.Source) (*Scout, error) {
	p, err := newPicker(n, k, source)
	if err != nil {
		return nil, err
	}
	return &Scout{p, map[int]float64{}}, nil
}

// Pick implements [Bandit].
func (s *Scout) Pick() []int {
	kept := slices.Clone(s.seeds)
	slices.SortStableFunc(kept, func(a, b int) int { return cmp.Compare(s.mean[b], s.mean[a]) })
	s.begin()
	for _, node := range kept[:max(len(kept)-1, 0)] {
		s.add(node)
	}
	for len(s.seeds) < s.k {
		s.add(s.anyOther())
	}
	return slices.Clone(s.seeds)
}

// Learn implements [Bandit].
func (s *Scout) Learn(gains []float64) error {
	if err := s.accept(gains); err != nil {
		return err
	}
	for i, node := range s.seeds {
		s.mean[node] += (gains[i] - s.mean[node]) / 4
	}
	return nil
}
