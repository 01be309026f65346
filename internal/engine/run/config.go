package run

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/influence"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// Config says who plays, and with which parameters.
type Config struct {
	Agents []string
	K      int
	agent.Parameters
	AutoGamma bool // take Theorem 4's value in place of Gamma
}

// Check returns what is wrong with the configuration on a network of n nodes, if anything.
func (c Config) Check(n int, outside ...Outside) error {
	switch {
	case len(c.Agents)+len(outside) == 0:
		return errors.New("agents must name at least one agent")
	case c.K < 1 || c.K > n:
		return fmt.Errorf("k must be a whole number from 1 to %d, the number of nodes, not %d", n, c.K)
	}
	if err := c.Parameters.Check(); err != nil {
		return err
	}
	for i, name := range c.Agents {
		if _, isKnown := agent.Find(name); !isKnown {
			return fmt.Errorf("agents names %q, and there is no such agent", name)
		}
		if slices.Contains(c.Agents[:i], name) {
			return fmt.Errorf("agents names %q twice", name)
		}
	}
	return CheckOutside(outside)
}

// What a run takes beyond its world, in bytes.
const (
	cascadeNodeBytes = 32  // a tree that reaches everyone
	pickBytes        = 256 // a seed, its gain and its update in a trajectory, and an agent's notes on them
)

// Footprint estimates, without allocating, the bytes that one repeat needs, its world included.
func Footprint(spec world.Spec, data *graph.Dataset, c Config) int64 {
	n, arcs := world.Size(spec, data)
	nodes, picks := float64(n), float64(c.K)*float64(spec.Stages)
	bytes, search := float64(world.Footprint(spec, data))+nodes*cascadeNodeBytes, 0.0
	size := agent.Size{Nodes: nodes, Arcs: float64(arcs), Stages: float64(spec.Stages)}
	for _, name := range c.Agents {
		kind, _ := agent.Find(name)
		bytes += kind.Bytes(size) + picks*pickBytes
		if kind.Slow { // they search one at a time
			search = float64(influence.Footprint(n))
		}
	}
	return int64(min(bytes+search, math.MaxInt64/16))
}
