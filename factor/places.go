package factor

import (
	"cmp"
	"errors"
	"slices"
	"sync"

	"sqrepl/algebra"
)

// maxRoots is the most square roots that an exact result may hold.
const maxRoots = 4

// multiplicities say how often a square-free real polynomial divides others.
type multiplicities struct {
	real int // the real factor
	own  int // the norm of the reduced polynomial
	motionOrders
}

// total is the multiplicity in the norm of the whole polynomial.
func (m multiplicities) total() int { return 2*m.real + m.own }

// A block is a square-free factor of the norm, over the field of the input, whose
// roots all have the same multiplicities.
type block struct {
	poly poly
	multiplicities

	mu      sync.Mutex
	roots   *algebra.Roots
	factors map[level][]poly
}

// A place is an irreducible real factor of the norm: a real root or a conjugate pair.
type place struct {
	multiplicities
	block  *block
	index  int // among the approximate factors of block, if exact is 0
	degree int
	exact  poly // with square roots; 0 if it has no such form
	// A real root of an exact quadratic has a mate, the place of the other root.
	mate      int // or -1
	quadratic poly
}

// hasMates reports whether the norm has an exact quadratic with two irrational real roots.
func (pr *problem) hasMates() bool {
	return slices.ContainsFunc(pr.places, func(p place) bool { return p.mate >= 0 })
}

// findPlaces sets pr.places and pr.moves. Exact polynomials in hints help to split the norm.
func (pr *problem) findPlaces(hints []poly) { pr.findPlacesOf(pr.norm(pr.reduced.Primal()), hints) }

// findPlacesOf is findPlaces for the given norm of pr.reduced.
func (pr *problem) findPlacesOf(norm poly, hints []poly) {
	pr.report("splitting the norm")
	blocks := pr.findBlocks(norm, hints)
	slices.SortStableFunc(blocks, func(a, b *block) int { return cmp.Compare(a.poly.Degree(), b.poly.Degree()) })
	for _, b := range blocks {
		if !b.poly.IsExact() || !pr.addExactPlaces(b, b.poly) {
			for index, factor := range pr.approximate(b, level(pr.Digits)) {
				pr.places = append(pr.places, place{multiplicities: b.multiplicities, block: b, index: index, degree: factor.Degree(), mate: -1})
			}
		}
	}
	pr.moves = listMoves(pr.places)
}

func (pr *problem) findBlocks(norm poly, hints []poly) []*block {
	switch {
	case norm.Degree() == 0 && pr.real.Degree() == 0:
		return nil
	case !norm.IsExact():
		return []*block{{poly: norm, multiplicities: multiplicities{own: 1}}}
	}
	var blocks []*block
	for _, power := range must(algebra.SmallFactors(pr.ctx, norm.Mul(pr.real))) {
		blocks = append(blocks, &block{poly: power.Base, multiplicities: multiplicities{own: power.Exp}})
	}
	if pr.real.Degree() > 0 {
		blocks = pr.splitBlocks(blocks, pr.real, func(*block) int { return maxDegree }, func(b *block, n int) { b.real, b.own = n, b.own-n })
	}
	for _, hint := range hints {
		if hint.IsExact() && !hint.Every(number.IsRational) {
			blocks = pr.splitBlocks(blocks, hint, func(*block) int { return 1 }, func(*block, int) {})
		}
	}
	return pr.findMotionOrders(blocks)
}

// splitBlocks splits each block by how often its roots divide p, counting no further
// than limit, and passes each part with that count to set.
func (w work) splitBlocks(blocks []*block, p poly, limit func(*block) int, set func(*block, int)) []*block {
	var parts []*block
	for _, b := range blocks {
		for n, rest, left := 0, b.poly, p; rest.Degree() > 0; n++ {
			deeper := unit
			if n < limit(b) {
				deeper = w.gcd(rest, w.rem(left, rest))
				left = w.quo(left, deeper)
			}
			if deeper.Degree() < rest.Degree() {
				part := &block{poly: w.quo(rest, deeper), multiplicities: b.multiplicities}
				set(part, n)
				parts = append(parts, part)
			}
			rest = deeper
		}
	}
	return parts
}

// addExactPlaces adds the places of the factor p of b if square roots can write them.
func (pr *problem) addExactPlaces(b *block, p poly) bool {
	if p.Degree() > 2 && algebra.CountRoots(p) >= maxRoots {
		return false
	}
	add := func(exact poly, mate int) {
		pr.places = append(pr.places, place{multiplicities: b.multiplicities, block: b, degree: exact.Degree(), exact: exact, mate: mate, quadratic: p})
	}
	switch halves := must(algebra.SplitRadicals(pr.ctx, p)); {
	case halves == nil && p.Degree() > 2:
		return false
	case halves == nil:
		add(p, -1)
	case p.Degree() == 2:
		first := len(pr.places)
		add(halves[0], first+1)
		add(halves[1], first)
	default:
		pr.addExactPlaces(b, halves[0])
		pr.addExactPlaces(b, halves[1])
	}
	return true
}

// A level is the number of working digits, or exactLevel.
type level int

const exactLevel level = 0

// adapt approximates the irrational numbers in p, unless l is exactLevel.
func (l level) adapt(p poly) poly {
	if l == exactLevel {
		return p
	}
	return p.Map(func(x number) number {
		if x.IsRational() {
			return x
		}
		return x.Approx(int(l))
	})
}

// approximate returns the irreducible real factors of b.
func (w work) approximate(b *block, l level) []poly {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.roots == nil {
		roots, err := algebra.IsolateRoots(w.ctx, b.poly)
		if errors.Is(err, algebra.ErrUncertain) {
			giveUp("the coefficients are approximate, and their digits are too few to tell the roots of the norm apart")
		}
		b.roots, b.factors = must(roots, err), map[level][]poly{}
	}
	if b.factors[l] == nil {
		b.factors[l] = must(b.roots.Factors(w.ctx, int(l)))
	}
	return b.factors[l]
}

// placeAt returns the polynomial of a place. At exactLevel it must have an exact form.
func (pr *problem) placeAt(n int, l level) poly {
	p := pr.places[n]
	if p.exact.IsZero() {
		return pr.approximate(p.block, l)[p.index]
	}
	return l.adapt(p.exact)
}

// fitsExactly reports whether arithmetic on pr.monic and the polynomials can be
// exact. The zero polynomial stands for one that has no exact form.
func (pr *problem) fitsExactly(polys ...poly) bool {
	return pr.monic.IsExact() && !slices.ContainsFunc(polys, poly.IsZero) &&
		algebra.CountRoots(append([]poly{pr.monic}, polys...)...) <= maxRoots
}
