package picture

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/narration"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// ComposePanes sets what changes from stage to stage.
func (p *Picture) ComposePanes() {
	s := p.state
	p.replayMoves()
	positions, net := p.layout.shown, s.Run.Net
	if s.Disguise != nil {
		positions, net = s.Disguise.Positions, nil
	}
	if s.Disguise != p.disguise {
		p.disguise, p.Hover = s.Disguise, NoHover()
		p.Scene.LayoutVersion++
	}
	if s.Tab() != p.tab && (p.Hover.IsTouch || p.Hover.IsInPanel) {
		p.Hover = NoHover()
	}
	p.tab = s.Tab()
	p.Scene.Theme, p.Scene.Groups = s.Theme, nil
	p.Scene.X, p.Scene.Y, p.Scene.Directed = positions.X, positions.Y, s.Run.World.Directed()
	if s.ShowsGroups() {
		p.Scene.Groups = s.Run.Groups().Ranks
	}
	p.composeTies(net)

	size, agents, before := s.Sizes["surface"], s.Panes(), p.Scene.Panes
	var header float64
	if len(agents) > 1 {
		header = scene.TitleHeight
	}
	p.Scene.Panes, p.nodeMarks, p.arcMarks, p.motion.emphases = nil, nil, nil, nil
	p.meanings = 0
	for i, rect := range scene.SplitUnder(header, size.W, size.H, len(agents)) {
		var replay *session.Replay
		if i < len(s.Replays) {
			replay = s.Replays[i]
		}
		pane := p.composePane(replay)
		pane.Rect, pane.Header, pane.Agent = rect, header, agents[i]
		p.motion.emphases = append(p.motion.emphases, pane.Emphasis)
		if i >= len(before) || !p.inheritNodes(&pane, &before[i]) {
			pane.NodesVersion = p.nextVersion()
		}
		p.Scene.Panes = append(p.Scene.Panes, pane)
		p.nodeMarks = append(p.nodeMarks, len(pane.NodeMarks))
		p.arcMarks = append(p.arcMarks, len(pane.ArcMarks))
	}
}

func (p *Picture) nextVersion() int {
	p.version++
	return p.version
}

// inheritNodes lets a pane start with its nodes as they were, if they are the same or can grow and
// shrink to their new sizes.
func (p *Picture) inheritNodes(pane, before *scene.Pane) bool {
	const mostEased = 2000
	switch count := len(pane.Emphasis); {
	case !slices.Equal(pane.Heat, before.Heat):
		return false
	case slices.Equal(pane.Emphasis, before.Emphasis):
	case count == len(before.Emphasis) && count <= mostEased:
		pane.Emphasis = slices.Clone(before.Emphasis)
	default:
		return false
	}
	pane.NodesVersion = before.NodesVersion
	return true
}

func (p *Picture) composeTies(net *world.Network) {
	stage := p.state.Run.Net.Stage()
	if net == p.net && stage == p.stage {
		return
	}
	var change scene.Change
	p.Scene.Ties = nil
	if net != nil {
		p.Scene.Ties, change = net, p.state.Run.Change()
	}
	p.beginChange(change, net == p.net && stage == p.stage+1)
	p.net, p.stage = net, stage
	p.Scene.Appearing, p.Scene.Fading = change.Added, change.Removed
	p.Scene.TiesVersion++
}

func (p *Picture) composePane(replay *session.Replay) scene.Pane {
	var pane scene.Pane
	if p.state.IsInPlay() {
		pane.NodeMarks = p.triedMarks()
	}
	switch {
	case p.state.IsRevealed():
		pane.Emphasis, pane.NodeMarks = p.truthEmphasis(), p.hubMarks()
	case p.state.IsPicking():
		pane.Cascade = seedsOnly(p.state.Picks)
	case replay == nil:
	case p.state.Disguise != nil: // like RSB, the user learns each seed's gain and nothing of who was reached
		pane.Cascade = seedsOnly(replay.Shown.Tree.Seeds)
	default:
		pane.Cascade, pane.Emphasis = Cascade(replay), beliefEmphasis(replay.Chances)
		if p.state.ShowsTruth() {
			pane.Emphasis = p.truthEmphasis()
		}
		pane.NodeMarks, pane.ArcMarks = p.marks(replay)
		if node := p.narrated(); node != session.NoNode && replay.Player.Name() == p.state.Watched() {
			pane.NodeMarks = slices.Insert(pane.NodeMarks, 0, scene.NodeMark{Node: node, Style: scene.Hovered})
		}
		if p.state.HasHeat() && replay.Player.Name() == p.state.Watched() {
			pane.Heat, pane.Emphasis, pane.Cascade = p.state.Heat.Own.Chance, nil, seedsOnly(pane.Cascade.Seeds)
		}
	}
	if p.state.ShowsDegree() {
		pane.Emphasis = degreeEmphasis(p.state.Run.Net)
	}
	return pane
}

// narrated returns the node that the narration has just spoken of, or NoNode.
func (p *Picture) narrated() int32 {
	const stagesInSight = 6
	s := p.state
	event, isTold := narration.Latest(s.Events, s.Stage())
	if !isTold || s.Stage() >= event.Stage+stagesInSight || s.IsInPlay() || !panel.IsShown(s, "narration") {
		return session.NoNode
	}
	return event.Node
}

// Cascade returns a replay as a scene holds it.
func Cascade(replay *session.Replay) scene.Cascade {
	tree := replay.Shown.Tree
	return scene.Cascade{
		Nodes: tree.Nodes, Parent: tree.Parent, Hop: tree.Hop, Credit: tree.Credit, Seeds: replay.Seeds(),
	}
}

func seedsOnly(seeds []int32) scene.Cascade {
	cascade := scene.Cascade{Nodes: slices.Clone(seeds), Hop: make([]int32, len(seeds))}
	for position := range seeds {
		cascade.Parent, cascade.Credit = append(cascade.Parent, -1), append(cascade.Credit, int32(position))
	}
	cascade.Seeds = cascade.Nodes
	return cascade
}
