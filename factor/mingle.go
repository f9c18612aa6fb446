package factor

import (
	"cmp"
	"slices"
	"strings"
)

// This file factors split polynomials whose real factor has to mingle with the rest.
//
// Seen from one root of the norm, the possible right factors form a tree, in which the
// reduced polynomial marks out one path. A forced step goes along that path, or back
// towards it. Each power of the real factor allows one free step, which goes astray in any
// direction. That a right factor exists is an open condition on these directions, so
// almost every choice is as good as the best, and rank.go decides it with one degree of
// slack for each step astray. The search is therefore over a finite set of plans; only
// a plan that is proved to work is carried out, with directions drawn at random.

// A position is where the steps so far have led in the tree of one place.
type position struct {
	real   int // free steps that remain
	along  int // steps made along the path
	astray int // the distance from the path
}

// moved returns the position after one step, if that can be made on a path of the given length.
func (p position) moved(free bool, length int) (position, bool) {
	switch {
	case free:
		p.real, p.astray = p.real-1, p.astray+1
	case p.astray > 0:
		p.astray--
	default:
		p.along++
	}
	return p, p.real >= 0 && p.along <= length
}

// A planner looks for steps that lead through existing right factors only.
type planner struct {
	*lattice
	chain   []move // to follow, unless it is nil
	inField bool   // no step may need new numbers
	dead    map[string]bool
	steps   []step
}

// plan returns steps that factor pr.monic, or reports that there provably are none.
func (pr *problem) plan(chain []move, inField bool) ([]step, bool) {
	return settle(pr, func(la *lattice) ([]step, bool) {
		p := planner{lattice: la, chain: chain, inField: inField, dead: map[string]bool{}}
		ok := p.extend(mapped(pr.places, func(p place) position { return position{real: p.real} }))
		return p.steps, ok
	})
}

func (p *planner) extend(at []position) bool {
	if len(p.steps) == p.monic.Degree() {
		return true
	}
	key := p.key(at)
	if p.dead[key] {
		return false
	}
	forced, slack := make(divisor, len(at)), 0
	for n, here := range at {
		forced[n], slack = here.along, slack+here.astray*p.places[n].degree
	}
	if p.existsWithSlack(forced, slack) == yes {
		for _, s := range p.ways(at) {
			if next, ok := p.make(at, s); ok {
				if p.steps = append(p.steps, s); p.extend(next) {
					return true
				}
				p.steps = p.steps[:len(p.steps)-1]
			}
		}
	}
	p.visit()
	p.dead[key] = true
	return false
}

// key identifies the positions. While all moves are allowed, it does not matter which is
// which among the places that belong to the real factor alone.
func (p *planner) key(at []position) string {
	var fixed, alike []string
	for n, here := range at {
		key := divisor{p.places[n].degree, here.real, here.along, here.astray}.key()
		if p.places[n].own == 0 && p.chain == nil && !p.inField {
			alike = append(alike, key)
		} else {
			fixed = append(fixed, key)
		}
	}
	slices.Sort(alike)
	return strings.Join(append(fixed, alike...), "")
}

// ways returns the steps to try next. Free steps come first, since each makes room for
// later ones, and the steps that undo them come last.
func (p *planner) ways(at []position) []step {
	var ways []step
	moves := p.moves
	if p.chain != nil {
		moves = p.chain[len(p.steps):][:1]
	}
	for _, m := range moves {
		if p.inField && m.cost(p.places) != inField {
			continue
		}
		a := &p.places[m.a]
		together := a.degree == 2 || p.inField && a.mate >= 0
		for _, s := range []step{{move: m}, {move: m, freeA: true}, {move: m, freeB: true}, {move: m, freeA: true, freeB: true}} {
			if _, ok := p.make(at, s); ok && (s.freeA == s.freeB || !together && (s.freeA || m.a != m.b)) {
				ways = append(ways, s)
			}
		}
	}
	urgency := func(s step) int {
		total := 0
		for side, free := range []bool{s.freeA, s.freeB} {
			if free {
				total += 2
			} else if n := []int{s.a, s.b}[side]; at[n].astray == 0 && at[n].real == 0 {
				total++
			}
		}
		return total
	}
	slices.SortStableFunc(ways, func(x, y step) int { return cmp.Compare(urgency(y), urgency(x)) })
	return ways
}

// make returns the positions after s, if it can be made. At a double root the forced half
// comes first if it can; the other way round, the two cancel and the factor is real.
func (p *planner) make(at []position, s step) ([]position, bool) {
	next, possible := slices.Clone(at), true
	move := func(n int, free bool) {
		var ok bool
		next[n], ok = next[n].moved(free, p.places[n].own)
		possible = possible && ok
	}
	switch _, forcedFirst := at[s.b].moved(s.freeB, p.places[s.b].own); {
	case p.places[s.a].degree == 2:
		move(s.a, s.freeA)
	case forcedFirst:
		move(s.b, s.freeB)
		move(s.a, s.freeA)
	default:
		move(s.a, s.freeA)
		move(s.b, s.freeB)
	}
	return next, possible
}

// mingle factors pr.monic, along chain if that is not nil, or reports that this provably
// cannot be done. Dice with a spread draw from the whole family; dice without one look for
// a plain member, which needs no new numbers if it can.
func (pr *problem) mingle(chain []move, d dice) ([]poly, bool) {
	if d.spread == 0 || !pr.hasRealRoot() {
		if factors, ok := pr.mingleInField(chain, d); ok {
			return factors, true
		}
	}
	steps, ok := pr.plan(chain, false)
	if !ok {
		return nil, false
	}
	return pr.carryOut(steps, d), true
}

// mingleInField is mingle without new numbers, where other plans would bring some in.
func (pr *problem) mingleInField(chain []move, d dice) ([]poly, bool) {
	if _, enough := pr.inFieldMoves(); enough && pr.hasMates() {
		if steps, ok := pr.plan(chain, true); ok {
			return pr.carryOut(steps, d), true
		}
	}
	return nil, false
}

// hasRealRoot reports whether the real factor has one.
func (pr *problem) hasRealRoot() bool {
	return slices.ContainsFunc(pr.places, func(p place) bool { return p.real > 0 && p.degree == 1 })
}

// carryOut makes the steps of a plan with the smallest draws that are not unlucky, and
// returns the factors from left to right.
func (pr *problem) carryOut(steps []step, first dice) []poly {
	const tries = 60
	parted := pr.parts(steps)
	for try := range tries {
		d := dice{first.roll(try).seed, max(first.spread, 1<<(try/3)-1, min(try, 1))}
		for n := range steps {
			steps[n].dice = d.roll(n)
		}
		factors, ok := pr.refine(pr.stepsFitExactly(steps), whileAdvancing, func(l level) ([]poly, bool) {
			// A failure may also come from too few digits, so later tries start with more.
			factors := pr.peel(pr.newState(pr.reduced, pr.whole(), parted, l<<(try/6)), steps)
			return reversed(factors), len(factors) == len(steps)
		})
		if ok {
			return factors
		}
	}
	giveUp("a factorization exists, but %d draws from its family did not give one", tries)
	return nil
}
