package session

import (
	"maps"
	"slices"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/document"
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

// WithFlags adds the reading flags that the site's owner gave for one of their networks.
func (s Site) WithFlags(values settings.Values) settings.Values {
	for _, network := range s.Networks {
		if network.Name == values["graph"] {
			merged := settings.Values{}
			maps.Copy(merged, network.Values)
			maps.Copy(merged, values)
			return merged
		}
	}
	return values
}

// State is what the page is made from.
type State struct {
	// Document is the one value that says what is on screen. It always describes Run.
	document.Document
	// Run is nil until the first has loaded.
	Run *Run
	// IsUnkept is set while a reload would lose one of the document's files.
	IsUnkept bool

	Site Site
	// IsBelowOutOfSight is set while the panels under the settings are scrolled off the screen.
	IsBelowOutOfSight bool
	Sizes             map[string]Size // of the elements that ask to be measured, by id

	Derived
	Dialogs
}

// Derived is worked out from the rest of the state, and never changed by an action.
type Derived struct {
	// Loading is the scenario that will replace the one on screen once it is built, or nil.
	Loading *settings.Scenario
	// Picks is the user's seeds for their next turn, while the picture is the one that they were made in.
	Picks []int32
	// Challenger has played the turns in a challenge link. It is nil without one.
	Challenger Player
	Reading    *Reading // the card on screen, or nil
	Theme      *palette.Theme
	Replays    []*Replay // one for each pane; nil while the network travels to the stage
	Disguise   *Disguise // set while the user plays with the ties hidden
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
	Marks    Marks
	TieShare float64 // of the ties in view that are drawn
}

// Progress is how far a task has come that the user can cancel.
type Progress struct {
	Name, Label string
	Done        float64
}

// IsLoading reports whether another run is being built.
func (s *State) IsLoading() bool { return s.Loading != nil }

// Scenario returns that of the run on screen: the document's, as any log overrules it.
func (s *State) Scenario() settings.Scenario {
	if s.Run != nil && s.Run.Log != nil {
		return s.Run.Log.Scenario
	}
	return s.Settings.Scenario
}

// Wanted returns the settings last asked for, as the form shows them.
func (s *State) Wanted() settings.Settings {
	wanted := s.Settings
	wanted.Scenario, wanted.View.Moment = s.Scenario(), settings.Beginning()
	if s.Loading != nil {
		wanted.Scenario = *s.Loading
	}
	return wanted
}

// Repeats returns how many a comparison makes. The setting's default, a single run, would compare nothing.
func (s *State) Repeats() int {
	const usual = 30
	if s.Settings.Repeats == 1 {
		return usual
	}
	return s.Settings.Repeats
}

// Setup returns what a worker needs to rebuild the run.
func (s *State) Setup() saved.Setup {
	setup := saved.Setup{Link: s.Scenario().WithDefaults().Values().Link()}
	if s.Run.Source != nil {
		setup.Network = s.Run.Source.Encoded
	}
	return setup
}

// Linkable returns the settings on screen as a link can carry them: without a log's
// agents, and without the watched agent where that goes without saying.
func (s *State) Linkable() settings.Settings {
	linked := s.Settings
	linked.Scenario = s.Scenario()
	known := slices.Concat(linked.Run.Agents, s.Run.OutsideAgents())
	if s.Run.YourStages() > 0 && !s.IsInPlay() {
		known = append(known, You)
	}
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

// Addressed returns the document that the page's address holds. A playing playground leaves its stage
// out, so that a copied address starts at the beginning; an embed keeps it, to resume from.
func (s *State) Addressed() document.Document {
	d := s.Document
	view := &d.Settings.View
	view.Agent, view.Side = s.Watched(), s.Side()
	if view.Agent == s.watchedByDefault() && (s.IsInPlay() || s.Run.Log != nil || view.Agent == d.Settings.Run.Agents[0]) {
		view.Agent = ""
	}
	if s.IsPlaying() && !s.Site.Embedded {
		view.Playhead, view.Edits = settings.Beginning().Playhead, settings.Edits{}
	}
	return d
}
