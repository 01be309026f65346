// Package background runs the page's slow work on other goroutines, without holding up the browser
// and without ever letting a stale result show.
package background

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// TimeSlice is how long a task may hold the page's only thread.
const TimeSlice = 10 * time.Millisecond

// Host is what tasks need of the page.
type Host interface {
	job.Workers
	// Post runs a function on the page's goroutine, after the browser has had a turn.
	Post(func())
}

// Runner keeps at most one task of each name. Its methods belong to the page's goroutine.
type Runner struct {
	host    Host
	changed func()
	report  func(error)
	tasks   []*Task
	// queued counts the tasks given to Queue, and lastQueued is closed once the last of them has ended.
	queued     int
	lastQueued chan struct{}
}

// NewRunner returns a runner that calls changed after a task has posted anything, and passes to
// report the errors that no task's owner takes.
func NewRunner(host Host, changed func(), report func(error)) *Runner {
	return &Runner{host: host, changed: changed, report: report}
}

// Task is work on another goroutine. It touches the page only through Post.
type Task struct {
	runner   *Runner
	ctx      context.Context
	cancel   context.CancelFunc
	finish   func(error)
	shown    session.Progress
	isQueued bool

	// These belong to the task's goroutine.
	sliceStart time.Time
	reported   float64
}

// Start runs work, stopping any task of the same name. With a label, the user sees its progress and
// can cancel it. finish, which may be nil, is called unless the task is stopped.
func (r *Runner) Start(name, label string, work func(*Task) error, finish func(error)) {
	r.Stop(name)
	t := &Task{runner: r, finish: finish, shown: session.Progress{Name: name, Label: label}}
	t.ctx, t.cancel = context.WithCancel(context.Background())
	r.tasks = append(r.tasks, t)
	r.host.Post(func() { // not before the change that asked for it has been shown
		if t.ctx.Err() != nil {
			return
		}
		go func() {
			t.sliceStart = time.Now()
			err := work(t)
			t.Post(func() { r.end(name, err) })
		}()
	})
}

// Stop abandons a task without telling its owner.
func (r *Runner) Stop(name string) {
	if t := r.find(name); t != nil {
		t.cancel()
		r.tasks = slices.DeleteFunc(r.tasks, func(other *Task) bool { return other == t })
	}
}

// Queue runs work after all that was queued before. Nothing stops it.
func (r *Runner) Queue(work func(*Task) error) {
	before, done := r.lastQueued, make(chan struct{})
	r.queued, r.lastQueued = r.queued+1, done
	r.Start(fmt.Sprint("queued ", r.queued), "", func(t *Task) error {
		defer close(done)
		if before != nil {
			<-before
		}
		return work(t)
	}, nil)
	r.tasks[len(r.tasks)-1].isQueued = true
}

// StopAll abandons every task but the queued ones.
func (r *Runner) StopAll() {
	r.tasks = slices.DeleteFunc(r.tasks, func(t *Task) bool {
		if !t.isQueued {
			t.cancel()
		}
		return !t.isQueued
	})
}

// Changed tells the page of a result that came by another way than a task.
func (r *Runner) Changed() { r.changed() }

// Report shows the user an error, which may be nil. Being cancelled is no error.
func (r *Runner) Report(err error) {
	if err != nil && !IsCancelled(err) {
		r.report(err)
	}
}

// Cancel stops a task and tells its owner, with an error for which IsCancelled holds.
func (r *Runner) Cancel(name string) { r.end(name, context.Canceled) }

// IsCancelled reports whether an error only says that the user cancelled.
func IsCancelled(err error) bool { return errors.Is(err, context.Canceled) }

// IsRunning reports whether there is a task of that name.
func (r *Runner) IsRunning(name string) bool { return r.find(name) != nil }

// IsIdle reports whether there is no task at all.
func (r *Runner) IsIdle() bool { return len(r.tasks) == 0 }

// Visible returns the progress of the tasks that have a label.
func (r *Runner) Visible() []session.Progress {
	var visible []session.Progress
	for _, t := range r.tasks {
		if t.shown.Label != "" {
			visible = append(visible, t.shown)
		}
	}
	return visible
}

func (r *Runner) find(name string) *Task {
	if i := slices.IndexFunc(r.tasks, func(t *Task) bool { return t.shown.Name == name }); i >= 0 {
		return r.tasks[i]
	}
	return nil
}

func (r *Runner) end(name string, err error) {
	t := r.find(name)
	if t == nil {
		return
	}
	r.Stop(name)
	if t.finish != nil {
		t.finish(err)
	} else {
		r.Report(err)
	}
}

// Context ends when the task is stopped.
func (t *Task) Context() context.Context { return t.ctx }

// Post runs a function on the page's goroutine, unless the task has been stopped by then.
func (t *Task) Post(change func()) {
	t.runner.host.Post(func() {
		if t.ctx.Err() == nil {
			change()
			t.runner.changed()
		}
	})
}

// Progress is a task.Progress that gives the browser a turn after each TimeSlice.
func (t *Task) Progress(done float64) error {
	if time.Since(t.sliceStart) > TimeSlice {
		_ = t.showProgress(done)
		turn := make(chan struct{})
		t.runner.host.Post(func() { close(turn) })
		<-turn
		t.sliceStart = time.Now()
	}
	return t.ctx.Err()
}

func (t *Task) showProgress(done float64) error {
	const visibleStep = 0.02
	if t.shown.Label != "" && (done-t.reported >= visibleStep || done < t.reported) {
		t.reported = done
		t.Post(func() { t.shown.Done = done })
	}
	return t.ctx.Err()
}

// Caller returns the task's way to a worker.
func (t *Task) Caller(setup saved.Setup) job.Caller {
	restarted := func(death error) {
		t.Post(func() {
			t.runner.report(fmt.Errorf("a background worker stopped (%w), so it was started again", death))
		})
	}
	return job.Caller{Workers: t.runner.host, Setup: setup, Progress: t.showProgress, Restarted: restarted}
}
