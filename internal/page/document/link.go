package document

import (
	"maps"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/settings"
)

// The keys that a document adds to those of its settings. docs/keeping.md lists them.
const (
	networkKey  = "network-file"
	picksKey    = "picks-file"
	logKey      = "log-file"
	logFlagsKey = "log-flags"
	logAloneKey = "log-alone"
	cardKey     = "reading-card"
)

// Link writes the document as the part of a URL after "#".
func (d Document) Link() string {
	link := d.Settings.Values().Link()
	add := func(key, text string, isNeeded bool) {
		if isNeeded && text != "" {
			link += "&" + settings.Values{key: text}.Link()
		}
	}
	add(networkKey, d.Parts.Network, true)
	add(picksKey, d.Parts.Picks, true)
	add(logKey, d.Parts.Log.File, true)
	add(logFlagsKey, d.Parts.Log.Flags, true)
	add(logAloneKey, "true", d.Parts.Log.IsAlone)
	add(cardKey, "closed", d.HidesCard)
	return link
}

// Salvage reads a link's values. It leaves out each one that is at fault, and returns what was wrong.
func Salvage(values settings.Values) (d Document, faults []error) {
	values = maps.Clone(values)
	take := func(key string) string {
		defer delete(values, key)
		return values[key]
	}
	d.Parts = Parts{take(networkKey), take(picksKey), Log{take(logKey), take(logFlagsKey), take(logAloneKey) == "true"}}
	d.HidesCard = take(cardKey) == "closed"
	if d.Parts.Log.File == "" {
		d.Parts.Log = Log{}
		d.Settings, faults = settings.Salvage(values)
	} else { // a log has stages and agents of its own, which the settings cannot check
		stage, agent, side := take("stage"), take("agent"), take("side")
		d.Settings, faults = settings.Salvage(values)
		view := &d.Settings.View
		view.Stage, _ = strconv.Atoi(stage)
		view.Agent, view.Side = agent, strings.FieldsFunc(side, func(r rune) bool { return r == ',' })
		view.Side = view.Side[:min(len(view.Side), settings.MaxSideBySide)]
	}
	if d.Settings.Graph == "" {
		d.Parts.Network = ""
	}
	return d, faults
}

// Inherit gives a link that names no parts those of the open document, where it can mean no others: it
// names the same file on this device, or an agent that only the open saved run has. A link from a script
// or an embed's host, which cannot name a saved run's picks, keeps them as long as the network.
func (d Document) Inherit(open Document, isFromHost bool) Document {
	view := d.Settings.View
	switch {
	case d.Parts != (Parts{}) || !d.Settings.IsSameNetwork(open.Settings.Scenario):
	case open.Parts.Network != "":
		d.Parts.Network, d.Parts.Picks = open.Parts.Network, open.Parts.Picks
	case isFromHost || settings.HasOutsideAgent(append([]string{view.Agent}, view.Side...)):
		d.Parts.Picks = open.Parts.Picks
	}
	return d
}
