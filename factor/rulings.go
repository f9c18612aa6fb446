package factor

import (
	"context"
	"fmt"

	"sqrepl/algebra"
)

// A LineKind says what two quaternions span in projective space, in relation to the null
// quadric of the zero divisors.
type LineKind string

// The kinds of span.
const (
	NonNullLine LineKind = "non-null line"
	LeftRuling  LineKind = "left ruling"  // g·conj(h) = 0
	RightRuling LineKind = "right ruling" // conj(h)·g = 0
	NullPoint   LineKind = "null point"
	Point       LineKind = "point"
	Zero        LineKind = "zero"
)

// vanishes reports whether p is 0, and fails if its digits cannot tell.
func vanishes(p poly) bool {
	if p.MayBeZero() && !p.IsZero() {
		check(fmt.Errorf("%w whether %s is 0", algebra.ErrUncertain, brief(p)))
	}
	return p.IsZero()
}

// checkPlain fails unless the quaternions are split or Hamilton, without parameters.
func checkPlain(quats ...quat) algebra.Algebra {
	all := algebra.NewPoly(quats...)
	if all.Algebra() == algebra.Dual {
		fail("the null quadric belongs to the split quaternions, or to complex ones, and not to dual quaternions")
	}
	checkNoSymbols(all)
	return all.Algebra()
}

func checkNoSymbols(p poly) {
	if symbols := p.Symbols(); len(symbols) > 0 {
		fail("the answer depends on the parameter %s; give it a value with subs first", symbols[0])
	}
}

// Line classifies the span of g and h, whose coordinates may be complex.
func Line(g, h algebra.Quat) (LineKind, error) {
	return attempt(func() LineKind {
		checkPlain(g, h)
		switch null := vanishes(algebra.NewPoly(h, g).Norm()); {
		case !null && dependent(g, h):
			return Point
		case !null:
			return NonNullLine
		case vanishes(algebra.NewPoly(h, g)):
			return Zero
		case dependent(g, h):
			return NullPoint
		case vanishes(g.Mul(h.Conj()).Poly()):
			return LeftRuling
		}
		return RightRuling
	})
}

// dependent reports whether all 2×2 minors of the coordinates of g and h vanish.
func dependent(g, h quat) bool {
	minors := make([]quat, 4)
	for n := range minors {
		minors[n] = g.Scale(h.Coord(n)).Sub(h.Scale(g.Coord(n)))
	}
	return vanishes(algebra.NewPoly(minors...))
}

// Ruling returns a linear polynomial g·t + h that parametrizes the [LeftRuling] or the
// [RightRuling] through the null point h.
func Ruling(kind LineKind, h algebra.Quat) (algebra.Poly, error) {
	return attempt(func() poly {
		a := checkPlain(h)
		if h.IsZero() || !vanishes(h.Norm().Poly()) {
			fail("%s is not a point of the null quadric, so no ruling passes through it", brief(h.Poly()))
		}
		for n := 1; ; n++ {
			g := algebra.Unit(a, n).Mul(h)
			if kind == RightRuling {
				g = h.Mul(algebra.Unit(a, n))
			}
			if !dependent(g, h) {
				return algebra.NewPoly(h, g)
			}
		}
	})
}

// SolveLeft returns all x with x·h = g.
func SolveLeft(ctx context.Context, h, g algebra.Quat, opts Options) (Set, error) {
	return solveProduct(newWork(ctx, opts), h, g, func(x poly) poly { return x.Mul(h.Poly()) })
}

// SolveRight returns all x with h·x = g.
func SolveRight(ctx context.Context, h, g algebra.Quat, opts Options) (Set, error) {
	return solveProduct(newWork(ctx, opts), h, g, h.Poly().Mul)
}

func solveProduct(w work, h, g quat, product func(poly) poly) (Set, error) {
	return attempt(func() (solutions Set) {
		both := algebra.NewPoly(h, g)
		checkNoSymbols(both)
		a := w.algebraOf(both)
		s := w.solveFor(a, 1, 1, product, g.Poly())
		if s.doubtful {
			check(fmt.Errorf("%w whether %s is a zero divisor, or whether there is a solution", algebra.ErrUncertain, brief(h.Poly())))
		}
		solutions.addSpan(s.constants(a))
		if len(solutions.Families) > 0 && !both.Every(number.IsReal) {
			solutions.Families[0].Over = "complex"
		}
		return solutions
	})
}
