package picture

import (
	"math"
	"strconv"
	"strings"
)

// kind says how a shape's points are drawn. still.go and page.html each draw every kind.
type kind string

const (
	line   kind = "line"   // a polyline
	face   kind = "face"   // a filled polygon
	rod    kind = "rod"    // a thick polyline with an outline
	dot    kind = "dot"    // a disk at one point
	arrow  kind = "arrow"  // an arrowhead at the second point, seen from the first
	barrel kind = "barrel" // a cylinder between two points
	text   kind = "text"   // text beside the first point, on the side away from the second
	label  kind = "label"  // a letter with an index, wherever there is room near one point
)

// shape is one thing to draw. Later shapes cover earlier ones.
type shape struct {
	Kind        kind
	Style       style
	Points      []vec
	Text, Index string
	Solid       bool // solids next to each other in a list are drawn from back to front
}

// style holds colours as 0xRRGGBB and lengths in points.
type style struct {
	Colour int        `json:"colour"`
	Width  float64    `json:"width"` // of a line, rod, dot, arrow or barrel; the size of text
	Dash   [4]float64 `json:"dash"`  // all 0 for a full line
	Italic bool       `json:"italic"`
}

const (
	black = 0x1a1a1a
	white = 0xffffff
)

var (
	ink        = style{Colour: black, Width: 12, Italic: true}
	tickText   = style{Colour: 0x444444, Width: 9}
	axisText   = style{Colour: black, Width: 11, Italic: true}
	frameLine  = style{Colour: 0x666666, Width: 0.6}
	gridLine   = style{Colour: 0xdddddd, Width: 0.5}
	shadowLine = style{Colour: 0xc8c8c8, Width: 0.9}
	groundFace = style{Colour: 0xf6f6f4}
	circleLine = style{Colour: black, Width: 1.1}
	axisLine   = style{Colour: 0x444444, Width: 0.6, Dash: [4]float64{6, 2, 1, 2}}
	armLine    = style{Colour: 0x555555, Width: 0.8}
	linkRod    = style{Colour: 0xb4b4b4, Width: 3}
	baseRod    = style{Colour: 0x4a4a4a, Width: 3}
	couplerRod = style{Colour: 0xf3c969, Width: 3}
	fixedDot   = style{Colour: black, Width: 7}
	movingDot  = style{Colour: white, Width: 7}
	fixedHinge = style{Colour: 0x777777, Width: 9}
	hinge      = style{Colour: 0xeeeeee, Width: 9}
	slider     = style{Colour: 0x9fd0ee, Width: 9}
	frameText  = style{Colour: black, Width: 12}
	// frameAxes are red, green and blue, and of three greys in print.
	frameAxes = [3]style{{Colour: 0xc0392b, Width: 1.2}, {Colour: 0x7cc47f, Width: 1.2}, {Colour: 0x14204f, Width: 1.2}}
)

// traceStyle returns the style of the nth trajectory. Neighbours differ in their
// dashes as well as in colour, so that they stay apart in grey print.
func traceStyle(n int) style {
	colours := [...]int{0x005a9c, 0xd55e00, 0x00805e, 0xa8508a, 0x7a5c00}
	dashes := [...][4]float64{{}, {6, 2.5, 6, 2.5}, {1.5, 2, 1.5, 2}, {8, 2, 1.5, 2}}
	return style{Colour: colours[n%len(colours)], Width: 1.5, Dash: dashes[n%len(dashes)]}
}

// traceDot returns the marker of the nth traced point.
func traceDot(n int, at vec) shape {
	return shape{Kind: dot, Style: style{Colour: traceStyle(n).Colour, Width: 5.5}, Points: []vec{at}}
}

// shapes returns one shape for each list of points.
func shapes(k kind, s style, lists ...[]vec) []shape {
	all := make([]shape, len(lists))
	for n, points := range lists {
		all[n] = shape{Kind: k, Style: s, Points: points}
	}
	return all
}

// link is a bar of a mechanism.
type link struct {
	from, to Joint
	style    style
}

// links returns the bars of all chains, and those that close neighbouring chains at the base and at the moving body.
func (f Figure) links() []link {
	var links []link
	for n, chain := range f.Chains {
		for m := 1; m < len(chain); m++ {
			links = append(links, link{chain[m-1], chain[m], linkRod})
		}
		if n > 0 {
			other := f.Chains[n-1]
			links = append(links, link{other[0], chain[0], baseRod}, link{other[len(other)-1], chain[len(chain)-1], couplerRod})
		}
	}
	return links
}

// linkLegend explains the bars that close a loop.
func (f Figure) linkLegend() []legendEntry {
	if len(f.Chains) < 2 {
		return nil
	}
	return []legendEntry{{rod, baseRod, "base"}, {rod, couplerRod, "coupler"}}
}

// tickStep returns 1, 2 or 5 times a power of ten that cuts a length into at most the given number of parts.
func tickStep(length float64, parts float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(length/parts)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power*parts >= length {
			return factor * power
		}
	}
	return 10 * power
}

// ticks returns the multiples of step from low to high.
func ticks(low, high, step float64) []float64 {
	first, last := math.Ceil(low/step-1e-6), math.Floor(high/step+1e-6)
	values := make([]float64, max(0, int(last-first)+1))
	for n := range values {
		values[n] = (first + float64(n)) * step
	}
	return values
}

// tickLabel writes a tick's value at a point, on the side away from inner.
func tickLabel(value float64, at, inner vec) shape {
	return shape{Kind: text, Style: tickText, Points: []vec{at, inner}, Text: numeral(value, 12)}
}

// numeral prints x to the given significant digits, with a true minus sign.
func numeral(x float64, digits int) string {
	if x == 0 {
		return "0"
	}
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	if err != nil {
		rounded = x // rounding up left the range of float64
	}
	return strings.ReplaceAll(strconv.FormatFloat(rounded, 'g', -1, 64), "-", "−")
}
