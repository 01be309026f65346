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
		return b.takeAwaited(t, p)
	case p.stored != nil:
		b.takeSavedRun(p)
		return nil
	case p.isLog():
		return b.takeLog(t, p)
	}
	before := b.Document
	if b.Document, err = before.WithNetwork(p.file.Address); err != nil {
		return err
	}
	return b.adaptTo(t, p, before)
}

// isAwaited reports whether a file is the one that a link lacked: by its content, or else by its name. That says
// too little of a saved run, or of a log where the link had a network.
func isAwaited(d document.Document, p *part) bool {
	awaited := cmp.Or(d.Parts.Network, d.Settings.Graph)
	switch {
	case document.HasSameContent(awaited, p.file.Address):
		return true
	case document.FileName(awaited) != p.file.Name:
		return false
	case p.stored != nil:
		return !document.IsKept(awaited)
	}
	return p.Record.Log == nil || d.Parts.Network == ""
}

func (b *builder) takeAwaited(t *background.Task, p *part) error {
	d := *b.parked
	b.Origin = Recall
	if d.Parts.Network == "" && (p.stored != nil || p.Record.Log != nil) {
		b.Document.Parts.Log.IsAlone = true // a log is named by the graph setting only while it is alone
		return b.takeInPlaceOf(t, p, d)
	}
	for _, address := range []*string{&d.Parts.Picks, &d.Parts.Log.File} {
		if *address != "" && *address == d.Parts.Network {
			*address = p.file.Address
		}
	}
	d.Parts.Network = p.file.Address
	b.Document = d
	return nil
}

// takeLinked takes in the file that the graph setting leads to.
func (b *builder) takeLinked(t *background.Task) error {
	linked, before := b.Document, b.previous.Document
	if linked.Settings.Graph == "" || linked.Parts != (document.Parts{}) {
		return nil
	}
	file := File{Address: linked.Settings.Graph, LogFlags: linked.Settings.ReadingValues().Link()}
	if linked.Settings.Read == (graph.ReadOptions{}) || b.Origin == Edit && file.LogFlags == "" ||
		document.IsLocal(file.Address) { // or else the link says how to read a network
		file.Detection = job.Detect
	}
	p, err := b.part(t, file, linked.Settings.Read)
	switch {
	case err != nil:
		return err
	case p.stored != nil || p.isLog():
		b.Document = before
		return b.takeInPlaceOf(t, p, linked)
	case b.Origin == Edit && !linked.IsSameNetwork(before):
		return b.adaptTo(t, p, before)
	}
	return nil
}

// takeInPlaceOf takes in a saved run or a log that a link has named as its network.
func (b *builder) takeInPlaceOf(t *background.Task, p *part, linked document.Document) error {
	b.Document = b.Document.WithDisplayOf(linked)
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
	if p.stored == nil && b.Origin != Edit {
		view.Tab = given.Tab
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
	b.Document = d
	if b.Origin == Edit {
		b.Origin = Recall
	}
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

// adaptTo carries over to a network that the user has just chosen what the document before it had.
func (b *builder) adaptTo(t *background.Task, p *part, before document.Document) error {
	d := &b.Document
	hasProbabilities := p.source != nil && (p.Report == nil || p.Report.Probabilities != "")
	if d.Settings.World.Model.Kind == world.ModelFile && !hasProbabilities {
		*d, _ = d.With(settings.Values{"model": settings.Defaults().World.Model.Kind}) // it goes with any network
	}
	// A log that has had no network of the user's was waiting for one, and a file of the same name is a mended one.
	log := before.Parts.Log
	isWaiting := log.IsAlone || before.Settings.Graph == "" || before.Settings.Graph == d.Settings.Graph
	if log.File == "" || !isWaiting || p.source == nil || log.File == p.file.Address {
		return nil
	}
	waiting, err := b.logPart(t, log)
	if err == nil && fitsNames(&waiting.Record.Log.Log, p.source.Data) {
		log.IsAlone = false
		*d = d.WithLog(log)
	}
	return err
}
