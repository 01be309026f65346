package panel

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

var controlChoices = []option{
	{"play", "Play"}, {"step", "Step"}, {"slider", "Stage slider"}, {"speed", "Speed"},
	{"agent", "Agent"}, {"zoom", "Zoom"}, {"view", "Picture switches"}, {"k", "Seeds, K"},
	{"gamma", "Exploration, γ"}, {"model", "Probabilities"}, {"seed", "Random seed"},
}

// shareDialog gives the page its figure's link in data-figure, and hears the figure's heights in return.
type shareDialog struct {
	faults
	share session.Share
	site  session.Site
	// The settings on screen, and those of each way to share them.
	onScreen, element, frame, playground, previewed settings.Values

	sharedSite, graph                string
	caption, result                  string
	notes                            []noteSlot
	lost                             string // what links cannot carry
	previewWidth                     float64
	canShare, hasCoins, hasSelection bool
}

type noteSlot struct{ place, text string }

func newShareDialog(s *session.State) shareDialog {
	local := *s
	local.Share.PublicSite = ""
	p := shareDialog{
		faults: newFaults(s), share: s.Share, site: s.Site, onScreen: s.Settings.Values(), element: s.EmbedValues(),
		frame: s.FrameValues(), playground: s.PlaygroundValues(), previewed: local.EmbedValues(),
		sharedSite: s.SharedSite(), graph: s.Shared().Graph, caption: s.Settings.View.Figure.Caption,
		result: resultInWords(s), previewWidth: s.Sizes["preview"].W,
		canShare: s.CanShare(), hasCoins: s.Run.HasCoins(), hasSelection: s.Node() != session.NoNode,
	}
	p.share.Show, p.share.Controls = slices.Clone(s.Share.Show), slices.Clone(s.Share.Controls) // edited in place
	for _, note := range s.NoteSlots() {
		p.notes = append(p.notes, noteSlot{notePlace(s, note), note.Text})
	}
	if s.Run.Log != nil {
		p.lost = "a log"
	} else if outside := s.Run.OutsideAgents(); len(outside) > 0 {
		p.lost = "the picks of " + strings.Join(outside, ", ")
	}
	return p
}

func (p shareDialog) render() html {
	return markup.F(`<div id="share" class="share" data-figure="%s">
<div id="share-advice" class="stack advice">%s%s</div><div id="share-results" class="results">%s%s</div>
<div id="share-figure" class="figure-editor"><div id="preview-column">%s</div><div class="stack">%s%s</div></div>`+
		`</div>`,
		p.element.Link(), p.siteAdvice(), p.networkAdvice(), p.copySection(), p.downloadSection(),
		p.preview(), p.figureChoices(), p.lookChoices())
}

func (p shareDialog) preview() html {
	if p.site.IsOneFile || !p.canShare { // a one file makes no request
		return note("There is no preview here. These choices apply to the figure that you download or paste.")
	}
	const wideFrom = 520 // as in web/src/embed/height.js
	height := p.share.Heights().Wide
	if width := p.previewWidth; width > 0 && width < wideFrom {
		height = p.share.Heights().Narrow
	}
	return markup.F(`<div id="preview-box" class="preview%s"><header><h3>Preview</h3>%s</header>
<iframe id="preview" title="Preview" data-size data-figure="%sembed.html#%s" height="%d"></iframe></div>`,
		markup.If(p.share.PreviewsPhone, " phone"), checkbox("share", "phone", "On a phone", p.share.PreviewsPhone),
		p.site.URL, p.previewed.Link(), height)
}

func (p shareDialog) figureChoices() html {
	share := p.share
	boxes := func(list string, choices []option, chosen []string) (out html) {
		for _, choice := range choices {
			out += checkbox("share", list+":"+choice.value, choice.label, slices.Contains(chosen, choice.value))
		}
		return out
	}
	group := func(legend string, boxes html) html {
		return markup.F(`<fieldset class="field"><legend>%s</legend><div class="options">%s</div></fieldset>`,
			legend, boxes)
	}
	start := checkbox("share", "here", "At this moment", share.FromHere) +
		checkbox("share", "autoplay", "Autoplay", share.Autoplay) + checkbox("share", "loop", "Loop", share.Loop)
	var notes markup.Builder
	for i, note := range p.notes {
		notes.Add(p.shareField("share", "note:"+strconv.Itoa(i), "Note: "+note.place, note.text, ""))
	}
	return group("Show", boxes("show", embeddable(), share.Show)) +
		group("Controls", boxes("controls", controlChoices, share.Controls)) + group("Start", start) +
		p.shareField("set", "caption", "Caption", p.caption, "") + notes.HTML() +
		markup.If(!p.hasSelection, note("To pin a note to a person, select them first."))
}

func (p shareDialog) lookChoices() html {
	share, values := p.share, p.onScreen
	isBlended := true
	for name, text := range session.BlendedIn {
		isBlended = isBlended && values[name] == text
	}
	field := func(name, example string) html {
		setting, _ := settings.Find(name)
		return p.shareField("set", name, setting.Label, values[name], example)
	}
	height := markup.If(share.Height > 0, html(strconv.Itoa(share.Height)))
	return markup.F(`<div class="pair"><div class="field"><label for="share-theme">Theme</label>
<select id="share-theme" name="theme" data-change="share">%s</select></div>
<div class="field"><label for="share-height">Height, px</label>
<input id="share-height" type="number" name="height" data-change="share" step="20" min="%d" max="%d"
placeholder="To fit" value="%s"></div></div>%s
<p id="share-look-advice" class="note" role="status">%s</p>
<details id="share-look"><summary>Font and colours</summary><div class="stack">%s<div class="pair">%s</div></div>
</details>`,
		options(share.Theme, option{"auto", "Automatic"}, option{"light", "Light"}, option{"dark", "Dark"}),
		session.LowestFigure, session.TallestFigure, height,
		checkbox("share", "blend", "Blend into the post", isBlended), lookAdvice(p.frame, isBlended),
		field("font", "Georgia, serif"),
		field("background", "#fdf6e3")+field("color", "#333")+field("accent", "crimson")+field("border", "2px gray"))
}

// lookAdvice says what the element takes from its post, and what a frame with these settings does instead.
func lookAdvice(frame settings.Values, isBlended bool) string {
	const blended = "The element takes the post’s background and font. An iframe or a file cannot see the post"
	switch theme := frame["theme"]; {
	case isBlended && theme != "":
		return blended + ": it keeps its own font, and needs a " + theme + " post behind it."
	case isBlended:
		return blended + ", and keeps its own. Choose the post’s theme to let its background show through."
	case theme == "" && frame["background"] == "":
		return "The element is light or dark like the post. An iframe or a file follows the reader’s system."
	}
	return ""
}

// shareField is a line of text with its label, and what is wrong with it if it was refused.
func (p faults) shareField(action, name, label, text, example string) html {
	return markup.F(`<div id="share-field-%[1]s" class="field"><label for="share-%[1]s">%[2]s</label>
<input id="share-%[1]s" type="text" name="%[1]s" data-change="%[3]s" autocomplete="off" value="%[4]s"
placeholder="%[5]s" aria-invalid="%[6]t">%[7]s</div>`,
		name, label, action, p.entered(name, text), example, p.problem(name) != "", p.fault(name))
}

func (p shareDialog) copySection() html {
	var out html
	if site := p.sharedSite; site != "" && p.canShare {
		frame := site + "embed.html#" + p.frame.Link()
		out = p.snippet("element", "Element", "Paste into a post", p.elementSnippet()) +
			p.snippet("iframe", "Iframe", "Needs no script", p.iframeSnippet(frame, p.playgroundURL())) +
			p.snippet("link", "Link", "To the playground", p.playgroundURL())
	}
	if p.share.HasSavedFigure {
		out += p.snippet("file", "For the file", "Put it by the post", p.iframeSnippet(figureFile, figureFile))
	}
	return markup.F(`<section id="share-copy" class="stack" aria-label="Copy">%s%s</section>`, out, p.fault("copy"))
}

// siteAdvice asks for the playground's public address, if the one that it has here will not do.
func (p shareDialog) siteAdvice() html {
	var advice html
	switch site := p.sharedSite; {
	case site == "":
		advice = `<strong>Links and snippets need a playground on the web.</strong> Give the address of one`
	case session.IsPrivate(site):
		advice = markup.F(`<strong>Readers cannot reach %s</strong>, a local address. `+
			`Give the playground’s public one`, site)
	case p.share.PublicSite == "":
		return ""
	}
	return markup.F(`<div id="share-site-advice" class="callout stack%s">%s%s</div>`,
		markup.If(advice != "", " warning"),
		wrapped(`<p role="status">%s, or download the figure as one file, which needs no site.</p>`, advice),
		p.shareField("share", "site", "Public address", p.share.PublicSite, "https://example.org/lab/"))
}

func (p shareDialog) networkAdvice() html {
	var out html
	switch graph := p.graph; {
	case p.share.IsPacking:
		out = note("Putting your network inside the link…")
	case p.share.IsTooLarge:
		out = markup.F(`<div id="share-network-advice" class="callout stack">
<p><strong>This network is too large to travel inside a link.</strong> Download the figure as one file, which holds it.
Or put the network on a server that lets other sites read it (CORS), and say where.</p>%s</div>`,
			p.shareField("share", "address", "The file’s address", p.share.Address, "https://…"))
	case strings.HasPrefix(graph, document.InlinePrefix):
		out = note("Your network is inside the link, so anyone who has the link has the network.")
	}
	if graph := p.graph; session.IsPrivate(graph) && !strings.HasPrefix(graph, p.sharedSite) {
		out += markup.F(`<p class="callout warning">Readers cannot reach the network at %s, a local address.</p>`,
			graph)
	}
	return out + markup.If(p.lost != "",
		note("Links and snippets cannot carry %s. The HTML files and the saved run do.", p.lost))
}

func (p shareDialog) snippet(name, label, purpose, text string) html {
	id, copyLabel := "snippet-"+name, "Copy"
	if p.share.Copied == id {
		copyLabel = "Copied"
	}
	return markup.F(`<div id="%[1]s-row" class="snippet">
<div><label for="%[1]s">%[2]s</label> <p id="%[1]s-purpose" class="note">%[3]s</p></div>
<textarea id="%[1]s" rows="2" readonly aria-describedby="%[1]s-purpose">%[4]s</textarea>
<button type="button" class="button%[5]s" data-do="copy" data-value="%[1]s" aria-live="polite">%[6]s</button></div>`,
		id, label, purpose, text, markup.If(name == "element", " primary"), copyLabel)
}

func (p shareDialog) downloadSection() html {
	row := func(id, title, purpose string, buttons html) html {
		return markup.F(`<div id="download-%s" class="snippet download" role="group" aria-label="%s">
<div><strong>%[2]s</strong> <p class="note">%[3]s</p></div><div class="row">%[4]s</div></div>`,
			id, title, purpose, buttons)
	}
	files := button("", "take-away", "figure", "Figure (HTML)") +
		button("", "take-away", "playground", "Playground (HTML)")
	if !p.site.IsOneFile {
		files += button("", "take-away", "site", "Site (zip)")
	}
	out := row("file", "One file", "Needs no site", files)
	scale := strconv.Itoa(p.share.Scale)
	out += row("picture", "Pictures", "As on screen",
		button("", "export", "png@"+scale, "Picture (PNG)")+button("", "export", "gif@"+scale, "Cascade (GIF)")+
			markup.F(`<select name="scale" data-change="share" aria-label="Size">%s</select>`,
				options(scale, option{"1", "1×"}, option{"2", "2×"}, option{"3", "3×"})))
	out += row("data", "Data", "To open again",
		button("", "export", "run", "Save the run")+
			markup.If(p.hasCoins, button("", "export", "log", "Log (CSV)")))
	out += row("network", "Network", "For other tools", button("", "export", "network.graphml", "GraphML")+
		button("", "export", "network.gexf", "GEXF")+button("", "export", "network.csv", "Ties (CSV)"))
	return markup.F(`<section id="share-downloads" class="stack downloads" aria-label="Download">%s</section>`, out)
}

// figureFile is the name under which a figure is downloaded as one file.
const figureFile = "cascadelab-figure.html"
