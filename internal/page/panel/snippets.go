package panel

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// This file writes the HTML that a writer pastes into a post. Each snippet is one block with no
// empty line, which Markdown passes through whole.

// minified names the settings whose values HTML minifiers drop. The element also takes them after "data-".
var minified = []string{"controls", "autoplay", "loop"}

func (p shareDialog) playgroundURL() string { return p.sharedSite + "#" + p.playground.Link() }

func (p shareDialog) elementSnippet() string {
	values := p.element
	var attributes markup.Builder
	for _, name := range values.Names() {
		attributes.F(` %s%s="%s"`, markup.If(slices.Contains(minified, name), "data-"), name, pasted(values[name]))
	}
	if p.share.Height > 0 {
		attributes.F(` height="%d"`, p.share.Height)
	}
	fallback := cmp.Or(p.caption, p.result)
	return string(markup.F(`<div><script src="%scascade-lab.js"></script>
<cascade-lab%s>
<p>%s <a href="%s">See the live figure</a></p>
</cascade-lab></div>`,
		pasted(p.sharedSite), attributes.HTML(), pasted(fallback), pasted(p.playgroundURL())))
}

// iframeSnippet has its fallback in plain sight, since feeds drop an iframe with all that is inside it.
func (p shareDialog) iframeSnippet(source, link string) string {
	// A frame cannot measure its content, so its style picks a height by the width of the window.
	const phoneWidth = 580
	heights := p.share.Heights()
	style := "width: 100%; border: 0"
	if heights.Narrow > heights.Wide {
		style += fmt.Sprintf("; height: clamp(%dpx, (%dpx - 100vw) * 999, %dpx)",
			heights.Wide, phoneWidth, heights.Narrow)
	}
	if theme := p.frame["theme"]; theme != "" {
		style += "; color-scheme: " + theme // or else browsers paint a transparent frame
	}
	return string(markup.F(`<div><iframe src="%s" title="A message spreading through a network" `+
		`width="100%%" height="%d" style="%s" loading="lazy"></iframe>
<p><small>%s <a href="%s">Open the figure</a></small></p></div>`,
		pasted(source), heights.Narrow, style, pasted(p.result), pasted(link)))
}

// resultInWords is what a reader gets who cannot see the figure.
func resultInWords(s *session.State) string {
	stage := s.Run.Stages()
	if s.Share.FromHere {
		stage = s.Stage()
	}
	var totals []string
	for _, name := range s.Settings.Run.Agents {
		player := s.Run.Player(name)
		if player == nil {
			continue
		}
		if total, isKnown := player.Total(stage); isKnown {
			totals = append(totals, player.Label()+" "+format.Count(total))
		}
	}
	words := "A message spreads among " + people(s.Run.World.N()) + "."
	if len(totals) > 0 {
		words += " Reached in all, over " + format.Plural(stage, "stage") + ": " + strings.Join(totals, ", ") + "."
	}
	return words
}

// pasted escapes text for a snippet. A brace could start a site generator's template, and a line break end the block.
func pasted(text string) html {
	references := strings.NewReplacer("&#38;", "&amp;", "{", "&#123;", "\n", "&#10;")
	return html(references.Replace(string(markup.Escape(text))))
}
