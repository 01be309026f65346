package agent_test

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/engine/world/worldtest"
)

// forEachKind runs a test on every listed agent, so a new one is covered by being listed.
func forEachKind(t *testing.T, test func(*testing.T, agent.Kind)) {
	for _, kind := range agent.Kinds() {
		t.Run(kind.Name, func(t *testing.T) { test(t, kind) })
	}
}

func skipIfShort(t *testing.T) {
	if testing.Short() {
		t.Skip("plays hundreds of runs")
	}
}

func TestEveryAgentIsDescribed(t *testing.T) {
	forEachKind(t, func(t *testing.T, kind agent.Kind) {
		found, _ := agent.Find(kind.Name)
		if found.Label != kind.Label || slices.Contains([]string{kind.Label, kind.Sees, kind.Summary}, "") {
			t.Errorf("%+v needs a name of its own, a label, what it sees and a summary", kind)
		}
	})
}

func TestEveryAgentPicksKDistinctSeeds(t *testing.T) {
	worlds := []*world.World{
		changing(12, 6, 1), static(worldtest.Tangle(), 40, 1), static(worldtest.Static(2, nil, nil), 5, 1),
	}
	forEachKind(t, func(t *testing.T, kind agent.Kind) {
		for _, w := range worlds {
			for _, k := range []int{1, w.N() / 2, w.N()} {
				trajectory := play(w, k, kind.Name)[0]
				for stage := 1; stage <= w.Spec.Stages; stage++ {
					seeds := slices.Compact(slices.Sorted(slices.Values(trajectory.SeedsAt(stage))))
					if len(trajectory.Seeds) != k*w.Spec.Stages || len(seeds) != k || seeds[0] < 0 ||
						int(seeds[k-1]) >= w.N() {
						t.Fatalf("stage %d: picked %v, want %d of %d nodes", stage, trajectory.SeedsAt(stage), k, w.N())
					}
				}
			}
		}
	})
}

func TestEveryAgentPlaysTheSameAloneAndInCompany(t *testing.T) {
	var names []string
	for _, kind := range slices.Backward(agent.Kinds()) {
		names = append(names, kind.Name)
	}
	together := play(changing(40, 25, 1), 3, names...)
	forEachKind(t, func(t *testing.T, kind agent.Kind) {
		alone := play(changing(40, 25, 1), 3, kind.Name)[0]
		other := together[slices.Index(names, kind.Name)]
		if !slices.Equal(alone.Seeds, other.Seeds) || !slices.Equal(alone.Gains, other.Gains) {
			t.Errorf("picked %v alone, but %v in company", alone.Seeds, other.Seeds)
		}
	})
}

// Where all nodes are alike, any leaning toward a number is a tie broken by index.
func TestNoAgentFavoursANumber(t *testing.T) {
	skipIfShort(t)
	const n, runs = 6, 150
	var ring []graph.Arc
	for u := range int32(n) {
		ring = append(ring, graph.Arc{From: u, To: (u + 1) % n})
	}
	forEachKind(t, func(t *testing.T, kind agent.Kind) {
		for _, arcs := range [][]graph.Arc{nil, ring} {
			var lastPicks [n]float64
			for seed := range uint64(runs) {
				lastPicks[play(static(worldtest.Static(n, arcs, nil), 12, seed), 1, kind.Name)[0].SeedsAt(12)[0]]++
			}
			chiSquare := 0.0
			for _, count := range lastPicks {
				chiSquare += (count - runs/n) * (count - runs/n) / (runs / n)
			}
			if chiSquare > 25.7 { // once in 10,000 by chance
				t.Errorf("with %d arcs, the nodes were picked %v times", len(arcs), lastPicks)
			}
		}
	})
}

func TestNoAgentScoresByHubsComingFirst(t *testing.T) {
	skipIfShort(t)
	const n = 60
	hubsFirst := worldtest.Arcs(must(changing(n, 1, 1).NewNetwork(nil)))
	var hubsLast []graph.Arc
	for _, arc := range hubsFirst {
		hubsLast = append(hubsLast, graph.Arc{From: n - 1 - arc.From, To: n - 1 - arc.To})
	}
	slices.SortFunc(hubsLast, func(a, b graph.Arc) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To))
	})
	forEachKind(t, func(t *testing.T, kind agent.Kind) {
		first, firstError := meanReward(static(worldtest.Static(n, hubsFirst, nil), 10, 1), 2, kind.Name, 200)
		last, lastError := meanReward(static(worldtest.Static(n, hubsLast, nil), 10, 1), 2, kind.Name, 200)
		if math.Abs(first-last) > 4*math.Hypot(firstError, lastError) {
			t.Errorf("gains %.2f ± %.2f with hubs numbered first, and %.2f ± %.2f with them last",
				first, firstError, last, lastError)
		}
	})
}

// A twin starts in another world with another T, gets no network unless it sees ties, and is shown
// only what the agent claims to see. It must pick the same.
func TestLearnersAreBlindToAllElse(t *testing.T) {
	forEachKind(t, func(t *testing.T, kind agent.Kind) {
		if kind.Reference {
			t.Skip("it sees the network")
		}
		w := changing(40, 60, 1)
		net, player := must(w.NewNetwork(nil)), start(kind.Name, w, 3)
		var visible *world.Network // the player's to filter: TestLearnersAreShownOnlyTheirFeedback
		if kind.Feedback == agent.History || kind.Feedback == agent.Arcs {
			visible = net
		}
		twin := start(kind.Name, static(worldtest.Static(40, nil, nil), 7, 1), 3)
		for stage := 1; stage <= w.Spec.Stages; stage++ {
			net.Seek(stage)
			seeds := must(player.Pick(net, nil))
			if blind := must(twin.Pick(visible, nil)); !slices.Equal(seeds, blind) {
				t.Fatalf("stage %d: picked %v, but %v when blind", stage, seeds, blind)
			}
			tree := cascade.NewSimulator(net).Run(seeds, cascade.StageCoins(w, stage))
			shown := &cascade.Tree{Nodes: tree.Nodes, Parent: tree.Parent}
			switch {
			case kind.Sees == "nothing":
				shown = &cascade.Tree{Gains: make([]int32, len(seeds))}
			case kind.Feedback == agent.Gains:
				shown = &cascade.Tree{Gains: tree.Gains}
			}
			if err := cmp.Or(player.Learn(tree), twin.Learn(shown)); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func TestNewRefusesABadSetup(t *testing.T) {
	w := changing(12, 1, 1)
	if _, err := agent.New("nobody", agent.Setup{World: w, K: 1}); err == nil {
		t.Error("started an agent that does not exist")
	}
	forEachKind(t, func(t *testing.T, kind agent.Kind) {
		for _, k := range []int{0, 13} {
			if _, err := agent.New(kind.Name, agent.Setup{World: w, K: k, Parameters: agent.DefaultParameters()}); err == nil {
				t.Errorf("started with %d seeds among 12 nodes", k)
			}
		}
	})
}
