package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// shortfall says how the scores fall short of the stage shown, while agents are still being played.
type shortfall struct {
	isShort bool // of some player's
	isAll   bool // every score stops at an earlier stage
	through int  // that stage
}

func shortfallOf(s *session.State) shortfall {
	if !s.IsPicking() && s.Scored() < s.Stage() {
		return shortfall{true, true, s.Scored()}
	}
	isBehind := func(player session.Player) bool { return player.CanPlayAgain() && player.Stages() < s.Scored() }
	return shortfall{isShort: slices.ContainsFunc(s.Run.Players, isBehind)}
}

// class is for a panel whose numbers would otherwise pass for the stage's own.
func (p shortfall) class() html { return markup.If(p.isAll, " unfinished") }

// tag lies over a chart.
func (p shortfall) tag() html {
	switch {
	case p.isAll && p.through > 0:
		return markup.F(`<p class="so-far">To stage %s so far…</p>`, format.Count(p.through))
	case p.isShort:
		return `<p class="so-far">Still working…</p>`
	}
	return ""
}
