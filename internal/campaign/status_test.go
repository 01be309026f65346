package campaign

import (
	"slices"
	"strconv"
	"testing"
)

// The first gain is why someone was contacted again, so only the later ones are evidence.
func TestAFirstGainIsNoEvidence(t *testing.T) {
	standsOut := func(gains ...float64) bool {
		c := among(200, "scout", 1, 1)
		for i := 1; i < 200; i++ {
			c.Stages = append(c.Stages, Stage{Seeds: []string{strconv.Itoa(i)}, Gains: []float64{float64(i % 2 * 4)}})
		}
		for _, gain := range gains {
			c.Stages = append(c.Stages, Stage{Seeds: []string{"0"}, Gains: []float64{gain}})
		}
		return slices.ContainsFunc(c.Status().Leaders, func(l Leader) bool { return l.StandsOut })
	}
	// First contacts gain 2 ± 2, so five later gains must average over 2 + 2.13 × 0.91 = 3.9.
	for _, first := range []float64{0, 3, 7} {
		if standsOut(first, 3.7, 3.7, 3.7, 3.7, 3.7) || !standsOut(first, 4.2, 4.2, 4.2, 4.2, 4.2) {
			t.Errorf("a first gain of %v changes the verdict", first)
		}
	}
}
