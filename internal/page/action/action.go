// Package action is how the page's parts offer what their controls do.
package action

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/graph"
)

// Table holds actions under the names that data-do, data-change, data-input and data-enter attributes give.
type Table map[string]Func

// Func is an action. It takes the control's text.
type Func func(value string)

// Plain makes an action that needs no text.
func Plain(do func()) Func { return func(string) { do() } }

// Named makes an action that takes "name=text".
func Named(do func(name, text string)) Func {
	return func(value string) {
		name, text, _ := strings.Cut(value, "=")
		do(name, text)
	}
}

// Number makes an action that takes a whole number, or -1 for any other text.
func Number(do func(int)) Func { return func(value string) { do(NumberOr(value, -1)) } }

// Arc makes an action that takes "from=to".
func Arc(do func(graph.Arc)) Func {
	return Named(func(from, to string) { do(graph.Arc{From: int32(NumberOr(from, 0)), To: int32(NumberOr(to, 0))}) })
}

// NumberOr reads a whole number.
func NumberOr(text string, fallback int) int {
	if value, err := strconv.Atoi(text); err == nil {
		return value
	}
	return fallback
}

// Toggled adds an item to a list or removes it, as a check box does, keeping the order of all.
func Toggled(all, list []string, item string, isOn bool) []string {
	return slices.DeleteFunc(slices.Clone(all), func(name string) bool {
		if name == item {
			return !isOn
		}
		return !slices.Contains(list, name)
	})
}
