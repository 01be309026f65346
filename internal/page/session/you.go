package session

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// You names the user's own player.
const You = settings.You

// YourStages returns how many stages the user has played.
func (r *Run) YourStages() int {
	if player := r.Player(You); player != nil {
		return player.Stages()
	}
	return 0
}

// FollowTurns makes the user's player the one that these turns give. It is on the scoreboard while it
// has any, or the user is in the game.
func (r *Run) FollowTurns(turns [][]string, isInGame bool) {
	you, _ := r.Player(You).(*picker)
	if you != nil && (!r.hasBegunWith(you, turns) || len(turns) == 0 && !isInGame) {
		r.Drop(you)
		you = nil
	}
	if you == nil && (len(turns) > 0 || isInGame) {
		you = newPicker(agent.Kind{Name: You, Label: "You"}, r.K)
		r.Players = append(r.Players, you)
	}
	r.playTurns(you, turns)
}

// NewChallenger returns the player of a challenge link's turns. It is not one of the run's players.
func (r *Run) NewChallenger(turns [][]string) Player {
	challenger := newPicker(agent.Kind{Name: "challenger", Label: "Challenger"}, r.K)
	r.playTurns(challenger, turns)
	return challenger
}

func (r *Run) hasBegunWith(player *picker, turns [][]string) bool {
	for i, node := range player.trajectory.Seeds {
		if i/r.K >= len(turns) || r.Node(turns[i/r.K][i%r.K]) != node {
			return false
		}
	}
	return true
}

// playTurns plays the turns that a player lacks, on the coins that every agent faces. Links hold no
// scores, so none can be forged.
func (r *Run) playTurns(player *picker, turns [][]string) {
	for i, names := range turns {
		if i >= player.Stages() {
			r.Net.Seek(i + 1)
			seeds := r.Nodes(names)
			tree := r.simulator.Run(seeds, cascade.StageCoins(r.World, i+1))
			player.Extend(run.Segment{After: i, Seeds: seeds, Gains: tree.Gains})
		}
	}
}

// Nodes returns the nodes of those names.
func (r *Run) Nodes(names []string) (nodes []int32) {
	for _, name := range names {
		nodes = append(nodes, r.Node(name))
	}
	return nodes
}

// Turns returns a trajectory's seeds as a link has them.
func (r *Run) Turns(seeds []int32) (turns [][]string) {
	for turn := range slices.Chunk(seeds, r.K) {
		var names []string
		for _, node := range turn {
			names = append(names, r.World.Name(node))
		}
		turns = append(turns, names)
	}
	return turns
}
