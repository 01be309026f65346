package game

import (
	"github.com/cascadelab/cascadelab/internal/page/playback"
)

// timeline is the run as package playback sees it.
type timeline struct{ *game }

func (t timeline) Played() int { return t.Run.Played() }

func (t timeline) Hops() int {
	t.deriveReplays() // the playhead may just have moved
	return t.game.Hops()
}

func (t timeline) WaitsAt(stage int) bool { return t.IsInPlay() && stage > t.Run.YourStages() }

func (t timeline) Options() playback.Options {
	view := t.Settings.View
	return playback.Options{Speed: view.Speed, Loops: view.Loop && !t.IsInPlay(), ReducesMotion: t.display.ReducesMotion}
}

// isStageShown reports whether the stage asked for has arrived; until then time stands still.
func (g *game) isStageShown() bool {
	if g.Run == nil || g.IsLoading() {
		return false
	}
	awaitsLayout := !g.Picture.IsPlaced && g.Picture.Missing == "" && g.tasks.IsRunning(layoutTask)
	return g.Run.Net.Stage() == g.Stage() && g.Run.Played() >= g.Stage() && !awaitsLayout
}
