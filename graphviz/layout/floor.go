package layout

import (
	"math"
	"slices"
)

// floor is a grid of tiles, some of them taken.
type floor struct {
	size     tile
	taken    []bool
	outwards []tile // every tile, counted from the middle, the nearest first
}

func newFloor(rows int32) *floor {
	f := &floor{size: tile{int32(float64(rows) * aspect), rows}}
	f.taken = make([]bool, f.size.column*rows)
	rings := make([][]tile, 4*rows)
	for row := range rows {
		for column := range f.size.column {
			// Rings of the 4-norm are rounded rectangles, so the frame's corners get used.
			t := tile{column - f.size.column/2, row - rows/2}
			x, y := float64(t.column)/aspect, float64(t.row)
			ring := int(4 * math.Sqrt(vec{x * x, y * y}.length()))
			rings[ring] = append(rings[ring], t)
		}
	}
	f.outwards = slices.Concat(rings...)
	return f
}

func (f *floor) isFree(t tile) bool {
	i := t.row*f.size.column + t.column
	return i >= 0 && int(i) < len(f.taken) && !f.taken[i]
}

func (f *floor) fits(shape footprint, corner tile) bool {
	if corner.column < 0 || corner.column+shape.size.column > f.size.column ||
		corner.row < 0 || corner.row+shape.size.row > f.size.row {
		return false
	}
	for row := range shape.rows {
		if slices.Contains(f.under(shape, corner, row), true) {
			return false
		}
	}
	return true
}

func (f *floor) take(shape footprint, corner tile) {
	for row := range shape.rows {
		tiles := f.under(shape, corner, row)
		for i := range tiles {
			tiles[i] = true
		}
	}
}

// under returns the tiles beneath one row of a footprint.
func (f *floor) under(shape footprint, corner tile, row int) []bool {
	start, s := (corner.row+int32(row))*f.size.column+corner.column, shape.rows[row]
	return f.taken[start+s.first : start+max(s.first, s.last+1)]
}
