package narration_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/cascadelab/cascadelab/internal/page/narration"
	"github.com/cascadelab/cascadelab/internal/page/pagetest"
)

// Each remark is checked against the run's own record, on networks that it was not written for.
func TestEveryEventIsTrueOfItsRun(t *testing.T) {
	seen := map[narration.Kind]bool{}
	for seed := range 6 {
		for _, network := range []string{"preset=shock", "preset=tiny", "generator=smallworld&nodes=80&degree=4"} {
			link := fmt.Sprintf("%s&seed=%d&agents=rsb,random", network, seed)
			r := pagetest.State(t, link).Run
			rsb, random := r.Player("rsb").Trajectory(), r.Player("random").Trajectory()
			race := narration.Race{World: r.World, Agent: rsb, Learns: true, Rival: random, HasUCB: true}
			events, err := narration.Find(race, nil)
			if err != nil {
				t.Fatal(err)
			}
			for i, e := range events {
				seen[e.Kind] = true
				r.Net.Seek(e.Stage)
				lead := rsb.Total(e.Stage) - random.Total(e.Stage)
				isPicked := slices.Contains(rsb.SeedsAt(e.Stage), e.Node)
				later := rsb.Seeds[e.Stage*r.K : min(e.Stage+5, 100)*r.K]
				isTrue := map[narration.Kind]bool{
					narration.End:   e.Stage == 100,
					narration.Shock: slices.Contains(r.World.Shocks(), e.Stage),
					narration.HubFound: isPicked && slices.Contains(later, e.Node) && len(r.Net.Out(e.Node)) == e.Ties &&
						e.Ties >= 5,
					narration.FavouriteFound:   isPicked && slices.Contains(later, e.Node),
					narration.FavouriteDropped: !isPicked && !slices.Contains(later, e.Node),
					narration.Overtakes:        lead > 0,
					narration.FallsBehind:      lead < 0,
					narration.PullsAway:        2*lead >= random.Total(e.Stage),
					narration.UCBExplores:      r.World.N() >= 100,
				}[e.Kind]
				if !isTrue || (i > 0 && e.Stage < events[i-1].Stage+2) {
					t.Errorf("%s: %+v", link, e)
				}
			}
		}
	}
	if len(seen) != int(narration.UCBExplores)+1 {
		t.Errorf("only these kinds were tried: %v", seen)
	}
}
