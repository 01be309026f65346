package game

import (
	"bytes"
	"image/gif"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/page/browser"
)

const aFrame = 20 * time.Millisecond

// rest runs frames until the page asks for no more, and returns how many that took.
func (p *page) rest() (frames int) {
	p.t.Helper()
	for p.tick(aFrame) {
		frames++
		if frames > 500 {
			p.t.Fatalf("the picture never comes to rest")
		}
	}
	return frames
}

func (p *page) point(kind string, node int32, dx float64, isTouch bool) browser.Pointer {
	x, y := p.picture.Scene.OnScreen(0, node)
	at := browser.Pointer{Type: kind, X: x + dx, Y: y, IsTouch: isTouch}
	p.Pointer(at)
	return at
}

func (p *page) tap(node int32) {
	for _, kind := range []string{"pointerdown", "pointerup", "pointerout"} {
		p.point(kind, node, 0, true)
	}
	p.tick(aFrame)
}

// exported returns an exported file, and all the text that was drawn in it.
func (p *page) exported(what string) (file []byte, text string) {
	p.t.Helper()
	blocks := &p.blocks
	blocks.Drawn = nil
	clear(p.downloads)
	p.do("export", what)
	for _, file = range p.downloads {
		return file, strings.NewReplacer("\u2068", "", "\u2069", "").Replace(strings.Join(blocks.Drawn, "\n"))
	}
	p.t.Fatalf("nothing was exported: %v", p.Notices)
	return nil, ""
}

func TestAnExportHasTheNamesTheLegendAndTheWhy(t *testing.T) {
	p := open(t, "stage=1&k=1&agents=degree")
	p.drop("names.csv", "source,target,probability\n李<b>,مريم,1\n李<b>,Zoë,1\nZoë,Ann & Bo,0\n")
	p.do("set", "model=file")
	p.do("stage", "1")
	p.do("find", "Ann")
	_, text := p.exported("png")
	names := []string{"李<b>", "مريم"}
	for _, want := range append(names, "tried and failed", "Why Ann & Bo was not reached", "Zoë → Ann & Bo") {
		if !strings.Contains(text, want) {
			t.Errorf("the picture does not say %q:\n%s", want, text)
		}
	}
	if strings.Contains(text, "Force live") {
		t.Errorf("the picture has a button's label:\n%s", text)
	}
	for what, width := range map[string]int{"png": 1200, "png@1": 600, "png@3": 1800} {
		file, _ := p.exported(what)
		config, err := png.DecodeConfig(bytes.NewReader(file))
		if err != nil || config.Width != width {
			t.Errorf("%s is %d wide, want %d (%v)", what, config.Width, width, err)
		}
	}
}

func TestAGIFPausedEarlyStillOpensOnEveryPanesWholeCascade(t *testing.T) {
	p := open(t, "preset=tiny&stage=9&hop=0&side=rsb,ucb")
	file, _ := p.exported("gif@1")
	animation, err := gif.DecodeAll(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	s := &p.picture.Scene
	for i, pane := range s.Panes {
		last := len(pane.Cascade.Nodes) - 1
		x, y := s.OnScreen(i, pane.Cascade.Nodes[last])
		red, green, blue, _ := animation.Image[0].At(int(x+3), int(y)).RGBA()
		want := s.SeedColor(i, int(pane.Cascade.Credit[last])).NRGBA()
		if uint8(red) != want.R || uint8(green) != want.G || uint8(blue) != want.B {
			t.Errorf("in pane %d, the last node reached is not %v", i, want)
		}
	}
}

func TestADragPullsNeighboursAndTheLinkReplaysIt(t *testing.T) {
	p := open(t, "preset=tiny&stage=3")
	p.rest()
	before, neighbour := slices.Clone(p.picture.Scene.X), p.Run.Net.Out(0)[0]
	p.point("pointerdown", 0, 0, false)
	at := p.point("pointermove", 0, 120, false)
	p.tick(aFrame)
	at.Type = "pointerup"
	p.Pointer(at)
	p.rest()
	now := p.picture.Scene.X
	if x, _ := p.picture.Scene.OnScreen(0, 0); math.Abs(x-at.X) > 1 || now[neighbour] <= before[neighbour] {
		t.Errorf("the node is at %v, not %v; its neighbour went from %v to %v",
			x, at.X, before[neighbour], now[neighbour])
	}
	if reopened := open(t, p.link); !slices.Equal(reopened.picture.Scene.X, now) {
		t.Errorf("%s reopens at %v, not %v", p.link, reopened.picture.Scene.X, now)
	}
	p.do("undo-moves", "")
	if !slices.Equal(p.picture.Scene.X, before) {
		t.Error("undoing the move leaves other positions")
	}
}

func TestAScrollThatStartsOnANodeMovesNobody(t *testing.T) {
	p := open(t, "preset=tiny&stage=3")
	before := slices.Clone(p.picture.Scene.X)
	p.point("pointerdown", 0, 0, true)
	p.point("pointermove", 0, 20, true)
	p.tick(aFrame)
	p.point("pointercancel", 0, 0, true)
	p.rest()
	if !slices.Equal(p.picture.Scene.X, before) || strings.Contains(p.link, "moved") {
		t.Errorf("positions have changed; the link is %s", p.link)
	}
}

func TestATapLeavesNoTooltipBehind(t *testing.T) {
	hasTooltip := func(p *page) bool { return strings.Contains(p.html["overlay"], "tooltip") }
	p := open(t, "preset=tiny&stage=3")
	p.tap(0)
	p.mustSay("Why #0 was")
	equal(t, "a tooltip beside the Why panel", hasTooltip(p), false)

	p.do("tab", "play")
	p.tap(1)
	equal(t, "a tooltip in the game", hasTooltip(p), true)
	p.rest()
	equal(t, "a tooltip a moment later", hasTooltip(p), false)
	p.tap(1)
	p.do("tab", "results")
	equal(t, "a tooltip in the next tab", hasTooltip(p), false)
}

func TestTruthSizesTheInfluentialInEveryPane(t *testing.T) {
	p := open(t, "stage=20&side=rsb,random")
	p.do("emphasis", "truth")
	p.rest()
	for _, pane := range p.picture.Scene.Panes {
		if best := p.Truth.Best[0]; pane.Emphasis[best] != slices.Max(pane.Emphasis) || pane.Emphasis[best] < 0.9 {
			t.Errorf("in %s's pane, the most influential has emphasis %v", pane.Agent, pane.Emphasis[best])
		}
	}
}

func TestSwitchesGlideUnlessMotionIsReduced(t *testing.T) {
	for _, reducesMotion := range []bool{false, true} {
		p := open(t, "preset=tiny&stage=3")
		p.SetDisplay(browser.Display{HasWebGL: true, ReducesMotion: reducesMotion})
		p.rest()
		p.do("rings", "")
		p.do("stage", "4")
		if frames := p.rest(); (frames < 3) != reducesMotion || p.picture.Scene.Panes[0].Rings.Share != 1 {
			t.Errorf("with reduced motion %v, the rings took %d frames", reducesMotion, frames)
		}
	}
}

func TestAShocksAudiencesMoveBeforeItsCascade(t *testing.T) {
	p := open(t, "preset=shock&stage=50&autoplay=true")
	isMoving := func(c scene.Change) bool { return len(c.Handovers) > 0 && c.Progress < 0.95 }
	frames := 0
	for p.Stage() <= 51 {
		p.tick(aFrame)
		p.finish()
		if s := &p.picture.Scene; slices.ContainsFunc(s.Changes, isMoving) {
			frames++
			equal(t, "the clock while audiences move", s.Panes[0].Clock, -1)
		}
	}
	if frames < 50 {
		t.Errorf("audiences moved for %d frames", frames)
	}
}

func TestAnExportWaitsForTheHeatMap(t *testing.T) {
	p := open(t, "preset=tiny&stage=3")
	p.OpenLink("preset=tiny&seed=2&stage=3&tab=debug&heat=true")
	p.until(p.hasRun)
	if _, text := p.exported("png@1"); !strings.Contains(text, "chance of being reached") {
		t.Errorf("the picture has no heat map:\n%s", text)
	}
}
