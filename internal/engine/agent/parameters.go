package agent

import (
	"fmt"
	"slices"
	"strconv"
)

// Parameters holds the numbers that tune the built-in agents. A campaign's file stores it as it is.
type Parameters struct {
	Gamma    float64 `json:"gamma"`
	C        float64 `json:"c"`
	D        float64 `json:"d"`
	Memory   float64 `json:"memory"`
	Optimism float64 `json:"optimism"`
}

// Parameter declares a field of Parameters. Its flag, link key, form field and sweep follow from this.
type Parameter struct {
	Name   string // in flags, links and JSON
	Symbol string // in captions and on axes
	Label  string
	Help   string

	Default  float64 // links leave it out, so it never changes
	Min, Max float64
	Agents   []string // whose picks depend on it
	Sweep    []string // the values that a sweep tries by default; nil if it cannot be swept

	Field func(*Parameters) *float64
}

var parameterTable = []Parameter{
	{
		Name: "gamma", Symbol: "γ", Label: "Exploration, γ",
		Help:    "The share of RSB's picks left to chance. It also speeds up learning.",
		Default: 0.2, Min: 0, Max: 1,
		Agents: []string{"rsb"},
		Sweep:  []string{"auto", "0", "0.1", "0.2", "0.4", "0.6", "0.8", "1"},
		Field:  func(p *Parameters) *float64 { return &p.Gamma },
	},
	{
		Name: "c", Symbol: "C", Label: "Caution, C",
		Help:    "The larger it is, the less one reward moves RSB's beliefs.",
		Default: 1, Min: 0.000001, Max: 1e9,
		Agents: []string{"rsb"},
		Sweep:  []string{"0.01", "0.1", "1", "10", "100"},
		Field:  func(p *Parameters) *float64 { return &p.C },
	},
	{
		Name: "d", Symbol: "D", Label: "Reward cap, D",
		Help:    "The largest gain expected of a seed; UCB and γ = auto use it.",
		Default: 120, Min: 1, Max: 1e9,
		Agents: []string{"rsb", "ucb"},
		Field:  func(p *Parameters) *float64 { return &p.D },
	},
	{
		Name: "memory", Symbol: "memory", Label: "Memory",
		Help:    "For about how many stages ducb, cucb and thompson remember. Each stage discounts by 1 − 1/memory.",
		Default: 25, Min: 2, Max: 1e9,
		Agents: []string{"ducb", "cucb", "thompson"},
		Field:  func(p *Parameters) *float64 { return &p.Memory },
	},
	{
		Name: "optimism", Symbol: "optimism", Label: "Optimism",
		Help:    "Scales the confidence radius of ducb and cucb. At 1 it is their papers'.",
		Default: 0.1, Min: 0.001, Max: 1000,
		Agents: []string{"ducb", "cucb"},
		Field:  func(p *Parameters) *float64 { return &p.Optimism },
	},
}

// ParameterTable returns every parameter, in the order of forms and help. Callers must not change it.
func ParameterTable() []Parameter { return parameterTable }

// FindParameter returns the parameter of that name.
func FindParameter(name string) (Parameter, bool) {
	i := slices.IndexFunc(parameterTable, func(p Parameter) bool { return p.Name == name })
	if i < 0 {
		return Parameter{}, false
	}
	return parameterTable[i], true
}

// Value returns the parameter's value.
func (p Parameter) Value(values Parameters) float64 { return *p.Field(&values) }

// IsUsedBy reports whether the picks of any of these agents depend on the parameter.
func (p Parameter) IsUsedBy(agents ...string) bool {
	return slices.ContainsFunc(agents, func(name string) bool { return slices.Contains(p.Agents, name) })
}

// DefaultParameters returns every parameter at its default.
func DefaultParameters() Parameters {
	var values Parameters
	for _, p := range parameterTable {
		*p.Field(&values) = p.Default
	}
	return values
}

// Check returns an error that names the first parameter out of its range, if any is.
func (values Parameters) Check() error {
	text := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	for _, p := range parameterTable {
		if x := p.Value(values); !(x >= p.Min && x <= p.Max) {
			return fmt.Errorf("%s must be a number from %s to %s, not %v", p.Name, text(p.Min), text(p.Max), x)
		}
	}
	return nil
}

// discount is the share of its weight that an observation keeps each stage.
func (values Parameters) discount() float64 { return 1 - 1/values.Memory }
