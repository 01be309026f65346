// Package shell keeps what is around the run: its tabs, dialogs, notices, theme and charts.
package shell

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/analysis"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/narration"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/playback"
	"github.com/cascadelab/cascadelab/internal/page/selection"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/page/turns"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Shell holds the parts that its controls reach.
type Shell struct {
	State     *session.State
	Tasks     *background.Runner
	Playback  *playback.Playback
	Selection *selection.Selection
	Turns     *turns.Turns
	Analyses  *analysis.Analyses
	// PrepareDialog holds a function for each part that has a dialog to fill in.
	PrepareDialog []func()
}

// Actions returns what the controls around the run do.
func (s Shell) Actions() action.Table {
	state := s.State
	return action.Table{
		"toggle-theme":   action.Plain(s.toggleTheme),
		"settings-first": action.Plain(func() { state.SettingsFirst = !state.SettingsFirst }),
		"below-in-sight": func(value string) { state.IsBelowOutOfSight = value == "false" },
		"tab":            s.openTab,
		"dialog":         s.openDialog,
		"compare":        action.Plain(s.Analyses.CompareAgain),
		"table":          s.toggleTable,
		"cancel":         s.cancel,
		"dismiss":        action.Plain(func() { state.Notices = nil }),
		"step-event":     action.Number(s.stepEvent),
		"hover-chart":    action.Named(s.hoverChart),
		"click-chart":    action.Named(s.clickChart),
	}
}

func (s Shell) toggleTheme() {
	s.State.Settings.View.Theme = "dark"
	if s.State.Theme.IsDark {
		s.State.Settings.View.Theme = "light"
	}
}

func (s Shell) openTab(tab string) {
	state := s.State
	if tab == state.Tab() || !slices.Contains(settings.Tabs, tab) {
		return
	}
	if state.IsInPlay() {
		s.Turns.Leave()
	}
	state.Settings.View.Tab = tab
	switch {
	case state.IsInPlay():
		s.Turns.Enter()
	case tab == "beliefs" && state.Side() == nil && state.Run.Player("rsb") != nil:
		s.Selection.Watch("rsb")
	}
}

func (s Shell) openDialog(name string) {
	s.State.Dialog = name
	for _, prepare := range s.PrepareDialog {
		prepare()
	}
}

func (s Shell) toggleTable(name string) {
	view := &s.State.Settings.View
	if i := slices.Index(view.Tables, name); i >= 0 {
		view.Tables = slices.Delete(slices.Clone(view.Tables), i, i+1)
	} else {
		view.Tables = append(slices.Clip(view.Tables), name)
	}
}

func (s Shell) cancel(task string) {
	if task == analysis.HeatTask {
		s.State.Settings.View.Heat = false
	}
	s.Tasks.Cancel(task)
}

// stepEvent pauses at the next narrated stage, or with a negative direction at the one before.
func (s Shell) stepEvent(direction int) {
	state, stage := s.State, 1
	if before, ok := narration.Latest(state.Events, state.Stage()-1); ok {
		stage = before.Stage
	}
	if direction > 0 {
		stage = state.LastStage()
		if i := slices.IndexFunc(state.Events, func(e narration.Event) bool { return e.Stage > state.Stage() }); i >= 0 {
			stage = state.Events[i].Stage
		}
	}
	s.Playback.ShowStage(stage)
}

func (s Shell) hoverChart(name, x string) {
	if state := s.State; name != "" || state.HoverChart != "" {
		state.HoverChart, state.HoverX = name, float64(action.NumberOr(x, 0))
		s.Tasks.Changed()
	}
}

func (s Shell) clickChart(name, x string) {
	if stage, ok := panel.StageAt(s.State, name, float64(action.NumberOr(x, 0))); ok {
		s.Playback.ShowStage(stage)
	}
}
