// Package game is the playground. It wires the parts in internal/page to one another and to the
// browser: an action makes the next document, one step settles it, and what is on screen is derived from that.
//
// It is the controller of the browser page, which is its only user. All of its methods must be
// called from one goroutine, the one that Host.Post runs functions on.
package game

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/cascadelab/cascadelab/internal/draw/scene"
	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/agents"
	"github.com/cascadelab/cascadelab/internal/page/analysis"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/camera"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/export"
	"github.com/cascadelab/cascadelab/internal/page/form"
	"github.com/cascadelab/cascadelab/internal/page/gesture"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/opener"
	"github.com/cascadelab/cascadelab/internal/page/picture"
	"github.com/cascadelab/cascadelab/internal/page/playback"
	"github.com/cascadelab/cascadelab/internal/page/selection"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/page/sharing"
	"github.com/cascadelab/cascadelab/internal/page/shell"
	"github.com/cascadelab/cascadelab/internal/page/store"
	"github.com/cascadelab/cascadelab/internal/page/turns"
	"github.com/cascadelab/cascadelab/internal/page/undo"
)

type game struct {
	session.State
	*gesture.Gesture
	host    browser.Host
	display browser.Display
	actions action.Table

	tasks     *background.Runner
	waiters   background.Waiters
	files     *store.Store
	loader    *loading.Loader
	opener    *opener.Opener
	undo      *undo.Undo
	agents    *agents.Agents
	playback  *playback.Playback
	camera    *camera.Camera
	selection *selection.Selection
	turns     *turns.Turns
	analyses  *analysis.Analyses
	picture   *picture.Picture
	sharing   *sharing.Sharing
	canvas    *canvas
	renderer  *renderer

	derived derivation
	// events counts all but the passing of time and the pointer's moves. Any of them may change the document.
	events    int
	lastFrame time.Duration // 0 after a rest
}

// New returns the playground, which waits for its first OpenLink.
func New(host browser.Host, site session.Site) browser.App {
	return newGame(host, site, rand.New(rand.NewPCG(rand.Uint64(), rand.Uint64())))
}

// newGame takes the user's dice, which no link replays.
func newGame(host browser.Host, site session.Site, dice *rand.Rand) *game {
	g := &game{host: host, actions: action.Table{}, files: store.New(nil)}
	g.State = session.State{Document: document.Default(), Site: site, Sizes: map[string]session.Size{}}
	if !site.Embedded { // an embed stores nothing on its reader's device
		g.files = store.New(host.Device())
	}
	state, view := &g.State, &g.Settings.View
	g.tasks, g.waiters.Refresh = background.NewRunner(host, g.afterTask, g.report), g.derive
	g.playback = playback.New(&view.Playhead, timeline{g})
	g.camera = camera.New(&view.Camera)
	g.picture = picture.New(state)
	g.analyses = analysis.New(g.tasks)
	g.agents = agents.New(state, g.tasks, g.playback)
	g.turns = turns.New(state, g.playback, g.camera, dice)
	g.selection = selection.New(state,
		selection.Page{ShowStage: g.playback.ShowStage, Reveal: g.reveal, Pick: g.turns.TogglePick})
	g.Gesture = gesture.New(state, g.picture, g.camera, g.selection, gesture.Page{Wake: host.Wake, Settle: g.showNow})

	g.loader = loading.New(state, g.tasks, host, g.files, screen{g})
	g.undo = undo.New(state, g.loader, g.tasks)
	settings := form.New(state, g.loader, dice)
	g.opener = opener.New(state, g.loader, settings, g.tasks, g.files)
	exports := export.New(state, host, g.tasks, &g.waiters, g.picture,
		export.Page{HasPlayed: g.hasPlayed, IsDrawn: g.isDrawn, Render: g.render})
	g.sharing = sharing.New(state, host, g.tasks, g.playback, settings, exports)
	g.canvas = &canvas{state: state, host: host, picture: g.picture, camera: g.camera, playback: g.playback}
	g.renderer = &renderer{state: state, host: host, canvas: g.canvas, noteLink: g.opener.Note}
	around := shell.Shell{
		State: state, Tasks: g.tasks, Playback: g.playback, Selection: g.selection, Turns: g.turns, Analyses: g.analyses,
		PrepareDialog: []func(){g.opener.PrepareDialog, g.sharing.PrepareDialog},
	}
	for _, part := range []interface{ Actions() action.Table }{
		around, settings, g.opener, g.undo, g.agents, g.playback, g.Gesture, g.selection, g.turns, g.sharing, exports,
	} {
		maps.Copy(g.actions, part.Actions())
	}
	g.derive()
	return g
}

var actionsWithoutRun = []string{"cancel", "dismiss", "toggle-theme", "context-lost", "below-in-sight"}

func (g *game) Act(name, value string) {
	do := g.actions[name]
	switch {
	case do == nil:
		panic("unknown action " + name) // only our own markup names actions
	case (name == "play" || name == "pause") && !g.hasRun(): // it is meant for the run that is coming
		g.waiters.When(g.hasRun, func() { g.Act(name, value) })
	case g.Run == nil && !slices.Contains(actionsWithoutRun, name):
	case strings.HasPrefix(name, "hover-"): // these come faster than frames, and ask for one if need be
		do(value)
	default:
		do(value)
		g.showNow()
	}
}

func (g *game) reveal(node int32) {
	if node != session.NoNode && g.picture.CanDraw() {
		g.camera.Reveal(&g.picture.Scene, node)
	}
}

// Scene returns what the playground's canvas shows, or nil while there is nothing to draw.
func Scene(app browser.App) *scene.Scene {
	if g := app.(*game); g.picture.CanDraw() {
		return &g.picture.Scene
	}
	return nil
}

func (g *game) SetDisplay(display browser.Display) {
	g.display, g.camera.ReducesMotion, g.picture.ReducesMotion = display, display.ReducesMotion, display.ReducesMotion
	if !display.HasWebGL && g.Picture.Missing == "" {
		g.Picture.Missing = "This browser offers no WebGL2, so the network cannot be drawn. Everything else works."
	}
	g.showSoon()
}

func (g *game) Resize(id string, width, height float64) {
	if size := (session.Size{W: width, H: height}); g.Sizes[id] != size {
		g.Sizes[id] = size
		g.showSoon()
	}
}

func (g *game) Frame(now time.Duration) (draw, again bool) {
	const longestStep = 250 * time.Millisecond // after a stall, carry on rather than jump
	var seconds float64
	if g.lastFrame != 0 {
		seconds = min(now-g.lastFrame, longestStep).Seconds()
	}
	started := time.Now()
	if g.isStageShown() {
		before := g.Settings.View.Playhead
		g.playback.Advance(seconds)
		if g.Settings.View.Playhead != before {
			g.settle()
		}
	}
	g.camera.Advance(seconds)
	g.picture.Advance(seconds)
	g.render()
	g.waiters.Resolve()

	draw = g.canvas.takeRedraw(time.Since(started) > 3*background.TimeSlice)
	g.lastFrame = 0
	if g.Run != nil && (g.playback.IsMoving() || g.camera.IsGliding() || g.picture.IsMoving()) {
		g.lastFrame = now
	}
	return draw, g.lastFrame != 0 || g.canvas.needsRedraw
}

// render derives what is stale, and shows it.
func (g *game) render() {
	g.derive()
	g.deriveAnalyses()
	g.Tasks = g.tasks.Visible()
	g.renderer.render(versions{g.events, g.derived.settingsVersion, g.derived.replays.version}, g.IsUnderWay())
}

// settle is the one step after an action, in which each part makes the document consistent again.
func (g *game) settle() {
	if g.Run != nil {
		g.turns.Settle()
		g.selection.Settle()
		g.sharing.Settle()
		g.undo.Follow(loading.Edit)
	}
}

// showSoon ends an event. Its effects show in the next frame.
func (g *game) showSoon() {
	g.settle()
	g.events++
	g.host.Wake()
}

// showNow ends an event whose effects the document and the link must show at once.
func (g *game) showNow() {
	g.showSoon()
	g.render()
	g.waiters.Resolve()
}

func (g *game) afterTask() {
	g.showSoon()
	g.waiters.Resolve()
}

// report shows an error until it is dismissed.
func (g *game) report(err error) {
	g.Notices = append(g.Notices, err.Error())
	g.host.EmitError(err.Error())
}
