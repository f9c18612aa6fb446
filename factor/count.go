package factor

import (
	"context"
	"math/big"
	"slices"

	"sqrepl/algebra"
)

// maxLattice bounds the divisors of the norm when factorizations are counted.
const maxLattice = 1 << 26

// Count returns the number of factorizations of p over the reals. If there are
// infinitely many, count is nil and dim is the number of their free parameters; for a
// motion polynomial with a real factor, that of the ones that [Sample] draws from.
func Count(ctx context.Context, p algebra.Poly, opts Options) (count *big.Int, dim int, err error) {
	count, err = attempt(func() *big.Int {
		pr := newWork(ctx, opts).frame(p)
		if p.Degree() <= 1 {
			return big.NewInt(1)
		}
		pr.findPlaces(nil)
		count := pr.count()
		if count == nil {
			dim = pr.dimension()
		}
		return count
	})
	return count, dim, err
}

// count returns the number of factorizations, or nil if it is infinite.
func (pr *problem) count() *big.Int {
	switch {
	case !pr.isSplit() && !pr.motionPossible():
		return new(big.Int)
	case !pr.isSplit() && pr.dimension() == 0:
		return pr.countAllChains()
	case !pr.isSplit():
		return nil
	case pr.dimension() > 0:
		if _, ok := pr.solve(); ok {
			return nil
		}
		return new(big.Int)
	case pr.real.Degree() > 0: // one scalar factor, which may stand anywhere
		count := pr.withoutRealFactor().count()
		return count.Mul(count, big.NewInt(int64(pr.monic.Degree())))
	}
	return pr.countChains()
}

// dimension returns the number of free parameters in the factorizations, if there are any.
func (pr *problem) dimension() int {
	dim, realRoots, scalar := 0, 0, false
	for _, p := range pr.places {
		if p.degree == 1 {
			realRoots, scalar = realRoots+p.total(), scalar || p.real > 0
		}
		switch {
		case pr.in == algebra.Split, pr.in == algebra.Hamilton && p.degree == 2:
			dim += p.degree * p.real
		case pr.in == algebra.Dual && p.degree == 2:
			dim += 4*p.real + 2*p.singularSteps()
		case pr.in == algebra.Dual:
			dim += 3 * max(0, p.real+p.primal-1)
		}
	}
	if pr.isSplit() && scalar && realRoots == 2 { // a lone real root can pair only with itself
		dim--
	}
	return dim
}

// countAllChains counts the chains as if every divisor belonged to a right factor.
func (pr *problem) countAllChains() *big.Int {
	var realRoots []int
	count, moves := big.NewInt(1), 0
	interleave := func(more int) {
		moves += more
		count.Mul(count, new(big.Int).Binomial(int64(moves), int64(more)))
	}
	pairs := pr.monic.Degree()
	for _, p := range pr.places {
		if p.degree == 1 && pr.isSplit() {
			realRoots = append(realRoots, p.total())
		} else {
			interleave(p.total() * p.degree / 2)
		}
	}
	interleave(pairs - moves)
	return count.Mul(count, pr.countPairings(realRoots, map[string]*big.Int{}))
}

// countPairings counts the sequences of unordered pairs that use up a multiset, which is
// given by its multiplicities.
func (w work) countPairings(left divisor, known map[string]*big.Int) *big.Int {
	left = slices.DeleteFunc(slices.Sorted(slices.Values(left)), func(n int) bool { return n == 0 })
	if len(left) == 0 {
		return big.NewInt(1)
	}
	key := left.key()
	if known[key] == nil {
		check(w.ctx.Err())
		count := new(big.Int)
		for a := range left {
			left[a]--
			for b := a; b < len(left); b++ {
				if left[b]--; left[b] >= 0 {
					count.Add(count, w.countPairings(left, known))
				}
				left[b]++
			}
			left[a]++
		}
		known[key] = count
	}
	return known[key]
}

// A numbering gives each divisor of the norm an index, with a digit for each place.
type numbering struct {
	strides []int
	size    int // or maxLattice + 1, if there are more
}

func (pr *problem) numbering() numbering {
	n := numbering{size: 1}
	for _, p := range pr.places {
		n.strides = append(n.strides, n.size)
		n.size = min(n.size*(p.total()+1), maxLattice+1)
	}
	return n
}

// countChains counts the factorizations of a reduced split polynomial.
func (pr *problem) countChains() *big.Int {
	c := counter{lattice: pr.newLattice(quickProof), numbering: pr.numbering(), counts: map[int]*big.Int{}}
	if c.size > maxLattice {
		if _, ok := pr.solveReduced(); !ok {
			return new(big.Int)
		}
		giveUp("there are factorizations, but counting them would pass the limit of %d divisors of the norm", maxLattice)
	}
	pr.report("testing %d divisors of the norm", c.size)
	c.good = c.screen(c.numbering)
	if c.allExist() {
		return pr.countAllChains()
	}
	c.tryHarder()
	return c.from(pr.whole(), c.size-1)
}

// A counter counts the paths through the lattice, with one visit to each divisor.
type counter struct {
	*lattice
	numbering
	good   []bool // by index: proved to belong to a right factor
	counts map[int]*big.Int
}

// allExist reports whether every divisor of even degree belongs to a right factor.
func (c *counter) allExist() bool {
	left, degree := make(divisor, len(c.places)), 0
	for index := range c.size {
		if degree%2 == 0 && !c.good[index] {
			if c.visit(); c.exists(left) != yes {
				return false
			}
		}
		for n := range left { // count up
			p := &c.places[n]
			if left[n] < p.own {
				left[n], degree = left[n]+1, degree+p.degree
				break
			}
			left[n], degree = 0, degree-p.own*p.degree
		}
	}
	return true
}

// from counts the chains that use up left, whose index is given.
func (c *counter) from(left divisor, index int) *big.Int {
	if index == 0 {
		return big.NewInt(1)
	}
	c.visit()
	count := new(big.Int)
	for _, m := range c.moves {
		if !c.fits(left, m) {
			continue
		}
		next := index - c.strides[m.a]
		if c.places[m.a].degree == 1 {
			next -= c.strides[m.b]
		}
		if c.counts[next] == nil {
			c.counts[next] = new(big.Int)
			if rest := c.after(left, m); c.good[next] || c.exists(rest) == yes {
				c.counts[next] = c.from(rest, next)
			} else if c.doubt {
				c.giveUpInDoubt()
			}
		}
		count.Add(count, c.counts[next])
	}
	return count
}
