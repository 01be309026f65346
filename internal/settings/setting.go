package settings

import (
	"fmt"
	"slices"
	"sync"
)

// Group is the part of the product that a setting belongs to.
type Group string

// The groups. ViewGroup exists only in the page.
const (
	World     Group = "World"
	Reading   Group = "Reading"
	Agents    Group = "Agents"
	Repeats   Group = "Repeats"
	ViewGroup Group = "View"
)

// Setting is one row of the table.
type Setting struct {
	Name    string // as a flag, a URL key and an embed attribute
	Label   string
	Group   Group
	Help    string
	Default string
	Kind
}

// Kind is the type and range of a setting, tied to its place in Settings.
type Kind struct {
	Range    string   // completes "must be …"
	Choices  []string // nil unless the value is one, or a list, of these
	IsSwitch bool
	IsWhole  bool
	Max      float64 // for numbers

	keepsSpaces bool // they may belong to a name

	set func(*Settings, string) bool
	get func(*Settings) string
}

// Text returns the setting's value in s, as Parse reads it.
func (setting Setting) Text(s Settings) string { return setting.get(&s) }

// IsForGenerator reports whether the setting applies to generated networks only.
func (setting Setting) IsForGenerator() bool {
	return slices.Contains([]string{"generator", "nodes", "degree", "churn", "communities", "shocks"}, setting.Name)
}

func (setting Setting) describesNetwork() bool {
	return setting.Name == "preset" || setting.Name == "graph" || setting.IsForGenerator() || setting.Group == Reading
}

func (setting Setting) refuse(text string) *Error {
	return &Error{setting.Name, fmt.Sprintf("must be %s, not %.40q", setting.Range, text)}
}

// Table returns every setting, in the order of the reference page. Callers must not change it.
// Defaults are part of every stored link, which leaves them out: changing one changes old links.
func Table() []Setting { return table() }

var table = sync.OnceValue(func() []Setting {
	rows := slices.Concat(worldSettings(), readingSettings(), agentSettings())
	return append(rows, viewSettings(rows)...)
})

// Find returns the setting of that name.
func Find(name string) (Setting, bool) {
	for _, setting := range Table() {
		if setting.Name == name {
			return setting, true
		}
	}
	return Setting{}, false
}

// Names returns every setting's name.
func Names() []string {
	var names []string
	for _, setting := range Table() {
		names = append(names, setting.Name)
	}
	return names
}
