package factor

import (
	"slices"

	"sqrepl/algebra"
)

// A residue is what one place sees of a polynomial base^real·C: the remainder of C by
// base^(real + own), up to a real factor that is coprime to base. That is all it takes
// to find the right factors whose norms use the place, and it is far cheaper to carry
// along, and more stable, than the polynomial itself.
type residue struct {
	base      poly // the place, or the quadratic of two mates that are never parted
	real, own int  // base^own divides the norm of C
	modulus   poly
	rest      poly
}

// A state holds a residue for each place. The second of two joined mates is empty.
type state []residue

// A step is a move and the way to make it. A root of the real factor may be used
// freely, which leaves a choice among infinitely many factors; dice make it.
type step struct {
	move
	freeA, freeB bool
	dice         dice
}

// newState returns the residues of real·reduced. Of each place it keeps what the
// divisor used needs, and joins mates unless parted holds for one of them.
func (pr *problem) newState(reduced poly, used divisor, parted func(place int) bool, l level) state {
	reduced = l.adapt(reduced).Primitive()
	st := make(state, len(pr.places))
	for n, p := range pr.places {
		joined := p.mate >= 0 && !parted(n) && !parted(p.mate)
		if used[n] == 0 || joined && p.mate < n {
			continue
		}
		r := residue{base: l.adapt(p.quadratic), real: p.real, own: used[n] - 2*p.real}
		if !joined {
			r.base = pr.placeAt(n, l)
		}
		r.modulus = pr.pow(r.base, r.real+r.own)
		r.rest = pr.rem(reduced, r.modulus)
		st[n] = r
	}
	return st
}

// quadratic returns the norm of the factor that m takes off.
func (st state) quadratic(m move) poly {
	if a := st[m.a].base; a.Degree() == 2 {
		return a
	}
	return st[m.a].base.Mul(st[m.b].base)
}

// remainder returns a multiple of the remainder by the quadratic n of s. At a root that
// is used freely it has a random null value instead.
func (w work) remainder(st state, s step, n poly) poly {
	a, b := &st[s.a], &st[s.b]
	if a.base.Degree() == 2 || s.a == s.b {
		return w.rem(a.rest, n)
	}
	value := func(r *residue, free bool) poly {
		if free {
			return algebra.NewQuat(algebra.Split, one, number{}, number{}, one).Mul(s.dice.quat(algebra.Split)).Poly()
		}
		rest := w.rem(r.rest, r.base)
		if !rest.IsExact() { // the values can differ so much in size that the smaller would drown
			return w.toUnitSize(rest)
		}
		return rest
	}
	return value(a, s.freeA).Mul(b.base).Add(value(b, s.freeB).Mul(a.base))
}

// take returns the right factor for s, scaled as by commonFactor, if it provably exists.
func (pr *problem) take(st state, s step) (poly, bool) {
	a, n := &st[s.a], st.quadratic(s.move)
	switch {
	case s.freeA && s.freeB:
		return linear(s.dice.zero(pr.in, n)).Primitive(), true
	case s.freeA && s.a == s.b:
		// A double root x: the zeros x + conj(r)·q·r, where r is the value at x.
		if a.own == 0 || !pr.isSplit() {
			return a.base.Primitive(), true
		}
		r := pr.rem(a.rest, a.base).Primitive().Coeff(0)
		return a.base.Sub(r.Conj().Mul(s.dice.quat(algebra.Split)).Mul(r).Vector().Poly()).Primitive(), true
	}
	return commonFactor(pr.remainder(st, s, n), n)
}

// advance returns the state after dividing off the factor that s took. The quotient
// is P·conj(factor)/N, and N is a unit at every place that s does not use.
func (w work) advance(st state, s step, factor poly, spread bool) state {
	next, conj := slices.Clone(st), factor.Conj()
	forced := make([]int, len(st))
	use := func(n int, free bool) {
		if r := &next[n]; free {
			r.real, r.own = r.real-1, r.own+1
		} else {
			r.own--
			forced[n]++
		}
	}
	if use(s.a, s.freeA); st[s.a].base.Degree() == 1 {
		use(s.b, s.freeB)
	}
	rests := make([]poly, len(st))
	inParallel(len(st), spread, func(n int) {
		r := &next[n]
		if r.real+r.own == 0 {
			return
		}
		rests[n] = w.rem(r.rest.Mul(conj), r.modulus)
		for range forced[n] {
			rests[n], r.modulus = w.quo(rests[n], r.base), w.quo(r.modulus, r.base)
		}
	})
	for n, rest := range algebra.Primitives(rests...) {
		next[n].rest = rest
	}
	return next
}

// peel makes the steps in turn and returns their monic factors, as far as they exist.
func (pr *problem) peel(st state, steps []step) []poly {
	var factors []poly
	for n, s := range steps {
		if len(steps) >= manyPlaces {
			pr.report("factor %d of %d", n+1, len(steps))
		}
		factor, ok := pr.take(st, s)
		if !ok {
			break
		}
		factors = append(factors, must(factor.Monic()))
		if n+1 < len(steps) {
			st = pr.advance(st, s, factor, false)
		}
	}
	return factors
}
