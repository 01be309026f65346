package edgelist

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/netfile/input"
	"github.com/cascadelab/cascadelab/internal/netfile/report"
	"github.com/cascadelab/cascadelab/internal/netfile/value"
)

// guessMeanings judges by their values the columns that no header has explained.
func (r *reader) guessMeanings() error {
	before := slices.Clone(r.meanings)
	if err := r.guessEnds(); err != nil {
		return err
	}
	if !r.has(report.Moment) && !r.has(report.Start) && !r.has(report.End) {
		r.guessTime()
	}
	if !r.has(report.Probability) && !r.has(report.Weight) {
		r.guessValue()
	}
	if !slices.Equal(before, r.meanings) && !r.isObvious(before) {
		words := make([]string, len(r.meanings))
		for i, meaning := range r.meanings {
			words[i] = cmp.Or(meaning, report.Skip)
		}
		r.b.Warnf("the columns were taken to be %s; if that is wrong, set --columns", strings.Join(words, ","))
	}
	return nil
}

// isObvious reports whether the guesses need no warning: the ends come first, and a time can be
// nothing else. A weight is never used unasked.
func (r *reader) isObvious(before []string) bool {
	for i, meaning := range r.meanings {
		switch {
		case meaning == "" && r.table.Header == nil && r.isFilled(i) && !isDictionary(r.table.Sample[0].Cell(i)):
			return false
		case meaning == before[i], meaning == report.Probability, meaning == report.Skip:
		case meaning == report.Source || meaning == report.Target:
			if i > 1 || r.table.Header != nil && len(r.meanings) > 2 {
				return false
			}
		case meaning == report.Weight:
			if r.table.Header == nil {
				return false
			}
		case !r.profile(i).isDates && !r.profile(i).isEpoch():
			return false
		}
	}
	return true
}

// freeColumns lists the columns that have values and no meaning yet.
func (r *reader) freeColumns() []int {
	var free []int
	for i, meaning := range r.meanings {
		if meaning == "" && r.isFilled(i) {
			free = append(free, i)
		}
	}
	return free
}

func (r *reader) isFilled(i int) bool {
	for _, row := range r.table.Sample {
		if row.Cell(i) != "" {
			return true
		}
	}
	return false
}

func (r *reader) guessEnds() error {
	free := r.freeColumns()
	if len(free) > 2 {
		if names := slices.DeleteFunc(slices.Clone(free), func(i int) bool { return r.profile(i).isDates }); len(names) >= 2 {
			free = names
		}
	}
	if len(free) > 2 && !r.has(report.Source) && !r.has(report.Target) && r.precedesEnds(free[0], free[1], free[2]) {
		if first := r.profile(free[0]); first.isRowNumber {
			r.meanings[free[0]] = report.Skip
		} else if r.table.Header == nil {
			r.meanings[free[0]] = report.Moment
		}
		free = free[1:]
	}
	if len(free) > 2 && !r.has(report.Source) && !r.has(report.Target) && r.partsEnds(free[0], free[1], free[2]) {
		r.meanings[free[1]] = report.Skip
		free = slices.Delete(free, 1, 2)
	}
	for _, end := range []string{report.Source, report.Target} {
		if r.has(end) {
			continue
		}
		if len(free) == 0 {
			return errors.New("no column could be the " + end + " of a tie; name the columns with --columns, as in source,target,time")
		}
		r.meanings[free[0]], free = end, free[1:]
	}
	return nil
}

// precedesEnds recognises "t i j": a first column of times or row numbers, and then two of the same names.
func (r *reader) precedesEnds(first, second, third int) bool {
	a, b, c := r.profile(first), r.profile(second), r.profile(third)
	const enough = 20
	switch shared := overlap(b, c); {
	case a.isRowNumber && slices.Contains([]string{"", "id", "edgeid", "index"}, input.Key(r.header(first))) && r.table.Header != nil:
		return true
	case !a.isNumbers, c.hasFraction:
		return false
	case !b.isNumbers && !c.isNumbers:
		return overlap(a, b) == 0
	case !b.isNumbers || !c.isNumbers:
		return false
	case a.hasFraction && !b.hasFraction, a.isEpoch() && !b.isEpoch() && !c.isEpoch():
		return true
	case len(r.table.Sample) < enough:
		return shared > 0 && a.least > max(b.most, c.most)
	default:
		return shared > 0.1 && shared > 3*overlap(a, b) && shared > 3*overlap(a, c) || shared > 0 && a.least > max(b.most, c.most)
	}
}

// partsEnds recognises "a -> b" and "a likes b": a column of a few words between two of names.
func (r *reader) partsEnds(first, second, third int) bool {
	a, b, c := r.profile(first), r.profile(second), r.profile(third)
	isArrow := strings.Trim(r.table.Sample[0].Cell(second), "<->=→") == ""
	isFew := len(b.distinct) <= max(1, len(r.table.Sample)/4)
	return isFew && !b.isNumbers && overlap(a, b) == 0 && (isArrow || overlap(a, c) > 0)
}

// guessTime tries kinds of evidence from the strongest down, on the columns from the right.
func (r *reader) guessTime() {
	free := r.freeColumns()
	slices.Reverse(free)
	hasNoHeader := r.table.Header == nil
	isAsked := r.b.Options.Window != "" || r.b.Options.Keep
	for _, isTime := range []func(i int, p profile) bool{
		func(_ int, p profile) bool { return p.isDates },
		func(i int, p profile) bool { return p.isEpoch() && (hasNoHeader || mentionsTime(r.header(i))) },
		func(i int, p profile) bool { return p.isNumbers && namesPeriod(r.header(i)) },
		func(_ int, p profile) bool { return hasNoHeader && p.couldBeTime() && p.isRising },
		func(i int, p profile) bool { return hasNoHeader && p.couldBeTime() && r.variesWithinPairs(i) },
		func(_ int, p profile) bool { return isAsked && p.isNumbers && (p.couldBeTime() || !p.hasFraction) },
	} {
		for _, i := range free {
			if isTime(i, r.profile(i)) {
				r.takeTime(i)
				return
			}
		}
	}
}

// takeTime makes column i the time, or the end of an interval if the one before is its start.
func (r *reader) takeTime(i int) {
	r.meanings[i] = report.Moment
	if i == 0 || r.meanings[i-1] != "" {
		return
	}
	start, end := r.profile(i-1), r.profile(i)
	if start.isDates && end.isDates || start.isEpoch() && end.isEpoch() && start.least <= end.least {
		r.meanings[i-1], r.meanings[i] = report.Start, report.End
		if value.IsDate(r.table.Sample[0].Cell(i-1) + " " + r.table.Sample[0].Cell(i)) {
			r.meanings[i-1], r.meanings[i] = report.Moment, report.Moment
		}
	}
}

func mentionsTime(header string) bool {
	key := input.Key(header)
	return strings.Contains(key, "time") || strings.Contains(key, "date") || strings.Contains(key, "created")
}

func namesPeriod(header string) bool {
	return slices.Contains([]string{"year", "month", "week", "day", "hour", "step", "timestep", "stage", "period",
		"wave", "round", "snapshot", "slice"}, input.Key(header))
}

// variesWithinPairs reports whether pairs often come again with another value, as contacts do
// and weighted ties do not.
func (r *reader) variesWithinPairs(column int) bool {
	source, target := slices.Index(r.meanings, report.Source), slices.Index(r.meanings, report.Target)
	seen, varied := map[[2]string]string{}, 0
	for _, row := range r.table.Sample {
		pair := [2]string{row.Cell(source), row.Cell(target)}
		if earlier, found := seen[pair]; found && earlier != row.Cell(column) {
			varied++
		}
		seen[pair] = row.Cell(column)
	}
	return varied > len(r.table.Sample)/20
}

// guessValue prefers a column that could be probabilities. Under a header it takes nothing else.
func (r *reader) guessValue() {
	free := r.freeColumns()
	if r.table.Header != nil { // a column without a name is an index
		free = slices.DeleteFunc(free, func(i int) bool { return r.header(i) == "" || input.Key(r.header(i)) == "id" })
	}
	for _, i := range free {
		if p := r.profile(i); p.isNumbers && p.least >= 0 && p.most <= 1 && p.hasFraction {
			if r.meanings[i] = report.Weight; r.table.Header == nil {
				r.meanings[i] = report.Probability
			}
			return
		}
	}
	numeric := slices.DeleteFunc(free, func(i int) bool { return !r.profile(i).isMostlyNumbers })
	if len(numeric) == 1 || len(numeric) > 0 && r.table.Header == nil {
		r.meanings[numeric[0]] = report.Weight
	}
}
