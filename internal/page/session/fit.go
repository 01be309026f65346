package session

import (
	"fmt"
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Fit leaves out of a view whatever the run does not have, such as a name, and returns what was wrong.
func (r *Run) Fit(view *settings.View) []error {
	f := fitter{run: r}
	view.Stage, view.Position = min(view.Stage, r.Stages()), min(view.Position, r.K-1)
	f.fitGame(&view.Played, min(view.Rounds, r.Stages()))
	f.fitPlayers(&view.Selection, view.Played.Yours != nil)
	f.fitNames(&view.Selection)
	return f.faults
}

type fitter struct {
	run    *Run
	faults []error
}

func (f *fitter) report(format string, args ...any) {
	f.faults = append(f.faults, fmt.Errorf(format, args...))
}

// fitPlayers takes a what-if away with its player, or it would be applied to another.
func (f *fitter) fitPlayers(selection *settings.Selection, hasTurns bool) {
	isAbsent := func(name string) bool {
		if name == You {
			return !hasTurns
		}
		if f.run.Player(name) == nil && settings.HasOutsideAgent([]string{name}) {
			f.report("there is no agent %q in this run; if it is an outside agent, open its saved run, "+
				"since a link does not hold its picks", name)
		}
		return f.run.Player(name) == nil
	}
	if selection.Agent != "" && isAbsent(selection.Agent) {
		selection.Agent, selection.Edits = "", settings.Edits{}
	}
	if selection.Side = without(selection.Side, isAbsent); len(selection.Side) < 2 {
		selection.Side = nil
	}
}

func (f *fitter) areUnknown(setting string, names ...string) bool {
	i := slices.IndexFunc(names, func(name string) bool { return f.run.Node(name) == NoNode })
	if i >= 0 {
		f.report("%s must be a name in this network, not %q", setting, names[i])
	}
	return i >= 0
}

func (f *fitter) fitNames(selection *settings.Selection) {
	if selection.Node != "" && f.areUnknown("node", selection.Node) {
		selection.Node = ""
	}
	if tie := selection.Tie; tie != (settings.Tie{}) && f.areUnknown("tie", tie.From, tie.To) {
		selection.Tie = settings.Tie{}
	}
	edits := &selection.Edits
	edits.Swaps = without(edits.Swaps, func(swap settings.Swap) bool { return f.areUnknown("swap", swap.Node) })
	edits.Blocked = without(edits.Blocked, func(name string) bool { return f.areUnknown("block", name) })
	edits.Live = without(edits.Live, func(tie settings.Tie) bool { return f.areUnknown("live", tie.From, tie.To) })
	edits.Dead = without(edits.Dead, func(tie settings.Tie) bool { return f.areUnknown("dead", tie.From, tie.To) })
}

func (f *fitter) fitGame(played *settings.Played, rounds int) {
	played.Yours, played.Challenge = f.fitTurns("turns", played.Yours), f.fitTurns("challenge", played.Challenge)
	if count := len(played.Challenge); count > 0 && count < rounds {
		f.report("the challenge in this link has only %d of its %d rounds; it was left out", count, rounds)
		played.Challenge = nil
	}
	if err := f.run.checkPicks(played.Picked); err != nil {
		f.report("this link’s next turn %w; it was left out", err)
		played.Picked = nil
	}
}

// fitTurns returns the turns up to the first that does not fit the run.
func (f *fitter) fitTurns(setting string, turns [][]string) (fitting [][]string) {
	for i, names := range turns {
		var problem string
		switch err := f.run.checkPicks(names); {
		case !f.run.HasCoins():
			problem = "cannot be played over a log"
		case i == f.run.Stages():
			problem = "is past the end of the run"
		case len(names) != f.run.K:
			problem = fmt.Sprintf("has %s, but k is %d", format.Plural(len(names), "seed"), f.run.K)
		case err != nil:
			problem = err.Error()
		default:
			fitting = append(fitting, names)
			continue
		}
		f.report("in this link’s %s, round %d %s; that round and any later ones were left out", setting, i+1, problem)
		break
	}
	return fitting
}

func (r *Run) checkPicks(names []string) error {
	if len(names) > r.K {
		return fmt.Errorf("has %s, but k is %d", format.Plural(len(names), "seed"), r.K)
	}
	isPicked := map[int32]bool{}
	for _, name := range names {
		node := r.Node(name)
		if node == NoNode {
			return fmt.Errorf("picks %.40q, who is not in this network", name)
		}
		if isPicked[node] {
			return fmt.Errorf("picks %.40q twice", name)
		}
		isPicked[node] = true
	}
	return nil
}

func without[T any](items []T, isUnwanted func(T) bool) (wanted []T) {
	for _, item := range items {
		if !isUnwanted(item) {
			wanted = append(wanted, item)
		}
	}
	return wanted
}
