package layout

import (
	"math"
	"slices"
)

// aspect is the width of the frame that the picture should fill, over its height.
const aspect = 4.0 / 3

// pack moves the components, which come largest first, as near the middle as each will fit.
func pack(components [][]vec) {
	if len(components) == 1 {
		return
	}
	footprints := make([]footprint, len(components))
	area := 0.0
	for i, points := range components {
		footprints[i] = newFootprint(points)
		area += float64(int64(footprints[i].size.column) * int64(footprints[i].size.row))
	}
	var corners []tile
	for rows := int32(math.Sqrt(area)) + 4; corners == nil; rows += rows / 2 {
		corners = newFloor(rows).arrange(footprints)
	}
	for i, points := range components {
		shift := corners[i].offset().sub(footprints[i].corner)
		for j, p := range points {
			points[j] = p.add(shift)
		}
	}
}

// floor is a grid of tiles, some of them taken.
type floor struct {
	size     tile
	taken    []bool
	outwards []tile // every tile, the middle first
}

func newFloor(rows int32) *floor {
	f := &floor{size: tile{int32(float64(rows) * aspect), rows}}
	f.taken = make([]bool, f.size.column*rows)
	rings := make([][]tile, 4*rows)
	for row := range rows {
		for column := range f.size.column {
			// Rings of the 4-norm are rounded rectangles, so the frame's corners get used.
			x, y := float64(column-f.size.column/2)/aspect, float64(row-rows/2)
			ring := int(4 * math.Sqrt(vec{x * x, y * y}.length()))
			rings[ring] = append(rings[ring], tile{column, row})
		}
	}
	f.outwards = slices.Concat(rings...)
	return f
}

// arrange returns where the corner of each footprint goes, or nil if the floor is too small.
func (f *floor) arrange(footprints []footprint) []tile {
	corners := make([]tile, len(footprints))
	tried := map[tile]int{} // by size: where one did not fit, the next hardly will
	for i, shape := range footprints {
		for next := tried[shape.size]; ; next++ {
			if next == len(f.outwards) {
				return nil
			}
			middle := f.outwards[next]
			corners[i] = tile{middle.column - shape.size.column/2, middle.row - shape.size.row/2}
			if f.fits(shape, corners[i]) {
				f.take(shape, corners[i])
				tried[shape.size] = next
				break
			}
		}
	}
	return corners
}

func (f *floor) fits(shape footprint, corner tile) bool {
	if corner.column < 0 || corner.column+shape.size.column > f.size.column ||
		corner.row < 0 || corner.row+shape.size.row > f.size.row {
		return false
	}
	// The middle row is the likeliest to clash.
	if slices.Contains(f.under(shape, corner, len(shape.rows)/2), true) {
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
