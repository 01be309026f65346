package session

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/agent"
	"github.com/cascadelab/cascadelab/internal/cascade"
	"github.com/cascadelab/cascadelab/internal/job"
)

// You names the user's own track.
const You = "you"

// YourStages returns how many stages the user has played.
func (r *Run) YourStages() int {
	if track := r.Track(You); track != nil {
		return track.Stages()
	}
	return 0
}

// YourTrack returns the user's track, adding it to the scoreboard if need be.
func (r *Run) YourTrack() *Track {
	if r.Track(You) == nil {
		r.Tracks = append(r.Tracks, newTrack(agent.Kind{Name: You, Label: "You"}, r.Settings.Run.K))
	}
	return r.Track(You)
}

// TakeTurn plays the user's seeds in their next stage, on the coins that every agent faces.
func (r *Run) TakeTurn(seeds []int32) {
	track := r.YourTrack()
	stage := track.Stages() + 1
	r.Net.Seek(stage)
	tree := r.simulator.Run(seeds, cascade.StageCoins(r.World, stage))
	track.Extend(job.Stretch{After: stage - 1, Seeds: seeds, Gains: tree.Gains})
}

// ForgetTurns takes the user off the scoreboard.
func (r *Run) ForgetTurns() {
	r.Tracks = slices.DeleteFunc(r.Tracks, func(t *Track) bool { return t.Name == You })
}

// YourMeans returns the mean gain of each node that the user picked in stages 1 to last.
func (r *Run) YourMeans(last int) map[int32]float64 {
	means, picks := map[int32]float64{}, map[int32]float64{}
	if track := r.Track(You); track != nil {
		for i, node := range track.Lane.Seeds[:min(last, track.Stages())*track.Lane.K] {
			picks[node]++
			means[node] += (float64(track.Lane.Gains[i]) - means[node]) / picks[node]
		}
	}
	return means
}
