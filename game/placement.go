package game

import (
	"github.com/cascadelab/cascadelab/internal/draw/placement"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

const layoutTask = "layout"

// layOutIfShown gives a large network's layout to a worker, once there is a picture to put it in.
func (g *game) layOutIfShown() {
	if g.picture.Positions().X != nil || g.tasks.IsRunning(layoutTask) || !panel.IsShown(&g.State, "graph") {
		return
	}
	setup := g.Setup()
	g.tasks.Start(layoutTask, "Laying out the network", func(t *background.Task) error {
		return job.Layout.Stream(t.Context(), t.Caller(setup), struct{}{}, func(positions placement.Positions) {
			t.Post(func() { g.picture.Place(positions) })
		})
	}, func(err error) {
		g.tasks.Report(err)
		if g.picture.Positions().X == nil {
			g.picture.Place(session.Grid(g.Run.World.N()))
		}
	})
}
