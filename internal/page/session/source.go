package session

import (
	"maps"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/files/netfile/report"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Source is an imported network.
type Source struct {
	Name    string
	Data    *graph.Dataset
	Encoded []byte

	// Report is nil for a network that came inside a link or a saved run.
	Report *report.Report
}

// Reading is the card that says what was read from a file, or why it could not be.
type Reading struct {
	Name   string
	Values settings.Values
	Report *report.Report
	// Problem is set if the file could not be read, and Tried is then the document that it was read for.
	Problem string
	Tried   document.Document
}

// Corrected returns the values after a change to one of the card's controls: a reading flag,
// "direction", "turn", or "column-N" for the meaning of one column.
func (r *Reading) Corrected(control, text string) settings.Values {
	values := maps.Clone(r.Values)
	number, isColumn := strings.CutPrefix(control, "column-")
	switch {
	case isColumn:
		column, _ := strconv.Atoi(number)
		r.setColumns(values, r.meaningsWith(column, text))
	case control == "columns":
		r.setColumns(values, strings.Split(text, ","))
	case r.Report.TurnedByHeader && (control == "turn" || control == "reverse"):
		r.setColumns(values, report.TurnRound(r.meaningsWith(-1, "")))
	case control == "turn":
		values["reverse"] = strconv.FormatBool(values["reverse"] != "true")
	case control == "direction":
		delete(values, "directed")
		delete(values, "undirected")
		if text != "" {
			values[text] = "true"
		}
	default:
		values[control] = text
		if control == "delimiter" || control == "sheet" || control == "shape" {
			delete(values, "columns") // they are other columns now
		}
	}
	return values
}

func (r *Reading) setColumns(values settings.Values, meanings []string) {
	values["columns"] = strings.Join(meanings, ",")
	if r.Report.TurnedByHeader {
		delete(values, "reverse") // it did nothing, and would now
	}
}

// meaningsWith gives a column a meaning. Where one other column had it, the two exchange theirs.
func (r *Reading) meaningsWith(changed int, meaning string) []string {
	var meanings []string
	var namesakes []int
	for i, column := range r.Report.Columns {
		meanings = append(meanings, column.Meaning)
		if column.Meaning == meaning && meaning != report.Skip {
			namesakes = append(namesakes, i)
		}
	}
	if changed < 0 || changed >= len(meanings) {
		return meanings
	}
	if len(namesakes) == 1 {
		meanings[namesakes[0]] = meanings[changed]
	}
	meanings[changed] = meaning
	return meanings
}
