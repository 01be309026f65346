package panel

import (
	"fmt"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/files/tracelog"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// logPanel says which log is shown, and lists its impossible rows.
type logPanel struct {
	*session.Log
	find           finder
	hasNetworkFile bool
	// underneath names the network that waits under a log shown alone.
	underneath string
}

// A finder knows nodes by their names, which never change.
type finder interface{ Node(name string) int32 }

func newLog(s *session.State) logPanel {
	log, source := s.Run.Log, s.Run.Source
	if log == nil {
		return logPanel{}
	}
	return logPanel{log, s.Run, source != nil && source.Report != nil, s.NetworkName()}
}

func (p logPanel) render() html {
	log := p.Log
	if log == nil {
		return ""
	}
	body := paragraph("%s, over the network on screen.", format.Plural(len(log.Rows), "row"))
	tools := button("small", "log-alone", "", "Show it alone")
	if log.IsAlone {
		ties := "its ties are the log’s own parents"
		if !log.HasParents {
			ties = "it names no ties"
		}
		body, tools = paragraph("%s, shown alone: %s. Drop its network here to check the log against it.",
			format.Plural(len(log.Rows), "row"), ties),
			button("small", "log-over", "", fmt.Sprintf("Lay it over “%.24s”", p.underneath))
	}
	if log.CanBeReread {
		tools += button("small", "dialog", session.LogDialog, "Read it another way…")
	}
	body += p.findings() + note("A log records no probabilities or coins, so none are shown.")
	for _, warning := range log.Warnings {
		body += note("%s", sentence(withoutFlags(warning)))
	}
	body += markup.F(`<div class="row">%s</div>`, tools)
	return section("log", "", markup.F("<bdi>%s</bdi>", log.Title),
		button("small", "close-log", "", "Close the log"), body)
}

func (p logPanel) findings() html {
	log := p.Log
	const most = 200
	if len(log.Problems) == 0 {
		return `<p class="callout">Nothing in it is impossible.</p>`
	}
	var rows markup.Builder
	for i, problem := range log.Problems[:min(len(log.Problems), most)] {
		rows.F(`<li><button type="button" class="link" data-do="finding" data-value="%d">Line %s</button>: %s</li>`,
			i, format.Count(problem.Line), withoutFlags(problem.Message))
	}
	return markup.F(`<h3 class="lost">%s</h3>`, format.Plural(len(log.Problems), "impossible row")) +
		p.likelyCause() +
		scroller("Impossible rows", markup.F(`<ul class="findings">%s</ul>`, rows.HTML())) +
		andMore(len(log.Problems), most)
}

// likelyCause says when the fault is more likely the network's than the log's.
func (p logPanel) likelyCause() html {
	log, unknown := p.Log, 0
	for _, problem := range log.Problems {
		if problem.Kind == tracelog.UnknownNode {
			unknown++
		}
	}
	switch {
	case 2*unknown > len(log.Rows):
		return `<p class="callout">The network lacks most of the log’s names, so the log may belong to another.</p>`
	case p.hasNetworkFile && tracelog.AreBackward(log.Problems):
		return markup.F(`<p class="callout">Most of them run against a tie’s direction,
as if the network were undirected. %s</p>`,
			button("small", "both-ways", "", "Read ties both ways"))
	}
	return ""
}

func logOnlyNote() html {
	return paragraph("This tab is for simulated agents, and a log is open.") +
		markup.F(`<div>%s</div>`, button("", "close-log", "", "Close the log"))
}

// loggedRow says where a log lists a node, and what is wrong with that.
func (p logPanel) loggedRow(replay *session.Replay, node int32) html {
	logged := replay.Logged
	if logged == nil {
		return ""
	}
	var out html
	if i := replay.Shown.Index(node); i >= 0 {
		row := logged.Rows[i]
		out = note("Line %s of the log, at %s.", format.Count(row.Line), p.StepText(row.Step)) +
			markup.If(logged.Inferred,
				note("The log names no parents, so each is a guess: the neighbour that became active last."))
	}
	for _, problem := range logged.Problems {
		if p.find.Node(problem.Node) == node {
			out += markup.F(`<p class="callout"><strong class="lost">Impossible, line %s:</strong> %s</p>`,
				format.Count(problem.Line), withoutFlags(problem.Message))
		}
	}
	return out
}
