package factor

import (
	"cmp"
	"slices"
)

// maxDivisors bounds the divisors of the norm that one search visits.
const maxDivisors = 500_000

// A search looks for a factorization depth first, by taking factors off. A reduced
// polynomial has at most one right factor for each divisor of its norm, so a divisor
// that led nowhere is not tried again, however it is reached.
type search struct {
	*problem
	allowed func(depth int) []move
	dice    dice // for the free steps at roots of the real factor
	generic bool // take only factors whose remainder is no null line
	budget  int  // the states that it may still visit; negative once it has given up

	dead    map[string]bool
	steps   []step
	factors []poly // from right to left
}

// run reports whether it got from st to the end.
func (s *search) run(st state) bool {
	s.dead = map[string]bool{}
	return s.visit(st, s.whole())
}

// A candidate is a step that can be made, with its factor.
type candidate struct {
	step
	factor poly
	size   int
	key    string
}

func (s *search) visit(st state, left divisor) bool {
	if s.degree(left) == 0 {
		return true
	}
	if s.budget--; s.budget < 0 {
		return false
	}
	if len(left) >= manyPlaces {
		s.report("searching: %d factors taken, %d dead ends", len(s.steps), len(s.dead))
	}
	for _, c := range s.candidates(st, left) {
		if s.dead[c.key] {
			continue
		}
		s.steps, s.factors = append(s.steps, c.step), append(s.factors, c.factor)
		if s.visit(s.advance(st, c.step, c.factor, s.degree(left) >= 4*manyPlaces), s.after(left, c.move)) {
			return true
		}
		if s.budget < 0 {
			return false
		}
		s.steps, s.factors = s.steps[:len(s.steps)-1], s.factors[:len(s.factors)-1]
		s.dead[c.key] = true
	}
	return false
}

// candidates returns the possible steps in the order to try them. Free steps come
// first, since each makes room for later ones, and the steps that undo them come last.
// Otherwise the smallest factor wins, which leads back to the factors that a product
// was multiplied out from.
func (s *search) candidates(st state, left divisor) []candidate {
	var all []candidate
	for _, m := range s.allowed(len(s.steps)) {
		if !s.fits(left, m) {
			continue
		}
		for _, way := range s.ways(st, m) {
			if key := s.key(st, left, way); !s.dead[key] {
				way.dice = s.dice.roll(len(s.steps))
				all = append(all, candidate{step: way, key: key})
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
		if c.factor.IsZero() && s.real.Degree() == 0 && !s.generic {
			s.dead[c.key] = true
		}
		return c.factor.IsZero()
	})
	slices.SortStableFunc(all, func(x, y candidate) int {
		return cmp.Or(cmp.Compare(s.urgency(y.step), s.urgency(x.step)), cmp.Compare(x.size, y.size))
	})
	return all
}

func (s *search) urgency(way step) int {
	score := func(place int, free bool) int {
		switch {
		case free:
			return 2
		case s.places[place].real == 0:
			return 1
		}
		return 0
	}
	return score(way.a, way.freeA) + score(way.b, way.freeB)
}

// ways returns the steps for m that the multiplicities in st allow.
func (s *search) ways(st state, m move) []step {
	a, b := &st[m.a], &st[m.b]
	can := func(r *residue, free bool) bool { return free && r.real > 0 || !free && r.own > 0 }
	var ways []step
	for _, way := range []step{{move: m}, {move: m, freeA: true}, {move: m, freeB: true}, {move: m, freeA: true, freeB: true}} {
		var ok bool
		switch {
		case a.base.Degree() == 2:
			ok = way.freeA == way.freeB && can(a, way.freeA)
		case m.a != m.b:
			ok = can(a, way.freeA) && can(b, way.freeB)
		case way.freeA && way.freeB:
			ok = a.real >= 2
		case way.freeA:
			ok = a.real >= 1
		default:
			ok = !way.freeB && a.own >= 2
		}
		if ok {
			ways = append(ways, way)
		}
	}
	return ways
}

// key identifies the state after a step: by what is left of the norm and of the real factor.
func (s *search) key(st state, left divisor, way step) string {
	key := s.after(left, way.move)
	if s.real.Degree() > 0 {
		reals := mapped(st, func(r residue) int { return r.real })
		if way.freeA {
			reals[way.a]--
		}
		if way.freeB && st[way.a].base.Degree() == 1 {
			reals[way.b]--
		}
		key = append(key, reals...)
	}
	return key.key()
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

func neverParted(int) bool  { return false }
func alwaysParted(int) bool { return true }

// following allows only the moves of chain, in order.
func following(chain []move) func(int) []move {
	return func(depth int) []move { return chain[depth : depth+1] }
}
