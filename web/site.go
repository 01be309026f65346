// Package web holds the playground's pages, styles and scripts, and carries their built form
// into the command.
package web

import _ "embed" // for the directive below

// Archive is the built site, zipped. The checked-in site.zip is empty, so that plain go commands
// work on a fresh clone; `make build` lays the real one over it with go build -overlay.
//
//go:embed site.zip
var Archive []byte
