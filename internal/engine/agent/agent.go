// Package agent lists the agents and connects them to a run. The learners themselves live in
// algo, which cannot name a world; the adaptors here hand each only what its kind may see.
package agent

import (
	"fmt"

	"github.com/cascadelab/cascadelab/algo"
	"github.com/cascadelab/cascadelab/internal/base/rng"
	"github.com/cascadelab/cascadelab/internal/base/task"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// Kind describes an agent.
type Kind struct {
	Name      string   // in flags and links
	Label     string   // on screen
	Feedback  Feedback // what it is shown, which is also its group in menus and tables
	Sees      string   // completes "It sees …"
	Summary   string   // one sentence on what it does
	Slow      bool     // works through the whole network, so the page plays it in a worker
	Reference bool     // sees the network, so it is a yardstick and not a rival

	start starter
	build func(Briefing) (Learner, error) // nil unless it is a Learner
	bytes func(Size) float64              // what it holds beyond a few numbers for each node, if anything
}

// Size is the size of a run.
type Size struct{ Nodes, Arcs, Stages float64 }

// Bytes estimates the most that the agent holds, apart from its notes on each pick and from a
// search of the network.
func (k Kind) Bytes(size Size) float64 {
	const nodeBytes = 48
	bytes := size.Nodes * nodeBytes
	if k.bytes != nil {
		bytes += k.bytes(size)
	}
	return bytes
}

// Kinds returns every agent, in the order of menus and tables.
func Kinds() []Kind {
	return []Kind{
		rsbKind(),
		randomKind(),
		ucbKind(),
		ducbKind(),
		scoutKind(),
		tracerKind(),
		recencyKind(),
		historyKind(),
		cucbKind(),
		thompsonKind(),
		degreeKind(),
		oracleKind(),
		clairvoyantKind(),
	}
}

// Find returns the agent of that name.
func Find(name string) (Kind, bool) {
	for _, kind := range Kinds() {
		if kind.Name == name {
			return kind, true
		}
	}
	return Kind{}, false
}

// Setup is what an agent is started with.
type Setup struct {
	World *world.World
	K     int
	Parameters
}

// Player is an agent in a run. Each stage calls Pick and then Learn.
type Player interface {
	// Pick returns K distinct seeds for net's stage. Callers must not modify them.
	Pick(net *world.Network, p task.Progress) ([]int32, error)
	// Learn takes the cascade of those seeds.
	Learn(*cascade.Tree) error
}

// Updater is a Player that can say what its last Learn did, as rsb does.
type Updater interface{ Updates() []algo.Update }

// starter starts an agent with a random stream of its own.
type starter func(Setup, *rng.Stream) (Player, error)

// New starts the built-in agent of that name.
func New(name string, s Setup) (Player, error) {
	kind, ok := Find(name)
	if !ok {
		return nil, fmt.Errorf("there is no agent named %q", name)
	}
	return kind.Start(s)
}

// Start starts the agent. Its luck depends only on its name and the world's seed and repeat.
func (k Kind) Start(s Setup) (Player, error) {
	if n := s.World.N(); s.K < 1 || s.K > n {
		return nil, fmt.Errorf("k must be a whole number from 1 to %d, the number of nodes, not %d", n, s.K)
	}
	return k.start(s, rng.New(s.World.Key("agent", rng.Name(k.Name))))
}
