package picture

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// reach is how far from the disk's centre the window grows to hold something.
// Beyond it the disk would become too small to read, and an arrow points the way.
const reach = 3.5

// plane draws a figure of the hyperbolic plane. Its points are in Klein's
// coordinates until project maps them into the figure's model.
type plane struct {
	Figure
	window box
}

func (f Figure) planeScene(ctx context.Context, shown []instant) (scene, error) {
	window, err := f.planeWindow(ctx, shown)
	if err != nil {
		return scene{}, err
	}
	p := plane{f, window}
	backdrop := p.disk()
	for n, trace := range f.Traces {
		parts, err := visible(ctx, trace.Path, window, p.project)
		if err != nil {
			return scene{}, err
		}
		backdrop = append(backdrop, shapes(line, traceStyle(n), parts...)...)
	}
	fromAbove := View{Azimuth: -90, Elevation: 90}
	return scene{window: window, view: fromAbove, backdrop: backdrop, legend: p.legend(), pose: p.pose}, nil
}

// planeWindow returns a rectangle around the disk and all joints and trajectories within reach.
func (f Figure) planeWindow(ctx context.Context, shown []instant) (box, error) {
	points := []vec{{X: -1, Y: -1}, {X: 1, Y: 1}}
	for _, joint := range slices.Concat(f.Chains...) {
		points = append(points, positions(joint.At, shown)...)
	}
	for _, trace := range f.Traces {
		more, err := extent(ctx, trace.Path)
		if err != nil {
			return box{}, err
		}
		points = slices.Concat(points, more, positions(trace.Path, shown))
	}
	near := slices.DeleteFunc(points, func(p vec) bool { return max(math.Abs(p.X), math.Abs(p.Y)) > reach })
	window := boxAround(near)
	margin := window.diameter() / 16
	return window.grown(vec{X: margin, Y: margin}), nil
}

// project maps a point from Klein's coordinates into the model.
func (p plane) project(v vec) vec {
	if inside := 1 - r3.Norm2(v); p.Model == Poincare && inside > 0 {
		return r3.Scale(1/(1+math.Sqrt(inside)), v)
	}
	return v
}

// disk returns the null circle in a frame with ticks.
func (p plane) disk() []shape {
	circle := ellipse(vec{}, vec{X: 1}, vec{Y: 1}, 240)
	low, high := p.window.low, p.window.high
	all := slices.Concat(
		shapes(face, groundFace, circle),
		shapes(line, circleLine, circle),
		shapes(line, frameLine, []vec{low, {X: high.X, Y: low.Y}, high, {X: low.X, Y: high.Y}, low}),
	)
	step, length := tickStep(p.window.diameter(), 9), p.window.diameter()/120
	tick := func(value float64, at, inward vec) {
		inner := along(at, inward, length)
		all = append(all, shape{Kind: line, Style: frameLine, Points: []vec{at, inner}}, tickLabel(value, at, inner))
	}
	for _, x := range ticks(low.X, high.X, step) {
		tick(x, vec{X: x, Y: low.Y}, vec{Y: 1})
	}
	for _, y := range ticks(low.Y, high.Y, step) {
		tick(y, vec{X: low.X, Y: y}, vec{X: 1})
	}
	return all
}

func (p plane) legend() []legendEntry {
	entries := append([]legendEntry{{line, circleLine, "null circle"}}, p.traceLegend()...)
	joints := slices.Concat(p.Chains...)
	if len(joints) > 0 {
		entries = append(entries, legendEntry{dot, fixedDot, "fixed centre"})
	}
	if len(joints) > len(p.Chains) {
		entries = append(entries, legendEntry{dot, movingDot, "moving centre"})
	}
	if slices.ContainsFunc(joints, func(j Joint) bool { return isOuter(j.At.at(instantOf(p.At)).point) }) {
		entries = append(entries, legendEntry{line, axisLine, "polar of an outer centre"})
	}
	return append(entries, p.linkLegend()...)
}

func isOuter(v vec) bool { return r3.Norm2(v) > 1+1e-9 }

// pose returns the mechanism at an instant.
func (p plane) pose(s instant) []shape {
	var lines, marks []shape
	for _, l := range p.links() {
		lines = append(lines, shapes(rod, l.style, p.segment(l.from.At.at(s).point, l.to.At.at(s).point)...)...)
	}
	for n, trace := range p.Traces {
		if at := p.project(trace.Path.at(s).point); p.window.holds(at) {
			marks = append(marks, traceDot(n, at))
		}
	}
	for _, chain := range p.Chains {
		for n, joint := range chain {
			lines = slices.Concat(p.polar(joint.At.at(s).point), lines)
			marks = append(marks, p.centre(chain, n, s)...)
		}
	}
	return append(lines, marks...)
}

// segment returns the visible parts of the straight way from a to b, which Poincaré's model bends.
func (p plane) segment(a, b vec) [][]vec {
	a, b, ok := p.window.clipSegment(a, b)
	if !ok {
		return nil
	}
	points := []vec{a}
	if enter, leave, crosses := insideDisk(a, b); crosses && p.Model == Poincare {
		const steps = 32
		for n := range steps + 1 {
			// The map is steepest at the circle, so the steps are shortest at the ends.
			share := (1 - math.Cos(math.Pi*float64(n)/steps)) / 2
			points = append(points, between(enter, leave, share))
		}
	}
	return [][]vec{mapPoints(append(points, b), p.project)}
}

// insideDisk returns the part of the segment from a to b that lies in the unit disk.
func insideDisk(a, b vec) (enter, leave vec, ok bool) {
	step := r3.Sub(b, a)
	nearest := -r3.Dot(a, step) / r3.Norm2(step)
	half := math.Sqrt((1 - r3.Norm2(along(a, step, nearest))) / r3.Norm2(step))
	from, to := max(0, nearest-half), min(1, nearest+half)
	return between(a, b, from), between(a, b, to), from < to
}

// polar returns the chord along which a rotation with a centre outside the disk shifts the plane.
func (p plane) polar(centre vec) []shape {
	if !isOuter(centre) {
		return nil
	}
	middle := r3.Scale(1/r3.Norm2(centre), centre)
	half := r3.Scale(math.Sqrt(1-r3.Norm2(middle)), r3.Unit(vec{X: -centre.Y, Y: centre.X}))
	return shapes(line, axisLine, p.segment(r3.Sub(middle, half), r3.Add(middle, half))...)
}

// centre marks the nth joint of a chain: by a dot, or by an arrow where the way to it leaves the window.
func (p plane) centre(chain Chain, n int, s instant) []shape {
	joint, look := chain[n], movingDot
	if n == 0 {
		look = fixedDot
	}
	at := joint.At.at(s).point
	if p.window.holds(at) {
		at = p.project(at)
		return []shape{{Kind: dot, Style: look, Points: []vec{at}}, joint.label(at)}
	}
	var from vec
	for _, neighbour := range chain[max(0, n-1):min(len(chain), n+2)] {
		if v := neighbour.At.at(s).point; p.window.holds(v) {
			from = v
		}
	}
	_, edge, ok := p.window.clipSegment(from, at)
	if !ok || edge == from {
		return nil
	}
	return []shape{{Kind: arrow, Style: look, Points: []vec{from, edge}}, joint.label(between(edge, from, 0.03))}
}
