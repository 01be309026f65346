package analysis

import (
	"fmt"

	"github.com/cascadelab/cascadelab/internal/base/task"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// HeatTask names the task that samples the heat map.
const HeatTask = "heat"

func (a *Analyses) updateHeat(s *session.State, isWanted bool) {
	replay, subject := s.Replay(), ""
	w, stage := s.Run.World, s.Stage()
	var seeds, oracleSeeds []int32
	var edits cascade.Edits
	if isWanted && replay != nil && replay.Luck != nil {
		seeds, edits = replay.Shown.Tree.Seeds, replay.Luck.Edits
		if oracle := s.Run.Player("oracle"); oracle != nil && oracle != replay.Player && oracle.Stages() >= stage {
			oracleSeeds = oracle.Trajectory().SeedsAt(stage)
		}
		subject = fmt.Sprint(stage, seeds, oracleSeeds, edits)
	}
	if !a.hasChanged(HeatTask, subject) {
		return
	}
	a.results.Heat = nil
	if subject == "" {
		return
	}
	a.tasks.Start(HeatTask, "Tossing fresh coins", func(t *background.Task) error {
		progress := task.Progress(t.Progress)
		net, err := networkAt(w, stage, progress.Part(0, 0))
		if err != nil {
			return err
		}
		var heat session.Heat
		if heat.Own, err = explain.Sample(net, seeds, edits, progress.Part(0, 0.5)); err != nil {
			return err
		}
		if oracleSeeds != nil {
			odds, err := explain.Sample(net, oracleSeeds, edits, progress.Part(0.5, 1))
			if err != nil {
				return err
			}
			heat.Oracle = &odds
		}
		t.Post(func() { a.results.Heat = &heat })
		return nil
	}, nil)
}
