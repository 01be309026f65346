package palette

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"
)

func TestMix(t *testing.T) {
	for share, want := range map[float64]Color{-1: 0x0080ff, 0: 0x0080ff, 0.5: 0x7f407f, 1: 0xff0000, 2: 0xff0000} {
		if got := Color(0x0080ff).Mix(0xff0000, share); got != want {
			t.Errorf("share %v: %v, want %v", share, got, want)
		}
	}
}

func TestHeatReadsByLightnessAlone(t *testing.T) {
	for _, theme := range []*Theme{For(false), For(true)} {
		last := 1.0
		for step := range 21 {
			next := Contrast(theme.Heat(float64(step)/20), theme.Surface)
			if next <= last {
				t.Errorf("on %v, contrast falls from %.2f to %.2f at %d%%", theme.Surface, last, next, 5*step)
			}
			last = next
		}
		if theme.Heat(math.NaN()) != theme.Heat(0) || theme.Heat(7) != theme.Heat(1) {
			t.Errorf("on %v, shares out of range do not take the ramp's ends", theme.Surface)
		}
	}
}

func TestContrastMatchesWCAG(t *testing.T) {
	for color, want := range map[Color]float64{0x000000: 21, 0x767676: 4.54, 0x0000ff: 8.59, 0xffffff: 1} {
		if got := Contrast(color, 0xffffff); math.Abs(got-want) > 0.01 {
			t.Errorf("%v on white: %.2f, want %.2f", color, got, want)
		}
	}
}

func TestOklabMatchesItsDefinition(t *testing.T) {
	if got := Color(0xff0000).oklab(); distance(got, oklab{0.628, 0.2249, 0.1258}) > 0.001 {
		t.Errorf("red is %v", got)
	}
	for _, c := range []Color{0, 0xffffff, 0x0072b2, 0xa36a00} {
		if back := c.oklab().color(); back != c {
			t.Errorf("%v comes back as %v", c, back)
		}
	}
}

// everyAgent lists the built-in agents, and outside ones that take up every spare colour.
func everyAgent() []string {
	return append(slices.Sorted(maps.Keys(agentColors)), oracle, "a", "g", "m", "mine", "网", "z")
}

func TestAColorHasOneMeaning(t *testing.T) {
	const noticeable = 0.055 // about three just-noticeable differences
	for _, isDark := range []bool{false, true} {
		theme := For(isDark).Among(everyAgent())
		meanings := map[string]Color{"gained": theme.Gained, "lost": theme.Lost, "node": theme.Node}
		for _, name := range everyAgent() {
			meanings[name] = theme.Agent(name)
		}
		for rank := range GroupColors {
			meanings[fmt.Sprint("group ", rank)] = theme.Group(rank)
		}
		for one, a := range meanings {
			for other, b := range meanings {
				if d := distance(a.oklab(), b.oklab()); one < other && d < noticeable {
					t.Errorf("on %v, %s and %s are only %.3f apart", theme.Surface, one, other, d)
				}
			}
		}
	}
}

func TestAgentsAndTheirSeedsAreLegible(t *testing.T) {
	for _, isDark := range []bool{false, true} {
		theme := For(isDark).Among(everyAgent())
		for _, name := range everyAgent() {
			if ratio := Contrast(theme.Agent(name), theme.Surface); ratio < 4.5 {
				t.Errorf("%s on %v has contrast %.2f", name, theme.Surface, ratio)
			}
			for position := range Shades {
				fill := theme.Shade(name, position)
				if ratio := Contrast(fill, TextOn(fill)); ratio < 4 {
					t.Errorf("text on %v has contrast %.2f", fill, ratio)
				}
				if d := distance(fill.oklab(), theme.Node.oklab()); d < 0.075 {
					t.Errorf("%s's seed %d is %.3f from a node not reached", name, position+1, d)
				}
			}
		}
	}
}

func TestACustomThemeTakesTheHuesThatSuitItsBackground(t *testing.T) {
	if *Custom(light.Surface, light.Ink) != light || *Custom(dark.Surface, dark.Ink) != dark {
		t.Error("the standard colours do not give the standard themes")
	}
	for surface, ink := range map[Color]Color{0xfdf6e3: 0x3b2f1e, 0x002b36: 0xeee8d5} {
		theme := Custom(surface, ink)
		if Contrast(theme.Agent("rsb"), surface) < 4.5 || Contrast(theme.Muted, surface) < 4.5 {
			t.Errorf("on %v: RSB is %v and muted text %v", surface, theme.Agent("rsb"), theme.Muted)
		}
	}
}

// RSB's fourth seed was mistaken for a new tie at a distance of 0.11.
func TestANewTieIsUnlikeEverySeedOnScreen(t *testing.T) {
	for _, isDark := range []bool{false, true} {
		theme := For(isDark).Among(everyAgent())
		for _, one := range everyAgent() {
			for _, other := range everyAgent() {
				tie, least := theme.NewTie(one, other), 0.13
				if one == other {
					least = 0.17
				}
				for position := range Shades {
					if d := distance(tie.oklab(), theme.Shade(one, position).oklab()); d < least {
						t.Errorf("on %v beside %s, %s's seed %d is %.3f from a new tie", theme.Surface, other, one, position+1, d)
					}
				}
				if Contrast(tie, theme.Surface) < 3 || distance(tie.oklab(), theme.Lost.oklab()) < least {
					t.Errorf("on %v, %v is faint or like a tie gone", theme.Surface, tie)
				}
			}
		}
	}
}
