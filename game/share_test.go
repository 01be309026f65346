package game

import (
	"html"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// snippet returns the text that the Share dialog offers under that name.
func (p *page) snippet(name string) string {
	_, field, _ := strings.Cut(p.html["app"], `<textarea id="snippet-`+name+`"`)
	_, field, _ = strings.Cut(field, ">")
	text, _, _ := strings.Cut(field, "</textarea>")
	return html.UnescapeString(text)
}

func openFigure(t *testing.T, hash string) *page {
	t.Helper()
	p := newPage(t, session.Site{Embedded: true})
	p.OpenLink(hash)
	p.finish()
	return p
}

func TestAFigureShowsWhatWasOnScreen(t *testing.T) {
	p := open(t, "preset=tiny&agents=rsb,ucb&side=ucb,rsb&agent=rsb&tab=debug&stage=7&hop=1&node=3&block=5"+
		"&heat=true&camera=1,2,30")
	p.do("dialog", "share")
	figure := openFigure(t, p.EmbedValues().Link())
	onScreen := p.Settings.View.Moment
	onScreen.Camera.H *= p.picture.Scene.Panes[0].Rect.H / p.picture.Scene.Panes[0].Rect.W // the panes are upright
	diff := cmp.Diff(onScreen, figure.Settings.View.Moment, cmpopts.EquateApprox(0, 1e-3))
	if diff != "" || figure.Notices != nil {
		t.Fatal(diff, figure.Notices)
	}
	equal(t, "the heat map", figure.ShowsHeat(), true)
	figure.mustSay("On the same coins, with your edits", "Why "+p.Label(p.Node()))

	p.do("tab", "results") // where the playground shows no heat map
	p.do("dialog", "share")
	equal(t, "the heat map", openFigure(t, p.EmbedValues().Link()).ShowsHeat(), false)
}

func TestShareAsksForAPublicAddress(t *testing.T) {
	p := open(t, "preset=tiny&stage=1")
	p.Site.URL = "http://127.0.0.1:8080/"
	p.served[p.Site.URL+"data/chain.csv"] = chain
	p.OpenLink("k=1&stage=1&graph=" + p.Site.URL + "data/chain.csv")
	p.finish()
	p.do("dialog", "share")
	p.mustSay("Readers cannot reach http://127.0.0.1:8080/")
	p.do("share", "site=javascript://x")
	p.mustSay("must be a web address")
	p.do("share", "site=blog.example/lab/index.html#k=2")
	for _, name := range []string{"element", "iframe", "link"} {
		text := p.snippet(name)
		if strings.Contains(text, "127.0.0.1") || !strings.Contains(text, "https://blog.example/lab/data/chain.csv") {
			t.Errorf("the %s is %s", name, text)
		}
	}
	equal(t, "a warning", strings.Contains(p.text(), "cannot reach"), false)
}

func TestLocalAddresses(t *testing.T) {
	for address, want := range map[string]bool{
		"http://localhost:1313/": true, "http://127.9.0.1/": true, "http://[::1]:80/": true, "http://0.0.0.0/": true,
		"http://192.168.1.5/": true, "http://lab.localhost/": true, "http://laptop.local/": true,
		"https://localhost.example.org/": false, "http://203.0.113.7/": false, "club": false,
	} {
		equal(t, address, session.IsPrivate(address), want)
	}
}

func TestTheWritersWordsReachTheSnippet(t *testing.T) {
	p := open(t, "preset=tiny&stage=7&tab=debug&node=3")
	p.do("dialog", "share")
	p.do("set", `caption="Quoted" <b> {{< x >}}`)
	p.do("share", "note:1=The hub")
	p.do("share", "note:1=A | B") // the stage's slot has moved down
	element := p.snippet("element")
	for _, want := range []string{
		`caption="&#34;Quoted&#34; &#60;b&#62; &#123;&#123;&#60; x &#62;}}"`, `notes="@3: The hub | 7: A \| B"`,
	} {
		if !strings.Contains(element, want) {
			t.Errorf("no %s in %s", want, element)
		}
	}
	p.do("share", "note:0=")
	p.do("share", "note:0="+strings.Repeat("x", 200))
	p.mustSay("notes must be")
	equal(t, "notes", p.EmbedValues()["notes"], `7: A \| B`)
	equal(t, "stage", p.Stage(), 7)
}

func TestAFrameIsSeeThroughOnlyIfThePostsThemeIsKnown(t *testing.T) {
	for _, test := range []struct{ theme, color, frameTheme, background, advice string }{
		{"auto", "", "", "", "cannot see the post, and keeps its own"},
		{"dark", "", "dark", "transparent", "needs a dark post"},
		{"light", "", "light", "transparent", "needs a light post"},
		{"auto", "ivory", "dark", "transparent", "needs a dark post"},
		{"auto", "navy", "light", "transparent", "needs a light post"},
	} {
		p := open(t, "preset=tiny&stage=1")
		p.do("dialog", "share")
		p.mustSay("An iframe or a file follows the reader’s system")
		p.do("share", "blend=true")
		p.do("share", "theme="+test.theme)
		p.do("set", "color="+test.color)
		p.mustSay(test.advice)
		frame, element := p.FrameValues(), p.EmbedValues()
		equal(t, "the frame's theme", frame["theme"], test.frameTheme)
		equal(t, "the frame's background", frame["background"], test.background)
		equal(t, "the frame's font", frame["font"], "")
		equal(t, "the element's look", element["background"]+" "+element["font"], "transparent inherit")
		equal(t, "a colour scheme", strings.Contains(p.snippet("iframe"), "color-scheme"), test.frameTheme != "")
	}
}

func TestAStageNoteStaysLongEnoughToRead(t *testing.T) {
	p := openFigure(t, "preset=tiny&stage=4&notes=3:Look")
	equal(t, "paused after it", strings.Contains(p.text(), "Look"), false)
	p.Act("play", "")
	p.mustSay("Stage 3 Look")
	for p.Stage() < 9 {
		p.tick(100 * time.Millisecond)
	}
	equal(t, "long after it", strings.Contains(p.text(), "Look"), false)
}

func TestAFiguresBackgroundChoosesItsColors(t *testing.T) {
	type look struct {
		surface               palette.Color
		isDark, isTransparent bool
	}
	for link, want := range map[string]look{
		"theme=light&background=navy":       {0x000080, true, false},
		"theme=dark&background=fdf6e300":    {0xfdf6e3, false, true},
		"theme=dark&background=transparent": {palette.For(true).Surface, true, true},
		"theme=light&background=00000010":   {0xffffff, false, true},
	} {
		theme := openFigure(t, "preset=tiny&stage=1&"+link).Theme
		equal(t, link, look{theme.Surface, theme.IsDark, theme.IsTransparent}, want)
	}
	equal(t, "the playground's surface", open(t, "preset=tiny&stage=1&background=navy").Theme.Surface, 0xffffff)
}
