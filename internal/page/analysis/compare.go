package analysis

import (
	"cmp"
	"fmt"
	"strings"
	"sync"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

const (
	compareTask = "compare"
	maxWorkers  = 8
)

// CompareAgain makes the next Update start the comparison afresh.
func (a *Analyses) CompareAgain() { a.hasChanged(compareTask, "") }

func (a *Analyses) updateComparison(s *session.State) {
	view := s.Settings.View
	if !a.hasChanged(compareTask, fmt.Sprint(s.Repeats(), view.Sweep, view.Values, s.Settings.Run.Agents)) {
		return
	}
	a.results.Outcome, a.results.PlanProblem, a.tally = nil, "", nil
	plan, workers, err := planComparison(s)
	if err != nil {
		a.results.PlanProblem = err.Error()
		return
	}
	setup, tally, isCounted := s.Setup(), experiment.NewTally(plan), map[int]bool{}
	a.results.Outcome = &experiment.Outcome{Plan: plan}
	a.tasks.Start(compareTask, "Repeating the run", func(t *background.Task) error {
		return repeat(t, setup, plan, workers, func(result experiment.Result) {
			if isCounted[result.Repeat] { // a restarted worker sends its first results again
				return
			}
			isCounted[result.Repeat], a.tally = true, tally
			if err := tally.Add(result); err != nil {
				a.results.PlanProblem = err.Error()
			}
		})
	}, nil)
}

func planComparison(state *session.State) (plan experiment.Plan, workers int, err error) {
	s, data := state.Settings.WithDefaults(), state.Run.World.Data
	s.Repeats = state.Repeats()
	if view := state.Settings.View; view.Sweep == "" {
		plan, err = experiment.Compare(s, data)
	} else {
		values := strings.FieldsFunc(view.Values, func(r rune) bool { return r == ',' || r == ' ' })
		plan, err = experiment.Sweep(s, data, view.Sweep, values)
	}
	if err != nil {
		return plan, 0, err
	}
	shared, each := plan.Footprint(data)
	if shared+each > session.MemoryBudget {
		return plan, 0, fmt.Errorf(
			"this needs about %s MB, and the browser allows %s MB: ask for less, or use the command line",
			format.Count(int((shared+each)>>20)), format.Count(session.MemoryBudget>>20))
	}
	return plan, max(1, min(state.Site.Cores, maxWorkers, s.Repeats, int(session.MemoryBudget/2/(shared+each)))), nil
}

// repeat shares a plan's repeats among workers, and posts each result to count.
func repeat(
	t *background.Task, setup saved.Setup, plan experiment.Plan, workers int, count func(experiment.Result),
) error {
	caller := t.Caller(setup)
	caller.Progress = nil
	errs := make([]error, workers)
	var group sync.WaitGroup
	for i := range workers {
		group.Go(func() {
			share := job.RepeatShare{Plan: plan, First: i, Stride: workers}
			errs[i] = job.Repeat.Stream(t.Context(), caller, share, func(result experiment.Result) {
				t.Post(func() { count(result) })
			})
		})
	}
	group.Wait()
	return cmp.Or(errs...)
}
