package loading

import (
	"cmp"
	"reflect"

	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file gives a file its place in the document, once it is known what kind it is.

func (b *builder) takeAll(t *background.Task, files []File) error {
	if files == nil {
		return b.takeLinked(t)
	}
	last := len(files) - 1
	for _, file := range files[:last] { // the user has moved on from these
		if err := b.take(t, file); err != nil {
			b.Warnings = append(b.Warnings, err)
		}
	}
	return b.take(t, files[last])
}

// take takes in a file that the user has given.
func (b *builder) take(t *background.Task, file File) error {
	flags, err := logFlags(file.LogFlags)
	if err != nil {
		return err
	}
	flags.WantProbabilities = b.Document.Settings.Read.WantProbabilities && !file.IsLog
	p, err := b.part(t, file, flags)
	switch {
	case err != nil:
		return err
	case b.parked != nil && isAwaited(*b.parked, p):
		b.Document, b.Origin = *b.parked, Recall
		b.Document.Parts.Network = p.file.Address
		return nil
	case p.stored != nil:
		b.takeSavedRun(p)
		return nil
	case p.isLog():
		return b.takeLog(t, p)
	}
	return b.takeNetwork(t, p)
}

// isAwaited reports whether a file is the one that a link lacked. An older link knows it only by name.
func isAwaited(d document.Document, p *part) bool {
	if d.Parts.Network != "" {
		return d.Parts.Network == p.file.Address
	}
	return p.stored == nil && d.Settings.Graph == document.LocalPrefix+p.file.Name
}

// takeLinked takes in the file that the graph setting leads to, if it turns out to be no network.
func (b *builder) takeLinked(t *background.Task) error {
	linked := b.Document
	if linked.Settings.Graph == "" || linked.Parts != (document.Parts{}) {
		return nil
	}
	file, flags := File{Address: linked.Settings.Graph, LogFlags: linked.Settings.ReadingValues().Link()}, linked.Settings.Read
	if flags == (graph.ReadOptions{}) || document.IsLocal(file.Address) { // or else the link says how to read a network
		file.Detection = job.Detect
	}
	p, err := b.part(t, file, flags)
	if err != nil || p.stored == nil && !p.isLog() {
		return err
	}
	b.Document = b.previous.Document.WithDisplayOf(linked)
	if p.stored != nil {
		b.takeSavedRun(p)
	} else if err := b.takeLog(t, p); err != nil {
		return err
	}
	// The link's own moment, pace, look and words overrule the file's.
	view, given := &b.Document.Settings.View, linked.Settings.View
	if b.Origin != Edit && !reflect.DeepEqual(given.Moment, settings.Beginning()) {
		view.Moment = given.Moment
	}
	given.Figure.Caption = cmp.Or(given.Figure.Caption, view.Figure.Caption)
	if given.Figure.Notes == nil {
		given.Figure.Notes = view.Figure.Notes
	}
	view.Speed, view.Loop, view.Figure = given.Speed, given.Loop, given.Figure
	return nil
}

func (b *builder) takeSavedRun(p *part) {
	d, frame := document.Document{Settings: *p.stored}, b.Document.Settings.View
	view, log := &d.Settings.View, p.Record.Log
	view.Theme, view.Show, view.Controls = frame.Theme, frame.Show, frame.Controls // how this page presents any run
	view.Blind = view.Blind || p.Record.TiesHidden
	if p.source != nil {
		d.Parts.Network = p.file.Address
	}
	switch {
	case log == nil:
		d.Parts.Picks, b.restores = p.file.Address, p
	case log.IsAlone: // its network is only the log's own, so the user's stays underneath
		d.Settings.Scenario, d.Parts = b.Document.Settings.Scenario, b.Document.Parts
		d.Parts.Log = document.Log{File: p.file.Address, IsAlone: true}
	default:
		d.Parts.Log.File = p.file.Address
		if p.source != nil { // the log had overruled it
			d.Settings.World.Stages = b.Document.Settings.World.Stages
		}
	}
	b.Document, b.Origin = d, max(b.Origin, Recall)
}

// takeLog lays a log over the user's own network, however badly it fits: that is what they want to
// see. It is shown alone in place of another such log, or of a generated network that it did not come from.
func (b *builder) takeLog(t *background.Task, p *part) error {
	d := b.Document
	if err := p.fault(d); err != nil {
		return err
	}
	isAlone := d.Parts.Log.IsAlone || d.Settings.Graph == "" && b.previous.Run == nil
	if !isAlone && d.Settings.Graph == "" {
		w, err := b.world(t, d.Settings.World, nil)
		if err != nil {
			return err
		}
		fits, err := fitsArcs(t, &p.Record.Log.Log, w)
		if err != nil {
			return err
		}
		isAlone = !fits
	}
	b.Document = d.WithLog(document.Log{File: p.file.Address, Flags: p.file.LogFlags, IsAlone: isAlone})
	return nil
}

func (b *builder) takeNetwork(t *background.Task, p *part) error {
	d, err := b.Document.WithNetwork(p.file.Address)
	if err == nil && d.Settings.World.Model.Kind == world.ModelFile && (p.source == nil || p.Report.Probabilities == "") {
		d, err = d.With(settings.Values{"model": settings.Defaults().World.Model.Kind})
	}
	if err != nil {
		return err
	}
	// A log that has had no network of the user's was waiting for one.
	log := b.Document.Parts.Log
	isWaiting := log.File != "" && (log.IsAlone || b.Document.Settings.Graph == "")
	if isWaiting && p.source != nil && log.File != p.file.Address {
		waiting, err := b.logPart(t, log)
		if err != nil {
			return err
		}
		if fitsNames(&waiting.Record.Log.Log, p.source.Data) {
			log.IsAlone = false
			d = d.WithLog(log)
		}
	}
	b.Document = d
	return nil
}
