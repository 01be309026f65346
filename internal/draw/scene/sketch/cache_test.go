package sketch

import (
	"slices"
	"testing"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/draw/scene/scenetest"
)

const testQuota = 3000

// screen follows the caches' steps as a renderer does, with lists of shapes for images.
type screen struct {
	picture       Picture
	pen           Pen
	caches        [Layers]Cache
	shown, hidden [Layers][]Shape
}

func (c *screen) draw(s *scene.Scene) (painted [Layers]int, isPending bool) {
	c.picture.Update(s, 0)
	for layer := range Layers {
		step := c.caches[layer].Advance(&c.picture, layer, &c.pen, testQuota)
		target := &c.shown[layer]
		if step.IsHidden {
			target = &c.hidden[layer]
		}
		if step.Clears {
			*target = (*target)[:0]
		}
		*target = append(*target, c.pen.Shapes...)
		if step.Swaps {
			c.shown[layer], c.hidden[layer] = c.hidden[layer], c.shown[layer]
		}
		painted[layer], isPending = len(c.pen.Shapes), isPending || step.IsPending
		c.pen.Reset(c.picture.View())
		c.picture.DrawMoving(&c.pen, layer)
	}
	return painted, isPending
}

func (c *screen) settle(t *testing.T, s *scene.Scene) {
	t.Helper()
	for range 100 {
		painted, isPending := c.draw(s)
		if most := slices.Max(painted[:]); most > 2*testQuota {
			t.Fatalf("one frame painted %d shapes of a layer", most)
		}
		if !isPending {
			return
		}
	}
	t.Fatal("the picture never settles")
}

func bigScene() *scene.Scene {
	s := scenetest.Scatter(20_000, 11)
	s.Panes[0].Cascade, s.Panes[0].Clock = scenetest.Flood(s, 6), 3
	return s
}

func TestKeptLayersEndUpAsIfDrawnAfresh(t *testing.T) {
	s := bigScene()
	pane := &s.Panes[0]
	changes := []func(){
		func() { pane.Clock = 6 },
		func() { s.Camera.X += 30 },
		func() { pane.Clock = 2.5 },
		func() { s.Camera.Zoom *= 1.5 },
		func() { s.X[0] += 50; s.LayoutVersion++ },
		func() { pane.Emphasis = slices.Repeat([]float32{0, 0.2, 0.9, 0}, 5000); pane.NodesVersion++ },
		func() { pane.Cascade.Credit[1]++ },
		func() { s.Appearing = slices.Clone(s.TieSample(0).Arcs[:900]); s.Turnover = 0.5; s.TiesVersion++ },
		func() { s.Turnover = 1 },
		func() { s.Turnover = 0 },
		func() {
			s.Ties.(scenetest.Lists)[s.TieSample(0).Arcs[0].From] = nil
			s.TiesVersion++
			pane.Cascade.Credit[2]++
		},
		func() { s.Ties = nil },
		func() { pane.Cascade = scene.Cascade{} },
	}
	var kept screen
	for i, change := range changes {
		s.Camera.Y++
		if i%2 == 0 {
			kept.draw(s) // so that the change comes in the middle of a drawing
		} else {
			kept.settle(t, s)
		}
		change()
		kept.settle(t, s)
		for layer := range Layers {
			if want := stillShapes(s, layer); !slices.Equal(kept.shown[layer], want) {
				t.Errorf("after change %d, layer %d holds %d shapes, unlike the %d drawn afresh",
					i, layer, len(kept.shown[layer]), len(want))
			}
		}
	}
}

func TestAFrameCostsWhatMoves(t *testing.T) {
	s := bigScene()
	var kept screen
	kept.settle(t, s)
	s.Panes[0].Clock = 3.5
	if painted, _ := kept.draw(s); painted != [Layers]int{} {
		t.Errorf("within a hop, still layers painted %v shapes", painted)
	}
	s.Panes[0].Clock = 4
	arrivals := 0
	for _, hop := range s.Panes[0].Cascade.Hop {
		if hop == 4 {
			arrivals++
		}
	}
	if painted, _ := kept.draw(s); painted[Ties]+painted[Nodes] > 0 || painted[Reached] != arrivals {
		t.Errorf("as %d nodes were reached, still layers painted %v shapes", arrivals, painted)
	}
}

func TestTheLastPictureStandsInWhileTheCameraMoves(t *testing.T) {
	s := bigScene()
	var kept screen
	kept.settle(t, s)
	first := kept.shown[Nodes][0]
	for range 20 {
		s.Camera.X += 0.1
		if _, isPending := kept.draw(s); !isPending || len(kept.shown[Nodes]) != len(s.X) {
			t.Fatalf("%d nodes show; pending: %v", len(kept.shown[Nodes]), isPending)
		}
	}
	if kept.shown[Nodes][0] == first {
		t.Error("the picture was never renewed")
	}
}

func TestFramesMakeNoGarbage(t *testing.T) {
	s := bigScene()
	s.Panes[0].NodeMarks = []scene.NodeMark{{Node: 3, Style: scene.Selected}}
	var kept screen
	play := func() {
		s.TiesVersion++
		s.Panes[0].NodesVersion++
		s.Panes[0].Cascade.Credit[1]++
		for clock := float32(-1); clock < 6; clock += 0.3 {
			s.Panes[0].Clock = clock
			kept.draw(s)
		}
	}
	play()
	if allocations := testing.AllocsPerRun(2, play); allocations > 0 {
		t.Errorf("%v allocations in a stage", allocations)
	}
}

func TestKeptImagesAreRedrawnInANewTheme(t *testing.T) {
	s := scenetest.Line()
	s.Panes[0].Clock, s.Theme = 2, palette.For(false)
	var changed, fresh screen
	changed.settle(t, s)
	s.Theme = palette.For(true)
	changed.settle(t, s)
	fresh.settle(t, s)
	for layer := range Layers {
		if !slices.Equal(changed.shown[layer], fresh.shown[layer]) {
			t.Errorf("layer %d keeps the old theme's shapes", layer)
		}
	}
}
