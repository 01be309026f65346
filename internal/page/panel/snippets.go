package panel

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
)

// This file writes the HTML that a writer pastes into a post. Each snippet is one block with no
// empty line, which Markdown passes through whole.

// minified names the settings whose values HTML minifiers drop. The element also takes them after "data-".
var minified = []string{"controls", "autoplay", "loop"}

func (v view) playgroundURL() string { return v.SharedSite() + "#" + v.PlaygroundValues().Link() }

func (v view) elementSnippet() string {
	values := v.EmbedValues()
	var attributes markup.Builder
	for _, name := range values.Names() {
		attributes.F(` %s%s="%s"`, markup.If(slices.Contains(minified, name), "data-"), name, pasted(values[name]))
	}
	if v.Share.Height > 0 {
		attributes.F(` height="%d"`, v.Share.Height)
	}
	fallback := cmp.Or(v.Settings.View.Figure.Caption, v.resultInWords())
	return string(markup.F(`<div><script src="%scascade-lab.js"></script>
<cascade-lab%s>
<p>%s <a href="%s">See the live figure</a></p>
</cascade-lab></div>`,
		pasted(v.SharedSite()), attributes.HTML(), pasted(fallback), pasted(v.playgroundURL())))
}

// iframeSnippet has its fallback in plain sight, since feeds drop an iframe with all that is inside it.
func (v view) iframeSnippet(source, link string) string {
	// A frame cannot measure its content, so its style picks a height by the width of the window.
	const phoneWidth = 580
	heights := v.Share.Heights()
	style := "width: 100%; border: 0"
	if heights.Narrow > heights.Wide {
		style += fmt.Sprintf("; height: clamp(%dpx, (%dpx - 100vw) * 999, %dpx)",
			heights.Wide, phoneWidth, heights.Narrow)
	}
	if theme := v.FrameValues()["theme"]; theme != "" {
		style += "; color-scheme: " + theme // or else browsers paint a transparent frame
	}
	return string(markup.F(`<div><iframe src="%s" title="A message spreading through a network" `+
		`width="100%%" height="%d" style="%s" loading="lazy"></iframe>
<p><small>%s <a href="%s">Open the figure</a></small></p></div>`,
		pasted(source), heights.Narrow, style, pasted(v.resultInWords()), pasted(link)))
}

// resultInWords is what a reader gets who cannot see the figure.
func (v view) resultInWords() string {
	stage := v.Run.Stages()
	if v.Share.FromHere {
		stage = v.Stage()
	}
	var totals []string
	for _, name := range v.Settings.Run.Agents {
		player := v.Run.Player(name)
		if player == nil {
			continue
		}
		if total, isKnown := player.Total(stage); isKnown {
			totals = append(totals, player.Label()+" "+format.Count(total))
		}
	}
	words := "A message spreads among " + people(v.Run.World.N()) + "."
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
