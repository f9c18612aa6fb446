package factor

import (
	"fmt"
	"slices"
)

// This file decides, and motion.go factors, the motion polynomials M = c·Q + eps·D
// whose primal part has a real factor c.
//
// Everything is local to one place N. With e, l, r and w the multiplicities of
// N in c, conj(Q)·D, D·conj(Q) and the norm of D, and g = min(e, l, r), the criterion of
// Li, Schröcker, Skopenkov and Scharler (arXiv:2209.02306) reads w ≥ e + g.
//
// If r ≤ l, the common zero of D and N, with any dual part, gives a right factor that
// lowers both w and e + g by one; only if g = e does one dual part fail to. Multiplying
// from the left by a generic linear factor of N raises w by one and keeps e + g. If
// l < r, the same holds for the conjugate.
//
// At a real root, translations have simple poles, and so have their products with
// rotations: e ≤ 1 is the criterion, and then the generic step finds the translation.

// motionOrders are the multiplicities above, each counted only as far as it matters.
type motionOrders struct {
	primal      int // e
	left, right int // min(e, l) and min(e, r)
	dualNorm    int // min(w, e + g)
}

// singularSteps returns e + g.
func (o motionOrders) singularSteps() int { return o.primal + min(o.left, o.right) }

// deficit returns the power of the place that the cofactor needs.
func (o motionOrders) deficit() int { return o.singularSteps() - o.dualNorm }

// findMotionOrders splits the blocks by their motionOrders.
func (pr *problem) findMotionOrders(blocks []*block) []*block {
	primal, dual := pr.reduced.Primal(), pr.reduced.Dual()
	if dual.IsZero() || !primal.IsExact() {
		return blocks
	}
	c := must(primal.RealFactor(pr.ctx))
	if c.Degree() == 0 {
		return blocks
	}
	if !dual.IsExact() {
		giveUp("the primal part has a real factor, and the digits of the dual part cannot tell whether it then factors")
	}
	q := pr.quo(primal, c)
	upToPrimal := func(b *block) int { return b.primal }
	blocks = pr.splitBlocks(blocks, c, func(*block) int { return maxDegree }, func(b *block, n int) { b.primal = n })
	blocks = pr.splitBlocks(blocks, q.Conj().Mul(dual), upToPrimal, func(b *block, n int) { b.left = n })
	blocks = pr.splitBlocks(blocks, dual.Mul(q.Conj()), upToPrimal, func(b *block, n int) { b.right = n })
	return pr.splitBlocks(blocks, pr.norm(dual), func(b *block) int { return b.singularSteps() }, func(b *block, n int) { b.dualNorm = n })
}

// isSingularMotion reports whether the generic step fails at some place of a motion.
func (pr *problem) isSingularMotion() bool {
	return slices.ContainsFunc(pr.places, func(p place) bool { return p.primal*p.degree >= 2 })
}

// poleObstacle describes a multiple real root of c, which no cofactor mends; or is "".
func (pr *problem) poleObstacle() string {
	for _, p := range pr.places {
		if p.degree == 1 && p.primal > 1 {
			return fmt.Sprintf("no factorization into linear factors, whatever the cofactor: the motion has a pole of order %d, "+
				"and products of rotations and translations have only simple poles", p.primal)
		}
	}
	return ""
}

// shortfall returns how many more powers of the place the real factor would need. At a
// simple real root of c, which no translation is short of, deficit means nothing.
func (p place) shortfall() int {
	if p.degree == 1 {
		return 0
	}
	return max(0, p.deficit()-p.real)
}

// motionPossible decides whether a motion polynomial factors.
func (pr *problem) motionPossible() bool {
	if pr.poleObstacle() != "" || slices.ContainsFunc(pr.places, func(p place) bool { return p.shortfall() > 0 && p.real == 0 }) {
		return false
	}
	if slices.ContainsFunc(pr.places, func(p place) bool { return p.shortfall() > 0 }) {
		giveUp("the real factor holds a lower power of a quadratic than the known cofactor, and no criterion covers that case; elevate finds a multiple that factors")
	}
	return true
}
