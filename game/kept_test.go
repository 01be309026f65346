package game

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/cascadelab/cascadelab/internal/page/pagetest"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/page/store"
)

// What the user brings comes back after a reload, and through Back and Forward.

const chainLog = "node,step,parent\nada,0,\nben,1,ada\neve,2,ben\n"

func TestAReloadBringsBackEachKind(t *testing.T) {
	for kind, c := range map[string]struct {
		bring func(p *page)
		says  string
	}{
		"a corrected file": {func(p *page) {
			p.drop("chain.csv", chain)
			p.do("reread", "turn=")
			p.do("set", "gamma=0.5")
		}, "ben can activate ada"},
		"a log over a file": {func(p *page) {
			p.drop("chain.csv", chain)
			p.drop("log.csv", chainLog)
			p.do("finding", "0")
		}, "Impossible, line 4"},
		"a log that needed flags, alone": {func(p *page) {
			p.drop("signups.csv", "user,date,referrer\nada,01/02/2024,\nben,03/02/2024,ada\n")
			p.do("log-option", "dates=dmy")
		}, "shown alone"},
		"a log longer than the run, with its own agents": {func(p *page) {
			p.drop("long.csv", "stage,agent,node,step\n1,a,ada,0\n140,a,ben,0\n140,b c,cy,0\n")
			p.do("stage", "140")
			p.do("watch", "b c")
		}, "Stage 140: b c’s"},
		"a file that could be a log, as a network": {func(p *page) {
			p.drop("either.csv", "user,referred_by\nben,ada\n")
			p.do("open-as", "network")
		}, "2 people and 1 directed tie"},
		"an outside agent's what-if": {func(p *page) {
			p.drop("run.json", fixture(t, outsideRun))
			p.do("stage", "2")
			p.do("tab", "debug")
			p.do("force-live", p.arc("cy", "dee"))
		}, "mine’s 1 seed reached 2 people, and would reach"},
		"picks, and an earlier round": {func(p *page) {
			p.do("tab", "play")
			p.playRound("1", "2")
			p.do("find", "7")
			p.do("stage", "1")
		}, "1 more"},
	} {
		t.Run(kind, func(t *testing.T) {
			p := open(t, small+"&stage=1")
			c.bring(p)
			checkReload(p).mustSay(c.says)
		})
	}
}

func TestASavedRunKeepsItsCorrectionCaptionAndNotes(t *testing.T) {
	p := open(t, small)
	p.drop("chain.csv", chain)
	p.do("reread", "turn=")
	p.do("set", "caption=Mine")
	p.do("set", "notes=3: Look")
	p.do("stage", "12")
	p.do("export", "run")

	q := open(t, small)
	q.drop("run.json", string(p.downloads["cascadelab-run.json"]))
	q = q.reload()
	equal(t, "totals", q.totals(), p.totals())
	equal(t, "words", fmt.Sprint(q.Settings.View.Figure.Caption, q.Settings.View.Figure.Notes), "Mine[{3 3  Look}]")

	// On another device, the link asks for the saved run, and the file behind it does not pass for that.
	elsewhere := open(t, q.link)
	elsewhere.mustSay(`made with the file "run.json"`)
	elsewhere.drop("run.json", string(p.downloads["cascadelab-run.json"]))
	equal(t, "link", elsewhere.link, q.link)

	figure := newPage(t, session.Site{Embedded: true})
	figure.served["run.json"] = string(p.downloads["cascadelab-run.json"])
	for link, caption := range map[string]string{"graph=run.json": "Mine", "graph=run.json&caption=Theirs": "Theirs"} {
		figure.OpenLink(link)
		figure.finish()
		figure.mustSay(caption)
	}
}

func TestALinkWithoutItsLogOrPicksSaysSoAndExplainsNothingElse(t *testing.T) {
	p := open(t, small)
	p.drop("log.csv", chainLog)
	p.do("find", "ben")
	elsewhere := open(t, p.link)
	elsewhere.mustSay(`made with the file "log.csv"`, "it was left out")
	equal(t, "tab", elsewhere.Tab(), "results")

	elsewhere = open(t, small+"&stage=2&agent=mine&block=3&picks-file=kept:00/run.json")
	elsewhere.mustSay(`made with the file "run.json"`)
	equal(t, "RSB has the what-if", elsewhere.Replay().IsEdited(), false)
}

func TestBackAndForwardPassThroughEverythingOpened(t *testing.T) {
	p := open(t, small+"&stage=4")
	var views []view
	for _, file := range [][2]string{{"chain.csv", chain}, {"log.csv", chainLog}, {"run.json", fixture(t, outsideRun)}} {
		views = append(views, p.settledView())
		p.drop(file[0], file[1])
	}
	last, p := p.settledView(), p.reload()
	for i := range views {
		p.back()
		p.mustShowAgain("going back", views[len(views)-1-i])
	}
	p.OpenLink(last.Link)
	p.mustShowAgain("going forward", last)
}

func TestRecentFilesReopenAsTheyWereAndCanBeForgotten(t *testing.T) {
	p := open(t, small)
	p.drop("chain.csv", chain)
	p.do("reread", "turn=")
	p.do("stage", "9")
	was, address := p.settledView(), p.Parts.Network
	p.do("set", "preset=tiny")

	p = p.reload()
	p.do("dialog", "open")
	p.mustSay("Recent", "chain.csv", fmt.Sprint(len(chain), " bytes"))
	p.do("open-kept", address)
	p.mustShowAgain("reopening", was)

	p.do("dialog", "open")
	p.do("forget-all", "")
	p.do("set", "k=1") // which must not keep it again
	equal(t, "a reload would lose it", p.IsUnkept, true)
	p.reload().mustSay("this browser has not kept")
	p.do("restore-kept", address)
	equal(t, "a reload would lose it", p.IsUnkept, false)
	p.reload().mustShow("chain.csv", false)
}

func TestRefusedOrFullStorageIsSaidBeforeAnythingIsLost(t *testing.T) {
	refusing, full := pagetest.NewDevice(), pagetest.NewDevice()
	refusing.Refusal, full.Capacity = errors.New("SecurityError"), 10
	for device, want := range map[*pagetest.Device][2]string{
		refusing: {"a reload will close any file that you open", "lets the page store nothing"},
		full:     {"has room for only 10 bytes more", store.ErrFull.Error()},
	} {
		p := newPageOn(t, session.Site{}, device)
		p.OpenLink(small)
		p.finish()
		p.do("dialog", "open")
		p.mustSay(want[0])
		p.drop("chain.csv", chain)
		p.mustSay("chain.csv is open, but a reload would close it", want[1])
		equal(t, "leaving is guarded", strings.Contains(p.html["app"], "data-unkept"), true)
		p.back()
		p.do("undo", "")
		p.mustShow("chain.csv", false)
	}
}

func TestAnEmbedStoresNothing(t *testing.T) {
	p := openFigure(t, small)
	p.drop("chain.csv", chain)
	p.mustShow("chain.csv", false)
	records, _ := p.device.Records()
	equal(t, "records", len(records), 0)
}

func TestAnAddressThatCannotBeOpenedIsKept(t *testing.T) {
	const link = "graph=net.csv&k=1&tab=play&turns=ada,ben"
	p := newPage(t, session.Site{})
	p.link = link
	p = p.reload() // while its server is down
	p.mustSay("404")
	equal(t, "address", p.link, link)
	p.do("set", "k=2")
	p.served["net.csv"] = chain
	p.back()
	equal(t, "turns", p.Run.YourStages(), 2)
}

func TestALogThatCannotBeFetchedLeavesItsNetwork(t *testing.T) {
	p := open(t, small)
	p.served["log.csv"] = chainLog
	p.drop("chain.csv", chain)
	p.do("open-url", "log.csv")
	p.reload().mustShow("chain.csv", true)
	clear(p.served)
	p = p.reload()
	p.mustShow("chain.csv", false)
	p.mustSay("404; it was left out")
}

func TestALinkKnowsItsFileByContentOrByName(t *testing.T) {
	p := open(t, small)
	p.drop("chain.csv", chain)
	p.do("reread", "turn=")
	withCRLF := strings.ReplaceAll(chain, "\n", "\r\n")
	for name, content := range map[string]string{"chain (1).csv": chain, "chain.csv": withCRLF} {
		elsewhere := open(t, p.link)
		elsewhere.drop(name, content)
		elsewhere.mustSay("ben can activate ada")
	}

	p.served["local:run.json"] = fixture(t, outsideRun)
	p.OpenLink("graph=local:run.json&stage=2&block=cy")
	p.finish()
	elsewhere := open(t, p.link)
	elsewhere.drop("run.json", fixture(t, outsideRun))
	elsewhere.mustSay("mine’s 1 seed reached 2 people, and would reach 1")

	p.link = strings.Replace(p.link, "k=1", "k=2", 1)
	p.reload().mustSay("picks of mine were made with other settings")
}

func TestAReleasedLinkToALogAloneOpensItAsALog(t *testing.T) {
	p := open(t, "graph=local:log.csv&stages=1&k=1&stage=1&node=ben&tab=debug")
	p.drop("log.csv", chainLog)
	p.mustShow("log.csv", true)
	p.mustSay("Why ben was reached", "Line 3 of the log")
}

func TestALogMeetsItsNetworkHoweverThatComes(t *testing.T) {
	p := open(t, small)
	p.served["net.csv"] = chain
	p.drop("log.csv", chainLog)
	p.do("open-url", "net.csv")
	p.mustShow("net.csv", true)

	p.drop("chain.csv", chain)
	p.drop("log.csv", chainLog)
	p.drop("chain.csv", chain+"ben,eve,1\n")
	p.mustSay("Nothing in it is impossible")

	equal(t, "error", p.await(func(done func(error)) { p.Load("graph=local:chain.csv&k=1&stages=9", done) }), nil)
	p.mustShow("chain.csv", false)
}
