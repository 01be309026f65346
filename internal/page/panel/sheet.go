package panel

import (
	"fmt"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/draw/sheet"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// SheetText returns the words of an exported picture. They are the page's own, without its buttons.
func SheetText(s *session.State) sheet.Content {
	content := sheet.Content{
		Title:  func(pane int, clock float32) sheet.Title { return paneTitle(s, pane, clock) },
		Legend: legendEntries(s),
	}
	content.Caption = paragraphsOf(newSummary(s, "").stageInWords())
	figure := s.Settings.View.Figure
	for _, note := range figure.Notes {
		if note.Node == "" && note.Covers(s.Stage()) {
			content.Caption = append(content.Caption, sheet.Paragraph{Text: note.Text})
		}
	}
	if figure.Caption != "" {
		content.Caption = append(content.Caption, sheet.Paragraph{Text: figure.Caption, Style: sheet.Aside})
	}
	if replay := s.Replay(); replay != nil && !s.IsInPlay() {
		why := newWhy(s)
		panels := why.whatIfPanel(replay) + why.luckPanel(replay)
		if arc := s.Arc(); arc != nil {
			panels += firstSection(why.arcPanel(replay, *arc))
		} else if node := s.Node(); node != session.NoNode {
			panels += firstSection(why.nodePanel(replay, node))
		}
		gaugeNote := string(why.ruleNote()) // it speaks of a drawing that is left out
		content.Explanation = paragraphsOf(html(strings.ReplaceAll(string(panels), gaugeNote, "")))
	}
	return content
}

func firstSection(sections html) html {
	first, _, _ := strings.Cut(string(sections), "</section>")
	return html(first)
}

// paneTitle counts up with the cascade, so that it does not give the result away.
func paneTitle(s *session.State, pane int, clock float32) sheet.Title {
	name := s.Panes()[pane]
	player, title := s.Run.Player(name), sheet.Title{Color: s.Theme.Agent(name)}
	if player != nil {
		title.Name = player.Label()
	}
	if pane >= len(s.Replays) || s.Replays[pane] == nil {
		return title
	}
	replay, reached := s.Replays[pane], 0
	for _, hop := range replay.Shown.Tree.Hop {
		if float32(hop) <= clock {
			reached++
		}
	}
	now := format.Count(reached)
	total, isKnown := player.Total(s.Stage())
	switch {
	case replay.IsEdited():
		title.Scores = []string{now + " reached with your edits", now + " with edits", now}
	case s.Side() != nil && isKnown:
		inAll := format.Count(total-len(replay.Shown.Tree.Nodes)+reached) + " in all"
		title.Scores = []string{now + " now, " + inAll, inAll}
	case clock >= 0 && reached < len(replay.Shown.Tree.Nodes):
		title.Scores = []string{fmt.Sprintf("%s reached by hop %d", now, int(clock)), now}
	default:
		title.Scores = []string{now + " reached", now}
	}
	return title
}

// paragraphsOf reads the words out of this package's own markup, in which "<" only starts a tag.
func paragraphsOf(source html) []sheet.Paragraph {
	var r markupReader
	for rest := string(source); rest != ""; {
		var text, tag string
		text, rest, _ = strings.Cut(rest, "<")
		tag, rest, _ = strings.Cut(rest, ">")
		if !r.isInButton {
			r.text.WriteString(text)
		}
		r.readTag(tag)
	}
	r.endParagraph()
	return r.paragraphs
}

type markupReader struct {
	paragraphs []sheet.Paragraph
	text       strings.Builder
	style      sheet.Style
	isInButton bool
}

func (r *markupReader) readTag(tag string) {
	const isolate, endIsolate = "\u2068", "\u2069" // as <bdi>, they keep a right-to-left name in its place
	name, attributes, _ := strings.Cut(tag, " ")
	switch name {
	case "h2":
		r.endParagraph()
		r.style = sheet.Heading
	case "p", "li", "tr", "/h2":
		r.endParagraph()
		if strings.Contains(attributes, `class="note"`) {
			r.style = sheet.Aside
		}
	case "button":
		r.isInButton = !strings.Contains(attributes, `class="link"`) // a link is someone's name
	case "/button":
		r.isInButton = false
	case "bdi":
		r.text.WriteString(isolate)
	case "/bdi":
		r.text.WriteString(endIsolate)
	case "/th":
		r.text.WriteString(": ")
	case "span":
		if strings.Contains(attributes, "coin-line") {
			r.text.WriteString(" · ")
		}
	}
}

func (r *markupReader) endParagraph() {
	if text := strings.TrimSpace(r.text.String()); text != "" {
		r.paragraphs = append(r.paragraphs, sheet.Paragraph{Text: unescape.Replace(text), Style: r.style})
	}
	r.text.Reset()
	r.style = sheet.Body
}

var unescape = strings.NewReplacer("&#34;", `"`, "&#39;", "'", "&#60;", "<", "&#62;", ">", "&#38;", "&")
