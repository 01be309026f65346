// Package session holds a run as the playground has it: the world, what each agent has done so
// far, and the stage under inspection. Package game's parts change it, and packages panel and
// picture show it.
package session

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/belief"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// Run is one run. Its players fill in as they are played.
type Run struct {
	K      int
	Source *Source // nil for a generated network
	World  *world.World
	Net    *world.Network // at the stage shown
	// Checkpoints speed up seeking; they arrive a little after the run begins.
	Checkpoints world.Checkpoints
	Players     []Player
	Log         *Log // set when the players are someone else's cascades

	outside   []string
	simulator *cascade.Simulator
	nodes     map[string]int32 // the names looked up so far
}

// NewRun returns a run with an empty player for each agent.
func NewRun(config run.Config, source *Source, net *world.Network) *Run {
	r := &Run{
		K: config.K, Source: source, World: net.World(), Net: net,
		simulator: cascade.NewSimulator(net), nodes: map[string]int32{},
	}
	for _, name := range config.Agents {
		kind, _ := agent.Find(name)
		beliefs := belief.History{N: r.World.N(), K: config.K, Gamma: config.GammaFor(r.World)}
		r.Players = append(r.Players, &Agent{newPicker(kind, config.K), beliefs})
	}
	return r
}

// Node returns the node of that name, or NoNode. Asking again is quick, however large the network.
func (r *Run) Node(name string) int32 {
	node, isKnown := r.nodes[name]
	if !isKnown {
		node, isKnown = r.World.Find(name)
		if !isKnown {
			node = NoNode
		}
		r.nodes[name] = node
	}
	return node
}

// Stages returns the length of the run.
func (r *Run) Stages() int { return r.World.Spec.Stages }

// Player returns the player of that name, or nil.
func (r *Run) Player(name string) Player {
	if i := slices.IndexFunc(r.Players, func(t Player) bool { return t.Name() == name }); i >= 0 {
		return r.Players[i]
	}
	return nil
}

// Drop takes an agent out of the run.
func (r *Run) Drop(player Player) {
	r.Players = slices.DeleteFunc(r.Players, func(t Player) bool { return t == player })
}

// Agents returns the built-in players.
func (r *Run) Agents() (agents []*Agent) {
	for _, player := range r.Players {
		if builtIn, ok := player.(*Agent); ok {
			agents = append(agents, builtIn)
		}
	}
	return agents
}

// Agent returns the built-in player of that name, or nil.
func (r *Run) Agent(name string) *Agent {
	builtIn, _ := r.Player(name).(*Agent)
	return builtIn
}

// HasCoins reports whether the cascades come from coins and probabilities, as a log's do not.
func (r *Run) HasCoins() bool { return slices.ContainsFunc(r.Players, Player.HasCoins) }

// Played returns the last stage that playback can show. Slow agents, which catch up in workers,
// hold it back only when there are no others.
func (r *Run) Played() int {
	agents, played := r.Agents(), r.YourStages()
	if agents == nil {
		return r.Stages()
	}
	for _, builtIn := range agents {
		if !builtIn.IsSlow() {
			return builtIn.Stages()
		}
		played = max(played, builtIn.Stages())
	}
	return played
}

// Beliefs returns those of the first player that keeps any, and whether it has played that stage.
func (r *Run) Beliefs(stage int) (*belief.History, bool) {
	for _, player := range r.Players {
		if beliefs, ok := player.Beliefs(stage); ok {
			return beliefs, true
		}
	}
	return nil, false
}

// MemoryBudget is the most bytes that a browser tab is asked to hold.
const MemoryBudget = 1 << 30
