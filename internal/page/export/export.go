// Package export hands the user files: charts, pictures, the network, the run, and the playground itself.
package export

import (
	"fmt"
	"strings"

	"github.com/cascadelab/cascadelab/internal/experiment/report"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/picture"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// Export writes what a state shows.
type Export struct {
	state   *session.State
	host    browser.Host
	tasks   *background.Runner
	waiters *background.Waiters
	picture *picture.Picture
	page    Page
}

// Page holds what an export waits for.
type Page struct {
	// HasPlayed reports whether every agent has played the whole run.
	HasPlayed func() bool
	// IsDrawn reports whether the picture has all that it is to show.
	IsDrawn func() bool
	Render  func()
}

// New returns the exports of a state.
func New(
	state *session.State, host browser.Host, tasks *background.Runner, waiters *background.Waiters,
	picture *picture.Picture, page Page,
) *Export {
	return &Export{state, host, tasks, waiters, picture, page}
}

// The size of an exported chart, in CSS pixels.
const chartWidth, chartHeight = 720, 420

func (e *Export) exportChart(name, kind string) {
	line, ok := panel.Chart(e.state, name)
	if !ok {
		return
	}
	if kind == "csv" {
		e.host.Download("cascadelab-"+name+".csv", "text/csv", []byte(line.CSV()))
		return
	}
	line.Width, line.Height, line.Standalone, line.Cursor = chartWidth, chartHeight, true, 0
	e.host.Download("cascadelab-"+name+".svg", "image/svg+xml", []byte(line.SVG()))
}

func (e *Export) exportOutcome(kind string) {
	switch outcome := e.state.Outcome; {
	case outcome == nil || outcome.Repeats == 0:
	case kind == "csv":
		e.host.Download("cascadelab-comparison.csv", "text/csv", []byte(report.CSV(*outcome, report.ByAgent)))
	case kind == "svg":
		e.host.Download("cascadelab-comparison.svg", "image/svg+xml", []byte(report.SVG(*outcome, e.state.Theme)))
	default:
		write(e, job.OutcomeJSON, *outcome, saved.Setup{}, "cascadelab-comparison.json", "application/json")
	}
}

func (e *Export) exportNetwork(format string) {
	name, mediaType := fmt.Sprintf("cascadelab-stage-%d.%s", e.state.Stage(), format), "application/xml"
	switch format {
	case "gexf":
		name = "cascadelab-run.gexf"
	case "csv":
		mediaType = "text/csv"
	}
	export := job.NetworkExport{Positions: e.picture.Moved(), Format: format, Stage: e.state.Stage()}
	write(e, job.ExportNetwork, export, e.state.Setup(), name, mediaType)
}

// write has a worker make a file, and hands it to the user.
func write[Arg any](e *Export, kind job.Kind[Arg, []byte], arg Arg, setup saved.Setup, name, mediaType string) {
	e.tasks.Start("write "+name, "Writing "+name, func(t *background.Task) error {
		content, err := kind.Call(t.Context(), t.Caller(setup), arg)
		if err == nil {
			t.Post(func() { e.host.Download(name, mediaType, content) })
		}
		return err
	}, nil)
}

// whenPlayed waits for the rest of the run, unless another takes its place first.
func (e *Export) whenPlayed(then func()) {
	r := e.state.Run
	e.waiters.When(func() bool { return e.state.Run != r || e.page.HasPlayed() }, func() {
		if e.state.Run == r {
			then()
		}
	})
}

func (e *Export) saveRun() {
	s := e.state.Linkable()
	e.whenPlayed(func() {
		if source := e.state.Run.Source; source != nil { // the network goes inside the file, already read
			s.Scenario = session.AlreadyRead(s.Scenario, document.LocalPrefix+source.Name)
		}
		setup, record := e.state.Setup(), e.state.Run.Record()
		setup.Link, record.TiesHidden = s.Values().Link(), s.View.Blind
		write(e, job.SaveRun, record, setup, "cascadelab-run.json", "application/json")
	})
}

func (e *Export) exportLog() {
	e.whenPlayed(func() {
		write(e, job.WriteLog, e.state.Run.Record(), e.state.Setup(), "cascadelab-log.csv", "text/csv")
	})
}

// Actions returns what the export buttons do.
func (e *Export) Actions() action.Table { return action.Table{"export": e.export} }

func (e *Export) export(what string) {
	switch kind, _, _ := strings.Cut(what, "@"); kind {
	case "run":
		e.saveRun()
	case "log":
		e.exportLog()
	case "png", "gif":
		e.exportPicture(what)
	default:
		name, extension, _ := strings.Cut(what, ".")
		switch name {
		case "comparison":
			e.exportOutcome(extension)
		case "network":
			e.exportNetwork(extension)
		default:
			e.exportChart(name, extension)
		}
	}
}
