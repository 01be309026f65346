package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// This file is the one place that lists panels and tabs. After adding one, run
// `go test ./internal/page/panel -update`, which gives its name to links and embeds.

type entry struct {
	name string
	// label is its name in Share. Without one, only the playground shows it.
	label string
	// inputs takes the classes of its place: "card" below the network, or "grows" beside it.
	inputs func(s *session.State, classes string) panel
}

// placed and fixed adapt the constructors of panels that take their place's classes, and that do not.
func placed[P panel](build func(*session.State, string) P) func(*session.State, string) panel {
	return func(s *session.State, classes string) panel { return build(s, classes) }
}

func fixed[P panel](build func(*session.State) P) func(*session.State, string) panel {
	return func(s *session.State, _ string) panel { return build(s) }
}

func panels() []entry {
	inNetworkCard := func(*session.State, string) panel { return literal("") }
	lineChart := func(name, label string) entry {
		return entry{name, label, func(s *session.State, classes string) panel { return newChart(s, name, classes) }}
	}
	return []entry{
		{"graph", "Network", inNetworkCard},
		{"legend", "Legend", inNetworkCard},
		{"narration", "Narration", inNetworkCard},
		{"scoreboard", "Scoreboard", fixed(newScoreboard)},
		lineChart("reward", "Total reward"),
		lineChart("per-stage", "Reward per stage"),
		lineChart("regret", "Regret ratio"),
		{"seeds", "Seeds", placed(newSeeds)},
		{"tree", "Cascade tree", placed(newTree)},
		{"why", "Why?", fixed(newWhy)},
		{"beliefs", "Beliefs", placed(newBeliefCharts)},
		{"compare", "Comparison", placed(newComparison)},
		{"coins", "Coins", fixed(newCoins)},
		{"weights", "Weights", fixed(newWeights)},
		{"game", "The game", fixed(newGame)},
		{"candidates", "", fixed(newCandidates)},
		{"compare-form", "", fixed(newCompareForm)},
		{"verdicts", "", fixed(newVerdicts)},
		{"log", "", fixed(newLog)},
		{"tried", "", fixed(newTried)},
	}
}

type tab struct {
	name, title   string
	beside, below []string // the network
	showsLogs     bool
}

func tabs() []tab {
	return []tab{
		{"results", "Results", []string{"log", "scoreboard", "reward"}, []string{"per-stage", "regret", "seeds"}, true},
		{"debug", "Debug", []string{"why"}, []string{"tree", "seeds", "per-stage"}, true},
		{"beliefs", "Inside RSB", []string{"candidates"}, []string{"beliefs"}, false},
		{"compare", "Compare", []string{"compare-form", "verdicts"}, []string{"compare"}, false},
		{"play", "Try it", []string{"game", "tried"}, []string{"reward"}, false},
	}
}

func openTab(state *session.State) tab {
	all := tabs()
	return all[slices.IndexFunc(all, func(t tab) bool { return t.name == state.Settings.View.Tab })]
}

// IsShown reports whether a panel is on screen, and so whether what it needs must be worked out.
func IsShown(state *session.State, name string) bool {
	if state.Site.Embedded {
		return slices.Contains(state.Settings.View.Show, name)
	}
	tab := openTab(state)
	return slices.Contains(slices.Concat([]string{"graph", "legend", "narration"}, tab.beside, tab.below), name)
}

func (p *Page) showAll(s *session.State, names []string, classes string, mayLag bool) html {
	var out markup.Builder
	all := panels()
	for _, name := range names {
		if shown := p.parts["panel:"+name]; shown != nil && mayLag {
			out.Add(p.show("panel:"+name, shown.panel))
			continue
		}
		inputs := all[slices.IndexFunc(all, func(e entry) bool { return e.name == name })].inputs
		out.Add(p.show("panel:"+name, inputs(s, classes)))
	}
	return out.HTML()
}

// embeddable returns the panels that an embed can show.
func embeddable() []option {
	var choices []option
	for _, panel := range panels() {
		if panel.label != "" {
			choices = append(choices, option{panel.name, panel.label})
		}
	}
	return choices
}
