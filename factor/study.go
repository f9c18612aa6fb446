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
	share := must(largestCoordinate(w.studyCorrection(p, number{})).Quo(largestCoordinate(p))).Float64()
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
		if x = x.Mul(algebra.Int(int64(must(x.Sign())))); exceeds(x, largest) {
			largest = x
		}
	}
	return largest
}

// Nearest factors rounded motion data. It moves p to a motion polynomial by least squares,
// and returns approximate factors of that, with [Result.Distance] set. It fails if a
// coordinate has to move by more than tolerance times the largest coordinate of p. An exact
// motion polynomial is factored as it is. The answer is never [None].
func Nearest(ctx context.Context, p algebra.Poly, tolerance algebra.Number, opts Options) (Result, error) {
	const distanceDigits = 3
	return decide(func() Result {
		w := newWork(ctx, opts)
		w.checkCoefficients(p)
		factor := func(motion poly) Result {
			pr := w.prepare(motion)
			factors, ok := pr.solve()
			if !ok {
				giveUp("the nearest motion polynomial has no factorization, but others within the tolerance may")
			}
			return pr.found(factors, unit)
		}
		if w.studyResidual(p).IsZero() {
			return factor(p)
		}
		p = p.Map(number.Midpoint)
		allowed := tolerance.Mul(largestCoordinate(p))
		correction := w.studyCorrection(p, allowed)
		distance := largestCoordinate(correction)
		if exceeds(distance, allowed) {
			fail("the nearest motion polynomial that was found differs by %v in a coordinate, more than the tolerance %v times the largest coordinate allows",
				distance.Approx(distanceDigits), tolerance)
		}
		result := factor(p.Sub(correction))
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

// studyCorrection returns a short C for which p - C is a motion polynomial. It changes only the
// dual part if that is close enough. Where the primal part nearly has a real factor that
// takes a long way, and changing the primal part is shorter.
func (w work) studyCorrection(p poly, enough number) poly {
	primal, dual := p.Primal(), p.Dual()
	inDual, _ := w.leastChange(primal, dual, dual.Degree()+1)
	best := eps.Poly().Mul(inDual)
	if !exceeds(largestCoordinate(best), enough) {
		return best
	}
	// The lead keeps its primal part, so its own condition is for its dual part to meet.
	top, _ := w.leastChange(primal.Lead().Poly(), dual.Coeff(primal.Degree()).Poly(), 1)
	top = top.Mul(w.pow(algebra.T(), primal.Degree()))
	if inPrimal, ok := w.leastChange(dual.Sub(top), primal, primal.Degree()); ok {
		if other := inPrimal.Add(eps.Poly().Mul(top)); exceeds(largestCoordinate(best), largestCoordinate(other)) {
			return other
		}
	}
	return best
}

// leastChange returns the shortest C with count coefficients for which (moved - C)·conj(fixed)
// has no scalar part, if there is one. That part is a linear map A of moved, so C = Aᵀy for any
// y with A·Aᵀy = A·moved.
func (w work) leastChange(fixed, moved poly, count int) (poly, bool) {
	size := max(1, fixed.Degree()+max(count, moved.Degree()+1))
	apply := func(x poly) poly { return x.Mul(fixed.Conj()).Coord(0) }
	adjoint := func(y poly) poly {
		coeffs := make([]quat, count)
		for n := range coeffs {
			for m := range fixed.Degree() + 1 {
				coeffs[n] = coeffs[n].Add(fixed.Coeff(m).Scale(scalarAt(y, n+m)))
			}
		}
		return algebra.NewPoly(coeffs...)
	}
	y := w.solveFor(algebra.Real, size, size, func(y poly) poly { return apply(adjoint(y)) }, apply(moved))
	return adjoint(fromCoordinates(algebra.Real, y.point)), y.point != nil
}

func exceeds(x, y number) bool { return must(x.Sub(y).Sign()) > 0 }
