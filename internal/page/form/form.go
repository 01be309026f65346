// Package form applies what is entered in the controls of settings.
package form

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Form changes the settings of the next document.
type Form struct {
	state  *session.State
	loader *loading.Loader
	random *rand.Rand // for the user's dice, which no link replays
}

// New returns the form of a state.
func New(state *session.State, loader *loading.Loader, random *rand.Rand) *Form {
	return &Form{state, loader, random}
}

// Actions returns what the form's controls do.
func (f *Form) Actions() action.Table {
	return action.Table{
		"set":       action.Named(f.set),
		"draw-seed": action.Plain(f.drawSeed),
		"new-game":  action.Plain(f.drawSeed), // turns belong to their luck, so they go with it
	}
}

func (f *Form) drawSeed() {
	const shortEnoughToSay = 10_000
	seed := (f.loader.Next().Settings.World.Seed + 1 + f.random.Uint64N(shortEnoughToSay-1)) % shortEnoughToSay
	f.set("seed", strconv.FormatUint(seed, 10))
}

func (f *Form) set(control, text string) {
	const defaultConstant = ":0.1"
	changes := settings.Values{control: text}
	switch kind, name, _ := strings.Cut(control, ":"); {
	case control == "preset" && strings.HasPrefix(text, "graph:"):
		changes = f.state.Site.WithFlags(settings.Values{"graph": strings.TrimPrefix(text, "graph:")})
	case control == "preset" && text == "own": // it stands for the network that is open already
		return
	case control == "model" && text == world.ModelConst:
		changes["model"] += defaultConstant
	case control == "constant":
		changes = settings.Values{"model": world.ModelConst + ":" + text}
	case control == "repeats" && strings.TrimSpace(text) == "1":
		f.state.Refusal = session.Refusal{Control: control, Text: text, Problem: "a comparison needs at least 2 repeats"}
		return
	case control == "sweep":
		changes["values"] = ""
	case kind == "agents":
		agents, _ := settings.Find("agents")
		chosen := action.Toggled(agents.Choices, f.loader.Next().Settings.Run.Agents, name, text == "true")
		control, changes = "agents", settings.Values{"agents": strings.Join(chosen, ",")}
		if len(chosen) == 0 {
			f.state.Refusal = session.Refusal{Control: control, Problem: "a run needs at least one agent"}
			return
		}
	}
	f.Change(control, text, changes)
}

// Change applies new values, or shows what is wrong with them beside the control that gave them.
func (f *Form) Change(control, text string, changes settings.Values) {
	s, asked := f.state, f.loader.Next()
	next, err := asked.With(changes)
	if err == nil && next.Settings.Graph != "" && next.IsSameNetwork(s.Document) && s.Run.HasCoins() {
		err = next.Settings.Run.Check(s.Run.World.N())
	}
	if err != nil {
		s.Refusal = session.Refusal{Control: control, Text: text, Problem: err.Error()}
		return
	}
	s.Refusal, s.Document = session.Refusal{}, s.WithDisplayOf(next)
	switch {
	case !next.IsSameRun(asked) || s.IsLoading() && !next.IsSameNetwork(asked):
		f.loader.Edit(next)
	case !s.IsLoading():
		s.Settings.Scenario = next.Settings.Scenario // the same run may go by another preset's name
	}
}
