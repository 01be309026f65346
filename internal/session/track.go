package session

import (
	"github.com/cascadelab/cascadelab/internal/agent"
	"github.com/cascadelab/cascadelab/internal/job"
	"github.com/cascadelab/cascadelab/internal/run"
	"github.com/cascadelab/cascadelab/internal/tracelog"
)

// Track is one line of the scoreboard: an agent, the user, or a series of logged cascades.
type Track struct {
	agent.Kind
	Lane    *run.Lane // nil for logged cascades
	Rewards []float64

	logged []*tracelog.Cascade
	totals []int
}

func newTrack(kind agent.Kind, k int) *Track {
	return &Track{Kind: kind, Lane: &run.Lane{Agent: kind.Name, K: k}}
}

// Stages returns how many stages have been played.
func (t *Track) Stages() int { return len(t.Rewards) }

// Total returns the reward of stages 1 to stage, and whether they have all been played.
func (t *Track) Total(stage int) (int, bool) {
	if stage < 1 || stage > t.Stages() {
		return 0, stage < 1
	}
	return t.totals[stage-1], true
}

// Extend adds the stages of a stretch that the track lacks. A restarted worker repeats earlier ones.
func (t *Track) Extend(stretch job.Stretch) {
	known := (t.Stages() - stretch.After) * t.Lane.K
	if known >= len(stretch.Seeds) {
		return
	}
	t.Lane.Append(stretch.Seeds[known:], stretch.Gains[known:])
	t.Lane.Updates = append(t.Lane.Updates, stretch.Updates[min(known, len(stretch.Updates)):]...)
	for t.Stages() < t.Lane.Stages() {
		t.score(t.Lane.Reward(t.Stages() + 1))
	}
}

func (t *Track) score(reward int) {
	total, _ := t.Total(t.Stages())
	t.Rewards, t.totals = append(t.Rewards, float64(reward)), append(t.totals, total+reward)
}
