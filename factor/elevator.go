package factor

import (
	"fmt"
	"slices"

	"sqrepl/algebra"
)

// An elevationStep is one round of the algorithm: it takes right off p, after multiplying
// by helper and taking left off if p had no right factor with this norm.
type elevationStep struct {
	p, norm      poly
	helper, left poly // both 0 in a plain step
	right        poly
}

// elevateSplit is the algorithm of Scharler and Schröcker. It follows order if that is
// given, and otherwise multiplies only when no quadratic of its chain gives a factor.
func (pr *problem) elevateSplit(h *quat, order []move) Result {
	sub := pr.withoutRealFactor()
	left := sub.whole()
	var chain []move
	for _, m := range order {
		if sub.fits(left, m) {
			chain, left = append(chain, m), sub.after(left, m)
		}
	}
	chain = append(chain, sub.firstChain(left)...)
	e := elevator{problem: sub, strict: order != nil}
	numbers := sub.quadratics(chain, exactLevel)
	if h != nil {
		e.given = pr.checkHelper(*h)
		numbers = append(numbers, e.given)
	}
	polys, ok := sub.refine(sub.fitsExactly(numbers...), whileAdvancing, func(l level) ([]poly, bool) {
		return e.run(l.adapt(sub.reduced), sub.quadratics(chain, l), l)
	})
	if !ok {
		check(e.refusal)
		pr.giveUpInDoubt()
	}
	result := pr.found(slices.Concat(pr.realFactors(), polys[1:]), polys[0])
	result.elevation = e.steps
	return result
}

// checkHelper returns t - h, in the parameter of pr.
func (pr *problem) checkHelper(h quat) poly {
	helper := linear(h)
	if h.Algebra() != algebra.Split && h.Algebra() != algebra.Real || !helper.Every(number.IsReal) {
		fail("h must be a split quaternion with real coordinates, not %s", brief(h.Poly()))
	}
	if _, delta := completeSquare(helper.Norm()); must(delta.Sign()) <= 0 {
		fail("h = %s breaks condition 1: the roots of norm(t - h) = %s must not be real", brief(h.Poly()), brief(helper.Norm()))
	}
	if pr.pole != nil {
		return must(must(helper.Reparam(pr.ctx, *pr.pole, one, one, number{})).Monic())
	}
	return helper
}

// An elevator runs the algorithm at one level after another.
type elevator struct {
	*problem
	given  poly // the user's t - h, or 0
	strict bool

	steps   []elevationStep
	refusal error // why the given helper would not do
}

// run returns the cofactor, and then the factors of its product with p.
func (e *elevator) run(p poly, norms []poly, l level) ([]poly, bool) {
	e.steps, e.refusal = nil, nil
	cofactor := unit
	var left, right []poly
	for len(norms) > 0 {
		e.report("elevating: %d quadratics left", len(norms))
		s, at := elevationStep{p: p, norm: norms[0]}, 0
		for n, norm := range norms {
			if factor, ok := e.rightFactor(p, norm); ok && (n == 0 || !e.strict) {
				s.norm, s.right, at = norm, factor, n
				break
			}
		}
		if s.right.IsZero() {
			if !e.chooseHelper(&s, norms, l.adapt(e.given), len(left) == 0) {
				return right, false
			}
			p = e.quoLeft(s.helper.Mul(p), s.left)
			left, cofactor = append(left, s.helper.Conj(), s.left), cofactor.Mul(s.helper.Norm())
		}
		p, right = e.quo(p, s.right), append(right, s.right)
		norms, e.steps = slices.Delete(norms, at, at+1), append(e.steps, s)
	}
	return slices.Concat([]poly{cofactor}, left, reversed(right)), true
}

// chooseHelper completes s with the given helper or, unless that must be used, with the
// first small one that meets the conditions.
func (e *elevator) chooseHelper(s *elevationStep, norms []poly, given poly, insist bool) bool {
	const tries = 200
	if !given.IsZero() {
		if err := e.tryHelper(s, given, norms); err == nil || insist {
			e.refusal = err
			return err == nil
		}
	}
	for n := range tries {
		// Multiples of i first; after that the i part has to outweigh the others.
		h := algebra.NewQuat(algebra.Split, number{}, algebra.Int(int64(n+1)))
		if spread := n / 3; spread > 0 {
			c := dice{uint64(n), spread}.integers(3)
			h = algebra.NewQuat(algebra.Split, c[0], algebra.Int(int64(3*spread/2+1)), c[1], c[2])
		}
		if e.tryHelper(s, linear(h), norms) == nil {
			return true
		}
	}
	return false
}

// tryHelper completes s with the helper H = t - h, or says which condition that breaks.
func (e *elevator) tryHelper(s *elevationStep, helper poly, norms []poly) error {
	broken := func(condition int, format string, args ...any) error {
		return fmt.Errorf("h = %s breaks condition %d for P = %s: %s", brief(zeroOf(helper).Poly()), condition, brief(s.p), fmt.Sprintf(format, args...))
	}
	helperNorm, product := helper.Norm(), helper.Mul(s.p)
	if slices.ContainsFunc(norms, func(n poly) bool { return n.Sub(helperNorm).MayBeZero() }) {
		return broken(1, "norm(t - h) = %s must not divide the norm of P", brief(helperNorm))
	}
	left, ok := e.rightFactor(product.Conj(), s.norm)
	if !ok {
		return broken(2, "(t - h)*P must pass through two different points at the roots of %s", brief(s.norm))
	}
	right, ok := e.rightFactor(e.quoLeft(product, left.Conj()), helperNorm)
	if !ok {
		return broken(3, "the values of (t - h)*P at the roots of %s must not lie on one left ruling", brief(helperNorm))
	}
	s.helper, s.left, s.right = helper, left.Conj(), right
	return nil
}
