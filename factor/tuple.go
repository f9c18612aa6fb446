package factor

import (
	"context"
	"fmt"
	"slices"

	"sqrepl/algebra"
)

// NormFactors returns real quadratics whose product is the norm of p, up to a constant.
// They are rational if they can be, and their order depends on the norm alone. If the
// leading coefficient of p is a zero divisor, the norm falls short of twice the degree,
// and so do some of them.
func NormFactors(ctx context.Context, p algebra.Poly, opts Options) ([]algebra.Poly, error) {
	return attempt(func() []poly {
		pr := newWork(ctx, opts).prepare(p)
		chain := reversed(pr.firstChain(pr.whole()))
		return pr.refineKnown(pr.fitsExactly(pr.quadratics(chain, exactLevel)...), func(l level) ([]poly, bool) {
			return mapped(pr.fromParameter(pr.quadratics(chain, l)...), func(n poly) poly { return must(n.Monic()) }), true
		})
	})
}

// WithNorms looks for a factorization of p whose factors have the given norms, from left
// to right. It fails unless these are real quadratics whose product is the norm of p, up
// to constants; an approximate one stands for the factor of the norm that it encloses.
// [None] is then an answer about this order alone.
func WithNorms(ctx context.Context, p algebra.Poly, norms []algebra.Poly, opts Options) (Result, error) {
	return decide(func() Result {
		pr, chain := newWork(ctx, opts).prepareWithNorms(p, norms)
		result := pr.answerAlong(chain)
		result.norms = slices.Clone(norms)
		return result
	})
}

func (pr *problem) answerAlong(chain []move) Result {
	const reason = "no factorization with these norms in this order (explain shows why; factor tries all orders)"
	switch {
	case !pr.isSplit() && !pr.motionPossible():
		return pr.none(pr.poleObstacle(), pr.partial(nil))
	case !pr.isSplit() && (pr.isSingularMotion() || pr.real.Degree() > 0):
		return pr.found(pr.constructMotion(chain, dice{}), unit)
	case pr.real.Degree() > 0:
		if factors, ok := pr.mingle(chain, dice{}); ok {
			return pr.found(factors, unit)
		}
		return pr.none(reason, pr.partial(nil))
	}
	if factors, ok := pr.construct(chain); ok {
		return pr.found(factors, unit)
	}
	if possible := pr.firstBlocked(chain); possible < len(chain) {
		return pr.none(reason, pr.partial(chain[:possible]))
	}
	return pr.found(pr.constructKnown(chain), unit)
}

// prepareAlong is prepareWithNorms, or prepare and no chain if norms is nil.
func (w work) prepareAlong(p poly, norms []poly) (*problem, []move) {
	if norms == nil {
		return w.prepare(p), nil
	}
	return w.prepareWithNorms(p, norms)
}

// prepareWithNorms prepares p, and checks the norms of its factors and returns their chain.
func (w work) prepareWithNorms(p poly, norms []poly) (*problem, []move) {
	pr := w.frame(p)
	if len(norms) != p.Degree() {
		fail("the list needs as many quadratics as the degree, which is %d, but it has %d", p.Degree(), len(norms))
	}
	quadratics := mapped(norms, pr.checkQuadratic)
	pr.findPlaces(quadratics)
	match, left, chain := pr.matcher(), pr.whole(), make([]move, len(norms))
	for n, quadratic := range quadratics {
		m, ok := match(quadratic)
		switch {
		case !ok:
			fail("%s does not divide the norm %s", brief(norms[n]), brief(w.norm(p)))
		case !pr.isSplit() && m.a != m.b:
			fail("%s has two real roots, so it is not the norm of a linear factor in this algebra", brief(norms[n]))
		case !pr.fits(left, m):
			fail("the product of the quadratics is not the norm %s: %s is one too many", brief(w.norm(p)), brief(norms[n]))
		}
		left, chain[len(chain)-1-n] = pr.after(left, m), m
	}
	return pr, chain
}

// checkQuadratic returns a quadratic that the user gave, monic and in the parameter of pr.
func (pr *problem) checkQuadratic(n poly) poly {
	short := pr.pole != nil && n.Degree() >= 0 && n.Degree() < 2
	if n.Algebra() != algebra.Real || !n.Every(number.IsReal) || n.Degree() != 2 && !short {
		fail("%s is not a real quadratic polynomial", brief(n))
	}
	return pr.toParameter(must(n.Monic()), 2)
}

// matcher returns a function that finds the move of a monic quadratic.
func (pr *problem) matcher() func(poly) (move, bool) {
	whole := map[string]move{}
	for n, p := range pr.places {
		if !p.exact.IsZero() && (p.degree == 2 || p.mate > n) {
			whole[p.quadratic.String()] = move{n, max(n, p.mate)}
		}
	}
	return func(quadratic poly) (move, bool) {
		if m, ok := whole[quadratic.String()]; ok {
			return m, true
		}
		return pr.matchRoots(quadratic)
	}
}

func (pr *problem) matchRoots(quadratic poly) (move, bool) {
	l := exactLevel
	if !quadratic.IsExact() || !pr.monic.IsExact() {
		l = pr.firstLevel()
	}
	shares := make([]bool, len(pr.places))
	for n, p := range pr.places {
		shares[n] = (l != exactLevel || !p.exact.IsZero()) && pr.rem(quadratic, pr.placeAt(n, l)).MayBeZero()
	}
	matches := slices.DeleteFunc(slices.Clone(pr.moves), func(m move) bool {
		return !shares[m.a] || !shares[m.b] || m.a == m.b && !pr.fits(pr.whole(), m) || !pr.quadratic(m, l).Sub(quadratic).MayBeZero()
	})
	switch len(matches) {
	case 0:
		return move{}, false
	case 1:
		return matches[0], true
	}
	check(fmt.Errorf("%w which factor of the norm %s stands for; raise digits", algebra.ErrUncertain, brief(quadratic)))
	return move{}, false
}
