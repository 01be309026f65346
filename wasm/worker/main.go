//go:build js && wasm

// Command worker does one job for the page, in a Web Worker. It must not import Ebitengine.
package main

import (
	"errors"
	"io"
	"syscall/js"

	"github.com/cascadelab/cascadelab/internal/page/worker"
	"github.com/cascadelab/cascadelab/wasm/internal/jsbytes"
)

func main() {
	scope := js.Global()
	requests := make(chan js.Value, 1)
	scope.Set("onmessage", js.FuncOf(func(_ js.Value, args []js.Value) any {
		requests <- args[0].Get("data")
		return nil
	}))
	scope.Call("postMessage", map[string]any{"type": "ready"})
	for data := range requests {
		worker.Serve(jsbytes.ToGo(data.Get("request")), &blob{file: data.Get("file")}, func(message []byte) {
			array := jsbytes.ToJS(message)
			scope.Call("postMessage", array, []any{array.Get("buffer")})
		})
	}
}

// blob reads a file piece by piece, so that it is never in memory whole.
type blob struct {
	file js.Value
	// piece holds the bytes from start to end. It is large, since each read waits for the browser's process.
	piece      js.Value
	start, end int64
}

const pieceSize = 2 << 20

// isInMemory reports whether the page sent the bytes themselves (see web/src/app/jobs.js).
func (b *blob) isInMemory() bool { return b.file.InstanceOf(js.Global().Get("ArrayBuffer")) }

func (b *blob) Size() int64 {
	if b.isInMemory() {
		return int64(b.file.Get("byteLength").Float())
	}
	return int64(b.file.Get("size").Float())
}

func (b *blob) ReadAt(into []byte, offset int64) (n int, err error) {
	defer func() {
		if recover() != nil { // a JavaScript exception
			err = errors.New("the browser can no longer read this file, which may have changed: open it again")
		}
	}()
	if end := offset + int64(len(into)); offset < b.start || end > b.end || b.piece.IsUndefined() {
		b.load(offset, max(end, offset+pieceSize))
	}
	n = js.CopyBytesToGo(into, b.piece.Call("subarray", offset-b.start))
	if n < len(into) {
		return n, io.EOF
	}
	return n, nil
}

func (b *blob) load(start, end int64) {
	piece := b.file.Call("slice", start, end)
	if !b.isInMemory() {
		piece = js.Global().Get("FileReaderSync").New().Call("readAsArrayBuffer", piece)
	}
	b.piece, b.start, b.end = js.Global().Get("Uint8Array").New(piece), start, end
}
