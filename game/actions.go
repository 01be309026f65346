package game

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/page/analysis"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// An action is what a control's data-do, data-change, data-input or data-enter attribute names.
type action func(value string)

func (g *game) Act(name, value string) {
	do := g.actions[name]
	switch {
	case do == nil:
		panic("unknown action " + name) // only our own markup names actions
	case (name == "play" || name == "pause") && !g.hasRun(): // it is meant for the run that is coming
		g.when(g.hasRun, func() { g.Act(name, value) })
	case g.Run == nil && !slices.Contains([]string{"cancel", "dismiss", "toggle-theme", "context-lost"}, name):
	case strings.HasPrefix(name, "hover-"): // these come faster than frames, and ask for one if need be
		do(value)
	default:
		do(value)
		g.showNow()
	}
}

func (g *game) listActions() map[string]action {
	all := map[string]action{}
	for _, actions := range []map[string]action{
		g.pageActions(), g.formActions(), g.fileActions(), g.logActions(), g.playbackActions(),
		g.pictureActions(), g.selectionActions(), g.turnActions(), g.shareActions(), g.exportActions(),
	} {
		maps.Copy(all, actions)
	}
	return all
}

func (g *game) pageActions() map[string]action {
	return map[string]action{
		"toggle-theme":   plain(g.toggleTheme),
		"settings-first": plain(func() { g.SettingsFirst = !g.SettingsFirst }),
		"tab":            g.openTab,
		"dialog":         g.openDialog,
		"compare":        plain(g.analyses.CompareAgain),
		"table":          g.toggleTable,
		"cancel":         g.cancel,
		"dismiss":        plain(func() { g.Notices = nil }),
		"hover-chart":    named(g.hoverChart),
	}
}

func (g *game) openTab(tab string) {
	if tab == g.Tab() || !slices.Contains(settings.Tabs, tab) {
		return
	}
	if g.IsInPlay() {
		g.leaveTurns()
	}
	stage := g.Stage()
	g.Settings.View.Tab = tab
	switch {
	case g.IsInPlay():
		g.enterTurns(stage)
	case tab == "beliefs" && g.Side() == nil && g.Run.Player("rsb") != nil:
		g.selection.Watch("rsb")
	}
}

func (g *game) openDialog(name string) {
	g.Dialog = name
	if name == "share" {
		g.beginSharing()
	}
}

func (g *game) toggleTable(name string) {
	tables := slices.Clone(g.Settings.View.Tables)
	if i := slices.Index(tables, name); i >= 0 {
		g.Settings.View.Tables = slices.Delete(tables, i, i+1)
	} else {
		g.Settings.View.Tables = append(tables, name)
	}
}

func (g *game) cancel(task string) {
	if task == analysis.HeatTask {
		g.Settings.View.Heat = false
	}
	g.tasks.Cancel(task)
}

func (g *game) hoverChart(name, x string) {
	if name != "" || g.HoverChart != "" {
		g.HoverChart, g.HoverX = name, float64(numberOr(x, 0))
		g.showSoon()
	}
}

// These turn a control's text into an action's arguments.

func plain(do func()) action { return func(string) { do() } }

func named(do func(name, text string)) action {
	return func(value string) {
		name, text, _ := strings.Cut(value, "=")
		do(name, text)
	}
}

func number(do func(int)) action { return func(value string) { do(numberOr(value, -1)) } }

func arc(do func(graph.Arc)) action {
	return named(func(from, to string) { do(graph.Arc{From: int32(numberOr(from, 0)), To: int32(numberOr(to, 0))}) })
}

func numberOr(text string, fallback int) int {
	if value, err := strconv.Atoi(text); err == nil {
		return value
	}
	return fallback
}
