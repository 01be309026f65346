package game

import (
	"fmt"

	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file brings the document and the link up to date.

type rendering struct {
	// events counts all but the passing of time and the pointer's moves. Any of them may change the document.
	events int
	page   memo[pageInputs]
	panels panel.Page
	canvas canvas

	// These hold what the host was last told.
	theme, link, status memo[string]
	omittedStage        memo[int]
	stage               memo[runStage]
}

type pageInputs struct {
	events, settings, replays int
	unreached                 float64
	camera                    settings.Camera
	picture                   session.Picture
}

type runStage struct {
	run   *session.Run
	stage int
}

// render updates all but the canvas, which waits for a frame.
func (g *game) render() {
	g.derive()
	g.deriveAnalyses()
	g.composeScene()

	r := &g.rendered
	inputs := pageInputs{
		r.events, g.derived.settingsVersion, g.derived.replays.version, g.Unreached, g.Settings.View.Camera, g.Picture,
	}
	if g.IsUnderWay() { // the link can wait for its end
		inputs.camera = r.page.inputs.camera
	}
	if r.page.hasChanged(inputs) {
		g.renderPage()
		g.announce()
	}
	g.renderOverlay()
}

func (g *game) renderPage() {
	g.Tasks = g.tasks.Visible()
	if theme := g.themeName(); g.rendered.theme.hasChanged(theme) {
		g.host.SetTheme(theme)
	}
	g.rendered.panels.Update(&g.State, g.host)
}

// announce keeps the link and the host's listeners current.
func (g *game) announce() {
	if g.Run == nil || g.IsLoading() {
		return
	}
	r, status := &g.rendered, g.Status()
	addressed := g.Addressed()
	link, omitted := addressed.Link(), g.Stage()-addressed.Settings.View.Stage
	isNewLink, isNewStage := r.link.hasChanged(link), r.omittedStage.hasChanged(omitted)
	if isNewLink || isNewStage {
		g.host.SetLink(link, omitted)
	}
	if isNewLink {
		g.opener.Note(addressed)
	}
	if status.Stage > 0 && r.stage.hasChanged(runStage{g.Run, status.Stage}) {
		g.host.Emit("stage", status)
	}
	if r.status.hasChanged(fmt.Sprint(status)) {
		g.host.Emit("state", status)
	}
}
