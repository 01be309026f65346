package cli

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/campaign"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/settings"
	"github.com/spf13/cobra"
)

func newCampaignCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "campaign",
		Short: "Advise a real campaign on whom to contact next",
		Long: "Advise a real campaign, from a list of people and what each contact brought in.\n" +
			"FILE is readable JSON of what has happened.",
		Example: `  cascadelab campaign new spring.json --people customers.csv --k 3
  cascadelab campaign next spring.json
  cascadelab campaign record spring.json --gains 3,0,12
  cascadelab campaign status spring.json`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	command.AddCommand(newCampaignNew(), newCampaignNext(), newCampaignRecord(), newCampaignStatus(),
		newCampaignUndo(), newCampaignAdd(), newCampaignWithdraw())
	return command
}

// campaignCommand is a subcommand whose first argument is the campaign's file.
func campaignCommand(use, short string, run func(command *cobra.Command, path string) error) *cobra.Command {
	return &cobra.Command{Use: use, Short: short, Args: oneFile,
		RunE: func(command *cobra.Command, args []string) error { return run(command, args[0]) }}
}

func newCampaignNew() *cobra.Command {
	var people peopleFlags
	var learner campaign.Learner
	start := func(command *cobra.Command, path string) error {
		if people.path == "" {
			return errors.New("--people must name a file that lists the people")
		}
		values := changedSettings(command)
		delete(values, "k") // checked against the list, and not against a network
		s, err := settings.Parse(values)
		if err != nil {
			return err
		}
		if s.Run.AutoGamma {
			return errors.New("--gamma must be a number here: auto needs the number of stages in advance")
		}
		names, err := people.read(command)
		if err != nil {
			return err
		}
		learner.Agent, learner.Parameters = strings.ToLower(learner.Agent), s.Run.Parameters
		if !command.Flags().Changed("seed") {
			learner.Seed = rand.Uint32()
		}
		c, err := campaign.New(learner, names)
		if err == nil {
			err = campaign.Create(command.Context(), path, c)
		}
		if err != nil {
			return err
		}
		if !command.Flags().Changed("agent") {
			command.PrintErrln("note: if you will know who referred whom, --agent recency learns much faster")
		}
		return printText(command, fmt.Sprintf("Started %s with %s, such as %q. %s picks %d in each stage.\n",
			path, peopleCount(len(names)), names[0], c.Agent, c.K))
	}
	command := campaignCommand("new FILE --people LIST", "Start a campaign", start)
	people.add(command)
	command.Flags().StringVar(&learner.Agent, "agent", "scout",
		"The `NAME` of who advises: "+strings.Join(campaign.Agents(), ", ")+".")
	command.Flags().IntVar(&learner.K, "k", 5, "Contact `N` people in each stage.")
	command.Flags().Uint32Var(&learner.Seed, "seed", 0,
		"A number `N` that makes the advice repeatable. By default it is drawn.")
	for _, parameter := range agent.ParameterTable() {
		if parameter.IsUsedBy(campaign.Agents()...) {
			setting, _ := settings.Find(parameter.Name)
			addSettingFlag(command, setting.Name, setting.Default)
		}
	}
	return command
}

func newCampaignNext() *cobra.Command {
	var isJSON bool
	advise := func(command *cobra.Command, path string) error {
		var advice struct {
			Stage int      `json:"stage"`
			Seeds []string `json:"seeds"`
		}
		err := campaign.Update(command.Context(), path, func(c *campaign.Campaign) (err error) {
			advice.Stage = len(c.Stages) + 1
			advice.Seeds, err = c.Advise()
			return err
		})
		if err != nil {
			return err
		}
		if isJSON {
			return printJSON(command, advice)
		}
		text := fmt.Sprintf("Stage %d. Contact these people, and record their gains in this order:\n", advice.Stage)
		for i, name := range advice.Seeds {
			text += fmt.Sprintf("%3d  %s\n", i+1, printable(name))
		}
		return printText(command, text)
	}
	command := campaignCommand("next FILE", "Name whom to contact next", advise)
	command.Flags().BoolVar(&isJSON, "json", false, "Print JSON.")
	return command
}

func newCampaignUndo() *cobra.Command {
	return campaignCommand("undo FILE", "Take back the last record", func(command *cobra.Command, path string) error {
		var text string
		err := campaign.Update(command.Context(), path, func(c *campaign.Campaign) error {
			stage, err := c.Undo()
			text = fmt.Sprintf("Took back stage %d:\n%s", len(c.Stages)+1, gainsTable(stage))
			return err
		})
		if err != nil {
			return err
		}
		return printText(command, text)
	})
}

func peopleCount(n int) string {
	if n == 1 {
		return "1 person"
	}
	return format.Count(n) + " people"
}
