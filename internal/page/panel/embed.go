package panel

import (
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// embed shows the panels that its writer chose, in their order, beside the network.
func (p *Page) embed(s *session.State) html {
	show := s.Settings.View.Show
	hasGraph := slices.Contains(show, "graph")
	main := p.tasks(s)
	if hasGraph {
		main = p.frame("network", p.network(s))
	}
	if !hasGraph || !slices.Contains(show, "legend") {
		main += p.show("summary", newSummary(s, "for-screen-readers"))
	}
	main += p.frame("beside", wrapped(`<div id="panel" class="stack embed-panels" tabindex="0" role="group" `+
		`aria-label="Details">%s</div>`, p.showAll(s, show, "grows", false)))

	isSided := hasGraph && s.Side() != nil
	above := markup.If(isSided || !hasGraph, " under-titles") +
		markup.If(hasGraph && (offers(s, "agent") || offers(s, "view")), " under-bar") +
		markup.If(hasGraph && slices.Contains(show, "narration"), " under-narration")
	main += p.frame("stage-notes",
		markup.F(`<div id="stage-notes" class="stage-notes%s">%s</div>`, above, stageNotes(s)))
	classes := markup.If(isSided, " sided") + markup.If(isBare(s), " bare") +
		markup.If(offers(s, "step") && offers(s, "slider"), " crowded")

	var out markup.Builder
	out.F(`<div id="embed" class="embedded%s" aria-busy="%t">%s%s`, classes, s.IsLoading(), notices(s.Notices), strayNotes(s))
	out.F(`<div id="embed-main" class="embed-main">%s</div>`, main)
	out.Add(p.show("settings", embedForm{newForm(s), s.Settings.View.Controls}))
	out.Add(p.frame("transport", p.transport(s)))
	out.Add(wrapped(`<p id="caption" class="embed-caption" dir="auto">%s</p>`,
		markup.Escape(s.Settings.View.Figure.Caption)))
	return out.HTML() + "</div>"
}

// embedForm has the settings that an embed's reader may change.
type embedForm struct {
	form
	controls []string
}

func (p embedForm) render() html {
	return wrapped(`<div id="embed-settings" class="embed-settings">%s</div>`, p.fields(p.controls...))
}

// isBare reports whether this is an embed with no controls.
func isBare(s *session.State) bool {
	isControl := func(name string) bool { return name != "none" }
	return s.Site.Embedded && !s.IsInPlay() && !slices.ContainsFunc(s.Settings.View.Controls, isControl)
}

// stageNotes shows the notes that are pinned to no person. During play, each stays long enough to be read.
func stageNotes(s *session.State) html {
	const stagesToRead, mostStages = 4, 20
	var out markup.Builder
	for _, note := range s.Settings.View.Figure.Notes {
		due := note
		if s.IsPlaying() {
			due.Last = max(due.Last, due.First+int(min(stagesToRead*s.Settings.View.Speed, mostStages)))
		}
		if note.Node == "" && due.Covers(s.Stage()) {
			out.F(`<p><strong>%s</strong> <bdi>%s</bdi></p>`, notePlace(s, note), note.Text)
		}
	}
	return out.HTML()
}

// notePlace says what a note is pinned to.
func notePlace(s *session.State, note settings.Note) string {
	var place []string
	if node := s.Run.Node(note.Node); note.Node != "" && node != session.NoNode {
		place = append(place, s.Label(node))
	} else if note.Node != "" {
		place = append(place, note.Node)
	}
	switch first := format.Count(note.First); {
	case note.Last > s.Run.Stages():
		place = append(place, "From stage "+first)
	case note.Last > note.First:
		place = append(place, "Stages "+first+"–"+format.Count(note.Last))
	case note.First > 0:
		place = append(place, "Stage "+first)
	}
	return strings.Join(place, " · ")
}

// strayNotes tells the writer of notes that can never show.
func strayNotes(s *session.State) html {
	var out markup.Builder
	for _, note := range s.Settings.View.Figure.Notes {
		switch {
		case s.IsLoading(): // the notes may be meant for the run that is coming
		case note.Node != "" && s.Run.Node(note.Node) == session.NoNode:
			out.F(`<p>A note is pinned to “<bdi>%s</bdi>”, who is not in this network.</p>`, note.Node)
		case note.First > s.Run.Stages():
			out.F(`<p>A note is pinned to stage %d, but the run ends at %d.</p>`, note.First, s.Run.Stages())
		}
	}
	return wrapped(`<div id="stray-notes" class="card notice problem"><div role="alert">%s</div></div>`, out.HTML())
}

// playgroundLink opens an embed's run in the playground.
type playgroundLink struct {
	site   string
	linked settings.Settings
}

// newPlaygroundLink leaves it out where the playground could not show the same run.
func newPlaygroundLink(s *session.State) panel {
	linked := s.Linkable()
	if s.Site.URL == "" || strings.HasPrefix(linked.Graph, document.LocalPrefix) || s.Run.Log != nil {
		return literal("")
	}
	view := &linked.View
	if s.IsPlaying() {
		view.Playhead = settings.Beginning().Playhead
	}
	if slices.Contains(view.Show, "why") || view.Heat {
		view.Tab = "debug"
	}
	*view = session.WithoutEmbedding(*view)
	return playgroundLink{s.Site.URL, linked}
}

func (p playgroundLink) render() html {
	return markup.F(`<a class="button quiet icon" href="%s#%s" target="_blank" rel="noopener"
aria-label="Open in the playground" title="Open in the playground">%s</a>`, p.site, p.linked.Values().Link(), glyph("out"))
}
