package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// offers reports whether a control is wanted. The playground has them all.
func offers(s *session.State, control string) bool {
	return !s.Site.Embedded || slices.Contains(s.Settings.View.Controls, control)
}

func (p *Page) transport(s *session.State) html {
	buttons := playButtons{offers(s, "step"), offers(s, "play"), s.IsPlaying()}
	hasSlider, hasSpeed := offers(s, "slider"), offers(s, "speed")
	if s.IsInPlay() || !buttons.canStep && !buttons.canPlay && !hasSlider && !hasSpeed { // the game counts its own rounds
		return ""
	}
	var slider, end html
	if hasSlider {
		slider = markup.F(`<div class="timeline">%s%s</div>`,
			p.frame("stage-slider", markup.F(`<input id="stage-slider" type="range" data-input="stage" aria-label="Stage" `+
				`min="1" max="%d" value="%d">`, s.Run.Stages(), s.Stage())),
			p.show("event-marks", eventMarks{newNarrator(s), s.Events}))
	}
	if hasSpeed {
		setting, _ := settings.Find("speed")
		end = p.show("speed", speedMenu(setting.Text(s.Settings)))
	}
	if s.Site.Embedded {
		end += p.show("playground-link", newPlaygroundLink(s))
	}
	counter := markup.F(`<span id="counter" class="counter"><span class="words">Stage </span>`+
		`<strong>%s</strong> / %s</span>`, format.Count(s.Stage()), format.Count(s.Run.Stages()))
	return markup.F(`<div id="transport" class="card transport" role="group" aria-label="Playback">%s
<div class="scrubber">%s%s</div>%s</div>`, p.show("play-buttons", buttons), p.frame("counter", counter), slider, end)
}

type playButtons struct{ canStep, canPlay, isPlaying bool }

func (p playButtons) render() html {
	action, label := "play", "Play"
	if p.isPlaying {
		action, label = "pause", "Pause"
	}
	play := markup.F(`<button id="play" type="button" class="button primary icon play" data-do="%s" aria-label="%s" `+
		`title="%[2]s">%s</button>`, action, label, glyph(action))
	return markup.F(`<div class="buttons">%s%s%s</div>`,
		markup.If(p.canStep,
			iconButton("restart", "", "restart", "Restart")+iconButton("step-stage", -1, "previous", "Previous stage")),
		markup.If(p.canPlay, play), markup.If(p.canStep, iconButton("step-stage", 1, "next", "Next stage")))
}

// speedMenu holds the speed in use, as a link has it.
type speedMenu string

func (p speedMenu) render() html {
	speeds := []option{{"0.25", "¼×"}, {"0.5", "½×"}, {"1", "1×"}, {"2", "2×"}, {"4", "4×"}, {"16", "16×"},
		{"max", "Fastest"}}
	current := string(p)
	if !slices.ContainsFunc(speeds, func(o option) bool { return o.value == current }) {
		speeds = append(speeds, option{current, current + "×"})
	}
	return markup.F(`<select name="speed" data-change="set" aria-label="Speed" title="Speed">%s</select>`,
		options(current, speeds...))
}

// hopControl steps within a stage. It unfolds only while paused, but keeps its room, so that
// pausing does not move the picture.
type hopControl struct {
	hop, hops          int
	isFolded, isNeeded bool
}

func newHopControl(s *session.State) hopControl {
	p := hopControl{isFolded: s.IsPlaying() || s.Replay() == nil, isNeeded: s.Tab() == "debug" || s.Site.Embedded}
	if !p.isFolded {
		p.hop, p.hops = s.Hop(), s.Hops()
	}
	return p
}

func (p hopControl) render() html {
	return markup.F(`<div id="hops" class="hops%s%s" role="group" aria-label="Hops">%s<span>Hop <strong>%d</strong> `+
		`/ %d</span>
<input type="range" data-input="hop" aria-label="Hop" min="0" max="%[5]d" value="%[4]d">%[6]s</div>`,
		markup.If(p.isFolded, " folded"), markup.If(p.isNeeded, " needed"),
		iconButton("step-hop", -1, "left", "Previous hop"), p.hop, p.hops, iconButton("step-hop", 1, "right", "Next hop"))
}
