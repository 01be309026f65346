package layout_test

import (
	"fmt"
	"slices"

	"github.com/cascadelab/cascadelab/graphviz/layout"
)

// Two triangles joined by one edge settle side by side.
func Example() {
	edges := [][2]int32{{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 5}, {5, 3}}
	l := layout.New(6, edges, 1)
	for !l.Done() {
		l.Step() // to animate, draw l.Positions() here
	}
	x, y := l.Positions()
	fmt.Println(len(x), "nodes placed")
	fmt.Println("triangles on opposite sides:", x[0]*x[5] < 0)
	fmt.Println("wider than high:", slices.Max(x) > slices.Max(y))
	// Output:
	// 6 nodes placed
	// triangles on opposite sides: true
	// wider than high: true
}
