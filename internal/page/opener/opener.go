// Package opener opens the user's files, corrects how they are read, and lists those that the device keeps.
package opener

import (
	"maps"
	"strings"

	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/form"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/page/store"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Opener changes the parts of the next document.
type Opener struct {
	state  *session.State
	loader *loading.Loader
	form   *form.Form
	tasks  *background.Runner
	files  *store.Store
}

// New returns the opener of a state.
func New(
	state *session.State, loader *loading.Loader, form *form.Form, tasks *background.Runner, files *store.Store,
) *Opener {
	return &Opener{state: state, loader: loader, form: form, tasks: tasks, files: files}
}

// Actions returns what the controls of files, logs and the reading card do.
func (o *Opener) Actions() action.Table {
	all := action.Table{
		"open-url": o.openAddress,
		"paste":    o.offerPasted,
		"reading":  action.Plain(o.toggleCard),
		"reread":   action.Named(o.reread),
	}
	maps.Copy(all, o.logActions())
	maps.Copy(all, o.keptActions())
	return all
}

// Open opens a network, a log or a saved run.
func (o *Opener) Open(content job.File, name string, isLog bool) {
	o.take(loading.File{Content: content, Opening: job.Opening{Name: name, IsLog: isLog, Detection: job.DetectOrAsk}})
}

func (o *Opener) take(file loading.File) {
	o.state.Dialog = ""
	o.loader.Edit(o.loader.Next(), file)
}

// offerPasted puts text that is too short to be surely a file in the Open dialog, for the user to confirm.
func (o *Opener) offerPasted(text string) {
	o.state.Dialog = session.OpenDialog
	o.PrepareDialog()
	o.state.Pasted = text
}

// PrepareDialog fills in the dialog that has just been opened, if it is about files.
func (o *Opener) PrepareDialog() {
	switch s := o.state; s.Dialog {
	case session.OpenDialog:
		s.Pasted, s.Kept.Forgotten = "", nil
		o.changeKept(func() error { return nil })
	case session.LogDialog:
		flags, _ := settings.ParseLink(s.Parts.Log.Flags) // the log was read with them
		s.Dropped = &session.Dropped{Address: s.Parts.Log.File, Values: flags}
	}
}

func (o *Opener) openAddress(address string) {
	if address = strings.TrimSpace(address); address != "" {
		o.state.Dialog = ""
		o.form.Change("preset", address, settings.Values{"graph": address})
	}
}

func (o *Opener) toggleCard() {
	s := o.state
	if s.Unread == nil {
		s.HidesCard = !s.HidesCard
	}
	s.Unread = nil
}

// reread reads the file on the reading card again, with one flag changed.
func (o *Opener) reread(name, text string) {
	s, next := o.state, o.loader.Next()
	if s.Reading == nil {
		return
	}
	card := *s.Reading
	if s.Unread != nil {
		next = card.Tried.WithDisplayOf(next)
	} else { // other settings may have changed since it was read
		card.Values = next.Settings.WithDefaults().Values()
	}
	card.Values = card.Corrected(name, text)
	corrected, err := settings.Parse(card.Values)
	if err != nil {
		o.tasks.Report(err)
		return
	}
	if s.Unread != nil {
		s.Unread = &card
	}
	o.loader.Edit(next.WithScenario(corrected.Scenario))
}

// Card returns the card of the file on screen, or nil if it has none or the user has closed it.
func Card(s *session.State) *session.Reading {
	source := s.Run.Source
	if source == nil || source.Report == nil || s.HidesCard || s.Site.Embedded {
		return nil
	}
	scenario := s.Settings.Scenario
	if s.IsLoading() && s.Loading.IsSameNetwork(scenario) {
		scenario = *s.Loading
	}
	return &session.Reading{Name: source.Name, Values: scenario.WithDefaults().Values(), Report: source.Report}
}
