package sketch

import (
	"slices"
	"testing"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/draw/scene/scenetest"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
)

func sketched(s *scene.Scene) (*Picture, *Pen) {
	var p Picture
	p.Update(s, 0)
	return &p, &Pen{View: p.View()}
}

func stillShapes(s *scene.Scene, layer Layer) []Shape {
	p, pen := sketched(s)
	p.DrawStill(pen, layer, 0, p.Still(layer).Items)
	return pen.Shapes
}

func movingShapes(s *scene.Scene, layer Layer) []Shape {
	p, pen := sketched(s)
	p.DrawMoving(pen, layer)
	return pen.Shapes
}

func ofKind(shapes []Shape, kind Kind) []Shape {
	return slices.DeleteFunc(shapes, func(s Shape) bool { return s.Kind != kind })
}

func TestAMutualPairIsTwoArrowsSideBySide(t *testing.T) {
	heads := ofKind(stillShapes(scenetest.Line(), Ties), Arrowhead)
	if len(heads) != 3 {
		t.Fatalf("%d arrowheads for 3 arcs", len(heads))
	}
	out, back, single := heads[0], heads[1], heads[2]
	if out.AxisX != 1 || back.AxisX != -1 || out.Y-back.Y < 4 || single.Y != 100 {
		t.Errorf("arrowheads: %+v", heads)
	}
}

func TestArrowheadsAreLeftOffCrowdedOrUndirectedTies(t *testing.T) {
	undirected := scenetest.Line()
	undirected.Directed = false
	for name, s := range map[string]*scene.Scene{"crowded": scenetest.Scatter(300, 4), "undirected": undirected} {
		if shapes := stillShapes(s, Ties); len(shapes) == 0 || len(ofKind(shapes, Arrowhead)) > 0 {
			t.Errorf("%s: no ties, or arrowheads on them", name)
		}
	}
}

func TestTiesAppearAndFade(t *testing.T) {
	s := scenetest.Line()
	s.Appearing, s.Fading = []graph.Arc{{From: 1, To: 2}}, []graph.Arc{{From: 1, To: 3}}
	alphas := func(turnover float32) (appearing, fading float32) {
		s.Turnover = turnover
		for _, head := range ofKind(append(stillShapes(s, Ties), movingShapes(s, Ties)...), Arrowhead) {
			if head.X > 250 {
				appearing += head.Alpha
			} else if head.Y > 120 {
				fading += head.Alpha
			}
		}
		return appearing, fading
	}
	newAtFirst, oldAtFirst := alphas(0)
	newBetween, oldBetween := alphas(0.2)
	newAtLast, oldAtLast := alphas(1)
	if newAtFirst != 0 || newBetween <= 0 || newAtLast <= newBetween || newAtLast > 1 {
		t.Errorf("the new tie goes %v, %v, %v", newAtFirst, newBetween, newAtLast)
	}
	if oldAtLast != 0 || oldBetween <= 0 || oldAtFirst <= oldBetween {
		t.Errorf("the old tie goes %v, %v, %v", oldAtFirst, oldBetween, oldAtLast)
	}
}

func TestAPulseTravelsTowardsTheNextHop(t *testing.T) {
	s := scenetest.Line()
	last := float32(200)
	for _, clock := range []float32{1.1, 1.3, 1.5, 1.7} {
		s.Panes[0].Clock = clock
		trails := movingShapes(s, Trails)
		if len(trails) != 1 {
			t.Fatalf("clock %v: %d growing trails", clock, len(trails))
		}
		tip := trails[0].X + trails[0].HalfLength
		if tip <= last || tip >= 300 {
			t.Errorf("clock %v: the tip went from %v to %v", clock, last, tip)
		}
		last = tip
	}
}

func TestEachHopShowsExactlyTheNodesReachedByThen(t *testing.T) {
	s := scenetest.Scatter(20_000, 2)
	s.Panes[0].Cascade = scenetest.Flood(s, 700) // hops that need two digits of the radix sort
	for _, clock := range []float32{-1, 0, 1, 255, 256, 300.5, 700} {
		s.Panes[0].Clock = clock
		want := 0
		for _, hop := range s.Panes[0].Cascade.Hop {
			if float32(hop) <= clock {
				want++
			}
		}
		if got := len(stillShapes(s, Reached)); got != want {
			t.Errorf("clock %v: %d nodes coloured, want %d", clock, got, want)
		}
	}
}

func TestASeedReachedEarlierHasAHollowBadge(t *testing.T) {
	s := scenetest.Line()
	s.Panes[0].Cascade.Seeds, s.Panes[0].Clock = []int32{0, 2}, 2
	rims := ofKind(movingShapes(s, Reached), Outline)
	if len(rims) != 1 || rims[0].X != 300 || rims[0].Color != s.SeedColor(0, 1) {
		t.Errorf("rims: %+v", rims)
	}
	if digits := ofKind(movingShapes(s, Reached), Digit); len(digits) != 2 {
		t.Errorf("%d digits for 2 seeds", len(digits))
	}
}

func TestMarksDifferWithoutColour(t *testing.T) {
	var seen [][]Shape
	for style := scene.Hovered; style <= scene.Blocked; style++ {
		for _, isArc := range []bool{false, true} {
			s := scenetest.Line()
			if isArc {
				s.Panes[0].ArcMarks = []scene.ArcMark{{Arc: graph.Arc{From: 1, To: 2}, Style: style}}
			} else {
				s.Panes[0].NodeMarks = []scene.NodeMark{{Node: 3, Style: style}}
			}
			shapes := movingShapes(s, Reached)
			for i := range shapes {
				shapes[i].Color = 0
			}
			isAlike := func(other []Shape) bool { return slices.Equal(other, shapes) }
			if len(shapes) == 0 || slices.ContainsFunc(seen, isAlike) {
				t.Errorf("style %d (arc: %v) is invisible or looks like another", style, isArc)
			}
			seen = append(seen, shapes)
		}
	}
}

func TestEveryDigitFitsItsCell(t *testing.T) {
	for _, size := range []int{9, 12, 23, 45} {
		atlas, cell := Digits(size), digitCell(size)
		for digit := range 10 {
			var ink, inkOnBorder int
			for y := range cell {
				for x := range cell {
					level := int(atlas.AlphaAt(digit*cell+x, y).A)
					ink += level
					if min(x, y) == 0 || max(x, y) == cell-1 {
						inkOnBorder += level
					}
				}
			}
			if ink < 25*size*size || inkOnBorder > 0 {
				t.Errorf("size %d, digit %d: ink %d, on the border %d", size, digit, ink, inkOnBorder)
			}
		}
	}
}

func TestChangesGrowNewTiesAndDashOldOnes(t *testing.T) {
	s := scenetest.Line()
	s.Changes = []scene.Change{
		{Added: []graph.Arc{{From: 1, To: 2}}, Removed: []graph.Arc{{From: 1, To: 3}}, Opacity: 1},
	}
	s.Panes[0].Agent = "scout" // whose seeds are green
	last := float32(0)
	for _, progress := range []float32{0.3, 0.6, 1} {
		s.Changes[0].Progress = progress
		gone, added := ofKind(movingShapes(s, Ties), Dashes), ofKind(movingShapes(s, Ties), Solid)
		if len(gone) != 1 || gone[0].Color != s.Theme.Lost || len(added) != 1 || added[0].Color != s.Theme.NewTie("scout") {
			t.Fatalf("at %v: gone %+v, new %+v", progress, gone, added)
		}
		if added[0].HalfLength <= last {
			t.Errorf("at %v the new tie has not grown", progress)
		}
		last = added[0].HalfLength
	}
}

func TestACascadeTakesItsAgentsColor(t *testing.T) {
	for _, agent := range []string{"rsb", "ucb", "oracle", "my-own"} {
		s := scenetest.Line()
		s.Panes[0].Agent, s.Panes[0].Clock = agent, 2
		if got := stillShapes(s, Trails)[0].Color; got != s.Theme.Agent(agent) {
			t.Errorf("%s's cascade is %v, and its line %v", agent, got, s.Theme.Agent(agent))
		}
	}
}

func TestSwatchesKeepToTheirBoxesAndDiffer(t *testing.T) {
	theme, seen := scenetest.Line().Theme, map[string]bool{}
	for symbol := Badge; symbol <= BlockedMark; symbol++ {
		pen := NewPen(1)
		pen.Swatch(theme, Entry{Symbol: symbol, Color: theme.Ink}, 0, 0)
		for _, shape := range pen.Shapes {
			if reach := shape.HalfLength * shape.AxisX; shape.X < reach || float64(shape.X+reach) > symbol.Width() {
				t.Errorf("symbol %d: %+v sticks out", symbol, shape)
			}
		}
		svg := string(pen.SVG())
		if svg == "" || seen[svg] {
			t.Errorf("symbol %d is invisible or looks like another", symbol)
		}
		seen[svg] = true
	}
}
