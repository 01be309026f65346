// Command cascadelab serves the playground and runs its engine from the command line.
package main

import (
	"context"
	"os"
	"runtime/debug"

	"github.com/cascadelab/cascadelab/internal/cli"
)

func main() {
	info, _ := debug.ReadBuildInfo()
	os.Exit(cli.Main(context.Background(), versionOf(version, info), os.Args[1:], os.Stdout, os.Stderr))
}
