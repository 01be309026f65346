package game

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/cascadelab/cascadelab/graphviz"
	"github.com/cascadelab/cascadelab/internal/page/browser"
)

// Run draws the playground's scene with Ebitengine, and returns only on failure. Ebitengine gets
// a frame only when Frame has asked for one, so playback goes on without it, as without WebGL2.
// After each frame, drew is told whether the canvas has the whole picture.
func Run(app browser.App, drew func(isWhole bool)) error {
	ebiten.SetTPS(0) // time and input are not Ebitengine's
	ebiten.SetScreenClearedEveryFrame(false)
	options := &ebiten.RunGameOptions{InitUnfocused: true, ScreenTransparent: true}
	return ebiten.RunGameWithOptions(&loop{game: app.(*game), renderer: graphviz.NewRenderer(), drew: drew}, options)
}

type loop struct {
	game     *game
	renderer *graphviz.Renderer
	drew     func(isWhole bool)
}

func (*loop) Update() error { return nil }

func (l *loop) Draw(screen *ebiten.Image) {
	g := l.game
	if !g.picture.CanDraw() {
		screen.Clear() // the card behind it has the colour
		l.drew(false)
		return
	}
	g.picture.Scene.Scale = float64(screen.Bounds().Dx()) / g.Sizes["surface"].W
	needsMore := l.renderer.Draw(screen, &g.picture.Scene)
	l.drew(!needsMore)
	if needsMore {
		g.canvas.needsRedraw = true
		g.host.Wake()
	}
}

// Layout gives the screen the canvas's own pixels, which keeps it sharp at any density.
func (*loop) Layout(width, height int) (int, int) { return width, height }

// LayoutF is what Ebitengine calls, in place of Layout.
func (*loop) LayoutF(width, height float64) (float64, float64) {
	scale := ebiten.Monitor().DeviceScaleFactor()
	// Rounded down as the canvas is: with a fraction left over, Ebitengine would resample every frame.
	return math.Floor(width * scale), math.Floor(height * scale)
}
