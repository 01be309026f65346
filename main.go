// Command cascadelab serves the playground and runs its engine from the command line.
package main

import (
	"context"
	"os"

	"github.com/cascadelab/cascadelab/internal/cli"
)

// version is set by the build.
var version = "dev"

func main() {
	os.Exit(cli.Main(context.Background(), version, os.Args[1:], os.Stdout, os.Stderr))
}
