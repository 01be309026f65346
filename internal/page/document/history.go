package document

// mostUndos bounds a history. A document is small, since it only names its files.
const mostUndos = 100

// History is the documents that undo and redo lead to.
type History struct{ undos, redos []Document }

// Record adds a document that has just been replaced.
func (h *History) Record(replaced Document) {
	h.undos, h.redos = append(h.undos[max(0, len(h.undos)+1-mostUndos):], replaced), nil
}

// Undo returns the document before the current one, if there is one.
func (h History) Undo(current Document) (Document, History, bool) {
	if len(h.undos) == 0 {
		return current, h, false
	}
	last := len(h.undos) - 1
	return h.undos[last], History{h.undos[:last:last], append(h.redos[:len(h.redos):len(h.redos)], current)}, true
}

// Redo returns the document that was last undone, if there is one.
func (h History) Redo(current Document) (Document, History, bool) {
	next, turned, ok := History{h.redos, h.undos}.Undo(current)
	return next, History{turned.redos, turned.undos}, ok
}

// CanUndo reports whether Undo has anywhere to go.
func (h History) CanUndo() bool { return len(h.undos) > 0 }

// CanRedo reports whether Redo has anywhere to go.
func (h History) CanRedo() bool { return len(h.redos) > 0 }
