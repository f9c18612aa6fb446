package factor

import (
	"math"
	"slices"

	"sqrepl/algebra"
)

// Short names for the values that every file works with.
type (
	number = algebra.Number
	quat   = algebra.Quat
	poly   = algebra.Poly
)

var (
	one  = algebra.Int(1)
	half = must(algebra.Int(2).Inv())
	unit = algebra.RealPoly(one)
)

// linear returns t - h.
func linear(h quat) poly { return algebra.NewPoly(h.Neg(), algebra.Scalar(one)) }

// zeroOf returns h for the monic factor t - h.
func zeroOf(factor poly) quat { return factor.Coeff(0).Neg() }

// scalarAt returns the scalar part of the coefficient of t^n.
func scalarAt(p poly, n int) number { return p.Coeff(n).Coord(0) }

// invertible reports whether q provably has an inverse.
func invertible(q quat) bool { return !q.Norm().Coord(0).MayBeZero() }

// nthInteger counts 0, 1, -1, 2, -2, ….
func nthInteger(n int) number { return algebra.Int(int64((n + 1) / 2 * (n%2*2 - 1))) }

// sizeBits bounds the binary logarithm of the coordinates of p.
func sizeBits(p poly) int {
	largest := math.MinInt32
	for _, x := range coordinates(p.Algebra(), p, p.Degree()+1) {
		size, _ := x.Exponents()
		largest = max(largest, size)
	}
	return largest
}

// toUnitSize scales p, which is not 0, by a power of two so that its largest coordinate is about 1.
func (w work) toUnitSize(p poly) poly { return p.Mul(w.pow(algebra.RealPoly(half), sizeBits(p))) }

func mapped[S, T any](items []S, f func(S) T) []T {
	results := make([]T, len(items))
	for n, item := range items {
		results[n] = f(item)
	}
	return results
}

func reversed[T any](items []T) []T {
	items = slices.Clone(items)
	slices.Reverse(items)
	return items
}

// brief returns p as text for a message, with few digits and cut short if it is long.
// It leaves out the coordinates whose known digits are all 0, unless there are no others.
func brief(p poly) string {
	const digits, width = 8, 160
	vanishing := p.MayBeZero()
	text := []rune(p.Map(func(x number) number {
		switch {
		case x.IsExact():
			return x
		case x.MayBeZero() && !vanishing:
			return number{}
		}
		return x.Approx(digits)
	}).String())
	if len(text) > width {
		return string(text[:width]) + "…"
	}
	return string(text)
}
