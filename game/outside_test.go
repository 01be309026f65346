package game

import (
	"strings"
	"testing"

	"github.com/cascadelab/cascadelab/internal/files/savefile"
)

// In this fixture, mine seeds ben in each of three stages. Ben always reaches cy, who never reaches dee.
const outsideRun = "../../internal/files/savefile/testdata/run-v2.json"

func openWithOutsideAgent(t *testing.T) *page {
	p := open(t, small)
	p.drop("run.json", fixture(t, outsideRun))
	equal(t, "seeking", p.seek(3), nil)
	return p
}

func TestASavedOutsideAgentIsDebuggedLikeAnyOther(t *testing.T) {
	p := openWithOutsideAgent(t)
	equal(t, "totals", p.totals(), "mine=6,random=5")
	equal(t, "watched", p.Watched(), "mine")

	const view = "graph=local:chain.csv&model=file&stages=3&agents=random&k=1&stage=2&agent=mine&tab=debug"
	for more, want := range map[string]string{
		"&node=cy":          "Why cy was reached",
		"&node=dee":         "Why dee was not reached",
		"&live=cy:dee":      "instead of 2",
		"&heat=true":        "coins",
		"&side=mine,random": "mine",
	} {
		p.OpenLink(view + more)
		p.finish()
		p.mustSay(want)
		equal(t, "notices", strings.Join(p.Notices, " "), "")
		for pair := range strings.SplitSeq("agent=mine"+more, "&") {
			equal(t, "the link has "+pair, strings.Contains(p.link, pair), true)
		}
	}
	p.OpenLink(view + "&heat=true&side=random,mine")
	p.finish()
	equal(t, "panes", len(p.Replays), 2)
	equal(t, "cy's chance", p.Heat.Own.Chance[p.Run.Node("cy")], 1)
}

func TestAnOutsideAgentStaysOnlyWhileItsPicksApply(t *testing.T) {
	p := openWithOutsideAgent(t)
	set := func(control, text string) {
		p.Act("set", control+"="+text)
		p.finish()
	}
	set("agents:oracle", "true")
	equal(t, "with another rival", p.totals(), "mine=6,random=5,oracle=9")
	for _, setting := range []string{"seed", "k"} {
		set(setting, "2")
		equal(t, "mine is gone", p.Run.Player("mine"), nil)
		equal(t, "notices", len(p.Notices), 1)
		p.mustSay("picks of mine were made with other settings")
		set(setting, "1")
		equal(t, "once it is set back", p.totals(), "mine=6,random=5,oracle=9")
	}

	p.do("export", "run")
	_, record, err := savefile.Read(p.downloads["cascadelab-run.json"])
	equal(t, "error", err, nil)
	equal(t, "saved again, it sees", record.Trajectories[0].Outside, "tree")
}

func TestALinkThatNamesAnAbsentAgentSaysSo(t *testing.T) {
	const want = `no agent "mine" in this run`
	open(t, small+"&agent=mine").mustSay(want)
	p := open(t, small)
	p.OpenLink(small + "&side=rsb,mine")
	p.finish()
	p.mustSay(want)
	err := p.await(func(done func(error)) { p.Load(small+"&agent=mine", done) })
	equal(t, "a script is told", err != nil && strings.Contains(err.Error(), want), true)
}

func TestASharedWhatIfIsNeverAppliedToAnotherPlayer(t *testing.T) {
	for player, p := range map[string]*page{"": openWithOutsideAgent(t), "you": playedFromAda(t, "ic")} {
		p.do("block", "2")
		p.do("dialog", "share")
		elsewhere := newPage(t, p.Site)
		elsewhere.served[p.Site.URL+"chain.csv"] = chain
		elsewhere.OpenLink(p.PlaygroundValues().Link())
		elsewhere.finish()
		edited := ""
		if elsewhere.Replay().IsEdited() {
			edited = elsewhere.Watched()
		}
		equal(t, "whose cascade is edited", edited, player)
	}
}
