package markup

import (
	"slices"
	"strings"
)

// This file finds elements in this package's own markup, where "<" only starts a tag and ids are in double quotes.

var voidTags = []string{"input", "br", "hr", "img"}

// IDs returns the ids of the outermost elements, and whether the markup is nothing but elements with ids.
func IDs(html HTML) (ids []string, ok bool) {
	for rest := string(html); rest != ""; {
		var id string
		if id, _, rest = cutElement(rest); id == "" {
			return nil, false
		}
		ids = append(ids, id)
	}
	return ids, true
}

// Patch returns a document in which the outermost elements of patch replace those with the same ids.
// It does for a string what web/src/app/morph.js does for the browser's document.
func Patch(document, patch string) string {
	for patch != "" {
		var id, element string
		id, element, patch = cutElement(patch)
		if at := strings.Index(document, ` id="`+id+`"`); at >= 0 {
			start := strings.LastIndexByte(document[:at], '<')
			_, _, after := cutElement(document[start:])
			document = document[:start] + element + after
		}
	}
	return document
}

// cutElement takes the first element off some markup. If that starts with text, it returns nothing.
func cutElement(text string) (id, element, rest string) {
	if !strings.HasPrefix(text, "<") {
		return "", "", ""
	}
	start, _, _ := strings.Cut(text, ">")
	_, id, _ = strings.Cut(start, ` id="`)
	id, _, _ = strings.Cut(id, `"`)
	name := start[1:]
	if end := strings.IndexAny(name, " \n"); end >= 0 {
		name = name[:end]
	}
	depth := 1
	if slices.Contains(voidTags, name) {
		depth = 0
	}
	// Only tags of the element's own name can hide its end.
	for rest = text[len(start)+1:]; depth > 0 && rest != ""; {
		_, rest, _ = strings.Cut(rest, "<")
		if after, isEnd := strings.CutPrefix(rest, "/"); isEnd && isTag(after, name) {
			depth--
			_, rest, _ = strings.Cut(rest, ">")
		} else if isTag(rest, name) {
			depth++
		}
	}
	return id, text[:len(text)-len(rest)], rest
}

func isTag(text, name string) bool {
	after, found := strings.CutPrefix(text, name)
	return found && after != "" && (after[0] == '>' || after[0] == ' ' || after[0] == '\n')
}
