package session

import (
	"cmp"
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file reads the picture's settings against the run, for the scene and its legend alike.

// ShowsTruth reports whether nodes are sized by their real influence. A game keeps that for its end,
// and a log claims no probabilities.
func (s *State) ShowsTruth() bool {
	return s.IsRevealed() || s.Settings.View.Emphasis == settings.Truth && !s.IsInPlay() && s.Run.HasCoins()
}

// ShowsDegree reports whether nodes are sized by their number of ties, for a player who may see
// those but could not count them.
func (s *State) ShowsDegree() bool {
	const countable = 60
	return s.IsInPlay() && s.Disguise == nil && !s.IsRevealed() && s.Run.World.N() > countable
}

// MostTied returns the few nodes with the most ties, while a player may see the ties. Their sizes
// show the same, but someone who picks by name needs to be told who they are.
func (s *State) MostTied() []int32 {
	const most, peopleEach = 5, 4
	net := s.Run.Net
	if !s.IsInPlay() || s.HidesTies() || s.IsGameOver() || net.Stage() != s.Stage() {
		return nil
	}
	type key struct{ stage int }
	return remembered(s.Run, key{net.Stage()}, func() (best []int32) {
		count := min(most, s.Run.World.N()/peopleEach)
		for node := range int32(s.Run.World.N()) {
			at := len(best)
			for at > 0 && len(net.Out(best[at-1])) < len(net.Out(node)) {
				at--
			}
			if at < count {
				best = slices.Insert(best, at, node)[:min(len(best)+1, count)]
			}
		}
		return best
	})
}

// ShowsBelief reports whether a pane's nodes are sized by RSB's chance of picking them.
func (s *State) ShowsBelief() bool {
	return !s.ShowsTruth() && s.Run.HasCoins() && slices.Contains(s.Panes(), "rsb")
}

// HasHeat reports whether a heat map is drawn.
func (s *State) HasHeat() bool { return s.ShowsHeat() && s.Heat != nil }

// ShowsRings reports whether cascades are drawn in rings by hop.
func (s *State) ShowsRings() bool { return s.Settings.View.Rings && !s.IsInPlay() && !s.HasHeat() }

// ShowsGroups reports whether nodes are coloured by group.
func (s *State) ShowsGroups() bool {
	return s.Settings.View.Groups && !s.IsInPlay() && !s.HasHeat() && s.Run.HasGroups()
}

// ShowsChanges reports whether ties that come and go are marked. They give way to any explanation,
// which may use the same colours.
func (s *State) ShowsChanges() bool {
	replay := s.Replay()
	isExplaining := s.Node() != NoNode || s.Arc() != nil || s.HasHeat() || replay != nil && replay.IsEdited()
	return s.Settings.View.Changes && !s.IsInPlay() && !s.ShowsRings() && (!isExplaining || s.IsPlaying()) &&
		s.Run.HasChangingTies()
}

// remembered returns a result that is worked out once for the run's world.
func remembered[T any](r *Run, key any, compute func() T) T {
	value, isKnown := r.World.Memo().Load(key)
	if !isKnown {
		value = compute()
		r.World.Memo().Store(key, value)
	}
	return value.(T)
}

// HasChangingTies reports whether any stage adds or removes a tie.
func (r *Run) HasChangingTies() bool {
	type key struct{}
	return remembered(r, key{}, func() bool {
		for stage := 2; stage <= r.World.Spec.Stages; stage++ {
			if added, removed := r.World.Changes(stage); len(added)+len(removed) > 0 {
				return true
			}
		}
		return false
	})
}

// Change returns what the stage where Net stands did to the ties.
func (r *Run) Change() scene.Change {
	type key struct{ stage int }
	added, removed := r.World.Changes(r.Net.Stage())
	handovers := remembered(r, key{r.Net.Stage()}, func() []scene.Handover {
		return scene.FindHandovers(added, removed, r.Net)
	})
	return scene.Change{Added: added, Removed: removed, Handovers: handovers}
}

// HasGroups reports whether any node belongs to a group.
func (r *Run) HasGroups() bool {
	if data := r.World.Data; data != nil {
		return len(data.GroupNames) > 0
	}
	return r.World.Group(0) != ""
}

// Groups is the groups that get colours: the largest.
type Groups struct {
	Names []string // by rank
	Ranks []int8   // by node; -1 outside these groups
	Rest  int      // the number of other groups
}

// Groups ranks the groups in the order that they first appear or, if there are too many, by size.
func (r *Run) Groups() *Groups {
	type key struct{}
	return remembered(r, key{}, func() *Groups {
		var names []string
		members := map[string][]int32{}
		for node := range int32(r.World.N()) {
			if name := r.World.Group(node); name != "" {
				if members[name] == nil {
					names = append(names, name)
				}
				members[name] = append(members[name], node)
			}
		}
		if len(names) > palette.GroupColors {
			slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(len(members[b]), len(members[a])) })
		}
		kept := min(len(names), palette.GroupColors)
		groups := &Groups{names[:kept], slices.Repeat([]int8{-1}, r.World.N()), len(names) - kept}
		for rank, name := range groups.Names {
			for _, node := range members[name] {
				groups.Ranks[node] = int8(rank)
			}
		}
		return groups
	})
}

// Accent returns the colour of a writer's notes.
func (s *State) Accent() palette.Color {
	if accent := s.Settings.View.Figure.Accent; accent.IsVisible() {
		return palette.Color(accent.RGB())
	}
	return s.Theme.Ink
}
