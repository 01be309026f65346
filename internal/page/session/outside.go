package session

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// outsidePicks is what a saved run held of agents that the page cannot play. The picks mean something
// only in the world where they were made, so they pass from run to run until that comes back.
type outsidePicks struct {
	spec     world.Spec
	k        int
	segments []run.Segment
}

// outsideSegments returns the picks that belong in this run. Its result never changes once the run is built.
func (r *Run) outsideSegments() []run.Segment {
	if r.outside.spec != r.World.Spec || r.outside.k != r.K || r.Log != nil {
		return nil
	}
	return r.outside.segments
}

// OutsideAgents names the outside agents in the run.
func (r *Run) OutsideAgents() []string {
	var names []string
	for _, segment := range r.outsideSegments() {
		names = append(names, segment.Agent)
	}
	return names
}

// showOutside puts the outside agents first, since they are what the user came to watch.
func (r *Run) showOutside(picks outsidePicks) {
	r.outside = picks
	var players []Player
	for _, segment := range r.outsideSegments() {
		player := newPicker(agent.Kind{
			Name: segment.Agent, Label: segment.Agent, Feedback: segment.Outside, Sees: segment.Outside.Group().Sees,
			Summary: "An outside agent, whose picks come from a saved run.",
		}, r.K)
		player.trajectory.Outside = segment.Outside
		player.Extend(segment)
		players = append(players, player)
	}
	r.Players = append(players, r.Players...)
}

// InheritOutside takes over the outside agents of the run before. It returns a warning if they were on
// screen, but do not belong in this run.
func (r *Run) InheritOutside(previous *Run) error {
	if previous.World.Data == r.World.Data {
		r.showOutside(previous.outside)
	}
	lost := previous.OutsideAgents()
	if len(lost) == 0 || len(r.OutsideAgents()) > 0 {
		return nil
	}
	return fmt.Errorf("the picks of %s were made with other settings, and are left out: "+
		"the page cannot play an outside agent", strings.Join(lost, ", "))
}

// CheckAgents refuses names from a link that are neither built in nor in the run.
func (r *Run) CheckAgents(names ...string) error {
	i := slices.IndexFunc(names, func(name string) bool {
		_, isBuiltIn := agent.Find(name)
		return name != "" && name != You && !isBuiltIn && r.Player(name) == nil
	})
	if i < 0 {
		return nil
	}
	return fmt.Errorf("there is no agent %q in this run; if it is an outside agent, open its saved run, "+
		"since a link does not hold its picks", names[i])
}
