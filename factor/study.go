package factor

import (
	"context"
	"fmt"
	"math"

	"sqrepl/algebra"
)

// studyResidual returns P·conj(D) + D·conj(P) for p = P + eps·D.
func (w work) studyResidual(p poly) poly {
	if p.Algebra() != algebra.Dual {
		return poly{}
	}
	return w.norm(p).Dual()
}

// checkStudy fails unless p may be a motion polynomial.
func (w work) checkStudy(p poly) {
	if residual := w.studyResidual(p); !residual.MayBeZero() {
		fail("not a motion polynomial: the Study condition fails with the residual %s%s", brief(residual), w.adviseTolerance(p, residual))
	}
}

// adviseTolerance names a tolerance that Nearest accepts, if the residual looks like rounding.
func (w work) adviseTolerance(p, residual poly) string {
	const smallBits, usualDigits, fewestDigits = 7, 6, 2
	if sizeBits(residual) > sizeBits(p.Primal())+sizeBits(p)-smallBits {
		return ""
	}
	p = p.Map(number.Midpoint)
	share := must(largestCoordinate(w.studyCorrection(p)).Quo(largestCoordinate(p))).Float64()
	for digits := usualDigits; digits >= fewestDigits; digits-- {
		if share < math.Pow10(-digits) {
			return fmt.Sprintf("; that is small, so if the data are rounded, use factor(P, {tolerance: 1e-%d})", digits)
		}
	}
	return ""
}

// largestCoordinate returns the greatest absolute value among the exact coordinates of p.
func largestCoordinate(p poly) number {
	var largest number
	for _, x := range coordinates(p.Algebra(), p, p.Degree()+1) {
		if x = x.Mul(algebra.Int(int64(must(x.Sign())))); must(x.Sub(largest).Sign()) > 0 {
			largest = x
		}
	}
	return largest
}

// Nearest factors rounded motion data. It replaces the dual part of p by the nearest one
// that meets the Study condition, and returns approximate factors of that, with
// [Result.Distance] set. It fails if a coordinate moves by more than tolerance times the
// largest coordinate of p. An exact motion polynomial is factored as it is.
func Nearest(ctx context.Context, p algebra.Poly, tolerance algebra.Number, opts Options) (Result, error) {
	const distanceDigits = 3
	return decide(func() Result {
		w := newWork(ctx, opts)
		w.checkCoefficients(p)
		if w.studyResidual(p).IsZero() {
			return w.prepare(p).answer()
		}
		p = p.Map(number.Midpoint)
		correction := w.studyCorrection(p)
		distance := largestCoordinate(correction)
		if must(distance.Sub(tolerance.Mul(largestCoordinate(p))).Sign()) > 0 {
			fail("the nearest motion polynomial differs by %v in a coordinate, more than the tolerance %v times the largest coordinate allows",
				distance.Approx(distanceDigits), tolerance)
		}
		result := w.prepare(p.Sub(correction)).answer()
		if result.Status != Found {
			giveUp("the nearest motion polynomial has no factorization, but others within the tolerance may")
		}
		blur := func(q poly) poly { return q.Map(func(x number) number { return x.Approx(w.Digits) }) }
		for n, factor := range result.Factors {
			result.Factors[n] = factor.Sub(factor.Coeff(0).Poly()).Add(blur(factor.Coeff(0).Poly()))
		}
		if result.Lead.Algebra() == algebra.Dual {
			result.Lead = blur(result.Lead.Poly()).Coeff(0)
		}
		result.Distance = distance.Approx(distanceDigits)
		return result
	})
}

// studyCorrection returns the shortest eps·C, of no higher degree than the dual part, whose
// removal makes p a motion polynomial. The condition is a linear map A of the dual part,
// so C = Aᵀy for any y with A·Aᵀy = A·D.
func (w work) studyCorrection(p poly) poly {
	primal, count := p.Primal(), p.Dual().Degree()+1
	size := primal.Degree() + count
	apply := func(dual poly) poly { return dual.Mul(primal.Conj()).Coord(0) }
	adjoint := func(y poly) poly {
		coeffs := make([]quat, count)
		for n := range coeffs {
			for m := range primal.Degree() + 1 {
				coeffs[n] = coeffs[n].Add(primal.Coeff(m).Scale(scalarAt(y, n+m)))
			}
		}
		return algebra.NewPoly(coeffs...)
	}
	y := w.solveFor(algebra.Real, size, size, func(y poly) poly { return apply(adjoint(y)) }, apply(p.Dual()))
	return eps.Poly().Mul(adjoint(fromCoordinates(algebra.Real, y.point)))
}
