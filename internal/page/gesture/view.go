package gesture

import (
	"math"

	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/picture"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// Actions returns what the picture's buttons do.
func (g *Gesture) Actions() action.Table {
	const zoomStep = 1.6
	view := &g.state.Settings.View
	return action.Table{
		"zoom": action.Number(func(steps int) {
			if g.picture.CanDraw() {
				g.camera.ZoomBy(math.Pow(zoomStep, float64(steps)))
			}
		}),
		"fit":      action.Plain(g.camera.Fit),
		"emphasis": func(value string) { view.Emphasis = value },
		"groups":   action.Plain(func() { view.Groups = !view.Groups }),
		"rings": action.Plain(func() {
			view.Rings = !view.Rings
			g.camera.Fit()
		}),
		"undo-moves": action.Plain(func() {
			view.Moves = nil
			g.camera.Reset()
		}),
		"hover-node": func(value string) {
			g.hover(picture.Hover{Node: int32(action.NumberOr(value, int(session.NoNode))), IsInPanel: true})
		},
		"context-lost": action.Plain(func() {
			g.state.Picture.Missing = "The browser took away this page's graphics, so the network cannot be drawn. " +
				"The run and the charts go on; reloading brings the picture back."
		}),
	}
}

// Wheel zooms, and reports whether there was anywhere to go.
func (g *Gesture) Wheel(x, y, pixels float64) bool {
	const pixelsToDouble = 300
	return pixels != 0 && g.zoomAt(x, y, math.Exp2(-pixels/pixelsToDouble))
}

func (g *Gesture) zoomAt(x, y, factor float64) bool {
	if !g.picture.CanDraw() {
		return false
	}
	g.page.Wake()
	return g.camera.ZoomAt(g.picture.Scene.Panes[g.picture.PaneAt(x, y)].Rect, x, y, factor, false)
}

// Pan moves the picture by so many pixels.
func (g *Gesture) Pan(dx, dy float64, glides bool) {
	if g.picture.CanDraw() {
		g.camera.Pan(dx, dy, glides)
		g.page.Wake()
	}
}
