package picture

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// Half the lengths of a joint's barrel and of its axis, as shares of the window's diameter.
const (
	barrelShare = 0.022
	axisShare   = 0.085
	frameShare  = 0.075 // the whole length of an axis of the moving frame
)

// space draws a Euclidean figure.
type space struct {
	Figure
	window box
}

func (f Figure) spaceScene(ctx context.Context, shown []instant) (scene, error) {
	window, err := f.spaceWindow(ctx, shown)
	if err != nil {
		return scene{}, err
	}
	sp := space{f, window}
	var shadows, curves []shape
	for n, trace := range f.Traces {
		parts, err := visible(ctx, trace.Path, window, unchanged)
		if err != nil {
			return scene{}, err
		}
		curves = append(curves, shapes(line, traceStyle(n), parts...)...)
		for _, part := range parts {
			shadows = append(shadows, shape{Kind: line, Style: shadowLine, Points: mapPoints(part, sp.onFloor)})
		}
	}
	view := sp.clearView(curves)
	backdrop := slices.Concat(floor(window, view.camera()), shadows, curves, sp.frames())
	return scene{window: window, view: view, backdrop: backdrop, legend: sp.legend(), pose: sp.pose}, nil
}

// spaceWindow returns a box around the trajectories and the joints.
func (f Figure) spaceWindow(ctx context.Context, shown []instant) (box, error) {
	var points []vec
	first := []instant{instantOf(f.At)}
	add := func(path Path, whole bool) error {
		points = append(points, positions(path, first)...)
		if !whole {
			return nil
		}
		more, err := extent(ctx, path)
		points = append(points, more...)
		return err
	}
	for _, trace := range f.Traces {
		if err := add(trace.Path, true); err != nil {
			return box{}, err
		}
	}
	for _, joint := range slices.Concat(f.Chains...) {
		if err := add(joint.At, len(shown) > 1); err != nil {
			return box{}, err
		}
	}
	for _, u := range f.Body.Poses {
		points = append(points, positionsOf(instantOf(u), f.Body.Origin)...)
	}
	window := boxAround(points)
	size, remoteness := window.diameter(), r3.Norm(window.centre())
	if !(size+remoteness < 1e150) {
		return box{}, ErrRange
	}
	margin := size / 20
	if size <= max(1e-150, 1e-12*remoteness) { // a single point, as far as float64 can tell
		margin = max(1, 1e-9*remoteness)
	}
	return window.grown(vec{X: margin, Y: margin, Z: margin}), nil
}

func (sp space) onFloor(p vec) vec { return vec{X: p.X, Y: p.Y, Z: sp.window.low.Z} }

// frames returns the moving frame in each of its poses, named Σ with the value of t.
func (sp space) frames() []shape {
	var all []shape
	for _, u := range sp.Body.Poses {
		s := instantOf(u)
		for n, tip := range sp.Body.Tips {
			ends := positionsOf(s, sp.Body.Origin, tip)
			if len(ends) < 2 || ends[0] == ends[1] {
				break
			}
			axis := []vec{ends[0], sp.axis(ends[0], ends[1], frameShare)[1]}
			head := style{Colour: frameAxes[n].Colour, Width: 3.5}
			all = append(all, shape{Kind: line, Style: frameAxes[n], Points: axis}, shape{Kind: arrow, Style: head, Points: axis})
			if n == len(frameAxes)-1 {
				all = append(all, shape{Kind: label, Style: frameText, Points: ends[:1], Text: "Σ", Index: sp.time(s)})
			}
		}
	}
	return all
}

func (sp space) legend() []legendEntry {
	entries := sp.traceLegend()
	if len(entries) > 0 {
		entries = append(entries, legendEntry{line, shadowLine, "shadow"})
	}
	joints := slices.Concat(sp.Chains...)
	if len(joints) > 0 {
		entries = append(entries, legendEntry{line, axisLine, "joint axis"})
	}
	if len(sp.Body.Poses) > 0 {
		for n, name := range []string{"x", "y", "z"} {
			entries = append(entries, legendEntry{line, frameAxes[n], "moving " + name})
		}
	}
	if slices.ContainsFunc(joints, func(j Joint) bool { return j.Sliding }) {
		entries = append(entries, legendEntry{dot, slider, "sliding joint"})
	}
	return append(entries, sp.linkLegend()...)
}

// pose returns the mechanism at an instant, without what has left the window.
func (sp space) pose(s instant) []shape {
	var lines, rods, joints, marks []shape
	join := func(a, b Path) [][]vec { return sp.window.clip(positionsOf(s, a, b)) }
	for _, l := range sp.links() {
		rods = append(rods, shapes(rod, l.style, join(l.from.At, l.to.At)...)...)
	}
	for _, chain := range sp.Chains {
		if len(sp.Traces) > 0 {
			lines = append(lines, shapes(line, armLine, join(chain[len(chain)-1].At, sp.Traces[0].Path)...)...)
		}
		for n, joint := range chain {
			ends := positionsOf(s, joint.At, joint.Toward)
			if len(ends) < 2 || ends[0] == ends[1] || !sp.window.holds(ends[0]) {
				continue
			}
			body := sp.axis(ends[0], ends[1], barrelShare)
			lines = append(lines, shape{Kind: line, Style: axisLine, Points: sp.axis(ends[0], ends[1], axisShare)})
			joints = append(joints, shape{Kind: barrel, Style: joint.style(n), Points: body})
			marks = append(marks, joint.label(body[1]))
		}
	}
	for n, trace := range sp.Traces {
		if at := trace.Path.at(s); at.sign != 0 && sp.window.holds(at.point) {
			marks = append(marks, traceDot(n, at.point))
		}
	}
	return slices.Concat(lines, solids(rods, joints), marks)
}

// positionsOf returns the finite points of the paths at one instant.
func positionsOf(s instant, paths ...Path) []vec {
	var points []vec
	for _, path := range paths {
		points = append(points, positions(path, []instant{s})...)
	}
	return points
}

// solids marks rods and joints for drawing by depth.
func solids(rods, joints []shape) []shape {
	all := slices.Concat(rods, joints)
	for n := range all {
		all[n].Solid = true
	}
	return all
}

// style returns the look of the nth joint of a chain.
func (j Joint) style(n int) style {
	switch {
	case j.Sliding:
		return slider
	case n == 0:
		return fixedHinge
	}
	return hinge
}

// axis returns a segment around at that points to toward; share is half its length in window diameters.
func (sp space) axis(at, toward vec, share float64) []vec {
	direction, half := r3.Unit(r3.Sub(toward, at)), share*sp.window.diameter()
	return []vec{along(at, direction, -half), along(at, direction, half)}
}

// clearView returns the figure's view or, without one, the oblique view that hides least.
func (sp space) clearView(curves []shape) View {
	if sp.View != nil {
		return *sp.View
	}
	mechanism := sp.pose(instantOf(sp.At))
	best, bestScore := View{}, math.Inf(-1)
	for _, elevation := range []float64{24, 34} {
		for quadrant := range 4 {
			for _, angle := range []float64{-60, -45, -30} {
				view := View{Azimuth: angle + 90*float64(quadrant), Elevation: elevation}
				if score := clarity(view.camera(), mechanism, curves, sp.window.diameter()); score > bestScore+0.01 {
					best, bestScore = view, score
				}
			}
		}
	}
	return best
}

// clarity is high when joints and links stand apart, none is seen end on, and no curve edge on.
func clarity(c camera, mechanism, curves []shape, size float64) float64 {
	score := 0.0
	reward := func(share float64) { score += math.Log(0.02 + share) }
	var middles []vec
	for _, s := range mechanism {
		if !s.Solid || s.Points[0] == s.Points[1] {
			continue
		}
		reward(r3.Norm(c.flat(r3.Unit(r3.Sub(s.Points[1], s.Points[0])))))
		at := c.flat(between(s.Points[0], s.Points[1], 0.5))
		for _, other := range middles {
			reward(min(0.15, distance(at, other)/size))
		}
		middles = append(middles, at)
	}
	for _, curve := range curves {
		swept, centre := 0.0, boxAround(curve.Points).centre()
		for n := 1; n < len(curve.Points); n++ {
			swept += math.Abs(r3.Dot(c.out, r3.Cross(r3.Sub(curve.Points[n-1], centre), r3.Sub(curve.Points[n], centre))))
		}
		reward(math.Sqrt(swept) / size)
	}
	return score
}
