// Package settings is the one table behind flags, links, the form and the reference page.
package settings

import (
	"errors"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// Values maps settings' names to their text, as a command line or a link gives them.
type Values map[string]string

// Settings is a whole, checked configuration. In the page it is everything that the user sees, and
// a link is this value written out. Copies share their slices, so replace a slice to change it.
type Settings struct {
	Scenario
	Repeats int
	View    View
}

// Scenario is the part of the settings that decides a run's results.
type Scenario struct {
	Preset string // "" when Graph is set
	Graph  string // a file or URL
	Read   graph.ReadOptions
	World  world.Spec
	Run    run.Config
}

// Defaults returns the settings of an empty link.
func Defaults() Settings { return defaults() }

var defaults = sync.OnceValue(func() Settings {
	s, _ := Parse(nil) // the defaults are in range
	return s
})

// WithDefaults returns the scenario with every other setting at its default.
func (s Scenario) WithDefaults() Settings {
	whole := Defaults()
	whole.Scenario = s
	return whole
}

// IsSameRun reports whether two scenarios give the same results.
func (s Scenario) IsSameRun(other Scenario) bool {
	return s.Graph == other.Graph && s.Read == other.Read && s.World == other.World &&
		reflect.DeepEqual(s.Run, other.Run)
}

// IsSameNetwork reports whether two scenarios name the same preset or file.
func (s Scenario) IsSameNetwork(other Scenario) bool {
	return s.Preset == other.Preset && s.Graph == other.Graph
}

// Error is a fault in one setting.
type Error struct {
	Name    string
	Problem string
}

func (e *Error) Error() string { return e.Name + " " + e.Problem }

// Parse applies the defaults, then the preset, then the values. Its errors are of type *Error.
// What depends on an imported network's size is left to run.Config.Check.
func Parse(values Values) (Settings, error) {
	s, err := baseline(values)
	if err != nil {
		return Settings{}, err
	}
	if err := s.apply(values); err != nil {
		return Settings{}, err
	}
	s.Read.WantProbabilities = s.World.Model.Kind == world.ModelFile
	if err := s.checkTogether(values); err != nil {
		return Settings{}, err
	}
	return s, nil
}

// Salvage parses what it can, leaving out each value at fault and returning what was wrong.
func Salvage(values Values) (Settings, []error) {
	values = maps.Clone(values)
	var faults []error
	for {
		s, err := Parse(values)
		if err == nil {
			return s, faults
		}
		faults = append(faults, err)
		before := len(values)
		if fault := (*Error)(nil); errors.As(err, &fault) {
			delete(values, fault.Name)
		}
		if len(values) == before { // the clash is with a default, so no one value is to blame
			clear(values)
		}
	}
}

// Values returns the network's name and whatever differs from that network's defaults.
func (s Settings) Values() Values {
	values := Values{"preset": s.Preset}
	if s.Graph != "" {
		values = Values{"graph": s.Graph}
	}
	usual := baselineTexts(values)
	for i, setting := range Table() {
		if text := setting.Text(s); text != usual[i] {
			values[setting.Name] = text
		}
	}
	return values
}

// knownBaselines holds the results of baselineTexts, since the page writes a link for every change.
var knownBaselines sync.Map

// baselineTexts returns each setting's default for the network that values name, in the order of the Table.
func baselineTexts(values Values) []string {
	type network struct {
		preset string
		isFile bool
	}
	key := network{values["preset"], values["graph"] != ""}
	if texts, isKnown := knownBaselines.Load(key); isKnown {
		return texts.([]string)
	}
	base, _ := baseline(values) // they were parsed, so their preset exists
	var texts []string
	for _, setting := range Table() {
		texts = append(texts, setting.Text(base))
	}
	knownBaselines.Store(key, texts)
	return texts
}

// With returns the settings with some values changed. Choosing another network forgets the settings
// that described the old one. It keeps the others, but for any that cannot go with the new network.
func (s Settings) With(changes Values) (Settings, error) {
	values := s.Values()
	isOtherNetwork := changes["preset"] != "" || changes["graph"] != ""
	for _, setting := range Table() {
		if isOtherNetwork && setting.describesNetwork() {
			delete(values, setting.Name)
		}
	}
	maps.Copy(values, changes)
	for {
		changed, err := Parse(values)
		fault, isFault := errors.AsType[*Error](err)
		if !isFault || !isOtherNetwork || values[fault.Name] == changes[fault.Name] {
			return changed, err
		}
		delete(values, fault.Name)
	}
}

// ReadingValues returns the reading flags that are set.
func (s Scenario) ReadingValues() Values {
	values := s.WithDefaults().Values()
	maps.DeleteFunc(values, func(name, _ string) bool {
		setting, _ := Find(name)
		return setting.Group != Reading
	})
	return values
}

func baseline(values Values) (Settings, error) {
	var s Settings
	for _, setting := range Table() {
		setting.set(&s, setting.Default)
	}
	if values["graph"] != "" {
		if values["preset"] != "" {
			return s, &Error{"preset", "and graph both name the network: give only one"}
		}
		s.Preset = ""
		return s, nil
	}
	if err := s.apply(Values{"preset": values["preset"]}); err != nil {
		return s, err
	}
	preset, _ := FindPreset(s.Preset)
	return s, s.apply(preset.Values)
}

func (s *Settings) apply(values Values) error {
	for _, name := range slices.Sorted(maps.Keys(values)) {
		setting, known := Find(name)
		if !known {
			return &Error{name, "is not a setting; the settings are " + strings.Join(Names(), ", ")}
		}
		text := values[name]
		if !setting.keepsSpaces && name != "graph" {
			text = strings.TrimSpace(text)
		}
		if text == "" && name == "preset" {
			continue
		}
		if !setting.set(s, text) {
			return setting.refuse(text)
		}
	}
	return nil
}
