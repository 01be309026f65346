package document

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file puts into words what one document replaces of another.

// Describe says what the user should hear of a change: which files came and went, which of their
// settings had to give way, and which of their work was discarded. It returns "" if there is none of these.
func Describe(before, after Document) string {
	return strings.Join(slices.Concat(describeFiles(before, after), describeSettings(before, after),
		describeGame(before, after), describeView(before, after)), " ")
}

// DiscardsWork reports whether a change discards something that no file or setting would bring back.
func DiscardsWork(before, after Document) bool {
	was, is := before.Settings.View.Figure, after.Settings.View.Figure
	return describeGame(before, after) != nil || describeView(before, after) != nil ||
		was.Caption != is.Caption || !slices.Equal(was.Notes, is.Notes)
}

// DescribeGame is Describe for the user's turns alone.
func DescribeGame(before, after Document) string {
	return strings.Join(describeGame(before, after), " ")
}

func describeFiles(before, after Document) (sentences []string) {
	had, has := before.Parts.Files(), after.Parts.Files()
	absent := func(addresses, others []string) string {
		var names []string
		for _, address := range addresses {
			if !slices.Contains(others, address) {
				names = append(names, FileName(address))
			}
		}
		return strings.Join(names, " and ")
	}
	switch opened, closed, log := absent(has, had), absent(had, has), after.Parts.Log; {
	case opened != "" && closed != "":
		return []string{"Opened " + opened + " in place of " + closed + "."}
	case opened != "":
		return []string{"Opened " + opened + "."}
	case closed != "":
		return []string{"Closed " + closed + "."}
	case log.File == "" && before.Parts.Log.File != "":
		return []string{"Closed the log."}
	}
	return nil
}

// describeSettings names what a change of network brought with it. A saved run is known to bring its own.
func describeSettings(before, after Document) (sentences []string) {
	if was, is := before.Settings, after.Settings; was.Graph == is.Graph && was.Read != is.Read &&
		len(was.ReadingValues()) > 0 && len(is.ReadingValues()) == 0 {
		sentences = append(sentences, "Your corrections to how it is read were cleared.")
	}
	if before.IsSamePlace(after) || after.Parts.Picks != before.Parts.Picks && after.Parts.Picks != "" {
		return sentences
	}
	for _, name := range []string{"k", "model", "cascade", "stages", "seed"} {
		setting, _ := settings.Find(name)
		if was, is := setting.Text(before.Settings), setting.Text(after.Settings); was != is {
			sentences = append(sentences, fmt.Sprintf("“%s” changed from %s to %s.", setting.Label, was, is))
		}
	}
	return sentences
}

func describeGame(before, after Document) []string {
	was, is := before.Settings.View.Played, after.Settings.View.Played
	keepsTurns := len(is.Yours) >= len(was.Yours) && slices.EqualFunc(was.Yours, is.Yours[:len(was.Yours)], slices.Equal)
	switch {
	case !keepsTurns:
		return []string{"Your game of " + format.Plural(len(was.Yours), "round") + " was cleared."}
	case was.Challenge != nil && is.Challenge == nil:
		return []string{"The challenge was closed."}
	case len(was.Picked) > 1 && len(is.Picked) == 0 && len(is.Yours) == len(was.Yours):
		return []string{"Your picks were cleared."}
	}
	return nil
}

func describeView(before, after Document) (sentences []string) {
	was, is := before.Settings.View, after.Settings.View
	if !was.Edits.IsEmpty() && is.Edits.IsEmpty() {
		sentences = append(sentences, fmt.Sprintf("Your what-if in stage %s was cleared.", format.Count(was.Stage)))
	}
	if len(was.Moves) > 0 && len(is.Moves) == 0 {
		sentences = append(sentences, "The people you moved were put back.")
	}
	return sentences
}
