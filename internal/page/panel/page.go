// Package panel renders the playground's state as HTML. It changes nothing and simulates nothing.
//
// Controls name the game's actions in data-do (a click, with data-value), data-change, data-input
// and data-enter. An element with data-size has its size reported; one with data-keep has its
// children left alone. Styles come from classes and SVG attributes only, as a strict content
// security policy demands.
package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

type html = markup.HTML

type view struct {
	*session.State
	wanted settings.Settings // what the form shows
}

func newView(state *session.State) view { return view{state, state.Wanted()} }

// Page returns everything but the overlay.
func Page(state *session.State) markup.HTML {
	v := newView(state)
	switch {
	case v.Run == nil:
		return markup.F(`<div id="starting" class="card loading"><div class="stack">%s</div></div>`, v.tasks())
	case v.Site.Embedded:
		return v.embed()
	}
	tab, more := v.tabContent()
	return markup.F(`<div id="playground" class="playground%s" data-tab="%s" aria-busy="%t"%s>
<div id="notices" class="notices">%s%s%s</div>%s%s%s
<section id="tab" class="card tab" aria-label="Details">%s<div id="panel" class="stack tab-body" tabindex="0" `+
		`role="group" aria-label="%s">%s</div></section>
%s<div id="more" class="more">%s</div></div>%s`,
		markup.If(v.SettingsFirst, " settings-first"), v.Tab(), v.IsLoading(),
		markup.If(v.Run.YourStages() > 0, " data-has-turns"),
		markup.If(v.Dialog == "", v.notices()), v.abandonedNotice(), v.readingCard(),
		v.network(), markup.If(v.Tab() == "results", v.raceStrip()), v.transport(),
		v.tabButtons(), openTab(state).title, tab, v.settingsForm(), more, v.dialog())
}

func (v view) tabButtons() html {
	var out markup.Builder
	for _, tab := range tabs() {
		out.F(`<button type="button" data-do="tab" data-value="%s" aria-current="%t">%s</button>`,
			tab.name, tab.name == v.Tab(), tab.title)
	}
	return markup.F(`<nav class="tabs" aria-label="Views">%s</nav>`, out.HTML())
}

// tabContent returns the open tab's panels: those beside the network, and the wider ones below.
func (v view) tabContent() (beside, below html) {
	tab := openTab(v.State)
	if !v.Run.HasCoins() && !tab.showsLogs {
		return v.logOnlyNote(), ""
	}
	return v.render(tab.beside, "grows"), v.render(tab.below, "card")
}

func (v view) notices() html {
	if len(v.Notices) == 0 {
		return ""
	}
	var out markup.Builder
	for _, notice := range v.Notices {
		out.F(`<p>%s</p>`, sentence(notice))
	}
	return markup.F(`<div id="problem" class="card notice problem"><div role="alert">%s</div>%s</div>`, out.HTML(),
		iconButton("dismiss", "", "close", "Dismiss"))
}

func (v view) tasks() html {
	var out markup.Builder
	for _, task := range v.Tasks {
		if task.Name != "compare" { // its own panel shows it
			out.F(`<div id="task-%s" class="task"><span>%s</span><progress value="%.2f" aria-label="%[2]s"></progress>
<button type="button" class="button small quiet" data-do="cancel" data-value="%[4]s">Cancel</button></div>`,
				slug(task.Name), task.Label, task.Done, task.Name)
		}
	}
	return out.HTML()
}

func (v view) dialog() html {
	var title string
	var body html
	switch v.Dialog {
	case "open":
		title, body = "Open", v.openDialog()
	case session.LogDialog:
		title, body = v.logDialog()
	case "share":
		title, body = "Share", v.shareDialog()
	default:
		return ""
	}
	return markup.F(`<dialog id="%s-dialog" aria-labelledby="dialog-title"><div class="stack dialog-body">
<header><h2 id="dialog-title">%s</h2><form method="dialog"><button class="button quiet icon" `+
		`aria-label="Close">%s</button></form></header>%s%s%s</div></dialog>`,
		v.Dialog, title, glyph("close"), v.notices(), body, v.tasks())
}
