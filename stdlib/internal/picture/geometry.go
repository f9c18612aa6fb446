package picture

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// vec is a point of space; in a plane figure Z is 0.
type vec = r3.Vec

func coordinateAxes() [3]vec { return [3]vec{{X: 1}, {Y: 1}, {Z: 1}} }

func distance(a, b vec) float64 { return r3.Norm(r3.Sub(a, b)) }

// along returns a + amount*direction.
func along(a, direction vec, amount float64) vec { return r3.Add(a, r3.Scale(amount, direction)) }

// between returns the point that lies the given share of the way from a to b.
func between(a, b vec, share float64) vec { return along(r3.Scale(1-share, a), b, share) }

func unchanged(p vec) vec { return p }

func mapPoints(points []vec, f func(vec) vec) []vec {
	mapped := make([]vec, len(points))
	for n, p := range points {
		mapped[n] = f(p)
	}
	return mapped
}

// sortBy sorts by rising key and keeps the order of equals.
func sortBy[T any](items []T, key func(T) float64) {
	slices.SortStableFunc(items, func(a, b T) int { return cmp.Compare(key(a), key(b)) })
}

// ellipse returns the closed polygon centre + a*cos + b*sin.
func ellipse(centre, a, b vec, sides int) []vec {
	points := make([]vec, sides+1)
	for n := range points {
		sin, cos := math.Sincos(2 * math.Pi * float64(n%sides) / float64(sides))
		points[n] = along(along(centre, a, cos), b, sin)
	}
	return points
}

// box is a closed axis-parallel box; unlike an r3.Box it may be flat.
type box struct{ low, high vec }

// boxAround returns the smallest box that holds the points, or the origin if there are none.
func boxAround(points []vec) box {
	if len(points) == 0 {
		return box{}
	}
	b := box{points[0], points[0]}
	for _, p := range points {
		b.low = vec{X: min(b.low.X, p.X), Y: min(b.low.Y, p.Y), Z: min(b.low.Z, p.Z)}
		b.high = vec{X: max(b.high.X, p.X), Y: max(b.high.Y, p.Y), Z: max(b.high.Z, p.Z)}
	}
	return b
}

func (b box) centre() vec       { return between(b.low, b.high, 0.5) }
func (b box) size() vec         { return r3.Sub(b.high, b.low) }
func (b box) diameter() float64 { return r3.Norm(b.size()) }
func (b box) grown(by vec) box  { return box{r3.Sub(b.low, by), r3.Add(b.high, by)} }

func (b box) holds(p vec) bool {
	return b.low.X <= p.X && p.X <= b.high.X && b.low.Y <= p.Y && p.Y <= b.high.Y && b.low.Z <= p.Z && p.Z <= b.high.Z
}

// clip returns the parts of a polyline inside the box.
func (b box) clip(points []vec) [][]vec {
	var parts [][]vec
	for n := 1; n < len(points); n++ {
		from, to, ok := b.clipSegment(points[n-1], points[n])
		switch {
		case !ok:
		case len(parts) > 0 && b.holds(points[n-1]):
			parts[len(parts)-1] = append(parts[len(parts)-1], to)
		default:
			parts = append(parts, []vec{from, to})
		}
	}
	return parts
}

// clipSegment returns the part of a segment inside the box, by the method of Liang and Barsky.
func (b box) clipSegment(p, q vec) (from, to vec, ok bool) {
	enter, leave := 0.0, 1.0
	for _, axis := range coordinateAxes() {
		start, step := r3.Dot(p, axis), r3.Dot(r3.Sub(q, p), axis)
		low, high := r3.Dot(b.low, axis)-start, r3.Dot(b.high, axis)-start
		if step != 0 {
			enter, leave = max(enter, min(low/step, high/step)), min(leave, max(low/step, high/step))
		} else if low > 0 || high < 0 {
			return from, to, false
		}
	}
	return between(p, q, enter), between(p, q, leave), enter <= leave
}

// camera is a parallel projection: the directions of the picture's right and up, and towards the viewer.
type camera struct{ right, up, out vec }

func (v View) camera() camera {
	sinA, cosA := math.Sincos(v.Azimuth * math.Pi / 180)
	sinE, cosE := math.Sincos(v.Elevation * math.Pi / 180)
	return camera{
		right: vec{X: -sinA, Y: cosA},
		up:    vec{X: -cosA * sinE, Y: -sinA * sinE, Z: cosE},
		out:   vec{X: cosA * cosE, Y: sinA * cosE, Z: sinE},
	}
}

// flat returns where p appears in the picture.
func (c camera) flat(p vec) vec { return vec{X: r3.Dot(p, c.right), Y: r3.Dot(p, c.up)} }
