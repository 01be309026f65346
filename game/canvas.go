package game

import (
	"math"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/draw/sheet"
	"github.com/cascadelab/cascadelab/internal/page/narration"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/picture"
	"github.com/cascadelab/cascadelab/internal/page/playback"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file brings the scene, and the text over it, up to date.

type canvas struct {
	panes       memo[paneInputs]
	hover       memo[hoverInputs]
	fit         memo[fitInputs]
	frame       memo[frameInputs]
	tieShare    memo[sightInputs]
	overlay     memo[overlayInputs]
	overlayHTML memo[string]

	isOwed    bool // the scene has changed since it was drawn
	hasWaited bool // for one frame, after a slow update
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

// sightInputs decide what is in view.
type sightInputs struct {
	panes, layout int
	camera        scene.Camera
}

type frameInputs struct {
	sight  sightInputs
	hover  int
	frame  playback.Frame
	motion picture.Versions
}

type overlayInputs struct {
	sight              sightInputs
	hover, page, nodes int
	// The hops on either side of the clock decide which seeds show, and the counts in the titles.
	lastHop, nextHop float64
}

func (g *game) sight() sightInputs {
	return sightInputs{g.rendered.canvas.panes.version, g.picture.Scene.LayoutVersion, g.picture.Scene.Camera}
}

func (g *game) composeScene() {
	if g.Run == nil {
		return
	}
	c, p := &g.rendered.canvas, g.picture
	p.ReducesMotion = g.display.ReducesMotion
	if typesetter, hasText := g.host.(sheet.Typesetter); hasText && c.panes.version == 0 {
		p.MeasureWith(typesetter.MeasureText)
	}
	if c.panes.hasChanged(paneInputs{
		g.derived.settingsVersion, g.derived.replays.version, g.Scored(), g.Theme, g.Sizes["surface"],
		identity(p.Positions().X), identity(g.Truth.Now), identity(g.Events), identity(g.Picks), g.Disguise, g.Heat,
	}) {
		p.ComposePanes()
	}
	if c.hover.hasChanged(hoverInputs{c.panes.version, p.Hover}) {
		p.MarkHover()
	}
	g.Picture.IsPlaced, g.Picture.IsZoomed, g.Picture.InView = p.Positions().X != nil, false, settings.Camera{}
	if !p.CanDraw() {
		return
	}
	if pane := p.Scene.Panes[0].Rect; c.fit.hasChanged(fitInputs{p.Scene.LayoutVersion, pane}) {
		g.camera.Frame(pane, scene.Fit(p.Scene.X, p.Scene.Y, pane))
	}
	g.Picture.IsZoomed, g.Picture.InView = g.camera.IsZoomed(), g.camera.InView()

	frame := g.playback.Frame()
	p.ComposeFrame(frame, g.camera.Current())
	if c.frame.hasChanged(frameInputs{g.sight(), c.hover.version, frame, p.Versions()}) {
		c.isOwed = true
	}
	isStill := !g.camera.IsGliding() && !g.IsUnderWay()
	if p.Scene.Ties != nil && isStill && c.tieShare.hasChanged(g.sight()) {
		g.Picture.TieShare = math.Round(p.Scene.TieShare(0)*100) / 100
	}
}

func (g *game) renderOverlay() {
	c, clock := &g.rendered.canvas, g.rendered.canvas.frame.inputs.frame.Clock
	if g.Run == nil || !c.overlay.hasChanged(overlayInputs{
		g.sight(), c.hover.version, g.rendered.page.version, g.picture.Versions().Nodes,
		math.Floor(clock), math.Ceil(clock),
	}) {
		return
	}
	if html := string(panel.Overlay(&g.State, g.picture.Overlay())); c.overlayHTML.hasChanged(html) {
		g.host.Show("overlay", html)
	}
}
