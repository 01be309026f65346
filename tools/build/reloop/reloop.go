// Package reloop gives the functions of a Go WebAssembly program real branches and loops.
//
// Go compiles every jump as a store to a variable and a trip through one br_table at the top of the
// function, since a goroutine must be able to resume after any call. That is slow to run, and slower
// still for a browser to optimise. Here only resuming goes through the table, along with one jump of
// each loop that can be resumed in the middle. No other instruction changes, so neither do results.
package reloop

import (
	"encoding/binary"
	"errors"
	"slices"
)

const (
	headerSize  = 8 // the magic number and the version
	codeSection = 10
)

// Stats counts a module's functions that jump.
type Stats struct {
	Rewritten int
	// Unknown ones are not as cmd/internal/obj/wasm writes them in Go 1.26, and are left as they are.
	Unknown int
}

// Module returns a module that does the same, with its functions rewritten.
func Module(wasm []byte) ([]byte, Stats, error) {
	var stats Stats
	in := reader{rest: wasm}
	out := slices.Clone(in.bytes(headerSize))
	for len(in.rest) > 0 {
		id, content := in.byte(), in.sized()
		if id == codeSection {
			code := reader{rest: content}
			content = rewriteCode(&code, &stats)
			in.hasFailed = in.hasFailed || code.hasFailed
		}
		out = appendSized(append(out, id), content)
	}
	if in.hasFailed {
		return nil, stats, errors.New("the WebAssembly module is cut short")
	}
	return out, stats, nil
}

func rewriteCode(in *reader, stats *Stats) []byte {
	count := in.number()
	out := appendNumber(nil, count)
	for i := 0; i < count && !in.hasFailed; i++ {
		body := in.sized()
		switch f, err := parseFunction(body); {
		case err != nil:
			stats.Unknown++
		case f != nil:
			body = f.encode(f.nest())
			stats.Rewritten++
		}
		out = appendSized(out, body)
	}
	return out
}

func appendNumber(out []byte, n int) []byte { return binary.AppendUvarint(out, uint64(n)) }

func appendSized(out, content []byte) []byte {
	return append(appendNumber(out, len(content)), content...)
}
