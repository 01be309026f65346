package main

import "runtime/debug"

// version is set by the project's own build. A plain go build or go install leaves it empty.
var version string

// versionOf falls back on the module's version, which the go command records in the binary.
func versionOf(stamped string, info *debug.BuildInfo) string {
	switch {
	case stamped != "":
		return stamped
	case info != nil && info.Main.Version != "" && info.Main.Version != "(devel)":
		return info.Main.Version
	}
	return "dev"
}
