package game

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// playedFromAda returns the debugger on a stage whose one seed is ada, in a chain that breaks after cy.
func playedFromAda(t *testing.T, cascade string) *page {
	t.Helper()
	p := newPage(t, session.Site{})
	p.served["chain.csv"] = chain
	p.OpenLink("graph=chain.csv&model=file&k=1&stages=3&tab=play&cascade=" + cascade)
	p.finish()
	p.do("find", "ada")
	p.do("take-turn", "")
	p.do("stage", "1")
	p.do("tab", "debug")
	return p
}

func (p *page) arc(from, to string) string {
	u, _ := p.Find(from)
	v, _ := p.Find(to)
	return fmt.Sprintf("%d=%d", u, v)
}

func TestWhyAndWhyNot(t *testing.T) {
	p := playedFromAda(t, "ic")
	for name, want := range map[string]string{
		"ada": "It went on to reach 2 people, starting with ben.",
		"cy":  "in 2 hops.ada → ben",
		"dee": "1 active neighbour tried and failed. The nearest miss was cy",
		"eve": "Nobody active points to it.dee would have got through",
	} {
		p.do("find", name)
		p.mustSay(want)
	}
	p = playedFromAda(t, "lt")
	p.do("find", "eve")
	p.mustSay("it listens to dee, who was not reached")
}

func TestAWhatIfLeavesTheRecordAlone(t *testing.T) {
	p := playedFromAda(t, "ic")
	before := p.Status()
	p.do("force-live", p.arc("cy", "dee"))
	p.do("force-dead", p.arc("eve", "fay"))
	p.mustSay("5 people instead of 3: 2 gained, 0 lost")
	p.do("find", "ben")
	p.do("block", fmt.Sprint(p.Node()))
	p.mustSay("1 person instead of 3: 0 gained, 2 lost", "You blocked it.")
	p.do("find", "dee")
	p.do("swap", "0")
	p.mustSay("2 people instead of 3: 2 gained, 3 lost", "Seed 1 is dee, not ada.")
	if diff := cmp.Diff(before, p.Status()); diff != "" {
		t.Fatal(diff)
	}
	p.do("undo-edits", "")
	equal(t, "edited", p.Replay().IsEdited(), false)
}

func TestTheHeatMapGivesEachNodesChance(t *testing.T) {
	p := playedFromAda(t, "ic")
	p.do("force-live", p.arc("cy", "dee"))
	p.do("heat", "")
	fay, _ := p.Find("fay")
	eve, _ := p.Find("eve")
	if heat := p.picture.Scene.Panes[0].Heat; heat[eve] != 1 || heat[fay] < 0.46 || heat[fay] > 0.54 {
		t.Fatalf("eve %v, fay %v", heat[eve], heat[fay])
	}
}

func TestHiddenTiesAreNotGivenAway(t *testing.T) {
	p := open(t, "preset=default&stages=5&agents=rsb&tab=play")
	p.do("hide-ties", "true")
	p.do("fill-picks", "")
	p.do("take-turn", "")
	p.do("stage", "1")
	pane := p.picture.Scene.Panes[0]
	if p.picture.Scene.Ties != nil || p.picture.Scene.Appearing != nil || pane.Emphasis != nil ||
		len(pane.Cascade.Nodes) != 5 {
		t.Fatalf("the picture shows more than the seeds: %+v", pane)
	}
	// Neither a place nor an alias may depend on the ties: another network is disguised alike.
	other := open(t, "preset=default&generator=smallworld&stages=5&agents=rsb&tab=play")
	other.do("hide-ties", "true")
	if !slices.Equal(p.picture.Scene.X, other.picture.Scene.X) || slices.IsSorted(p.Disguise.Node) {
		t.Fatal("the disguise follows the network")
	}
}

func TestTurnsSurviveAChangeOfSettings(t *testing.T) {
	p := playedFromAda(t, "ic")
	p.do("set", "seed=5")
	equal(t, "turns", p.Run.YourStages(), 0)
	p.Act("undo", "")
	p.do("cancel", loading.TaskName)
	p.do("undo", "")
	equal(t, "turns", p.Run.YourStages(), 1)
	equal(t, "seed", p.Settings.World.Seed, 1)
}

func TestASavedRunComesBackUnchanged(t *testing.T) {
	p := playedFromAda(t, "ic")
	p.do("export", "run")
	saved := p.downloads["cascadelab-run.json"]

	elsewhere := open(t, small)
	elsewhere.drop("run.json", string(saved))
	if diff := cmp.Diff(p.Status(), elsewhere.Status()); diff != "" {
		t.Fatal(diff)
	}
	elsewhere.do("export", "run")
	equal(t, "file", string(elsewhere.downloads["cascadelab-run.json"]), string(saved))

	elsewhere.drop("cut.json", string(saved[:len(saved)/2]))
	elsewhere.mustSay("cut.json: this saved run is damaged or cut short")
	equal(t, "turns", elsewhere.Run.YourStages(), 1)
}

func TestAnExportedLogComesBackUnchanged(t *testing.T) {
	p := open(t, small+"&model=const:0.5&stage=7")
	before, tree := p.Status(), p.Replay().Shown.Tree
	p.do("export", "log")
	p.drop("log.csv", string(p.downloads["cascadelab-log.csv"]))
	p.mustSay("over the network on screen", "Nothing in it is impossible.")
	p.do("stage", "7")
	if diff := cmp.Diff(before, p.Status()) + cmp.Diff(tree, p.Replay().Shown.Tree); diff != "" {
		t.Fatal(diff)
	}
}

func TestALogsImpossibleRowsAreFlagged(t *testing.T) {
	p := open(t, small)
	p.drop("chain.csv", chain)
	p.drop("campaign.csv", "node,step,parent\nada,0,\nben,1,ada\neve,2,ben\nfay,1,eve\nben,3,ada\n")
	p.mustSay("3 impossible rows", "Line 4", "Line 5", "Line 6")
	p.do("finding", "0")
	p.mustSay("Why eve was reached", "Impossible, line 4")
	if strings.Contains(p.html["app"], "gauge") {
		t.Fatal("coins are claimed for a log")
	}

	p.do("export", "run")
	elsewhere := open(t, small)
	elsewhere.drop("run.json", string(p.downloads["cascadelab-run.json"]))
	elsewhere.do("tab", "results")
	elsewhere.mustSay("3 impossible rows")
	elsewhere.do("log-alone", "")
	elsewhere.mustSay("shown alone", "2 impossible rows")
}
