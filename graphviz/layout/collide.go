package layout

// collide moves overlapping bodies apart, a pair at a time, and writes where they end up.
// It returns the worst overlap it met, as a share of the distance that pair should keep.
func (t *tree) collide(at []vec) (worst float64) {
	for i := range t.cells {
		if c := &t.cells[i]; c.second == 0 {
			t.collideBodies(c, c, &worst)
		} else {
			t.collideCells(int32(i)+1, c.second, &worst)
		}
	}
	for i := range t.bodies {
		at[t.bodies[i].node] = t.bodies[i].at
	}
	return worst
}

func (t *tree) collideCells(i, j int32, worst *float64) {
	a, b := &t.cells[i], &t.cells[j]
	d, reach := a.centre.sub(b.centre), a.radius+a.widest+b.radius+b.widest
	switch {
	case d.dot(d) > reach*reach:
	case a.second != 0 && (b.second == 0 || a.radius > b.radius):
		t.collideCells(i+1, j, worst)
		t.collideCells(a.second, j, worst)
	case b.second != 0:
		t.collideCells(i, j+1, worst)
		t.collideCells(i, b.second, worst)
	default:
		t.collideBodies(a, b, worst)
	}
}

func (t *tree) collideBodies(a, b *cell, worst *float64) {
	for i := a.first; i < a.end; i++ {
		p := &t.bodies[i]
		others := t.bodies[max(b.first, i+1):b.end]
		for j := range others {
			q := &others[j]
			d, reach := p.at.sub(q.at), p.radius+q.radius
			if d.dot(d) >= reach*reach {
				continue
			}
			if d == (vec{}) {
				d.x = 1e-6
			}
			distance := d.length()
			*worst = larger(*worst, 1-distance/reach)
			// The lighter body gives way more.
			push := d.scale((reach - distance) / distance / (p.charge + q.charge))
			p.at, q.at = p.at.add(push.scale(q.charge)), q.at.sub(push.scale(p.charge))
		}
	}
}
