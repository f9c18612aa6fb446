package factor

import (
	"slices"

	"sqrepl/algebra"
)

func (pr *problem) solveMotion() ([]poly, bool) {
	if !pr.motionPossible() {
		return nil, false
	}
	return pr.constructMotion(nil, dice{}), true
}

// constructMotion factors a Hamilton or motion polynomial that meets the criterion, along
// chain if that is not nil. The dice choose among the infinitely many results.
func (pr *problem) constructMotion(chain []move, d dice) []poly {
	build := func(l level) ([]poly, bool) {
		m := motionBuild{problem: pr, level: l, middle: l.adapt(pr.reduced), dice: d}
		joints, ok := m.run()
		if ok && chain != nil {
			ok = pr.reorder(joints, reversed(chain), l)
		}
		return mapped(joints, func(j joint) poly { return j.factor }), ok
	}
	var numbers []poly
	for _, p := range pr.places {
		numbers = append(numbers, p.exact)
		if p.real > 0 && p.degree == 2 && !p.exact.IsZero() {
			numbers = append(numbers, linear(plainZero(pr.in, p.exact)))
		}
	}
	return pr.refineKnown(pr.fitsExactly(numbers...), build)
}

// A joint is a linear factor and the place of its norm.
type joint struct {
	factor poly
	place  int
}

// A motionBuild holds a polynomial as left·middle·right while factors leave the middle.
type motionBuild struct {
	*problem
	level       level
	dice        dice
	left, right []joint // each from the outside in
	middle      poly
}

func (m *motionBuild) run() ([]joint, bool) {
	left := make(divisor, len(m.places))
	for n, p := range m.places {
		left[n] = p.own
		spare := p.real
		if p.degree == 2 && p.primal > 0 {
			if !m.clearPlace(n) {
				return nil, false
			}
			left[n] += p.deficit() - p.singularSteps()
			spare -= p.deficit()
		}
		m.addRealFactors(n, spare)
	}
	chain := m.firstChain(left)
	factors, ok := m.withoutRealFactor().build(m.middle, chain, m.level)
	if !ok {
		return nil, false
	}
	for n, factor := range factors {
		m.left = append(m.left, joint{factor, chain[len(chain)-1-n].a})
	}
	return append(m.left, reversed(m.right)...), true
}

// addRealFactors puts count copies of a place on the left, as linear factors. At a real
// root of a motion these may be any translations whose sum the middle makes up for.
func (m *motionBuild) addRealFactors(n, count int) {
	base, p := m.placeAt(n, m.level), &m.places[n]
	var owed poly // the translation that the next factor at this root has to undo
	for index := range count {
		d := m.dice.roll(n).roll(index)
		if p.degree == 2 {
			factor := m.level.adapt(linear(d.zero(m.in, base)))
			m.left = append(m.left, joint{factor.Conj(), n}, joint{factor, n})
			continue
		}
		var shift poly
		if m.in == algebra.Dual && (index+1 < count || p.primal > 0) {
			shift = eps.Mul(algebra.NewQuat(m.in, d.integers(4)...).Vector()).Poly()
		}
		m.left, owed = append(m.left, joint{base.Add(shift).Sub(owed), n}), shift
	}
	if !owed.IsZero() {
		m.middle = m.quo(base.Sub(owed).Mul(m.middle), base)
	}
}

// mirror conjugates everything, which swaps left and right.
func (m *motionBuild) mirror() {
	conj := func(j joint) joint { return joint{j.factor.Conj(), j.place} }
	m.left, m.middle, m.right = mapped(m.right, conj), m.middle.Conj(), mapped(m.left, conj)
}

// clearPlace takes factors off until the place n no longer divides the primal part.
func (m *motionBuild) clearPlace(n int) bool {
	p, base := m.places[n], m.placeAt(n, m.level)
	if p.left < p.right {
		m.mirror()
		defer m.mirror()
	}
	e, g := p.primal, min(p.left, p.right)
	for index := range p.deficit() {
		raised := m.choose(m.dice.roll(n).roll(-1-index), func(d dice) bool {
			h := d.zero(m.in, base)
			if m.dice.spread == 0 {
				h = h.Primal()
			}
			factor := m.level.adapt(linear(h))
			next := factor.Mul(m.middle)
			if !m.hasOrder(next.Primal(), base, e) || !m.hasOrder(next.Dual(), base, 0) || g < e && !m.hasRightOrder(next, base, e+g) {
				return false
			}
			m.left, m.middle = append(m.left, joint{factor.Conj(), n}), next
			return true
		})
		if !raised {
			return false
		}
	}
	for index := range e + g {
		plain, ok := m.rightFactor(m.middle.Dual(), base)
		if !ok || !m.choose(m.dice.roll(n).roll(-maxDegree-index), func(d dice) bool {
			factor := linear(d.displace(zeroOf(plain)))
			next := m.quo(m.middle, factor)
			if index == 0 && g == e && !m.hasRightOrder(next, base, 2*e-1) {
				return false
			}
			m.right, m.middle = append(m.right, joint{factor, n}), next
			return true
		}) {
			return false
		}
	}
	return true
}

// choose offers draws to try until it accepts one. Only a few of all draws are unlucky,
// so if it accepts none the precision is too low.
func (m *motionBuild) choose(first dice, try func(dice) bool) bool {
	const tries = 24
	for n := range tries {
		if try(dice{first.roll(n).seed, max(first.spread, (n+3)/4)}) {
			return true
		}
	}
	return false
}

// hasOrder reports whether p, a multiple of base^order, provably is none of a higher power.
func (w work) hasOrder(p, base poly, order int) bool {
	return !w.rem(w.quo(p, w.pow(base, order)), base).MayBeZero()
}

// hasRightOrder is hasOrder for D·conj(P), where m = P + eps·D.
func (w work) hasRightOrder(m, base poly, order int) bool {
	return w.hasOrder(m.Dual().Mul(m.Primal().Conj()), base, order)
}

// reorder sorts the joints into the order of the moves by Bennett flips: two neighbours
// with different norms have exactly one other factorization, with the norms swapped.
func (pr *problem) reorder(joints []joint, order []move, l level) bool {
	for target, m := range order {
		from := target + slices.IndexFunc(joints[target:], func(j joint) bool { return j.place == m.a })
		for n := from; n > target; n-- {
			first, second := joints[n-1], joints[n]
			pair := first.factor.Mul(second.factor)
			right, ok := pr.rightFactor(pair, pr.quadratic(move{first.place, first.place}, l))
			if !ok {
				return false
			}
			joints[n-1], joints[n] = joint{pr.quo(pair, right), second.place}, joint{right, first.place}
		}
	}
	return true
}
