package panel

import (
	"fmt"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file holds the small pieces that panels are made of.

var glyphs = map[string]html{
	"play":     `<path d="M7 4.5v11l9-5.5z" fill="currentColor"/>`,
	"pause":    `<path d="M7 5v10M13 5v10" stroke-width="2.8"/>`,
	"restart":  `<path d="M4.5 7.5A6 6 0 1 1 4 11M4 3.5v4.2h4.2"/>`,
	"previous": `<path d="M5.5 5v10"/><path d="M14.5 5.5v9L8 10z" fill="currentColor"/>`,
	"next":     `<path d="M14.5 5v10"/><path d="M5.5 5.5v9L12 10z" fill="currentColor"/>`,
	"left":     `<path d="m12 5-5 5 5 5"/>`,
	"right":    `<path d="m8 5 5 5-5 5"/>`,
	"plus":     `<path d="M10 5v10M5 10h10"/>`,
	"minus":    `<path d="M5 10h10"/>`,
	"fit":      `<path d="M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4"/>`,
	"close":    `<path d="m5 5 10 10M15 5 5 15"/>`,
	"side":     `<rect x="3" y="4.5" width="14" height="11" rx="2"/><path d="M10 4.5v11"/>`,
	"dice": `<rect x="3.5" y="3.5" width="13" height="13" rx="3"/>` +
		`<path d="M7.2 7.2h0M10 10h0M12.8 12.8h0" stroke-width="2.2"/>`,
	"out": `<path d="M8 5H4.5v10.5H15V12M11 4h5v5M16 4l-7 7"/>`,
}

func glyph(name string) html {
	return markup.F(`<svg class="glyph" viewBox="0 0 20 20" aria-hidden="true">%s</svg>`, glyphs[name])
}

func iconButton(action string, value any, icon, label string) html {
	return markup.F(`<button type="button" class="button quiet icon" data-do="%s" data-value="%v" `+
		`aria-label="%s" title="%[3]s">%s</button>`, action, value, label, glyph(icon))
}

// button takes further classes, such as "small" or "primary".
func button(classes, action string, value any, label string) html {
	return markup.F(`<button type="button" class="button %s" data-do="%s" data-value="%v">%s</button>`,
		classes, action, value, label)
}

func toggle(classes, action string, value any, isOn bool, label html) html {
	return markup.F(`<button type="button" class="%s" data-do="%s" data-value="%v" aria-pressed="%t">%s</button>`,
		classes, action, value, isOn, label)
}

func checkbox(action, name, label string, isOn bool) html {
	return markup.F(`<label class="check"><input type="checkbox" data-change="%s" name="%s"%s>%s</label>`,
		action, name, markup.If(isOn, " checked"), label)
}

type option struct{ value, label string }

func options(current string, all ...option) html {
	var out markup.Builder
	for _, o := range all {
		out.F(`<option value="%s"%s>%s</option>`, o.value, markup.If(o.value == current, " selected"), o.label)
	}
	return out.HTML()
}

func plainOptions(values []string) []option {
	all := make([]option, len(values))
	for i, value := range values {
		all[i] = option{value, value}
	}
	return all
}

// section is a titled panel; tools sit at the end of its heading.
func section(id, classes string, title, tools, body html) html {
	return markup.F(`<section id="%s" class="panel %s"><header><h2>%s</h2>%s</header>%s</section>`,
		id, classes, title, tools, body)
}

func note(format string, args ...any) html {
	return markup.F(`<p class="note">%s</p>`, markup.F(format, args...))
}

func paragraph(format string, args ...any) html {
	return markup.F(`<p>%s</p>`, markup.F(format, args...))
}

func table(head, rows html) html {
	return markup.F(`<table><thead><tr>%s</tr></thead><tbody>%s</tbody></table>`, head, rows)
}

func scroller(label string, content html) html {
	return markup.F(`<div class="scroller" tabindex="0" role="group" aria-label="%s">%s</div>`, label, content)
}

// andMore says how much of a list was left out.
func andMore(total, shown int) html {
	return markup.If(total > shown, note("…and %s more.", format.Count(total-shown)))
}

func arcValue(arc graph.Arc) string { return fmt.Sprintf("%d=%d", arc.From, arc.To) }

// bar shows a share of its width, and behind it, paler, a larger one.
func bar(color palette.Color, share, behind float64) html {
	return markup.F(`<svg class="bar" aria-hidden="true">`+
		`<rect width="%.1f%%" height="10" rx="2" fill="%s" opacity=".22"/>`+
		`<rect width="%.1f%%" height="10" rx="2" fill="%[2]s"/></svg>`,
		100*behind, color, 100*share)
}

func people(n int) string {
	if n == 1 {
		return "1 person"
	}
	return format.Count(n) + " people"
}

func possessive(player session.Player) string {
	if player.Name() == session.You {
		return "Your"
	}
	return player.Label() + "’s"
}

// sentence turns an error's text into one, without changing a setting's or a file's name at its start.
func sentence(text string) string {
	word, _, _ := strings.Cut(text, " ")
	_, isSetting := settings.Find(word)
	if !isSetting && word != "" && strings.Trim(word, "abcdefghijklmnopqrstuvwxyz") == "" {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	return strings.TrimSuffix(text, ".") + "."
}

func slug(text string) string { return strings.ReplaceAll(text, " ", "-") }

// wrapped puts content in an element, and leaves the element out if there is none.
func wrapped(element string, content html) html {
	if content == "" {
		return ""
	}
	return markup.F(element, content)
}
