package influence

import (
	"github.com/cascadelab/cascadelab/internal/cascade"
	"github.com/cascadelab/cascadelab/internal/rng"
	"github.com/cascadelab/cascadelab/internal/world"
)

// sampler draws reverse-reachable sets: the nodes that would have activated a random root. The
// share of sets that some seeds touch, times N, is their expected spread (Borgs et al., 2014).
type sampler struct {
	net    *world.Network
	random *rng.Stream

	// appendSources appends the sources of v's live in-arcs.
	appendSources func(sources []int32, v int32) []int32
	sources       []int32
	isInSet       []bool

	roots    []int32 // dealt like cards, so that every node is a root equally often
	nextRoot int

	listener     *cascade.Listener
	ceiling      float64
	ceilingOdds  rng.Odds
	oddsByDegree []rng.Odds
}

func newSampler(net *world.Network, random *rng.Stream) *sampler {
	spec, n := net.World().Spec, net.World().N()
	s := &sampler{net: net, random: random, isInSet: make([]bool, n), roots: make([]int32, n)}
	for v := range s.roots {
		s.roots[v] = int32(v)
	}
	switch {
	case spec.Cascade == world.LinearThreshold:
		s.appendSources, s.listener = s.listenedTo, cascade.NewListener(net)
	case spec.Model.Kind == world.ModelWC:
		s.appendSources = s.weighted
	case net.HasStoredProbs():
		s.appendSources = s.stored
	default:
		s.appendSources, s.ceiling = s.thinned, spec.Model.Ceiling()
		s.ceilingOdds = rng.OddsOf(s.ceiling)
	}
	return s
}

// appendSet appends one set, drawn in the network's present stage.
func (s *sampler) appendSet(nodes []int32) []int32 {
	start, root := len(nodes), s.deal()
	nodes, s.isInSet[root] = append(nodes, root), true
	for i := start; i < len(nodes); i++ {
		s.sources = s.appendSources(s.sources[:0], nodes[i])
		for _, u := range s.sources {
			if !s.isInSet[u] {
				nodes, s.isInSet[u] = append(nodes, u), true
			}
		}
	}
	for _, v := range nodes[start:] {
		s.isInSet[v] = false
	}
	return nodes
}

func (s *sampler) deal() int32 {
	i := s.nextRoot
	j := i + s.random.IntN(len(s.roots)-i)
	s.roots[i], s.roots[j] = s.roots[j], s.roots[i]
	if s.nextRoot++; s.nextRoot == len(s.roots) {
		s.nextRoot = 0
	}
	return s.roots[i]
}

func (s *sampler) listenedTo(sources []int32, v int32) []int32 {
	if u := s.listener.Source(v, s.random.Uint64()>>32); u != cascade.Nobody {
		return append(sources, u)
	}
	return sources
}

// fewArcs is the in-degree up to which a coin for each arc is quicker than skipping.
const fewArcs = 12

func (s *sampler) weighted(sources []int32, v int32) []int32 {
	in := s.net.In(v)
	if len(in) <= fewArcs {
		for _, u := range in {
			if s.random.Uint64()>>32*uint64(len(in)) < 1<<32 {
				sources = append(sources, u)
			}
		}
		return sources
	}
	for len(s.oddsByDegree) < len(in) {
		s.oddsByDegree = append(s.oddsByDegree, rng.OddsOf(1/float64(len(s.oddsByDegree)+1)))
	}
	odds := s.oddsByDegree[len(in)-1]
	for i := s.random.Skip(odds); i < len(in); i += 1 + s.random.Skip(odds) {
		sources = append(sources, in[i])
	}
	return sources
}

func (s *sampler) stored(sources []int32, v int32) []int32 {
	in := s.net.In(v)
	for i, p := range s.net.StoredIn(v) {
		if s.random.Float64() < float64(p) {
			sources = append(sources, in[i])
		}
	}
	return sources
}

// thinned skips to the arcs that the model's highest probability would make live, then keeps
// each in proportion to its own.
func (s *sampler) thinned(sources []int32, v int32) []int32 {
	in := s.net.In(v)
	for i := s.random.Skip(s.ceilingOdds); i < len(in); i += 1 + s.random.Skip(s.ceilingOdds) {
		if !s.isInSet[in[i]] && s.random.Float64()*s.ceiling < s.net.ArcProb(in[i], v) {
			sources = append(sources, in[i])
		}
	}
	return sources
}
