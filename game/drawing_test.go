package game

import (
	"bytes"
	"slices"
	"testing"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/page/browser"
)

func TestThePanesFollowAChangeOfTheme(t *testing.T) {
	p := open(t, "preset=tiny&stage=3&side=rsb,ucb")
	p.rest()
	// The system's preference changes no setting, so only the theme itself says that the panes are stale.
	for _, isDark := range []bool{true, false} {
		p.SetDisplay(browser.Display{HasWebGL: true, PrefersDark: isDark})
		p.finish()
		p.now += aFrame
		needsDrawing, _ := p.Frame(p.now)
		equal(t, "the scene's background", p.picture.Scene.Theme.Surface, palette.For(isDark).Surface)
		equal(t, "a frame is drawn", needsDrawing, true)
	}
}

func TestANarrowFigureShowsEveryoneWhoWasInView(t *testing.T) {
	inView := func(p *page, width, height float64) (nodes []int32) {
		p.Resize("surface", width, height)
		p.finish()
		p.rest()
		s := &p.picture.Scene
		for node := range int32(len(s.X)) {
			if s.Panes[0].Rect.Contains(s.OnScreen(0, node)) {
				nodes = append(nodes, node)
			}
		}
		return nodes
	}
	p := open(t, "preset=default&stage=20&node=19&camera=-13.1551,-6.8894,3.5833&tab=debug")
	was := inView(p, 900, 430)
	equal(t, "the selected person is in view", slices.Contains(was, p.Node()), true)
	p.do("dialog", "share")
	is := inView(openFigure(t, p.EmbedValues().Link()), 340, 400)
	for _, node := range was {
		if !slices.Contains(is, node) {
			t.Errorf("the figure shows %v, without %d", is, node)
		}
	}
}

func TestEveryExportHasPeopleWhereTheyWereDragged(t *testing.T) {
	dragged := func() *page {
		p := open(t, "stage=1&k=1&agents=rsb")
		p.drop("club.txt", "ann bob\nbob cy\ncy di\ndi ed\ned flo\nflo gus\n")
		p.do("stage", "2")
		p.rest()
		p.point("pointerdown", 3, 0, false)
		at := p.point("pointermove", 3, 90, false)
		at.Type = "pointerup"
		p.Pointer(at) // the neighbours are still on their way
		return p
	}
	for _, what := range []string{"network.graphml", "network.gexf", "png@1", "gif@1"} {
		p := dragged()
		atOnce, _ := p.exported(what)
		p.rest()
		atRest, _ := p.exported(what)
		p.Settings.View.Moves = nil
		p.finish()
		unmoved, _ := p.exported(what)
		if !bytes.Equal(atOnce, atRest) || bytes.Equal(atRest, unmoved) {
			t.Errorf("%s waits for rest: %v; shows the move: %v", what, bytes.Equal(atOnce, atRest), !bytes.Equal(atRest, unmoved))
		}
	}

	p := dragged()
	p.rest()
	savedRun, _ := p.exported("run")
	p.takeAway()
	p.finish()
	for what, file := range map[string][]byte{"a saved run": savedRun, "a one file": p.downloads["run"]} {
		reader := open(t, "preset=tiny&agents=rsb")
		reader.drop("run.json", string(file))
		if got, want := reader.picture.Scene.X, p.picture.Scene.X; !slices.Equal(got, want) {
			t.Errorf("%s opens at %v, not %v", what, got, want)
		}
	}
}
