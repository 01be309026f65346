package background

import (
	"slices"
)

// Waiters holds the steps that must wait for something, such as the promises of the JavaScript API.
type Waiters struct {
	// Refresh brings the state up to date before it is asked about, since a frame may never come.
	Refresh func()
	waiting []waiter
}

type waiter struct {
	isReady func() bool
	then    func()
}

// When calls then once isReady holds.
func (w *Waiters) When(isReady func() bool, then func()) {
	w.waiting = append(w.waiting, waiter{isReady, then})
	w.Resolve()
}

// Resolve takes the steps that are ready.
func (w *Waiters) Resolve() {
	for !w.IsIdle() {
		w.Refresh()
		i := slices.IndexFunc(w.waiting, func(each waiter) bool { return each.isReady() })
		if i < 0 {
			return
		}
		ready := w.waiting[i]
		w.waiting = slices.Delete(w.waiting, i, i+1)
		ready.then()
	}
}

// IsIdle reports whether nothing waits.
func (w *Waiters) IsIdle() bool { return len(w.waiting) == 0 }
