package world

import (
	"math"

	"github.com/cascadelab/cascadelab/internal/portable"
	"github.com/cascadelab/cascadelab/internal/task"
)

var (
	// bridgeShare is the share of arcs that may leave their community.
	bridgeShare = 0.05
	// communitySkew is the exponent of rank by which audiences shrink within a community.
	communitySkew = 1.0
	// widestAudience is the share of its community that a hub may reach, so that it has room to rewire.
	widestAudience = 0.7
	// leastAudience is everyone's.
	leastAudience = 1.0
)

func (s Spec) communities() blocks { return blocks{s.Nodes, min(max(s.Groups, 1), s.Nodes)} }

// communities draws groups that keep to themselves, each with a few hubs.
func (g *generator) communities(p task.Progress) (rows, error) {
	g.circles, g.strayShare = g.spec.communities(), bridgeShare
	return g.unequal(communitySkew, p)
}

// unequal draws each circle's arcs within it. Everyone has one, and the rest go to its members
// in proportion to rank^-skew.
func (g *generator) unequal(skew float64, p task.Progress) (rows, error) {
	n, degree := g.spec.Nodes, g.spec.degree()
	g.head = func(u int32) int32 {
		first, size := g.circles.bounds(g.circles.of(u))
		return int32(first + g.random.IntN(size))
	}
	least := min(leastAudience, degree/2)
	shares := zipf((n+g.circles.count-1)/g.circles.count, skew)
	return buildRows(n, int(g.spec.arcs())+1, func(heads []int32, u int32) []int32 {
		first, size := g.circles.bounds(g.circles.of(u))
		rank := int(u) - first
		// What a node may not have passes to the next, so the mean degree holds.
		byRank := float64(size) * (degree - least) * shares[rank] / shares[size-1]
		soFar := float64(float64(first)*degree) + float64(float64(rank+1)*least) + byRank
		widest := max(widestAudience*float64(size), math.Ceil(degree))
		return g.drawHeads(heads, u, min(int(math.Round(soFar))-len(heads), int(widest), n-1), n, nil)
	}, p)
}

// zipf returns the running sums of rank^-skew.
func zipf(ranks int, skew float64) []float64 {
	sums, sum := make([]float64, ranks), 0.0
	for i := range sums {
		sum += portable.Exp(-skew * portable.Log(float64(i+1)))
		sums[i] = sum
	}
	return sums
}
