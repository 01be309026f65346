package job

import (
	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/netfile/report"
	"github.com/cascadelab/cascadelab/internal/scene"
	"github.com/cascadelab/cascadelab/internal/settings"
	"github.com/cascadelab/cascadelab/internal/tracelog"
)

// The jobs.
const (
	// Open reads the caller's file.
	Open Kind[Opening, Opened] = "open"
	// Pack turns the network into text for a link, and Unpack turns that text back.
	Pack   Kind[struct{}, string] = "pack"
	Unpack Kind[string, []byte]   = "unpack"

	Layout Kind[struct{}, Positions] = "layout"
	// PlayAgent plays the whole run for the named agent.
	PlayAgent Kind[string, Stretch]                = "play"
	Repeat    Kind[RepeatShare, experiment.Result] = "repeat"

	// These write files.
	OutcomeJSON Kind[experiment.Outcome, []byte] = "json"
	SaveRun     Kind[Record, []byte]             = "save"
	WriteLog    Kind[Record, []byte]             = "log"
	Animate     Kind[Animation, []byte]          = "gif"
)

// Opened is what a file turned out to hold: a network, a log or a saved run.
type Opened struct {
	Setup                 // its Link is set for a saved run only
	Report *report.Report // set for a network, even one that could not be read
	Record Record

	Problem string
}

// Record is what a run holds beyond its Setup.
type Record struct {
	Lanes      []Stretch
	TiesHidden bool
	Log        *LogFile
}

// LogFile is someone else's cascades.
type LogFile struct {
	tracelog.Log
	Warnings []string
	Implied  []byte // the encoded network that the log implies by itself
	IsAlone  bool   // it is shown over that network
}

// Opening names the caller's file, and may say that it is a log whatever it looks like.
type Opening struct {
	Name  string
	IsLog bool
}

// RepeatShare is one worker's part of an experiment: repeats First, First+Stride, and so on.
type RepeatShare struct {
	Plan          experiment.Plan
	First, Stride int
}

// Animation describes the GIF of one cascade.
type Animation struct {
	Positions
	Stage    int
	Cascade  scene.Cascade
	Emphasis []float32
	IsDark   bool
	Caption  string
}

// Settings returns the settings that the setup's link holds.
func (s Setup) Settings() (settings.Settings, error) {
	values, err := settings.ParseLink(s.Link)
	if err != nil {
		return settings.Settings{}, err
	}
	return settings.Parse(values)
}
