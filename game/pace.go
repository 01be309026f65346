package game

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/narration"
	"github.com/cascadelab/cascadelab/internal/page/playback"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// Pace hurries through the stages in which nothing is narrated, where the race is what is being
// watched. Elsewhere every cascade gets the same time.
func (t timeline) Pace(stage int) playback.Pace {
	const even, hurried, glance, glanceEvery, shockPrelude = 0.9, 0.17, 1.2, 12, 1.5
	pace := playback.Pace{Seconds: even, StartsSlowly: true}
	if slices.Contains(t.Run.World.Shocks(), stage) {
		pace.Prelude = shockPrelude
	}
	event, _ := narration.Latest(t.Events, stage)
	isStudying := t.Side() != nil || (!t.Site.Embedded && t.Tab() != "results")
	if t.Events == nil || isStudying || t.display.ReducesMotion {
		return pace
	}
	pace.StartsSlowly = false
	switch quiet := stage - event.Stage; {
	case quiet == 0:
		pace.Seconds = secondsFor(event.Kind)
	case quiet%glanceEvery == 0: // a long lull still shows a cascade now and then
		pace.Seconds = glance
	default:
		pace.Seconds = hurried
	}
	return pace
}

func secondsFor(kind narration.Kind) float64 {
	switch kind {
	case narration.Shock, narration.HubFound, narration.UCBExplores:
		return 2.4
	case narration.FavouriteFound, narration.FavouriteDropped:
		return 1.8
	}
	return 1.3
}

// deriveUnreached lets the counts rise with the watched cascade, in a few steps however deep it is.
func (g *game) deriveUnreached() {
	const mostSteps = 6
	var replay *session.Replay
	hop := 0
	if watched, clock := g.Replay(), g.playback.Frame().Clock; g.IsPlaying() && watched != nil &&
		clock < float64(watched.Hops) {
		stride := 1 + watched.Hops/mostSteps
		replay, hop = watched, max(int(clock), 0)/stride*stride
	}
	if !g.derived.unreached.update(unreachedInputs{replay, hop}) {
		return
	}
	g.Unreached = 0
	if replay != nil {
		tree, later := replay.Recorded.Tree, 0
		for _, reachedAt := range tree.Hop {
			if int(reachedAt) > hop {
				later++
			}
		}
		g.Unreached = float64(later) / float64(max(len(tree.Nodes), 1))
	}
}

type unreachedInputs struct {
	replay *session.Replay // nil once the cascade has ended
	hop    int
}
