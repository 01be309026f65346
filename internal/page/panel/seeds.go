package panel

import (
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// seedsPanel lists the stage's seeds and gains. In the debugger it adds what overlap cost each.
type seedsPanel struct {
	names
	paint
	player     session.Player
	replay     *session.Replay
	alone      []int
	classes    string
	isEmbedded bool
}

func newSeeds(s *session.State, classes string) seedsPanel {
	p := seedsPanel{newNames(s), newPaint(s), s.Run.Player(s.Watched()), s.Replay(), nil, classes, s.Site.Embedded}
	if p.replay != nil && IsShown(s, "tree") {
		p.alone = p.replay.Alone
	}
	return p
}

func (p seedsPanel) render() html {
	classes := strings.TrimPrefix(p.classes, "grows") // a table keeps its own height
	title := markup.F("%s seeds this stage", possessive(p.player))
	var seeds, gains []int32
	alone := p.alone
	if replay := p.replay; replay != nil {
		seeds, gains = replay.Seeds(), replay.Shown.Tree.Gains
	}
	var unexplained int
	for _, gain := range gains[len(seeds):] { // a log's other roots
		unexplained += int(gain)
	}
	if len(seeds) == 0 {
		return section("seeds", classes, title, "", note("None yet."))
	}
	most := float64(max(1, slices.Max(gains)))
	if alone != nil {
		most = max(most, float64(slices.Max(alone)))
	}
	var rows markup.Builder
	for i, seed := range seeds[:min(len(seeds), session.MaxSeedsListed)] {
		reach, overlap := int(gains[i]), html("")
		if alone != nil {
			reach, overlap = alone[i], markup.F(`<td>%s</td>`, format.Count(alone[i]-int(gains[i])))
		}
		rows.F(`<tr><th scope="row">%s%s</th><td class="bar-cell">%s</td><td>%s</td>%s</tr>`,
			p.badge(i), p.nodeLink(seed), bar(p.theme.Shade(p.watched, i), float64(gains[i])/most, float64(reach)/most),
			format.Count(int(gains[i])), overlap)
	}
	head := `<th scope="col">Seed</th><td></td><th scope="col">Gain</th>` +
		markup.If(alone != nil, `<th scope="col">Lost to overlap</th>`)
	return section("seeds", classes, title, "",
		scroller("Seeds and gains", table(head, rows.HTML()))+andMore(len(seeds), session.MaxSeedsListed)+
			markup.If(unexplained > 0, note("The log also counts %s with no possible path from a seed.", people(unexplained)))+
			markup.If(!p.isEmbedded, note("A seed gains the people it reaches, itself included, whom no earlier seed did.")))
}
