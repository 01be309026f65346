// Command agents scores the learners by the share of the gap from random to clairvoyant that they
// close. It prints rows for make bench or, with -which or -scores, the tables of docs/agent-scores.md.
package main

import (
	"flag"
	"fmt"
	"log"
	"slices"
	"strings"
)

func main() {
	isWhich := flag.Bool("which", false, "print which agent to use, by what it sees and how the network changes")
	isScores := flag.Bool("scores", false, "print the scores on each network")
	repeats := flag.Int("repeats", 48, "repeats on each network; agents that search it play a quarter of them")
	flag.Parse()
	if *repeats < 8 {
		log.Fatal("-repeats must be at least 8")
	}
	b := newBoard(*repeats)
	if *isWhich {
		printWhich(b)
	}
	if *isScores {
		printScores(b)
	}
	if !*isWhich && !*isScores {
		printRows(b)
	}
}

func printRows(b *board) {
	for _, row := range []struct {
		agent, beside, title string
		networks             []network
	}{
		{"recency", "tracer", "the three traces it was tuned on", tunedTraces()},
		{"recency", "tracer", "held-out traces", heldOutTraces()},
		{"recency", "tracer", "three static networks and `shock`", tunedStable()},
		{"history", "tracer", "the three traces it was tuned on", tunedTraces()},
		{"history", "tracer", "held-out traces", heldOutTraces()},
		{"scout", "rsb", "held-out static networks", heldOutStatic()},
		{"tracer", "rsb", "held-out static networks", heldOutStatic()},
		{"ducb", "ucb", "held-out static networks", heldOutStatic()},
		{"ducb", "degree", "docs/trusted.csv", []network{trusted()}},
		{"cucb", "degree", "docs/trusted.csv", []network{trusted()}},
		{"thompson", "degree", "docs/trusted.csv", []network{trusted()}},
	} {
		if !b.has(row.networks...) {
			continue
		}
		ours, beside := b.mean(row.agent, row.networks, wholeRun), b.mean(row.beside, row.networks, wholeRun)
		text := fmt.Sprintf("%.1f%%", ours.share)
		if slices.ContainsFunc(row.networks, b.cycles) {
			text += fmt.Sprintf(" (first pass %.1f%%)", b.mean(row.agent, row.networks, firstPass).share)
		}
		printRow(fmt.Sprintf("Gap closed by %s on %s", row.agent, row.title), text,
			fmt.Sprintf("%s %.1f%%", row.beside, beside.share), fmt.Sprintf("%+.1f points", ours.share-beside.share))
	}
}

func printRow(cells ...string) { fmt.Printf("| %s |\n", strings.Join(cells, " | ")) }

func printHeader(cells ...string) {
	fmt.Println()
	printRow(cells...)
	fmt.Printf("|%s\n", strings.Repeat("---|", len(cells)))
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
