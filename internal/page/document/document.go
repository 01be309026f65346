// Package document holds everything that is open in the page as one value. An action makes the next
// document, undo is a list of them, and the page's address is one written out.
package document

import (
	"path"
	"strings"

	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Document is what is open. Copies share their slices, so replace a slice to change it.
type Document struct {
	// Settings are the user's own. A log overrules some of them while it is open, and changes none.
	Settings settings.Settings
	Parts    Parts
	// HidesCard is set once the card that says what was read from the network's file has been closed.
	HidesCard bool
}

// Parts holds the addresses of the files that a document is made from. A saved run can stand for any of them.
type Parts struct {
	// Network is set where the graph setting only names the network.
	Network string
	// Picks is a saved run, whose recorded agents play wherever their picks apply.
	Picks string
	Log   Log
}

// Log is someone else's cascades, which take the place of the agents. The zero value is none.
type Log struct {
	File  string
	Flags string // how to read it, written as a link
	// IsAlone shows it over the network that it implies. The document's own waits underneath.
	IsAlone bool
}

// An address is a URL, the name of one of the site's networks, or begins with one of these.
const (
	// LocalPrefix goes before the name of a file that a link does not hold, though the page may.
	LocalPrefix = saved.LocalPrefix
	// InlinePrefix goes before a whole network.
	InlinePrefix = "inline:"
	keptPrefix   = "kept:"
)

// KeptAddress returns the address of a file that the user has opened, given the hash of its content.
func KeptAddress(hash, name string) string { return keptPrefix + hash + "/" + name }

// IsKept reports whether an address is that of a file that the user has opened on some device.
func IsKept(address string) bool { return strings.HasPrefix(address, keptPrefix) }

// HasSameContent reports whether two addresses are those of one kept file, under whatever names.
func HasSameContent(a, b string) bool {
	hashOfA, _, _ := strings.Cut(a, "/")
	hashOfB, _, _ := strings.Cut(b, "/")
	return IsKept(a) && hashOfA == hashOfB
}

// IsLocal reports whether an address means nothing to other people.
func IsLocal(address string) bool { return IsKept(address) || strings.HasPrefix(address, LocalPrefix) }

// FileName returns what to call the file at an address.
func FileName(address string) string {
	if IsKept(address) {
		_, name, _ := strings.Cut(address, "/")
		return name
	}
	if name, isLocal := strings.CutPrefix(address, LocalPrefix); isLocal {
		return name
	}
	return path.Base(address)
}

// Default returns the document of an empty link.
func Default() Document { return Document{Settings: settings.Defaults()} }

// Files returns the addresses of the parts, from the one that is most in view.
func (p Parts) Files() (addresses []string) {
	for _, address := range []string{p.Log.File, p.Picks, p.Network} {
		if address != "" && (addresses == nil || addresses[len(addresses)-1] != address) {
			addresses = append(addresses, address)
		}
	}
	return addresses
}

// NetworkName returns what to call the document's network.
func (d Document) NetworkName() string {
	if preset, isPreset := settings.FindPreset(d.Settings.Preset); isPreset {
		return preset.Title
	}
	if strings.HasPrefix(d.Settings.Graph, InlinePrefix) {
		return "the link’s network"
	}
	return FileName(d.Settings.Graph)
}

// IsSameRun reports whether two documents give the same results.
func (d Document) IsSameRun(other Document) bool {
	return d.Parts == other.Parts && d.Settings.IsSameRun(other.Settings.Scenario)
}

// IsSameNetwork reports whether two documents name the same preset or file.
func (d Document) IsSameNetwork(other Document) bool {
	return d.Parts.Network == other.Parts.Network && d.Settings.IsSameNetwork(other.Settings.Scenario)
}

// IsSamePlace reports whether two documents share an entry in the browser's history.
func (d Document) IsSamePlace(other Document) bool {
	d.Parts.Log.Flags = other.Parts.Log.Flags
	return d.Parts == other.Parts && d.IsSameNetwork(other)
}
