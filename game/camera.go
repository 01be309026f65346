package game

import (
	"math"

	"github.com/cascadelab/cascadelab/internal/page/picture"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

func (g *game) pictureActions() map[string]action {
	const zoomStep = 1.6
	view := &g.Settings.View
	return map[string]action{
		"zoom": number(func(steps int) {
			if g.picture.CanDraw() {
				g.camera.ZoomBy(math.Pow(zoomStep, float64(steps)))
			}
		}),
		"fit":      plain(g.camera.Fit),
		"emphasis": func(value string) { view.Emphasis = value },
		"groups":   plain(func() { view.Groups = !view.Groups }),
		"rings": plain(func() {
			view.Rings = !view.Rings
			g.camera.Fit()
		}),
		"undo-moves": plain(func() {
			view.Moves = nil
			g.camera.Reset()
		}),
		"hover-node": func(value string) {
			g.hover(picture.Hover{Node: int32(numberOr(value, int(session.NoNode))), IsInPanel: true})
		},
		"context-lost": plain(func() {
			g.Picture.Missing = "The browser took away this page's graphics, so the network cannot be drawn. " +
				"The run and the charts go on; reloading brings the picture back."
		}),
	}
}

func (g *game) Wheel(x, y, pixels float64) bool {
	const pixelsToDouble = 300
	return pixels != 0 && g.zoomAt(x, y, math.Exp2(-pixels/pixelsToDouble))
}

func (g *game) zoomAt(x, y, factor float64) bool {
	if !g.picture.CanDraw() {
		return false
	}
	g.host.Wake()
	return g.camera.ZoomAt(g.picture.Scene.Panes[g.picture.PaneAt(x, y)].Rect, x, y, factor, false)
}

func (g *game) pan(dx, dy float64, glides bool) {
	if g.picture.CanDraw() {
		g.camera.Pan(dx, dy, glides)
		g.host.Wake()
	}
}

func (g *game) reveal(node int32) {
	if node != session.NoNode && g.picture.CanDraw() {
		g.camera.Reveal(&g.picture.Scene, node)
	}
}
