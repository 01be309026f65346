package layout

import "math"

// tileSize is the spacing of isolated nodes, which take one tile each.
const tileSize = 1.6

// tile is a square of the grid on which components are packed.
type tile struct{ column, row int32 }

// span is the tiles of one row from first to last.
type span struct{ first, last int32 }

func (a span) union(b span) span { return span{min(a.first, b.first), max(a.last, b.last)} }

// footprint is the tiles that a component covers, counted from the corner of its box.
type footprint struct {
	corner vec // in the component's own coordinates
	size   tile
	rows   []span
}

func newFootprint(points []vec) footprint {
	// Larger components need wider gaps to be seen as separate.
	margin := min(0.62+math.Sqrt(float64(len(points)))/9, 1.5)
	low, high := bounds(points)
	tiles := func(length float64) int32 { return int32(math.Ceil((length + margin + margin) / tileSize)) }
	f := footprint{size: tile{tiles(high.x - low.x), tiles(high.y - low.y)}}
	f.corner = low.add(high).sub(f.size.offset()).scale(0.5)
	f.rows = make([]span, f.size.row)
	for i := range f.rows {
		f.rows[i] = span{f.size.column, -1}
	}
	for _, p := range points {
		from, to := f.tileAt(p.sub(vec{margin, margin})), f.tileAt(p.add(vec{margin, margin}))
		for row := from.row; row <= to.row; row++ {
			f.rows[row] = f.rows[row].union(span{from.column, to.column})
		}
	}
	f.fillBays()
	return f
}

func (t tile) plus(u tile) tile { return tile{t.column + u.column, t.row + u.row} }
func (t tile) area() float64    { return mul(float64(t.column), float64(t.row)) }

func (t tile) offset() vec { return vec{float64(t.column), float64(t.row)}.scale(tileSize) }

func (f *footprint) tileAt(p vec) tile {
	p = p.sub(f.corner).scale(1 / tileSize)
	return tile{min(int32(p.x), f.size.column-1), min(int32(p.y), f.size.row-1)}
}

// fillBays widens each row that has wider rows both above and below it. Edges cross such bays,
// and another component placed there would seem to be tied to this one.
func (f *footprint) fillBays() {
	above := make([]span, len(f.rows))
	widest := f.rows[0]
	for i, row := range f.rows {
		widest = widest.union(row)
		above[i] = widest
	}
	below := f.rows[len(f.rows)-1]
	for i := len(f.rows) - 1; i >= 0; i-- {
		below = below.union(f.rows[i])
		f.rows[i] = span{max(above[i].first, below.first), min(above[i].last, below.last)}
	}
}
