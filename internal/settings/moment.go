package settings

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/run"
)

// Moment is the part of a view that points into one run, and means nothing in another.
type Moment struct {
	Playhead
	Selection
	Played Played
	Camera Camera
	Moves  []Move // in the order that they were made
}

// Beginning returns the moment at which a run opens unless told otherwise.
func Beginning() Moment { return Defaults().View.Moment }

// Playhead is where playback stands.
type Playhead struct {
	Stage    int // 0 leaves it open
	Hop      int // LastHop for the end of the stage
	Autoplay string
}

// LastHop stands for the end of a stage, however many hops it has.
const LastHop = -1

// Plays reports whether time runs.
func (p Playhead) Plays() bool { return p.Autoplay == "true" || (p.Autoplay == "auto" && p.Stage == 0) }

// Selection is what the page explains. Nodes go by name.
type Selection struct {
	Agent    string
	Side     []string
	Node     string
	Tie      Tie
	Position int // the seed position whose beliefs are shown, from 0
	Edits    Edits
}

// Tie names an arc. The zero value names none.
type Tie struct{ From, To string }

// Edits is a what-if on the watched agent's cascade in the stage shown.
type Edits struct {
	Swaps      []Swap
	Blocked    []string
	Live, Dead []Tie
}

// IsEmpty reports whether there is no what-if.
func (e Edits) IsEmpty() bool { return len(e.Swaps)+len(e.Blocked)+len(e.Live)+len(e.Dead) == 0 }

// Swap puts a node in a seed position, counted from 0.
type Swap struct {
	Position int
	Node     string
}

// Camera is a rectangle of the layout. A pane of any size and shape shows all of it. The zero value
// fits the whole network.
type Camera struct {
	X, Y float64 // the centre
	W, H float64 // in layout units
}

func momentSettings() []Setting {
	const ties = "a comma-separated list of ties, each as from:to"
	stage := func(s *Settings) *int { return &s.View.Stage }
	hop := func(s *Settings) *int { return &s.View.Hop }
	return []Setting{
		{"stage", "Stage", ViewGroup, "The stage to open at.", "", orWord(whole(1, maxStages, stage), "", 0, stage)},
		{"hop", "Hop", ViewGroup, "The hop to open at; 0 shows the seeds alone.", "last",
			orWord(whole(0, 50_000_000, hop), "last", LastHop, hop)},
		{"agent", "Watching", ViewGroup, "Whose cascade is shown; by default the first agent's.", "",
			oneAgent(func(s *Settings) *string { return &s.View.Agent })},
		{"node", "Selected node", ViewGroup, "The node to explain.", "",
			verbatim("a node's name", func(s *Settings) *string { return &s.View.Node })},
		{"tie", "Selected tie", ViewGroup, "The tie to explain.", "",
			oneTie(func(s *Settings) *Tie { return &s.View.Tie })},
		{"side", "Side by side", ViewGroup, "Two to four agents to show side by side.", "",
			someAgents(func(s *Settings) *[]string { return &s.View.Side })},
		{"position", "Seed position", ViewGroup, "The seed for which RSB's beliefs are shown.", "1",
			ordinal(func(s *Settings) *int { return &s.View.Position })},
		{"swap", "Swapped seeds", ViewGroup, "What if these seeds were other people?", "",
			records("a comma-separated list such as 2:ada, for seed 2", 2, parseSwap, swapFields,
				func(s *Settings) *[]Swap { return &s.View.Edits.Swaps })},
		{"block", "Blocked nodes", ViewGroup, "What if these people could not be reached?", "",
			names("a comma-separated list of names", func(s *Settings) *[]string { return &s.View.Edits.Blocked })},
		{"live", "Ties forced live", ViewGroup, "What if these ties had worked?", "",
			records(ties, 2, parseTie, tieFields, func(s *Settings) *[]Tie { return &s.View.Edits.Live })},
		{"dead", "Ties forced dead", ViewGroup, "What if these ties had failed?", "",
			records(ties, 2, parseTie, tieFields, func(s *Settings) *[]Tie { return &s.View.Edits.Dead })},
		{"camera", "Camera", ViewGroup, "The part of the network in view; left empty, all of it.", "",
			camera(func(s *Settings) *Camera { return &s.View.Camera })},
		{"moved", "Moved nodes", ViewGroup, "The people who were dragged, and where to.", "",
			moves(func(s *Settings) *[]Move { return &s.View.Moves })},
	}
}

// agentRange goes after "one of". Whether a saved run has such an agent is for the page to say.
func agentRange() string {
	return strings.Join(agentNames(), ", ") + ", you, or a saved run's outside agent"
}

func oneAgent(at field[string]) Kind {
	return orWord(bind(Kind{Range: "one of " + agentRange(), Choices: agentNames()}, at, parseAgent, same), "", "", at)
}

func someAgents(at field[[]string]) Kind {
	kind := Kind{Range: "a comma-separated list, without repeats, of " + agentRange(), Choices: agentNames()}
	return bind(kind, at, func(input string) ([]string, bool) {
		var names []string
		for item := range strings.FieldsSeq(strings.ReplaceAll(input, ",", " ")) {
			name, ok := parseAgent(item)
			if !ok || slices.Contains(names, name) {
				return nil, false
			}
			names = append(names, name)
		}
		return names, true
	}, joinList)
}

// HasOutsideAgent reports whether any of these can only be the name of a saved run's outside agent.
func HasOutsideAgent(names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool {
		return name != "" && name != You && !slices.Contains(agentNames(), name)
	})
}

// parseAgent takes a built-in agent's name in any case, and an outside agent's as it is.
func parseAgent(input string) (string, bool) {
	if name := strings.ToLower(input); slices.Contains(agentNames(), name) || name == You {
		return name, true
	}
	return input, run.CheckOutside([]run.Outside{{Name: input}}) == nil
}

func parseTie(fields []string) (Tie, bool) { return Tie{fields[0], fields[1]}, true }

func tieFields(tie Tie) []string { return []string{tie.From, tie.To} }

func parseSwap(fields []string) (Swap, bool) {
	position, ok := parseOrdinal(fields[0])
	return Swap{position, fields[1]}, ok
}

func swapFields(swap Swap) []string { return []string{ordinalText(swap.Position), swap.Node} }

func oneTie(at field[Tie]) Kind {
	kind := Kind{Range: "two nodes' names, as from:to", keepsSpaces: true}
	return orWord(bind(kind, at, func(input string) (Tie, bool) {
		items := splitRecords(input)
		if len(items) != 1 || len(items[0]) != 2 {
			return Tie{}, false
		}
		return parseTie(items[0])
	}, func(tie Tie) string { return joinRecord(tieFields(tie)) }), "", Tie{}, at)
}

// ordinal is counted from 1 in text and from 0 in the settings.
func ordinal(at field[int]) Kind {
	return bind(Kind{Range: "a whole number from 1 to K", IsWhole: true}, at, parseOrdinal, ordinalText)
}

func parseOrdinal(input string) (int, bool) {
	number, err := strconv.Atoi(input)
	return number - 1, err == nil && number >= 1
}

func ordinalText(index int) string { return strconv.Itoa(index + 1) }

func camera(at field[Camera]) Kind {
	const farthest, narrowest = 1e12, 1e-9
	kind := Kind{Range: "x,y,width,height: the centre and size of a rectangle in layout units; a square needs only x,y,side"}
	return orWord(bind(kind, at, func(input string) (Camera, bool) {
		var numbers []float64
		for part := range strings.SplitSeq(input, ",") {
			number, err := strconv.ParseFloat(strings.TrimSpace(part), 64)
			if err != nil || !(math.Abs(number) <= farthest) {
				return Camera{}, false
			}
			numbers = append(numbers, number)
		}
		if len(numbers) != 3 && len(numbers) != 4 {
			return Camera{}, false
		}
		c := Camera{numbers[0], numbers[1], numbers[2], numbers[len(numbers)-1]}
		return c, min(c.W, c.H) >= narrowest
	}, func(c Camera) string {
		// Enough decimals to place the centre within a tenth of a pixel.
		decimals := max(0, 4-int(math.Floor(math.Log10(min(c.W, c.H)))))
		round := func(x float64) string {
			rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.*f", decimals, x), 64)
			return numberText(rounded + 0) // adding 0 turns -0 into 0
		}
		return joinList(append([]string{round(c.X), round(c.Y)}, slices.Compact([]string{round(c.W), round(c.H)})...))
	}), "", Camera{}, at)
}
