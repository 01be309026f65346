package game

import (
	"fmt"
	"html"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cascadelab/cascadelab/internal/page/session"
)

// In star, every tie works: ada reaches 4, eve 2, and everyone else 1.
const star = "source,target,probability\nada,ben,1\nada,cy,1\nada,dee,1\neve,fay,1\n"

func openStar(t *testing.T, site session.Site, hash string) *page {
	t.Helper()
	p := newPage(t, site)
	p.served["star.csv"] = star
	p.OpenLink("graph=star.csv&model=file&k=1&agents=oracle&stages=6&tab=play&" + hash)
	p.finish()
	return p
}

// playRound picks people by their real names, whatever the disguise, and watches the cascade to its end.
func (p *page) playRound(names ...string) {
	p.t.Helper()
	for _, name := range names {
		p.do("select", fmt.Sprint(p.Run.Node(name)))
	}
	p.do("take-turn", "")
	for p.IsPlaying() {
		p.tick(250 * time.Millisecond)
	}
	p.finish()
}

func (p *page) challengeHash() string {
	p.t.Helper()
	found := regexp.MustCompile(`id="challenge-link"[^>]*>https://example.org/lab/#([^<]*)<`).FindStringSubmatch(p.html["app"])
	if found == nil {
		p.t.Fatalf("there is no challenge link:\n%s", p.text())
	}
	return html.UnescapeString(found[1])
}

func TestTheGameHidesTheTiesHalfwayAndEndsAfterTenRounds(t *testing.T) {
	p := open(t, "preset=tiny&agents=rsb&tab=play")
	rsb := p.Run.Player("rsb")
	for round := 1; round <= 10; round++ {
		p.mustSay(fmt.Sprintf("Round %d of 10", round))
		equal(t, fmt.Sprint("ties drawn in round ", round), p.picture.Scene.Ties != nil, round <= 5)
		p.playRound(p.Run.Turns(rsb.Trajectory().Seeds)[round-1]...)
		if reward := rsb.Rewards()[round-1]; round < 10 {
			p.mustSay(fmt.Sprintf("Round %d: you reached %v, RSB %[2]v.", round, reward))
		}
	}
	total, _ := rsb.Total(10)
	p.mustSay(fmt.Sprintf("You drew with RSB, at %d each.", total), "the 3 most influential people")
	equal(t, "ties drawn at the end", p.picture.Scene.Ties != nil, true)

	p.do("fill-picks", "")
	p.do("take-turn", "")
	equal(t, "turns", p.Run.YourStages(), 10)
	p.do("play-on", "")
	p.mustSay("Round 11 of 100")
}

func TestPicksMadeInSightAreNotRecalledInTheDisguise(t *testing.T) {
	p := openStar(t, session.Site{}, "rounds=4")
	p.playRound("ada")
	p.playRound("ada")
	p.do("repeat-picks", "")
	equal(t, "picks", len(p.Picks), 0)
	equal(t, "marks", len(p.picture.Scene.Panes[0].NodeMarks), 0)
	equal(t, "a control names ada", strings.Contains(p.html["app"], "data-node"), false)
	p.playRound("eve")
	if diff := cmp.Diff(map[int32]float64{p.Run.Node("eve"): 2}, p.YourMeans()); diff != "" {
		t.Fatal(diff)
	}
}

func TestAClickDuringTheLastSightedCascadePicksNobody(t *testing.T) {
	p := openStar(t, session.Site{}, "rounds=2")
	p.do("find", "ada")
	p.do("take-turn", "")
	p.do("find", "ada")
	equal(t, "hidden", p.Disguise != nil, true)
	equal(t, "picks", len(p.Picks), 0)
}

func TestTheVerdictAndTheHubsMissed(t *testing.T) {
	p := openStar(t, session.Site{}, "rounds=2&turns=eve,ben")
	p.mustSay("You lost to Oracle, 3 to 8.", "With the ties hidden you lost to Oracle, 1 to 4.", "You missed ada")
	p = openStar(t, session.Site{}, "rounds=2&turns=ada,eve")
	p.mustSay("You found ada", "With the ties hidden you found 0.")
}

func TestALinkResumesAGame(t *testing.T) {
	p := openStar(t, session.Site{}, "rounds=4")
	p.playRound("ada")
	p.do("hide-ties", "true")
	p.playRound("eve")
	q := newPage(t, session.Site{})
	q.served = p.served
	q.OpenLink(p.link)
	q.finish()
	q.mustSay("Round 3 of 4", "Round 2: you reached 2, Oracle 4.")
	if diff := cmp.Diff(p.html["app"], q.html["app"]); diff != "" {
		t.Fatal(diff)
	}
}

func TestAChallengeCarriesTheTurnsAndEvenALocalNetwork(t *testing.T) {
	p := open(t, small)
	p.drop("star.csv", strings.ReplaceAll(star, "eve", `"e:v,e\"`))
	p.OpenLink("graph=local:star.csv&model=file&k=1&agents=oracle&stages=6&rounds=2&tab=play")
	p.finish()
	p.playRound(`e:v,e\`)
	p.playRound("ada")

	friend := open(t, p.challengeHash())
	friend.mustSay("Round 1 of 2", "Your challenger reached 6 people.")
	friend.playRound("ada")
	friend.mustSay("Round 1: you reached 4, Challenger 2, Oracle 4.")
	friend.playRound("ada")
	friend.mustSay("You beat your challenger, 8 to 6.", "You drew with Oracle, at 8 each.")

	// The answer, opened where the first game still is, starts afresh and keeps that game within reach.
	p.OpenLink(friend.challengeHash())
	p.finish()
	p.mustSay("Round 1 of 2", "Your challenger reached 8 people.")
	p.do("undo", "")
	p.mustSay("You lost to Oracle, 6 to 8.")
}

func TestTurnsThatDoNotFitTheRunAreReported(t *testing.T) {
	for hash, want := range map[string]string{
		"turns=ada,zed,ben":                `round 2 picks "zed", who is not in this network`,
		"turns=ada,ben:cy":                 "round 2 has 2 seeds, but k is 1",
		"turns=ada:ben,cy:cy&k=2":          `round 2 picks "cy" twice`,
		"turns=ada,ada&stages=1":           "round 2 is past the end of the run",
		"turns=ada&challenge=ada&rounds=3": "has only 1 of its 3 rounds",
	} {
		p := openStar(t, session.Site{}, hash)
		p.mustSay(want)
		equal(t, "turns kept of "+hash, p.Run.YourStages(), 1)
	}
}

func TestAnEmbedPlaysOnlyIfItShowsTheGame(t *testing.T) {
	equal(t, "in play", openStar(t, session.Site{Embedded: true}, "stage=1").IsInPlay(), false)
	p := openStar(t, session.Site{Embedded: true}, "show=graph,game&rounds=1")
	p.playRound("ada")
	p.mustSay("You drew with Oracle, at 4 each.")
	equal(t, "challenge", strings.Contains(p.challengeHash(), "challenge=ada"), true)
}

func TestTheCloseUpsShowEachCoinAndTheUpdate(t *testing.T) {
	p := newPage(t, session.Site{Embedded: true})
	p.served["chain.csv"] = chain
	p.OpenLink("graph=chain.csv&model=file&k=1&agents=rsb&stage=1&swap=1:ada&show=coins,weights")
	p.finish()
	p.mustSay("3 people reached", "ada → ben100%works", "ben → cy100%works", "cy → dee0%fails")
	p.do("hop", "1")
	p.mustSay("2 people reached")
	equal(t, "a later coin shows", strings.Contains(p.text(), "ben → cy"), false)
	equal(t, "the update shows before the cascade ends", strings.Contains(p.text(), "multiplied"), false)

	// Where no tie works the gain is 1, and the first update is exp(γ·1 / (q·N·C)) = e^0.2.
	p.OpenLink("graph=chain.csv&model=const:0&k=1&agents=rsb&stage=1&show=weights")
	p.finish()
	p.mustSay("at a chance of 17%", "multiplied by 1.22")
}

func TestATapPicksInAnEmbeddedGame(t *testing.T) {
	p := openStar(t, session.Site{Embedded: true}, "show=graph,game")
	p.tap(p.Run.Node("eve"))
	p.do("take-turn", "")
	equal(t, "eve's gain", p.Run.Player(session.You).Rewards()[0], 2)
}
