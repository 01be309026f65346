package session

import (
	"cmp"
	"fmt"

	"github.com/cascadelab/cascadelab/internal/base/task"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/belief"
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/files/tracelog"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Log is someone else's cascades, with what is impossible in them.
type Log struct {
	*saved.LogFile
	// Scenario is the document's as the log overrules it.
	Scenario settings.Scenario
	// CanBeReread is false for a log that came inside a saved run.
	CanBeReread bool
	Problems    []tracelog.Problem
}

// logged is the player that shows one of a log's agents.
type logged struct {
	scorecard
	cascades []*tracelog.Cascade // by stage
}

func (*logged) CanPlayAgain() bool                  { return false }
func (*logged) HasCoins() bool                      { return false }
func (*logged) Trajectory() *run.Trajectory         { return nil }
func (*logged) Beliefs(int) (*belief.History, bool) { return nil, false }

func (l *logged) cascade(r *Run, replay *Replay, _ explain.WhatIf) {
	replay.Logged = l.cascades[replay.Stage-1]
	replay.Recorded = explain.NewOutline(&replay.Logged.Tree, r.World.N())
	replay.Shown = replay.Recorded
}

// ShowLog makes a player of each of the log's agents, in place of the run's own.
func (r *Run) ShowLog(log *Log, progress task.Progress) error {
	const mostPlayers, mostCascades = 12, 200_000
	file := log.LogFile
	if len(file.Agents) > mostPlayers || len(file.Agents)*r.Stages() > mostCascades {
		return fmt.Errorf("%s has %d agents over %d stages; the page shows up to %d agents and %d cascades, "+
			"and `cascadelab check` takes more",
			file.Title, len(file.Agents), r.Stages(), mostPlayers, mostCascades)
	}
	trace, err := tracelog.Over(&file.Log, r.World, progress)
	if err != nil {
		return err
	}
	r.Log, r.Players = log, nil
	r.Log.Problems, err = trace.Check(progress)
	if err != nil {
		return err
	}
	var players []*logged
	for i, name := range file.Agents {
		players = append(players, &logged{scorecard: scorecard{kind: loggedKind(name)}})
		r.Players = append(r.Players, players[i])
	}
	for stage := 1; stage <= r.Stages(); stage++ {
		r.Net.Seek(stage)
		for i, player := range players {
			cascade, err := trace.Tree(file.Agents[i], r.Net, true, progress)
			if err := cmp.Or(err, progress.Report(float64(stage)/float64(r.Stages()))); err != nil {
				return err
			}
			player.cascades = append(player.cascades, cascade)
			player.score(len(cascade.Nodes))
		}
	}
	return r.Net.Travel(1, progress)
}

// LoggedPlayer returns the name of the player that shows a log's agent.
func LoggedPlayer(agent string) string {
	if agent == "" || agent == You { // a logged "you" is not the user of this page
		return "log " + agent
	}
	return agent
}

func loggedKind(name string) agent.Kind {
	known, _ := agent.Find(name)
	return agent.Kind{
		Name: LoggedPlayer(name), Label: cmp.Or(known.Label, name, "The log"), Reference: known.Reference,
	}
}
