package picture

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
	"gonum.org/v1/plot/vg"
)

// The layout of a still picture, in points.
const (
	drawingWidth  = 360.0
	drawingHeight = 330.0
	pageMargin    = 12.0
	textMargin    = 22.0 // around the drawing, for tick labels
	titleSize     = 13.0
	lineSpacing   = 1.4
	pageWidth     = drawingWidth + 2*(pageMargin+textMargin)
	// fontSlack is how much wider text may be in a viewer that lacks the font of an SVG file.
	fontSlack  = 1.22
	titleWidth = (pageWidth - pageMargin) / fontSlack
)

// still is a scene laid out on a page, with its shapes in points from the lower left corner.
type still struct {
	height float64
	fonts  fonts
	shapes []shape
	title  []string
	legend legend
}

// still lays out the figure at its instant At.
func (f Figure) still(ctx context.Context) (still, error) {
	now := instantOf(f.At)
	sc, err := f.scene(ctx, []instant{now})
	if err != nil {
		return still{}, err
	}
	faces, err := loadFonts()
	if err != nil {
		return still{}, err
	}
	st := still{fonts: faces, title: faces.wrap(f.Title, style{Width: titleSize}, titleWidth)}
	st.legend = newLegend(faces, append(sc.legend, legendEntry{Kind: text, Text: "shown at " + f.caption(now)}))
	bottom := pageMargin + st.legend.height() + textMargin
	var height float64
	st.shapes, height = fit(slices.Concat(sc.backdrop, sc.pose(now)), sc.view.camera(), bottom)
	st.height = math.Ceil(bottom + height + textMargin + float64(len(st.title))*titleSize*lineSpacing + pageMargin/2)
	return st, nil
}

// fit projects shapes, at one scale for both directions, into the drawing area that starts
// at the given height. Z keeps the depth. It also returns the height that they take.
func fit(all []shape, c camera, bottom float64) ([]shape, float64) {
	var points []vec
	for _, s := range all {
		points = append(points, mapPoints(s.Points, c.flat)...)
	}
	bounds := boxAround(points)
	scale := min(drawingWidth/bounds.size().X, drawingHeight/bounds.size().Y)
	height := scale * bounds.size().Y
	for n := range all {
		all[n].Points = mapPoints(all[n].Points, func(p vec) vec {
			centre := vec{X: pageWidth / 2, Y: bottom + height/2, Z: scale * r3.Dot(p, c.out)}
			return along(centre, r3.Sub(c.flat(p), bounds.centre()), scale)
		})
	}
	if first := slices.IndexFunc(all, func(s shape) bool { return s.Solid }); first >= 0 {
		end := first
		for end < len(all) && all[end].Solid {
			end++
		}
		sortBy(all[first:end], shape.depth)
	}
	return all, height
}

// depth orders projected solids. A rod counts by its far end, so that the barrels at both its ends cover it.
func (s shape) depth() float64 {
	a, b := s.Points[0].Z, s.Points[1].Z
	if s.Kind == rod {
		return min(a, b) - 1
	}
	return (a + b) / 2
}

// draw paints the page.
func (st still) draw(canvas vg.Canvas) {
	p := pen{canvas, st.fonts}
	p.fill(white, []vec{{}, {X: pageWidth}, {X: pageWidth, Y: st.height}, {Y: st.height}})
	var labels []shape
	for _, s := range st.shapes {
		if s.Kind == label {
			labels = append(labels, s)
		} else {
			p.draw(s)
		}
	}
	crowd := newCrowd(st.shapes)
	for _, s := range labels {
		p.label(s, crowd.place(s.Points[0]))
	}
	for n, row := range st.title {
		at := vec{X: pageWidth / 2, Y: st.height - pageMargin - (float64(n)+0.4)*titleSize*lineSpacing}
		p.write(row, style{Colour: black, Width: titleSize}, at, atMiddle)
	}
	st.legend.draw(p)
}
