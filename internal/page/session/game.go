package session

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file reads the game's rules against the run. A round is a stage in which the user picks the seeds.

// Rounds returns the length of the game. Someone who has played past its end plays the whole run.
func (s *State) Rounds() int {
	if view := &s.Settings.View; s.Run.YourStages() <= view.Rounds && !view.Played.IsExtended {
		return min(view.Rounds, s.Run.Stages())
	}
	return s.Run.Stages()
}

// SightedRounds returns how many rounds, from the first, show the ties.
func (s *State) SightedRounds() int {
	view, rounds := &s.Settings.View, s.Rounds()
	if view.Played.IsExtended {
		rounds = min(view.Rounds, rounds)
	}
	sighted := view.Sighted
	switch {
	case view.Blind:
		return 0
	case sighted == settings.HalfSighted:
		sighted = (rounds + 1) / 2
	}
	return min(sighted, s.Rounds())
}

// IsGameOver reports whether the user has played every round.
func (s *State) IsGameOver() bool { return s.IsInPlay() && s.Run.YourStages() >= s.Rounds() }

// IsRevealed reports whether the game's last cascade has ended, and the picture gives the hubs away.
func (s *State) IsRevealed() bool { return s.IsGameOver() && s.Stage() == s.Rounds() && !s.IsPlaying() }

// HidesTies reports whether the round shown is played without the ties.
func (s *State) HidesTies() bool {
	return s.IsInPlay() && !s.IsGameOver() && s.Stage() > s.SightedRounds()
}

// ShowsPicks reports whether the picture is on the same side of the disguise as the user's next turn. On the
// other, their picks would show where the disguise has put those people.
func (s *State) ShowsPicks() bool {
	return s.IsInPlay() && s.HidesTies() == (s.LastStage() > s.SightedRounds())
}

// FirstRemembered returns the first round whose picks may be recalled. Those made in sight would
// show where the disguise has put those people.
func (s *State) FirstRemembered() int {
	if s.HidesTies() {
		return s.SightedRounds() + 1
	}
	return 1
}

// YourMeans returns the mean gain of each node that the user remembers picking.
func (s *State) YourMeans() map[int32]float64 {
	means, picks := map[int32]float64{}, map[int32]float64{}
	you, last := s.Run.Player(You), min(s.Scored(), s.Run.YourStages())
	if s.IsPlaying() { // its result is still to come
		last--
	}
	for round := s.FirstRemembered(); round <= last; round++ {
		gains := you.Trajectory().GainsAt(round)
		for i, node := range you.Trajectory().SeedsAt(round) {
			picks[node]++
			means[node] += (float64(gains[i]) - means[node]) / picks[node]
		}
	}
	return means
}

// Opponent returns whom the user plays against: RSB if it is in the run, or else the first agent.
func (s *State) Opponent() Player {
	if rsb := s.Run.Player("rsb"); rsb != nil {
		return rsb
	}
	return s.Run.Players[0]
}

// Hub is one of the most influential people, and whether the user found them.
type Hub struct {
	Node          int32
	Reach         float64 // their expected spread as the only seed
	PickedSighted bool
	PickedBlind   bool
}

// IsMissed reports whether the user never picked them.
func (h Hub) IsMissed() bool { return !h.PickedSighted && !h.PickedBlind }

// Hubs returns the most influential people in the last round, once it is revealed and they are worked out.
func (s *State) Hubs() (hubs []Hub) {
	if !s.IsRevealed() || s.Truth.Now == nil {
		return nil
	}
	const peopleEach = 10 // in a small network, not everyone is a hub
	seeds, sighted := s.Run.Player(You).Trajectory().Seeds, s.SightedRounds()*s.Run.K
	for _, node := range s.Truth.Best[:min(len(s.Truth.Best), max(1, s.Run.World.N()/peopleEach))] {
		hubs = append(hubs, Hub{
			Node: node, Reach: float64(s.Truth.Now[node]),
			PickedSighted: slices.Contains(seeds[:sighted], node), PickedBlind: slices.Contains(seeds[sighted:], node),
		})
	}
	return hubs
}

// ChallengeValues returns the settings of a link that sets the user's finished game to someone else.
func (s *State) ChallengeValues() settings.Values {
	challenge := s.Shared().WithDefaults()
	view := &challenge.View
	view.Tab, view.Turns, view.Played.Challenge = "play", s.Settings.View.Turns, s.Settings.View.Played.Yours
	if s.Rounds() > view.Rounds {
		view.Rounds, view.Sighted = s.Rounds(), s.SightedRounds()
	}
	return challenge.Values()
}
