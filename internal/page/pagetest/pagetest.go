// Package pagetest lets each part of the page be tested without the others.
package pagetest

import (
	"testing"

	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// State returns the state of a link to a generated network, with every agent played to the end.
func State(t testing.TB, link string) *session.State {
	t.Helper()
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	s, err := saved.Setup{Link: link}.Settings()
	check(err)
	w, err := world.New(s.World, nil, 0, nil)
	check(err)
	net, err := w.NewNetwork(nil)
	check(err)
	s.View.Stage = max(s.View.Stage, 1)
	net.Seek(s.View.Stage)
	r := session.NewRun(s.Run, nil, net)
	check(run.Stream(w, s.Run, nil, func(segment run.Segment) { r.Agent(segment.Agent).Extend(segment) }))
	return &session.State{Document: document.Document{Settings: s}, Run: r}
}

// Host runs posted functions when told to. It has no workers.
type Host struct {
	job.Workers
	posted chan func()
}

// NewRunner returns a runner, and a function that runs its tasks to their end.
func NewRunner(t testing.TB) (tasks *background.Runner, finish func()) {
	host := Host{posted: make(chan func(), 1000)}
	tasks = background.NewRunner(host, func() {}, func(err error) { t.Error(err) })
	return tasks, func() {
		for !tasks.IsIdle() {
			(<-host.posted)()
		}
	}
}

// Post queues a function.
func (h Host) Post(do func()) { h.posted <- do }
