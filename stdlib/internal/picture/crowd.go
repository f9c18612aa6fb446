package picture

import "math"

// crowd knows where a page is inked, to find room for labels.
type crowd struct{ spots []spot }

// spot is a bit of ink; the weight says how bad it is to write over it.
type spot struct {
	at     vec
	weight float64
}

// newCrowd collects the ink of shapes that lie on a page.
func newCrowd(all []shape) *crowd {
	c := new(crowd)
	for _, s := range all {
		points := mapPoints(s.Points, onPage)
		switch s.Kind {
		case face, label:
		case dot, text:
			c.spots = append(c.spots, spot{points[0], 30})
		case arrow:
			c.spots = append(c.spots, spot{points[1], 30})
		default:
			if s.Style != gridLine && s.Style != shadowLine {
				c.addLine(points, s.Style.Width)
			}
		}
	}
	return c
}

func onPage(p vec) vec { return vec{X: p.X, Y: p.Y} }

func (c *crowd) addLine(points []vec, width float64) {
	for n := 1; n < len(points); n++ {
		length := distance(points[n-1], points[n])
		steps := math.Ceil(length / 2)
		for m := range int(steps) {
			c.spots = append(c.spots, spot{between(points[n-1], points[n], float64(m)/steps), width * length / steps})
		}
	}
}

// place returns the emptiest spot for a label near a point, and counts it as taken.
func (c *crowd) place(near vec) vec {
	const gap, labelRadius = 13.5, 11
	ring := func(radius float64) []vec {
		return ellipse(onPage(near), vec{X: 0.8 * radius, Y: 0.6 * radius}, vec{X: -0.6 * radius, Y: 0.8 * radius}, 16)
	}
	candidates := append(ring(gap), ring(1.4*gap)...)
	best, least := candidates[0], math.Inf(1)
	for _, candidate := range candidates {
		cost := 8 * distance(candidate, onPage(near)) // the outer ring must be clearly emptier
		for _, s := range c.spots {
			cost += s.weight * max(0, labelRadius-distance(s.at, candidate))
		}
		if cost < least-0.5 {
			best, least = candidate, cost
		}
	}
	for _, p := range ellipse(best, vec{X: 4}, vec{Y: 4}, 6) {
		c.spots = append(c.spots, spot{p, 60})
	}
	return best
}
