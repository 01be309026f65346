// Package export writes an experiment as JSON. It stands apart because the page links the
// experiment package and has no room for encoding/json; a worker does.
package export

import (
	"encoding/json"

	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// version is the format's. Keys may be added without changing it.
const version = 1

type document struct {
	Version  int             `json:"version"`
	Settings settings.Values `json:"settings"`
	Stages   int             `json:"stages"`
	Repeats  int             `json:"repeats"`

	*experiment.Summary // a comparison's

	Sweep  string  `json:"sweep,omitempty"`
	Points []point `json:"points,omitempty"`
}

type point struct {
	Value float64 `json:"value"`
	experiment.Summary
}

// JSON returns the outcome on one line, with the settings that give it again.
func JSON(outcome experiment.Outcome) ([]byte, error) {
	plan := outcome.Plan
	doc := document{
		Version: version, Settings: resultSettings(plan), Stages: plan.Settings.World.Stages,
		Repeats: outcome.Repeats, Sweep: plan.Sweep,
	}
	for i, summary := range outcome.Points {
		if plan.Sweep == "" {
			doc.Summary = &summary
		} else {
			doc.Points = append(doc.Points, point{plan.Points[i].Value, summary})
		}
	}
	text, err := json.Marshal(doc)
	return append(text, '\n'), err
}

// resultSettings leaves out how the page happened to be showing the run.
func resultSettings(plan experiment.Plan) settings.Values {
	values := plan.Settings.Values()
	for _, setting := range settings.Table() {
		if setting.Group == settings.ViewGroup {
			delete(values, setting.Name)
		}
	}
	return values
}
