package reloop

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func output(t *testing.T, command *exec.Cmd) string {
	t.Helper()
	text, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", command, err, text)
	}
	return string(text)
}

func TestAProgramDoesTheSameWithFewerTripsThroughTheTable(t *testing.T) {
	file := filepath.Join(t.TempDir(), "flows.wasm")
	build := exec.Command("go", "build", "-o", file, "./testdata/flows")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	output(t, build)
	loader := filepath.Join(strings.TrimSpace(output(t, exec.Command("go", "env", "GOROOT"))), "lib/wasm/wasm_exec_node.js")
	run := func() string {
		node := exec.Command("node", loader, file)
		node.Env = []string{} // Go's wasm has little room for one
		return output(t, node)
	}
	want := run()

	before, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	after, stats, err := Module(before)
	if err != nil || stats.Rewritten < 1000 || stats.Unknown > 0 {
		t.Fatalf("%+v: %v", stats, err)
	}
	if err := os.WriteFile(file, after, 0o600); err != nil {
		t.Fatal(err)
	}
	if got := run(); got != want {
		t.Errorf("it prints\n%s\nin place of\n%s", got, want)
	}
	trip := []byte{opLocalSet, localPC, opBr}
	if was, is := bytes.Count(before, trip), bytes.Count(after, trip); is > was/10 {
		t.Errorf("%d of %d jumps still go through the table", is, was)
	}
	if _, _, err := Module(before[:len(before)/2]); err == nil {
		t.Error("half a module passes")
	}
}

func TestAFunctionOfAnotherShapeIsUnknown(t *testing.T) {
	function := func(code ...byte) []byte {
		head := []byte{0, opGlobalGet, 0, opLocalSet, localSP, opLoop, noResult, opBlock, noResult,
			opLocalGet, localPC, opBrTable, 0, 0, opEnd}
		return append(append(head, code...), opEnd, opUnreachable, opEnd)
	}
	if f, err := parseFunction(function(opI32Const, 0, opLocalSet, localPC, opBr, 0)); f == nil {
		t.Fatalf("an endless loop is refused: %v", err)
	}
	for what, code := range map[string][]byte{
		"a computed jump":   {opLocalGet, localSP, opLocalSet, localPC, opBr, 0},
		"a jump table":      {opI32Const, 0, opBrTable, 0, 0},
		"a vector's opcode": {0xfd, 0},
	} {
		if _, err := parseFunction(function(code...)); err == nil {
			t.Errorf("%s is rewritten", what)
		}
	}
}
