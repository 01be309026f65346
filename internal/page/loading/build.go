package loading

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/page/store"
	"github.com/cascadelab/cascadelab/internal/settings"
)

const maxNodes = 500_000

// builder makes a run, off the page's goroutine. It reads only what never changes of the previous run.
type builder struct {
	Result
	previous Result
	parked   *document.Document
	host     Host
	files    *store.Store
	// restores is the saved run that is being opened, if one is.
	restores *part
}

func (b *builder) build(t *background.Task, files []File) error {
	if err := b.takeAll(t, files); err != nil {
		return err
	}
	log, err := b.log(t)
	if err != nil {
		return err
	}
	scenario, source, err := b.network(t, log)
	if err != nil {
		return err
	}
	var data *graph.Dataset
	if source != nil {
		data = source.Data
	}
	if err := b.check(&scenario, data); err != nil {
		return err
	}
	w, err := b.world(t, scenario.World, data)
	if err != nil {
		return err
	}
	net, err := w.NewNetwork(t.Progress)
	if err != nil {
		return err
	}
	b.Run = session.NewRun(scenario.Run, source, net)
	if log != nil {
		file := *log.Record.Log
		file.IsAlone = b.Document.Parts.Log.IsAlone
		err = b.Run.ShowLog(&session.Log{LogFile: &file, Scenario: scenario, CanBeReread: log.stored == nil}, t.Progress)
	} else {
		b.Document.Settings.Run.K = scenario.Run.K
		err = b.addPicks(t)
	}
	if err == nil {
		err = b.place(t, scenario)
	}
	if err != nil {
		return err
	}
	inUse := append(b.Document.Parts.Files(), b.Document.Settings.Graph)
	b.parts = slices.DeleteFunc(b.parts, func(p *part) bool { return !slices.Contains(inUse, p.file.Address) })
	// The files are kept before the address names them, so that no reload comes too early.
	b.Warnings = append(b.Warnings, b.files.Keep(b.Document)...)
	return nil
}

// isLeftOut reports whether a part is missing, and the document is to open without it.
func (b *builder) isLeftOut(err error) bool {
	_, isMissing := errors.AsType[*missingFileError](err)
	if isMissing && b.Origin != Script {
		b.Warnings = append(b.Warnings, fmt.Errorf("%s; it was left out", strings.TrimSuffix(err.Error(), ".")))
	}
	return isMissing && b.Origin != Script
}

// log returns the document's log, or nil.
func (b *builder) log(t *background.Task) (*part, error) {
	if b.Document.Parts.Log.File == "" {
		return nil, nil
	}
	p, err := b.logPart(t, b.Document.Parts.Log)
	if b.isLeftOut(err) {
		b.Document = b.Document.WithLog(document.Log{})
		b.Document.Settings.View.Tab = settings.Tabs[0] // or a simulated cascade would be explained in its place
		return nil, nil
	}
	return p, err
}

func (b *builder) logPart(t *background.Task, log document.Log) (*part, error) {
	flags, err := logFlags(log.Flags)
	if err != nil {
		return nil, err
	}
	p, err := b.part(t, File{Address: log.File, Opening: job.Opening{IsLog: true}, LogFlags: log.Flags}, flags)
	if err == nil && p.Problem == "" && p.Record.Log == nil {
		err = fmt.Errorf("%s holds no log", document.FileName(log.File))
	}
	if err != nil {
		return nil, err
	}
	return p, p.fault(b.Document)
}

// network returns the network on screen, and the scenario as any log leaves it.
func (b *builder) network(t *background.Task, log *part) (s settings.Scenario, source *session.Source, err error) {
	d := b.Document
	s = d.Settings.Scenario
	switch {
	case d.Parts.Log.IsAlone:
		title := log.Record.Log.Title
		alone, _ := settings.Parse(settings.Values{"graph": document.LocalPrefix + title, "k": "1"}) // any name will do
		s = alone.Scenario
		source, err = decode(t, title, log.Record.Log.Implied)
	case s.Graph != "":
		p, fault := b.part(t, File{Address: cmp.Or(d.Parts.Network, s.Graph)}, s.Read)
		if fault != nil {
			return s, nil, fault
		}
		source, err = p.source, p.fault(d)
		if err == nil && source == nil {
			err = fmt.Errorf("%s holds no network", p.file.Name)
		}
	}
	if log != nil && source != nil { // a generated network depends on its length
		s.World.Stages = log.Record.Log.Stages()
	}
	return s, source, err
}

func (b *builder) check(s *settings.Scenario, data *graph.Dataset) error {
	nodes, _ := world.Size(s.World, data)
	if nodes > maxNodes {
		return fmt.Errorf("nodes must be from 2 to %s in the browser, not %s; the command line takes more",
			format.Count(maxNodes), format.Count(nodes))
	}
	if err := s.Run.Check(nodes); err != nil {
		if b.Origin == Script || b.restores != nil || s.Run.K <= nodes {
			return err
		}
		_, wasAsked := s.WithDefaults().Values()["k"]
		s.Run.K = max(1, nodes/3)
		if wasAsked && b.Origin == Link {
			b.Warnings = append(b.Warnings, fmt.Errorf("%w; it was set to %d", err, s.Run.K))
		}
	}
	if need := run.Footprint(s.World, data, s.Run); need > session.MemoryBudget {
		return fmt.Errorf("these settings need about %s MB, and the browser allows %s MB: "+
			"lower nodes, degree, churn, stages or k, or use the command line",
			format.Count(int(need>>20)), format.Count(session.MemoryBudget>>20))
	}
	return nil
}

func (b *builder) world(t *background.Task, spec world.Spec, data *graph.Dataset) (*world.World, error) {
	if old := b.previous.Run; old != nil && old.World.Spec == spec && old.World.Data == data {
		return old.World, nil
	}
	return world.New(spec, data, 0, t.Progress)
}
