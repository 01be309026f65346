package run_test

import (
	"errors"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/cascadelab/cascadelab/internal/agent"
	"github.com/cascadelab/cascadelab/internal/cascade"
	"github.com/cascadelab/cascadelab/internal/run"
	"github.com/cascadelab/cascadelab/internal/settings"
	"github.com/cascadelab/cascadelab/internal/world"
)

func setUp(t *testing.T, values settings.Values, repeat int) (*world.World, run.Config) {
	t.Helper()
	s, err := settings.Parse(values)
	if err != nil {
		t.Fatal(err)
	}
	w, err := world.New(s.World, nil, repeat, nil)
	if err != nil {
		t.Fatal(err)
	}
	return w, s.Run
}

func play(t *testing.T, w *world.World, c run.Config) []*run.Lane {
	t.Helper()
	lanes, err := run.Play(w, c, nil)
	if err != nil {
		t.Fatal(err)
	}
	return lanes
}

func TestALaneIsTheSameAloneAndReplaysFromItsSeeds(t *testing.T) {
	w, c := setUp(t, settings.Values{"preset": "shock", "stages": "12"}, 0)
	c.Agents = nil
	for _, kind := range slices.Backward(agent.Kinds()) {
		c.Agents = append(c.Agents, kind.Name)
	}
	net, _ := w.NewNetwork(nil)
	simulator := cascade.NewSimulator(net)
	for _, lane := range play(t, w, c) {
		c.Agents = []string{lane.Agent}
		if alone := play(t, w, c)[0]; !slices.Equal(alone.Seeds, lane.Seeds) || !slices.Equal(alone.Gains, lane.Gains) {
			t.Errorf("%s plays differently alone", lane.Agent)
		}
		total := 0
		for stage := 12; stage >= 1; stage-- {
			net.Seek(stage)
			tree := simulator.Run(lane.SeedsAt(stage), cascade.StageCoins(w, stage))
			if total += len(tree.Nodes); !slices.Equal(tree.Gains, lane.GainsAt(stage)) {
				t.Errorf("%s, stage %d: replay gains %v, recorded %v", lane.Agent, stage, tree.Gains, lane.GainsAt(stage))
			}
		}
		if lane.Total(12) != total || (len(lane.Updates) == len(lane.Seeds)) != (lane.Agent == "rsb") {
			t.Errorf("%s: total %d, want %d; %d updates", lane.Agent, lane.Total(12), total, len(lane.Updates))
		}
	}
}

func TestTotalsHoweverTheLaneWasBuilt(t *testing.T) {
	lane := &run.Lane{K: 2, Seeds: []int32{0, 1, 2, 3}, Gains: []int32{1, 2, 3, 4}}
	check := func(want ...int) {
		t.Helper()
		for stage, total := range want {
			if lane.Total(stage) != total {
				t.Errorf("Total(%d) = %d, want %d", stage, lane.Total(stage), total)
			}
		}
	}
	check(0, 3, 10)
	lane.Append([]int32{0, 1, 0, 1}, []int32{5, 5, 1, 0})
	check(0, 3, 10, 20, 21)
	lane.Seeds, lane.Gains = lane.Seeds[:2], lane.Gains[:2]
	lane.Append([]int32{0, 1}, []int32{1, 1})
	check(0, 3, 5)
}

func TestACancelledRunKeepsItsStagesAndGoesNoFurther(t *testing.T) {
	w, c := setUp(t, settings.Values{"preset": "tiny"}, 0)
	r, _ := run.New(w, c, nil)
	stop := errors.New("stop")
	if err := r.Step(nil); err != nil {
		t.Fatal(err)
	}
	if !errors.Is(r.Step(func(float64) error { return stop }), stop) || !errors.Is(r.Step(nil), stop) || r.Stage() != 1 {
		t.Errorf("went on to stage %d", r.Stage())
	}
}

func TestCheckNamesTheSetting(t *testing.T) {
	for message, spoil := range map[string]func(*run.Config){
		"k must be a whole number from 1 to 30": func(c *run.Config) { c.K = 31 },
		"gamma must":                            func(c *run.Config) { c.Gamma = math.NaN() },
		"c must":                                func(c *run.Config) { c.C = 0 },
		"d must":                                func(c *run.Config) { c.D = math.Inf(1) },
		"no such agent":                         func(c *run.Config) { c.Agents = []string{"psychic"} },
		"twice":                                 func(c *run.Config) { c.Agents = []string{"rsb", "rsb"} },
	} {
		_, c := setUp(t, settings.Values{"preset": "tiny"}, 0)
		spoil(&c)
		if err := c.Check(30); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("got %v, want %q", err, message)
		}
	}
}

func liveBytes() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestFootprintBoundsWhatARunHolds(t *testing.T) {
	var cases []settings.Values
	for _, generator := range world.Generators {
		cases = append(cases, settings.Values{"generator": generator, "nodes": "10000", "degree": "10", "agents": "rsb,random,ucb"})
	}
	for _, stages := range []string{"5", "100", "2000"} { // tracer's worst case: everyone is reached
		cases = append(cases, settings.Values{"generator": "smallworld", "nodes": "3000", "degree": "10",
			"agents": "tracer", "model": "const:1", "k": "2", "stages": stages})
	}
	for _, values := range cases {
		before := liveBytes()
		w, c := setUp(t, values, 0)
		r, _ := run.New(w, c, nil)
		for r.Step(nil) == nil && r.Stage() < w.Spec.Stages {
			continue
		}
		held, estimate := liveBytes()-before, run.Footprint(w.Spec, nil, c)
		if held > estimate || held < estimate/3 {
			t.Errorf("%v: holds %d bytes, estimated at %d", values, held, estimate)
		}
		runtime.KeepAlive(r)
	}
}
