package layout

import (
	"flag"
	"fmt"
	"hash/fnv"
	"math"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// checkContract steps through a layout and checks all that the package's comments promise.
func checkContract(t rapid.TB, n network, seed uint64) {
	l := New(n.nodes, n.edges, seed)
	for before := 0.0; !l.Done(); l.Step() {
		if now := l.Progress(); now < before || now >= 1 {
			t.Fatalf("progress went from %v to %v before the end", before, now)
		}
		before = l.Progress()
		at := points(l)
		if len(at) != n.nodes || slices.ContainsFunc(at, func(p vec) bool { return !(p.length() < 1e6) }) {
			t.Fatalf("positions on the way: %v", at)
		}
	}
	at := points(l)
	if len(at) != n.nodes || l.Progress() != 1 {
		t.Fatalf("done with %d of %d nodes and progress %v", len(at), n.nodes, l.Progress())
	}
	for v := range at {
		if u, d := nearest(at, v); d < 1 {
			t.Fatalf("nodes %d and %d are %v apart", u, v, d)
		}
	}
	l.Step()
	if !slices.Equal(points(l), at) || !slices.Equal(n.settle(seed), at) {
		t.Fatalf("watching the layout, or a step after its end, changed it")
	}
}

func TestAwkwardNetworks(t *testing.T) {
	for name, n := range map[string]network{
		"empty":     {},
		"one node":  {1, [][2]int32{{0, 0}}},
		"two nodes": {2, [][2]int32{{0, 1}, {1, 0}}},
		"no edges":  {nodes: 500},
		"pairs":     joined(400, func(u, v int32) bool { return u/2 == v/2 }),
		"star":      joined(1200, func(u, _ int32) bool { return u == 0 }),
		"path":      mesh(1200, 1),
		"clique":    joined(300, func(_, _ int32) bool { return true }),
		"bipartite": joined(300, func(u, v int32) bool { return u < 3 && v >= 3 }),
	} {
		t.Run(name, func(t *testing.T) { checkContract(t, n, 1) })
	}
}

func TestAnyNetwork(t *testing.T) {
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		n := network{nodes: rapid.IntRange(1, 150).Draw(t, "nodes")}
		node := rapid.Int32Range(0, int32(n.nodes-1))
		for range rapid.IntRange(0, 3*n.nodes).Draw(t, "edges") {
			n.edges = append(n.edges, [2]int32{node.Draw(t, "u"), node.Draw(t, "v")})
		}
		checkContract(t, n, rapid.Uint64().Draw(t, "seed"))
	})
}

func TestOrderDirectionAndRepeatsDoNotMatter(t *testing.T) {
	plain := communities(120, 3, 1)
	messy := network{nodes: plain.nodes}
	for _, e := range slices.Backward(plain.edges) {
		messy.edges = append(messy.edges, [2]int32{e[1], e[0]}, [2]int32{e[0], e[0]}, e)
	}
	if !slices.Equal(plain.settle(1), messy.settle(1)) {
		t.Error("the same network, listed differently, has a different layout")
	}
	if slices.Equal(plain.settle(1), plain.settle(2)) {
		t.Error("the seed has no effect")
	}
}

func TestUnknownNodeIsNamed(t *testing.T) {
	defer func() {
		if got, want := recover(), "layout: edge 1 joins 2 and 3, but there are 3 nodes"; got != want {
			t.Errorf("got %v, want %q", got, want)
		}
	}()
	New(3, [][2]int32{{0, 1}, {2, 3}}, 1)
}

// A link must show the same picture on every machine. To check wasm:
//
//	GOOS=js GOARCH=wasm go test -exec "$(go env GOROOT)/lib/wasm/go_js_wasm_exec" -run SameBits
func TestSameBits(t *testing.T) {
	hash := fnv.New64a()
	withStrays := communities(300, 6, 1)
	withStrays.nodes += 10
	withStrays.edges = append(withStrays.edges, [2]int32{300, 301}, [2]int32{301, 302})
	for _, n := range []network{communities(30, 3, 1), withStrays, mesh(40, 30)} {
		for _, p := range n.settle(7) {
			_, _ = fmt.Fprintln(hash, math.Float64bits(p.x), math.Float64bits(p.y))
		}
	}
	if got, want := hash.Sum64(), uint64(0xed73e4e4e30cc5c5); got != want {
		t.Errorf("positions hash to %#x, want %#x", got, want)
	}
}

func TestNoFusedMultiplyAdd(t *testing.T) {
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("needs the go command to compile for arm64")
	}
	compile := exec.Command("go", "build", "-gcflags=-S", ".")
	compile.Env = append(compile.Environ(), "GOOS=linux", "GOARCH=arm64")
	assembly, err := compile.CombinedOutput()
	if err != nil || !strings.Contains(string(assembly), "FMULD") {
		t.Fatalf("no assembly: %v\n%s", err, assembly)
	}
	for _, line := range regexp.MustCompile(`.*\tFN?M(ADD|SUB)[DS]\t.*`).FindAll(assembly, -1) {
		t.Errorf("needs mul: %s", line)
	}
}
