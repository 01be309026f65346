package game

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file lets the user play the run themselves.

type turns struct {
	stageBefore      int // where the user was when they began to play
	opened, revealed memo[*session.Run]
	// rules are those of the last turn taken. A link changes the settings before it replaces the run.
	rules settings.Turns
}

func (g *game) turnActions() map[string]action {
	return map[string]action{
		"hide-ties":        func(value string) { g.hideTies(value == "true") },
		"fill-picks":       plain(g.fillPicks),
		"repeat-picks":     plain(g.repeatPicks),
		"take-turn":        plain(g.takeTurn),
		"forget-turns":     plain(g.forgetTurns),
		"new-game":         plain(g.newGame),
		"play-on":          plain(g.playOn),
		"resume-abandoned": plain(g.resumeAbandoned),
		"forget-abandoned": plain(func() { g.Abandoned = nil }),
	}
}

// deriveTurns keeps the user on the scoreboard while they play or have turns, and hides the ties when due.
func (g *game) deriveTurns() {
	if g.IsInPlay() {
		g.Run.YourPlayer()
	} else if g.Run.YourStages() == 0 {
		g.Run.ForgetTurns()
	}
	if g.Stage() > g.LastStage() {
		g.showStage(g.LastStage())
	}
	var hidden, revealed *session.Run
	if g.HidesTies() {
		hidden = g.Run
	}
	if g.derived.disguise.hasChanged(hidden) {
		if hidden != nil || g.Disguise != nil {
			g.camera.Reset()
			g.Picks = nil // picks made on one side of the disguise would show where those people are on the other
		}
		g.Disguise = nil
		if hidden != nil {
			g.Disguise = hidden.Disguise()
		}
	}
	if g.IsRevealed() {
		revealed = g.Run
	}
	if g.turns.revealed.hasChanged(revealed) && revealed != nil {
		g.shareNetwork() // for the challenge link
	}
}

// openTurns plays the turns in a link. Without any, those already taken stand, unless it is a new challenge.
func (g *game) openTurns(played settings.Played) {
	view := &g.Settings.View
	// A saved run whose link has no turns was played with the ties shown throughout, or else blind.
	isRestored := g.turns.opened.hasChanged(g.Run) && !view.Blind
	isNewChallenge := played.Challenge != nil && !reflect.DeepEqual(played.Challenge, view.Played.Challenge)
	if played.Yours != nil || isNewChallenge {
		isTheSame := reflect.DeepEqual(played.Yours, g.Run.Turns(g.Run.Player(session.You)))
		if !isTheSame {
			g.setTurnsAside()
			g.forgetTurns()
			g.replayTurns("turns", played.Yours, g.Run.YourPlayer())
		}
	}
	g.Challenger = nil
	if played.Challenge != nil {
		g.Challenger = g.Run.NewChallenger()
		g.replayTurns("challenge", played.Challenge, g.Challenger)
		if count, rounds := g.Challenger.Stages(), min(view.Rounds, g.Run.Stages()); count < rounds {
			g.report(fmt.Errorf("the challenge in this link has only %d of its %d rounds; it was left out", count, rounds))
			g.Challenger = nil
		}
	}
	view.Played.Yours, view.Played.Challenge = g.Run.Turns(g.Run.Player(session.You)), g.Run.Turns(g.Challenger)
	if played.Yours == nil && view.Played.Yours != nil && isRestored {
		view.Sighted = g.Run.Stages()
	}
	g.turns.rules = view.Turns
}

func (g *game) replayTurns(setting string, turns [][]string, player session.Player) {
	if err := g.Run.ReplayTurns(player, turns); err != nil {
		g.report(fmt.Errorf("in this link’s %s, %w; that round and any later ones were left out", setting, err))
	}
}

func (g *game) enterTurns(from int) {
	g.turns.stageBefore = from
	g.showStage(g.LastStage())
	g.selection.Open(settings.Selection{})
}

// leaveTurns goes back to the user's last turn or, without one, to where they came from.
func (g *game) leaveTurns() {
	if g.IsPicking() {
		g.Settings.View.Stage = cmp.Or(g.Run.YourStages(), min(g.turns.stageBefore, g.Run.Stages()), 1)
	}
}

// hideTies applies from the next round on. Every round up to the last one played in sight counts as sighted.
func (g *game) hideTies(hides bool) {
	rules, played := &g.Settings.View.Turns, g.Run.YourStages()
	switch {
	case g.IsGameOver():
	case hides && played == 0:
		rules.Blind = true
	case hides:
		rules.Sighted = min(played, g.SightedRounds())
	default:
		rules.Blind, rules.Sighted = false, settings.HalfSighted
		if played >= g.SightedRounds() {
			rules.Sighted = g.Rounds()
		}
	}
	g.showStage(g.LastStage())
}

// goToTurn ends any cascade under way, and reports whether the user can go on picking in the picture they saw.
func (g *game) goToTurn() bool {
	if !g.IsInPlay() || g.IsGameOver() {
		return false
	}
	wasHidden := g.Disguise != nil
	g.showStage(g.LastStage())
	g.deriveTurns()
	return wasHidden == (g.Disguise != nil)
}

func (g *game) togglePick(node int32) {
	if node == session.NoNode || !g.goToTurn() {
		return
	}
	if i := slices.Index(g.Picks, node); i >= 0 {
		g.Picks = slices.Delete(slices.Clone(g.Picks), i, i+1)
	} else if len(g.Picks) < g.Run.K {
		g.Picks = append(slices.Clip(g.Picks), node)
	}
}

// fillPicks completes the user's seeds at random. These are the user's choices, recorded as such,
// so they need no repeatable stream.
func (g *game) fillPicks() {
	g.goToTurn()
	isPicked := map[int32]bool{}
	g.Picks = slices.Clip(g.Picks)
	for _, node := range g.Picks {
		isPicked[node] = true
	}
	for len(g.Picks) < g.Run.K {
		if node := g.random.Int32N(int32(g.Run.World.N())); !isPicked[node] {
			isPicked[node], g.Picks = true, append(g.Picks, node)
		}
	}
}

func (g *game) repeatPicks() {
	if last := g.Run.YourStages(); g.goToTurn() && last >= g.FirstRemembered() {
		g.Picks = slices.Clone(g.Run.YourPlayer().Trajectory().SeedsAt(last))
	}
}

func (g *game) takeTurn() {
	if !g.IsInPlay() || g.IsGameOver() || len(g.Picks) != g.Run.K {
		return
	}
	you, seeds := g.Run.YourPlayer(), g.Picks
	g.goToTurn()
	g.Run.TakeTurn(you, seeds)
	g.Settings.View.Played.Yours, g.Picks = g.Run.Turns(you), nil
	g.turns.rules = g.Settings.View.Turns
	if g.Disguise != nil { // there is no cascade to watch
		g.showStage(g.LastStage())
	} else {
		g.playback.PlayFrom(you.Stages()) // playback stops by itself at the next turn
	}
}

func (g *game) forgetTurns() {
	g.Run.ForgetTurns()
	g.Settings.View.Played.Yours, g.Picks = nil, nil
}

// newGame draws other luck and, if it is generated, another network.
func (g *game) newGame() {
	g.forgetTurns()
	g.actions["draw-seed"]("")
}

// playOn extends a finished game to the end of the run, with the ties as they were in its last round.
func (g *game) playOn() {
	rules, sighted := &g.Settings.View.Turns, g.SightedRounds()
	if sighted == g.Rounds() {
		sighted = g.Run.Stages()
	}
	rules.Rounds, rules.Sighted = g.Run.Stages(), sighted
	g.Challenger, g.Settings.View.Played.Challenge = nil, nil
	g.showStage(g.LastStage())
}

// abandonTurns sets the user's turns aside, as another run is about to replace theirs.
func (g *game) abandonTurns(isResuming bool) {
	if isResuming {
		g.Abandoned = nil
	}
	if g.Run != nil {
		g.setTurnsAside()
	}
	g.Picks, g.Challenger = nil, nil
}

func (g *game) setTurnsAside() {
	if g.Run.YourStages() > 0 {
		g.Abandoned = &session.Abandoned{
			Scenario: g.Settings.Scenario, Source: g.Run.Source, Record: g.Run.Record(),
			Rules: g.turns.rules, Played: g.Settings.View.Played,
		}
	}
}

// resumeAbandoned brings back the run that the user was playing.
func (g *game) resumeAbandoned() {
	old, moment := g.Abandoned, settings.Beginning()
	if old == nil {
		return
	}
	moment.Played = old.Played
	g.load(loading.Request{
		Scenario: old.Scenario, Moment: moment, Source: old.Source, Record: old.Record, Resumes: true,
		Adjust: func(s *settings.Settings) { s.View.Tab, s.View.Turns = "play", old.Rules },
	})
}
