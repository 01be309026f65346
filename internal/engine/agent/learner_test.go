package agent_test

import (
	"encoding/json"
	"maps"
	"slices"
	"testing"

	"github.com/cascadelab/cascadelab/algo"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/engine/world/worldtest"
)

// spy keeps the last that it was shown.
type spy struct {
	before []algo.Arc
	after  agent.Observation
}

func (s *spy) Pick(ties []algo.Arc) ([]int, error) {
	s.before = ties
	return []int{0, 20}, nil
}

func (s *spy) Learn(o agent.Observation) error {
	s.after = o
	return nil
}

func TestLearnersAreShownOnlyTheirFeedback(t *testing.T) {
	for _, rule := range world.Cascades {
		s := changing(40, 12, 1).Spec
		s.Cascade, s.Churn = rule, 0.005 // some stages change nothing
		w := must(world.New(s, nil, 0, nil))
		for _, feedback := range agent.LearnerFeedbacks() {
			learner, net := new(spy), must(w.NewNetwork(nil))
			player := must(agent.NewPlayer(learner, feedback))
			for stage := 1; stage <= s.Stages; stage++ {
				net.Seek(stage)
				coins := cascade.StageCoins(w, stage)
				tree := cascade.NewSimulator(net).Run(must(player.Pick(net, nil)), coins)
				if err := player.Learn(tree); err != nil {
					t.Fatal(err)
				}
				want := shown(feedback, net, tree, coins)
				if !slices.Equal(learner.before, want.before) || !isSame(learner.after, want.after) {
					t.Fatalf("%s, %s, stage %d: was shown %v, want %v", rule, feedback, stage, *learner, want)
				}
			}
		}
	}
}

func shown(feedback agent.Feedback, net *world.Network, tree *cascade.Tree, coins cascade.Coins) (s spy) {
	var ties []algo.Arc
	for _, arc := range worldtest.Arcs(net) {
		ties = append(ties, algo.Arc{From: int(arc.From), To: int(arc.To)})
	}
	s.after.Gains = []float64{float64(tree.Gains[0]), float64(tree.Gains[1])}
	if feedback == agent.Gains {
		return s
	}
	for i, u := range tree.Nodes {
		s.after.Cascade = append(s.after.Cascade, algo.Activation{Node: int(u), Parent: int(tree.Parent[i])})
		for _, v := range net.Out(u) {
			if feedback == agent.Arcs {
				isLive := cascade.Inspect(net, coins, u, v).Live
				s.after.Trials = append(s.after.Trials, algo.Trial{From: int(u), To: int(v), Live: isLive})
			}
		}
	}
	if feedback == agent.History {
		s.after.Ties = ties
	}
	if feedback == agent.Arcs {
		s.before = ties
	}
	return s
}

func isSame(a, b agent.Observation) bool {
	return slices.Equal(a.Gains, b.Gains) && slices.Equal(a.Cascade, b.Cascade) &&
		slices.Equal(a.Ties, b.Ties) && slices.Equal(a.Trials, b.Trials)
}

func TestGroupsHoldEveryAgentInOrder(t *testing.T) {
	var grouped []agent.Kind
	for _, group := range agent.Groups() {
		grouped = append(grouped, group.Kinds()...)
	}
	if !slices.EqualFunc(grouped, agent.Kinds(), func(a, b agent.Kind) bool { return a.Name == b.Name }) {
		t.Error("Kinds must list the agents group by group")
	}
	if _, err := agent.NewPlayer(new(spy), agent.Network); err == nil {
		t.Error("a learner may ask for the network")
	}
}

func TestEachParameterMovesJustTheAgentsThatDeclareIt(t *testing.T) {
	w := changing(20, 60, 1)
	for _, parameter := range agent.ParameterTable() {
		for _, kind := range agent.Kinds() {
			if kind.Reference {
				continue
			}
			config := defaults(3, kind.Name)
			config.AutoGamma = parameter.Name == "d" // only then does RSB use it
			usual := must(run.Play(w, config, nil))[0].Seeds
			*parameter.Field(&config.Parameters) = max(parameter.Default/20, parameter.Min)
			differs := !slices.Equal(must(run.Play(w, config, nil))[0].Seeds, usual)
			if differs != parameter.IsUsedBy(kind.Name) {
				t.Errorf("%s moves %s: %v", parameter.Name, kind.Name, differs)
			}
		}
	}
}

func TestEveryFieldOfParametersIsDeclaredUnderItsJSONKey(t *testing.T) {
	var values agent.Parameters
	want := map[string]float64{}
	for i, parameter := range agent.ParameterTable() {
		*parameter.Field(&values), want[parameter.Name] = float64(i+1), float64(i+1)
	}
	var got map[string]float64
	if err := json.Unmarshal(must(json.Marshal(values)), &got); err != nil || !maps.Equal(got, want) {
		t.Errorf("stored as %v, declared as %v: %v", got, want, err)
	}
}
