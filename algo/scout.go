package algo

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

const (
	// Scout weighs up this many nodes for each seed from its best so far, and as many at random.
	scoutBreadth = 3
	// patience is how much more a node's upside counts than its next gain. It stands in for the
	// number of stages in which a find would pay, which Scout is not told.
	patience = 5
)

// Scout is a Bayesian bandit for when there are far more nodes than stages. It sees what [RSB]
// sees, but pools what all positions learn, and never sets out to try everyone: it keeps a node for
// as long as that looks better than starting afresh with a stranger.
//
// It reads a gain as a count of people: the seed and those it reached, or 0 if an earlier seed
// had reached it. For rewards of another kind, use RSB.
type Scout struct {
	picker
	stage      int
	population population
	prospects  map[int]*prospect // every node that has been a seed
	shortlist  []*prospect       // the seeds, in order, and then the runners-up
	listed     nodeSet
}

// prospect is what Scout knows of one node.
type prospect struct {
	node       int
	belief     belief // as of stage heardAt
	heardAt    int
	plays      float64 // in which it had a cascade of its own
	preempted  float64 // plays in which an earlier seed had reached it
	mean, hope float64 // this stage's expected strength, and that with its upside
}

// NewScout returns a Scout that picks k of n nodes.
func NewScout(n, k int, source rand.Source) (*Scout, error) {
	p, err := newPicker(n, k, source)
	if err != nil {
		return nil, err
	}
	return &Scout{picker: p, population: newPopulation(), prospects: map[int]*prospect{}, listed: newNodeSet(n)}, nil
}

// Pick implements [Bandit].
func (s *Scout) Pick() []int {
	s.widenShortlist()
	for _, p := range s.shortlist {
		s.appraise(p)
	}
	slices.SortStableFunc(s.shortlist, func(a, b *prospect) int { return cmp.Compare(b.hope, a.hope) })
	s.shortlist = s.shortlist[:min(len(s.shortlist), scoutBreadth*s.k)]

	// Strangers go first, where nothing hides their one audition. The rest go strongest first, so
	// that of two who overlap it is the weaker who looks weak.
	chosen := s.shortlist[:s.k]
	slices.SortStableFunc(chosen, func(a, b *prospect) int {
		return cmp.Or(cmp.Compare(min(a.plays, 1), min(b.plays, 1)), cmp.Compare(b.mean, a.mean))
	})
	s.begin()
	for _, p := range chosen {
		s.seeds.add(p.node)
	}
	return slices.Clone(s.seeds.nodes)
}

// widenShortlist adds random nodes. They are mostly strangers, but may be due a second chance.
func (s *Scout) widenShortlist() {
	s.listed.clear()
	for _, p := range s.shortlist {
		s.listed.add(p.node)
	}
	for range min(scoutBreadth*s.k, s.n-len(s.shortlist)) {
		node := s.listed.drawOutside(s.random)
		s.listed.add(node)
		s.shortlist = append(s.shortlist, cmp.Or(s.prospects[node], &prospect{node: node}))
	}
}

func (s *Scout) appraise(p *prospect) {
	now := s.beliefNow(p)
	ownShare := (p.plays + 2) / (p.plays + p.preempted + 2)
	p.mean, p.hope = ownShare*now.mean(), ownShare*now.index(patience)
}

func (s *Scout) beliefNow(p *prospect) belief {
	if p.plays == 0 {
		return s.population.prior
	}
	return p.belief.aged(s.stage-p.heardAt, &s.population.prior)
}

// Learn implements [Bandit].
func (s *Scout) Learn(gains []float64) error {
	if err := s.accept(gains); err != nil {
		return err
	}
	for i, p := range s.shortlist[:s.k] {
		s.prospects[p.node] = p
		if gains[i] == 0 {
			p.preempted++
			continue
		}
		others := min(max(gains[i]-1, 0), mostOthers)
		if p.plays == 0 {
			s.population.addAudition(others)
		}
		after := s.beliefNow(p).given(others, s.population.branching())
		s.population.replace(&p.belief, &after)
		p.belief, p.heardAt = after, s.stage
		p.plays++
	}
	s.population.refit()
	s.stage++
	return nil
}
