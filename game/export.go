package game

import (
	"fmt"
	"strings"

	"github.com/cascadelab/cascadelab/internal/experiment/report"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// The size of an exported chart, in CSS pixels.
const chartWidth, chartHeight = 720, 420

func (g *game) exportChart(name, kind string) {
	line, ok := panel.Chart(&g.State, name)
	if !ok {
		return
	}
	if kind == "csv" {
		g.host.Download("cascadelab-"+name+".csv", "text/csv", []byte(line.CSV()))
		return
	}
	line.Width, line.Height, line.Standalone, line.Cursor = chartWidth, chartHeight, true, 0
	g.host.Download("cascadelab-"+name+".svg", "image/svg+xml", []byte(line.SVG()))
}

func (g *game) exportOutcome(kind string) {
	switch outcome := g.Outcome; {
	case outcome == nil || outcome.Repeats == 0:
	case kind == "csv":
		g.host.Download("cascadelab-comparison.csv", "text/csv", []byte(report.CSV(*outcome, report.ByAgent)))
	case kind == "svg":
		g.host.Download("cascadelab-comparison.svg", "image/svg+xml", []byte(report.SVG(*outcome, g.Theme)))
	default:
		write(g, job.OutcomeJSON, *outcome, saved.Setup{}, "cascadelab-comparison.json", "application/json")
	}
}

func (g *game) exportNetwork(format string) {
	name, mediaType := fmt.Sprintf("cascadelab-stage-%d.%s", g.Stage(), format), "application/xml"
	switch format {
	case "gexf":
		name = "cascadelab-run.gexf"
	case "csv":
		mediaType = "text/csv"
	}
	export := job.NetworkExport{Positions: g.picture.Moved(), Format: format, Stage: g.Stage()}
	write(g, job.ExportNetwork, export, g.Setup(), name, mediaType)
}

// write has a worker make a file, and hands it to the user.
func write[Arg any](g *game, kind job.Kind[Arg, []byte], arg Arg, setup saved.Setup, name, mediaType string) {
	g.tasks.Start("write "+name, "Writing "+name, func(t *background.Task) error {
		content, err := kind.Call(t.Context(), t.Caller(setup), arg)
		if err == nil {
			t.Post(func() { g.host.Download(name, mediaType, content) })
		}
		return err
	}, nil)
}

// whenPlayed waits for the rest of the run, unless another takes its place first.
func (g *game) whenPlayed(then func()) {
	r := g.Run
	g.when(func() bool { return g.Run != r || (g.isSettled() && !g.tasks.IsRunning(quickAgentsTask)) }, func() {
		if g.Run == r {
			then()
		}
	})
}

func (g *game) saveRun() {
	s := g.Linkable()
	g.whenPlayed(func() {
		if source := g.Run.Source; source != nil { // the network goes inside the file, already read
			s.Scenario = session.AlreadyRead(s.Scenario, session.LocalPrefix+source.Name)
		}
		setup, record := g.Setup(), g.Run.Record()
		setup.Link, record.TiesHidden = s.Values().Link(), s.View.Blind
		write(g, job.SaveRun, record, setup, "cascadelab-run.json", "application/json")
	})
}

func (g *game) exportLog() {
	g.whenPlayed(func() { write(g, job.WriteLog, g.Run.Record(), g.Setup(), "cascadelab-log.csv", "text/csv") })
}

func (g *game) exportActions() map[string]action { return map[string]action{"export": g.export} }

func (g *game) export(what string) {
	switch kind, _, _ := strings.Cut(what, "@"); kind {
	case "run":
		g.saveRun()
	case "log":
		g.exportLog()
	case "png", "gif":
		g.exportPicture(what)
	default:
		name, extension, _ := strings.Cut(what, ".")
		switch name {
		case "comparison":
			g.exportOutcome(extension)
		case "network":
			g.exportNetwork(extension)
		default:
			g.exportChart(name, extension)
		}
	}
}
