package cascade

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/graph"
	"github.com/cascadelab/cascadelab/internal/world"
)

// Simulator runs cascades on whatever stage its network is at. A run costs what it touches.
type Simulator struct {
	net       *world.Network
	finder    *finder
	isReached []uint8 // 1 or 0, so that it can be counted without a branch; all 0 between runs
	tree      Tree
}

// NewSimulator returns a Simulator for one goroutine.
func NewSimulator(net *world.Network) *Simulator {
	return &Simulator{net: net, finder: newFinder(net), isReached: make([]uint8, net.World().N())}
}

// Run spreads from the seeds, in order. The tree is valid until the next run.
func (s *Simulator) Run(seeds []int32, coins Coins) *Tree { return s.spread(seeds, coins, nil) }

func (s *Simulator) spread(seeds []int32, coins Coins, edits *Edits) *Tree {
	t := &s.tree
	*t = Tree{t.Nodes[:0], t.Parent[:0], t.Hop[:0], t.Credit[:0], append(t.Seeds[:0], seeds...), t.Gains[:0]}
	s.finder.begin(coins)
	for position, seed := range t.Seeds {
		before := len(t.Nodes)
		live := []graph.Arc{{From: Nobody, To: seed}}
		for hop := int32(0); len(live) > 0; hop++ {
			frontier := s.activate(live, hop, int32(position))
			live = s.finder.liveFrom(frontier)
			if edits != nil {
				live = edits.apply(live, frontier, s.net)
			}
		}
		t.Gains = append(t.Gains, int32(len(t.Nodes)-before))
	}
	s.mark(t.Nodes, 0)
	return t
}

// activate adds the targets of live arcs to the tree, unless they are in it, and returns them.
func (s *Simulator) activate(live []graph.Arc, hop, credit int32) []int32 {
	t, isReached := &s.tree, s.isReached
	from, most := len(t.Nodes), len(t.Nodes)+len(live)
	nodes, parent := slices.Grow(t.Nodes, len(live))[:most], slices.Grow(t.Parent, len(live))[:most]
	count := from
	for _, arc := range live {
		nodes[count], parent[count] = arc.To, arc.From
		count += int(isReached[arc.To] ^ 1)
		isReached[arc.To] = 1
	}
	t.Nodes, t.Parent = nodes[:count], parent[:count]
	for range count - from {
		t.Hop, t.Credit = append(t.Hop, hop), append(t.Credit, credit)
	}
	return nodes[from:count]
}

func (s *Simulator) mark(nodes []int32, isReached uint8) {
	for _, v := range nodes {
		s.isReached[v] = isReached
	}
}
