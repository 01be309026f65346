package session

import "math"

// Score returns a player's reward in the last stage counted, and its total, as the page shows
// them: while that stage's cascade is still spreading, they rise with it.
func (s *State) Score(player Player) (reward, total int, isKnown bool) {
	stage := s.Scored()
	if stage < 1 || stage > player.Stages() {
		return 0, 0, false
	}
	before, _ := player.Total(stage - 1)
	reward = int(math.Round(player.Rewards()[stage-1] * (1 - s.Unreached)))
	return reward, before + reward, true
}

// Rival returns whom the watched player is measured against: random picks if they are in the
// run, and otherwise the first other agent that is no yardstick. It may be nil.
func (s *State) Rival() Player {
	watched := s.Watched()
	if random := s.Run.Player("random"); random != nil && random.Name() != watched {
		return random
	}
	for _, other := range s.Run.Players {
		if other.Name() != watched && other.Name() != You && !other.IsYardstick() {
			return other
		}
	}
	return nil
}
