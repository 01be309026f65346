// Package undo records each document that is replaced with a loss, and brings it back.
package undo

import (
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
	// dragged names the slider of the last change, so that its many steps are undone as one.
	dragged string
	// undone is a document whose work the last undo discarded. A new change ends redo, but must not lose that.
	undone *document.Document
}

// New returns an empty history.
func New(state *session.State, loader *loading.Loader, tasks *background.Runner) *Undo {
	return &Undo{state: state, loader: loader, tasks: tasks}
}

// Actions returns what the undo controls and keys do.
func (u *Undo) Actions() action.Table {
	return action.Table{
		"undo":         action.Plain(u.undo),
		"redo":         action.Plain(func() { u.move(document.History.Redo) }),
		"dismiss-undo": action.Plain(func() { u.state.Undo.IsOffered = false }),
	}
}

func (u *Undo) undo() {
	if pending := u.loader.Pending(); pending != nil && pending.Origin != loading.Undo {
		u.tasks.Cancel(loading.TaskName) // the last change has yet to happen
	} else {
		u.move(document.History.Undo)
	}
}

func (u *Undo) move(step func(document.History, document.Document) (document.Document, document.History, bool)) {
	from := u.history
	if pending := u.loader.Pending(); pending != nil && pending.Origin != loading.Undo {
		return
	} else if pending != nil {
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
	u.loader.Load(loading.Request{Document: d, Origin: loading.Undo}, func(err error) {
		if err != nil && !background.IsCancelled(err) { // the next try goes past a document that cannot be had
			u.history = moved
		}
	})
}

// Follow is told of each settled document, and where it came from.
func (u *Undo) Follow(origin loading.Origin) {
	before, after := u.last, u.state.Document
	u.last = &after
	if before == nil {
		return
	}
	message := document.Describe(*before, after)
	switch isEmbedded := u.state.Site.Embedded; {
	case origin == loading.Undo:
		u.history, u.dragged, u.undone, u.state.Undo.IsOffered = *u.moved, "", nil, true
		if document.DiscardsWork(*before, after) {
			u.undone = before
		}
	case message == "" && before.IsSameRun(after) && before.IsSamePlace(after):
		return
	case isEmbedded && (origin == loading.Script || document.DescribeGame(*before, after) == ""):
		// A figure is its writer's, and only a game in it is the reader's own.
		u.history, u.undone, u.state.Undo, message = document.History{}, nil, session.Undo{}, ""
	default:
		u.record(*before, after, message != "")
		if isEmbedded || origin == loading.Link || origin == loading.Script {
			message = document.DescribeGame(*before, after)
		}
	}
	u.say(message)
}

func (u *Undo) record(before, after document.Document, isNotable bool) {
	if u.undone != nil {
		u.history.Record(*u.undone)
	}
	slider := ""
	if !isNotable && before.IsSamePlace(after) {
		slider = draggedSlider(before, after)
	}
	if slider == "" || slider != u.dragged {
		u.history.Record(before)
	}
	u.dragged, u.undone = slider, nil
}

func (u *Undo) say(message string) {
	offer := &u.state.Undo
	offer.Message, offer.CanUndo, offer.CanRedo = message, u.history.CanUndo(), u.history.CanRedo()
	if message != "" {
		offer.IsOffered, offer.Count = true, offer.Count+1
	}
}

// draggedSlider names the setting with a slider that has changed, if one has.
func draggedSlider(before, after document.Document) string {
	for _, name := range []string{"k", "gamma"} {
		if setting, _ := settings.Find(name); setting.Text(before.Settings) != setting.Text(after.Settings) {
			return name
		}
	}
	return ""
}
