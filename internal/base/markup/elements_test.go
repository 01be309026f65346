package markup

import (
	"fmt"
	"testing"
)

func TestIDsAreThoseOfTheOutermostElements(t *testing.T) {
	for html, want := range map[HTML]string{
		`<div id="a"><div id="b"></div><div></div></div><p id="c">text</p>`:    "[a c] true",
		"<input\ntype=\"text\" id=\"a\"><p id=\"b\"><progress></progress></p>": "[a b] true",
		`<div id="a"></div><p><b id="b"></b></p>`:                              "[] false",
		`<div id="a"></div> and text`:                                          "[] false",
	} {
		if got := fmt.Sprint(IDs(html)); got != want {
			t.Errorf("%s: got %s, want %s", html, got, want)
		}
	}
}

func TestPatchReplacesWholeElements(t *testing.T) {
	got := Patch(`<main><div id="a"><div>old</div>.</div><input id="b" value="1"><p id="c"></p></main>`,
		`<input id="b" value="2"><div id="a" class="new"></div>`)
	if want := `<main><div id="a" class="new"></div><input id="b" value="2"><p id="c"></p></main>`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
