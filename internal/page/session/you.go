package session

import (
	"fmt"
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/run"
)

// You names the user's own player.
const You = "you"

// YourStages returns how many stages the user has played.
func (r *Run) YourStages() int {
	if player := r.Player(You); player != nil {
		return player.Stages()
	}
	return 0
}

// YourPlayer returns the user's player, adding it to the scoreboard if need be.
func (r *Run) YourPlayer() Player {
	if r.Player(You) == nil {
		r.Players = append(r.Players, newPicker(agent.Kind{Name: You, Label: "You"}, r.K))
	}
	return r.Player(You)
}

// NewChallenger returns a player for a challenge link's turns. It is not one of the run's players.
func (r *Run) NewChallenger() Player {
	return newPicker(agent.Kind{Name: "challenger", Label: "Challenger"}, r.K)
}

// TakeTurn plays seeds in a player's next stage, on the coins that every agent faces.
func (r *Run) TakeTurn(player Player, seeds []int32) {
	stage := player.Stages() + 1
	r.Net.Seek(stage)
	tree := r.simulator.Run(seeds, cascade.StageCoins(r.World, stage))
	player.(*picker).Extend(run.Segment{After: stage - 1, Seeds: seeds, Gains: tree.Gains})
}

// Turns returns a player's seeds as a link has them. The player may be nil.
func (r *Run) Turns(player Player) (turns [][]string) {
	for stage := 1; player != nil && stage <= player.Stages(); stage++ {
		var names []string
		for _, node := range player.Trajectory().SeedsAt(stage) {
			names = append(names, r.World.Name(node))
		}
		turns = append(turns, names)
	}
	return turns
}

// ReplayTurns takes a link's turns, up to the first that does not fit the run. Links hold no scores,
// so none can be forged.
func (r *Run) ReplayTurns(player Player, turns [][]string) error {
	for i, names := range turns {
		seeds, err := r.seedsNamed(names)
		switch {
		case r.Log != nil:
			return fmt.Errorf("round %d cannot be played over a log", i+1)
		case i == r.Stages():
			return fmt.Errorf("round %d is past the end of the run", i+1)
		case err != nil:
			return fmt.Errorf("round %d %w", i+1, err)
		}
		r.TakeTurn(player, seeds)
	}
	return nil
}

func (r *Run) seedsNamed(names []string) (seeds []int32, err error) {
	if len(names) != r.K {
		return nil, fmt.Errorf("has %s, but k is %d", format.Plural(len(names), "seed"), r.K)
	}
	isPicked := map[int32]bool{}
	for _, name := range names {
		node := r.Node(name)
		if node == NoNode {
			return nil, fmt.Errorf("picks %.40q, who is not in this network", name)
		}
		if isPicked[node] {
			return nil, fmt.Errorf("picks %.40q twice", name)
		}
		isPicked[node], seeds = true, append(seeds, node)
	}
	return seeds, nil
}

// ForgetTurns takes the user off the scoreboard.
func (r *Run) ForgetTurns() {
	r.Players = slices.DeleteFunc(r.Players, func(t Player) bool { return t.Name() == You })
}
