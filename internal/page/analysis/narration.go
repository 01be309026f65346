package analysis

import (
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/narration"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// updateNarration finds the watched agent's events, once it and its rival have played the whole run.
func (a *Analyses) updateNarration(s *session.State, isWanted bool) {
	isComplete := func(c session.Player) bool { return c.HasCoins() && c.Stages() == s.Run.Stages() }
	agent, rival := s.Run.Player(s.Watched()), s.Rival()
	race, subject := narration.Race{World: s.Run.World, HasUCB: s.Run.Player("ucb") != nil}, ""
	if isWanted && agent.Name() != session.You && isComplete(agent) && (rival == nil || isComplete(rival)) {
		race.Agent, race.Learns, subject = agent.Trajectory(), !agent.IsYardstick() && agent.Name() != "random", agent.Name()
		if rival != nil {
			race.Rival, subject = rival.Trajectory(), subject+" "+rival.Name()
		}
	}
	if !a.hasChanged("narration", subject) {
		return
	}
	a.results.Events = nil
	if subject == "" {
		return
	}
	a.tasks.Start("narration", "", func(t *background.Task) error {
		events, err := narration.Find(race, t.Progress)
		t.Post(func() { a.results.Events = events })
		return err
	}, nil)
}
