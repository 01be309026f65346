package campaign

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/algo"
	"github.com/cascadelab/cascadelab/internal/base/rng"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
)

// Learner says who advises. The numbers mean what the settings of those names do.
type Learner struct {
	Agent string `json:"agent"`
	K     int    `json:"k"`
	Seed  uint32 `json:"seed"` // small enough for any JSON tool to keep it exact
	agent.Parameters
}

type referralLearner interface {
	Learn(cascade []algo.Activation) error
}

// Agents names those that can advise a campaign.
func Agents() []string {
	var names []string
	for _, kind := range agent.Kinds() {
		if kind.CanAdvise() {
			names = append(names, kind.Name)
		}
	}
	slices.Sort(names)
	return names
}

// newAdviser starts the learner among n people. Agent must be one of Agents.
func (l Learner) newAdviser(n int) (agent.Adviser, error) {
	kind, _ := agent.Find(l.Agent)
	return kind.NewAdviser(agent.Briefing{N: n, K: l.K, Parameters: l.Parameters, Source: rng.New(uint64(l.Seed))})
}

func (l Learner) needsReferrals() bool {
	kind, _ := agent.Find(l.Agent)
	return kind.Feedback == agent.Tree
}

func (l Learner) check(people int) error {
	if !slices.Contains(Agents(), l.Agent) {
		return fmt.Errorf("agent must be one that needs no network (%s), not %q",
			strings.Join(Agents(), ", "), l.Agent)
	}
	if l.K < 1 || l.K > people {
		return fmt.Errorf("k must be a whole number from 1 to %d, the number of people, not %d", people, l.K)
	}
	_, err := l.newAdviser(l.K)
	return err
}

// pick teaches a new learner every stage, and asks it for the next.
func (c *Campaign) pick() ([]string, error) {
	if c.Available() < c.K {
		return nil, fmt.Errorf("k is %d, which is more than the %d left to advise; "+
			"list more people with `campaign add`, or lower k in the file", c.K, c.Available())
	}
	names, numbers := c.numbering()
	learner, err := c.newAdviser(len(names))
	if err != nil {
		return nil, err
	}
	for i, stage := range c.Stages {
		if c.needsReferrals() && stage.lacksReferrals() {
			continue // recorded under another agent
		}
		if err := teach(learner, stage, numbers); err != nil {
			return nil, fmt.Errorf("in stage %d, %w", i+1, err)
		}
	}
	if err := learner.Exclude(numbered(slices.Concat(c.Withdrawn, names[len(c.People):]), numbers)); err != nil {
		return nil, err
	}
	var picks []string
	for _, node := range learner.Pick() {
		picks = append(picks, names[node])
	}
	return picks, nil
}

// numbering lists the people and then, for a learner that follows referrals, whoever else was referred.
func (c *Campaign) numbering() (names []string, numbers map[string]int) {
	names, numbers = slices.Clone(c.People), make(map[string]int, len(c.People))
	for node, name := range names {
		numbers[name] = node
	}
	if !c.needsReferrals() {
		return names, numbers
	}
	for _, stage := range c.Stages {
		for _, referral := range stage.Referrals {
			if _, isKnown := numbers[referral.To]; !isKnown {
				numbers[referral.To], names = len(names), append(names, referral.To)
			}
		}
	}
	return names, numbers
}

func numbered(names []string, numbers map[string]int) []int {
	nodes := make([]int, len(names))
	for i, name := range names {
		nodes[i] = numbers[name]
	}
	return nodes
}

func teach(learner agent.Adviser, stage Stage, numbers map[string]int) error {
	// It picks again, as it did then, so that where its advice was taken it is the very learner of a run.
	if seeds := numbered(stage.Seeds, numbers); !slices.Equal(learner.Pick(), seeds) {
		if err := learner.Substitute(seeds); err != nil {
			return err
		}
	}
	if bandit, seesGains := learner.(algo.Bandit); seesGains {
		return bandit.Learn(stage.Gains)
	}
	var cascade []algo.Activation
	spread(stage.Seeds, stage.Referrals, func(seed int, reached Referral) {
		switch {
		case reached.From != "":
			cascade = append(cascade, algo.Activation{Node: numbers[reached.To], Parent: numbers[reached.From]})
		case stage.Gains[seed] > 0:
			cascade = append(cascade, algo.Activation{Node: numbers[reached.To], Parent: -1})
		}
	})
	return learner.(referralLearner).Learn(cascade)
}
