package session

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Site is where the playground runs.
type Site struct {
	Embedded  bool
	IsOneFile bool
	URL       string // of the site's folder
	Networks  []SiteNetwork
	Cores     int
}

// SiteNetwork is a network that the site's owner added beside the presets.
type SiteNetwork struct {
	Name, Title string
	Values      settings.Values
}

// State is what the page is made from.
type State struct {
	// Settings is the one value that says what is on screen. It always describes Run.
	Settings settings.Settings
	// Run is nil until the first has loaded.
	Run *Run
	// Picks is the user's seeds for their next turn.
	Picks []int32
	// Challenger has played the turns in a challenge link. It is nil without one.
	Challenger Player

	Site  Site
	Sizes map[string]Size // of the elements that ask to be measured, by id

	Derived
	Chrome
}

// Derived is worked out from the rest of the state, and never changed by an action.
type Derived struct {
	// Loading is the scenario that will replace the one on screen once it is built, or nil.
	Loading  *settings.Scenario
	Theme    *palette.Theme
	Replays  []*Replay // one for each pane; nil while the network travels to the stage
	Disguise *Disguise // set while the user plays with the ties hidden
	// Unreached is the share of the watched cascade that is still to come, while it plays.
	Unreached float64
	Picture   Picture
	Tasks     []Progress
	Analyses
}

// Size is in CSS pixels.
type Size struct{ W, H float64 }

// Picture is what the page must know of the network's drawing.
type Picture struct {
	Missing  string // why there is none, if that is for good
	IsPlaced bool
	IsZoomed bool
	InView   settings.Camera // all that a pane shows; zero while the whole network is fitted
	TieShare float64         // of the ties in view that are drawn
}

// Chrome is the messages and dialogs around the run. No link carries it.
type Chrome struct {
	Notices    []string
	Refusal    Refusal
	Dialog     string
	Reading    *Reading
	Dropped    *Dropped
	Abandoned  *Abandoned
	Share      Share
	HoverChart string
	HoverX     float64
	// SettingsFirst brings a narrow page's settings from its foot up to the picture.
	SettingsFirst bool
}

// Refusal is the last thing entered in a control, if it was not accepted. The control shows the
// text for exactly as long as the problem, and otherwise the value in use.
type Refusal struct{ Control, Text, Problem string }

// Abandoned is a run in which the user had taken turns when another replaced it. It can be brought back.
type Abandoned struct {
	Scenario settings.Scenario
	Source   *Source
	Record   saved.Record
	Rules    settings.Turns
	Played   settings.Played
}

// Progress is how far a task has come that the user can cancel.
type Progress struct {
	Name, Label string
	Done        float64
}

// IsLoading reports whether another run is being built.
func (s *State) IsLoading() bool { return s.Loading != nil }

// Wanted returns the settings last asked for, which the form shows and a further change builds on.
func (s *State) Wanted() settings.Settings {
	wanted := s.Settings
	wanted.View.Moment = settings.Beginning()
	if s.Loading != nil {
		wanted.Scenario = *s.Loading
	}
	return wanted
}

// Setup returns what a worker needs to rebuild the run.
func (s *State) Setup() saved.Setup {
	setup := saved.Setup{Link: s.Settings.WithDefaults().Values().Link()}
	if s.Run.Source != nil {
		setup.Network = s.Run.Source.Encoded
	}
	return setup
}

// Linkable returns the settings on screen as a link can carry them: without a log's
// agents, and without the watched agent where that goes without saying.
func (s *State) Linkable() settings.Settings {
	linked := s.Settings
	known := slices.Concat(linked.Run.Agents, s.Run.OutsideAgents())
	isUnknown := func(name string) bool { return !slices.Contains(known, name) }
	view := &linked.View
	view.Agent, view.Side = s.Watched(), slices.DeleteFunc(s.Side(), isUnknown)
	if len(view.Side) < 2 {
		view.Side = nil
	}
	if isUnknown(view.Agent) || (view.Agent == linked.Run.Agents[0] && view.Agent == s.watchedByDefault()) {
		view.Agent = ""
	}
	return linked
}
