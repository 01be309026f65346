package cli

import (
	"os"

	"github.com/cascadelab/cascadelab/internal/graph"
	"github.com/cascadelab/cascadelab/internal/netfile"
	"github.com/cascadelab/cascadelab/internal/settings"
	"github.com/spf13/cobra"
)

// loadWorld parses the values and reads the file they name. The dataset is nil for a generated network.
func loadWorld(command *cobra.Command, values settings.Values) (settings.Settings, *graph.Dataset, error) {
	s, err := settings.Parse(values)
	if err != nil || s.Graph == "" {
		return s, nil, err
	}
	file, err := os.Open(s.Graph)
	if err != nil {
		return s, nil, err
	}
	defer func() { _ = file.Close() }()
	bar := startProgress(command, "Reading")
	data, report, err := netfile.Read(s.Graph, file, s.Read, netfile.CLILimits, bar.report)
	bar.stop()
	if err != nil {
		return s, nil, err
	}
	for _, warning := range report.Warnings {
		command.PrintErrln("warning:", printable(warning))
	}
	return s, data, nil
}
