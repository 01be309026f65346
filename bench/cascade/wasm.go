package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// runAsWasm runs this program again under Node.
func runAsWasm() ([]result, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	runner := filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "go_js_wasm_exec")
	command := exec.Command("go", "run", "-exec", runner, "./bench/cascade")
	command.Env, command.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	output, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("running as wasm: %w", err)
	}
	var results []result
	err = json.Unmarshal(output, &results)
	return results, err
}

// handOver passes the wasm run's results to the native one.
func handOver(results []result) error { return json.NewEncoder(os.Stdout).Encode(results) }
