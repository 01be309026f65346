package game

import (
	"fmt"

	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// versions count changes, and so stand for inputs that are too large to compare.
type versions struct{ events, settings, replays int }

// renderer brings the document, the link and the scene up to date with the state.
type renderer struct {
	state  *session.State
	host   browser.Host
	canvas *canvas
	// noteLink is told of each document whose link is written.
	noteLink func(document.Document)

	page   memo[pageInputs]
	panels panel.Page

	// These hold what the host was last told.
	theme, link, status memo[string]
	omittedStage        memo[int]
	stage               memo[runStage]
	// keepsAddress leaves a link that could not be opened in the address, since it may be the only copy of the
	// user's work. It goes to the history once the page shows something new.
	keepsAddress bool
}

type pageInputs struct {
	versions
	unreached float64
	camera    settings.Camera
	picture   session.Picture
}

type runStage struct {
	run   *session.Run
	stage int
}

// render updates all but the canvas's pixels, which wait for a frame.
func (r *renderer) render(changes versions, isGestureUnderWay bool) {
	s := r.state
	r.canvas.compose(changes, isGestureUnderWay)
	inputs := pageInputs{changes, s.Unreached, s.Settings.View.Camera, s.Picture}
	if isGestureUnderWay { // the link can wait for its end
		inputs.camera = r.page.inputs.camera
	}
	if r.page.update(inputs) {
		if theme := themeName(s); r.theme.update(theme) {
			r.host.SetTheme(theme)
		}
		r.panels.Update(s, r.host)
		r.announce()
	}
	r.canvas.renderOverlay(r.page.version)
}

// forgetLink is for when the address is no longer the one that was last set.
func (r *renderer) forgetLink() { r.link, r.keepsAddress = memo[string]{}, false }

func (r *renderer) addHistoryEntry() {
	r.keepsAddress = false
	r.host.AddHistoryEntry()
}

// announce keeps the link and the host's listeners current.
func (r *renderer) announce() {
	s := r.state
	if s.Run == nil || s.IsLoading() {
		return
	}
	addressed, status := s.Addressed(), statusOf(s)
	link, omitted := addressed.Link(), s.Stage()-addressed.Settings.View.Stage
	isNewLink, isNewStage := r.link.update(link), r.omittedStage.update(omitted)
	if r.keepsAddress && isNewLink && r.link.version > 1 {
		r.addHistoryEntry()
	}
	if !r.keepsAddress && (isNewLink || isNewStage) {
		r.host.SetLink(link, omitted)
	}
	if isNewLink {
		r.noteLink(addressed)
	}
	if status.Stage > 0 && r.stage.update(runStage{s.Run, status.Stage}) {
		r.host.Emit("stage", status)
	}
	if r.status.update(fmt.Sprint(status)) {
		r.host.Emit("state", status)
	}
}
