//go:build unix

// Package meter builds the command line and measures what a run of it costs.
package meter

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"syscall"
	"time"
)

// WithBinary builds the command line in a folder of its own, which is removed once use returns.
func WithBinary(use func(binary string) error) error {
	folder, err := os.MkdirTemp("", "cascadelab-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	binary := filepath.Join(folder, "cascadelab")
	if output, err := exec.Command("go", "build", "-o", binary, ".").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	return use(binary)
}

// Cost is what one process took.
type Cost struct{ Seconds, CPUSeconds, PeakMB float64 }

// Run runs a program to its end.
func Run(binary string, args ...string) (Cost, error) {
	command, start := exec.Command(binary, args...), time.Now()
	if output, err := command.CombinedOutput(); err != nil {
		return Cost{}, fmt.Errorf("%v: %w: %s", args, err, output)
	}
	state := command.ProcessState
	peak := float64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS != "darwin" { // which alone counts in bytes
		peak *= 1024
	}
	return Cost{time.Since(start).Seconds(), (state.UserTime() + state.SystemTime()).Seconds(), peak / 1e6}, nil
}
