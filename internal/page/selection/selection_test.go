package selection

import (
	"slices"
	"testing"

	"github.com/cascadelab/cascadelab/internal/page/pagetest"
)

func TestAWhatIfBelongsToOneStageOfOneAgent(t *testing.T) {
	state := pagetest.State(t, "preset=tiny&stages=3&agents=rsb,random")
	s := New(state, Page{})
	s.Open()
	for leaving, leave := range map[string]func(){
		"the stage": func() { state.Settings.View.Stage++ },
		"the agent": func() { s.Choose("random") },
	} {
		s.Edit(state.WhatIf().ToggleBlock(4))
		s.Settle()
		if !slices.Equal(state.WhatIf().Blocked, []int32{4}) {
			t.Fatalf("the what-if is %+v", state.WhatIf())
		}
		leave()
		s.Settle()
		if !state.WhatIf().IsEmpty() {
			t.Errorf("it outlived leaving %s", leaving)
		}
	}
}

func TestSeedsThatTradePlacesComeBackAsTheyWereSet(t *testing.T) {
	state := pagetest.State(t, "preset=tiny&k=3&stages=1&agents=rsb")
	s, seeds := New(state, Page{}), state.RecordedSeeds()
	s.SelectNode(seeds[2])
	s.SwapIn(0)
	s.SwapIn(1)
	if got, want := state.WhatIf().Seeds, []int32{seeds[1], seeds[2], seeds[0]}; !slices.Equal(got, want) {
		t.Fatalf("got %v, want %v", got, want)
	}
}
