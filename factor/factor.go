package factor

import (
	"context"
	"slices"

	"sqrepl/algebra"
)

// Factor returns one factorization of p into linear factors, or proves that there is
// none. It prefers rational factors, and among them the smallest, then square roots,
// then certified approximations. Dual input must be a motion polynomial, and so is
// each of its factors.
func Factor(ctx context.Context, p algebra.Poly, opts Options) (Result, error) {
	return decide(func() Result {
		pr := newWork(ctx, opts).frame(p)
		if pr.monic.Degree() == 1 {
			return pr.found([]poly{pr.monic}, unit)
		}
		pr.findPlaces(nil)
		return pr.answer()
	})
}

// Factorable reports whether p has a factorization. Where [Factor] would say
// [Undecided], the error wraps [ErrUndecided].
func Factorable(ctx context.Context, p algebra.Poly, opts Options) (bool, error) {
	return attempt(func() bool {
		w := newWork(ctx, opts)
		if p.Degree() <= 1 {
			w.checkFactorable(p)
			return true
		}
		_, ok := w.prepare(p).solve()
		return ok
	})
}

// answer solves pr and makes a result of that.
func (pr *problem) answer() Result {
	if factors, ok := pr.solve(); ok {
		return pr.found(factors, unit)
	}
	return pr.none(pr.poleObstacle(), pr.partial(nil))
}

// solve returns the linear factors of pr.monic, or reports that there provably are none.
func (pr *problem) solve() ([]poly, bool) {
	switch {
	case pr.isSingularMotion():
		return pr.solveMotion()
	case pr.real.Degree() == 0:
		return pr.solveReduced()
	}
	factors, err := attempt(func() []poly {
		factors, _ := pr.withoutRealFactor().solveReduced()
		return factors
	})
	if factors != nil || pr.reduced.Degree() == 0 {
		// Mingling with the real factor may avoid the square roots that the rest needs alone.
		if pr.isSplit() && slices.ContainsFunc(factors, func(f poly) bool {
			return !f.IsExact() || algebra.CountRoots(pr.monic, f) > algebra.CountRoots(pr.monic)
		}) {
			if mingled, ok := pr.mingleInField(nil, dice{}); ok {
				return mingled, true
			}
		}
		return slices.Concat(pr.realFactors(), factors), true
	}
	check(pr.ctx.Err())
	if !pr.isSplit() {
		check(err)
	}
	return pr.mingle(nil, dice{})
}

func (pr *problem) solveReduced() ([]poly, bool) {
	if moves, enough := pr.inFieldMoves(); enough {
		s := search{problem: pr, allowed: always(moves), budget: maxDivisors}
		if s.run(pr.newState(pr.reduced, pr.whole(), neverParted, exactLevel)) {
			return s.result(), true
		}
		if s.budget >= 0 && !pr.hasMates() {
			return nil, false // those were all the moves
		}
	} else if factors, ok := pr.construct(pr.firstChain(pr.whole())); ok {
		return factors, true
	}
	chain, ok := pr.findChain()
	if !ok {
		return nil, false
	}
	return pr.constructKnown(chain), true
}
