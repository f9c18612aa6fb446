package factor

import (
	"cmp"
	"slices"
)

// maxDivisors bounds the divisors of the norm that one search visits.
const maxDivisors = 500_000

// A search factors a reduced polynomial depth first, by taking factors off. Such a
// polynomial has at most one right factor for each divisor of its norm, so a divisor
// that led nowhere is not tried again, however it is reached.
type search struct {
	*problem
	allowed func(depth int) []move
	generic bool // take only factors whose remainder is no null line
	budget  int  // the states that it may still visit; negative once it has given up

	dead    map[string]bool
	factors []poly // from right to left
}

// run reports whether it got from st to the end.
func (s *search) run(st state) bool {
	s.dead = map[string]bool{}
	return s.visit(st, s.whole())
}

// A candidate is a move that can be made, with its factor.
type candidate struct {
	step
	factor poly // 0 after the first: the others are seldom needed, and would fill the memory
	size   int
	key    string // of the divisor that it leaves
}

func (s *search) visit(st state, left divisor) bool {
	if s.degree(left) == 0 {
		return true
	}
	if s.budget--; s.budget < 0 {
		return false
	}
	if len(left) >= manyPlaces {
		s.report("searching: %d factors taken, %d dead ends", len(s.factors), len(s.dead))
	}
	for _, c := range s.candidates(st, left) {
		if s.dead[c.key] {
			continue
		}
		if c.factor.IsZero() {
			c.factor, _ = s.take(st, c.step)
		}
		s.factors = append(s.factors, c.factor)
		if s.visit(s.advance(st, c.step, c.factor, s.degree(left) >= 4*manyPlaces), s.after(left, c.move)) {
			return true
		}
		if s.budget < 0 {
			return false
		}
		s.factors, s.dead[c.key] = s.factors[:len(s.factors)-1], true
	}
	return false
}

// candidates returns the possible moves, the one with the smallest factor first. That
// leads back to the factors that a product was multiplied out from.
func (s *search) candidates(st state, left divisor) []candidate {
	var all []candidate
	for _, m := range s.allowed(len(s.factors)) {
		if s.fits(left, m) {
			if key := s.after(left, m).key(); !s.dead[key] {
				all = append(all, candidate{step: step{move: m}, key: key})
			}
		}
	}
	inParallel(len(all), len(all) >= 2*manyPlaces && s.monic.Degree() >= 2*manyPlaces, func(n int) {
		c := &all[n]
		if !s.generic || invertible(s.remainder(st, c.step, st.quadratic(c.move)).Coeff(1)) {
			c.factor, _ = s.take(st, c.step)
			c.size = c.factor.Bits()
		}
	})
	all = slices.DeleteFunc(all, func(c candidate) bool {
		if c.factor.IsZero() && !s.generic {
			s.dead[c.key] = true
		}
		return c.factor.IsZero()
	})
	slices.SortStableFunc(all, func(x, y candidate) int { return cmp.Compare(x.size, y.size) })
	for n := 1; n < len(all); n++ {
		all[n].factor = poly{}
	}
	return all
}

// result returns the monic factors found, from left to right.
func (s *search) result() []poly {
	return mapped(reversed(s.factors), func(factor poly) poly { return must(factor.Monic()) })
}

// always allows the same moves at every depth.
func always(moves []move) func(int) []move { return func(int) []move { return moves } }

// inFieldMoves returns the moves that need no new numbers, and whether they use up the norm.
func (pr *problem) inFieldMoves() (moves []move, enough bool) {
	end := slices.IndexFunc(pr.moves, func(m move) bool { return m.cost(pr.places) != inField })
	if end < 0 {
		end = len(pr.moves)
	}
	enough = pr.fitsExactly() && !slices.ContainsFunc(pr.places, func(p place) bool {
		return p.total() > 0 && (p.block.poly.Degree() > 2 || p.exact.IsZero())
	})
	return pr.moves[:end], enough
}

func neverParted(int) bool { return false }

// following allows only the moves of chain, in order.
func following(chain []move) func(int) []move {
	return func(depth int) []move { return chain[depth : depth+1] }
}
