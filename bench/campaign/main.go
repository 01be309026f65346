// Command campaign times one answer of a large, year-long campaign, reading and writing its file included.
package main

import (
	"context"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"path/filepath"
	"time"

	"github.com/cascadelab/cascadelab/internal/campaign"
	"github.com/cascadelab/cascadelab/internal/settings"
)

const people, stages, k, reach = 100_000, 365, 10, 20

func main() {
	folder, err := os.MkdirTemp("", "campaign")
	check(err)
	defer func() { _ = os.RemoveAll(folder) }()
	slowest, name := time.Duration(0), ""
	for _, agent := range campaign.Agents() {
		path := filepath.Join(folder, agent+".json")
		check(campaign.Create(context.Background(), path, yearOf(agent)))
		start := time.Now()
		check(campaign.Update(context.Background(), path, func(c *campaign.Campaign) error {
			_, err := c.Advise()
			return err
		}))
		if took := time.Since(start); took > slowest {
			slowest, name = took, agent
		}
	}
	fmt.Printf("| `campaign next` after %d stages of %d referrals among 100,000 people | %.2f s (%s, the slowest) | | |\n",
		stages, k*reach, slowest.Seconds(), name)
}

// yearOf records stages whose seeds come from a hundred regulars, and whose referrals go anywhere.
func yearOf(agent string) *campaign.Campaign {
	names := make([]string, people)
	for i := range names {
		names[i] = fmt.Sprintf("person%d@example.org", i)
	}
	c, err := campaign.New(campaign.Learner{Agent: agent, K: k, Parameters: settings.Defaults().Run.Parameters},
		names)
	check(err)
	random := rand.New(rand.NewPCG(1, 1))
	for range stages {
		var seeds []string
		var referrals []campaign.Referral
		for _, seed := range random.Perm(10 * k)[:k] {
			seeds = append(seeds, names[seed])
			reached := []string{names[seed]}
			for range reach {
				from, to := reached[random.IntN(len(reached))], names[random.IntN(1+random.IntN(people))]
				referrals, reached = append(referrals, campaign.Referral{From: from, To: to}), append(reached, to)
			}
		}
		c.Stages = append(c.Stages, campaign.FromReferrals(seeds, referrals))
	}
	return c
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
