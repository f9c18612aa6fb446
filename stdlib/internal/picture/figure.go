// Package picture draws motions, as still pictures and as an animated web page.
//
// It knows no algebra. A [Figure] says what moves: every traced point and every
// joint is a rational [Path]. From there the work flows one way:
//
//   - trace.go samples a path over the whole parameter line and cuts it at its poles;
//   - plane.go (hyperbolic) and space.go (Euclidean) turn a figure into a scene of
//     plain shapes: a backdrop, and the mechanism at any instant;
//   - still.go projects a scene onto a gonum/plot canvas, above its legend, and format.go encodes that;
//   - page.go hands the same shapes, frame by frame, to the script in page.html.
//
// Start at [Figure.Render]. Equal figures give equal bytes.
package picture

import (
	"context"
	"errors"
	"math"
	"strconv"
	"strings"
)

// Model is the geometry in which a figure lives.
type Model int

// The models. Both disks draw a point outside the null circle at the pole of its polar line.
const (
	Euclidean Model = iota
	Klein
	Poincare
)

// Figure is a mechanism and the curves it traces.
//
// Its paths share a parameter u, which the viewer knows as t = Origin + Unit*u.
// The drawing is most even when the motion happens for u of about size 1.
type Figure struct {
	Title        string
	Model        Model
	Traces       []Trace
	Chains       []Chain // open chains that carry the same moving body
	Body         Body
	Origin, Unit float64
	At           float64 // the u of a still picture and of the first frame; may be infinite
	View         *View   // of a Euclidean figure; nil picks a clear one
}

// Trace is a point of the moving body whose trajectory is drawn.
type Trace struct {
	Label string
	Path  Path
}

// Body is the moving frame of a Euclidean figure, and the poses in which it is shown.
type Body struct {
	Origin Path
	Tips   [3]Path   // a point on each of its axes
	Poses  []float64 // values of u
}

// Chain lists joints from the base to the moving body.
type Chain []Joint

// Joint is a rotation centre in the plane, or a point on an axis in space.
type Joint struct {
	Letter  string // the label, with Index as its subscript
	Index   int
	At      Path
	Toward  Path // in space, a second point on the axis
	Sliding bool
}

// View is the direction from which space is seen, in degrees: the azimuth from
// the x axis towards the y axis, and the elevation above their plane.
type View struct{ Azimuth, Elevation float64 }

// ErrRange is returned for coordinates beyond the range of picture geometry.
var ErrRange = errors.New("the coordinates are too large to draw")

// scene is a figure reduced to shapes.
type scene struct {
	window   box
	view     View
	backdrop []shape
	legend   []legendEntry
	pose     func(instant) []shape // the mechanism
}

// legendEntry explains a style by a sample of the given kind.
type legendEntry struct {
	Kind  kind   `json:"kind"`
	Style style  `json:"style"`
	Text  string `json:"text"`
}

// scene lays the figure out, with room for the mechanism at each of the given instants.
func (f Figure) scene(ctx context.Context, shown []instant) (scene, error) {
	if f.Model == Euclidean {
		return f.spaceScene(ctx, shown)
	}
	return f.planeScene(ctx, shown)
}

// caption names the value of t at an instant.
func (f Figure) caption(s instant) string { return "t = " + f.time(s) }

// time spells the value of t at an instant.
func (f Figure) time(s instant) string {
	u := s.parameter()
	if math.IsInf(u, 0) {
		return "∞"
	}
	// Far from 0, t needs more digits to show that it changes.
	digits := 3 + int(math.Log10(1+math.Abs(f.Origin/f.Unit)))
	t := f.Origin + f.Unit*u
	if math.Abs(t) < 1e-12*f.Unit { // what rounding left of 0
		t = 0
	}
	return numeral(t, min(digits, 15))
}

// label returns the shape that names a joint drawn at a point.
func (j Joint) label(at vec) shape {
	return shape{Kind: label, Style: ink, Points: []vec{at}, Text: j.Letter, Index: strconv.Itoa(j.Index)}
}

// traceLegend returns one entry for each trace.
func (f Figure) traceLegend() []legendEntry {
	entries := make([]legendEntry, len(f.Traces))
	for n, trace := range f.Traces {
		entries[n] = legendEntry{line, traceStyle(n), "path of " + strings.ReplaceAll(trace.Label, "-", "−")}
	}
	return entries
}
