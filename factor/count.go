package factor

import (
	"context"
	"math/big"
	"slices"

	"sqrepl/algebra"
)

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
		return pr.newChainCounts().of(pr.whole())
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

// chainCounts counts chains as if every divisor belonged to a right factor.
type chainCounts struct {
	*problem
	pairings map[string]*big.Int
}

func (pr *problem) newChainCounts() chainCounts { return chainCounts{pr, map[string]*big.Int{}} }

// of returns the number of chains that use up d, which has an even degree.
func (c chainCounts) of(d divisor) *big.Int {
	var realRoots []int
	count, moves := big.NewInt(1), 0
	interleave := func(more int) {
		moves += more
		count.Mul(count, new(big.Int).Binomial(int64(moves), int64(more)))
	}
	for n, p := range c.places {
		if p.degree == 1 && c.isSplit() {
			realRoots = append(realRoots, d[n])
		} else {
			interleave(d[n] * p.degree / 2)
		}
	}
	interleave(c.degree(d)/2 - moves)
	return count.Mul(count, c.countPairings(realRoots))
}

// countPairings counts the sequences of unordered pairs that use up a multiset, which is
// given by its multiplicities.
func (c chainCounts) countPairings(left divisor) *big.Int {
	left = slices.DeleteFunc(slices.Sorted(slices.Values(left)), func(n int) bool { return n == 0 })
	if len(left) == 0 {
		return big.NewInt(1)
	}
	key := left.key()
	if c.pairings[key] == nil {
		check(c.ctx.Err())
		count := new(big.Int)
		for a := range left {
			left[a]--
			for b := a; b < len(left); b++ {
				if left[b]--; left[b] >= 0 {
					count.Add(count, c.countPairings(left))
				}
				left[b]++
			}
			left[a]++
		}
		c.pairings[key] = count
	}
	return c.pairings[key]
}
