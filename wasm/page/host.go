//go:build js && wasm

package main

import (
	"context"
	"errors"
	"sync"
	"syscall/js"

	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/wasm/internal/jsbytes"
)

// host implements browser.Host with the object that web/src/app/start.js provides.
type host struct {
	js js.Value

	mutex  sync.Mutex
	posted []func()
}

func (h *host) Post(do func()) {
	h.mutex.Lock()
	h.posted = append(h.posted, do)
	h.mutex.Unlock()
	h.js.Call("post")
}

// runPosted runs one function, so that the slices of several errands never add up to one long task.
func (h *host) runPosted() {
	h.mutex.Lock()
	do := h.posted[0]
	h.posted[0], h.posted = nil, h.posted[1:]
	h.mutex.Unlock()
	do()
}

func (h *host) Wake()                          { h.js.Call("wake") }
func (h *host) Show(id, html string)           { h.js.Call("show", id, html) }
func (h *host) Patch(html string)              { h.js.Call("patch", html) }
func (h *host) SetLink(hash string, stage int) { h.js.Call("setLink", hash, stage) }
func (h *host) AddHistoryEntry()               { h.js.Call("addHistoryEntry") }
func (h *host) SetTheme(theme string)          { h.js.Call("setTheme", theme) }
func (h *host) Emit(event string, status browser.Status) {
	h.js.Call("emit", event, statusObject(status))
}

func (h *host) EmitError(message string) {
	h.js.Call("emit", "error", map[string]any{"message": message})
}

func (h *host) Download(name, mediaType string, content []byte) {
	h.js.Call("download", name, mediaType, jsbytes.ToJS(content))
}

func (h *host) Copy(id string, done func(error)) {
	promise := h.js.Call("copyField", id)
	go func() {
		_, err := await(promise)
		h.Post(func() { done(err) })
	}()
}

func (h *host) Fetch(ctx context.Context, address string) (job.File, string, error) {
	controller := js.Global().Get("AbortController").New()
	defer context.AfterFunc(ctx, func() { controller.Call("abort") })()
	file, err := await(h.js.Call("fetchNetwork", address, controller.Get("signal")))
	if err != nil {
		return nil, "", err
	}
	return file, file.Get("name").String(), nil
}

func (h *host) StartJob(request []byte, file job.File, receive func([]byte, error)) func() {
	listener := procedure(func(a []js.Value) {
		if a[0].Type() == js.TypeString {
			receive(nil, errors.New(a[0].String()))
		} else {
			receive(jsbytes.ToGo(a[0]), nil)
		}
	})
	stop := h.js.Call("startJob", jsbytes.ToJS(request), file, listener)
	return func() {
		stop.Invoke()
		listener.Release()
	}
}

// await blocks until a promise settles.
func await(promise js.Value) (value js.Value, err error) {
	settled := make(chan struct{})
	resolve := procedure(func(a []js.Value) {
		value = a[0]
		close(settled)
	})
	reject := procedure(func(a []js.Value) {
		err = errors.New(a[0].Get("message").String())
		close(settled)
	})
	defer resolve.Release()
	defer reject.Release()
	promise.Call("then", resolve, reject)
	<-settled
	return value, err
}
