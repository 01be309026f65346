package export

import (
	"fmt"

	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/opening"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file hands the user copies of the playground itself.

// OneFile writes the run on screen as one HTML file that opens with these settings.
func (e *Export) OneFile(s settings.Settings, isFigure bool, publicURL string) {
	file := browser.OneFile{Name: "cascadelab.html", IsFigure: isFigure, Address: publicURL, Link: s.Values().Link()}
	if isFigure {
		file.Name = "cascadelab-figure.html"
	}
	e.whenPlayed(func() {
		r := e.state.Run
		isInLink := r.Source == nil && r.Log == nil && len(r.Players) == len(s.Run.Agents)
		if r.Source != nil {
			s.Scenario = session.AlreadyRead(e.state.Scenario(), document.LocalPrefix+r.Source.Name)
		}
		setup, record := e.state.Setup(), r.Record()
		setup.Link = s.Values().Link()
		e.tasks.Start("write "+file.Name, "Writing "+file.Name, func(t *background.Task) (err error) {
			if !isInLink {
				file.Link = opening.Link(s, opening.RunName)
				file.SavedRun, err = job.SaveRun.Call(t.Context(), t.Caller(setup), record)
				if err != nil {
					return err
				}
			}
			size, err := e.host.SaveOneFile(file)
			if warning := opening.SizeWarning(size); warning != "" {
				return fmt.Errorf("%s was saved, but %s", file.Name, warning)
			}
			return err
		}, nil)
	})
}

// SiteZip writes the files that `cascadelab site` would, for a site at that address.
func (e *Export) SiteZip(publicURL string) {
	const name = "cascadelab-site.zip"
	e.tasks.Start("write "+name, "Writing "+name, func(*background.Task) error {
		return e.host.SaveSiteZip(name, publicURL)
	}, nil)
}
