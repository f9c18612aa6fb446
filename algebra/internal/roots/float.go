package roots

import (
	"context"
	"math"
	"math/cmplx"
	"slices"
)

// polygonStarts returns starting points for the roots of a polynomial whose
// coefficients have the given binary logarithms, the first and last finite.
// An edge of their upper convex hull (the Newton polygon) that is m wide stands
// for m roots, and its slope gives their modulus. They come by rising modulus.
func polygonStarts(sizes []float64) []wide {
	slope := func(from, to int) float64 { return (sizes[to] - sizes[from]) / float64(to-from) }
	var hull []int
	for n, size := range sizes {
		if math.IsInf(size, -1) {
			continue
		}
		for last := len(hull) - 1; last > 0 && slope(hull[last-1], hull[last]) <= slope(hull[last], n); last-- {
			hull = hull[:last]
		}
		hull = append(hull, n)
	}
	var starts []wide
	for edge, from := range hull[:len(hull)-1] {
		width := hull[edge+1] - from
		exp, fraction := math.Modf(-slope(from, from+width))
		for n := range width {
			// The offset keeps the points of all circles clear of any symmetry.
			angle := 2*math.Pi*float64(n)/float64(width) + 0.7 + 2.4*float64(edge)
			starts = append(starts, newWide(cmplx.Rect(math.Exp2(fraction), angle), int(exp)))
		}
	}
	return starts
}

// floatGuesses returns a guess for each root of f: the result of Aberth's
// iteration in float64 if f can be scaled to fit, and else its starting points.
func floatGuesses(ctx context.Context, f *polynomial) []point {
	sizes := slices.Clone(f.sizes)
	if math.IsInf(sizes[0], -1) { // a multiple root at 0, which no disc will prove
		sizes[0] = sizes[f.degree()]
	}
	starts := polygonStarts(sizes)
	scale := int(math.Round((sizes[0] - sizes[f.degree()]) / float64(f.degree())))
	if coeffs, ok := f.floats(scale); ok && starts[0].exp > scale-300 && starts[len(starts)-1].exp < scale+300 {
		zs := make([]complex128, len(starts))
		for n, w := range starts {
			zs[n] = ldexp(w.man, w.exp-scale)
		}
		floatAberth(ctx, coeffs, zs)
		for n, z := range zs {
			starts[n] = newWide(z, scale)
		}
	}
	guesses := make([]point, len(starts))
	for n, w := range starts {
		guesses[n] = w.point()
	}
	return guesses
}

// floats returns a multiple of f(2^scale·t), or false if its first or last
// coefficient would be out of range.
func (f *polynomial) floats(scale int) ([]float64, bool) {
	top := int(f.largestTerm(float64(scale)))
	coeffs := make([]float64, len(f.coeffs))
	for n, c := range f.coeffs {
		coeffs[n], _ = c.Ldexp(n*scale - top).Float64()
	}
	return coeffs, min(math.Abs(coeffs[0]), math.Abs(coeffs[f.degree()])) > 0x1p-900
}

// floatAberth moves each z by 1/(f'/f(z) - Σ 1/(z - other)) until f(z) is lost in rounding.
func floatAberth(ctx context.Context, coeffs []float64, zs []complex128) {
	const maxSweeps = 100
	reversed := slices.Clone(coeffs)
	slices.Reverse(reversed)
	settled := make([]bool, len(zs))
	for sweep := 0; sweep < maxSweeps && slices.Contains(settled, false); sweep++ {
		for n, z := range zs {
			if settled[n] || ctx.Err() != nil {
				continue
			}
			var pull complex128
			if norm(z) <= 1 {
				pull, settled[n] = logDerivative(reversed, z)
			} else { // f(z) = z^degree·g(1/z) keeps the powers from overflowing
				pull, settled[n] = logDerivative(coeffs, 1/z)
				pull = (complex(float64(len(zs)), 0) - pull/z) / z
			}
			for m, other := range zs {
				if d := z - other; m != n {
					scale := 1 / norm(d)
					pull -= complex(real(d)*scale, -imag(d)*scale)
				}
			}
			if next := z - 1/pull; !settled[n] && !cmplx.IsNaN(next) && !cmplx.IsInf(next) {
				zs[n] = next
			}
		}
	}
}

// logDerivative returns g'(z)/g(z) for coefficients that start with the lead,
// and whether g(z) is as small as its rounding error.
func logDerivative(coeffs []float64, z complex128) (ratio complex128, negligible bool) {
	var value, slope complex128
	size, modulus := 0.0, cmplx.Abs(z)
	for _, c := range coeffs {
		slope = slope*z + value
		value = value*z + complex(c, 0)
		size = size*modulus + math.Abs(real(value)) + math.Abs(imag(value))
	}
	return slope / value, cmplx.Abs(value) <= size*0x1p-50
}
