package cli

import (
	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/settings"
	"github.com/spf13/cobra"
)

func newRunCommand() *cobra.Command {
	var results resultFlags
	var logPath string
	command := &cobra.Command{
		Use:   "run",
		Short: "Play agents against each other and compare them",
		Long: "Play agents on the same network with the same luck, and compare what they reach.\n" +
			"One repeat is exactly the run that the page shows. Ctrl-C keeps the finished repeats.",
		Example: `  cascadelab run --repeats 30
  cascadelab run --preset shock --agents rsb,scout,random --svg shock.svg
  cascadelab run --graph messages.txt --window 1w --repeats 30 --json`,
		Args: noArguments,
		RunE: func(command *cobra.Command, _ []string) error { return compareAgents(command, &results, logPath) },
	}
	results.addTo(command)
	command.Flags().StringVar(&logPath, "log", "", "Write the first repeat's cascades to `FILE`: CSV, or JSON Lines if it ends in .jsonl.")
	addSettingFlags(command, settings.World, settings.Reading, settings.Agents, settings.Repeats)
	return command
}

func compareAgents(command *cobra.Command, results *resultFlags, logPath string) error {
	if err := results.check(command); err != nil {
		return err
	}
	wantsLog := command.Flags().Changed("log")
	if wantsLog {
		if err := checkOutputFile(command, "log", logPath); err != nil {
			return err
		}
	}
	s, data, err := loadWorld(command, changedSettings(command))
	if err != nil {
		return err
	}
	plan, err := experiment.Compare(s, data)
	if err != nil {
		return err
	}
	if err := results.play(command, plan, data); err != nil || !wantsLog {
		return err
	}
	return writeRunLog(command, logPath, s, data)
}
