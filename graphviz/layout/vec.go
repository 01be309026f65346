package layout

import "math"

// vec is a point or a displacement.
//
// Some processors fuse a*b+c into one instruction that rounds differently. An explicit
// conversion forbids that, so every product that feeds a sum in this package goes through mul.
type vec struct{ x, y float64 }

func mul(a, b float64) float64 { return float64(a * b) }

func (a vec) add(b vec) vec       { return vec{a.x + b.x, a.y + b.y} }
func (a vec) sub(b vec) vec       { return vec{a.x - b.x, a.y - b.y} }
func (a vec) scale(s float64) vec { return vec{mul(a.x, s), mul(a.y, s)} }
func (a vec) dot(b vec) float64   { return mul(a.x, b.x) + mul(a.y, b.y) }
func (a vec) cross(b vec) float64 { return mul(a.x, b.y) - mul(a.y, b.x) }
func (a vec) length() float64     { return math.Sqrt(a.dot(a)) }

// larger is max without its care for NaN, which in wasm costs a call.
func larger(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// bounds returns the corners of the box round the points, of which there is at least one.
func bounds(points []vec) (low, high vec) {
	low, high = points[0], points[0]
	for _, p := range points {
		if p.x < low.x {
			low.x = p.x
		} else if p.x > high.x {
			high.x = p.x
		}
		if p.y < low.y {
			low.y = p.y
		} else if p.y > high.y {
			high.y = p.y
		}
	}
	return low, high
}

// centre moves the points so that their mean is the origin.
func centre(points []vec) {
	var sum vec
	for _, p := range points {
		sum = sum.add(p)
	}
	mean := sum.scale(1 / float64(len(points)))
	for i, p := range points {
		points[i] = p.sub(mean)
	}
}

// enlarge multiplies the points' distances from the origin.
func enlarge(points []vec, factor float64) {
	for i, p := range points {
		points[i] = p.scale(factor)
	}
}
