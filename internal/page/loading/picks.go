package loading

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// addPicks gives the run what the document's saved run recorded. Picks mean something only in the world
// where they were made, so under other settings they wait for those to come back.
func (b *builder) addPicks(t *background.Task) error {
	address, r := b.Document.Parts.Picks, b.Run
	if address == "" {
		return nil
	}
	p, err := b.part(t, File{Address: address}, graph.ReadOptions{})
	switch {
	case b.isLeftOut(err):
		b.Document.Parts.Picks = ""
		return nil
	case err != nil:
		return err
	case p.stored == nil:
		return fmt.Errorf("%s is no saved run", document.FileName(address))
	case p.source != r.Source || p.stored.World != r.World.Spec || p.stored.Run.K != r.K:
		b.warnOfOutside(p)
		return nil
	}
	if err := p.Record.Check(p.stored.Run, r.World); err != nil {
		return err
	}
	r.AddOutside(p.Record.Trajectories)
	for _, segment := range p.Record.Trajectories {
		// The quick agents play again, which gives the same result and rebuilds what they learnt.
		builtIn := r.Agent(segment.Agent)
		if builtIn != nil && builtIn.IsSlow() && reflect.DeepEqual(p.stored.Run, b.Document.Settings.Run) {
			builtIn.Extend(segment)
		}
		// A saved run whose link has no turns was played with the ties shown throughout, or else blind.
		if view := &b.Document.Settings.View; segment.Agent == session.You && b.restores == p && view.Played.Yours == nil {
			view.Played.Yours = r.Turns(segment.Seeds)
			if !view.Blind {
				view.Sighted = r.Stages()
			}
		}
	}
	return nil
}

// warnOfOutside says that a saved run's outside agents are left out, unless the user has just seen that.
func (b *builder) warnOfOutside(p *part) {
	var names []string
	for _, segment := range p.Record.Trajectories {
		if segment.Outside != "" {
			names = append(names, segment.Agent)
		}
	}
	if old := b.previous.Run; names != nil && (old == nil || old.OutsideAgents() != nil) {
		b.Warnings = append(b.Warnings, fmt.Errorf("the picks of %s were made with other settings, and are left out: "+
			"the page cannot play an outside agent", strings.Join(names, ", ")))
	}
}
