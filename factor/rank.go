package factor

import (
	"math"
	"math/bits"
	"slices"

	"sqrepl/algebra"
)

// This file decides whether a divisor D of the norm of a reduced split polynomial P
// belongs to a right factor, without computing any factor.
//
// As 2×2 matrices, the right factor G has G·adj(P) ≡ 0 mod D. With u a column of
// adj(P) that vanishes nowhere, its rows solve a·u₁ + b·u₂ ≡ 0 mod D. A monic G of degree
// d = deg(D)/2 exists exactly when no solution (a, b) has a degree below d: when the
// 2d remainders of tᵐu₁ and tᵐu₂, m < d, are linearly independent.
//
// Each root of a real factor that is used freely buys one degree of slack: then only
// 2d - slack of the remainders have to be independent.

// A verdict is the answer to a question that may be out of reach.
type verdict int8

const (
	unknown verdict = iota
	yes
	no
)

// The precision, in bits, that may be spent on proving that a minor is 0.
const (
	glance     = 1 << 11 // where only a "yes" is of use
	quickProof = 1 << 14
	fullProof  = 1 << 20
)

// A column is the vector u above.
type column struct {
	entries    [2]poly
	directions []direction // by place; nil until a test has needed them
}

// adjugateColumn returns adj(p)·(1, x), with x chosen so that it vanishes nowhere.
func (w work) adjugateColumn(p poly) *column {
	p = p.Conj().Primitive()
	c0, c1, c2, c3 := p.Coord(0), p.Coord(1), p.Coord(2), p.Coord(3)
	for n := 0; ; n++ {
		x := nthInteger(n)
		if !p.IsExact() { // an unlucky x can only leave a question open
			x = algebra.Int(17)
		}
		u := [2]poly{c0.Add(c3).Add(c2.Add(c1).Scale(x)), c2.Sub(c1).Add(c0.Sub(c3).Scale(x))}
		if !p.IsExact() || w.gcd(u[0], u[1]).Degree() == 0 {
			return &column{entries: u}
		}
	}
}

// remainders returns tᵐu₁ and tᵐu₂ modulo d, for m < count/2.
func (w work) remainders(u *column, d poly, count int, l level) []poly {
	all := []poly{w.rem(l.adapt(u.entries[0]), d), w.rem(l.adapt(u.entries[1]), d)}
	for len(all) < count {
		all = append(all, w.rem(all[len(all)-2].Mul(algebra.T()), d))
	}
	return all[:count]
}

// A rankTest asks whether the first count remainders modulo a divisor are independent.
type rankTest struct {
	*problem
	u       *column
	divisor divisor
	count   int
}

// run answers the question, with at most effort bits for a proof of dependence.
func (r rankTest) run(effort int) verdict {
	const smallMatrix = 16
	if answer := r.byDirections(); answer != unknown {
		return answer
	}
	factors := r.divisorFactors(r.divisor, exactLevel)
	exact := r.fitsExactly(factors...)
	if exact && r.count <= smallMatrix && algebra.CountRoots(append(factors, r.monic)...) == 0 {
		return r.exactly()
	}
	l := r.firstLevel()
	if independent, _ := r.eliminate(l); independent {
		return yes
	}
	if r.u.directions == nil {
		r.u.directions = r.findDirections(r.u)
		if answer := r.byDirections(); answer != unknown {
			return answer
		}
	}
	if exact {
		return r.exactly()
	}
	gap := r.gapBits()
	for l < maxWorkingDigits && r.monic.IsExact() {
		l = nextLevel(l, gap, effort)
		independent, size := r.eliminate(l)
		switch {
		case independent:
			return yes
		case float64(size) < -gap:
			return no
		case gap > float64(effort) && float64(l)*math.Log2(10) > float64(min(effort, quickProof)):
			return unknown
		}
		r.report("proving that a factor does not exist: %d digits", l)
	}
	return unknown
}

// nextLevel climbs in big strides, and straight to a gap that is within reach. It
// keeps to a few fixed levels, so that many tests share the same refined roots.
func nextLevel(l level, gap float64, effort int) level {
	const stride, margin = 4, 1.1
	next := stride * l
	if needed := level(margin * gap / math.Log2(10)); gap <= float64(effort) && (needed < next || l > 100) {
		next = max(needed, l+l/4)
	}
	grain := level(1) << max(0, bits.Len(uint(next))-3)
	return (next/grain + 1) * grain
}

func (r rankTest) exactly() verdict {
	if independent, _ := r.eliminate(exactLevel); independent {
		return yes
	}
	return no
}

// eliminate reports whether the remainders are provably independent at level l. If
// not, they are dependent provided that certain minors, all below 2^size, are 0.
func (r rankTest) eliminate(l level) (independent bool, size int) {
	d := r.divisorAt(r.divisor, l)
	columns := mapped(r.remainders(r.u, d, r.count, l), func(p poly) []number {
		if l == exactLevel {
			p = p.Primitive()
		}
		return coordinates(algebra.Real, p, d.Degree())
	})
	e := echelon{work: r.work, rows: transposed(columns)}
	for n := range r.count {
		if !e.clear(n) {
			return false, slices.Max(mapped(e.below(n), func(x number) int { size, _ := x.Exponents(); return size }))
		}
	}
	return true, 0
}

// gapBits returns g such that each minor is 0 or at least 2^-g; +Inf unless the input
// is rational. This is Liouville's inequality.
//
// A minor is a determinant with count rows of shifts of u and λ rows of shifts of D.
// Its conjugates are the same minor at the m other ways to choose the roots of D from
// the blocks. By Hadamard, each is at most |u|^count·(2^deg(D)·M(D))^λ, with M the Mahler
// measure, and the product of those that are not 0 is a rational whose denominator the
// blocks' leading coefficients, which M includes, clear.
func (r rankTest) gapBits() float64 {
	if !r.reduced.Every(number.IsRational) {
		return math.Inf(1)
	}
	conjugates, measure := 1.0, 0.0
	type class struct {
		block *block
		exp   int
	}
	roots, alike := map[*block]int{}, map[class]int{}
	for n, exp := range r.divisor {
		b := r.places[n].block
		if !b.poly.Every(number.IsRational) {
			return math.Inf(1)
		}
		for range r.places[n].degree { // a multinomial coefficient, one root at a time
			roots[b]++
			alike[class{b, exp}]++
			conjugates *= float64(roots[b]) / float64(alike[class{b, exp}])
			measure += float64(exp) * lengthBits(b.poly.Primitive()) / float64(b.poly.Degree())
		}
	}
	degree := r.degree(r.divisor)
	shifts := max(0, r.reduced.Degree()+r.count/2-degree)
	rowBits := max(lengthBits(r.u.entries[0]), lengthBits(r.u.entries[1]))
	return conjugates*(float64(r.count)*rowBits+float64(shifts)*(float64(degree)+measure)) + 1
}

// lengthBits bounds the binary logarithm of the Euclidean length of an integer polynomial.
func lengthBits(p poly) float64 {
	var squares number
	for _, c := range coordinates(algebra.Real, p, p.Degree()+1) {
		squares = squares.Add(c.Mul(c))
	}
	return float64(squares.Bits()) / 2
}
