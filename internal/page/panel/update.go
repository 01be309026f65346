package panel

import (
	"maps"
	"reflect"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// This file renders the panels whose inputs have changed, and sends only those to the document.

// A panel renders what its own fields hold. They may point only to what never changes, or else must
// include whatever does, as a standing has its player's score.
type panel interface{ render() html }

// literal is a panel that is already rendered.
type literal html

func (p literal) render() html { return html(p) }

// Screen is the document that a Page keeps up to date.
type Screen interface {
	// Show replaces the content of the element with that id.
	Show(id, html string)
	// Patch replaces elements by those in html that have their ids.
	Patch(html string)
}

// Page remembers what is on a screen. The zero value has shown nothing yet.
type Page struct {
	parts   map[string]*part
	updates int
}

// A part is a panel in its place on the page.
type part struct {
	panel  panel
	markup html // has a slot for each part inside it
	// slot stands for the part in its parent's markup. It changes when a patch could not find the old
	// elements by their ids, so the parent is then sent in the part's place.
	slot     html
	isUnsent bool
	lastUsed int // the number of the update
}

// slotMark is on both sides of a slot. Escaping keeps it out of users' text.
const slotMark = "\x00"

// Update brings the screen's "app" up to date.
func (p *Page) Update(s *session.State, screen Screen) {
	if p.parts == nil {
		p.parts = map[string]*part{}
	}
	p.updates++
	p.frame("app", p.arrange(s))
	maps.DeleteFunc(p.parts, func(_ string, part *part) bool { return part.lastUsed != p.updates })

	var out strings.Builder
	isWhole := p.parts["app"].isUnsent
	p.writeUnsent(&out, p.parts["app"], false)
	if isWhole {
		screen.Show("app", out.String())
	} else if out.Len() > 0 {
		screen.Patch(out.String())
	}
}

// show returns the slot of a panel, or "" if the panel is empty. The name must be unique on the page.
func (p *Page) show(name string, inputs panel) html {
	shown := p.parts[name]
	if shown == nil {
		shown = &part{}
		p.parts[name] = shown
	}
	shown.lastUsed = p.updates
	if isSame(reflect.ValueOf(shown.panel), reflect.ValueOf(inputs)) {
		return shown.slot
	}
	shown.panel = inputs
	if rendered := inputs.render(); rendered != shown.markup {
		shape := strconv.Itoa(p.updates)
		if ids, haveIDs := markup.IDs(rendered); haveIDs {
			shape = strings.Join(ids, " ")
		}
		shown.markup, shown.isUnsent = rendered, true
		shown.slot = markup.If(rendered != "", html(slotMark+name+" "+shape+slotMark))
	}
	return shown.slot
}

// frame is like show, for the little markup that surrounds other parts.
func (p *Page) frame(name string, rendered html) html { return p.show(name, literal(rendered)) }

// writeUnsent writes the outermost parts that have changed, with everything inside them.
func (p *Page) writeUnsent(out *strings.Builder, from *part, isInsideUnsent bool) {
	isWritten := isInsideUnsent || from.isUnsent
	from.isUnsent = false
	isSlot := false
	for piece := range strings.SplitSeq(string(from.markup), slotMark) {
		if isSlot {
			name, _, _ := strings.Cut(piece, " ")
			p.writeUnsent(out, p.parts[name], isWritten)
		} else if isWritten {
			out.WriteString(piece)
		}
		isSlot = !isSlot
	}
}

// isSame is like reflect.DeepEqual, but does not follow pointers, which may lead to a whole network.
func isSame(a, b reflect.Value) bool {
	if !a.IsValid() || !b.IsValid() || a.Type() != b.Type() {
		return !a.IsValid() && !b.IsValid()
	}
	all := func(count int, item func(reflect.Value, int) reflect.Value) bool {
		for i := range count {
			if !isSame(item(a, i), item(b, i)) {
				return false
			}
		}
		return true
	}
	switch a.Kind() {
	case reflect.Interface:
		return isSame(a.Elem(), b.Elem())
	case reflect.Struct:
		return all(a.NumField(), reflect.Value.Field)
	case reflect.Slice:
		return a.Len() == b.Len() && a.IsNil() == b.IsNil() &&
			(a.Pointer() == b.Pointer() || all(a.Len(), reflect.Value.Index))
	case reflect.Map:
		for key, value := range a.Seq2() {
			if !isSame(value, b.MapIndex(key)) {
				return false
			}
		}
		return a.Len() == b.Len()
	}
	return a.Equal(b)
}
