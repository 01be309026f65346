package game

import (
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file shows other people's cascades.

func (g *game) logActions() map[string]action {
	return map[string]action{
		"finding":    number(g.showFinding),
		"log-alone":  plain(g.showLogAlone),
		"close-log":  plain(g.closeLog),
		"both-ways":  plain(g.readTiesBothWays),
		"open-as":    g.openDropped,
		"log-option": named(g.setLogOption),
	}
}

func (g *game) showLogAlone() {
	if g.Run.Log == nil {
		return
	}
	request, err := loading.LogAlone(g.Run.Log.LogFile)
	if err != nil {
		g.report(err)
		return
	}
	g.load(request)
}

func (g *game) closeLog() {
	s := g.withoutLog()
	g.load(loading.Request{Scenario: s.Scenario, Moment: s.View.Moment, InheritsCamera: true})
}

// readTiesBothWays reads the network under the log again, as undirected.
func (g *game) readTiesBothWays() {
	g.change("undirected", "true", settings.Values{"undirected": "true", "directed": "false"})
}

// showFinding goes to one of the log's impossible rows.
func (g *game) showFinding(index int) {
	if g.Run.Log == nil || index < 0 || index >= len(g.Run.Log.Problems) {
		return
	}
	problem := g.Run.Log.Problems[index]
	g.showStage(problem.Stage)
	g.selection.Watch(session.LoggedPlayer(problem.Agent))
	if node := g.Run.Node(problem.Node); node != session.NoNode {
		g.selectNode(node)
		g.reveal(node)
	}
}
