package layout

import "math"

// aspect is the width of the frame that the picture should fill, over its height.
const aspect = 4.0 / 3

// pack moves the components, which come largest first, as near the middle as each will fit.
func pack(components [][]vec) {
	if len(components) == 1 {
		return
	}
	zoom := looseness(components)
	footprints := make([]footprint, len(components))
	area := 0.0
	for i, points := range components {
		enlarge(points, 1/zoom)
		footprints[i] = newFootprint(points)
		area += footprints[i].size.area()
	}
	var corners []tile
	for rows := int32(1.2*math.Sqrt(area)) + 4; corners == nil; rows += rows / 2 {
		corners = arrange(newFloor(rows), footprints)
	}
	for i, points := range components {
		shift := corners[i].offset().sub(footprints[i].corner)
		for j, p := range points {
			points[j] = p.add(shift).scale(zoom)
		}
	}
}

// looseness is how much larger than usual the tiles should be, to match components that are
// spread thinly. It also keeps the number of tiles in proportion to the number of nodes.
func looseness(components [][]vec) float64 {
	const usualArea = 6 // for each node
	area, nodes := 0.0, 0
	for _, points := range components {
		low, high := bounds(points)
		area += mul(high.x-low.x, high.y-low.y)
		nodes += len(points)
	}
	return max(1, math.Sqrt(area/float64(usualArea*nodes)))
}

// arrange returns where the corner of each footprint goes, or nil if the floor is too small.
// The first few decide the picture's shape. The rest, which may be very many, fill in round them.
func arrange(f *floor, footprints []footprint) []tile {
	const leading = 8
	corners := make([]tile, len(footprints))
	middle := tile{f.size.column / 2, f.size.row / 2}
	used := box{middle, middle}
	tried := map[tile]int{} // by size: where one did not fit, the next hardly will
	for i, shape := range footprints {
		start := used.centred(shape.size)
		next := f.firstFit(shape, start, tried[shape.size])
		if next == len(f.outwards) {
			return nil
		}
		corners[i] = start.plus(f.outwards[next])
		if i < leading && shape.size.area() > f.size.area()/200 {
			corners[i] = f.tightestFit(shape, start, next, used)
			used = used.with(corners[i], shape.size)
		} else {
			tried[shape.size] = next
		}
		f.take(shape, corners[i])
	}
	return corners
}

// firstFit returns the first index of outwards, from next on, at which the shape fits.
func (f *floor) firstFit(shape footprint, start tile, next int) int {
	// Most places are ruled out by one tile.
	row := len(shape.rows) / 2
	probe := tile{shape.rows[row].first, int32(row)}
	for ; next < len(f.outwards); next++ {
		if corner := start.plus(f.outwards[next]); f.isFree(corner.plus(probe)) && f.fits(shape, corner) {
			break
		}
	}
	return next
}

// tightestFit looks past the first fit for the corner that needs the smallest frame.
func (f *floor) tightestFit(shape footprint, start tile, first int, used box) tile {
	best := start.plus(f.outwards[first])
	least := used.with(best, shape.size).frame()
	for _, offset := range f.outwards[first:] {
		corner := start.plus(offset)
		if frame := used.with(corner, shape.size).frame(); frame < least && f.fits(shape, corner) {
			best, least = corner, frame
		}
	}
	return best
}

// box is a rectangle of tiles.
type box struct{ low, high tile }

// centred returns the corner of a rectangle of that size with the same middle.
func (b box) centred(size tile) tile {
	return tile{(b.low.column + b.high.column - size.column) / 2, (b.low.row + b.high.row - size.row) / 2}
}

// with grows the box to hold a rectangle.
func (b box) with(corner, size tile) box {
	far := corner.plus(size)
	return box{
		tile{min(b.low.column, corner.column), min(b.low.row, corner.row)},
		tile{max(b.high.column, far.column), max(b.high.row, far.row)},
	}
}

// frame is the width of the smallest frame that holds the box.
func (b box) frame() int32 {
	return max(b.high.column-b.low.column, int32(float64(b.high.row-b.low.row)*aspect))
}
