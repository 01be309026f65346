package game

import (
	"errors"
	"fmt"
	"time"

	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// replayInputs decide the cascades on screen.
type replayInputs struct {
	run   *session.Run
	stage int
	// panes holds each pane's player, once that has played the stage.
	panes   [settings.MaxSideBySide]session.Player
	count   int
	watched string
	edits   string
	// isThere is false until the network has reached the stage.
	isThere bool
}

// deriveReplays moves the network to the stage asked for and plays its cascades again.
func (g *game) deriveReplays() {
	names := g.Panes()
	inputs := replayInputs{run: g.Run, stage: g.Stage(), count: len(names), watched: g.Watched(), isThere: g.travel()}
	for i, name := range names {
		if player := g.Run.Player(name); player != nil && player.Stages() >= g.Stage() {
			inputs.panes[i] = player
		}
	}
	whatIf := g.WhatIf()
	if !whatIf.IsEmpty() {
		inputs.edits = fmt.Sprint(whatIf)
	}
	if !g.derived.replays.update(inputs) {
		return
	}
	g.Replays = nil
	if !inputs.isThere {
		return
	}
	for i, name := range names {
		var edits explain.WhatIf
		if name == inputs.watched {
			edits = whatIf
		}
		g.Replays = append(g.Replays, g.Run.Replay(inputs.panes[i], edits))
	}
}

var errOutOfTime = errors.New("the frame's time is up")

// travel reports whether the network stands at the stage shown. A long way takes several turns.
func (g *game) travel() bool {
	net, stage := g.Run.Net, g.Stage()
	if net.Stage() == stage || g.derived.isTravelling {
		return net.Stage() == stage
	}
	started := time.Now()
	g.Run.Checkpoints.Approach(net, stage)
	err := net.Travel(stage, func(float64) error {
		if time.Since(started) > 3*background.TimeSlice {
			return errOutOfTime
		}
		return nil
	})
	if err != nil {
		g.derived.isTravelling = true
		g.host.Post(func() {
			g.derived.isTravelling = false
			g.tasks.Changed()
		})
	}
	return net.Stage() == stage
}

func (g *game) prepareSeeking() {
	const budget = 80 << 20
	r := g.Run
	g.tasks.Start("checkpoints", "", func(t *background.Task) error {
		checkpoints, err := r.World.Checkpoints(budget, t.Progress)
		t.Post(func() { r.Checkpoints = checkpoints })
		return err
	}, nil)
}
