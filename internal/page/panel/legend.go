package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/draw/scene/sketch"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// legend explains what is in the picture now, in the picture's own shapes.
type legend struct {
	theme   *palette.Theme
	entries []sketch.Entry
}

func (p legend) render() html {
	var items markup.Builder
	for _, entry := range p.entries {
		pen := sketch.NewPen(1)
		pen.Swatch(p.theme, entry, 0, 0)
		swatch := markup.F(`<svg class="swatch" width="%.0f" height="%d" aria-hidden="true">%s</svg>`,
			entry.Symbol.Width(), sketch.SwatchHeight, pen.SVG())
		items.F(`<li>%s<bdi>%s</bdi></li>`, markup.If(entry.Symbol != sketch.NoSymbol, swatch), entry.Text)
	}
	return markup.F(`<ul id="legend" class="legend" aria-label="Legend">%s</ul>`, items.HTML())
}

func key(symbol sketch.Symbol, text string) sketch.Entry {
	return sketch.Entry{Symbol: symbol, Text: text}
}

// ownKey is a key in the colour of the watched agent.
func ownKey(s *session.State, symbol sketch.Symbol, text string) sketch.Entry {
	return sketch.Entry{Symbol: symbol, Color: s.Theme.Agent(s.Watched()), Text: text}
}

func newTieKey(s *session.State, symbol sketch.Symbol, text string) sketch.Entry {
	return sketch.Entry{Symbol: symbol, Color: s.Theme.NewTie(s.Panes()...), Text: text}
}

// Under these widths of the picture, the legend is cut short to keep to one line.
const (
	wideLegend   = 600
	narrowLegend = 460
)

func fitting(s *session.State, long, short string) string {
	if s.Sizes["surface"].W < wideLegend || s.Picture.Marks != 0 { // their keys need the room
		return short
	}
	return long
}

func legendEntries(s *session.State) []sketch.Entry {
	if s.IsRevealed() {
		hubs := []sketch.Entry{
			key(sketch.GainedMark, fitting(s, "hub you found", "found")),
			key(sketch.LostMark, fitting(s, "hub you missed", "missed")),
		}
		return append(hubs, sizeKeys(s)...)
	}
	return slices.Concat(seedKeys(s), cascadeKeys(s), markKeys(s.Picture.Marks), sizeKeys(s), tieKeys(s), groupKeys(s))
}

func seedKeys(s *session.State) []sketch.Entry {
	keys, replay := []sketch.Entry{ownKey(s, sketch.Badge, "seed")}, s.Replay()
	if replay != nil && !s.IsPlaying() && s.Tab() == "debug" && slices.Contains(replay.Shown.Tree.Gains, 0) {
		keys = append(keys, ownKey(s, sketch.HollowBadge, "seed that gains nothing"))
	}
	return keys
}

func cascadeKeys(s *session.State) []sketch.Entry {
	reached := ownKey(s, sketch.Trail, fitting(s, "reached from it", "reached"))
	switch {
	case s.IsInPlay() && s.Disguise != nil:
		return []sketch.Entry{key(sketch.TriedMark, "picked before")}
	case s.IsInPlay():
		return []sketch.Entry{reached, key(sketch.TriedMark, fitting(s, "picked before", "tried"))}
	case s.HasHeat():
		return []sketch.Entry{key(sketch.HeatRamp, "chance of being reached, 0–100%")}
	}
	return []sketch.Entry{reached}
}

// markKeys explains the marks that the picture says it draws.
func markKeys(drawn session.Marks) (keys []sketch.Entry) {
	for _, each := range []struct {
		meaning session.Marks
		symbol  sketch.Symbol
		text    string
	}{
		{session.SelectedNode, sketch.SelectedMark, "selected"},
		{session.SelectedArc, sketch.PathArrow, "selected tie"},
		{session.PathArc, sketch.PathArrow, "path from the seed"},
		{session.OnwardNode, sketch.OnwardMark, "reached through it"},
		{session.FailedArc, sketch.FailedArrow, "tried and failed"},
		{session.GainedNode, sketch.GainedMark, "gained"},
		{session.LostNode, sketch.LostMark, "lost"},
		{session.BlockedNode, sketch.BlockedMark, "blocked"},
		{session.DeadArc, sketch.DeadTie, "forced dead"},
		{session.ImpossibleNode, sketch.BlockedMark, "impossible row"},
	} {
		if drawn&each.meaning != 0 {
			keys = append(keys, key(each.symbol, each.text))
		}
	}
	return keys
}

func sizeKeys(s *session.State) []sketch.Entry {
	switch {
	case s.ShowsDegree():
		return []sketch.Entry{key(sketch.Emphasis, "more ties")}
	case s.HasHeat() || s.IsInPlay() && !s.IsRevealed():
		return nil
	case s.ShowsTruth():
		return []sketch.Entry{key(sketch.Emphasis, fitting(s, "bigger: really more influential", "influential"))}
	case s.ShowsBelief():
		return []sketch.Entry{key(sketch.Emphasis, fitting(s, "bigger: RSB is likelier to pick it", "favourite"))}
	case s.ShowsGroups():
		return nil
	}
	return []sketch.Entry{{Symbol: sketch.Dot, Color: s.Theme.Node, Text: "not reached"}}
}

func tieKeys(s *session.State) (keys []sketch.Entry) {
	switch {
	case s.ShowsRings():
		return []sketch.Entry{key(sketch.HopRings, "a ring for each hop")}
	case !s.ShowsChanges():
	case len(s.Run.Change().Handovers) > 0:
		keys = append(keys, newTieKey(s, sketch.Handover, fitting(s, "an audience moves", "shift")))
	case s.Sizes["surface"].W < narrowLegend:
		keys = append(keys, newTieKey(s, sketch.ChangingTies, "ties change"))
	default:
		keys = append(keys, newTieKey(s, sketch.NewTie, "new tie"), key(sketch.GoneTie, "tie gone"))
	}
	if share := s.Picture.TieShare; share < 1 && s.Disguise == nil && s.Picture.IsPlaced && s.Picture.Missing == "" {
		amount := format.Fixed(share*100, 0) + "%"
		if share == 0 {
			amount = "under 1%"
		}
		keys = append(keys, key(sketch.NoSymbol, amount+" of ties drawn"))
	}
	return keys
}

func groupKeys(s *session.State) (keys []sketch.Entry) {
	if !s.ShowsGroups() {
		return nil
	}
	groups := s.Run.Groups()
	for rank, name := range groups.Names {
		keys = append(keys, sketch.Entry{Symbol: sketch.Dot, Color: s.Theme.Group(rank), Text: name})
	}
	if groups.Rest > 0 {
		rest := format.Plural(groups.Rest, "smaller group")
		keys = append(keys, sketch.Entry{Symbol: sketch.Dot, Color: s.Theme.Node, Text: rest})
	}
	return keys
}
