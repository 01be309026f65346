// Package markup builds HTML and SVG in which users' text can only ever be text.
// It stands in for html/template, which would add too much to the page's download.
package markup

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// HTML is markup that is safe to emit as it is.
type HTML string

// F formats like fmt.Sprintf, escaping every string, error and Stringer that is not HTML.
// Attribute values in the format must be quoted.
func F(format string, args ...any) HTML {
	safe := make([]any, len(args))
	for i, arg := range args {
		switch value := arg.(type) {
		case HTML, int, int32, int64, uint64, float32, float64, bool:
			safe[i] = value
		case string:
			safe[i] = Escape(value)
		default:
			safe[i] = Escape(fmt.Sprint(value))
		}
	}
	return HTML(fmt.Sprintf(format, safe...))
}

// Escape makes text safe inside an element or a quoted attribute, in HTML and in XML.
func Escape(text string) HTML {
	isPlain := true
	for i := 0; i < len(text) && isPlain; i++ {
		c := text[i]
		isPlain = c >= ' ' && c < utf8.RuneSelf && c != '&' && c != '<' && c != '>' && c != '"' && c != '\''
	}
	if isPlain {
		return HTML(text)
	}
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '&' || r == '<' || r == '>' || r == '"' || r == '\'':
			fmt.Fprintf(&out, "&#%d;", r)
		case r < ' ' && r != '\t' && r != '\n', r == 0xFFFE, r == 0xFFFF:
			out.WriteRune('\uFFFD') // XML forbids these even when escaped
		default:
			out.WriteRune(r)
		}
	}
	return HTML(out.String())
}

// If returns html when the condition holds, and nothing otherwise.
func If(condition bool, html HTML) HTML {
	if condition {
		return html
	}
	return ""
}

// Builder collects markup. The zero value is ready to use.
type Builder struct{ out strings.Builder }

// F appends markup formatted as by the function F.
func (b *Builder) F(format string, args ...any) { b.Add(F(format, args...)) }

// Add appends finished markup.
func (b *Builder) Add(parts ...HTML) {
	for _, part := range parts {
		b.out.WriteString(string(part))
	}
}

// HTML returns what was collected.
func (b *Builder) HTML() HTML { return HTML(b.out.String()) }
