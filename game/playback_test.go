package game

import (
	"flag"
	"fmt"
	"math"
	"os"
	"strconv"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	os.Exit(m.Run())
}

const small = "preset=tiny&stages=12&shocks=1&churn=0.2"

func TestTotalsAreTheEnginesOwn(t *testing.T) {
	p := open(t, small+"&model=const:0.4&agents=rsb,random,ucb,oracle,tracer,clairvoyant")
	w, err := world.New(p.Settings.World, nil, 0, nil)
	equal(t, "error", err, nil)
	trajectories, err := run.Play(w, p.Settings.Run, nil)
	equal(t, "error", err, nil)
	for _, stage := range []int{12, 1, 7} {
		equal(t, "error", p.seek(float64(stage)), nil)
		for i, trajectory := range trajectories {
			equal(t, "score", p.Status().Agents[i],
				browser.Score{Name: trajectory.Agent, Total: trajectory.Total(stage), IsKnown: true})
		}
	}
}

func TestSeekingShowsWhatPlayingShowed(t *testing.T) {
	p := open(t, small)
	played := map[int]*cascade.Tree{}
	for p.tick(100 * time.Millisecond) {
		played[p.Stage()] = p.Replay().Shown.Tree
	}
	if want := []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}; !cmp.Equal(p.stages, want) {
		t.Fatalf("announced stages %v", p.stages)
	}
	rapid.Check(t, func(t *rapid.T) {
		stage := rapid.IntRange(1, 12).Draw(t, "stage")
		p.do("stage", strconv.Itoa(stage))
		if diff := cmp.Diff(played[stage], p.Replay().Shown.Tree); diff != "" {
			t.Fatal(diff)
		}
		if got, want := len(played[stage].Nodes), p.Run.Player("rsb").Trajectory().Reward(stage); got != want {
			t.Fatalf("the picture has %d nodes and the record %d", got, want)
		}
	})
}

func TestAPausedPageAsksForNoFrames(t *testing.T) {
	p := open(t, small)
	p.tick(time.Second)
	p.tick(200 * time.Millisecond)
	p.do("pause", "")
	frames := 0
	for p.tick(50 * time.Millisecond) {
		if frames++; frames > 20 {
			t.Fatal("it never came to rest")
		}
	}
	equal(t, "clock", p.picture.Scene.Panes[0].Clock, float32(p.Hop()))
}

func TestHopsStepAcrossStagesAndBack(t *testing.T) {
	p := open(t, small+"&model=const:0.6&stage=3&hop=0")
	var forward []string
	for p.Stage() < 5 {
		forward = append(forward, fmt.Sprint(p.Stage(), p.Hop()))
		p.do("step-hop", "1")
	}
	if len(forward) < 5 {
		t.Fatalf("too few hops to tell: %v", forward)
	}
	for i := len(forward) - 1; i >= 0; i-- {
		p.do("step-hop", "-1")
		equal(t, "stage and hop", fmt.Sprint(p.Stage(), p.Hop()), forward[i])
	}
}

func TestLoopingStartsAgain(t *testing.T) {
	p := open(t, small+"&loop&speed=16")
	for range 100 {
		p.tick(50 * time.Millisecond)
	}
	if !p.IsPlaying() || len(p.stages) < 24 {
		t.Fatalf("playing: %v, after stages %v", p.IsPlaying(), p.stages)
	}
}

func TestReducedMotionWaitsAndThenShowsStills(t *testing.T) {
	p := newPage(t, session.Site{})
	p.SetDisplay(browser.Display{HasWebGL: true, ReducesMotion: true})
	p.OpenLink(small + "&autoplay")
	p.finish()
	equal(t, "playing", p.IsPlaying(), false)
	p.do("play", "")
	for range 40 {
		p.tick(100 * time.Millisecond)
		equal(t, "clock", p.picture.Scene.Panes[0].Clock, float32(p.Hops()))
	}
	if p.Stage() < 3 {
		t.Fatalf("still at stage %d", p.Stage())
	}
}

func TestSeekRefusesWhatIsNoStage(t *testing.T) {
	p := open(t, small)
	for _, stage := range []float64{0, 13, 1.5, math.NaN()} {
		equal(t, "error", fmt.Sprint(p.seek(stage)), fmt.Sprint("stage must be a whole number from 1 to 12, not ", stage))
	}
}
