// Command agents scores the learners by the share of the gap from random to the oracle that they
// close. It prints the rows that have targets or, with -table, the tables of docs/agents.md.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"maps"
	"math"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/bench/internal/input"
	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/settings"
)

type network struct {
	title  string
	values settings.Values
}

func scored() []network {
	return []network{
		{"CollegeMsg, static", settings.Values{"graph": "CollegeMsg.txt", "static": "true"}},
		{"CA-GrQc", settings.Values{"graph": "CA-GrQc.txt", "undirected": "true"}},
		{"facebook_combined", input.Facebook},
	}
}

func changing() []network {
	return []network{
		{"CollegeMsg by week", settings.Values{"graph": "CollegeMsg.txt", "window": "1w"}},
		{"`shock`", settings.Values{"preset": "shock"}},
	}
}

// heldOut had no part in choosing scout's and tracer's constants.
func heldOut() []network {
	return []network{
		{"NetHEPT, `file`", input.NetHEPT},
		{"bitcoinalpha, static", settings.Values{"graph": "soc-sign-bitcoinalpha.csv", "static": "true"}},
		{"polblogs", settings.Values{"graph": "polblogs.gml"}},
		{"polblogs, `tr`", settings.Values{"graph": "polblogs.gml", "model": "tr"}},
		{"soc-wiki-Vote, `lt`", settings.Values{"graph": "soc-wiki-Vote.mtx", "cascade": "lt"}},
		{"jazz", settings.Values{"graph": "jazz.net"}},
		{"`weekly`", settings.Values{"preset": "weekly"}},
		{"`attachment`, 2,000 nodes", settings.Values{"generator": "attachment", "nodes": "2000"}},
		{"`smallworld`, 300 nodes", settings.Values{"generator": "smallworld"}},
	}
}

func main() {
	isTable := flag.Bool("table", false, "print the full tables")
	repeats := flag.Int("repeats", 60, "repeats on each network")
	flag.Parse()
	if !*isTable {
		printTargets(*repeats)
		return
	}
	printTable(append(scored(), changing()...), *repeats, "rsb", "ucb", "scout", "tracer", "degree", "clairvoyant")
	printTable(heldOut(), *repeats, "rsb", "scout", "tracer", "degree")
}

func printTargets(repeats int) {
	shares, means := map[string][]string{}, map[string]float64{}
	for _, n := range scored() {
		summary, ok := n.compare(repeats, "rsb", "scout", "tracer")
		if !ok {
			return
		}
		for _, name := range []string{"rsb", "scout", "tracer"} {
			share := 100 * summary.Agent(name).GapClosed.Mean
			shares[name] = append(shares[name], fmt.Sprintf("%.0f%%", share))
			means[name] += share / float64(len(scored()))
		}
	}
	text := func(name string) string {
		return fmt.Sprintf("%s; mean %.1f%%", strings.Join(shares[name], ", "), means[name])
	}
	for _, row := range [][2]string{{"scout", "mean ≥ 25%, above RSB on each"}, {"tracer", "mean ≥ 75%, none under 60%"}} {
		fmt.Printf("| Gap closed by %s on CollegeMsg, CA-GrQc, facebook_combined | %s | RSB %s | %.1f× | %s |\n",
			row[0], text(row[0]), text("rsb"), means[row[0]]/means["rsb"], row[1])
	}
}

func printTable(networks []network, repeats int, agents ...string) {
	fmt.Printf("\n| network | random → oracle | %s |\n|---|---|%s\n", strings.Join(agents, " | "), strings.Repeat("---|", len(agents)))
	for _, n := range networks {
		summary, ok := n.compare(repeats, agents...)
		if !ok {
			continue
		}
		fmt.Printf("| %s | %.0f → %.0f |", n.title, summary.Agent("random").MeanReward, summary.Agent("oracle").MeanReward)
		for _, name := range agents {
			share := summary.Agent(name).GapClosed
			fmt.Printf(" %d ± %.0f |", int(math.Round(100*share.Mean)), 100*share.CI95)
		}
		fmt.Println()
	}
}

// compare plays the agents beside random and the oracle. It reports false if the file is absent.
func (n network) compare(repeats int, agents ...string) (experiment.Summary, bool) {
	values := maps.Clone(n.values)
	values["agents"], values["repeats"] = "random,oracle,"+strings.Join(agents, ","), strconv.Itoa(repeats)
	net, err := input.Network(values)
	if errors.Is(err, fs.ErrNotExist) {
		log.Print("skipped: ", err)
		return experiment.Summary{}, false
	}
	data := must(net, err).World().Data
	plan := must(experiment.Compare(must(settings.Parse(values)), data))
	study, tally := must(experiment.NewStudy(plan, data, nil)), experiment.NewTally(plan)
	for repeat := range repeats {
		if err := tally.Add(must(study.Play(repeat, nil))); err != nil {
			log.Fatal(err)
		}
	}
	return tally.Outcome().Points[0], true
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
