package selection

import (
	"fmt"
	"slices"

	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// Actions returns what the debugger's controls do.
func (s *Selection) Actions() action.Table {
	return action.Table{
		"watch":    s.Choose,
		"side":     action.Plain(s.ToggleSide),
		"position": action.Number(s.SetPosition),
		"finding":  action.Number(s.showFinding),
		"find":     s.find,
		"select": action.Number(func(node int) {
			s.Inspect(int32(node))
			s.page.Reveal(int32(node))
		}),
		"select-arc": action.Arc(s.InspectArc),
		"swap": action.Number(func(position int) {
			s.SwapIn(position)
			s.page.ShowStage(s.state.Stage())
		}),
		"block":      action.Number(func(node int) { s.replayWith(s.state.WhatIf().ToggleBlock(int32(node))) }),
		"force-live": action.Arc(func(a graph.Arc) { s.replayWith(s.state.WhatIf().Force(a, true)) }),
		"force-dead": action.Arc(func(a graph.Arc) { s.replayWith(s.state.WhatIf().Force(a, false)) }),
		"release":    action.Arc(func(a graph.Arc) { s.replayWith(s.state.WhatIf().Release(a)) }),
		"undo-edits": action.Plain(func() { s.replayWith(explain.WhatIf{}) }),
		"heat": action.Plain(func() {
			s.state.Settings.View.Heat = !s.state.Settings.View.Heat
			s.page.ShowStage(s.state.Stage())
		}),
	}
}

// Inspect pauses and explains a node or, while the user plays, picks it.
func (s *Selection) Inspect(node int32) {
	s.state.Refusal = session.Refusal{}
	if s.state.IsInPlay() {
		s.page.Pick(node)
		return
	}
	s.SelectNode(node)
	if node != session.NoNode {
		s.pauseToExplain()
	}
}

// InspectArc pauses and explains a tie.
func (s *Selection) InspectArc(arc graph.Arc) {
	s.SelectArc(arc)
	s.pauseToExplain()
}

func (s *Selection) pauseToExplain() {
	s.page.ShowStage(s.state.Stage())
	if !s.state.Site.Embedded {
		s.state.Settings.View.Tab = "debug"
	}
}

// find selects or picks the person with a name. A refused name stays in its box, to be corrected.
func (s *Selection) find(text string) {
	node, isFound := s.state.Find(text)
	refuse := func(problem string) { s.state.Refusal = session.Refusal{Control: "find", Text: text, Problem: problem} }
	switch {
	case text == "":
		s.state.Refusal = session.Refusal{}
	case !isFound:
		refuse(fmt.Sprintf("Nobody in this network is called “%s”.", text))
	case s.state.IsInPlay() && slices.Contains(s.state.Picks, node):
		refuse(fmt.Sprintf("You have already picked “%s”.", text))
	case s.state.IsInPlay() && len(s.state.Picks) == s.state.Run.K:
		refuse("You have all your seeds. Remove one to make room.")
	default:
		s.Inspect(node)
		s.page.Reveal(node)
	}
}

// replayWith shows the stage again with a what-if in force.
func (s *Selection) replayWith(whatIf explain.WhatIf) {
	s.page.ShowStage(s.state.Stage())
	s.Edit(whatIf)
}

// showFinding goes to one of the log's impossible rows.
func (s *Selection) showFinding(index int) {
	if s.state.Run.Log == nil || index < 0 || index >= len(s.state.Run.Log.Problems) {
		return
	}
	problem := s.state.Run.Log.Problems[index]
	s.page.ShowStage(problem.Stage)
	s.Watch(session.LoggedPlayer(problem.Agent))
	if node := s.state.Run.Node(problem.Node); node != session.NoNode {
		s.Inspect(node)
		s.page.Reveal(node)
	}
}
