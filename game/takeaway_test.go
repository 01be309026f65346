package game

import (
	"context"
	"strings"
	"testing"

	"github.com/cascadelab/cascadelab/internal/page/browser"
)

func (pageHost) Prepared(context.Context, string) []byte { return nil }
func (pageHost) SaveSiteZip(string, string) error        { return nil }

func (h pageHost) SaveOneFile(file browser.OneFile) (int, error) {
	h.Post(func() { h.downloads["link"], h.downloads["run"] = []byte(file.Link), file.SavedRun })
	return len(file.SavedRun), nil
}

func TestAOneFileCarriesARunOnlyIfItsLinkCannot(t *testing.T) {
	p := open(t, "preset=tiny&agents=rsb&stage=3")
	p.takeAway()
	p.finish()
	equal(t, "link", string(p.downloads["link"]), "preset=tiny&agents=rsb&stage=3")
	equal(t, "bytes of the run", len(p.downloads["run"]), 0)

	p.drop("club.txt", "ann bob\nbob cy\ncy di\ndi ed\ned flo\nflo gus\n")
	if err := p.seek(7); err != nil {
		t.Fatal(err)
	}
	p.takeAway()
	p.finish()
	if link := string(p.downloads["link"]); !strings.HasPrefix(link, "graph=local:club.txt") {
		t.Fatalf("the link is %s", link)
	}
	reader := open(t, "preset=tiny&agents=rsb")
	reader.drop("run.json", string(p.downloads["run"]))
	equal(t, "the reader's link", reader.Linkable().Values().Link(), p.Linkable().Values().Link())
	equal(t, "the reader's total", reader.Status().Agents[0], p.Status().Agents[0])
}

// takeAway downloads the playground as one file.
func (p *page) takeAway() {
	p.Act("dialog", "share")
	p.Act("take-away", "playground")
	p.Act("dialog", "")
}
