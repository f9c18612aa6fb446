package factor

import (
	"math/big"
	"slices"
)

// This file counts the factorizations of a reduced split polynomial: the paths through
// the lattice of divisors that avoid the gaps, where no right factor is.

const (
	maxLattice = 1 << 26 // the divisors of the norm when factorizations are counted
	maxGaps    = 1000    // up to which it is quicker to count the paths that meet one
)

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
	c := counter{lattice: pr.newLattice(fullProof), numbering: pr.numbering(), counts: map[int]*big.Int{}}
	if c.size > maxLattice {
		if _, ok := pr.solveReduced(); !ok {
			return new(big.Int)
		}
		giveUp("there are factorizations, but counting them would pass the limit of %d divisors of the norm", maxLattice)
	}
	pr.report("testing %d divisors of the norm", c.size)
	c.good = c.screen(c.numbering)
	few := min(maxGaps, c.size/64)
	open := c.unproved(few + 1)
	if len(open) > few {
		return c.from(pr.whole(), c.size-1)
	}
	gaps := slices.DeleteFunc(open, func(left divisor) bool { return c.exists(left) == yes })
	if c.doubt {
		c.giveUpInDoubt()
	}
	return c.around(gaps)
}

// A counter counts the paths through the lattice, with one visit to each divisor.
type counter struct {
	*lattice
	numbering
	good   []bool // by index: proved to belong to a right factor
	counts map[int]*big.Int
}

// unproved returns the first divisors of even degree that the screen has left open, by rising index.
func (c *counter) unproved(limit int) []divisor {
	var open []divisor
	left, degree := make(divisor, len(c.places)), 0
	for index := range c.size {
		if degree%2 == 0 && !c.good[index] {
			if open = append(open, slices.Clone(left)); len(open) == limit {
				break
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
	return open
}

// around counts the paths that avoid the gaps. Any other path to a divisor has a first gap.
func (c *counter) around(gaps []divisor) *big.Int {
	all, goals := c.newChainCounts(), append(slices.Clip(gaps), c.whole())
	avoiding := make([]*big.Int, len(goals))
	for n, goal := range goals {
		check(c.ctx.Err())
		avoiding[n] = all.of(goal)
		for m, gap := range goals[:n] {
			between := slices.Clone(goal)
			for place := range between {
				between[place] -= gap[place]
			}
			if slices.Min(between) >= 0 {
				through := all.of(between)
				avoiding[n].Sub(avoiding[n], through.Mul(through, avoiding[m]))
			}
		}
	}
	return avoiding[len(gaps)]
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
