package factor

import (
	"cmp"
	"slices"
)

// A move is a real quadratic that divides the norm: two real roots a ≤ b, as indices
// of places, or one conjugate pair a = b. A chain lists the moves of a factorization
// from its rightmost factor to its leftmost.
type move struct{ a, b int }

// The costs of a move: what its quadratic asks of the numbers.
const (
	inField     = iota // nothing
	wholeRoots         // square roots that split a quartic
	brokenRoots        // square roots that break up a quadratic
	approximated
)

func (m move) cost(places []place) int {
	a, b := &places[m.a], &places[m.b]
	whole := a.degree == 2 || a.mate == m.b
	switch {
	case a.exact.IsZero() || b.exact.IsZero():
		return approximated
	case whole && a.block.poly.Degree() == 2, a.block.poly.Degree() == 1 && b.block.poly.Degree() == 1:
		return inField
	case whole:
		return wholeRoots
	}
	return brokenRoots
}

// listMoves returns all moves, the cheapest first, and at equal cost the conjugate pairs.
func listMoves(places []place) []move {
	var byCost [approximated + 1][]move
	for a := range places {
		for b := a; b < len(places); b++ {
			if m := (move{a, b}); a == b || places[a].degree+places[b].degree == 2 {
				byCost[m.cost(places)] = append(byCost[m.cost(places)], m)
			}
		}
	}
	for _, moves := range byCost {
		slices.SortStableFunc(moves, func(x, y move) int { return cmp.Compare(places[y.a].degree, places[x.a].degree) })
	}
	return slices.Concat(byCost[:]...)
}

// A divisor is a real factor of the norm, as the exponent of each place.
type divisor []int

// key identifies d in a map.
func (d divisor) key() string {
	return string(mapped(d, func(n int) rune { return rune(n) }))
}

// whole returns the norm itself.
func (pr *problem) whole() divisor {
	return mapped(pr.places, func(p place) int { return p.total() })
}

// degree returns the degree of the divisor d.
func (pr *problem) degree(d divisor) int {
	total := 0
	for n, exp := range d {
		total += exp * pr.places[n].degree
	}
	return total
}

// fits reports whether the quadratic of m divides the divisor left. Only split
// quaternions have linear factors whose norm has two different real roots.
func (pr *problem) fits(left divisor, m move) bool {
	if m.a == m.b {
		return left[m.a]*pr.places[m.a].degree >= 2
	}
	return left[m.a] > 0 && left[m.b] > 0 && pr.isSplit()
}

// after returns left divided by the quadratic of m.
func (pr *problem) after(left divisor, m move) divisor {
	left = slices.Clone(left)
	if left[m.a]--; pr.places[m.a].degree == 1 {
		left[m.b]--
	}
	return left
}

// divisorOf returns the product of the quadratics of the moves.
func (pr *problem) divisorOf(moves ...move) divisor {
	d := make(divisor, len(pr.places))
	for _, m := range moves {
		if d[m.a]++; pr.places[m.a].degree == 1 {
			d[m.b]++
		}
	}
	return d
}

// firstChain takes the first move that fits until nothing is left.
func (pr *problem) firstChain(left divisor) []move {
	var chain []move
	for _, m := range pr.moves {
		for pr.fits(left, m) {
			chain, left = append(chain, m), pr.after(left, m)
		}
	}
	return chain
}

// quadratic returns the polynomial of m. At exactLevel it is 0 if it has no exact form.
func (pr *problem) quadratic(m move, l level) poly {
	switch a, b := &pr.places[m.a], &pr.places[m.b]; {
	case l == exactLevel && (a.exact.IsZero() || b.exact.IsZero()):
		return poly{}
	case a.degree == 2:
		return pr.placeAt(m.a, l)
	case a.mate == m.b:
		return l.adapt(a.quadratic)
	}
	return pr.placeAt(m.a, l).Mul(pr.placeAt(m.b, l))
}

// quadratics returns the polynomials of the moves.
func (pr *problem) quadratics(chain []move, l level) []poly {
	return mapped(chain, func(m move) poly { return pr.quadratic(m, l) })
}

// divisorAt returns the polynomial of d. At exactLevel it is 0 if it has no exact form.
func (pr *problem) divisorAt(d divisor, l level) poly {
	return pr.product(pr.divisorFactors(d, l)...)
}

// divisorFactors returns factors of d that keep mates together where they can.
func (pr *problem) divisorFactors(d divisor, l level) []poly {
	var factors []poly
	for n, exp := range d {
		p, together := &pr.places[n], 0
		if p.mate >= 0 {
			together = min(exp, d[p.mate])
		}
		switch {
		case exp > 0 && l == exactLevel && p.exact.IsZero():
			return []poly{{}}
		case exp > together:
			factors = append(factors, pr.pow(pr.placeAt(n, l), exp-together))
		}
		if together > 0 && n < p.mate {
			factors = append(factors, pr.pow(l.adapt(p.quadratic), together))
		}
	}
	return factors
}
