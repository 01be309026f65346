// Package sharing keeps the Share dialog, and what the user has chosen in it.
package sharing

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/export"
	"github.com/cascadelab/cascadelab/internal/page/form"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/playback"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// maxInline is the longest network, in characters, that goes into a link. Browsers take far
// longer links, but editors and chat programs begin to cut them.
const maxInline = 16_000

// Sharing owns a state's session.Share.
type Sharing struct {
	state    *session.State
	host     browser.Host
	tasks    *background.Runner
	playback *playback.Playback
	form     *form.Form
	export   *export.Export

	revealed *session.Run // whose finished game is on screen
}

// New returns the Share dialog of a state.
func New(
	state *session.State, host browser.Host, tasks *background.Runner, playback *playback.Playback, form *form.Form,
	export *export.Export,
) *Sharing {
	return &Sharing{state: state, host: host, tasks: tasks, playback: playback, form: form, export: export}
}

// Actions returns what the dialog's controls do.
func (s *Sharing) Actions() action.Table {
	return action.Table{"share": action.Named(s.changeShare), "copy": s.copyField, "take-away": s.takeAway}
}

// Settle gets the challenge link ready when a game ends.
func (s *Sharing) Settle() {
	var revealed *session.Run
	if s.state.IsRevealed() {
		revealed = s.state.Run
	}
	if revealed != nil && revealed != s.revealed {
		s.shareNetwork()
	}
	s.revealed = revealed
}

// PrepareDialog fills in the dialog that has just been opened, if it is this one.
func (s *Sharing) PrepareDialog() {
	if s.state.Dialog != session.ShareDialog {
		return
	}
	wasPlaying := s.state.IsPlaying()
	s.playback.Pause()
	share := &s.state.Share
	if share.Show == nil {
		*share = session.Share{Controls: s.state.Settings.View.Controls, Theme: "auto", Scale: session.DefaultScale}
	}
	// The writer's own choice of panels lasts until the screen shows something else.
	if onScreen := s.state.PanelsOnScreen(); !slices.Equal(onScreen, share.OnScreen) {
		share.Show, share.OnScreen = onScreen, onScreen
	}
	share.Autoplay, share.FromHere = wasPlaying, !wasPlaying
	s.shareNetwork()
}

// shareNetwork finds the network on screen an address that others can open.
func (s *Sharing) shareNetwork() {
	share := &s.state.Share
	share.Address, share.IsTooLarge, share.IsPacking, share.Copied = "", false, false, ""
	if source := s.state.Run.Source; source != nil && strings.HasPrefix(s.state.Scenario().Graph, document.LocalPrefix) {
		s.packNetwork(source)
	}
}

// packNetwork puts a network from the user's device inside the link, if it is small enough.
func (s *Sharing) packNetwork(source *session.Source) {
	const bestCompression = 50 // no network is worth trying that is this much over
	share := &s.state.Share
	share.IsTooLarge = len(source.Encoded) > maxInline*bestCompression
	if share.IsTooLarge {
		return
	}
	share.IsPacking = true
	var packed string
	s.tasks.Start("pack", "", func(t *background.Task) (err error) {
		packed, err = job.Pack.Call(t.Context(), t.Caller(saved.Setup{Network: source.Encoded}), struct{}{})
		return err
	}, func(err error) {
		s.tasks.Report(err)
		share.IsPacking, share.IsTooLarge = false, len(packed) > maxInline
		if err == nil && !share.IsTooLarge {
			share.Address = document.InlinePrefix + packed
		}
	})
}

func (s *Sharing) changeShare(name, text string) {
	share, isOn := &s.state.Share, text == "true"
	if name == "heights" { // from the page, not from the user
		narrow, wide, _ := strings.Cut(text, ",")
		share.Fitting = session.Heights{Narrow: action.NumberOr(narrow, 0), Wide: action.NumberOr(wide, 0)}
		return
	}
	share.Copied, s.state.Refusal = "", session.Refusal{}
	list, item, _ := strings.Cut(name, ":")
	switch list {
	case "show":
		if show := action.Toggled(settings.Panels, share.Show, item, isOn); len(show) > 0 {
			share.Show = show
		}
	case "controls":
		controls, _ := settings.Find("controls")
		share.Controls = action.Toggled(controls.Choices, share.Controls, item, isOn)
	case "theme":
		share.Theme = text
	case "autoplay":
		share.Autoplay = isOn
	case "loop":
		share.Loop = isOn
	case "here":
		share.FromHere = isOn
	case "height":
		share.Height = 0
		if height := action.NumberOr(text, 0); height > 0 {
			share.Height = max(session.LowestFigure, min(height, session.TallestFigure))
		}
	case "phone":
		share.PreviewsPhone = isOn
	case "scale":
		share.Scale = action.NumberOr(text, session.DefaultScale)
	case "address":
		share.Address = strings.TrimSpace(text)
	case "site":
		s.setPublicSite(text)
	case "blend":
		s.blendIn(isOn)
	case "note":
		s.writeNote(action.NumberOr(item, 0), text)
	}
}

func (s *Sharing) setPublicSite(text string) {
	site, err := session.ParseSiteURL(text)
	if err != nil {
		s.state.Refusal = session.Refusal{Control: "site", Text: text, Problem: err.Error()}
		return
	}
	s.state.Share.PublicSite = site
}

func (s *Sharing) blendIn(isOn bool) {
	changes := maps.Clone(session.BlendedIn)
	if !isOn {
		for name := range changes {
			changes[name] = ""
		}
	}
	s.form.Change("blend", "", changes)
}

// writeNote gives one of NoteSlots its text. Without any, the note goes.
func (s *Sharing) writeNote(slot int, text string) {
	notes := s.state.NoteSlots()
	if slot < 0 || slot >= len(notes) {
		return
	}
	notes[slot].Text = strings.TrimSpace(text)
	notes = slices.DeleteFunc(notes, func(note settings.Note) bool { return note.Text == "" })
	s.form.Change("note:"+strconv.Itoa(slot), text, settings.Values{"notes": settings.NotesText(notes)})
}

func (s *Sharing) takeAway(what string) {
	switch site := s.state.LinkedSite(); what {
	case "figure":
		s.state.Share.HasSavedFigure = true
		s.export.OneFile(session.InFrame(s.state.AsFigure(s.state.Linkable())), true, site)
	case "playground":
		s.export.OneFile(s.state.AsPlayground(s.state.Linkable()), false, site)
	case "site":
		s.export.SiteZip(s.state.Share.PublicSite)
	}
}

func (s *Sharing) copyField(id string) {
	s.host.Copy(id, func(err error) {
		s.state.Refusal = session.Refusal{}
		if err == nil {
			s.state.Share.Copied = id
		} else {
			problem := "The browser would not copy it. The text is selected: copy it yourself."
			s.state.Refusal = session.Refusal{Control: "copy", Problem: problem}
		}
		s.tasks.Changed()
	})
}
