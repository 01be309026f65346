package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/scene/sketch"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// legend explains what is in the picture now, in the picture's own shapes.
func (v view) legend() html {
	var items markup.Builder
	for _, entry := range v.legendEntries() {
		pen := sketch.NewPen(1)
		pen.Swatch(v.Theme, entry, 0, 0)
		swatch := markup.F(`<svg class="swatch" width="%.0f" height="%d" aria-hidden="true">%s</svg>`,
			entry.Symbol.Width(), sketch.SwatchHeight, pen.SVG())
		items.F(`<li>%s<bdi>%s</bdi></li>`, markup.If(entry.Symbol != sketch.NoSymbol, swatch), entry.Text)
	}
	return markup.F(`<ul class="legend" aria-label="Legend">%s</ul>`, items.HTML())
}

func key(symbol sketch.Symbol, text string) sketch.Entry {
	return sketch.Entry{Symbol: symbol, Text: text}
}

// ownKey is a key in the colour of the watched agent.
func (v view) ownKey(symbol sketch.Symbol, text string) sketch.Entry {
	return sketch.Entry{Symbol: symbol, Color: v.Theme.Agent(v.Watched()), Text: text}
}

func (v view) newTieKey(symbol sketch.Symbol, text string) sketch.Entry {
	return sketch.Entry{Symbol: symbol, Color: v.Theme.NewTie(v.Panes()...), Text: text}
}

// Under these widths of the picture, the legend is cut short to keep to one line.
const (
	wideLegend   = 600
	narrowLegend = 460
)

func (v view) fitting(long, short string) string {
	if v.Sizes["surface"].W < wideLegend {
		return short
	}
	return long
}

func (v view) legendEntries() []sketch.Entry {
	if v.IsRevealed() {
		hubs := []sketch.Entry{
			key(sketch.GainedMark, v.fitting("hub you found", "found")),
			key(sketch.LostMark, v.fitting("hub you missed", "missed")),
		}
		return append(hubs, v.sizeKeys()...)
	}
	return slices.Concat(v.seedKeys(), v.cascadeKeys(), v.sizeKeys(), v.tieKeys(), v.groupKeys())
}

func (v view) seedKeys() []sketch.Entry {
	keys, replay := []sketch.Entry{v.ownKey(sketch.Badge, "seed")}, v.Replay()
	if replay != nil && !v.IsPlaying() && v.Tab() == "debug" && slices.Contains(replay.Shown.Tree.Gains, 0) {
		keys = append(keys, v.ownKey(sketch.HollowBadge, "seed that gains nothing"))
	}
	return keys
}

func (v view) cascadeKeys() []sketch.Entry {
	replay, reached := v.Replay(), v.ownKey(sketch.Trail, v.fitting("reached from it", "reached"))
	switch isAtRest := !v.IsPlaying() && replay != nil; {
	case v.IsInPlay() && v.Disguise != nil:
		return []sketch.Entry{key(sketch.TriedMark, "picked before")}
	case v.IsInPlay():
		return []sketch.Entry{reached, key(sketch.TriedMark, v.fitting("picked before", "tried"))}
	case v.HasHeat():
		return []sketch.Entry{key(sketch.HeatRamp, "chance of being reached, 0–100%")}
	case isAtRest && replay.IsEdited():
		return []sketch.Entry{
			key(sketch.GainedMark, "gained"), key(sketch.LostMark, "lost"),
			key(sketch.BlockedMark, "blocked or forced dead"),
		}
	case isAtRest && v.Node() != session.NoNode && replay.Shown.Reached(v.Node()):
		return []sketch.Entry{key(sketch.PathArrow, "path from the seed"), key(sketch.OnwardMark, "reached through it")}
	case isAtRest && v.Node() != session.NoNode && replay.Luck != nil:
		return []sketch.Entry{reached, key(sketch.FailedArrow, "tried and failed")}
	}
	return []sketch.Entry{reached}
}

func (v view) sizeKeys() []sketch.Entry {
	switch {
	case v.ShowsDegree():
		return []sketch.Entry{key(sketch.Emphasis, "more ties")}
	case v.HasHeat() || v.IsInPlay() && !v.IsRevealed():
		return nil
	case v.ShowsTruth():
		return []sketch.Entry{key(sketch.Emphasis, v.fitting("bigger: really more influential", "influential"))}
	case v.ShowsBelief():
		return []sketch.Entry{key(sketch.Emphasis, v.fitting("bigger: RSB is likelier to pick it", "favourite"))}
	case v.ShowsGroups():
		return nil
	}
	return []sketch.Entry{{Symbol: sketch.Dot, Color: v.Theme.Node, Text: "not reached"}}
}

func (v view) tieKeys() (keys []sketch.Entry) {
	switch {
	case v.ShowsRings():
		return []sketch.Entry{key(sketch.HopRings, "a ring for each hop")}
	case !v.ShowsChanges():
	case len(v.Run.Change().Handovers) > 0:
		keys = append(keys, v.newTieKey(sketch.Handover, v.fitting("an audience moves", "shift")))
	case v.Sizes["surface"].W < narrowLegend:
		keys = append(keys, v.newTieKey(sketch.ChangingTies, "ties change"))
	default:
		keys = append(keys, v.newTieKey(sketch.NewTie, "new tie"), key(sketch.GoneTie, "tie gone"))
	}
	if share := v.Picture.TieShare; share < 1 && v.Disguise == nil && v.Picture.IsPlaced && v.Picture.Missing == "" {
		amount := format.Fixed(share*100, 0) + "%"
		if share == 0 {
			amount = "under 1%"
		}
		keys = append(keys, key(sketch.NoSymbol, amount+" of ties drawn"))
	}
	return keys
}

func (v view) groupKeys() (keys []sketch.Entry) {
	if !v.ShowsGroups() {
		return nil
	}
	groups := v.Run.Groups()
	for rank, name := range groups.Names {
		keys = append(keys, sketch.Entry{Symbol: sketch.Dot, Color: v.Theme.Group(rank), Text: name})
	}
	if groups.Rest > 0 {
		rest := format.Plural(groups.Rest, "smaller group")
		keys = append(keys, sketch.Entry{Symbol: sketch.Dot, Color: v.Theme.Node, Text: rest})
	}
	return keys
}
