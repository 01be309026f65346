package cascade

import (
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/graph"
	"github.com/cascadelab/cascadelab/internal/rng"
	"github.com/cascadelab/cascadelab/internal/world"
)

// finder lists the live arcs that leave a frontier. It agrees with Inspect on every arc, and has
// a loop for each model because this is where a cascade's time goes. A coin cannot be predicted,
// so the loops never branch on one: they write every arc down and step past it only if it is live.
type finder struct {
	net      *world.Network
	field    rng.Field
	live     []graph.Arc
	liveFrom func(frontier []int32) []graph.Arc // valid until the next call

	listener *Listener
	source   []int32 // under linear threshold, 2 more than the node listened to; 0 if not yet known
	asked    []int32 // the nodes whose source is known
}

func newFinder(net *world.Network) *finder {
	f := &finder{net: net}
	switch spec := net.World().Spec; {
	case spec.Cascade == world.LinearThreshold:
		f.liveFrom, f.listener, f.source = f.listenedTo, NewListener(net), make([]int32, net.World().N())
	case spec.Model.Kind == world.ModelWC:
		f.liveFrom = f.weighted
	case spec.Model.Kind == world.ModelConst:
		f.liveFrom = f.underCeiling
	case net.HasStoredProbs():
		f.liveFrom = f.stored
	default:
		f.liveFrom = f.varying
	}
	return f
}

func (f *finder) begin(coins Coins) {
	for _, v := range f.asked {
		f.source[v] = 0
	}
	f.field, f.asked = coins.field, f.asked[:0]
}

// room returns the list of live arcs with space for more after the first count.
func (f *finder) room(count, more int) []graph.Arc {
	if count+more > len(f.live) {
		f.live = slices.Grow(f.live, more)
		f.live = f.live[:cap(f.live)]
	}
	return f.live
}

// isBelow is 1 if a < b and 0 otherwise, for numbers below 2^63.
func isBelow(a, b uint64) int { return int((a - b) >> 63) }

func (f *finder) weighted(frontier []int32) []graph.Arc {
	inDegree, count := f.net.InDegrees(), 0
	for _, u := range frontier {
		heads, row := f.net.Out(u), f.field.Row(u)
		live := f.room(count, len(heads))
		for _, v := range heads {
			live[count] = graph.Arc{From: u, To: v}
			count += isBelow(row.At(v)*uint64(inDegree[v]), 1<<32)
		}
	}
	return f.live[:count]
}

// underCeiling lists the arcs that would be live if each had the model's highest probability.
func (f *finder) underCeiling(frontier []int32) []graph.Arc {
	limit, count := uint64(math.Ceil(f.net.World().Spec.Model.Ceiling()*(1<<32))), 0
	for _, u := range frontier {
		heads, row := f.net.Out(u), f.field.Row(u)
		live := f.room(count, len(heads))
		for _, v := range heads {
			live[count] = graph.Arc{From: u, To: v}
			count += isBelow(row.At(v), limit)
		}
	}
	return f.live[:count]
}

// varying works out the probability of only those arcs that could be live.
func (f *finder) varying(frontier []int32) []graph.Arc {
	live, count := f.underCeiling(frontier), 0
	for _, arc := range live {
		live[count] = arc
		count += succeeds(f.field.Row(arc.From).At(arc.To), f.net.ArcProb(arc.From, arc.To))
	}
	return live[:count]
}

// succeeds is 1 if a coin falls below p and 0 otherwise.
func succeeds(coin uint64, p float64) int { return int(math.Float64bits(rng.Unit(coin)-p) >> 63) }

func (f *finder) stored(frontier []int32) []graph.Arc {
	count := 0
	for _, u := range frontier {
		heads, probs, row := f.net.Out(u), f.net.StoredOut(u), f.field.Row(u)
		live := f.room(count, len(heads))
		for i, v := range heads {
			live[count] = graph.Arc{From: u, To: v}
			count += succeeds(row.At(v), float64(probs[i]))
		}
	}
	return f.live[:count]
}

func (f *finder) listenedTo(frontier []int32) []graph.Arc {
	f.live = f.live[:0]
	for _, u := range frontier {
		for _, v := range f.net.Out(u) {
			if f.source[v] == 0 {
				f.source[v] = f.listener.Source(v, f.field.Node(v)) + 2
				f.asked = append(f.asked, v)
			}
			if f.source[v] == u+2 {
				f.live = append(f.live, graph.Arc{From: u, To: v})
			}
		}
	}
	return f.live
}
