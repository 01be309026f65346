package game

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/draw/scene/sketch"
	"github.com/cascadelab/cascadelab/internal/page/panel"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// mustKeyEveryMark demands a key in the shape of each mark in the picture, and keys with these words.
func (p *page) mustKeyEveryMark(words ...string) {
	p.t.Helper()
	keys := panel.SheetText(&p.State).Legend
	mustHave := func(symbol sketch.Symbol) {
		p.t.Helper()
		if !slices.ContainsFunc(keys, func(key sketch.Entry) bool { return key.Symbol == symbol }) {
			p.t.Fatalf("the legend lacks symbol %d: %v", symbol, keys)
		}
	}
	common := map[scene.Style]sketch.Symbol{
		scene.Onward: sketch.OnwardMark, scene.Failed: sketch.FailedArrow,
		scene.Gained: sketch.GainedMark, scene.Lost: sketch.LostMark,
	}
	nodes := map[scene.Style]sketch.Symbol{scene.Selected: sketch.SelectedMark, scene.Blocked: sketch.BlockedMark}
	arcs := map[scene.Style]sketch.Symbol{scene.Selected: sketch.PathArrow, scene.Blocked: sketch.DeadTie}
	for _, pane := range p.picture.Scene.Panes {
		for _, mark := range pane.NodeMarks {
			mustHave(max(common[mark.Style], nodes[mark.Style]))
		}
		for _, mark := range pane.ArcMarks {
			mustHave(max(common[mark.Style], arcs[mark.Style]))
		}
	}
	for _, text := range words {
		if !strings.Contains(p.html["app"], "<bdi>"+text+"</bdi></li>") {
			p.t.Fatalf("the legend lacks %q: %v", text, keys)
		}
	}
}

func TestEveryMarkHasAKey(t *testing.T) {
	p := playedFromAda(t, "ic")
	p.do("find", "ben")
	p.mustKeyEveryMark("selected", "path from the seed", "reached through it")
	p.do("find", "dee")
	p.mustKeyEveryMark("tried and failed")
	p.do("force-live", p.arc("cy", "dee"))
	p.mustKeyEveryMark("gained", "path from the seed")
	p.do("heat", "")
	p.mustKeyEveryMark("gained", "chance of being reached, 0–100%")
	p.do("force-dead", p.arc("ben", "cy"))
	p.mustKeyEveryMark("lost", "forced dead")
	p.do("block", strings.Split(p.arc("ben", "cy"), "=")[0])
	p.do("select-arc", p.arc("ada", "ben"))
	p.mustKeyEveryMark("blocked", "selected tie")
	p.do("undo-edits", "")
	equal(t, "a key outlives its marks", strings.Contains(p.html["app"], "<bdi>lost</bdi>"), false)

	p = open(t, small)
	p.drop("path.txt", pathOfFour)
	p.drop("run.json", ndlibRun)
	p.do("stage", "1")
	p.mustKeyEveryMark("impossible row")
}

func TestUnfinishedScoresSaySo(t *testing.T) {
	p := open(t, "preset=tiny&stages=30&stage=30&agents=rsb,random,oracle")
	p.Resize("plot-race", 300, 100)
	p.finish()
	for _, sign := range []string{"unfinished", "So far", "so-far", "…</td>"} {
		equal(t, "a finished run has "+sign, strings.Contains(p.html["app"], sign), false)
	}

	// A copy of the run is given its stages one by one, as its tasks would.
	finished := p.Run
	p.Run = session.NewRun(p.Settings.Run, nil, finished.Net)
	extend := func(stages int, names ...string) {
		for _, segment := range finished.Record().Trajectories {
			if slices.Contains(names, segment.Agent) {
				segment.Seeds, segment.Gains = segment.Seeds[:stages*p.Run.K], segment.Gains[:stages*p.Run.K]
				p.Run.Agent(segment.Agent).Extend(segment)
			}
		}
		p.showNow()
		p.checkFresh()
	}
	extend(12, "rsb", "random")
	p.mustSay("This stageSo far", "To stage 12 so far…", "Stage 30 is being worked out. The scores so far stop at stage 12.")
	for _, id := range []string{"scoreboard", "race", "chart-reward", "chart-per-stage", "chart-regret"} {
		isMarked := regexp.MustCompile(`id="` + id + `" class="[^"]* unfinished"`).MatchString(p.html["app"])
		equal(t, id+" is marked", isMarked, true)
	}
	extend(30, "rsb", "random")
	p.mustSay("This stageIn all", "Oracle……", "Still working…")
	equal(t, "the others' scores are marked", strings.Contains(p.html["app"], "unfinished"), false)
}

func TestAPlayerIsToldWhoHasMostTiesOnlyWhileTheyShow(t *testing.T) {
	p := open(t, "tab=play&agents=rsb&stages=10")
	p.mustSay("Most ties: #0, #60, #120, #180, #240.")
	p.do("find", "#60")
	equal(t, "the pick", p.Label(p.Picks[0]), "#60")
	p.do("hide-ties", "true")
	equal(t, "they are listed", strings.Contains(p.html["app"], "most-tied"), false)
}

func TestPanelsOutOfSightWaitForAPauseOrAScroll(t *testing.T) {
	seeds := regexp.MustCompile(`(?s)<section id="seeds".*?</section>`)
	for action, value := range map[string]string{"pause": "", "below-in-sight": "true"} {
		p := open(t, small)
		p.Act("below-in-sight", "false")
		first := seeds.FindString(p.html["app"])
		for p.Stage() < 3 {
			p.now += 100 * time.Millisecond
			p.Frame(p.now)
		}
		equal(t, "the seeds out of sight", seeds.FindString(p.html["app"]), first)
		p.do(action, value) // which checks that nothing is stale
	}
}
