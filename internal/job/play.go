package job

import (
	"time"

	"github.com/cascadelab/cascadelab/algo"
	"github.com/cascadelab/cascadelab/graphviz/layout"
	"github.com/cascadelab/cascadelab/internal/run"
	"github.com/cascadelab/cascadelab/internal/task"
	"github.com/cascadelab/cascadelab/internal/world"
)

// This file holds the work that the page does itself when it is quick, and a worker otherwise.

// Stretch is some consecutive stages of one agent's play.
type Stretch struct {
	Agent        string
	After        int // the stages that came before
	Seeds, Gains []int32
	Updates      []algo.Update
}

// Play plays a run, delivering what is new after the first stage, now and then, and at the end.
func Play(w *world.World, config run.Config, progress task.Progress, deliver func(Stretch)) error {
	const pause = 50 * time.Millisecond
	playing, err := run.New(w, config, progress.Part(0, 0))
	delivered, lastDelivery := 0, time.Time{}
	for stages := w.Spec.Stages; err == nil && playing.Stage() < stages; {
		done := float64(playing.Stage()) / float64(stages)
		if err = playing.Step(progress.Part(done, done+1/float64(stages))); err != nil {
			break
		}
		if playing.Stage() == stages || time.Since(lastDelivery) > pause {
			for _, lane := range playing.Lanes {
				deliver(StretchOf(lane, delivered))
			}
			delivered, lastDelivery = playing.Stage(), time.Now()
		}
		err = progress.Report(float64(playing.Stage()) / float64(stages))
	}
	return err
}

// StretchOf returns the stages of a lane that come after the given one.
func StretchOf(lane *run.Lane, after int) Stretch {
	from := after * lane.K
	return Stretch{lane.Agent, after, lane.Seeds[from:], lane.Gains[from:], lane.Updates[min(from, len(lane.Updates)):]}
}

// Positions is where the nodes are drawn.
type Positions struct{ X, Y []float32 }

// LayOut places a world's nodes, delivering the positions now and then as they improve.
func LayOut(w *world.World, progress task.Progress, deliver func(Positions)) error {
	const pause = 700 * time.Millisecond
	pairs, err := w.Skeleton(progress.Part(0, 0.02))
	if err != nil {
		return err
	}
	edges := make([][2]int32, len(pairs))
	for i, pair := range pairs {
		edges[i] = [2]int32{pair.From, pair.To}
	}
	placement, lastDelivery := layout.New(w.N(), edges, w.Spec.Seed), time.Now()
	for isDone := false; !isDone; {
		placement.Step()
		if isDone = placement.Done(); isDone || time.Since(lastDelivery) > pause {
			x, y := placement.Positions()
			deliver(Positions{x, y})
			lastDelivery = time.Now()
		}
		if err := progress.Report(placement.Progress()); err != nil {
			return err
		}
	}
	return nil
}
