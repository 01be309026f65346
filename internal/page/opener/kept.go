package opener

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/store"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file keeps the list of the files on the device.

func (o *Opener) keptActions() action.Table {
	kept := &o.state.Kept
	among := func(entries *[]store.Entry, do func(store.Entry)) action.Func {
		return func(address string) {
			if i := slices.IndexFunc(*entries, func(entry store.Entry) bool { return entry.Address == address }); i >= 0 {
				do((*entries)[i])
			}
		}
	}
	return action.Table{
		"open-kept":    among(&kept.Entries, o.reopen),
		"forget-kept":  among(&kept.Entries, func(entry store.Entry) { o.forget(entry) }),
		"forget-all":   action.Plain(func() { o.forget(kept.Entries...) }),
		"restore-kept": among(&kept.Forgotten, o.restore),
	}
}

// reopen brings a file back as it was last seen.
func (o *Opener) reopen(entry store.Entry) {
	values, err := settings.ParseLink(entry.Link)
	if err != nil {
		o.tasks.Report(err)
		return
	}
	d, _ := document.Salvage(values) // the page wrote it
	o.state.Dialog, d.Settings.View.Theme = "", o.state.Settings.View.Theme
	o.loader.Load(loading.Request{Document: d, Origin: loading.Recall}, nil)
}

func (o *Opener) forget(entries ...store.Entry) {
	for _, entry := range entries {
		if kept := &o.state.Kept; !slices.Contains(kept.Forgotten, entry) {
			kept.Forgotten = append(slices.Clip(kept.Forgotten), entry)
		}
	}
	o.changeKept(func() error { return o.files.Forget(entries...) })
}

func (o *Opener) restore(entry store.Entry) {
	kept := &o.state.Kept
	kept.Forgotten = slices.DeleteFunc(slices.Clone(kept.Forgotten), func(other store.Entry) bool { return other == entry })
	o.changeKept(func() error { return o.files.Restore(entry) })
}

// changeKept changes the store in the background, and then lists it.
func (o *Opener) changeKept(change func() error) {
	o.tasks.Queue(func(t *background.Task) error {
		err, listing := change(), o.files.List()
		t.Post(func() { o.state.Kept.Listing, o.state.IsUnkept = listing, o.files.Unkept(o.state.Document) })
		return err
	})
}

// Note tells the store what the user is doing with its files.
func (o *Opener) Note(d document.Document) {
	if slices.ContainsFunc(d.Parts.Files(), document.IsKept) {
		o.tasks.Start("note", "", func(*background.Task) error {
			o.files.Note(d)
			return nil
		}, nil)
	}
}
