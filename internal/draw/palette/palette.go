// Package palette holds the colours that the network, the charts and the panels share.
//
// A colour has one meaning. A strong hue is an agent: its line, its seeds and the people that they
// reach. Green and rust are what was gained and lost. Pastels are groups.
package palette

// Theme is one set of colours. web/styles/theme.css repeats Surface, Ink, Muted, Rule, Gained and Lost.
type Theme struct {
	IsDark bool
	// IsTransparent leaves the background unpainted. Surface then stands for what shows through.
	IsTransparent bool

	Surface Color // what the network and the charts are drawn on
	Ink     Color
	Muted   Color // secondary text
	Rule    Color // grid lines and borders

	Node   Color // a node that nothing has reached
	Arc    Color
	Gained Color // what a what-if edit adds
	Lost   Color // a tie gone, or what a what-if edit removes; also failed or impossible

	// Guests names the outside agent that holds each of the spare colours. See Among.
	Guests [len(guestColors)]string
}

var light = Theme{
	Surface: 0xffffff, Ink: 0x1c2430, Muted: 0x5b6675, Rule: 0xe3e6eb,
	Node: 0xa9b2bf, Arc: 0x8792a2, Gained: 0x007a5a, Lost: 0xc2410c,
}

var dark = Theme{
	IsDark:  true,
	Surface: 0x171b22, Ink: 0xe8ebf0, Muted: 0x9ba5b4, Rule: 0x2c333e,
	Node: 0x5f6a7a, Arc: 0x7d899b, Gained: 0x3fd0a0, Lost: 0xff8a5c,
}

// For returns the dark theme or the light one.
func For(isDark bool) *Theme {
	if isDark {
		return &dark
	}
	return &light
}

// Custom returns a theme for a writer's own background and text. Its greys lie between the two, and
// its hues are those that suit the background.
func Custom(surface, ink Color) *Theme {
	t := *For(surface.IsDark())
	if surface != t.Surface || ink != t.Ink {
		t.Surface, t.Ink = surface, ink
		t.Muted, t.Rule = surface.Mix(ink, 0.72), surface.Mix(ink, 0.12)
		t.Node, t.Arc = surface.Mix(ink, 0.35), surface.Mix(ink, 0.5)
	}
	return &t
}

// pair is one colour as it is in the light theme and in the dark one.
type pair struct{ light, dark Color }

func (t *Theme) pick(p pair) Color {
	if t.IsDark {
		return p.dark
	}
	return p.light
}

var heatStops = [...]pair{
	{0xd5dae1, 0x39414e}, {0xf6b94f, 0x7d4aa8}, {0xe8683f, 0xd4568a}, {0xb02a6b, 0xfb9550}, {0x45126e, 0xfdf0a0},
}

// Heat returns the colour for a share from 0 to 1. Contrast with Surface rises all the way, so
// the ramp reads without telling hues apart.
func (t *Theme) Heat(share float64) Color {
	if !(share > 0) {
		return t.pick(heatStops[0])
	}
	at := min(share, 1) * float64(len(heatStops)-1)
	stop := min(int(at), len(heatStops)-2)
	return t.pick(heatStops[stop]).Mix(t.pick(heatStops[stop+1]), at-float64(stop))
}

// GroupColors is how many groups get colours of their own.
const GroupColors = 8

var groupColors = [GroupColors]pair{
	{0xe3bd4f, 0x96802f}, {0xf09cb4, 0xa55a72}, {0x8fcb8a, 0x4f8a52}, {0xbda4ec, 0x7d68b0},
	{0xf2a67e, 0xa8643f}, {0x72cfc6, 0x2f8781}, {0xc4a794, 0x7a6558}, {0xc3d35a, 0x62701f},
}

// Group returns the colour of the group of that rank, counted from 0. Any other rank is a plain node.
func (t *Theme) Group(rank int) Color {
	if rank < 0 || rank >= GroupColors {
		return t.Node
	}
	return t.pick(groupColors[rank])
}
