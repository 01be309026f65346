package game

import (
	"fmt"
	"testing"

	"reflect"

	"github.com/google/go-cmp/cmp"

	"github.com/cascadelab/cascadelab/internal/base/markup"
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

// sentTo is a host that notes the ids of the elements that it is sent.
type sentTo struct {
	pageHost
	ids []string
}

func (h *sentTo) Show(id, html string) {
	if id == "app" {
		h.ids = append(h.ids, id)
	}
	h.pageHost.Show(id, html)
}

func (h *sentTo) Patch(html string) {
	ids, _ := markup.IDs(markup.HTML(html))
	h.ids = append(h.ids, ids...)
	h.pageHost.Patch(html)
}

func TestOnlyThePanelsThatChangeAreSent(t *testing.T) {
	p := open(t, "preset=tiny&stage=3&agents=rsb,random")
	host := &sentTo{pageHost: pageHost{p}}
	p.renderer.host = host
	for _, step := range []struct{ action, value, want string }{
		{"stage", "3", "[]"},
		{"table", "regret", "[chart-regret]"},
		{"hover-chart", "reward=200", "[chart-reward]"},
		{"set", "gamma=7", "[settings]"},
	} {
		host.ids = nil
		p.do(step.action, step.value)
		equal(t, step.action, fmt.Sprint(host.ids), step.want)
	}
}
