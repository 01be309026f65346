//go:build unix

// Command scale reports the command line's time and peak memory for 100 stages of the default
// agents, oracle included, at a million nodes and at a tenth of that.
package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"syscall"
	"time"
)

func main() {
	if err := compare(); err != nil {
		log.Fatal(err)
	}
}

func compare() error {
	folder, err := os.MkdirTemp("", "cascadelab-scale")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	binary := filepath.Join(folder, "cascadelab")
	if output, err := exec.Command("go", "build", "-o", binary, ".").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	for _, generator := range []string{"communities", "random"} {
		small, err := measure(binary, generator, 100_000)
		if err != nil {
			return err
		}
		large, err := measure(binary, generator, 1_000_000)
		if err != nil {
			return err
		}
		fmt.Printf("| 100 stages, 1,000,000 nodes, 10,000,000 arcs, %s, 1%% churn | %v | a tenth of the size: %v | %.1f× the time, %.1f× the memory | ≤ 2 GB |\n",
			generator, large, small, large.seconds/small.seconds, large.bytes/small.bytes)
	}
	return nil
}

type cost struct{ seconds, bytes float64 }

func (c cost) String() string { return fmt.Sprintf("%.1f s, %.0f MB", c.seconds, c.bytes/1e6) }

func measure(binary, generator string, nodes int) (cost, error) {
	command := exec.Command(binary, "run", "--generator", generator, "--nodes", strconv.Itoa(nodes),
		"--degree", "10", "--churn", "0.01", "--stages", "100", "--json")
	start := time.Now()
	if output, err := command.CombinedOutput(); err != nil {
		return cost{}, fmt.Errorf("%v: %w: %s", command.Args, err, output)
	}
	peak := float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS != "darwin" { // which alone counts in bytes
		peak *= 1024
	}
	return cost{time.Since(start).Seconds(), peak}, nil
}
