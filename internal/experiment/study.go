package experiment

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/task"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// Study plays a plan's repeats. It is safe to use from several goroutines.
type Study struct {
	// Observe, if set, is given each repeat's trajectories at each point, from the goroutine that
	// played them. In a sweep of γ or C, later points have only RSB's.
	Observe func(point int, w *world.World, trajectories []*run.Trajectory)

	outside  []run.Outside
	plan     Plan
	imported []*world.World // beside the points and shared by all repeats; nil for a generated network
}

// Result is one repeat of every point: plain data, which a worker can send back.
type Result struct {
	Repeat int
	Trials []Trial // beside the plan's points
}

// Trial is one repeat of one point.
type Trial struct {
	Rewards  [][]int32        // by agent, then by stage
	Feedback []agent.Feedback // beside the plan's outside agents
	Shocks   []int

	// The most that RSB met of what the paper's proof assumes to be bounded.
	LargestGain     int
	LargestExponent float64
}

// NewStudy builds what the repeats share. The dataset is the one the plan was made with, and
// the outside agents are those that it names.
func NewStudy(plan Plan, data *graph.Dataset, p task.Progress, outside ...run.Outside) (*Study, error) {
	study := &Study{plan: plan, outside: outside}
	if data == nil {
		return study, nil
	}
	for i, point := range plan.Points {
		if plan.sharesWorld(i) {
			study.imported = append(study.imported, study.imported[0])
			continue
		}
		spec := point.Settings.World
		w, err := world.New(spec, subgraph(data, point.Nodes, spec.Seed), 0, plan.part(p, i))
		if err != nil {
			return nil, err
		}
		study.imported = append(study.imported, w)
	}
	return study, nil
}

// Play plays one repeat, counted from 0, at every point. Repeat 0 is the run that the page shows.
func (s *Study) Play(repeat int, p task.Progress) (Result, error) {
	const worldShare = 0.1
	result := Result{Repeat: repeat}
	var w *world.World
	for i, point := range s.plan.Points {
		p := s.plan.part(p, i)
		var err error
		if !s.plan.sharesWorld(i) {
			w, err = s.world(i, repeat, p.Part(0, worldShare))
			if err != nil {
				return Result{}, err
			}
		}
		config, outside := point.Settings.Run, s.outside
		trial := s.plan.newTrial(w)
		if parameter, ok := agent.FindParameter(s.plan.Sweep); ok && i > 0 { // the others would only play the same again
			copy(trial.Rewards, result.Trials[0].Rewards)
			copy(trial.Feedback, result.Trials[0].Feedback)
			isUnmoved := func(name string) bool { return !parameter.IsUsedBy(name) }
			config.Agents, outside = slices.DeleteFunc(slices.Clone(config.Agents), isUnmoved), nil
		}
		trajectories, err := run.Play(w, config, p.Part(worldShare, 1), outside...)
		if err != nil {
			return Result{}, err
		}
		for _, trajectory := range trajectories {
			trial.record(s.plan, point, trajectory)
		}
		if s.Observe != nil {
			s.Observe(i, w, trajectories)
		}
		result.Trials = append(result.Trials, trial)
	}
	return result, nil
}

func (s *Study) world(point, repeat int, p task.Progress) (*world.World, error) {
	if s.imported != nil {
		return s.imported[point].ForRepeat(repeat, p)
	}
	return world.New(s.plan.Points[point].Settings.World, nil, repeat, p)
}

// OutcomeOf sums up one repeat of a comparison that was played already, with a whole trajectory for
// each of the plan's agents.
func OutcomeOf(plan Plan, w *world.World, trajectories []*run.Trajectory) (Outcome, error) {
	trial, tally := plan.newTrial(w), NewTally(plan)
	for _, trajectory := range trajectories {
		trial.record(plan, plan.Points[0], trajectory)
	}
	err := tally.Add(Result{Repeat: w.Repeat, Trials: []Trial{trial}})
	return tally.Outcome(), err
}

func (plan Plan) newTrial(w *world.World) Trial {
	return Trial{
		Rewards: make([][]int32, len(plan.Agents())), Feedback: make([]agent.Feedback, len(plan.Outside)),
		Shocks: w.Shocks(),
	}
}

func (t *Trial) record(plan Plan, point Point, trajectory *run.Trajectory) {
	rewards := make([]int32, trajectory.Stages())
	for i := range rewards {
		rewards[i] = int32(trajectory.Reward(i + 1))
	}
	t.Rewards[slices.Index(plan.Agents(), trajectory.Agent)] = rewards
	if i := slices.Index(plan.Outside, trajectory.Agent); i >= 0 {
		t.Feedback[i] = trajectory.Outside
	}
	scale := point.Gamma() / (float64(point.Nodes) * point.Settings.Run.C)
	for _, update := range trajectory.Updates {
		t.LargestGain = max(t.LargestGain, int(update.Gain))
		t.LargestExponent = max(t.LargestExponent, scale*update.Estimate)
	}
}

// sharesWorld reports whether a point plays in the world of the point before it.
func (plan Plan) sharesWorld(point int) bool { return point > 0 && plan.Sweep != "nodes" }

func (plan Plan) part(p task.Progress, point int) task.Progress {
	count := float64(len(plan.Points))
	return p.Part(float64(point)/count, float64(point+1)/count)
}

// Footprint estimates, before anything is allocated, the bytes that a study needs once (its tally
// and outcome included) and the bytes for each repeat in play.
func (plan Plan) Footprint(data *graph.Dataset) (shared, each int64) {
	const bytesPerStage, bytesPerRepeat = 160, 48 // for each agent at each point
	s := plan.Settings
	for _, point := range plan.Points {
		each = max(each, run.Footprint(point.Settings.World, data, point.Settings.Run))
		shared += int64(len(plan.Agents())) * (bytesPerStage*int64(s.World.Stages) + bytesPerRepeat*int64(s.Repeats))
		if data != nil && point.Nodes < len(data.Names) {
			shared += world.Footprint(s.World, data) / int64(len(data.Names)) * int64(point.Nodes)
		}
	}
	return shared, each
}
