package offscreen

import (
	"bytes"
	"cmp"
	"context"
	"sync"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/store"
	"github.com/cascadelab/cascadelab/internal/page/wire"
	"github.com/cascadelab/cascadelab/internal/page/worker"
)

// host stands in for the browser, with goroutines for workers.
type host struct {
	// The rest of the interface serves buttons that an offscreen page never presses.
	browser.Host
	options Options

	markup   map[string]string
	download []byte
	problem  string // the first error shown

	wakes    chan struct{}
	mutex    sync.Mutex
	posted   []func()
	warnings []string
}

func newHost(options Options) *host {
	return &host{options: options, markup: map[string]string{}, wakes: make(chan struct{}, 1)}
}

func (h *host) Post(do func()) {
	h.update(func() { h.posted = append(h.posted, do) })
}

// update changes what several goroutines share, and wakes the page's.
func (h *host) update(change func()) {
	h.mutex.Lock()
	change()
	h.mutex.Unlock()
	select {
	case h.wakes <- struct{}{}:
	default:
	}
}

func (h *host) runPosted() {
	h.mutex.Lock()
	batch := h.posted
	h.posted = nil
	h.mutex.Unlock()
	for _, do := range batch {
		do()
	}
}

func (h *host) StartJob(encoded []byte, file job.File, receive func([]byte, error)) func() {
	request, _ := wire.Decode[job.Request](encoded) // the worker reports a bad one
	content, _ := file.([]byte)
	if h.options.SkipsSlowWork && (request.Kind == string(job.Layout) || request.Kind == string(job.PlayAgent)) {
		go receive(wire.Encode(job.Message{IsLast: true}), nil)
	} else {
		go worker.Serve(encoded, bytes.NewReader(content), func(message []byte) {
			if request.Kind == string(job.Open) {
				h.noteWarnings(message)
			}
			receive(message, nil)
		})
	}
	return func() {}
}

func (h *host) noteWarnings(encoded []byte) {
	message, _ := wire.Decode[job.Message](encoded)
	opened, err := wire.Decode[job.Opened](message.Result)
	if err != nil {
		return // a message of progress, or of the end
	}
	h.update(func() {
		if opened.Report != nil {
			h.warnings = append(h.warnings, opened.Report.Warnings...)
		}
		if opened.Record.Log != nil {
			h.warnings = append(h.warnings, opened.Record.Log.Warnings...)
		}
	})
}

func (h *host) Fetch(context.Context, string) (job.File, string, error) {
	return h.options.File.Content, h.options.File.Name, nil
}

func (h *host) Prepared(context.Context, string) []byte { return h.options.Prepared }

func (h *host) Show(id, html string)                 { h.markup[id] = html }
func (h *host) Patch(html string)                    { h.markup["app"] = markup.Patch(h.markup["app"], html) }
func (h *host) Download(_, _ string, content []byte) { h.download = content }
func (h *host) EmitError(message string)             { h.problem = cmp.Or(h.problem, message) }

func (*host) Device() store.Device        { return nil }
func (*host) Wake()                       {}
func (*host) SetLink(string, int)         {}
func (*host) AddHistoryEntry()            {}
func (*host) SetTheme(string)             {}
func (*host) Emit(string, browser.Status) {}
