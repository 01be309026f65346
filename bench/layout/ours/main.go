// Command ours times our layout of the network in a JSON file, and prints the result as JSON.
// The benchmark builds it as wasm and runs it under Node.
package main

import (
	"encoding/json"
	"log"
	"math"
	"os"
	"time"

	"github.com/cascadelab/cascadelab/graphviz/layout"
)

type network struct {
	Nodes int
	Edges [][2]int32
}

type result struct {
	Milliseconds float64      `json:"ms"`
	Ticks        int          `json:"ticks"`
	Points       [][2]float32 `json:"points"`
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: ours NETWORK.json")
	}
	text, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	var input network
	if err := json.Unmarshal(text, &input); err != nil {
		log.Fatal(err)
	}
	if err := json.NewEncoder(os.Stdout).Encode(measure(input)); err != nil {
		log.Fatal(err)
	}
}

func measure(input network) result {
	start := time.Now()
	l := layout.New(input.Nodes, input.Edges, 1)
	var progress []float64
	for !l.Done() {
		l.Step()
		progress = append(progress, l.Progress())
	}
	x, y := l.Positions()
	r := result{Milliseconds: time.Since(start).Seconds() * 1000, Ticks: fullTicks(progress)}
	for v := range x {
		r.Points = append(r.Points, [2]float32{x[v], y[v]})
	}
	return r
}

// fullTicks counts the ticks of the largest component, which each add the same to Progress.
// Steps that set up, lay out small components or remove overlaps cost time but do not count.
func fullTicks(progress []float64) int {
	steps, most := map[float64]int{}, 0
	for i := 1; i < len(progress); i++ {
		if gain := math.Round((progress[i] - progress[i-1]) * 1e9); gain > 0 {
			steps[gain]++
			most = max(most, steps[gain])
		}
	}
	return most
}
