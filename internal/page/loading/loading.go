// Package loading builds the run of a document, and takes the user's files into one. It changes
// nothing on screen: the document before stays whole until the next is built.
package loading

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/placement"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/page/store"
)

// TaskName names the task that builds a run.
const TaskName = "load"

// Origin is where a document comes from, which decides what is done about its faults.
type Origin int

// The origins.
const (
	Edit   Origin = iota // the user has changed the one on screen; what no longer applies is dropped
	Recall               // a saved run or a recent file; what does not apply is reported
	Link                 // the same, from the address
	Undo                 // the same, from the history
	Script               // the JavaScript API; what does not apply is refused
)

// Request asks for a document.
type Request struct {
	Document document.Document
	// Files are taken into the document, each as what it turns out to be.
	Files  []File
	Origin Origin
}

// File is a file to be read. One that the user has just given has content and no address.
type File struct {
	Address string
	Content job.File
	job.Opening
	LogFlags string
}

// Result is a document that is ready to be shown.
type Result struct {
	Document document.Document
	Origin   Origin
	Run      *session.Run
	// Positions is empty if the layout is left to a worker, or the run is the one on screen.
	Positions placement.Positions
	Warnings  []error

	keepsLayout bool
	parts       []*part
}

// Host is where networks come from. Its methods block.
type Host interface {
	// Fetch downloads a file.
	Fetch(ctx context.Context, address string) (file job.File, name string, err error)
	// Prepared returns the encoded work that the build has done on a network, or nil.
	Prepared(ctx context.Context, key string) []byte
}

// Screen is the page, as the loader sees it.
type Screen interface {
	// Layout returns the positions on screen, which are empty until they are final.
	Layout() placement.Positions
	// Show is given each document that is ready, and Refuse the error of each that cannot be.
	Show(Result)
	Refuse(Origin, error)
}

// Loader builds one run at a time.
type Loader struct {
	state  *session.State
	tasks  *background.Runner
	host   Host
	files  *store.Store
	screen Screen

	parts   []*part // of the run on screen
	pending *Request
	asked   document.Document // what was on screen when pending was asked for
	waiting []func(error)
	// parked is a document that failed for want of a file on this device. It lasts until the next request.
	parked *document.Document
}

// New returns a loader for a state.
func New(state *session.State, tasks *background.Runner, host Host, files *store.Store, screen Screen) *Loader {
	return &Loader{state: state, tasks: tasks, host: host, files: files, screen: screen}
}

// Pending returns the request being built, or nil.
func (l *Loader) Pending() *Request { return l.pending }

// Next returns the document that a further change builds on: the one last asked for.
func (l *Loader) Next() document.Document {
	if l.pending == nil {
		return l.state.Document
	}
	return l.pending.Document.Rebase(l.asked, l.state.Document)
}

// Edit asks for a change of Next. Files that are still being read are taken into that instead, unless it has
// another network.
func (l *Loader) Edit(next document.Document, files ...File) {
	if l.pending != nil && next.IsSameNetwork(l.pending.Document) {
		files = slices.Concat(l.pending.Files, files)
	}
	l.Load(Request{Document: next, Files: files}, nil)
}

// Load starts on a request, in place of any other. done, which may be nil, is told how it ended. If a later
// request takes its place, that one's end is the answer to both.
func (l *Loader) Load(request Request, done func(error)) {
	if done != nil {
		l.waiting = append(l.waiting, done)
	}
	l.state.Notices, l.state.Refusal = nil, session.Refusal{}
	l.start(request)
}

func (l *Loader) start(request Request) {
	shown := Result{Document: l.state.Document, Run: l.state.Run, Positions: l.screen.Layout(), parts: l.parts}
	b := &builder{
		Result:   Result{Document: request.Document, Origin: request.Origin},
		previous: shown, parked: l.parked, host: l.host, files: l.files,
	}
	l.pending, l.asked, l.parked = &request, shown.Document, nil
	if shown.Run != nil && request.Files == nil && request.Document.IsSameRun(shown.Document) {
		l.tasks.Stop(TaskName)
		b.Run, b.parts, b.keepsLayout = shown.Run, shown.parts, true
		l.finish(b, nil)
		return
	}
	build := func(t *background.Task) error { return b.build(t, request.Files) }
	l.tasks.Start(TaskName, "Preparing the network", build, func(err error) { l.finish(b, err) })
}

// finish reads nothing of a builder that has failed, since a cancelled one may still be running.
func (l *Loader) finish(b *builder, err error) {
	request, waiting := *l.pending, l.waiting
	l.pending, l.waiting = nil, nil
	if err == nil {
		err = l.complete(&b.Result)
	}
	if err == nil {
		l.parts = b.parts
		l.screen.Show(b.Result)
	} else {
		l.fail(request, err)
	}
	for _, done := range waiting {
		done(err)
	}
}

// complete takes in what the user has done meanwhile, and fits the moment to the run.
func (l *Loader) complete(result *Result) error {
	result.Document = result.Document.Rebase(l.asked, l.state.Document)
	view, shown := &result.Document.Settings.View, l.state.Settings.View
	if result.Origin == Edit && result.keepsLayout {
		view.Camera, view.Moves = shown.Camera, shown.Moves
	}
	faults := result.Run.Fit(view)
	switch {
	case result.Origin == Script && faults != nil:
		return faults[0]
	case result.Origin != Edit:
		result.Warnings = append(result.Warnings, faults...)
	}
	return nil
}

// fail falls back on the default run, so that a page whose first request failed is not left empty.
func (l *Loader) fail(request Request, err error) {
	fallback := document.Default().WithDisplayOf(l.state.Document)
	mayWork := request.Files != nil || !request.Document.IsSameRun(fallback) || background.IsCancelled(err)
	if l.state.Run == nil && mayWork {
		l.start(Request{Document: fallback, Origin: Link})
	}
	if missing, ok := errors.AsType[*missingFileError](err); ok && document.IsLocal(missing.address) {
		l.parked = &request.Document
		err = fmt.Errorf("%w: open that file, and the link's settings will apply", err)
	}
	l.screen.Refuse(request.Origin, err)
}
