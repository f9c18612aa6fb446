package factor

import (
	"slices"

	"sqrepl/algebra"
)

// maxCutSearch bounds the divisors that are tested for each piece of a partial splitting.
const maxCutSearch = 2000

// partial splits pr.monic into monic factors as finely as it can, from left to right.
// The pieces on the right have the norms of the moves in start.
func (pr *problem) partial(start []move) []poly {
	if pr.real.Degree() > 0 {
		return slices.Concat(pr.realFactors(), pr.withoutRealFactor().partial(nil))
	}
	if !pr.isSplit() {
		return pr.partialMotion()
	}
	la, left := pr.newLattice(glance), pr.whole()
	var norms []divisor
	for pr.degree(left) > 0 {
		var next divisor
		if len(norms) < len(start) {
			next = pr.after(left, start[len(norms)])
		} else {
			next = la.nextCut(left)
		}
		for n := range left {
			left[n] -= next[n]
		}
		norms, left = append(norms, left), next
	}
	return pr.cut(pr.reduced, norms)
}

// nextCut returns what is left of the norm after the shortest further right factor.
func (la *lattice) nextCut(left divisor) divisor {
	seen := map[string]bool{}
	for queue := []divisor{left}; len(queue) > 0 && len(seen) < maxCutSearch; queue = queue[1:] {
		for _, m := range la.moves {
			if !la.fits(queue[0], m) {
				continue
			}
			if next := la.after(queue[0], m); !seen[next.key()] {
				if la.exists(next) == yes {
					return next
				}
				seen[next.key()], queue = true, append(queue, next)
			}
		}
	}
	return make(divisor, len(left))
}

// cut splits p into monic factors, from left to right, that are known to exist with the
// given norms, from right to left.
func (pr *problem) cut(p poly, norms []divisor) []poly {
	if len(norms) == 0 {
		return nil
	}
	norms = norms[:len(norms)-1] // the last factor is what remains
	var numbers []poly
	for _, d := range norms {
		numbers = append(numbers, pr.divisorFactors(d, exactLevel)...)
	}
	pieces, ok := pr.refine(pr.fitsExactly(numbers...), knownToExist, func(l level) ([]poly, bool) {
		rest, pieces := l.adapt(p), []poly(nil)
		for _, d := range norms {
			piece, ok := pr.longFactor(rest, pr.divisorAt(d, l))
			if !ok {
				return pieces, false
			}
			rest, pieces = pr.quo(rest, piece), append(pieces, piece)
		}
		return reversed(append(pieces, rest)), true
	})
	if !ok {
		return []poly{p}
	}
	return pieces
}

// longFactor returns the monic right factor G of p with the given norm, which is known
// to exist and be unique. It solves G·conj(p) ≡ 0 modulo the norm.
func (pr *problem) longFactor(p, norm poly) (poly, bool) {
	if norm.Degree() == 2 {
		return pr.rightFactor(p, norm)
	}
	degree, conj := norm.Degree()/2, pr.rem(p, norm).Conj()
	image := func(g poly) poly { return pr.rem(g.Mul(conj), norm) }
	top := pr.pow(algebra.T(), degree)
	s := pr.solveFor(pr.in, degree, norm.Degree(), image, image(top).Neg())
	return top.Add(fromCoordinates(pr.in, s.point)), s.point != nil && len(s.kernel) == 0
}

// partialMotion splits a reduced motion polynomial into one factor for each place, and
// takes off each the linear factors that it provably has.
func (pr *problem) partialMotion() []poly {
	var norms []divisor
	var singular []int // for each norm, from right to left: its place, or -1 if it is linear
	for _, regular := range []bool{true, false} {
		for n, p := range pr.places {
			if p.own == 0 || regular != (p.primal*p.degree < 2) {
				continue
			}
			d, count, place := make(divisor, len(pr.places)), 1, n
			if d[n] = p.own; regular {
				d[n], count, place = 2/p.degree, p.own*p.degree/2, -1
			}
			norms, singular = append(norms, slices.Repeat([]divisor{d}, count)...), append(singular, slices.Repeat([]int{place}, count)...)
		}
	}
	var pieces []poly
	for n, piece := range pr.cut(pr.reduced, norms) {
		if place := singular[len(singular)-1-n]; place >= 0 && piece.IsExact() && !pr.places[place].exact.IsZero() {
			pieces = append(pieces, pr.shave(piece, pr.quadratic(move{place, place}, exactLevel))...)
		} else {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

// shave takes linear motion factors with the norm n off both ends of the exact p.
func (w work) shave(p, n poly) []poly {
	if p.Degree() > 1 {
		if factor, ok := w.motionFactor(p, n); ok {
			return append(w.shave(w.quo(p, factor), n), factor)
		}
		if factor, ok := w.motionFactor(p.Conj(), n); ok {
			return append([]poly{factor.Conj()}, w.shave(w.quoLeft(p, factor.Conj()), n)...)
		}
	}
	return []poly{p}
}

// motionFactor returns a linear right factor with norm n of an exact reduced motion polynomial.
func (w work) motionFactor(p, n poly) (poly, bool) {
	r := w.rem(p, n)
	if r.Primal().IsZero() {
		r = r.Dual()
	}
	if !w.rem(w.norm(r), n).IsZero() {
		return poly{}, false
	}
	return w.rightFactor(r, n)
}
