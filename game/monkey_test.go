package game

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/picture"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

var (
	clickable = regexp.MustCompile(`data-do="([^"]*)"(?: data-value="([^"]*)")?`)
	textBox   = regexp.MustCompile(`name="([a-z]*)" data-change="set" value="([^"]*)" aria-invalid="(true|false)"`)
	agentBox  = regexp.MustCompile(`name="agents:([a-z]*)"( checked)?`)
	element   = regexp.MustCompile(` id="([^"]*)"`)
)

// A user can press whatever is on the page, in any order, and need not wait for anything.
func TestAnySequenceOfControlsKeepsThePageSound(t *testing.T) {
	typed := [][2]string{
		{"set", "k=1"}, {"set", "k=4"}, {"set", "cascade=lt"}, {"set", "stages=3"}, {"set", "nodes=8"},
		{"set", "gamma=0"}, {"set", "agents:rsb=false"},
		{"set", "speed=max"}, {"hide-ties", "true"}, {"hide-ties", "false"}, {"find", "3"}, {"find", "ben"},
		{"stage", "9"}, {"dialog", "share"}, {"dialog", "open"}, {"dialog", ""}, {"undo", ""}, {"redo", ""},
		{"open-url", "net.csv"}, {"open-url", "log.csv"}, {"open-url", "run.json"},
		{"reread", "direction=undirected"}, {"tab", "play"}, {"fill-picks", ""}, {"take-turn", ""}, {"block", "2"},
		{"set", "stages=abc"}, {"set", "gamma=7"}, {"set", "seed=007"}, {"set", "agents:random=false"},
		{"set", "agents:degree=false"},
		{"set", "repeats=3"}, {"set", "preset=tiny"}, {"pause", ""}, {"zoom", "2"}, {"select", "1"}, {"select-arc", "0=1"},
	}
	files := []struct{ name, content string }{
		{"chain.csv", chain}, {"star.csv", star}, {"chain.csv", "<gexf"}, {"either.csv", "user,referred_by\nben,ada\n"},
		{"log.csv", "node,step,parent\n1,0,\n2,1,1\n3,1,9\n"}, {"steps.csv", "node,step\nada,0\nben,1\n"},
		{"long.csv", "stage,agent,node,step\n1,a,ada,0\n14,a,ben,0\n14,b,cy,0\n"},
		{"turns.json", fixture(t, "run-v1.json")}, {"logged.json", fixture(t, "run-with-log-v1.json")},
		{"outside.json", fixture(t, outsideRun)},
	}
	served := map[string]string{"net.csv": star, "log.csv": chainLog, "run.json": fixture(t, outsideRun)}
	rapid.Check(t, func(t *rapid.T) {
		p := open(t, small+"&agents=rsb,random,degree&repeats=2")
		p.served = served
		for range 40 {
			switch kind := rapid.IntRange(0, 15).Draw(t, "kind"); kind {
			case 0, 15:
				file := files[rapid.IntRange(0, len(files)-1).Draw(t, "file")]
				p.OpenFile([]byte(file.content), file.name, false)
			case 12:
				p = checkReload(p)
			case 13:
				checkUndo(p)
			case 14:
				checkBack(p)
			case 1, 2:
				step := rapid.SampledFrom(typed).Draw(t, "typed")
				p.Act(step[0], step[1])
			case 3, 4:
				at := browser.Pointer{X: rapid.Float64Range(0, 600).Draw(t, "x"), Y: rapid.Float64Range(0, 400).Draw(t, "y")}
				for _, at.Type = range []string{"pointermove", "pointerdown", "pointerup"} {
					p.Pointer(at)
				}
			default:
				control := rapid.SampledFrom(clickable.FindAllStringSubmatch(p.html["app"], -1)).Draw(t, "control")
				if !strings.HasPrefix(control[2], "gif") { // slow, and covered in the browser
					p.Act(control[1], html.UnescapeString(control[2]))
				}
			}
			if rapid.Bool().Draw(t, "waits") {
				p.finish()
			}
			p.tick(200 * time.Millisecond)
			checkMarkup(t, p.html["app"]+p.html["overlay"])
			checkForm(t, p)
		}
		checkReload(p)
	})
}

func checkMarkup(t *rapid.T, page string) {
	for _, flaw := range []string{"%!", "NaN", "Inf", `style="`} {
		if i := strings.Index(page, flaw); i >= 0 && !strings.HasPrefix(page[i:], "Influ") {
			t.Fatalf("the page has %s", page[max(0, i-150):min(len(page), i+50)])
		}
	}
	seen := map[string]bool{}
	for _, id := range element.FindAllStringSubmatch(page, -1) {
		if seen[id[1]] {
			t.Fatalf("two elements have the id %q", id[1])
		}
		seen[id[1]] = true
	}
}

// checkForm demands that each control shows the value in use, or else says why not.
func checkForm(t *rapid.T, p *page) {
	inUse := p.Wanted()
	inUse.Repeats = p.Repeats()
	boxes := textBox.FindAllStringSubmatch(p.html["app"], -1)
	if len(boxes) == 0 && p.Run.HasCoins() {
		t.Fatal("the form has no boxes")
	}
	for _, box := range boxes {
		setting, _ := settings.Find(box[1])
		if isRefused := box[3] == "true"; isRefused {
			p.mustSay(p.Refusal.Problem[1:])
		} else if box[2] != setting.Text(inUse) {
			t.Fatalf("%s shows %q, but is %q", box[1], box[2], setting.Text(inUse))
		}
	}
	for _, box := range agentBox.FindAllStringSubmatch(p.html["app"], -1) {
		if isTicked := box[2] != ""; isTicked != slices.Contains(inUse.Run.Agents, box[1]) {
			t.Fatalf("%s is ticked: %v; the agents are %v", box[1], isTicked, inUse.Run.Agents)
		}
	}
	if !p.IsLoading() && (p.Run.World.Spec != inUse.World || p.Run.K != inUse.Run.K) {
		t.Fatalf("the run is not that of %s", inUse.Values().Link())
	}
}

// checkReload demands that a new page, given only the address and the device, is the same page. As the new
// one is worked out from nothing, this also shows that the old has nothing stale.
func checkReload(p *page) *page {
	was := p.settledView()
	if p.IsUnkept { // the user has had a file forgotten, and the page warns before a reload
		return p
	}
	q := p.reload()
	q.mustShowAgain("a reload", was)
	return q
}

// checkUndo demands that Redo takes back an Undo, and Undo that Redo.
func checkUndo(p *page) {
	p.finish()
	if !p.Undo.CanUndo {
		return
	}
	after := p.settledView()
	p.do("undo", "")
	before := p.settledView()
	p.do("redo", "")
	p.mustShowAgain("redo", after)
	p.do("undo", "")
	p.mustShowAgain("undo", before)
}

// checkBack demands that Forward takes back a Back.
func checkBack(p *page) {
	if was := p.settledView(); len(p.history) > 0 && !p.IsUnkept {
		p.OpenLink(p.back())
		p.mustShowAgain("going forward", was)
	}
}

// view is all that a page shows, but for its dialogs and messages.
type view struct {
	Link, HTML string
	Panes      []scene.Pane
	Camera     scene.Camera
}

func (p *page) settledView() view {
	p.finish()
	p.do("pause", "")
	p.do("compare", "") // it may have been stopped
	offer := p.Undo
	p.Dialogs, p.picture.Hover = session.Dialogs{}, picture.NoHover()
	p.showNow()
	for p.tick(250 * time.Millisecond) {
	}
	p.finish()
	shown := view{p.link, p.html["app"], slices.Clone(p.picture.Scene.Panes), p.picture.Scene.Camera}
	p.Undo = offer
	p.showNow()
	return shown
}

func (p *page) mustShowAgain(after string, was view) {
	p.t.Helper()
	is := p.settledView()
	diff := cmp.Diff(was.Link, is.Link) + cmp.Diff(was.HTML, is.HTML) +
		cmp.Diff(was.Panes, is.Panes, ignoreVersions, cmpopts.EquateEmpty()) +
		cmp.Diff(was.Camera, is.Camera, cmpopts.EquateApprox(1e-3, 1e-2))
	if diff != "" {
		p.t.Fatalf("after %s, %s is another page:\n%s", after, was.Link, diff)
	}
}

var ignoreVersions = cmp.FilterPath(func(path cmp.Path) bool {
	return strings.HasSuffix(path.Last().String(), "Version")
}, cmp.Ignore())
