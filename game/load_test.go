package game

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cascadelab/cascadelab/internal/page/agents"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

const chain = "source,target,probability\nada,ben,1\nben,cy,1\ncy,dee,0\ndee,eve,1\neve,fay,0.5\n"

func TestABadLinkIsExplainedAndTheRestOfItOpens(t *testing.T) {
	for hash, want := range map[string]string{
		"k=31":         "k must be a whole number from 1 to 30",
		"gamma=1.5":    "gamma must be a number from 0 to 1, or auto",
		"gamma=NaN":    "gamma must be a number from 0 to 1, or auto",
		"model=magic":  "model must be wc, tr, fr",
		"gama=0.3":     "gama is not a setting",
		"node=nobody":  `node must be a name in this network, not "nobody"`,
		"agent=tracer": "agent must be among this run's agents",
	} {
		p := open(t, small+"&"+hash)
		p.mustSay(want)
		equal(t, "nodes", p.Run.World.N(), 30)
	}
}

func TestWhatCannotBeLoadedFallsBackToTheDefault(t *testing.T) {
	for hash, want := range map[string]string{
		"graph=missing.txt":                 "404",
		"graph=local:mine.csv":              "which a link cannot carry",
		"graph=inline:eNpLzk8":              "damaged",
		"nodes=400000&degree=9000":          "the browser allows 1,024 MB",
		"nodes=9000000":                     "nodes must be from 2 to 500,000 in the browser",
		"v=2&preset=tiny":                   `format version "2"`,
		"stages=1000000&churn=1&nodes=9000": "the browser allows",
	} {
		p := open(t, hash)
		p.mustSay(want)
		equal(t, "preset", p.Settings.Preset, "default")
	}
}

func TestLoadRefusesABadValueAndKeepsTheRun(t *testing.T) {
	p := open(t, small)
	before := p.Run
	err := p.await(func(done func(error)) { p.Load("k=0", done) })
	if err == nil || !strings.HasPrefix(err.Error(), "k must be") || p.Run != before {
		t.Fatalf("error %v; run replaced: %v", err, p.Run != before)
	}
}

func TestRapidChangesEndInTheLastOne(t *testing.T) {
	p := open(t, small)
	for seed := 2; seed <= 20; seed++ {
		p.Act("set", fmt.Sprint("seed=", seed))
		if seed%3 == 0 {
			p.until(func() bool { return !p.IsLoading() })
		}
	}
	p.finish()
	fresh := open(t, small+"&seed=20")
	equal(t, "error", p.seek(12), fresh.seek(12))
	if diff := cmp.Diff(fresh.Status(), p.Status()); diff != "" {
		t.Fatal(diff)
	}
}

func TestTheLinkReopensTheMoment(t *testing.T) {
	p := open(t, small+"&model=const:0.7")
	p.do("stage", "5")
	p.do("watch", "ucb")
	p.do("side", "")
	p.do("find", "7")
	p.do("hop", "1")
	equal(t, "link", p.link, "preset=tiny&churn=0.2&shocks=1&model=const:0.7&stages=12&stage=5&hop=1&agent=ucb&node=7&side=ucb,rsb&tab=debug")
	again := open(t, p.link)
	equal(t, "page", again.html["app"], p.html["app"])
}

func TestADeadWorkerIsReportedAndReplaced(t *testing.T) {
	p := newPage(t, session.Site{})
	p.deaths.Store(1)
	p.OpenLink(small)
	p.finish()
	p.mustSay("worker stopped (out of memory), so it was started again")
	equal(t, "the oracle's stages", p.Run.Player("oracle").Stages(), 12)
}

func TestACancelledOracleLeavesTheRun(t *testing.T) {
	p := newPage(t, session.Site{})
	p.OpenLink(small)
	p.until(func() bool { return p.Run != nil })
	p.do("cancel", agents.TaskName("oracle"))
	equal(t, "agents", len(p.Status().Agents), 3)
	equal(t, "link", p.link, "preset=tiny&churn=0.2&shocks=1&stages=12&agents=rsb,random,ucb")
}

func TestADroppedFileOpensAndCanBeCorrected(t *testing.T) {
	p := open(t, small)
	p.drop("chain.csv", chain)
	p.mustSay("6 people and 5 directed ties")
	ada, _ := p.Find("ada")
	ben, _ := p.Find("ben")
	equal(t, "ada → ben", p.Run.Net.Has(ada, ben), true)

	p.do("reread", "column-0=target")
	equal(t, "ada → ben", p.Run.Net.Has(ada, ben), false)
	equal(t, "ben → ada", p.Run.Net.Has(ben, ada), true)
	p.do("reread", "direction=undirected")
	p.mustSay("5 undirected ties")
}

func TestAMalformedFileLeavesTheRunAsItWas(t *testing.T) {
	p := open(t, small+"&stage=4")
	before, link := p.Run, p.link
	p.drop("bad.gml", "graph [\n node [ id 1 ]\n edge [ source 1 ]\n]\n")
	p.mustSay("bad.gml: line 3")
	if p.Run != before || p.link != link || p.Stage() != 4 {
		t.Fatalf("now at stage %d of %s", p.Stage(), p.link)
	}
}

func TestLabelsStayText(t *testing.T) {
	const hostile = `<img src=x onerror=alert(1)>`
	p := open(t, small)
	p.drop(hostile+".csv", "source,target\n"+hostile+",=1+1\n=1+1,c\nc,d\nd,e\ne,"+hostile+"\n")
	p.do("stage", "9")
	p.do("find", hostile)
	p.mustSay("Why " + hostile)
	for _, step := range [][2]string{{"heat", ""}, {"tab", "beliefs"}, {"export", "chances.svg"}, {"tab", "play"},
		{"fill-picks", ""}, {"dialog", "share"}} {
		p.do(step[0], step[1])
		if all := p.html["app"] + p.html["overlay"] +
			string(p.downloads["cascadelab-chances.svg"]); strings.Contains(all, "<img") {
			t.Fatalf("after %v the label became markup", step)
		}
	}
}

func TestASmallNetworkTravelsInsideItsLink(t *testing.T) {
	p := open(t, small)
	p.drop("chain.csv", chain)
	p.do("set", "model=file")
	p.do("set", "k=1")
	p.do("stage", "100")
	p.do("dialog", "share")
	elsewhere := open(t, p.PlaygroundValues().Link())
	if diff := cmp.Diff(p.Status(), elsewhere.Status()); diff != "" || elsewhere.Notices != nil {
		t.Fatal(diff, elsewhere.Notices)
	}
}

func TestComparisonFillsInAndSweeps(t *testing.T) {
	p := open(t, small+"&tab=compare&repeats=6")
	p.mustSay("6 of 6 repeats", "better than random")
	p.do("set", "sweep=gamma")
	p.do("set", "values=0, 0.5")
	p.mustSay("γ = 0.5")
	p.do("export", "comparison.json")
	if json := string(p.downloads["cascadelab-comparison.json"]); !strings.Contains(json, `"meanReward"`) {
		t.Fatalf("exported %.200s", json)
	}
	p.do("set", "values=2")
	p.mustSay("gamma must be a number from 0 to 1")
}

func TestRereadingKeepsLaterSettings(t *testing.T) {
	p := open(t, small)
	p.drop("chain.csv", chain)
	p.do("set", "k=2")
	p.do("reread", "reverse=true")
	equal(t, "link", p.Settings.WithDefaults().Values().Link(), "graph=local:chain.csv&stages=12&reverse=true&k=2")
}

func TestASettingChangedWhileAFileIsReadAppliesToIt(t *testing.T) {
	p := open(t, small)
	p.OpenFile([]byte(chain), "chain.csv", false)
	p.do("set", "k=3")
	equal(t, "link", p.Settings.WithDefaults().Values().Link(), "graph=local:chain.csv&stages=12&k=3")
}

func TestStoppingTheOnlyAgentCanBeUndone(t *testing.T) {
	p := newPage(t, session.Site{})
	p.OpenLink(small + "&agents=oracle&tab=play")
	p.until(func() bool { return p.Run != nil })
	p.do("cancel", agents.TaskName("oracle"))
	p.do("tab", "results")
	p.mustSay("The only agent was stopped")
	p.do("play", "")
	equal(t, "stages", p.Run.Played(), 12)
}

func TestBeliefsWaitForRSBWhereverItStandsAmongTheAgents(t *testing.T) {
	p := newPage(t, session.Site{})
	p.OpenLink("agents=random,rsb&tab=beliefs&stage=50")
	equal(t, "error", p.await(p.WhenReady), nil)
	p.mustSay("This stage’s update")
}

func TestAnEmbedLaysOutALargeNetworkOnceItShowsIt(t *testing.T) {
	const large = "nodes=1200&stages=2&agents=rsb&show="
	p := newPage(t, session.Site{Embedded: true})
	p.Resize("plot-tree", 60, 20)
	p.OpenLink(large + "reward,tree")
	p.finish()
	equal(t, "placed", p.Picture.IsPlaced, false)
	p.OpenLink(large + "graph")
	p.finish()
	equal(t, "placed", p.Picture.IsPlaced, true)
}

func TestALinkToALocalFileAppliesOnceThatFileIsOpened(t *testing.T) {
	const link = "graph=local:chain.csv&reverse=true&k=3&stage=30"
	p := open(t, link)
	p.drop("chain.csv", chain)
	equal(t, "link", p.Linkable().Values().Link(), link)
}
