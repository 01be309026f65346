package agent_test

import (
	"gonum.org/v1/gonum/stat"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func spec(stages int, seed uint64) world.Spec {
	return world.Spec{
		Model: world.Model{Kind: world.ModelWC}, Cascade: world.IndependentCascade, Stages: stages, Seed: seed,
	}
}

// changing returns a generated world with hubs, churn and a shock.
func changing(nodes, stages int, seed uint64) *world.World {
	s := spec(stages, seed)
	s.Generator, s.Nodes, s.Degree, s.Churn, s.Groups, s.Shocks = "communities", nodes, 2, 0.05, 2, 1
	return must(world.New(s, nil, 0, nil))
}

func static(data *graph.Dataset, stages int, seed uint64) *world.World {
	return must(world.New(spec(stages, seed), data, 0, nil))
}

func start(name string, w *world.World, k int) agent.Player {
	return must(agent.New(name, agent.Setup{World: w, K: k, Parameters: agent.DefaultParameters()}))
}

func defaults(k int, agents ...string) run.Config {
	return run.Config{Agents: agents, K: k, Parameters: agent.DefaultParameters()}
}

func play(w *world.World, k int, agents ...string) []*run.Trajectory {
	return must(run.Play(w, defaults(k, agents...), nil))
}

// meanReward returns an agent's mean spread in a stage, and its standard error.
func meanReward(w *world.World, k int, name string, repeats int) (mean, standardError float64) {
	var rewards []float64
	for repeat := range repeats {
		trajectory := play(must(w.ForRepeat(repeat, nil)), k, name)[0]
		rewards = append(rewards, float64(trajectory.Total(w.Spec.Stages))/float64(w.Spec.Stages))
	}
	mean, deviation := stat.MeanStdDev(rewards, nil)
	return mean, stat.StdErr(deviation, float64(repeats))
}
