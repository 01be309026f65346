package layout

import "math"

const (
	leafSize = 8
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
	radius       float64 // of a disc round the centre that covers the bodies whole
	field, slope vec     // of distant cells, at the centre; see repelCells
	first, end   int32   // bodies
	second       int32   // the cell of the second half, or 0 in a leaf
}

// tree halves space again and again, as in Barnes and Hut (1986).
type tree struct {
	bodies []body
	cells  []cell
}

// build sorts the bodies into cells. They keep their order between ticks, so few have to move.
func (t *tree) build(at []vec) {
	for i := range t.bodies {
		b := &t.bodies[i]
		b.at, b.field = at[b.node], vec{}
	}
	low, high := bounds(at)
	t.cells = t.cells[:0]
	t.split(0, int32(len(at)), low, high, 0)
}

// split adds the cells for a run of bodies, which lie in the box from low to high.
func (t *tree) split(first, end int32, low, high vec, depth int) {
	for ; end-first > leafSize && depth < maxDepth; depth++ {
		middle, size := low.add(high).scale(0.5), high.sub(low)
		normal, firstHigh, secondLow := vec{1, 0}, vec{middle.x, high.y}, vec{middle.x, low.y}
		if size.y > size.x {
			normal, firstHigh, secondLow = vec{0, 1}, vec{high.x, middle.y}, vec{low.x, middle.y}
		}
		switch cut := first + partition(t.bodies[first:end], normal, middle.dot(normal)); cut {
		case first:
			low = secondLow
		case end:
			high = firstHigh
		default:
			index := len(t.cells)
			t.cells = append(t.cells, cell{})
			t.split(first, cut, low, firstHigh, depth+1)
			second := len(t.cells)
			t.split(cut, end, secondLow, high, depth+1)
			t.cells[index].join(&t.cells[index+1], &t.cells[second], int32(second))
			return
		}
	}
	t.cells = append(t.cells, cell{first: first, end: end})
	t.cells[len(t.cells)-1].cover(t.bodies[first:end])
}

// partition moves the bodies short of a line to the front, and counts them.
func partition(bodies []body, normal vec, limit float64) int32 {
	front, back := 0, len(bodies)-1
	for {
		for front <= back && bodies[front].at.dot(normal) < limit {
			front++
		}
		for front < back && bodies[back].at.dot(normal) >= limit {
			back--
		}
		if front >= back {
			return int32(front)
		}
		bodies[front], bodies[back] = bodies[back], bodies[front]
	}
}

// cover makes c the leaf that holds the bodies.
func (c *cell) cover(bodies []body) {
	var moment vec
	for i := range bodies {
		c.charge += bodies[i].charge
		moment = moment.add(bodies[i].at.scale(bodies[i].charge))
	}
	c.centre = moment.scale(1 / c.charge)
	for i := range bodies {
		if reach := bodies[i].at.sub(c.centre).length() + bodies[i].radius; reach > c.radius {
			c.radius = reach
		}
	}
}

// join makes c the parent of a and b.
func (c *cell) join(a, b *cell, second int32) {
	c.first, c.end, c.second = a.first, b.end, second
	c.charge = a.charge + b.charge
	c.centre = a.centre.scale(a.charge / c.charge).add(b.centre.scale(b.charge / c.charge))
	c.radius = math.Max(a.centre.sub(c.centre).length()+a.radius, b.centre.sub(c.centre).length()+b.radius)
}
