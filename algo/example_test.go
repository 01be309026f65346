package algo_test

import (
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/cascadelab/cascadelab/algo"
)

// RSB needs no network, only rewards. Here it chooses two of six newsletters to advertise in,
// and a reader counts once however many of them they take.
func ExampleRSB() {
	readers := [][]string{{"a"}, {"a", "b", "c", "d", "e"}, {"b"}, {"a", "b", "c"}, {"f", "g", "h"}, {"f"}}

	rsb, err := algo.NewRSB(algo.RSBConfig{N: len(readers), K: 2, Gamma: 0.1, C: 5}, rand.NewPCG(1, 2))
	if err != nil {
		log.Fatal(err)
	}
	picks := make([]int, len(readers))
	for range 2000 {
		reached := map[string]bool{}
		var gains []float64
		for _, newsletter := range rsb.Pick() {
			before := len(reached)
			for _, reader := range readers[newsletter] {
				reached[reader] = true
			}
			gains = append(gains, float64(len(reached)-before))
			picks[newsletter]++
		}
		if err := rsb.Learn(gains); err != nil {
			log.Fatal(err)
		}
	}
	for newsletter, count := range picks {
		if count > 1000 {
			fmt.Println("mostly newsletter", newsletter)
		}
	}
	// Output:
	// mostly newsletter 1
	// mostly newsletter 4
}
