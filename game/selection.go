package game

import (
	"fmt"
	"slices"

	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

func (g *game) selectionActions() map[string]action {
	return map[string]action{
		"watch":    g.selection.Choose,
		"side":     plain(g.selection.ToggleSide),
		"position": number(g.selection.SetPosition),
		"find":     g.find,
		"select": number(func(node int) {
			g.selectNode(int32(node))
			g.reveal(int32(node))
		}),
		"select-arc": arc(g.selectArc),
		"swap": number(func(position int) {
			g.selection.SwapIn(position)
			g.showStage(g.Stage())
		}),
		"block":      number(func(node int) { g.edit(g.WhatIf().ToggleBlock(int32(node))) }),
		"force-live": arc(func(a graph.Arc) { g.edit(g.WhatIf().Force(a, true)) }),
		"force-dead": arc(func(a graph.Arc) { g.edit(g.WhatIf().Force(a, false)) }),
		"release":    arc(func(a graph.Arc) { g.edit(g.WhatIf().Release(a)) }),
		"undo-edits": plain(func() { g.edit(explain.WhatIf{}) }),
		"heat": plain(func() {
			g.Settings.View.Heat = !g.Settings.View.Heat
			g.showStage(g.Stage())
		}),
	}
}

// selectNode pauses and explains a node or, while the user plays, picks it.
func (g *game) selectNode(node int32) {
	g.Refusal = session.Refusal{}
	if g.IsInPlay() {
		g.togglePick(node)
		return
	}
	g.selection.SelectNode(node)
	if node != session.NoNode {
		g.inspect()
	}
}

func (g *game) selectArc(arc graph.Arc) {
	g.selection.SelectArc(arc)
	g.inspect()
}

func (g *game) inspect() {
	g.showStage(g.Stage())
	if !g.Site.Embedded {
		g.Settings.View.Tab = "debug"
	}
}

// find selects or picks the person with a name. A refused name stays in its box, to be corrected.
func (g *game) find(text string) {
	node, isFound := g.Find(text)
	refuse := func(problem string) { g.Refusal = session.Refusal{Control: "find", Text: text, Problem: problem} }
	switch {
	case text == "":
		g.Refusal = session.Refusal{}
	case !isFound:
		refuse(fmt.Sprintf("Nobody in this network is called “%s”.", text))
	case g.IsInPlay() && slices.Contains(g.Picks, node):
		refuse(fmt.Sprintf("You have already picked “%s”.", text))
	case g.IsInPlay() && len(g.Picks) == g.Run.K:
		refuse("You have all your seeds. Remove one to make room.")
	default:
		g.selectNode(node)
		g.reveal(node)
	}
}

// edit shows the stage again with a what-if in force.
func (g *game) edit(whatIf explain.WhatIf) {
	g.showStage(g.Stage())
	g.selection.Edit(whatIf)
}
