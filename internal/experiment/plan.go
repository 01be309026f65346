// Package experiment repeats runs and says what they show.
//
// A Plan says what to run. A Study plays any one repeat of it, alone and anywhere. A Tally takes
// the results in any order and gives the Outcome, which never depends on that order.
package experiment

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/algo"
	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// maxValues is the most values in one sweep.
const maxValues = 50

// Plan is an experiment: plain data, which can be sent to a worker.
type Plan struct {
	Settings settings.Settings
	Sweep    string   // one of settings.Sweepable, or "" for a plain comparison
	Points   []Point  // by ascending Value; just one without a sweep
	Outside  []string // the outside agents, which play beside those of Settings
}

// Agents names all who play, in the order of results.
func (plan Plan) Agents() []string { return slices.Concat(plan.Settings.Run.Agents, plan.Outside) }

// Point is one configuration in a plan.
type Point struct {
	Label    string  // the swept value, as people read it
	Value    float64 // and as a number
	Nodes    int     // fewer than an imported network has means a subgraph
	Settings settings.Settings
}

// Compare plans repeats of one configuration. The dataset is nil for a generated network.
func Compare(s settings.Settings, data *graph.Dataset) (Plan, error) {
	point := Point{Nodes: nodeCount(s, data), Settings: s}
	return Plan{Settings: s, Points: []Point{point}}, s.Run.Check(point.Nodes)
}

// Sweep plans repeats at several values of one setting, or with no values at DefaultValues.
// For an imported network, nodes is the size of a subgraph.
func Sweep(s settings.Settings, data *graph.Dataset, name string, values []string) (Plan, error) {
	if !slices.Contains(settings.Sweepable, name) {
		return Plan{}, fmt.Errorf("a sweep varies one of %s, not %.40q", strings.Join(settings.Sweepable, ", "), name)
	}
	if parameter, ok := agent.FindParameter(name); ok && !parameter.IsUsedBy(s.Run.Agents...) {
		problem := fmt.Sprintf("must include %s, since no other agent uses %s", strings.Join(parameter.Agents, " or "), name)
		return Plan{}, &settings.Error{Name: "agents", Problem: problem}
	}
	if len(values) == 0 {
		values = DefaultValues(s, data, name)
	}
	if len(values) > maxValues {
		problem := fmt.Sprintf("must be 1 to %d values, not %d", maxValues, len(values))
		return Plan{}, &settings.Error{Name: "values", Problem: problem}
	}
	plan := Plan{Settings: s, Sweep: name}
	for _, value := range values {
		point, err := sweepPoint(s, data, name, strings.TrimSpace(value))
		if err == nil {
			err = point.Settings.Run.Check(point.Nodes)
		}
		if err != nil {
			return Plan{}, fmt.Errorf("cannot sweep %s to %.40q: %w", name, value, err)
		}
		plan.Points = append(plan.Points, point)
	}
	slices.SortStableFunc(plan.Points, func(a, b Point) int { return cmp.Compare(a.Value, b.Value) })
	plan.Points = slices.CompactFunc(plan.Points, func(a, b Point) bool { return a.Value == b.Value })
	return plan, nil
}

// DefaultValues returns values worth trying for a setting in settings.Sweepable.
func DefaultValues(s settings.Settings, data *graph.Dataset, name string) []string {
	if parameter, ok := agent.FindParameter(name); ok {
		return parameter.Sweep
	}
	n := nodeCount(s, data)
	if name == "k" {
		return wholesWithin(1, n, 1, 2, 5, 10, 20)
	}
	least := max(s.Run.K, 2)
	if data == nil {
		least = max(least, s.World.Groups, 2*int(s.World.Degree)+2)
	}
	return wholesWithin(min(least, n), n, n/8, n/4, n/2, n)
}

func wholesWithin(low, high int, values ...int) []string {
	var texts []string
	for _, value := range values {
		if value >= low && value <= high {
			texts = append(texts, strconv.Itoa(value))
		}
	}
	return texts
}

func sweepPoint(s settings.Settings, data *graph.Dataset, name, value string) (Point, error) {
	if name == "nodes" && data != nil {
		n, err := strconv.Atoi(value)
		if err != nil || n < 2 || n > len(data.Names) {
			return Point{}, fmt.Errorf("nodes must be a whole number from 2 to %d, the size of the network",
				len(data.Names))
		}
		return Point{format.Count(n), float64(n), n, s}, nil
	}
	changed, err := s.With(settings.Values{name: value})
	if err != nil {
		return Point{}, err
	}
	point := Point{Nodes: nodeCount(changed, data), Settings: changed}
	point.Value = point.valueOf(name)
	point.Label = format.Number(point.Value)
	if name == "gamma" && changed.Run.AutoGamma {
		point.Label += " (auto)"
	}
	return point, nil
}

// Varies reports whether an agent's results can differ from point to point.
func (plan Plan) Varies(name string) bool {
	parameter, isParameter := agent.FindParameter(plan.Sweep)
	return !isParameter || parameter.IsUsedBy(name)
}

// valueOf returns the value in play of a setting that a sweep can vary.
func (p Point) valueOf(name string) float64 {
	if parameter, ok := agent.FindParameter(name); ok {
		return parameter.Value(p.Parameters())
	}
	if name == "k" {
		return float64(p.Settings.Run.K)
	}
	return float64(p.Nodes)
}

// Parameters returns what the agents play with.
func (p Point) Parameters() agent.Parameters {
	return p.Settings.Run.ParametersFor(p.Nodes, p.Settings.World.Stages)
}

// Gamma is the γ that RSB plays with.
func (p Point) Gamma() float64 { return p.Parameters().Gamma }

func (p Point) autoGamma() float64 {
	return algo.AutoGamma(p.Nodes, p.Settings.World.Stages, p.Settings.Run.C, p.Settings.Run.D)
}

func nodeCount(s settings.Settings, data *graph.Dataset) int {
	if data != nil {
		return len(data.Names)
	}
	return s.World.Nodes
}

// The agents that play a part in the statistics.
const (
	RSB    = "rsb"
	Random = "random"
	Oracle = "oracle"
)
