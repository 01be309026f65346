package layout

import "math"

const (
	leafSize = 10
	maxDepth = 60 // only bodies in the same spot get this deep
)

// body is a node as the tree sees it. Bodies near in space are near in memory.
type body struct {
	at, field      vec
	charge, radius float64
	node           int32
}

// cell is a run of bodies. The next cell is its first half, unless it is a leaf.
type cell struct {
	centre       vec     // of charge
	charge       float64 //
	radius       float64 // of a disc round the centre that covers the bodies' middles
	widest       float64 // the largest radius of a body
	field, slope vec     // of distant cells, at the centre; see repelCells
	first, end   int32   // a leaf's bodies
	second       int32   // the cell of the second half, or 0 in a leaf
}

// tree halves space again and again, as in Barnes and Hut (1986).
type tree struct {
	bodies []body
	cells  []cell
	sorts  int
	sides  [2][]int32 // scratch for partition
}

// sort deals the bodies into cells. They keep their order between calls, so few have to move.
func (t *tree) sort(at []vec) {
	t.load(at)
	low, high := bounds(at)
	// Errors are largest along the cuts, and would leave seams if those stayed in one place.
	t.sorts++
	low = low.sub(high.sub(low).scale(float64(t.sorts*7%17) / 32))
	t.cells = t.cells[:0]
	if t.sides[0] == nil {
		t.sides = [2][]int32{make([]int32, len(at)), make([]int32, len(at))}
	}
	t.split(0, int32(len(at)), low, high, 0)
}

// measure fits the cells round their bodies, wherever those have moved, and clears all fields.
func (t *tree) measure(at []vec) {
	t.load(at)
	for i := len(t.cells) - 1; i >= 0; i-- {
		c := &t.cells[i]
		c.field, c.slope = vec{}, vec{}
		if c.second == 0 {
			c.cover(t.bodies[c.first:c.end])
		} else {
			c.join(&t.cells[i+1], &t.cells[c.second])
		}
	}
}

func (t *tree) load(at []vec) {
	for i := range t.bodies {
		b := &t.bodies[i]
		b.at, b.field = at[b.node], vec{}
	}
}

// split adds the cells for a run of bodies, which lie in the box from low to high.
func (t *tree) split(first, end int32, low, high vec, depth int) {
	for ; end-first > leafSize && depth < maxDepth; depth++ {
		middle, size := low.add(high).scale(0.5), high.sub(low)
		normal, firstHigh, secondLow := vec{1, 0}, vec{middle.x, high.y}, vec{middle.x, low.y}
		if size.y > size.x {
			normal, firstHigh, secondLow = vec{0, 1}, vec{high.x, middle.y}, vec{low.x, middle.y}
		}
		switch cut := first + t.partition(t.bodies[first:end], normal, middle.dot(normal)); cut {
		case first:
			low = secondLow
		case end:
			high = firstHigh
		default:
			index := len(t.cells)
			t.cells = append(t.cells, cell{})
			t.split(first, cut, low, firstHigh, depth+1)
			t.cells[index].second = int32(len(t.cells))
			t.split(cut, end, secondLow, high, depth+1)
			return
		}
	}
	t.cells = append(t.cells, cell{first: first, end: end})
}

// partition moves the bodies short of a line to the front, and counts them. It makes the swaps of
// Hoare's scheme, but first lists both sides, which takes no branch that could be mispredicted.
func (t *tree) partition(bodies []body, normal vec, limit float64) int32 {
	short, beyond := t.sides[0], t.sides[1]
	count := 0
	for i := range bodies {
		short[count], beyond[i-count] = int32(i), int32(i)
		isShort := 0
		if bodies[i].at.dot(normal) < limit {
			isShort = 1
		}
		count += isShort
	}
	for i, front := range beyond[:len(bodies)-count] {
		if int(front) >= count {
			break
		}
		bodies[front].swap(&bodies[short[count-1-i]])
	}
	return int32(count)
}

// swap leaves out the fields, which are zero while sorting. In wasm, copying a whole body is a call.
func (b *body) swap(other *body) {
	b.at, other.at = other.at, b.at
	b.charge, other.charge = other.charge, b.charge
	b.radius, other.radius = other.radius, b.radius
	b.node, other.node = other.node, b.node
}

// cover fits a leaf round its bodies.
func (c *cell) cover(bodies []body) {
	var moment vec
	var charge, squared, widest float64
	for i := range bodies {
		charge += bodies[i].charge
		moment = moment.add(bodies[i].at.scale(bodies[i].charge))
	}
	centre := moment.scale(1 / charge)
	for i := range bodies {
		d := bodies[i].at.sub(centre)
		squared, widest = larger(squared, d.dot(d)), larger(widest, bodies[i].radius)
	}
	c.centre, c.charge, c.radius, c.widest = centre, charge, math.Sqrt(squared), widest
}

// join fits a cell round its halves.
func (c *cell) join(a, b *cell) {
	c.charge, c.widest = a.charge+b.charge, larger(a.widest, b.widest)
	c.centre = a.centre.scale(a.charge / c.charge).add(b.centre.scale(b.charge / c.charge))
	c.radius = larger(a.centre.sub(c.centre).length()+a.radius, b.centre.sub(c.centre).length()+b.radius)
}
