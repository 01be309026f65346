// Package panel renders the playground's state as HTML. It changes nothing and simulates nothing.
//
// A panel is a small value that holds what it shows. Its constructor reads the state; its render method
// cannot. So a Page can tell which panels have changed by comparing those values.
//
// Controls name the game's actions in data-do (a click, with data-value), data-change, data-input
// and data-enter. An element with data-size has its size reported; one with data-keep has its
// children left alone. Styles come from classes and SVG attributes only, as a strict content
// security policy demands.
package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

type html = markup.HTML

// This file arranges the playground's panels.

// arrange returns everything but the overlay.
func (p *Page) arrange(s *session.State) html {
	switch {
	case s.Run == nil:
		return markup.F(`<div id="starting" class="card loading"><div class="stack">%s</div></div>`, tasks(s.Tasks))
	case s.Site.Embedded:
		return p.frame("embed", p.embed(s)) + p.show("undo", undoOffer(s.Undo))
	}
	return p.frame("playground", p.playground(s)) + p.show("undo", undoOffer(s.Undo)) +
		p.frame("dialog", p.dialog(s))
}

func (p *Page) playground(s *session.State) html {
	tab := openTab(s)
	beside, below := logOnlyNote(), html("")
	if s.Run.HasCoins() || tab.showsLogs {
		// While stages pass, the panels that nobody can see wait for a pause or a scroll.
		beside, below = p.showAll(s, tab.beside, "grows", false),
			p.showAll(s, tab.below, "card", s.IsPlaying() && s.IsBelowOutOfSight)
	}
	var race html
	if tab.name == "results" {
		race = p.show("race", newRaceStrip(s))
	}
	return markup.F(`<div id="playground" class="playground%s" data-tab="%s" aria-busy="%t"%s>
%s%s%s%s
<section id="tab" class="card tab" aria-label="Details">%s%s</section>
%s%s</div>`,
		markup.If(s.SettingsFirst, " settings-first"), tab.name, s.IsLoading(),
		markup.If(s.IsUnkept, " data-unkept"),
		p.frame("notices", markup.F(`<div id="notices" class="notices">%s%s</div>`,
			markup.If(s.Dialog == "", notices(s.Notices)), p.show("reading", newReadingCard(s)))),
		p.frame("network", p.network(s)), race, p.frame("transport", p.transport(s)), p.show("tabs", tabButtons(tab.name)),
		p.frame("beside", markup.F(`<div id="panel" class="stack tab-body" tabindex="0" role="group" aria-label="%s">`+
			`%s</div>`, tab.title, beside)),
		p.show("settings", newForm(s)), p.frame("below", markup.F(`<div id="more" class="more">%s</div>`, below)))
}

// tabButtons holds the name of the open tab.
type tabButtons string

func (p tabButtons) render() html {
	var out markup.Builder
	for _, tab := range tabs() {
		out.F(`<button type="button" data-do="tab" data-value="%s" aria-current="%t">%s</button>`,
			tab.name, tab.name == string(p), tab.title)
	}
	return markup.F(`<nav class="tabs" aria-label="Views">%s</nav>`, out.HTML())
}

func notices(problems []string) html {
	if len(problems) == 0 {
		return ""
	}
	var out markup.Builder
	for _, notice := range problems {
		out.F(`<p>%s</p>`, sentence(notice))
	}
	return markup.F(`<div id="problem" class="card notice problem"><div role="alert">%s</div>%s</div>`, out.HTML(),
		iconButton("dismiss", "", "close", "Dismiss"))
}

func tasks(all []session.Progress) html {
	var out markup.Builder
	for _, task := range all {
		if task.Name != "compare" { // its own panel shows it
			out.F(`<div id="task-%s" class="task"><span>%s</span><progress value="%.2f" aria-label="%[2]s"></progress>
<button type="button" class="button small quiet" data-do="cancel" data-value="%[4]s">Cancel</button></div>`,
				slug(task.Name), task.Label, task.Done, task.Name)
		}
	}
	return out.HTML()
}

func (p *Page) dialog(s *session.State) html {
	var title string
	var body html
	switch s.Dialog {
	case session.OpenDialog:
		title, body = "Open", openDialog(s.Pasted, s.Kept)
	case session.LogDialog:
		title, body = logDialog(s.Dropped)
	case session.ShareDialog:
		title, body = "Share", p.show("share", newShareDialog(s))
	default:
		return ""
	}
	return markup.F(`<dialog id="%s-dialog" aria-labelledby="dialog-title"><div class="stack dialog-body">
<header><h2 id="dialog-title">%s</h2><form method="dialog"><button class="button quiet icon" `+
		`aria-label="Close">%s</button></form></header>%s%s%s</div></dialog>`,
		s.Dialog, title, glyph("close"), notices(s.Notices), body, tasks(s.Tasks))
}
