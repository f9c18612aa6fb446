package factor

import (
	"slices"

	"sqrepl/algebra"
)

// This file spares rank.go its long proofs for the commonest degenerate input, such as
// tⁿ + k and all else that is a diagonal matrix in some basis. There the vector u points
// in just two directions at the roots of the norm, which one exact identity
// q(u₁, u₂) ≡ 0 shows. The roots of one direction ask that one combination of a and b
// vanish there, so each adds one to the rank until half of the remainders are used up.

// A direction is that of u at the roots of a place: 1 or 2, or 0 if it is not known.
type direction int8

// findDirections returns the direction at each place.
func (pr *problem) findDirections(u *column) []direction {
	directions := make([]direction, len(pr.places))
	if !pr.reduced.IsExact() {
		return directions
	}
	var longest poly
	for _, p := range pr.places {
		if p.own > 0 && p.block.poly.Degree() > longest.Degree() {
			longest = p.block.poly
		}
	}
	l := 2 * pr.firstLevel()
	identity, lines := pr.findIdentity(u, longest, l)
	holds := map[*block]bool{}
	for n, p := range pr.places {
		if _, known := holds[p.block]; !known {
			holds[p.block] = lines != nil && pr.rem(identity, p.block.poly).IsZero()
		}
		if holds[p.block] { // one of the two lines vanishes here, so it is not the one that provably does not
			base := pr.placeAt(n, l)
			directions[n] = direction(1 + slices.IndexFunc(lines, func(line poly) bool { return !pr.rem(line, base).MayBeZero() }))
		}
	}
	return directions
}

// findIdentity returns a form of degree 1 or 2 in u that d divides, if there is one with
// real factors, and two polynomials whose product is that form up to a constant.
func (w work) findIdentity(u *column, d poly, l level) (identity poly, lines []poly) {
	relation := func(terms ...poly) (weights []number, sum poly) {
		columns := mapped(terms, func(p poly) []number { return coordinates(algebra.Real, w.rem(p, d), d.Degree()) })
		kernel := w.solveLinear(columns, make([]number, d.Degree())).kernel
		if len(kernel) == 0 {
			return nil, poly{}
		}
		for n, term := range terms {
			sum = sum.Add(term.Scale(kernel[0][n]))
		}
		return kernel[0], sum
	}
	u1, u2 := u.entries[0], u.entries[1]
	if weights, line := relation(u1, u2); weights != nil {
		return line, []poly{unit, line}
	}
	weights, identity := relation(w.product(u1, u1), w.product(u1, u2), w.product(u2, u2))
	if weights == nil {
		return poly{}, nil
	}
	a, b, c := weights[0], weights[1].Mul(half), weights[2]
	if a.IsZero() {
		return identity, []poly{u2, u1.Scale(weights[1]).Add(u2.Scale(c))}
	}
	root := must(b.Mul(b).Sub(a.Mul(c)).Approx(int(l)).Sqrt())
	if !root.IsReal() {
		return poly{}, nil
	}
	return identity, []poly{u1.Scale(a).Add(u2.Scale(b.Add(root))), u1.Scale(a).Add(u2.Scale(b.Sub(root)))}
}

// byDirections answers the test if the directions that are known so far settle it.
func (r rankTest) byDirections() verdict {
	var sharing [3]int
	for n, dir := range r.u.directions {
		if r.divisor[n] > 0 {
			sharing[dir] += r.places[n].degree
		}
	}
	rank, others := min(sharing[1], r.count/2)+min(sharing[2], r.count/2), r.degree(r.divisor)-sharing[1]-sharing[2]
	switch {
	case rank >= r.count:
		return yes
	case rank+others < r.count:
		return no
	}
	return unknown
}
