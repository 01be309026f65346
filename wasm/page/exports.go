//go:build js && wasm

package main

import (
	"syscall/js"
	"time"

	"github.com/cascadelab/cascadelab/internal/page/browser"
)

// exports returns the Engine of web/src/app/engine.d.ts.
func exports(app browser.App, page *host) map[string]any {
	return map[string]any{
		"runPosted":     procedure(func([]js.Value) { page.runPosted() }),
		"act":           procedure(func(a []js.Value) { app.Act(a[0].String(), a[1].String()) }),
		"resize":        procedure(func(a []js.Value) { app.Resize(a[0].String(), a[1].Float(), a[2].Float()) }),
		"openFile":      procedure(func(a []js.Value) { app.OpenFile(a[0], a[1].String(), a[2].Bool()) }),
		"openLink":      procedure(func(a []js.Value) { app.OpenLink(a[0].String()) }),
		"load":          procedure(func(a []js.Value) { app.Load(a[0].String(), callback(a[1])) }),
		"seek":          procedure(func(a []js.Value) { app.Seek(a[0].Float(), callback(a[1])) }),
		"actWhenLoaded": procedure(func(a []js.Value) { app.ActWhenLoaded(a[0].String(), callback(a[1])) }),
		"whenReady":     procedure(func(a []js.Value) { app.WhenReady(callback(a[0])) }),
		"display": procedure(func(a []js.Value) {
			app.SetDisplay(browser.Display{PrefersDark: a[0].Bool(), ReducesMotion: a[1].Bool(),
				HasWebGL: page.js.Get("hasWebGL").Bool()})
		}),
		"pointer": procedure(func(a []js.Value) {
			app.Pointer(browser.Pointer{Type: a[0].String(), ID: a[1].Int(), X: a[2].Float(), Y: a[3].Float(),
				IsTouch: a[4].Bool()})
		}),
		"wheel": function(func(a []js.Value) any { return app.Wheel(a[0].Float(), a[1].Float(), a[2].Float()) }),
		"key":   function(func(a []js.Value) any { return app.Key(a[0].String(), a[1].Bool(), a[2].Bool()) }),
		"state": function(func([]js.Value) any { return statusObject(app.Status()) }),
		"frame": function(func(a []js.Value) any {
			draw, again := app.Frame(time.Duration(a[0].Float() * float64(time.Millisecond)))
			return bit(draw) | bit(again)<<1 // an object would cost several calls into JavaScript
		}),
	}
}

func bit(isSet bool) int {
	if isSet {
		return 1
	}
	return 0
}

func function(do func(args []js.Value) any) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any { return do(args) })
}

func procedure(do func(args []js.Value)) js.Func {
	return function(func(args []js.Value) any {
		do(args)
		return nil
	})
}

func callback(done js.Value) func(error) {
	return func(err error) {
		if err != nil {
			done.Invoke(err.Error())
		} else {
			done.Invoke("")
		}
	}
}

func statusObject(status browser.Status) map[string]any {
	agents := make([]any, len(status.Agents))
	for i, score := range status.Agents {
		agent := map[string]any{"name": score.Name, "total": nil}
		agents[i] = agent
		if score.IsKnown {
			agent["total"] = score.Total
		}
	}
	return map[string]any{"stage": status.Stage, "stages": status.Stages, "playing": status.Playing, "agents": agents}
}
