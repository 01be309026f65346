package game

import (
	"reflect"

	"github.com/google/go-cmp/cmp"

	"github.com/cascadelab/cascadelab/internal/page/panel"
)

// checkFresh demands that the patched document is the one that would be rendered from nothing. Every
// test runs it after each render, so a panel that misses a change cannot go unseen.
func (p *page) checkFresh() {
	p.t.Helper()
	blank := &page{html: map[string]string{}}
	new(panel.Page).Update(&p.State, pageHost{blank})
	if fresh := blank.html["app"]; fresh != p.html["app"] {
		p.t.Fatalf("the document is stale (-fresh +shown):\n%s", cmp.Diff(fresh, p.html["app"]))
	}
}

func (p *page) renderAndCheck() {
	p.t.Helper()
	before := p.Document
	p.render()
	if !reflect.DeepEqual(before, p.Document) {
		p.t.Fatalf("rendering changed %s to %s", before.Link(), p.Link())
	}
	p.checkFresh()
}
