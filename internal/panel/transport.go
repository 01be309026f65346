package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/format"
	"github.com/cascadelab/cascadelab/internal/markup"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// offers reports whether a control is wanted. The playground has them all.
func (v view) offers(control string) bool {
	return !v.Site.Embedded || slices.Contains(v.Settings.View.Controls, control)
}

func (v view) transport() html {
	action, label := "play", "Play"
	if v.Playing {
		action, label = "pause", "Pause"
	}
	play := markup.F(`<button id="play" type="button" class="button primary icon play" data-do="%s" aria-label="%s" title="%[2]s"%s>%s</button>`,
		action, label, markup.If(v.IsPicking(), " disabled"), glyph(action))
	buttons := markup.If(v.offers("step"), iconButton("restart", "", "restart", "Restart")+iconButton("step-stage", -1, "previous", "Previous stage")) +
		markup.If(v.offers("play"), play) +
		markup.If(v.offers("step"), iconButton("step-stage", 1, "next", "Next stage"))
	slider := markup.F(`<input type="range" data-input="stage" aria-label="Stage" min="1" max="%d" value="%d">`, v.Run.Stages(), v.Stage)
	if buttons == "" && !v.offers("slider") && !v.offers("speed") {
		return ""
	}
	return markup.F(`<div id="transport" class="card transport" role="group" aria-label="Playback"><div class="buttons">%s</div>
<div class="scrubber"><span class="counter">Stage <strong>%s</strong> / %s</span>%s</div>%s%s</div>`,
		buttons, format.Count(v.Stage), format.Count(v.Run.Stages()), markup.If(v.offers("slider"), slider),
		markup.If(v.offers("speed"), v.speedMenu()), markup.If(v.Site.Embedded, v.playgroundLink()))
}

func (v view) speedMenu() html {
	speeds := []option{{"0.25", "¼× speed"}, {"0.5", "½× speed"}, {"1", "1× speed"}, {"2", "2× speed"}, {"4", "4× speed"}, {"16", "16× speed"}, {"max", "Fastest"}}
	setting, _ := settings.Find("speed")
	current := setting.Text(v.Settings)
	if !slices.ContainsFunc(speeds, func(o option) bool { return o.value == current }) {
		speeds = append(speeds, option{current, current + "× speed"})
	}
	return markup.F(`<select name="speed" data-change="set" aria-label="Speed">%s</select>`, options(current, speeds...))
}

// hopControl steps within a stage. It unfolds only while paused.
func (v view) hopControl() html {
	if v.Playing || v.Replay() == nil || v.Disguise != nil || !v.offers("step") {
		return ""
	}
	return markup.F(`<div id="hops" class="hops" role="group" aria-label="Hops">%s<span>Hop <strong>%d</strong> / %d</span>
<input type="range" data-input="hop" aria-label="Hop" min="0" max="%[3]d" value="%[2]d">%[4]s</div>`,
		iconButton("step-hop", -1, "left", "Previous hop"), v.Hop, v.Hops(), iconButton("step-hop", 1, "right", "Next hop"))
}
