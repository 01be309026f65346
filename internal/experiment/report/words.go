package report

import (
	"fmt"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Symbol returns the swept setting as formulas write it.
func Symbol(plan experiment.Plan) string {
	if parameter, ok := agent.FindParameter(plan.Sweep); ok {
		return parameter.Symbol
	}
	return map[string]string{"k": "K", "nodes": "N"}[plan.Sweep]
}

// Caption says what was run, leaving out the swept setting.
func Caption(o experiment.Outcome) string {
	s, point := o.Plan.Settings, o.Plan.Points[0]
	network := s.Graph[strings.LastIndexAny(s.Graph, `/\:`)+1:]
	if s.Graph == "" {
		network = s.Preset + " (generated)"
	} else if strings.HasPrefix(s.Graph, "inline:") || s.Graph == "-" {
		network = "imported network"
	}
	model, _ := settings.Find("model")
	parts := []string{network, model.Text(s), s.World.Cascade}
	add := func(symbol, value string) {
		if symbol != Symbol(o.Plan) {
			parts = append(parts, symbol+"="+value)
		}
	}
	add("N", format.Number(float64(point.Nodes)))
	add("T", format.Number(float64(s.World.Stages)))
	add("K", format.Number(float64(s.Run.K)))
	for _, parameter := range agent.ParameterTable() {
		switch value := parameter.Value(point.Parameters()); {
		case parameter.Name == "gamma" && s.Run.AutoGamma && o.Plan.Sweep != "":
			add(parameter.Symbol, "auto") // it differs from point to point
		case parameter.Name == "gamma", parameter.Name == "c", // always given, as in the paper
			value != parameter.Default && parameter.IsUsedBy(s.Run.Agents...):
			add(parameter.Symbol, format.Number(value))
		}
	}
	repeats := format.Plural(o.Repeats, "repeat")
	if o.Repeats < s.Repeats {
		repeats = fmt.Sprintf("%s of %s", format.Count(o.Repeats), format.Plural(s.Repeats, "repeat"))
	}
	return strings.Join(append(parts, fmt.Sprintf("seed %d", s.World.Seed), repeats), ", ")
}

// RegretNotes sets RSB's regret beside the paper's bound, in a few sentences. It is nil unless
// RSB and the oracle both ran.
func RegretNotes(s experiment.Summary) []string {
	learner, best := s.Agent(experiment.RSB), s.Agent(experiment.Oracle)
	if learner == nil || best == nil {
		return nil
	}
	notes := []string{fmt.Sprintf("In all, RSB's regret against the oracle is %s. "+
		"Its greedy weak regret, taking the oracle's total for OPT, is %s.", learner.Regret, learner.GreedyWeakRegret)}
	bound := "Corollary 1's bound on that is " + format.Number(s.Bound.Value)
	if total := best.Totals.Mean[len(best.Rewards)-1]; s.Bound.Value >= total {
		bound += ", more than the oracle's whole total of " + format.Number(total) + ", so it rules nothing out"
	}
	notes = append(notes, bound+".")
	if len(s.Bound.Broken) > 0 {
		notes = append(notes, "The bound's assumptions do not hold here: "+strings.Join(s.Bound.Broken, "; ")+".")
	}
	return notes
}
