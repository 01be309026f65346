package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// undoOffer says what the last change replaced, and offers it back. Its element is there while it is
// empty too, so that a screen reader hears its first words.
type undoOffer session.Undo

func (p undoOffer) render() html {
	var message, buttons html
	if p.IsOffered {
		// A new id starts the message's time on screen afresh.
		message = markup.If(p.Message != "", markup.F(`<p id="undo-message-%d"><bdi>%s</bdi></p>`, p.Count, p.Message))
		buttons = markup.If(p.CanUndo, button("small", "undo", "", "Undo")) +
			markup.If(p.CanRedo, button("small", "redo", "", "Redo")) +
			iconButton("dismiss-undo", "", "close", "Hide Undo")
	}
	return markup.F(`<div id="undo" class="undo%s"><div role="status">%s</div>%s</div>`,
		markup.If(p.IsOffered, " offered"), message, buttons)
}
