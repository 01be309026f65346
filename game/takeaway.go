package game

import (
	"fmt"

	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/browser"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/opening"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file hands the user copies of the playground itself.

// saveOneFile writes the run on screen as one HTML file that opens with these settings.
func (g *game) saveOneFile(s settings.Settings, isFigure bool, publicURL string) {
	file := browser.OneFile{Name: "cascadelab.html", IsFigure: isFigure, Address: publicURL, Link: s.Values().Link()}
	if isFigure {
		file.Name = "cascadelab-figure.html"
	}
	g.whenPlayed(func() {
		r := g.Run
		isInLink := r.Source == nil && r.Log == nil && len(r.Players) == len(s.Run.Agents)
		if r.Source != nil {
			s.Scenario = session.AlreadyRead(g.Settings.Scenario, session.LocalPrefix+r.Source.Name)
		}
		setup, record := g.Setup(), r.Record()
		setup.Link = s.Values().Link()
		g.tasks.Start("write "+file.Name, "Writing "+file.Name, func(t *background.Task) (err error) {
			if !isInLink {
				file.Link = opening.Link(s, opening.RunName)
				file.SavedRun, err = job.SaveRun.Call(t.Context(), t.Caller(setup), record)
				if err != nil {
					return err
				}
			}
			size, err := g.host.SaveOneFile(file)
			if warning := opening.SizeWarning(size); warning != "" {
				return fmt.Errorf("%s was saved, but %s", file.Name, warning)
			}
			return err
		}, nil)
	})
}

// saveSiteZip writes the files that `cascadelab site` would, for a site at that address.
func (g *game) saveSiteZip(publicURL string) {
	const name = "cascadelab-site.zip"
	g.tasks.Start("write "+name, "Writing "+name, func(*background.Task) error {
		return g.host.SaveSiteZip(name, publicURL)
	}, nil)
}
