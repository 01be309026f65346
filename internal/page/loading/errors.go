package loading

import (
	"fmt"

	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// ReadingError is a network that could not be read, with what the user needs to correct that.
type ReadingError struct{ Reading *session.Reading }

func (e *ReadingError) Error() string { return e.Reading.Problem }

// LogError is a file that could not be read as a log, or that could be a network too.
type LogError struct{ Dropped *session.Dropped }

func (e *LogError) Error() string {
	if e.Dropped.IsEither {
		return "this file could be a log or a network"
	}
	return e.Dropped.Problem
}

// missingFileError is a file that could not be fetched, or that is on the device where its link was made.
type missingFileError struct {
	address string
	cause   error
}

func (e *missingFileError) Error() string {
	const local = "this link was made with the file %q, which a link cannot carry"
	switch {
	case document.IsKept(e.address):
		return fmt.Sprintf(local+" and this browser has not kept", document.FileName(e.address))
	case document.IsLocal(e.address):
		return fmt.Sprintf(local, document.FileName(e.address))
	}
	return e.cause.Error()
}
