package game

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cascadelab/cascadelab/internal/page/session"
)

// The page has one source of truth, so the form, the link and the run cannot disagree.

func TestARefusedValueShowsOnlyAsLongAsItsError(t *testing.T) {
	p := open(t, small)
	p.do("set", "stages=abc")
	p.mustSay("stages must be a whole number")
	equal(t, "box has abc", strings.Contains(p.html["app"], `value="abc"`), true)
	p.do("set", "seed=2")
	equal(t, "box has abc", strings.Contains(p.html["app"], "abc"), false)
	equal(t, "box has 12", strings.Contains(p.html["app"], `name="stages" data-change="set" value="12"`), true)
}

func TestTheLinkKeepsWhoIsWatched(t *testing.T) {
	p := open(t, small+"&side=ucb,rsb&stage=3")
	equal(t, "watched at first", p.Watched(), "ucb")
	p.selection.Watch("rsb")
	p.do("find", "7")
	equal(t, "watched on reopening", open(t, p.link).Watched(), "rsb")
	equal(t, "named on the beliefs tab", open(t, small+"&agent=ucb&tab=beliefs").Watched(), "ucb")
	equal(t, "unnamed on the beliefs tab", open(t, small+"&agents=ucb,rsb&tab=beliefs").Watched(), "rsb")
}

func TestTheLinkCarriesTheCameraTheHeatMapAndAWhatIf(t *testing.T) {
	const awkward = "source,target,probability\n\"a,b\",c:d,1\nc:d,e\\f,0\ne\\f,g,1\n"
	pages := [2]*page{newPage(t, session.Site{}), newPage(t, session.Site{})}
	p, q := pages[0], pages[1]
	p.served["n.csv"], q.served["n.csv"] = awkward, awkward
	p.OpenLink("graph=n.csv&model=file&k=1&agents=oracle,random&agent=random&stages=2&stage=2")
	p.finish()
	p.do("find", "a,b")
	p.do("swap", "0")
	p.do("force-live", p.arc("c:d", `e\f`))
	p.do("block", "3")
	p.do("heat", "")
	p.Wheel(100, 80, -300)
	p.do("select-arc", p.arc("a,b", "c:d"))
	for _, key := range []string{"tie=", "block=g", "live=", "camera=", "heat=true"} {
		equal(t, key+" in "+p.link, strings.Contains(p.link, key), true)
	}
	q.OpenLink(p.link)
	q.finish()
	equal(t, "reached", len(q.Replay().Shown.Tree.Nodes), 3)
	equal(t, "zoomed", q.Picture.IsZoomed, true)
	if diff := cmp.Diff(p.html["app"], q.html["app"]); diff != "" {
		t.Fatal(diff)
	}
}

func TestALoadThatIsReplacedSharesTheFateOfItsSuccessor(t *testing.T) {
	for next, wantsError := range map[string]bool{"graph=missing.txt": true, small + "&seed=8": false} {
		p := open(t, small)
		err := p.await(func(done func(error)) {
			p.Load(small+"&seed=7", done)
			p.Load(next, func(error) {})
		})
		equal(t, "failed, when followed by "+next, err != nil, wantsError)
	}
}

func TestAMalformedFileChangesNoSetting(t *testing.T) {
	p := open(t, small+"&stage=2")
	p.do("set", "repeats=7")
	before := p.link
	p.drop("bad.gml", "graph [\n edge [ source 1 ]\n]\n")
	equal(t, "link", p.link, before)
}

func TestAnOldLinkDoesNotComeBackWithAFileOfItsName(t *testing.T) {
	const old = "graph=local:chain.csv&reverse=true&k=3"
	p := open(t, old)
	p.do("set", "preset=tiny")
	p.drop("chain.csv", chain)
	equal(t, "reversed after moving on", p.Settings.Read.Reverse, false)

	p.OpenLink(old) // as the Back button would, with the file in hand
	p.finish()
	equal(t, "reversed by the link", p.Settings.Read.Reverse, true)
	p.drop("chain.csv", chain)
	equal(t, "reversed after a new drop", p.Settings.Read.Reverse, false)
}

func TestTheUsersTurnsMeetEachStagesOwnCoins(t *testing.T) {
	p := open(t, small+"&model=const:0.5&agents=rsb&tab=play&sighted=0")
	rsb := p.Run.Player("rsb")
	for stage := 1; stage <= 6; stage++ {
		p.Settings.View.Played.Picked = p.Run.Turns(rsb.Trajectory().Seeds)[stage-1]
		p.do("take-turn", "")
	}
	if diff := cmp.Diff(rsb.Rewards()[:6], p.Run.Player(session.You).Rewards()); diff != "" {
		t.Fatal(diff)
	}
}
