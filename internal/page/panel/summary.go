package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// summary says in words what the stage shows. Screen readers hear it only while paused.
type summary struct {
	world                *world.World
	replay               *session.Replay
	own, random          standing
	stage, k             int
	isPlaying, isPicking bool
	shortfall
	classes string
}

func newSummary(s *session.State, classes string) summary {
	return summary{
		world: s.Run.World, replay: s.Replay(),
		own: standingOf(s, s.Run.Player(s.Watched())), random: standingOf(s, s.Run.Player("random")),
		stage: s.Stage(), k: s.Run.K, isPlaying: s.IsPlaying(), isPicking: s.IsPicking(), classes: classes,
		shortfall: shortfallOf(s),
	}
}

func (p summary) render() html {
	live := "polite"
	if p.isPlaying {
		live = "off"
	}
	return markup.F(`<p id="summary" class="%s" aria-live="%s">%s</p>`, p.classes, live, p.stageInWords())
}

func (p summary) stageInWords() html {
	stage := markup.F("Stage %s", format.Count(p.stage))
	if label := p.world.StageLabel(p.stage); label != "" {
		stage += markup.F(" (%s)", label)
	}
	if slices.Contains(p.world.Shocks(), p.stage) {
		stage += ", just after a shock"
	}
	replay := p.replay
	switch {
	case p.isPicking:
		return markup.F("%s: choose %s to tell first.", stage, people(p.k))
	case replay == nil && p.own.Name() == session.You:
		return markup.F("%s: you have not played this far.", stage)
	case p.isAll && p.through > 0:
		return markup.F("%s is being worked out. The scores so far stop at stage %s.", stage, format.Count(p.through))
	case replay == nil || p.isAll:
		return markup.F("%s has not been worked out yet.", stage)
	}
	whose := possessive(replay.Player)
	if p.own.Name() == session.You {
		whose = "your"
	}
	words := markup.F("%s: %s %s reached <strong>%s</strong>",
		stage, whose, format.Plural(len(replay.Seeds()), "seed"), people(p.own.reward))
	if replay.IsEdited() {
		return markup.F("%s, and would reach <strong>%s</strong> with your edits.",
			words, format.Count(len(replay.Shown.Tree.Nodes)))
	}
	if p.random.isKnown && p.random.Player != replay.Player {
		words += markup.F("; random picks, %s", format.Count(p.random.reward))
	}
	return words + "."
}
