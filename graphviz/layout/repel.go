package layout

const (
	softening = 0.1 // added to a squared distance, it keeps the push between close bodies finite
	leastGap  = 0.4 // between the discs of two cells that act on each other as wholes
)

// repel gives each body the field of all the others, which falls off as 1/distance.
//
// Plain Barnes–Hut walks the tree once for each body. This walks it once in all, over pairs of
// cells (Dehnen, 2002): two distant cells act on each other as wholes, and hand the result down.
func (t *tree) repel() {
	for i := range t.cells {
		if c := &t.cells[i]; c.second == 0 {
			t.repelBodies(c, c)
		} else {
			t.repelCells(int32(i)+1, c.second)
		}
	}
	t.handDown()
}

// repelCells applies the push between two cells that share no body.
//
// At offset d a unit charge's field is 1/conj(d), in complex numbers, and a small step e changes
// it by conj(e)·slope with slope = -1/conj(d)².
func (t *tree) repelCells(i, j int32) {
	a, b := &t.cells[i], &t.cells[j]
	d := a.centre.sub(b.centre)
	squared, reach := d.dot(d)+softening, a.radius+b.radius+leastGap
	switch {
	case squared > reach*reach:
		field := d.scale(1 / squared)
		slope := vec{mul(field.y, field.y) - mul(field.x, field.x), -2 * field.x * field.y}
		a.field, a.slope = a.field.add(field.scale(b.charge)), a.slope.add(slope.scale(b.charge))
		b.field, b.slope = b.field.sub(field.scale(a.charge)), b.slope.add(slope.scale(a.charge))
	case a.second != 0 && (b.second == 0 || a.radius > b.radius):
		t.repelCells(i+1, j)
		t.repelCells(a.second, j)
	case b.second != 0:
		t.repelCells(i, j+1)
		t.repelCells(i, b.second)
	default:
		t.repelBodies(a, b)
	}
}

// repelBodies applies the exact push between two leaves, or within one.
func (t *tree) repelBodies(a, b *cell) {
	for i := a.first; i < a.end; i++ {
		p := &t.bodies[i]
		at, field, charge := p.at, p.field, p.charge
		others := t.bodies[max(b.first, i+1):b.end]
		for j := range others {
			q := &others[j]
			d := at.sub(q.at)
			d = d.scale(1 / (d.dot(d) + softening))
			field = field.add(d.scale(q.charge))
			q.field = q.field.sub(d.scale(charge))
		}
		p.field = field
	}
}

// handDown passes each cell's field to its halves, and at last to its bodies.
func (t *tree) handDown() {
	for i := range t.cells {
		c := &t.cells[i]
		if c.second != 0 {
			t.cells[i+1].inherit(c)
			t.cells[c.second].inherit(c)
			continue
		}
		for j := c.first; j < c.end; j++ {
			b := &t.bodies[j]
			b.field = b.field.add(c.field).add(change(c.slope, b.at.sub(c.centre)))
		}
	}
}

func (c *cell) inherit(parent *cell) {
	c.field = c.field.add(parent.field).add(change(parent.slope, c.centre.sub(parent.centre)))
	c.slope = c.slope.add(parent.slope)
}

// change is conj(step)·slope.
func change(slope, step vec) vec { return vec{step.dot(slope), step.cross(slope)} }
