// Package turns lets the user play the run themselves.
package turns

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/camera"
	"github.com/cascadelab/cascadelab/internal/page/playback"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Turns owns a state's game: its rules, the turns taken and the picks for the next.
type Turns struct {
	state    *session.State
	view     *settings.View
	playback *playback.Playback
	camera   *camera.Camera
	random   *rand.Rand

	stageBefore int  // where the user was when they began to play
	hidesTies   bool // in the picture that the camera was aimed at
}

// New returns the game of a state. The picks that random makes are the user's, recorded as such, so it
// need not be repeatable.
func New(state *session.State, playback *playback.Playback, camera *camera.Camera, random *rand.Rand) *Turns {
	return &Turns{state: state, view: &state.Settings.View, playback: playback, camera: camera, random: random}
}

// Actions returns what the game's controls do.
func (t *Turns) Actions() action.Table {
	return action.Table{
		"hide-ties":    func(value string) { t.hideTies(value == "true") },
		"fill-picks":   action.Plain(t.fillPicks),
		"repeat-picks": action.Plain(t.repeatPicks),
		"take-turn":    action.Plain(t.take),
		"play-on":      action.Plain(t.playOn),
		"forget-turns": action.Plain(func() { t.view.Played = settings.Played{Challenge: t.view.Played.Challenge} }),
	}
}

// Open takes up a document's playhead. A game opens at its next turn, unless an earlier round is asked for.
func (t *Turns) Open() {
	s := t.state
	s.Run.FollowTurns(t.view.Played.Yours, s.IsInPlay())
	switch head := t.view.Playhead; {
	case !s.IsInPlay():
		t.playback.Open(head)
	case head.Plays() || head.Stage == 0:
		t.playback.ShowStage(s.LastStage())
	default:
		t.playback.GoTo(head.Stage, head.Hop)
	}
	t.hidesTies = s.HidesTies()
}

// Settle brings the user's player, the playhead and the camera in line with the game.
func (t *Turns) Settle() {
	s := t.state
	s.Run.FollowTurns(t.view.Played.Yours, s.IsInPlay())
	if s.Stage() > s.LastStage() {
		t.playback.ShowStage(s.LastStage())
	}
	if t.hidesTies != s.HidesTies() {
		t.hidesTies = s.HidesTies()
		t.camera.Reset()
	}
}

// Enter goes to the user's next turn.
func (t *Turns) Enter() {
	t.stageBefore, t.view.Selection = t.state.Stage(), settings.Selection{Agent: session.You}
	t.playback.ShowStage(t.state.LastStage())
}

// Leave goes back to the user's last turn or, without one, to where they came from.
func (t *Turns) Leave() {
	if r := t.state.Run; t.state.IsPicking() {
		t.view.Stage = cmp.Or(r.YourStages(), min(t.stageBefore, r.Stages()), 1)
	}
}

// hideTies applies from the next round on. Every round up to the last one played in sight counts as sighted.
func (t *Turns) hideTies(hides bool) {
	s := t.state
	rules, played := &t.view.Turns, s.Run.YourStages()
	wasHidden := s.LastStage() > s.SightedRounds()
	switch {
	case s.IsGameOver():
	case hides && played == 0:
		rules.Blind = true
	case hides:
		rules.Sighted = min(played, s.SightedRounds())
	default:
		rules.Blind, rules.Sighted = false, settings.HalfSighted
		if played >= s.SightedRounds() {
			rules.Sighted = s.Rounds()
		}
	}
	if isHidden := s.LastStage() > s.SightedRounds(); isHidden != wasHidden {
		t.view.Played.Picked = nil // they would show where the disguise puts those people
	}
	t.playback.ShowStage(s.LastStage())
}

// goToTurn ends any cascade under way, and reports whether the user can go on picking in the picture they saw.
func (t *Turns) goToTurn() bool {
	s := t.state
	if !s.IsInPlay() || s.IsGameOver() {
		return false
	}
	defer t.playback.ShowStage(s.LastStage())
	return s.ShowsPicks()
}

// TogglePick picks a node for the next turn, or takes it back.
func (t *Turns) TogglePick(node int32) {
	if node == session.NoNode || !t.goToTurn() {
		return
	}
	picked, name := &t.view.Played.Picked, t.state.Run.World.Name(node)
	if i := slices.Index(*picked, name); i >= 0 {
		*picked = slices.Delete(slices.Clone(*picked), i, i+1)
	} else if len(*picked) < t.state.Run.K {
		*picked = append(slices.Clip(*picked), name)
	}
}

func (t *Turns) fillPicks() {
	t.goToTurn()
	r, picked := t.state.Run, slices.Clip(t.view.Played.Picked)
	isPicked := map[string]bool{}
	for _, name := range picked {
		isPicked[name] = true
	}
	for len(picked) < r.K && !t.state.IsGameOver() {
		if name := r.World.Name(t.random.Int32N(int32(r.World.N()))); !isPicked[name] {
			isPicked[name], picked = true, append(picked, name)
		}
	}
	t.view.Played.Picked = picked
}

func (t *Turns) repeatPicks() {
	if played := &t.view.Played; t.goToTurn() && len(played.Yours) >= t.state.FirstRemembered() {
		played.Picked = played.Yours[len(played.Yours)-1]
	}
}

func (t *Turns) take() {
	s, played := t.state, &t.view.Played
	if len(played.Picked) != s.Run.K || !t.goToTurn() {
		return
	}
	isBlind := s.HidesTies()
	played.Yours, played.Picked = append(slices.Clip(played.Yours), played.Picked), nil
	s.Run.FollowTurns(played.Yours, true)
	if isBlind { // there is no cascade to watch
		t.playback.ShowStage(s.LastStage())
	} else {
		t.playback.PlayFrom(len(played.Yours)) // playback stops by itself at the next turn
	}
}

// playOn extends a finished game to the end of the run, with the ties as they were in its last round.
func (t *Turns) playOn() {
	s := t.state
	if s.SightedRounds() == s.Rounds() {
		t.view.Sighted = s.Run.Stages()
	}
	t.view.Played.IsExtended, t.view.Played.Challenge = true, nil
	t.playback.ShowStage(s.LastStage())
}
