// Package netfile reads networks from files.
package netfile

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/graph"
	"github.com/cascadelab/cascadelab/internal/netfile/report"
	"github.com/cascadelab/cascadelab/internal/task"
)

// Report says what was read.
type Report = report.Report

// Limits bound what a file may hold.
type Limits struct{ Nodes, Rows int }

// The limits of the command line and of the page.
var (
	CLILimits     = Limits{Nodes: 5_000_000, Rows: 50_000_000}
	BrowserLimits = Limits{Nodes: 500_000, Rows: 5_000_000}
)

// Read reads a plain `source target [probability]` list.
func Read(name string, r io.Reader, opt graph.ReadOptions, limits Limits, p task.Progress) (*graph.Dataset, *Report, error) {
	d := &graph.Dataset{Title: name, Directed: !opt.Undirected, Windows: 1, NoProbabilities: "the file has no probabilities"}
	ids, chance := map[string]int32{}, map[graph.Arc]float32{}
	id := func(s string) int32 {
		if _, ok := ids[s]; !ok {
			ids[s] = int32(len(d.Names))
			d.Names = append(d.Names, s)
		}
		return ids[s]
	}
	rep, usable := &Report{File: name, Format: "edge list", Directed: d.Directed, Warnings: []string{}}, true
	for s := bufio.NewScanner(r); s.Scan(); {
		f := strings.Fields(strings.ReplaceAll(s.Text(), ",", " "))
		if len(f) < 2 || f[0][0] == '#' || f[0][0] == '%' || opt.WantProbabilities && len(f) < 3 {
			continue
		}
		if rep.Rows++; rep.Rows > limits.Rows || len(ids) > limits.Nodes {
			return nil, rep, fmt.Errorf("%s: too large", name)
		}
		v, err := strconv.ParseFloat(f[len(f)-1], 32)
		usable = usable && len(f) == 3 && err == nil && v >= 0 && v <= 1
		if a := (graph.Arc{From: id(f[0]), To: id(f[1])}); a.From != a.To {
			chance[a] = float32(v)
			if opt.Undirected {
				chance[graph.Arc{From: a.To, To: a.From}] = float32(v)
			}
		}
	}
	for a := range chance {
		d.Arcs = append(d.Arcs, a)
	}
	slices.SortFunc(d.Arcs, func(a, b graph.Arc) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
	for _, a := range d.Arcs {
		if usable {
			d.Probabilities = append(d.Probabilities, chance[a])
		}
	}
	rep.Nodes, rep.Edges = len(d.Names), len(d.Arcs)
	return d, rep, p.Report(1)
}
