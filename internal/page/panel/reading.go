package panel

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/files/netfile/report"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// readingCard says what was read from a file, and lets the user correct it.
type readingCard struct {
	session.Reading
	model string // of the run on screen
}

func newReadingCard(s *session.State) panel {
	if s.Reading == nil {
		return literal("")
	}
	return readingCard{*s.Reading, s.Run.World.Spec.Model.Kind}
}

func (p readingCard) render() html {
	r, classes := p.Report, ""
	body := p.readingSummary(r) + p.readingNotes(r)
	if p.Problem != "" {
		classes, body = " problem", p.adviceLine(`role="alert"`, p.Problem)+note("The run on screen is unchanged.")
	}
	return markup.F(`<section id="reading" class="card notice reading%s" aria-label="What was read">
<div class="reading-body">%s<div class="reading-strip">%s</div>
<details%s><summary>More ways to read it</summary><div class="fields">%s</div></details></div>%s</section>`,
		classes, body, p.mainReadingControls(r)+columnMenus(r), markup.If(p.Problem != "", " open"),
		p.otherReadingControls(r), iconButton("reading", "", "close", "Close"))
}

// readingSummary gives the counts and one real tie, beside the choices that change a result most.
func (p readingCard) readingSummary(r *report.Report) html {
	var tools markup.Builder
	if r.Directed && r.Example != "" {
		tools.Add(button("small", "reread", "turn=", "Turn round"))
	}
	model := p.model
	if r.Probabilities != "" && model != world.ModelFile {
		label := fmt.Sprintf("Use “%.24s” as chances", r.Probabilities)
		tools.Add(button("small", "set", "model="+world.ModelFile, label))
	}
	if r.Weights != "" && model != world.ModelWeighted && model != world.ModelFile {
		label := fmt.Sprintf("Weigh ties by “%.24s”", r.Weights)
		if r.Weights == report.Repeats {
			label = "Weigh ties by their repeats"
		}
		tools.Add(button("small", "set", "model="+world.ModelWeighted, label))
	}
	return markup.F(`<div class="reading-line"><p role="status"><strong><bdi>%s</bdi></strong>: %s%s</p>%s</div>`,
		p.Name, describeNetwork(r),
		markup.If(r.Example != "", markup.F(" The first tie: <bdi>%s</bdi>.", r.Example)),
		tools.HTML())
}

// adviceLine shows a reader's message, with a button for each fix that it suggests.
func (p readingCard) adviceLine(attributes html, message string) html {
	text, fixes := advise(message)
	var buttons markup.Builder
	for _, f := range fixes {
		if p.Values[f.name] != f.value {
			buttons.Add(button("small", "reread", f.name+"="+f.value, f.label()))
		}
	}
	return markup.F(`<div class="reading-line"><p %s>%s</p>%s</div>`, attributes, sentence(text), buttons.HTML())
}

func describeNetwork(r *report.Report) string {
	direction := "undirected"
	if r.Directed {
		direction = "directed"
	}
	words := people(r.Nodes) + " and " + format.Plural(r.Edges, direction+" tie") + " (" + r.Format + ")."
	if t := r.Time; t != nil {
		words += " Times run from " + t.From + " to " + t.To
		if r.Temporal {
			words += ", in " + format.Plural(t.Windows, "window") + " of " + t.Window
		}
		if t.EmptyWindows > 0 {
			words += " (" + format.Count(t.EmptyWindows) + " empty)"
		}
		words += "."
	}
	return words
}

func (p readingCard) readingNotes(r *report.Report) html {
	var notes []string
	if r.Duplicates > 0 {
		notes = append(notes, "Merged "+format.Plural(r.Duplicates, "row")+" with another of the same pair.")
	}
	if r.SelfLoops > 0 {
		notes = append(notes, "Dropped "+format.Plural(r.SelfLoops, "self-loop")+".")
	}
	if r.NodeTable != "" {
		notes = append(notes, "The nodes are described by "+r.NodeTable+".")
	}
	var out markup.Builder
	for _, warning := range r.Warnings {
		if !strings.HasPrefix(warning, report.TiesRun) { // the summary says so, and has the button
			out.Add(p.adviceLine(`class="note"`, warning))
		}
	}
	return out.HTML() + markup.If(notes != nil, note("%s", strings.Join(notes, " ")))
}

func readingMenu(name, label, current string, help html, all ...option) html {
	return markup.F(`<div class="field"><label for="read-%s"><bdi>%s</bdi></label>
<select id="read-%[1]s" name="%[1]s" data-change="reread">%[3]s</select>%s</div>`,
		name, label, options(current, all...), help)
}

func columnMenus(r *report.Report) html {
	const most = 24
	var out markup.Builder
	for i, column := range r.Columns[:min(len(r.Columns), most)] {
		label := cmp.Or(column.Header, "Column "+strconv.Itoa(i+1))
		samples := markup.F(`<p class="note samples">%s</p>`, strings.Join(column.Samples, ", "))
		out.Add(readingMenu("column-"+strconv.Itoa(i), label, column.Meaning, samples, plainOptions(report.Meanings())...))
	}
	return out.HTML()
}

func (p readingCard) mainReadingControls(r *report.Report) html {
	direction := ""
	for _, flag := range []string{"directed", "undirected"} {
		if p.Values[flag] == "true" {
			direction = flag
		}
	}
	out := readingMenu("direction", "Direction", direction, "",
		option{"", "Automatic"}, option{"directed", "Directed"}, option{"undirected", "Undirected"})
	if len(r.Sheets) > 1 {
		out += readingMenu("sheet", "Sheet", r.Sheet, "", plainOptions(r.Sheets)...)
	}
	if r.Time != nil || p.Problem != "" || p.Values["window"] != "" {
		window := ""
		if r.Time != nil {
			window = r.Time.Window
		}
		out += p.readingControl("window", window) + p.readingSwitches("keep", "static")
	}
	return out
}

func (p readingCard) otherReadingControls(r *report.Report) html {
	var out markup.Builder
	for _, name := range []string{"shape", "header", "delimiter", "decimal", "dates"} {
		out.Add(p.readingControl(name, ""))
	}
	return out.HTML() + p.readingControl("encoding", r.Encoding) + p.readingSwitches("reverse", "keep-na")
}

func (p readingCard) readingSwitches(first, second string) html {
	return markup.F(`<div class="field time-switches">%s%s</div>`, p.readingControl(first, ""),
		p.readingControl(second, ""))
}

// readingControl shows one reading flag; `found` is what the reader took in its absence.
func (p readingCard) readingControl(name, found string) html {
	setting, _ := settings.Find(name)
	text := p.Values[name]
	switch {
	case setting.IsSwitch:
		return markup.F(`<span title="%s">%s</span>`, setting.Help, checkbox("reread", name, setting.Label, text == "true"))
	case setting.Choices != nil:
		choices := append([]option{{"", "Automatic"}}, plainOptions(setting.Choices)...)
		return readingMenu(name, setting.Label, text, "", choices...)
	}
	return markup.F(`<div class="field"><label for="read-%s">%s</label>
<input id="read-%[1]s" type="text" name="%[1]s" data-change="reread" value="%[3]s" placeholder="%s" title="%s"></div>`,
		name, setting.Label, text, found, sentence(setting.Range))
}
