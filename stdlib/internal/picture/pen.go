package picture

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
	"gonum.org/v1/plot/vg"
)

// pen draws shapes whose points are places on the page, with their depth as Z.
type pen struct {
	canvas vg.Canvas
	fonts  fonts
}

var outline = style{Colour: black, Width: 0.7}

func (p pen) draw(s shape) {
	switch s.Kind {
	case line:
		p.stroke(s.Style, s.Points)
	case face:
		p.fill(s.Style.Colour, s.Points)
	case rod:
		p.stroke(style{Colour: black, Width: s.Style.Width + 2*outline.Width}, s.Points)
		p.stroke(s.Style, s.Points)
	case dot:
		p.solid(s.Style.Colour, ellipse(s.Points[0], vec{X: s.Style.Width / 2}, vec{Y: s.Style.Width / 2}, 24))
	case arrow:
		ahead, side := heading(s.Points[0], s.Points[1])
		size := s.Style.Width
		tip, back := along(s.Points[1], ahead, 0.6*size), along(s.Points[1], ahead, -1.1*size)
		p.solid(s.Style.Colour, []vec{tip, along(back, side, 0.6*size), along(back, side, -0.6*size), tip})
	case barrel:
		p.barrel(s.Style, s.Points[0], s.Points[1])
	case text:
		p.beside(s.Text, s.Style, s.Points[0], s.Points[1])
	case label:
		p.label(s, s.Points[0])
	}
}

// heading returns the unit vector on the page from a to b, and the one to its left.
func heading(a, b vec) (ahead, side vec) {
	sin, cos := math.Sincos(math.Atan2(b.Y-a.Y, b.X-a.X))
	return vec{X: cos, Y: sin}, vec{X: -sin, Y: cos}
}

// barrel draws a cylinder: its silhouette, then the end that faces the viewer.
func (p pen) barrel(look style, back, front vec) {
	if back.Z > front.Z {
		back, front = front, back
	}
	const sides = 24
	ahead, side := heading(back, front)
	across := r3.Scale(look.Width/2, side)
	lengthwise := r3.Scale(look.Width/2*(front.Z-back.Z)/distance(back, front), ahead)
	rear, end := ellipse(back, across, lengthwise, sides), ellipse(front, across, lengthwise, sides)
	p.solid(look.Colour, slices.Concat(end[:sides/2+1], rear[sides/2:], end[:1]))
	p.solid(white, end)
}

func (p pen) solid(colour int, points []vec) {
	p.fill(colour, points)
	p.stroke(outline, points)
}

func (p pen) stroke(look style, points []vec) {
	var dashes []vg.Length
	if look.Dash[0] > 0 {
		for _, d := range look.Dash {
			dashes = append(dashes, vg.Length(d))
		}
	}
	p.setColour(look.Colour)
	p.canvas.SetLineWidth(vg.Length(look.Width))
	p.canvas.SetLineDash(dashes, 0)
	p.canvas.Stroke(polyline(points))
}

func (p pen) fill(colour int, points []vec) {
	p.setColour(colour)
	p.canvas.Fill(polyline(points))
}

func (p pen) setColour(rgb int) {
	p.canvas.SetColor(color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xff})
}

// alignment says which part of a text is put at a point; it counts half widths.
type alignment int

const (
	atStart alignment = iota
	atMiddle
	atEnd
)

// write draws text at a point, which is at half the height of its capitals.
func (p pen) write(s string, look style, at vec, align alignment) {
	p.setColour(look.Colour)
	at.Y -= 0.33 * look.Width
	if svg, ok := p.canvas.(*svgCanvas); ok {
		svg.fillAligned(p.fonts.face(look), pagePoint(at), s, align)
		return
	}
	at.X -= float64(align) * p.fonts.width(s, look) / 2
	p.canvas.FillString(p.fonts.face(look), pagePoint(at), s)
}

// beside draws text next to a point, on the side away from another.
func (p pen) beside(s string, look style, at, inner vec) {
	away, _ := heading(inner, at)
	align := atMiddle
	if away.X > 0.5 {
		align = atStart
	} else if away.X < -0.5 {
		align = atEnd
	}
	p.write(s, look, r3.Add(at, vec{X: 3 * away.X, Y: away.Y * (look.Width/2 + 3)}), align)
}

// label draws a letter and its index around a point.
func (p pen) label(s shape, at vec) {
	small := style{Colour: s.Style.Colour, Width: 0.7 * s.Style.Width}
	x := at.X + (p.fonts.width(s.Text, s.Style)-p.fonts.width(s.Index, small))/2
	p.write(s.Text, s.Style, vec{X: x, Y: at.Y + 1}, atEnd)
	p.write(s.Index, small, vec{X: x + 0.3, Y: at.Y - 2.6}, atStart)
}

func polyline(points []vec) vg.Path {
	var path vg.Path
	path.Move(pagePoint(points[0]))
	for _, p := range points[1:] {
		path.Line(pagePoint(p))
	}
	if len(points) > 2 && pagePoint(points[0]) == pagePoint(points[len(points)-1]) {
		path.Close()
	}
	return path
}

// pagePoint rounds to a hundredth of a point, which hides how processors differ in the last bit.
func pagePoint(p vec) vg.Point {
	return vg.Point{X: vg.Length(math.Round(100*p.X) / 100), Y: vg.Length(math.Round(100*p.Y) / 100)}
}
