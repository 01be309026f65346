package loading_test

import (
	"context"
	"testing"

	"github.com/cascadelab/cascadelab/internal/draw/placement"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/pagetest"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/page/store"
)

type screen struct {
	session.State
	t         *testing.T
	positions placement.Positions
	shown     int
}

func (s *screen) Layout() placement.Positions        { return s.positions }
func (s *screen) Refuse(_ loading.Origin, err error) { s.t.Fatal(err) }
func (s *screen) Show(result loading.Result) {
	s.Document, s.Run, s.positions, s.shown = result.Document, result.Run, result.Positions, s.shown+1
}

func TestOnlyTheLastRequestIsBuiltAndItReusesTheLayout(t *testing.T) {
	tasks, finish := pagetest.NewRunner(t)
	d := document.Default()
	page := &screen{State: session.State{Document: d}, t: t}
	loader := loading.New(&page.State, tasks, unprepared{}, store.New(nil), page)
	for d.Settings.Run.K = range 4 {
		loader.Edit(d)
	}
	finish()
	if page.shown != 1 || page.Run.K != 3 || loader.Pending() != nil {
		t.Fatalf("%d results", page.shown)
	}
	first := &page.positions.X[0]
	d.Settings.Run.K = 4
	for _, seed := range []uint64{1, 2} {
		d.Settings.World.Seed = seed
		loader.Edit(d)
		finish()
		if isKept := &page.positions.X[0] == first; isKept != (seed == 1) {
			t.Errorf("with seed %d, the layout is kept: %v", seed, isKept)
		}
	}
}

type unprepared struct{ loading.Host }

func (unprepared) Prepared(context.Context, string) []byte { return nil }
