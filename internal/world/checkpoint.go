package world

import (
	"github.com/cascadelab/cascadelab/internal/task"
)

// Checkpoints are copies of a network along its run. With them a long jump costs one copy and a
// short walk, in place of every change on the way.
type Checkpoints []*Network

// walkWorthACopy is the fewest changed arcs between checkpoints: some ten milliseconds' work.
const walkWorthACopy = 30_000

// Checkpoints returns as many as are worth having and fit in about that many bytes.
func (w *World) Checkpoints(bytes int, p task.Progress) (Checkpoints, error) {
	changed := 0
	for _, c := range w.changes {
		changed += len(c.added) + len(c.removed)
	}
	const bytesAnArc, bytesANode = 16, 48 // both directions, with their room to grow
	count := min(changed/walkWorthACopy, len(w.changes), bytes/(bytesAnArc*len(w.out.nodes)+bytesANode*w.N()))
	if count == 0 {
		return nil, nil
	}
	walker, err := w.NewNetwork(p.Part(0, 0))
	var checkpoints Checkpoints
	for i := 0; i < count && err == nil; i++ {
		if err = walker.Travel(1+(2*i+1)*len(w.changes)/(2*count), p.Part(float64(i)/float64(count), float64(i+1)/float64(count))); err == nil {
			checkpoint := &Network{world: w}
			checkpoint.become(walker)
			checkpoints = append(checkpoints, checkpoint)
		}
	}
	return checkpoints, err
}

// Approach moves a network to the checkpoint nearest a stage, if that shortens its way there.
func (c Checkpoints) Approach(net *Network, stage int) {
	way := func(from *Network) int {
		steps := net.world.distance(from.stage, stage)
		return max(steps, -steps)
	}
	nearest := net
	for _, checkpoint := range c {
		if way(checkpoint) < way(nearest) {
			nearest = checkpoint
		}
	}
	if way(nearest)+1 < way(net) { // the next stage is never worth a copy
		net.become(nearest)
	}
}

func (n *Network) become(other *Network) {
	n.stage, n.arcs, n.chances = other.stage, other.arcs, other.chances
	n.out.copyFrom(&other.out)
	n.in.copyFrom(&other.in)
}

func (l *lists) copyFrom(other *lists) {
	l.start, l.size = append(l.start[:0], other.start...), append(l.size[:0], other.size...)
	l.room, l.nodes = append(l.room[:0], other.room...), append(l.nodes[:0], other.nodes...)
}
