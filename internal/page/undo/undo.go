// Package undo records each document that is replaced with a loss, and brings it back.
package undo

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Undo owns the history. No action has to say that it discards something: each document is compared
// with the one before.
type Undo struct {
	state  *session.State
	loader *loading.Loader
	tasks  *background.Runner

	history document.History
	// moved is the history as it will be once the document being brought back is on screen, or nil.
	moved *document.History
	last  *document.Document // nil until the first has been shown
	// dragged names the settings of the last change, so that a slider's many steps are undone as one.
	dragged []string
}

// New returns an empty history.
func New(state *session.State, loader *loading.Loader, tasks *background.Runner) *Undo {
	return &Undo{state: state, loader: loader, tasks: tasks}
}

// Actions returns what the undo controls and keys do.
func (u *Undo) Actions() action.Table {
	return action.Table{
		"undo":         action.Plain(func() { u.move(document.History.Undo) }),
		"redo":         action.Plain(func() { u.move(document.History.Redo) }),
		"dismiss-undo": action.Plain(func() { u.state.Undo.IsOffered = false }),
	}
}

func (u *Undo) move(step func(document.History, document.Document) (document.Document, document.History, bool)) {
	from := u.history
	switch pending := u.loader.Pending(); {
	case pending != nil && pending.Origin != loading.Undo: // the last change has yet to happen
		u.tasks.Cancel(loading.TaskName)
		return
	case pending != nil:
		from = *u.moved
	}
	d, moved, ok := step(from, u.loader.Next())
	if !ok {
		return
	}
	view := &d.Settings.View
	if !view.Edits.IsEmpty() { // or playing on would discard it again
		view.Autoplay = settings.Beginning().Autoplay
	}
	u.moved, view.Theme = &moved, u.state.Settings.View.Theme
	u.loader.Load(loading.Request{Document: d, Origin: loading.Undo}, nil)
}

// Follow is told of each settled document, and where it came from.
func (u *Undo) Follow(origin loading.Origin) {
	before, after := u.last, u.state.Document
	u.last = &after
	if origin == loading.Undo {
		u.history, u.dragged = *u.moved, nil
		u.say("")
		return
	}
	if before == nil {
		return
	}
	message := document.Describe(*before, after)
	if message == "" && before.IsSameRun(after) && before.IsSamePlace(after) {
		return
	}
	changed := changedSettings(*before, after)
	if message != "" || !before.IsSamePlace(after) || !slices.Equal(changed, u.dragged) {
		u.history.Record(*before)
	}
	u.dragged = nil
	if message == "" {
		u.dragged = changed
	}
	switch { // where the page is not the user's to change, only a game is their own
	case origin == loading.Script:
		message = ""
	case origin == loading.Link || u.state.Site.Embedded:
		message = document.DescribeGame(*before, after)
	}
	u.say(message)
}

func (u *Undo) say(message string) {
	offer := &u.state.Undo
	offer.Message, offer.CanUndo, offer.CanRedo = message, u.history.CanUndo(), u.history.CanRedo()
	if message != "" {
		offer.IsOffered, offer.Count = true, offer.Count+1
	}
}

func changedSettings(before, after document.Document) (names []string) {
	was, is := before.Settings.WithDefaults(), after.Settings.WithDefaults()
	for _, setting := range settings.Table() {
		if setting.Text(was) != setting.Text(is) {
			names = append(names, setting.Name)
		}
	}
	return names
}
