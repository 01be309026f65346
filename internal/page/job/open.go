package job

import (
	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/files/netfile/report"
	"github.com/cascadelab/cascadelab/internal/files/saved"
)

// Opened is what a file turned out to hold: a network, a log or a saved run.
type Opened struct {
	saved.Setup                // its Link is set for a saved run only
	Report      *report.Report // set for a network, even one that could not be read
	Record      saved.Record

	Problem string
	// IsLogUnread is set for a log with a Problem, and without one for a file that could be a network too.
	IsLogUnread bool

	Size int64
	Hash string // of the content, if it was asked for
}

// Opening names the caller's file, and may say that it is a log whatever it looks like.
type Opening struct {
	Name      string
	IsLog     bool
	Detection Detection
}

// Reading says how to open the caller's file.
type Reading struct {
	Opening
	Flags     graph.ReadOptions
	NeedsHash bool
}
