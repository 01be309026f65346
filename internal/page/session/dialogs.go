package session

import (
	"github.com/cascadelab/cascadelab/internal/page/store"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Dialogs is the messages and dialogs around the document. No link carries them.
type Dialogs struct {
	Notices    []string
	Refusal    Refusal
	Dialog     string
	Unread     *Reading // a network that could not be read
	Dropped    *Dropped
	Pasted     string // what the Open dialog's box starts with
	Kept       Kept
	Undo       Undo
	Share      Share
	HoverChart string
	HoverX     float64
	// SettingsFirst brings a narrow page's settings from its foot up to the picture.
	SettingsFirst bool
}

// The dialogs.
const (
	OpenDialog  = "open"
	ShareDialog = "share"
	// LogDialog asks whether a file is a log, and how to read it.
	LogDialog = "log"
)

// Refusal is the last thing entered in a control, if it was not accepted. The control shows the
// text for exactly as long as the problem, and otherwise the value in use.
type Refusal struct{ Control, Text, Problem string }

// Dropped is the file that LogDialog asks about.
type Dropped struct {
	Address string
	Values  settings.Values // the reading flags for it as a log
	Problem string          // why it could not be read as one
	// IsEither is set while nobody has said whether it is a log or a network.
	IsEither bool
}

// Kept is the files on this device, as the Open dialog lists them.
type Kept struct {
	store.Listing
	// Forgotten holds those that the user has forgotten since the dialog opened, and can still have back.
	Forgotten []store.Entry
}

// Undo is the offer to take a change back.
type Undo struct {
	IsOffered        bool
	Message          string // what the last change did, if that is worth saying
	Count            int    // of the messages so far, to tell one from the same again
	CanUndo, CanRedo bool
}
