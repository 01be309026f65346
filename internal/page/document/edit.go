package document

import (
	"reflect"

	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file makes the next document.

// With returns the document with some settings changed, and with as much of its moment as still applies.
// Another network closes the log and the saved run.
func (d Document) With(changes settings.Values) (Document, error) {
	next := d.fromTheBeginning()
	var err error
	if next.Settings, err = next.Settings.With(changes); err != nil {
		return d, err
	}
	if changes["preset"] != "" || changes["graph"] != "" {
		next.Parts, next.HidesCard = Parts{}, false
	}
	next.Settings.View.Moment = d.momentIn(next)
	return next, nil
}

// WithScenario is like With, for a whole scenario on the same network.
func (d Document) WithScenario(scenario settings.Scenario) Document {
	next := d
	next.Settings.Scenario = scenario
	next.Settings.View.Moment = d.momentIn(next)
	return next
}

func (d Document) fromTheBeginning() Document {
	d.Settings.View.Moment = settings.Beginning()
	return d
}

func (d Document) momentIn(next Document) settings.Moment {
	was, moment := d.Settings.View.Moment, settings.Beginning()
	before, after := d.Settings.Scenario, next.Settings.Scenario
	moment.Agent, moment.Side = was.Agent, was.Side
	if !d.IsSameNetwork(next) || d.Parts != next.Parts {
		return moment
	}
	// Someone who stopped to look stays there, and sees what their change does to it.
	if !was.Plays() {
		moment.Stage, moment.Node, moment.Tie = was.Stage, was.Node, was.Tie
		if was.Stage == before.World.Stages {
			moment.Stage = after.World.Stages
		}
	}
	if before.World == after.World && before.Read == after.Read && before.Run.K == after.Run.K {
		moment.Played, moment.Edits, moment.Position = was.Played, was.Edits, was.Position
	}
	return moment
}

// WithNetwork returns the document on the network in a file that the user has opened.
func (d Document) WithNetwork(address string) (Document, error) {
	next, err := d.fromTheBeginning().With(settings.Values{"graph": LocalPrefix + FileName(address)})
	next.Parts.Network = address
	return next, err
}

// WithLog returns the document with another log or, given the zero value, with none.
func (d Document) WithLog(log Log) Document {
	d = d.fromTheBeginning()
	d.Parts.Log = log
	if log.File != "" {
		d.Settings.View.Tab = settings.Tabs[0] // where its findings are
	}
	return d
}

// WithDisplayOf returns the document with another's settings for whichever run is on screen: all but the
// scenario and the moment.
func (d Document) WithDisplayOf(other Document) Document {
	other.Settings.Scenario, other.Settings.View.Moment = d.Settings.Scenario, d.Settings.View.Moment
	d.Settings = other.Settings
	return d
}

// Rebase makes in the document the changes of display, such as of the tab, that lie between two others.
func (d Document) Rebase(from, to Document) Document {
	from, to = Default().WithDisplayOf(from), Default().WithDisplayOf(to)
	if reflect.DeepEqual(from, to) {
		return d
	}
	changes := settings.Values{}
	for _, setting := range settings.Table() {
		if text := setting.Text(to.Settings); text != setting.Text(from.Settings) {
			changes[setting.Name] = text
		}
	}
	changed, _ := Default().WithDisplayOf(d).With(changes) // each value is one that was in use
	return d.WithDisplayOf(changed)
}
