package session

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Share is what the share dialog has been asked for.
type Share struct {
	// Address stands in for a network on the user's device: the network itself, or where it is hosted.
	Address string
	// PublicSite is where readers will find the playground, if not where it is now.
	PublicSite string

	Show, Controls []string
	OnScreen       []string // the panels that Show last started from
	Theme          string
	Autoplay, Loop bool
	FromHere       bool
	Height         int     // 0 leaves it to Fitting
	Fitting        Heights // what the element would take
	Scale          int     // of exported pictures
	PreviewsPhone  bool

	IsPacking      bool // a network from the user's device is being put inside the link
	IsTooLarge     bool // for that
	HasSavedFigure bool
	Copied         string
}

// Heights are a figure's, in CSS pixels, in a narrow column and in a wide one.
type Heights struct{ Narrow, Wide int }

// The range of a figure's height in CSS pixels, and the usual scale of an exported picture.
const (
	LowestFigure  = 160
	TallestFigure = 1600
	DefaultScale  = 2
)

// BlendedIn is the look of an element that takes its post's background and font.
var BlendedIn = settings.Values{"background": "transparent", "border": "none", "font": "inherit"}

// Heights returns the writer's height, or else those that fit.
func (s Share) Heights() Heights {
	if s.Height > 0 {
		return Heights{s.Height, s.Height}
	}
	return s.Fitting
}

// PanelsOnScreen returns the panels that make a figure most like the playground as it is.
func (s *State) PanelsOnScreen() []string {
	view := s.Settings.View
	switch tab := s.Tab(); {
	case tab == "debug" && (s.Node() != NoNode || s.Arc() != nil || view.Heat || !s.WhatIf().IsEmpty()):
		return []string{"graph", "legend", "why"}
	case tab == "beliefs" && s.Run.HasCoins():
		return []string{"graph", "legend", "beliefs"}
	case s.IsInPlay():
		return []string{"graph", "narration", "game"}
	case tab == "compare" && s.Run.HasCoins():
		return []string{"compare"}
	}
	return []string{"graph", "legend", "reward"}
}

// NoteSlots returns a new list of the figure's notes, and then empty ones for the stage and the person on screen.
func (s *State) NoteSlots() []settings.Note {
	slots := slices.Clone(s.Settings.View.Figure.Notes)
	offered := []settings.Note{{First: s.Stage(), Last: s.Stage()}}
	if s.Node() != NoNode {
		offered = append(offered, settings.Note{Node: s.Settings.View.Node})
	}
	for _, empty := range offered {
		isThere := func(note settings.Note) bool { return note.First == empty.First && note.Node == empty.Node }
		if len(slots) < settings.MaxNotes && !slices.ContainsFunc(slots, isThere) {
			slots = append(slots, empty)
		}
	}
	return slots
}

// Shared returns the settings on screen, pointing at a network that others can get if there is one.
func (s *State) Shared() settings.Settings {
	shared := s.Linkable()
	switch address := s.Share.Address; {
	case strings.HasPrefix(address, document.InlinePrefix):
		shared.Scenario = AlreadyRead(shared.Scenario, address)
	case address != "":
		shared.Graph = address
	}
	shared.Graph = s.publicAddress(shared.Graph)
	shared.View.Camera = cmp.Or(s.Picture.InView, shared.View.Camera)
	// No link carries an outside agent's picks.
	view, isOutside := &shared.View, func(name string) bool { return slices.Contains(s.Run.OutsideAgents(), name) }
	view.Side = slices.DeleteFunc(view.Side, isOutside)
	if len(view.Side) < 2 {
		view.Side = nil
	}
	if isOutside(view.Agent) {
		view.Agent, view.Edits = "", settings.Edits{} // or its what-if would be applied to another
	}
	return shared
}

// AlreadyRead points a scenario at a network that needs no reading flags.
func AlreadyRead(s settings.Scenario, address string) settings.Scenario {
	s.Graph, s.Read = address, graph.ReadOptions{}
	return s
}

// CanShare reports whether a link would open for someone else.
func (s *State) CanShare() bool { return !strings.HasPrefix(s.Shared().Graph, document.LocalPrefix) }

// PlaygroundValues returns the settings of a link to the playground.
func (s *State) PlaygroundValues() settings.Values { return s.AsPlayground(s.Shared()).Values() }

// EmbedValues returns the settings of the element.
func (s *State) EmbedValues() settings.Values { return figureValues(s.AsFigure(s.Shared())) }

// FrameValues returns the settings of a plain iframe.
func (s *State) FrameValues() settings.Values { return figureValues(InFrame(s.AsFigure(s.Shared()))) }

// figureValues names the panels and controls even if they are the default, for the writer to edit.
func figureValues(figure settings.Settings) settings.Values {
	values := figure.Values()
	values["show"], values["controls"] = strings.Join(figure.View.Show, ","), strings.Join(figure.View.Controls, ",")
	return values
}

// AsPlayground applies the dialog's choices that matter to the whole playground.
func (s *State) AsPlayground(shared settings.Settings) settings.Settings {
	view := &shared.View
	*view = WithoutEmbedding(*view)
	view.Theme, view.Loop = s.Share.Theme, s.Share.Loop
	if !s.Share.FromHere {
		view.Playhead = settings.Beginning().Playhead
		view.Node, view.Tie, view.Edits = "", settings.Tie{}, settings.Edits{}
	}
	if s.Share.Autoplay && s.Share.FromHere {
		view.Autoplay = "true"
	} else if !s.Share.Autoplay && !s.Share.FromHere {
		view.Autoplay = "false"
	}
	return shared
}

// AsFigure applies all of the dialog's choices, and drops what a figure would not show.
func (s *State) AsFigure(shared settings.Settings) settings.Settings {
	figure, defaults := s.AsPlayground(shared), settings.Defaults()
	view := &figure.View
	view.Figure, view.Tab = shared.View.Figure, defaults.View.Tab
	view.Played = settings.Played{Challenge: view.Played.Challenge} // a game is for the reader to play
	if !slices.Contains(s.Share.Show, "game") {
		view.Turns, view.Played = defaults.View.Turns, settings.Played{}
	} else {
		view.Playhead = settings.Beginning().Playhead
	}
	view.Show, view.Controls, view.Heat = s.Share.Show, s.Share.Controls, s.ShowsHeat()
	if len(view.Controls) == 0 {
		view.Controls = []string{"none"}
	}
	if !slices.Contains(view.Show, "compare") {
		figure.Repeats, view.Sweep, view.Values = defaults.Repeats, "", ""
	}
	return figure
}

// InFrame adapts a figure to an iframe or a one file, which cannot see the post around it as the element can.
// The post shows through only if the writer's choices say whether it is light or dark.
func InFrame(figure settings.Settings) settings.Settings {
	view, look := &figure.View, &figure.View.Figure
	if look.Font == BlendedIn["font"] {
		look.Font = ""
	}
	switch {
	case view.Theme != "auto" || look.Background.IsSurface():
	case look.Color.IsVisible() && palette.Color(look.Color.RGB()).IsDark():
		view.Theme = "light"
	case look.Color.IsVisible():
		view.Theme = "dark"
	default:
		look.Background = settings.Color{}
	}
	return figure
}

// WithoutEmbedding returns a view without what only an embed shows. The writer's words stay.
func WithoutEmbedding(view settings.View) settings.View {
	defaults := settings.Defaults().View
	defaults.Figure.Caption, defaults.Figure.Notes = view.Figure.Caption, view.Figure.Notes
	view.Show, view.Controls, view.Figure = defaults.Show, defaults.Controls, defaults.Figure
	return view
}
