package game

import (
	"slices"
	"strings"
	"testing"

	"github.com/cascadelab/cascadelab/internal/page/session"
)

func TestWhateverDiscardsWorkIsSaidAndCanBeUndone(t *testing.T) {
	inGame := func(p *page) {
		p.do("tab", "play")
		p.playRound("ada")
		p.playRound("ben")
	}
	withWhatIf := func(p *page) {
		p.do("find", "ben")
		p.do("block", "1")
	}
	withLog := func(p *page) { p.drop("log.csv", chainLog) }
	for _, c := range []struct {
		work          func(p *page)
		action, value string
		says          string
	}{
		{inGame, "new-game", "", "Your game of 2 rounds was cleared."},
		{inGame, "forget-turns", "", "Your game of 2 rounds was cleared."},
		{inGame, "set", "k=2", "Your game of 2 rounds was cleared."},
		{withWhatIf, "step-stage", "1", "Your what-if in stage 3 was cleared."},
		{withWhatIf, "watch", "ucb", "Your what-if in stage 3 was cleared."},
		{withWhatIf, "undo-edits", "", "Your what-if in stage 3 was cleared."},
		{withLog, "close-log", "", "Closed log.csv."},
		{withLog, "set", "preset=tiny", "Closed log.csv and chain.csv."},
	} {
		p := open(t, small+"&k=1")
		p.drop("chain.csv", chain)
		p.do("stage", "3")
		c.work(p)
		was := p.settledView()
		p.do(c.action, c.value)
		p.mustSay(c.says)
		p.do("undo", "")
		p.mustShowAgain("undoing "+c.action, was)
	}
}

func TestASlidersStepsAreUndoneAsOne(t *testing.T) {
	p := open(t, small)
	for _, step := range []string{"k=3", "gamma=0.3", "gamma=0.4", "gamma=0.5"} {
		p.do("set", step)
	}
	equal(t, "the first screen has an offer", p.Undo.IsOffered, false)
	p.do("undo", "")
	equal(t, "link", p.link, smallLink+"&k=3")
}

// smallLink is small as a link writes it.
const smallLink = "preset=tiny&churn=0.2&shocks=1&stages=12"

func TestOneLineOfPastedTextWaitsToBeConfirmed(t *testing.T) {
	p := open(t, small)
	p.do("paste", "Ann Smith")
	equal(t, "link", p.link, smallLink)
	equal(t, "in the box", strings.Contains(p.html["app"], ">Ann Smith</textarea>"), true)
}

func TestALogLeavesTheNetworkAndTheSettingsUnderItAlone(t *testing.T) {
	p := open(t, small)
	p.drop("chain.csv", chain)
	p.do("set", "stages=7")
	before := p.link
	p.drop("log.csv", chainLog)
	equal(t, "stages of the log", p.Run.Stages(), 1)
	p.do("log-alone", "")
	p.mustShow("log.csv", true)
	p.do("log-over", "")
	p.mustShow("chain.csv", true)
	p.do("log-alone", "")
	p.do("close-log", "")
	equal(t, "link", p.link, before)
}

func TestAnotherNetworkKeepsWhatWasChosenOrSaysWhatChanged(t *testing.T) {
	chosen := func(p *page) string {
		values := p.Settings.Values()
		return strings.Join([]string{values["k"], values["cascade"], values["model"], values["stages"]}, " ")
	}
	p := open(t, "k=4&cascade=lt&model=tr&stages=7")
	p.do("set", "preset=tiny")
	equal(t, "after a preset", chosen(p), "4 lt tr 7")
	p.drop("chain.csv", chain)
	equal(t, "after a file", chosen(p), "4 lt tr 7")

	p.do("set", "model=file")
	p.drop("star.csv", star)
	equal(t, "after a file with probabilities", chosen(p), "4 lt file 7")
	p.drop("three.txt", "a b\nb c\n")
	p.mustSay("“Seeds, K” changed from 4 to 1.", "“Probabilities” changed from file to wc.")

	p.drop("chain.csv", chain)
	p.do("set", "model=file")
	p.served["plain.txt"] = "x y\ny z\n"
	p.do("open-url", "plain.txt")
	p.mustShow("plain.txt", false)
	p.mustSay("“Probabilities” changed from file to wc.")

	p.drop("chain.csv", chain)
	p.do("reread", "turn=")
	p.drop("chain.csv", chain)
	p.mustSay("Your corrections to how it is read were cleared.")

	p = open(t, "stages=7")
	p.do("set", "preset=tiny")
	p.mustSay("“Seeds, K” changed from 5 to 2.")
}

func TestALogWithoutParentsIsNotJudgedAgainstTheDemoNetwork(t *testing.T) {
	// The demo's first nodes are its hubs, so most of these happen to have an active neighbour there.
	log, network := "node,step\n0,0\n1,0\n2,0\n3,0\n4,0\n", ""
	p := open(t, "stage=1")
	for _, node := range slices.Sorted(slices.Values(p.Run.Net.Out(0)))[5:10] {
		log, network = log+p.Run.World.Name(node)+",1\n", network+"0 "+p.Run.World.Name(node)+"\n"
	}
	p.drop("log.csv", log+"299,1\n")
	p.mustSay("shown alone")
	p.do("log-over", "")
	p.mustSay("1 impossible row")
	p.drop("own.txt", network+"0 299\n1 2\n3 4\n")
	p.mustShow("own.txt", true)
	p.mustSay("Nothing in it is impossible")
}

func TestSteppingBackKeepsTheRoundsPicks(t *testing.T) {
	p := openStar(t, session.Site{}, "rounds=4&turns=ada,ada")
	p.do("fill-picks", "")
	picked := p.Picks[0]
	p.do("stage", "1")
	equal(t, "picks shown outside the disguise", len(p.Picks), 0)
	p.do("tab", "results")
	p.do("tab", "play")
	equal(t, "the pick", p.Picks[0], picked)
}

func TestPlayingOnLengthensOnlyThatGame(t *testing.T) {
	for _, action := range []string{"new-game", "forget-turns"} {
		p := openStar(t, session.Site{}, "rounds=2&turns=ada,eve")
		p.do("play-on", "")
		p = p.reload()
		p.mustSay("Round 3 of 6")
		equal(t, "ties hidden", p.HidesTies(), true)
		p.do(action, "")
		p.mustSay("Round 1 of 2")
	}
}

func TestAnotherAgentDoesNotEndTheGame(t *testing.T) {
	p := openStar(t, session.Site{}, "turns=ada,eve")
	p.do("set", "agents:rsb=true")
	equal(t, "turns", p.Run.YourStages(), 2)
}

func TestLoadRefusesANameThatTheNetworkLacks(t *testing.T) {
	p := open(t, small+"&stage=2")
	before := p.link
	for _, more := range []string{"&node=nobody", "&seed=2&node=nobody", "&block=1,nobody", "&turns=1:nobody"} {
		err := p.await(func(done func(error)) { p.Load(small+more, done) })
		if err == nil || !strings.Contains(err.Error(), `"nobody"`) || p.link != before {
			t.Errorf("%s gave %v, and left %s", more, err, p.link)
		}
	}
}

func TestAnUndoThatDiscardsAGameSaysSoAndKeepsItWithinReach(t *testing.T) {
	p := open(t, small+"&tab=play")
	p.do("set", "k=1")
	p.playRound("1")
	p.do("undo", "")
	p.mustSay("Your game of 1 round was cleared.", "Redo")
	p.do("set", "gamma=0.5")
	p.do("undo", "")
	p.do("undo", "")
	equal(t, "turns", p.Run.YourStages(), 1)
}

func TestEachDrawAndEachReadingIsAStepOfItsOwn(t *testing.T) {
	p := open(t, small+"&stage=1")
	p.drop("signups.csv", "user,date,referrer\nada,01/02/2024,\nben,03/02/2024,ada\n")
	for _, steps := range [][3]string{{"log-option", "dates=dmy", "dates=mdy"}, {"draw-seed", "", ""}} {
		p.do(steps[0], steps[1])
		was := p.link
		p.do(steps[0], steps[2])
		p.do("undo", "")
		equal(t, "link", p.link, was)
	}
}

func TestAnEmbedOffersToUndoOnlyTheEndOfAGame(t *testing.T) {
	p := openFigure(t, small+"&k=1&show=graph,game")
	p.playRound("1")
	for _, k := range []string{"2", "3"} {
		p.OpenLink(small + "&show=graph,game&k=" + k)
		p.finish()
		equal(t, "offered at k = "+k, strings.Contains(p.html["app"], `data-do="undo"`), k == "2")
	}
}
