package game

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// maxInline is the longest network, in characters, that goes into a link. Browsers take far
// longer links, but editors and chat programs begin to cut them.
const maxInline = 16_000

func (g *game) shareActions() map[string]action {
	return map[string]action{"share": named(g.changeShare), "copy": g.copyField, "take-away": g.takeAway}
}

func (g *game) beginSharing() {
	wasPlaying := g.IsPlaying()
	g.playback.Pause()
	share := &g.Share
	if share.Show == nil {
		*share = session.Share{Controls: g.Settings.View.Controls, Theme: "auto", Scale: session.DefaultScale}
	}
	// The writer's own choice of panels lasts until the screen shows something else.
	if onScreen := g.PanelsOnScreen(); !slices.Equal(onScreen, share.OnScreen) {
		share.Show, share.OnScreen = onScreen, onScreen
	}
	share.Autoplay, share.FromHere = wasPlaying, !wasPlaying
	g.shareNetwork()
}

// shareNetwork finds the network on screen an address that others can open.
func (g *game) shareNetwork() {
	share := &g.Share
	share.Address, share.IsTooLarge, share.IsPacking, share.Copied = "", false, false, ""
	if source := g.Run.Source; source != nil && strings.HasPrefix(g.Settings.Graph, session.LocalPrefix) {
		g.packNetwork(source)
	}
}

// packNetwork puts a network from the user's device inside the link, if it is small enough.
func (g *game) packNetwork(source *session.Source) {
	const bestCompression = 50 // no network is worth trying that is this much over
	share := &g.Share
	share.IsTooLarge = len(source.Encoded) > maxInline*bestCompression
	if share.IsTooLarge {
		return
	}
	share.IsPacking = true
	var packed string
	g.tasks.Start("pack", "", func(t *background.Task) (err error) {
		packed, err = job.Pack.Call(t.Context(), t.Caller(saved.Setup{Network: source.Encoded}), struct{}{})
		return err
	}, func(err error) {
		g.report(err)
		share.IsPacking, share.IsTooLarge = false, len(packed) > maxInline
		if err == nil && !share.IsTooLarge {
			share.Address = session.InlinePrefix + packed
		}
	})
}

func (g *game) changeShare(name, text string) {
	share, isOn := &g.Share, text == "true"
	if name == "heights" { // from the page, not from the user
		narrow, wide, _ := strings.Cut(text, ",")
		share.Fitting = session.Heights{Narrow: numberOr(narrow, 0), Wide: numberOr(wide, 0)}
		return
	}
	share.Copied, g.Refusal = "", session.Refusal{}
	list, item, _ := strings.Cut(name, ":")
	switch list {
	case "show":
		if show := toggled(settings.Panels, share.Show, item, isOn); len(show) > 0 {
			share.Show = show
		}
	case "controls":
		controls, _ := settings.Find("controls")
		share.Controls = toggled(controls.Choices, share.Controls, item, isOn)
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
		if height := numberOr(text, 0); height > 0 {
			share.Height = max(session.LowestFigure, min(height, session.TallestFigure))
		}
	case "phone":
		share.PreviewsPhone = isOn
	case "scale":
		share.Scale = numberOr(text, session.DefaultScale)
	case "address":
		share.Address = strings.TrimSpace(text)
	case "site":
		g.setPublicSite(text)
	case "blend":
		g.blendIn(isOn)
	case "note":
		g.writeNote(numberOr(item, 0), text)
	}
}

func (g *game) setPublicSite(text string) {
	site, err := session.ParseSiteURL(text)
	if err != nil {
		g.Refusal = session.Refusal{Control: "site", Text: text, Problem: err.Error()}
		return
	}
	g.Share.PublicSite = site
}

func (g *game) blendIn(isOn bool) {
	changes := maps.Clone(session.BlendedIn)
	if !isOn {
		for name := range changes {
			changes[name] = ""
		}
	}
	g.change("blend", "", changes)
}

// writeNote gives one of NoteSlots its text. Without any, the note goes.
func (g *game) writeNote(slot int, text string) {
	notes := g.NoteSlots()
	if slot < 0 || slot >= len(notes) {
		return
	}
	notes[slot].Text = strings.TrimSpace(text)
	notes = slices.DeleteFunc(notes, func(note settings.Note) bool { return note.Text == "" })
	g.change("note:"+strconv.Itoa(slot), text, settings.Values{"notes": settings.NotesText(notes)})
}

func (g *game) takeAway(what string) {
	switch site := g.LinkedSite(); what {
	case "figure":
		g.Share.HasSavedFigure = true
		g.saveOneFile(session.InFrame(g.AsFigure(g.Linkable())), true, site)
	case "playground":
		g.saveOneFile(g.AsPlayground(g.Linkable()), false, site)
	case "site":
		g.saveSiteZip(g.Share.PublicSite)
	}
}

func (g *game) copyField(id string) {
	g.host.Copy(id, func(err error) {
		g.Refusal = session.Refusal{}
		if err == nil {
			g.Share.Copied = id
		} else {
			problem := "The browser would not copy it. The text is selected: copy it yourself."
			g.Refusal = session.Refusal{Control: "copy", Problem: problem}
		}
		g.showSoon()
	})
}
