package factor

import (
	"context"
	"errors"
	"slices"

	"sqrepl/algebra"
)

// An Elevation steers [Elevate]. The zero value leaves all choices to it.
type Elevation struct {
	// H, if set, is the split quaternion h to multiply by t - h with when the algorithm is
	// first stuck, and again later wherever it meets the three conditions.
	H *algebra.Quat
	// Order, if set, holds the norms of the polynomial's own factors, as for [WithNorms].
	Order []algebra.Poly
	// Minimal asks for a cofactor of the least degree, which may have real roots.
	Minimal bool
}

// Elevate factors a real multiple of p, which describes the same motion. The cofactor is 1
// if p itself factors. Only a motion with a multiple pole has no such multiple.
func Elevate(ctx context.Context, p algebra.Poly, plan Elevation, opts Options) (Result, error) {
	return decide(func() Result {
		w := newWork(ctx, opts)
		if plan.Minimal && (plan.H != nil || plan.Order != nil) {
			fail("minimal makes its own choices, so it does not go with h or order")
		}
		if p.Degree() <= 1 && plan.Order == nil {
			return must(Factor(ctx, p, opts))
		}
		pr, chain := w.prepareAlong(p, plan.Order)
		direct, err := attempt(func() Result {
			if chain != nil {
				return pr.answerAlong(chain)
			}
			if factors, ok := pr.solve(); ok {
				return pr.found(factors, unit)
			}
			return Result{Status: None}
		})
		if !errors.Is(err, ErrUndecided) {
			check(err)
		}
		var result Result
		switch {
		case direct.Status == Found:
			return direct
		case !pr.isSplit():
			result = pr.elevateMotion(plan)
		case plan.Minimal && pr.monic.IsExact():
			result = pr.elevateLeast(err == nil)
		default:
			result = pr.elevateSplit(plan.H, chain)
		}
		if plan.Minimal && result.Status == Found && !result.Minimal {
			result.Reason = "not proved to be of the least degree"
		}
		return result
	})
}

// elevateMotion supplies the powers of the places that the motion lacks by criterion.go.
func (pr *problem) elevateMotion(plan Elevation) Result {
	if obstacle := pr.poleObstacle(); obstacle != "" {
		return pr.none(obstacle, pr.partial(nil))
	}
	if plan.H != nil || plan.Order != nil {
		fail("h and order steer the algorithm for split quaternions; the cofactor of a motion polynomial follows from its criterion")
	}
	raised, minimal := *pr, true
	lacking := make(divisor, len(pr.places))
	raised.places = slices.Clone(pr.places)
	for n, p := range pr.places {
		raised.places[n].real += p.shortfall()
		minimal = minimal && (p.shortfall() == 0 || p.deficit() == 1)
		lacking[n] = p.shortfall()
	}
	result := pr.found(raised.constructMotion(nil, dice{}), pr.bestForm(lacking))
	result.Minimal = minimal
	return result
}

// bestForm returns the polynomial of d, exactly if it is made of whole blocks or of square roots.
func (pr *problem) bestForm(d divisor) poly {
	blocks, exps := unit, map[*block]int{}
	for n, p := range pr.places {
		if _, seen := exps[p.block]; !seen {
			exps[p.block], blocks = d[n], blocks.Mul(pr.pow(p.block.poly, d[n]))
		}
		if exps[p.block] != d[n] {
			return pr.refineKnown(pr.fitsExactly(pr.divisorFactors(d, exactLevel)...), func(l level) ([]poly, bool) {
				return []poly{pr.divisorAt(d, l)}, true
			})[0]
		}
	}
	return blocks
}

// elevateLeast tries cofactors of rising degree. No cofactor frees more of the lattice than
// distinct real roots away from those of the norm, so if these fail, all of their degree do.
func (pr *problem) elevateLeast(proved bool) Result {
	cofactor := unit
	for n := 0; cofactor.Degree() < 2*pr.monic.Degree(); n++ {
		root := nthInteger(n)
		if !invertible(pr.valueAt(pr.monic, root)) {
			continue
		}
		cofactor = cofactor.Mul(linear(algebra.Scalar(root)))
		pr.report("trying a cofactor of degree %d", cofactor.Degree())
		factors, err := attempt(func() []poly {
			factors, _ := pr.prepare(cofactor.Mul(pr.monic)).mingle(nil, dice{})
			return factors
		})
		if factors != nil {
			result := pr.found(factors, cofactor)
			result.Minimal = proved
			return result
		}
		if !errors.Is(err, ErrUndecided) {
			check(err)
		}
		proved = proved && err == nil
	}
	return pr.elevateSplit(nil, nil)
}
