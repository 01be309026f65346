package game

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/cascadelab/cascadelab/internal/draw/placement"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file asks the loader for documents, and puts them on screen.

func (g *game) OpenFile(file job.File, name string, isLog bool) {
	g.opener.Open(file, name, isLog)
	g.showNow()
}

func (g *game) OpenLink(hash string) {
	g.renderer.forgetLink()
	values, err := settings.ParseLink(hash)
	d, faults := document.Salvage(g.Site.WithFlags(values))
	d = d.Inherit(g.Document, g.Site.Embedded)
	if g.Site.Embedded && d.Parts.Network != "" && d.Parts.Network == g.Parts.Log.File {
		d.Parts.Log = g.Parts.Log // the host's saved run holds both
	}
	if g.Run == nil || g.Site.Embedded { // its theme and panels do not wait for the run
		g.Document = g.WithDisplayOf(d)
	}
	// An embed's host knows nothing of its reader's game, and so does not end it, but by a new challenge.
	played, shown := &d.Settings.View.Played, g.Settings.View.Played
	isSameGame := d.IsSameRun(g.Document) && reflect.DeepEqual(played.Challenge, shown.Challenge)
	if g.Site.Embedded && isSameGame && played.Yours == nil {
		*played = shown
	}
	g.loader.Load(loading.Request{Document: d, Origin: loading.Link}, nil)
	g.tasks.Report(err)
	for _, fault := range faults {
		g.report(fmt.Errorf("in this link, %w; it was left out", fault))
	}
	g.showNow()
}

// screen is the page as package loading sees it.
type screen struct{ *game }

func (s screen) Layout() placement.Positions {
	if s.tasks.IsRunning(layoutTask) {
		return placement.Positions{}
	}
	return s.picture.Positions()
}

func (s screen) Show(result loading.Result) {
	before, previous := s.Document, s.Run
	s.Document, s.Run, s.IsUnkept = result.Document, result.Run, s.files.Unkept(result.Document)
	if s.Run != previous {
		s.tasks.StopAll()
		s.analyses.Reset()
		s.ForgetPointers()
		s.picture.Place(result.Positions)
		s.Picture.TieShare = 1
		s.prepareSeeking()
	}
	if previous != nil { // or else the run only stands in for the file that could not be read
		s.Unread = nil
	}
	s.agents.Play()
	s.turns.Open()
	s.selection.Open()
	s.camera.Jump()
	for _, warning := range result.Warnings {
		s.report(warning)
	}
	isFromAddress := result.Origin == loading.Link || result.Origin == loading.Script
	if previous != nil && !isFromAddress && !s.Site.Embedded && !before.IsSamePlace(s.Document) {
		s.renderer.addHistoryEntry()
	}
	s.undo.Follow(result.Origin)
	s.showNow() // nothing of the old run may be left to point at
}

func (s screen) Refuse(origin loading.Origin, err error) {
	unread, isUnread := errors.AsType[*loading.ReadingError](err)
	unsure, isAboutLog := errors.AsType[*loading.LogError](err)
	switch {
	case origin == loading.Script: // the script that asked is told
	case isAboutLog && !s.Site.Embedded:
		s.Dialog, s.Dropped = session.LogDialog, unsure.Dropped
	case isUnread && !s.Site.Embedded:
		s.Unread = unread.Reading
	default:
		s.tasks.Report(err)
	}
	if origin == loading.Link && !s.Site.Embedded {
		s.renderer.keepsAddress = true
	}
	s.showNow()
}
