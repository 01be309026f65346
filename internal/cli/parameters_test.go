package cli

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cascadelab/cascadelab/internal/campaign"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
)

// awayFromDefault returns a flag that sets the parameter far enough off to change some picks.
func awayFromDefault(p agent.Parameter) string {
	if p.Name == "optimism" { // less of it changes little
		return "--optimism=10"
	}
	return fmt.Sprintf("--%s=%v", p.Name, max(p.Default/20, p.Min))
}

func TestEveryParameterFlagReachesItsAgents(t *testing.T) {
	for _, parameter := range agent.ParameterTable() {
		line := "run --json --preset tiny --stages 60 --agents " + strings.Join(parameter.Agents, ",")
		if parameter.Name == "d" {
			line += " --gamma auto" // only then does RSB use it
		}
		usual := decode[runJSON](t, mustRun(t, words(line)...))
		for i, changed := range decode[runJSON](t, mustRun(t, words(line, awayFromDefault(parameter))...)).Agents {
			if slices.Equal(changed.Rewards, usual.Agents[i].Rewards) {
				t.Errorf("--%s does not reach %s", parameter.Name, changed.Name)
			}
		}
	}
}

func TestEveryParameterFlagReachesACampaignsAdviser(t *testing.T) {
	allAdvice := func(flags ...string) (names []string) {
		c := must(campaign.Load(newCampaign(t, sixPeople, append(flags, "--k=1")...)))
		for stage := range 60 {
			seeds := must(c.Advise())
			gain := (len(seeds[0]) + stage*stage) % 13 // unsteady, so that memory matters
			must(0, c.Record(campaign.Stage{Seeds: seeds, Gains: []float64{float64(gain)}}))
			names = append(names, seeds[0])
		}
		return names
	}
	for _, parameter := range agent.ParameterTable() {
		for _, name := range parameter.Agents {
			if !slices.Contains(campaign.Agents(), name) || parameter.Name == "d" && name == "rsb" { // γ is never auto here
				continue
			}
			if slices.Equal(allAdvice("--agent", name), allAdvice("--agent", name, awayFromDefault(parameter))) {
				t.Errorf("--%s does not reach %s", parameter.Name, name)
			}
		}
	}
}
