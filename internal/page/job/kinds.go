package job

import (
	"github.com/cascadelab/cascadelab/internal/draw/placement"
	"github.com/cascadelab/cascadelab/internal/draw/sheet"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/files/saved"
)

// The jobs.
const (
	// Open reads the caller's file.
	Open Kind[Reading, Opened] = "open"
	// Pack turns the network into text for a link, and Unpack turns that text back.
	Pack   Kind[struct{}, string] = "pack"
	Unpack Kind[string, []byte]   = "unpack"

	Layout Kind[struct{}, placement.Positions] = "layout"
	// PlayAgent plays the whole run for the named agent.
	PlayAgent Kind[string, run.Segment]            = "play"
	Repeat    Kind[RepeatShare, experiment.Result] = "repeat"

	// These write files.
	OutcomeJSON Kind[experiment.Outcome, []byte] = "json"
	SaveRun     Kind[saved.Record, []byte]       = "save"
	WriteLog    Kind[saved.Record, []byte]       = "log"
	Paint       Kind[sheet.Sheet, []byte]        = "paint"
)

// RepeatShare is one worker's part of an experiment: repeats First, First+Stride, and so on.
type RepeatShare struct {
	Plan          experiment.Plan
	First, Stride int
}
