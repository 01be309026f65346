package layout

import (
	"math"
	"math/rand/v2"
	"slices"
)

const (
	maxPivots       = 20
	powerIterations = 30
)

// sketch places a connected graph's nodes by pivot MDS (Brandes and Pich, 2006): the two main
// axes of their hop counts to a few far-apart nodes. It gets the large shape right, at any scale.
func sketch(g graph, at []vec, random *rand.PCG) {
	columns := pivotDistances(g, random)
	doubleCentre(columns)
	gram := gramMatrix(columns)
	across := mainAxis(gram, make([]float64, len(columns)), random)
	down := mainAxis(gram, across, random)
	clear(at)
	for k, column := range columns {
		axis := vec{across[k], down[k]}
		for v, value := range column {
			at[v] = at[v].add(axis.scale(value))
		}
	}
}

// pivotDistances returns each pivot's squared hop counts. Each is the farthest from those before.
func pivotDistances(g graph, random *rand.PCG) [][]float64 {
	n := g.nodes()
	columns := make([][]float64, min(n, maxPivots))
	nearest := slices.Repeat([]int32{math.MaxInt32}, n)
	hops, queue := make([]int32, n), make([]int32, 0, n)
	pivot := int(random.Uint64() % uint64(n))
	for k := range columns {
		for v := range hops {
			hops[v] = -1
		}
		g.search(int32(pivot), hops, queue)
		columns[k] = make([]float64, n)
		for v, h := range hops {
			columns[k][v] = mul(float64(h), float64(h))
			nearest[v] = min(nearest[v], h)
		}
		pivot = slices.Index(nearest, slices.Max(nearest))
	}
	return columns
}

// doubleCentre makes every row and every column sum to zero.
func doubleCentre(columns [][]float64) {
	rowSums := make([]float64, len(columns[0]))
	for _, column := range columns {
		sum := 0.0
		for _, value := range column {
			sum += value
		}
		mean := sum / float64(len(column))
		for v := range column {
			column[v] -= mean
			rowSums[v] += column[v]
		}
	}
	for _, column := range columns {
		addScaled(column, rowSums, -1/float64(len(columns)))
	}
}

func gramMatrix(columns [][]float64) [][]float64 {
	gram := make([][]float64, len(columns))
	for i := range gram {
		gram[i] = make([]float64, len(columns))
		for j := range i + 1 {
			gram[i][j] = dot(columns[i], columns[j])
			gram[j][i] = gram[i][j]
		}
	}
	return gram
}

// mainAxis finds the leading eigenvector at right angles to skip, or zeros if there is none.
func mainAxis(matrix [][]float64, skip []float64, random *rand.PCG) []float64 {
	axis, next := make([]float64, len(matrix)), make([]float64, len(matrix))
	for i := range axis {
		axis[i] = noise(random)
	}
	for range powerIterations {
		for i, row := range matrix {
			next[i] = dot(row, axis)
		}
		addScaled(next, skip, -dot(next, skip))
		clear(axis)
		if length := math.Sqrt(dot(next, next)); length > 1e-9 {
			addScaled(axis, next, 1/length)
		}
	}
	return axis
}

func dot(a, b []float64) (sum float64) {
	for i, value := range a {
		sum += mul(value, b[i])
	}
	return sum
}

func addScaled(to, from []float64, scale float64) {
	for i, value := range from {
		to[i] += mul(value, scale)
	}
}

// noise is uniform between -1/2 and 1/2.
func noise(random *rand.PCG) float64 {
	return mul(float64(random.Uint64()>>11), 0x1p-53) - 0.5
}

// scatter strews points over a square with room for them all.
func scatter(at []vec, random *rand.PCG) {
	side := math.Sqrt(float64(2 * len(at)))
	for v := range at {
		at[v] = vec{noise(random), noise(random)}.scale(side)
	}
}
