package session_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/pagetest"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

func TestRSBsChancesAreThoseOfTheStageShown(t *testing.T) {
	state := pagetest.State(t, "preset=tiny&k=1&stages=20&agents=rsb")
	rsb := state.Run.Player("rsb")
	for stage, update := range rsb.Trajectory().Updates {
		state.Run.Net.Seek(stage + 1)
		shown := state.Run.Replay(rsb, explain.WhatIf{}).Chances[update.Node]
		if math.Abs(float64(shown)/update.Q-1) > 1e-4 { // with one seed, Q is the chance with which it was drawn
			t.Fatalf("stage %d shows %v for a node drawn with probability %v", stage+1, shown, update.Q)
		}
	}
}

func TestStagesThatARestartedWorkerSendsAgainCountOnce(t *testing.T) {
	state := pagetest.State(t, "preset=tiny&stages=6&agents=rsb")
	whole, again := state.Run.Player("rsb"), session.NewRun(state.Settings.Run, nil, state.Run.Net).Agent("rsb")
	part := func(after, through int) run.Segment {
		segment := run.SegmentOf(whole.Trajectory(), after)
		picks := (through - after) * whole.Trajectory().K
		segment.Seeds, segment.Gains, segment.Updates = segment.Seeds[:picks], segment.Gains[:picks], segment.Updates[:picks]
		return segment
	}
	for _, segment := range []run.Segment{part(0, 3), part(0, 1), part(1, 5), part(5, 6)} {
		again.Extend(segment)
	}
	diff := cmp.Diff(whole.Rewards(), again.Rewards()) +
		cmp.Diff(whole.Trajectory().Updates, again.Trajectory().Updates)
	if diff != "" {
		t.Fatal(diff)
	}
}

func TestPicksThatDoNotFitTheSettingsAreRefused(t *testing.T) {
	for why, picks := range map[string]run.Segment{
		"a node too high": {Seeds: []int32{1, 30}, Gains: []int32{1, 1}},
		"a negative node": {Seeds: []int32{-1, 2}, Gains: []int32{1, 1}},
		"half a stage":    {Seeds: []int32{1}, Gains: []int32{1}},
		"a gain missing":  {Seeds: []int32{1, 2}, Gains: []int32{1}},
		"too many stages": {Seeds: slices.Repeat([]int32{1, 2}, 4), Gains: slices.Repeat([]int32{1, 1}, 4)},
	} {
		picks.Agent = session.You
		state := pagetest.State(t, "preset=tiny&k=2&stages=3&agents=rsb")
		err := saved.Record{Trajectories: []run.Segment{picks}}.Check(state.Settings.Run, state.Run.World)
		if err == nil || !strings.Contains(err.Error(), "do not fit") {
			t.Errorf("%s: %v", why, err)
		}
	}
}

func TestUnknownNamesAreLeftOutAndReported(t *testing.T) {
	state := pagetest.State(t, "preset=tiny&stages=1&agents=rsb&node=x&tie=1:y&block=2,z&swap=1:99&dead=3:4")
	faults := state.Run.Fit(&state.Settings.View)
	link := state.Linkable().Values().Link()
	if len(faults) != 4 || link != "preset=tiny&stages=1&agents=rsb&stage=1&block=2&dead=3:4" {
		t.Fatalf("%s, with %v", link, faults)
	}
}
