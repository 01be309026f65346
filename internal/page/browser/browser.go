// Package browser is the boundary between the playground and the page around it, in plain Go, so
// that the playground can be tested without a browser.
package browser

import (
	"context"
	"time"

	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/store"
)

// Host is what the playground asks of the page. Only Post, StartJob and Fetch may be called
// from other goroutines. A Host that is also a sheet.Typesetter gets exact labels, and exports pictures.
type Host interface {
	job.Workers
	Site
	// Post runs a function on the App's goroutine, after the browser has had a turn.
	Post(func())
	// Fetch downloads a network. It blocks.
	Fetch(ctx context.Context, address string) (file job.File, name string, err error)

	// Device returns the browser's storage.
	Device() store.Device

	// Wake asks for a call of App.Frame.
	Wake()
	// Show replaces the content of the element with that id.
	Show(id, html string)
	// Patch replaces elements of "app" by those in html that have their ids.
	Patch(html string)
	// SetLink is also given the stage that is playing, if the link leaves that out, or else 0.
	SetLink(hash string, stage int)
	// AddHistoryEntry keeps the present link for the Back button.
	AddHistoryEntry()
	SetTheme(theme string)
	Emit(event string, status Status)
	EmitError(message string)

	Download(name, mediaType string, content []byte)
	// Copy puts the text of the field with that id on the clipboard.
	Copy(id string, done func(error))
}

// App is what the page asks of the playground.
type App interface {
	SetDisplay(Display)
	Resize(id string, width, height float64)
	// Frame moves time on, and says whether to draw the canvas and whether another frame is wanted.
	Frame(now time.Duration) (draw, again bool)

	// Act does what a control's data- attribute names.
	Act(action, value string)
	Pointer(Pointer)
	// Wheel and Key report whether they did anything; if not, the browser should.
	Wheel(x, y, pixels float64) bool
	Key(name string, withShift, isOnNetwork bool) bool
	OpenFile(file job.File, name string, isLog bool)
	// OpenLink makes the best of a link, and shows what was wrong with it.
	OpenLink(hash string)

	// These serve the JavaScript API. Each calls done once.
	Load(hash string, done func(error))
	Seek(stage float64, done func(error))
	ActWhenLoaded(action string, done func(error))
	WhenReady(done func(error))
	Status() Status
}

// Display describes the reader's screen and preferences.
type Display struct {
	PrefersDark   bool
	ReducesMotion bool
	HasWebGL      bool
}

// Pointer is a pointer event over the network, in CSS pixels from its top left corner.
type Pointer struct {
	Type    string // as the DOM names it, such as "pointerdown"
	ID      int
	X, Y    float64
	IsTouch bool
}

// Status is what the JavaScript API's state() returns.
type Status struct {
	Stage, Stages int
	Playing       bool
	Agents        []Score
}

// Score is an agent's reward over stages 1 to Status.Stage.
type Score struct {
	Name    string
	Total   int
	IsKnown bool // false while a worker is still playing those stages
}
