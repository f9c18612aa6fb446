package factor

import "slices"

// realFactors splits pr.real alone into linear factors.
func (pr *problem) realFactors() []poly {
	build := func(l level) ([]poly, bool) {
		var factors []poly
		for n, p := range pr.places {
			if p.real > 0 {
				factors = append(factors, slices.Repeat(pr.placeFactors(n, l), p.real)...)
			}
		}
		return factors, true
	}
	exact := !slices.ContainsFunc(pr.places, func(p place) bool { return p.real > 0 && p.exact.IsZero() })
	if exact {
		if factors, _ := build(exactLevel); pr.fitsExactly(factors...) {
			return factors
		}
	}
	factors, _ := pr.refine(false, knownToExist, build)
	return factors
}

// placeFactors returns linear factors whose product is the place n. Split quaternions
// factor two mates without their square root: the first then stands for both.
func (pr *problem) placeFactors(n int, l level) []poly {
	p := &pr.places[n]
	quadratic := pr.placeAt(n, l)
	switch joined := p.mate >= 0 && pr.isSplit(); {
	case joined && p.mate < n:
		return nil
	case joined:
		quadratic = l.adapt(p.quadratic)
	case p.degree == 1:
		return []poly{quadratic}
	}
	factor := l.adapt(linear(plainZero(pr.in, quadratic)))
	return []poly{factor.Conj(), factor}
}

// solveWithRealFactor factors a split polynomial whose real factor has to mingle with
// the rest, along chain if that is not nil. Almost every choice at the free steps is
// as good as any, so it draws them: small ones first, for the reader's sake, and wider
// ones if those were unlucky. "None" never rests on the draws, but on the lattice.
func (pr *problem) solveWithRealFactor(chain []move, first dice) ([]poly, bool) {
	n := pr.monic.Degree()
	for try, plan := range []struct{ spread, budget int }{{1, 4 * n}, {2, 4 * n}, {4, 16 * n}, {50, 200 * n}, {1 << 20, 2000 * n}} {
		d := dice{first.seed + uint64(try), max(first.spread, plan.spread)}
		if factors, ok := pr.searchFreely(chain, d, plan.budget, try > 1, first.spread > 0); ok {
			return factors, true
		}
		if try == 1 && pr.ruledOut(chain) {
			return nil, false
		}
	}
	giveUp("the real factor %s shares a root with the rest of the norm; no factorization was found among its families, and none is ruled out", brief(pr.real))
	return nil, false
}

// mayPairAcross reports whether a real root of the real factor may pair with an irrational root.
func (pr *problem) mayPairAcross() bool {
	return slices.ContainsFunc(pr.places, func(p place) bool { return p.real > 0 && p.degree == 1 }) && pr.hasMates()
}

func (pr *problem) ruledOut(chain []move) bool {
	if chain != nil {
		return pr.firstBlocked(chain) < len(chain)
	}
	_, possible := pr.findChain()
	return !possible
}

// searchFreely runs one search with the draws d: without new numbers if that can work,
// and with them if it cannot or if extend is set. When sampling it has to reach the whole
// family, and not only the few members that do without them.
func (pr *problem) searchFreely(chain []move, d dice, budget int, extend, sampling bool) ([]poly, bool) {
	s := search{problem: pr, allowed: following(chain), dice: d, budget: budget}
	parted := pr.parts(chain)
	if chain == nil {
		if moves, enough := pr.inFieldMoves(); enough && !(sampling && pr.mayPairAcross()) {
			s.allowed = always(moves)
			if s.run(pr.newState(pr.reduced, pr.whole(), neverParted, exactLevel)) {
				return s.result(), true
			}
			if !extend || len(moves) == len(pr.moves) {
				return nil, false
			}
		}
		s, parted = search{problem: pr, allowed: always(pr.moves), dice: d, budget: budget}, alwaysParted
	}
	// Find the steps in approximate arithmetic, where one that succeeds is proved to,
	// and then make them again in the best arithmetic that they allow.
	l := 4 * pr.firstLevel()
	if !s.run(pr.newState(pr.reduced, pr.whole(), parted, l)) {
		return nil, false
	}
	exact := pr.fitsExactly(mapped(pr.places, func(p place) poly {
		if p.mate >= 0 && !parted(p.mate) {
			return p.quadratic
		}
		return p.exact
	})...)
	return pr.refine(exact, whileAdvancing, func(l level) ([]poly, bool) {
		factors := pr.peel(pr.newState(pr.reduced, pr.whole(), parted, l), s.steps)
		return reversed(factors), len(factors) == len(s.steps)
	})
}
