package palette

import "slices"

// newTieHues are leaf green, magenta, blue and cyan. An agent's shades cover much of a hue, so no one colour
// stands apart from every agent's.
var newTieHues = [...]pair{{0x00aa00, 0x2be02b}, {0xe600e6, 0xff3dff}, {0x0050ff, 0x4d8dff}, {0x009cc8, 0x00d8ff}}

// NewTie returns the colour of a new tie beside the cascades of these agents. It is green, unless a
// seed's colour is near that; then ink, or another hue.
func (t *Theme) NewTie(agents ...string) Color {
	const unmistakable = 0.17 // in Oklab, where 0.02 is just noticeable
	var best Color
	bestGap := -1.0
	for _, hue := range slices.Insert(slices.Clone(newTieHues[:]), 1, pair{t.Ink, t.Ink}) {
		candidate := t.pick(hue)
		gap, own := unmistakable, candidate.oklab()
		for _, agent := range agents {
			for position := range Shades {
				gap = min(gap, distance(own, t.Shade(agent, position).oklab()))
			}
		}
		if gap == unmistakable {
			return candidate
		}
		if gap > bestGap {
			best, bestGap = candidate, gap
		}
	}
	return best
}
