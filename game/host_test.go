package game

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/sheet/sheettest"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/pagetest"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/page/store"
	"github.com/cascadelab/cascadelab/internal/page/worker"
)

// page stands in for the browser. Its workers are goroutines that run the real jobs.
type page struct {
	*game
	t fataler

	mutex  sync.Mutex
	posted []func()
	wakes  chan struct{}

	html      map[string]string
	link      string
	stages    []int // as announced
	downloads map[string][]byte
	served    map[string]string // what Fetch finds
	deaths    atomic.Int32      // how many of the next workers die
	now       time.Duration
	device    *pagetest.Device
	blocks    sheettest.Blocks
	history   []string // the links that Back leads to
}

type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

func newPage(t fataler, site session.Site) *page { return newPageOn(t, site, pagetest.NewDevice()) }

func newPageOn(t fataler, site session.Site, device *pagetest.Device) *page {
	p := &page{t: t, wakes: make(chan struct{}, 1), html: map[string]string{}, downloads: map[string][]byte{},
		served: map[string]string{}, device: device}
	site.URL, site.Cores = "https://example.org/lab/", 2
	p.game = newGame(typesettingHost{pageHost{p}, &p.blocks}, site, rand.New(rand.NewPCG(1, 1)))
	p.SetDisplay(browser.Display{HasWebGL: true})
	for _, id := range []string{"surface", "plot-reward", "plot-per-stage", "plot-regret", "plot-tree",
		"plot-chances", "plot-influence", "plot-tie"} {
		p.Resize(id, 600, 400)
	}
	return p
}

// open returns a playground that has finished everything that the link asks for.
func open(t fataler, hash string) *page {
	t.Helper()
	p := newPage(t, session.Site{})
	p.OpenLink(hash)
	p.finish()
	return p
}

// reload returns the page that the browser shows after a reload, which has only the address and the device.
func (p *page) reload() *page {
	p.t.Helper()
	fresh := newPageOn(p.t, p.Site, p.device)
	fresh.served, fresh.history, fresh.link = p.served, p.history, p.link
	fresh.OpenLink(p.link)
	fresh.finish()
	return fresh
}

// back presses the browser's Back button, and returns the link that Forward would lead to.
func (p *page) back() (forward string) {
	p.t.Helper()
	last := len(p.history) - 1
	forward, p.link, p.history = p.link, p.history[last], p.history[:last]
	p.OpenLink(p.link)
	p.finish()
	return forward
}

func (p *page) until(isDone func() bool) {
	p.t.Helper()
	for p.renderAndCheck(); !isDone(); p.renderAndCheck() {
		select {
		case <-p.wakes:
		case <-time.After(2 * time.Minute):
			p.t.Fatalf("nothing is happening; tasks: %v", p.tasks.Visible())
		}
		p.mutex.Lock()
		batch := p.posted
		p.posted = nil
		p.mutex.Unlock()
		for _, do := range batch {
			do()
		}
	}
}

func (p *page) finish() {
	p.t.Helper()
	p.until(func() bool { return p.tasks.IsIdle() && p.waiters.IsIdle() && p.isReady() })
}

// do acts and waits for whatever that starts.
func (p *page) do(action, value string) {
	p.t.Helper()
	p.Act(action, value)
	p.finish()
}

func (p *page) drop(name, content string) {
	p.t.Helper()
	p.OpenFile([]byte(content), name, false)
	p.finish()
}

func (p *page) await(call func(done func(error))) (err error) {
	p.t.Helper()
	isDone := false
	call(func(result error) { err, isDone = result, true })
	p.until(func() bool { return isDone })
	return err
}

func (p *page) seek(stage float64) error {
	p.t.Helper()
	return p.await(func(done func(error)) { p.Seek(stage, done) })
}

func (p *page) tick(elapsed time.Duration) (again bool) {
	p.now += elapsed
	_, again = p.Frame(p.now)
	p.checkFresh()
	return again
}

// text returns the page's words without its markup.
func (p *page) text() string {
	var out strings.Builder
	for part := range strings.SplitSeq(p.html["app"], "<") {
		_, words, _ := strings.Cut(part, ">")
		out.WriteString(words)
	}
	return strings.NewReplacer("&#34;", `"`, "&#39;", "'", "&#60;", "<", "&#62;", ">", "&#38;", "&").Replace(out.String())
}

func (p *page) mustSay(phrases ...string) {
	p.t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(p.text(), phrase) {
			p.t.Fatalf("the page does not say %q:\n%s", phrase, p.text())
		}
	}
}

type pageHost struct{ *page }

type typesettingHost struct {
	pageHost
	*sheettest.Blocks
}

func (h pageHost) Post(do func()) {
	h.mutex.Lock()
	h.posted = append(h.posted, do)
	h.mutex.Unlock()
	select {
	case h.wakes <- struct{}{}:
	default:
	}
}

func (h pageHost) StartJob(request []byte, file job.File, receive func([]byte, error)) func() {
	content, _ := file.([]byte)
	if h.deaths.Add(-1) >= 0 {
		go receive(nil, errors.New("out of memory"))
	} else {
		h.deaths.Store(0)
		go worker.Serve(request, bytes.NewReader(content), func(message []byte) { receive(message, nil) })
	}
	return func() {}
}

func (h pageHost) Fetch(_ context.Context, address string) (job.File, string, error) {
	if content, ok := h.served[address]; ok {
		return []byte(content), address, nil
	}
	return nil, "", errors.New("the server answered 404")
}

func (h pageHost) Emit(event string, status browser.Status) {
	if event == "stage" {
		h.stages = append(h.stages, status.Stage)
	}
}

func (h pageHost) Show(id, html string)                    { h.html[id] = html }
func (h pageHost) Patch(html string)                       { h.html["app"] = markup.Patch(h.html["app"], html) }
func (h pageHost) SetLink(hash string, _ int)              { h.link = hash }
func (h pageHost) Download(name, _ string, content []byte) { h.downloads[name] = content }
func (pageHost) Copy(_ string, done func(error))           { done(nil) }
func (h pageHost) AddHistoryEntry()                        { h.history = append(h.history, h.link) }
func (h pageHost) Device() store.Device                    { return h.device }
func (pageHost) Wake()                                     {}
func (pageHost) SetTheme(string)                           {}
func (pageHost) EmitError(string)                          {}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}
