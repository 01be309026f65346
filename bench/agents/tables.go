package main

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
)

// setting is a column of the table that says which agent to use.
type setting struct {
	title    string
	networks []network
}

// printWhich has a row for each agent, grouped by what it sees. In each column, a group's best
// agent is bold, as are those within its interval.
func printWhich(b *board) {
	columns := slices.DeleteFunc([]setting{
		{"never", heldOutStatic()},
		{"once", []network{shock()}},
		{"slowly", []network{bursts("0.03")}},
		{"fast", []network{bursts("0.3")}},
		{"messages", tunedTraces()},
		{"meetings", heldOutTraces()},
		{"hidden trust", []network{trusted()}},
	}, func(s setting) bool { return !b.has(s.networks...) })
	header := []string{"you can see", "agent"}
	for _, column := range columns {
		header = append(header, column.title)
	}
	printHeader(header...)
	for _, group := range []struct {
		sees   string
		agents []string
	}{
		{"each seed's gain", learners(agent.Gains)},
		{"who activated whom", learners(agent.Tree)},
		{"past ties", learners(agent.History)},
		{"current ties, each attempt", append(learners(agent.Arcs), "degree")},
	} {
		for i, name := range group.agents {
			row := []string{"", "`" + name + "`"}
			if i == 0 {
				row[0] = group.sees
			}
			for _, column := range columns {
				row = append(row, cell(b, name, group.agents, column.networks))
			}
			printRow(row...)
		}
	}
}

func learners(feedback agent.Feedback) (names []string) {
	for _, kind := range feedback.Group().Kinds() {
		if kind.Name != "random" {
			names = append(names, kind.Name)
		}
	}
	return names
}

func cell(b *board, name string, rivals []string, networks []network) string {
	own := b.mean(name, networks, wholeRun)
	for _, rival := range rivals {
		if other := b.mean(rival, networks, wholeRun); other.share-own.share > math.Hypot(own.margin, other.margin) {
			return own.String()
		}
	}
	return "**" + own.String() + "**"
}

func printScores(b *board) {
	onTraces := []string{"rsb", "ducb", "scout", "tracer", "recency", "history", "oracle", "degree"}
	onStable := []string{"rsb", "ducb", "scout", "tracer", "recency", "history", "degree"}
	printTable(b, "held-out trace", heldOutTraces(), onTraces)
	printTable(b, "tuning trace", tunedTraces(), onTraces)
	printTable(b, "held-out network", slices.Concat(heldOutStatic(), heldOutGenerated()), onStable)
	printTable(b, "tuning network", tunedStable(), onStable)
}

// printTable has a row for each network. Traces that cycle also get their first passes, and means.
func printTable(b *board, title string, networks []network, agents []string) {
	networks = slices.DeleteFunc(networks, func(n network) bool { return !b.has(n) })
	if len(networks) == 0 {
		return
	}
	printHeader(append([]string{title, "random → clairvoyant"}, agents...)...)
	printLine := func(title string, networks []network, scored span) {
		row := []string{title, ""}
		if len(networks) == 1 {
			low, high := b.rewards("random", networks[0], scored), b.rewards("clairvoyant", networks[0], scored)
			row[1] = fmt.Sprintf("%.0f → %.0f", stat.Mean(low, nil), stat.Mean(high, nil))
		}
		for _, name := range agents {
			row = append(row, b.mean(name, networks, scored).String())
		}
		printRow(row...)
	}
	for i, n := range networks {
		printLine(n.title, networks[i:i+1], wholeRun)
		if b.cycles(n) {
			printLine(fmt.Sprintf("… first pass, %d stages", firstPass(b.game(n).world)), networks[i:i+1], firstPass)
		}
	}
	if slices.ContainsFunc(networks, b.cycles) {
		printLine("**mean**", networks, wholeRun)
		printLine("**mean of first passes**", networks, firstPass)
	}
}
