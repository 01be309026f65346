package game

import (
	"math"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/draw/sheet"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/camera"
	"github.com/cascadelab/cascadelab/internal/page/narration"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/picture"
	"github.com/cascadelab/cascadelab/internal/page/playback"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// canvas brings the scene, and the text over it, up to date.
type canvas struct {
	state    *session.State
	host     browser.Host
	picture  *picture.Picture
	camera   *camera.Camera
	playback *playback.Playback

	panes       memo[paneInputs]
	hover       memo[hoverInputs]
	fit         memo[fitInputs]
	frame       memo[frameInputs]
	tieShare    memo[viewportInputs]
	overlay     memo[overlayInputs]
	overlayHTML memo[string]

	needsRedraw bool // the scene has changed since it was drawn
	hasWaited   bool // for one frame, after a slow update
}

type paneInputs struct {
	settings, replays, scored int
	theme                     *palette.Theme
	size                      session.Size
	positions, truth          *float32
	events                    *narration.Event
	picks                     *int32
	disguise                  *session.Disguise
	heat                      *session.Heat
}

type hoverInputs struct {
	panes int
	hover picture.Hover
}

type fitInputs struct {
	layout int
	pane   scene.Rect
}

// viewportInputs decide what is in view.
type viewportInputs struct {
	panes, layout int
	camera        scene.Camera
}

type frameInputs struct {
	viewport viewportInputs
	hover    int
	frame    playback.Frame
	motion   picture.Versions
}

type overlayInputs struct {
	viewport           viewportInputs
	hover, page, nodes int
	// The hops on either side of the clock decide which seeds show, and the counts in the titles.
	lastHop, nextHop float64
}

func (c *canvas) viewport() viewportInputs {
	return viewportInputs{c.panes.version, c.picture.Scene.LayoutVersion, c.picture.Scene.Camera}
}

func (c *canvas) compose(changes versions, isGestureUnderWay bool) {
	s, p := c.state, c.picture
	if s.Run == nil {
		return
	}
	if typesetter, hasText := c.host.(sheet.Typesetter); hasText && c.panes.version == 0 {
		p.MeasureWith(typesetter.MeasureText)
	}
	if c.panes.update(paneInputs{
		changes.settings, changes.replays, s.Scored(), s.Theme, s.Sizes["surface"],
		firstElementPointer(p.Positions().X), firstElementPointer(s.Truth.Now),
		firstElementPointer(s.Events), firstElementPointer(s.Picks), s.Disguise, s.Heat,
	}) {
		p.ComposePanes()
		s.Picture.Marks = p.Marks()
	}
	if c.hover.update(hoverInputs{c.panes.version, p.Hover}) {
		p.MarkHover()
	}
	s.Picture.IsPlaced, s.Picture.IsZoomed, s.Picture.InView = p.Positions().X != nil, false, settings.Camera{}
	if !p.CanDraw() {
		return
	}
	if pane := p.Scene.Panes[0].Rect; c.fit.update(fitInputs{p.Scene.LayoutVersion, pane}) {
		c.camera.Frame(pane, scene.Fit(p.Scene.X, p.Scene.Y, pane))
	}
	s.Picture.IsZoomed, s.Picture.InView = c.camera.IsZoomed(), c.camera.InView()

	frame := c.playback.Frame()
	p.ComposeFrame(frame, c.camera.Current())
	if c.frame.update(frameInputs{c.viewport(), c.hover.version, frame, p.Versions()}) {
		c.needsRedraw = true
	}
	isStill := !c.camera.IsGliding() && !isGestureUnderWay
	if p.Scene.Ties != nil && isStill && c.tieShare.update(c.viewport()) {
		s.Picture.TieShare = math.Round(p.Scene.TieShare(0)*100) / 100
	}
}

func (c *canvas) renderOverlay(pageVersion int) {
	s, clock := c.state, c.frame.inputs.frame.Clock
	if s.Run == nil || !c.overlay.update(overlayInputs{
		c.viewport(), c.hover.version, pageVersion, c.picture.Versions().Nodes,
		math.Floor(clock), math.Ceil(clock),
	}) {
		return
	}
	if html := string(panel.Overlay(s, c.picture.Overlay())); c.overlayHTML.update(html) {
		c.host.Show("overlay", html)
	}
}

// takeRedraw reports whether the canvas is to be drawn in this frame. After a slow update it waits for the
// next, so that the two do not make one long task.
func (c *canvas) takeRedraw(wasSlow bool) (draws bool) {
	c.hasWaited = c.needsRedraw && !c.hasWaited && wasSlow
	if !c.hasWaited {
		draws, c.needsRedraw = c.needsRedraw && c.picture.CanDraw(), false
	}
	return draws
}
