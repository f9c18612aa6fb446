package factor

import (
	"context"

	"sqrepl/algebra"
)

// RightZeros returns all h for which t - h is a right factor of p; for a motion polynomial,
// those for which that is one too. If n is not 0, it returns only the zeros of that real
// quadratic, whose factors have the norm n.
func RightZeros(ctx context.Context, p, n algebra.Poly, opts Options) (Set, error) {
	return attempt(func() Set { return newWork(ctx, opts).rightZeros(p, n) })
}

// LeftZeros is [RightZeros] for left factors.
func LeftZeros(ctx context.Context, p, n algebra.Poly, opts Options) (Set, error) {
	zeros, err := RightZeros(ctx, p.Conj(), n, opts)
	return zeros.conj(), err
}

func (w work) rightZeros(p, n poly) Set {
	if p.IsZero() {
		fail("every quaternion is a zero of the zero polynomial")
	}
	pr := &problem{work: w, in: w.algebraOf(p)}
	var hints []poly
	if !n.IsZero() {
		hints = []poly{pr.checkQuadratic(n)}
	}
	// Zeros are local to the roots of the norm, so p need not be monic.
	if w.checkCoefficients(p); !pr.isSplit() || !w.norm(p).IsZero() {
		w.checkFactorable(p)
	}
	pr.set(p)
	norm := w.norm(pr.reduced.Primal())
	switch {
	case norm.IsZero() && n.IsZero():
		return pr.nullZeros()
	case norm.IsZero(): // every quadratic divides it
		norm = hints[0].Mul(hints[0])
	}
	pr.findPlacesOf(norm, hints)
	moves := pr.moves
	if !n.IsZero() {
		m, ok := pr.matcher()(hints[0])
		if moves = nil; ok {
			moves = []move{m}
		}
	}
	var zeros Set
	la := pr.newLattice(fullProof)
	for _, m := range moves {
		if pr.fits(pr.whole(), m) {
			pr.addZeros(&zeros, m, la)
		}
	}
	return zeros
}

// addZeros adds the zeros whose factors have the norm of m.
func (pr *problem) addZeros(zeros *Set, m move, la *lattice) {
	check(pr.ctx.Err())
	a, b := pr.places[m.a], pr.places[m.b]
	single := func(exact bool, f func(level) poly) poly {
		return pr.refineKnown(exact, func(l level) ([]poly, bool) { return []poly{f(l)}, true })[0]
	}
	rootsFit, moveFits := pr.fitsExactly(a.exact, b.exact), pr.stepsFitExactly(pr.stepsOf(m))
	double := m.a == m.b && a.degree == 1
	switch {
	case a.real > 0 && b.real > 0 && (!double || pr.isSplit() && a.real > 1):
		zeros.Families = append(zeros.Families, quadricFamily(pr.in, single(moveFits, func(l level) poly { return pr.quadratic(m, l) })))
	case double && a.real > 0 && (!pr.isSplit() || a.own == 0):
		span := []poly{single(rootsFit, func(l level) poly { return zeroOf(pr.placeAt(m.a, l)).Poly() })}
		for n := 5; n < 8 && pr.in == algebra.Dual && a.real+a.primal > 1; n++ { // every translation
			span = append(span, algebra.Unit(algebra.Dual, n).Poly())
		}
		zeros.addSpan(span)
	case a.real > 0 || b.real > 0:
		zeros.addSpan(pr.refineKnown(rootsFit, func(l level) ([]poly, bool) { return pr.lineOfZeros(m, l) }))
	case a.primal*a.degree >= 2:
		if a.degree == 2 && a.dualNorm > 0 {
			zeros.addSpan(pr.refineKnown(moveFits, func(l level) ([]poly, bool) { return pr.planeOfZeros(m, l) }))
		}
	case la.hasZero(m):
		zeros.addSpan(pr.refineKnown(moveFits, func(l level) ([]poly, bool) {
			factor, ok := pr.rightFactor(l.adapt(pr.reduced), pr.quadratic(m, l))
			return []poly{zeroOf(factor).Poly()}, ok
		}))
	}
}

// hasZero decides a move that the real factor has no part in.
func (la *lattice) hasZero(m move) bool {
	if !la.isSplit() {
		return true
	}
	answer := rankTest{la.problem, la.column(0), la.divisorOf(m), 2}.run(la.effort)
	if answer == unknown {
		la.giveUpInDoubt()
	}
	return answer == yes
}

// lineOfZeros returns the zeros for a split move with just one root x in the real factor.
// With r the value at the other root, they solve r·(h - x) = 0 and have the right scalar part.
func (pr *problem) lineOfZeros(m move, l level) ([]poly, bool) {
	free, forced := m.a, m.b
	if pr.places[free].real == 0 {
		free, forced = forced, free
	}
	r := pr.rem(l.adapt(pr.reduced), pr.placeAt(forced, l))
	centre, _ := completeSquare(pr.quadratic(m, l))
	image := func(h poly) poly { return r.Mul(h).Add(h.Coord(0).Mul(algebra.T())) }
	target := r.Mul(zeroOf(pr.placeAt(free, l)).Poly()).Add(algebra.T().Scale(centre))
	span := pr.solveFor(algebra.Split, 1, 2, image, target).constants(algebra.Split)
	return span, len(span) == 2
}

// planeOfZeros returns the zeros for a quadratic in the real factor of a motion's primal
// part: the rotations about all lines parallel to the zero of the dual part.
func (pr *problem) planeOfZeros(m move, l level) ([]poly, bool) {
	factor, ok := pr.rightFactor(l.adapt(pr.reduced.Dual()), pr.quadratic(m, l))
	if !ok {
		return nil, false
	}
	h := zeroOf(factor)
	s := pr.solveLinear([][]number{{h.Coord(1)}, {h.Coord(2)}, {h.Coord(3)}}, []number{{}})
	span := []poly{h.Poly()}
	for _, d := range s.kernel {
		span = append(span, eps.Mul(algebra.NewQuat(algebra.Dual, number{}, d[0], d[1], d[2])).Poly().Primitive())
	}
	return span, len(span) == 3
}

// nullZeros returns the zeros of a split polynomial whose norm is 0. Every real quadratic
// divides that, and almost every one has a zero, unless the values of the reduced
// polynomial all lie on one left ruling.
func (pr *problem) nullZeros() Set {
	p := pr.monic
	if p.Degree() == 1 {
		return must(SolveRight(pr.ctx, p.Coeff(1), p.Coeff(0).Neg(), pr.Options))
	}
	onLeftRuling := pr.reduced.Mul(pr.reduced.Lead().Conj().Poly()).IsZero()
	if onLeftRuling && pr.real.Degree() == 0 {
		return Set{}
	}
	draw := func(ctx context.Context, d dice) quat {
		w := newWork(ctx, pr.Options)
		for n := 0; ; n++ {
			source, quadratic := p, algebra.RealPoly(append(dice{d.roll(n).seed, d.spread + n}.integers(2), one)...)
			if onLeftRuling {
				source, quadratic = pr.real, poly{}
			}
			switch zeros := w.rightZeros(source, quadratic); {
			case len(zeros.Families) > 0:
				return zeros.Families[0].draw(ctx, d)
			case len(zeros.Points) > 0:
				return zeros.Points[0]
			}
		}
	}
	return Set{Families: []Family{{
		Dim: 2, property: "h is a zero of this polynomial of zero norm; give a quadratic N for those with N(h) == 0",
		draw: draw, misfit: func(w work, h quat) poly { return w.rem(p, linear(h)) },
	}}}
}
