// Package run plays agents against a world, stage by stage, and records what they gain.
package run

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/cascadelab/cascadelab/algo"
	"github.com/cascadelab/cascadelab/internal/base/task"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// Run is one repeat in progress.
type Run struct {
	Trajectories []*Trajectory // in the order of Config.Agents, and then the outside agents

	stage     int
	players   []agent.Player
	net       *world.Network
	simulator *cascade.Simulator
	failure   error
}

// ParametersFor returns what the agents play with on n nodes over some stages: γ is then a number.
func (c Config) ParametersFor(n, stages int) agent.Parameters {
	if c.AutoGamma {
		c.Gamma = algo.AutoGamma(n, stages, c.C, c.D)
	}
	return c.Parameters
}

// GammaFor returns the γ that RSB uses in a world.
func (c Config) GammaFor(w *world.World) float64 { return c.ParametersFor(w.N(), w.Spec.Stages).Gamma }

// New returns a run in which no stage has been played. One with outside agents must be closed.
func New(w *world.World, c Config, p task.Progress, outside ...Outside) (*Run, error) {
	if err := c.Check(w.N(), outside...); err != nil {
		return nil, err
	}
	net, err := w.NewNetwork(p)
	if err != nil {
		return nil, err
	}
	r := &Run{net: net, simulator: cascade.NewSimulator(net)}
	setup := agent.Setup{World: w, K: c.K, Parameters: c.ParametersFor(w.N(), w.Spec.Stages)}
	for _, name := range c.Agents {
		player, err := agent.New(name, setup)
		if err != nil {
			return nil, err
		}
		r.add(player, &Trajectory{Agent: name, K: c.K})
		if err := p.Report(1); err != nil {
			return nil, err
		}
	}
	for _, o := range outside {
		player, err := o.start(w, c.K)
		if err != nil {
			return nil, cmp.Or(err, r.Close())
		}
		r.add(player, &Trajectory{Agent: o.Name, Outside: player.feedback, K: c.K})
	}
	return r, nil
}

func (r *Run) add(player agent.Player, trajectory *Trajectory) {
	r.players, r.Trajectories = append(r.players, player), append(r.Trajectories, trajectory)
}

// Close ends the outside agents, and returns the first fault that this brings to light.
func (r *Run) Close() error {
	var first error
	for _, player := range r.players {
		if closer, ok := player.(io.Closer); ok {
			first = cmp.Or(first, closer.Close())
		}
	}
	return first
}

// Cascade returns the cascade of an agent in the last stage played. It is valid until the next call
// or Step.
func (r *Run) Cascade(agent int) *cascade.Tree {
	return r.simulator.Run(r.Trajectories[agent].SeedsAt(r.stage), cascade.StageCoins(r.net.World(), r.stage))
}

// Stage returns how many stages have been played.
func (r *Run) Stage() int { return r.stage }

// Step plays the next stage for every agent. After an error the stages already played stay
// valid, but the run cannot go on, since some agents have drawn their seeds.
func (r *Run) Step(p task.Progress) error {
	if r.failure == nil {
		r.failure = r.play(r.stage+1, p)
	}
	return r.failure
}

func (r *Run) play(stage int, p task.Progress) error {
	w := r.net.World()
	if stage > w.Spec.Stages {
		return fmt.Errorf("all %d stages have been played", w.Spec.Stages)
	}
	if err := r.net.Travel(stage, p.Part(0, 0)); err != nil {
		return err
	}
	coins, share := cascade.StageCoins(w, stage), 1/float64(len(r.players))
	for i, player := range r.players {
		turn := p.Part(float64(i)*share, float64(i+1)*share)
		seeds, err := player.Pick(r.net, turn)
		if err != nil {
			return err
		}
		tree := r.simulator.Run(seeds, coins)
		if err := player.Learn(tree); err != nil {
			return err
		}
		trajectory := r.Trajectories[i]
		trajectory.Append(tree.Seeds, tree.Gains)
		if updater, ok := player.(agent.Updater); ok {
			trajectory.Updates = append(trajectory.Updates, updater.Updates()...)
		}
		if err := turn.Report(1); err != nil {
			return err
		}
	}
	r.stage = stage
	return nil
}

// Play plays every stage and returns the trajectories.
func Play(w *world.World, c Config, p task.Progress, outside ...Outside) ([]*Trajectory, error) {
	r, err := New(w, c, p.Part(0, 0), outside...)
	if err != nil {
		return nil, err
	}
	for err == nil && r.stage < w.Spec.Stages {
		err = r.Step(p.Part(c.shareDone(r.stage, w), c.shareDone(r.stage+1, w)))
	}
	if err := cmp.Or(err, r.Close()); err != nil {
		return nil, err
	}
	return r.Trajectories, nil
}

// Rescore plays recorded seeds again, k to a stage, and returns what they gain. The segment must fit
// the world.
func Rescore(w *world.World, k int, recorded Segment, p task.Progress) (*Trajectory, error) {
	net, err := w.NewNetwork(p.Part(0, 0))
	if err != nil {
		return nil, err
	}
	trajectory := &Trajectory{Agent: recorded.Agent, Outside: recorded.Outside, K: k}
	simulator := cascade.NewSimulator(net)
	for seeds := range slices.Chunk(recorded.Seeds, k) {
		stage := trajectory.Stages() + 1
		net.Seek(stage)
		trajectory.Append(seeds, simulator.Run(seeds, cascade.StageCoins(w, stage)).Gains)
		if err := p.Report(float64(stage) / float64(w.Spec.Stages)); err != nil {
			return nil, err
		}
	}
	return trajectory, nil
}

// shareDone returns how much of the work lies behind after some stages. The oracle does all of
// its own in the first.
func (c Config) shareDone(stages int, w *world.World) float64 {
	const oracleShare = 0.8
	share := float64(stages) / float64(w.Spec.Stages)
	if stages > 0 && slices.Contains(c.Agents, "oracle") {
		return oracleShare + (1-oracleShare)*share
	}
	return share
}
