package factor

import (
	"iter"
	"maps"
	"slices"

	"sqrepl/algebra"
)

// doubtBudget bounds the dead ends, times the squared degree, for approximate input. Once its
// digits have run out, no other order of the norm is likely to do better.
const doubtBudget = 10_000

func (pr *problem) isSplit() bool { return pr.in == algebra.Split }

// A lattice knows which divisors of the norm belong to right factors. A divisor is
// named by what is left of the norm once it is taken off.
type lattice struct {
	*problem
	effort   int // bits for a proof of "no"
	columns  [2]*column
	verdicts map[string]verdict
	visited  int
	doubt    bool // some answer was unknown
}

func (pr *problem) newLattice(effort int) *lattice {
	return &lattice{problem: pr, effort: effort, verdicts: map[string]verdict{}}
}

// column returns u for the right factors (side 0) or the left factors (side 1).
func (la *lattice) column(side int) *column {
	if la.columns[side] == nil {
		la.columns[side] = la.adjugateColumn([]poly{la.reduced, la.reduced.Conj()}[side])
	}
	return la.columns[side]
}

// exists tells whether there is a right factor that leaves the norm left. Roots of the
// real factor count as taken off in scalar factors.
func (la *lattice) exists(left divisor) verdict {
	forced := make(divisor, len(left))
	for n, p := range la.places {
		forced[n] = max(0, p.own-left[n])
	}
	return la.existsWithSlack(forced, 0)
}

// existsWithSlack tells whether there is a right factor that holds the divisor forced of the
// reduced polynomial's norm, and so many freely chosen roots besides.
func (la *lattice) existsWithSlack(forced divisor, slack int) verdict {
	if !la.isSplit() {
		return yes
	}
	unforced := make(divisor, len(forced))
	for n, p := range la.places {
		unforced[n] = p.own - forced[n]
	}
	// A right factor exists together with its left cofactor; ask for the smaller.
	side := 0
	if la.degree(forced) > la.degree(unforced) {
		side, forced = 1, unforced
	}
	count := la.degree(forced) - slack
	if count <= 0 {
		return yes
	}
	key := append(slices.Clone(forced), side, count).key()
	answer, known := la.verdicts[key]
	if !known {
		answer = rankTest{la.problem, la.column(side), forced, count}.run(la.effort)
		la.verdicts[key] = answer
	}
	la.doubt = la.doubt || answer == unknown
	return answer
}

// visit counts one more divisor against the limit.
func (la *lattice) visit() {
	if la.visited++; la.visited > maxDivisors {
		giveUp("the search passed its limit of %d divisors of the norm", maxDivisors)
	}
	if la.visited%64 == 0 {
		la.report("%d divisors of the norm visited", la.visited)
	}
}

// chains yields each chain all of whose divisors belong to right factors, in the order
// of preference of the moves. The slice is reused.
func (la *lattice) chains() iter.Seq[[]move] {
	return func(yield func([]move) bool) {
		dead, stopped := map[string]bool{}, false
		var chain []move
		var walk func(left divisor) bool
		walk = func(left divisor) (alive bool) {
			if la.degree(left) == 0 {
				stopped = !yield(chain)
				return true
			}
			for _, m := range la.moves {
				if stopped || !la.fits(left, m) {
					continue
				}
				next := la.after(left, m)
				if dead[next.key()] {
					continue
				}
				chain = append(chain, m)
				if la.exists(next) == yes && walk(next) {
					alive = true
				} else {
					la.visit()
					dead[next.key()] = true
					if !la.monic.IsExact() && len(dead)*la.monic.Degree()*la.monic.Degree() > doubtBudget {
						la.giveUpInDoubt()
					}
				}
				chain = chain[:len(chain)-1]
			}
			return alive
		}
		walk(la.whole())
	}
}

// hasLeftFactor reports whether there provably is a linear left factor.
func (la *lattice) hasLeftFactor() bool {
	whole := la.whole()
	return slices.ContainsFunc(la.moves, func(m move) bool { return la.fits(whole, m) && la.exists(la.divisorOf(m)) == yes })
}

// findChain returns the first chain, or reports that there provably is none.
func (pr *problem) findChain() ([]move, bool) {
	return settle(pr, func(la *lattice) ([]move, bool) {
		// Without a left factor the search would fail only at its last steps.
		if pr.degree(pr.whole()) > 0 && !la.hasLeftFactor() {
			return nil, false
		}
		for chain := range la.chains() {
			return slices.Clone(chain), true
		}
		return nil, false
	})
}

// settle runs a search through a lattice until it succeeds or its failure is proved. It
// spends long proofs only if there is no way around them.
func settle[T any](pr *problem, find func(*lattice) (T, bool)) (T, bool) {
	for la := pr.newLattice(quickProof); ; la.tryHarder() {
		if found, ok := find(la); ok || !la.doubt {
			return found, ok
		}
		if la.effort == fullProof {
			la.giveUpInDoubt()
		}
	}
}

// tryHarder allows long proofs, and forgets the answers that were unknown without them.
func (la *lattice) tryHarder() {
	la.effort, la.doubt, la.visited = fullProof, false, 0
	maps.DeleteFunc(la.verdicts, func(_ string, answer verdict) bool { return answer == unknown })
}

// giveUpInDoubt says why a step could be proved neither possible nor impossible.
func (pr *problem) giveUpInDoubt() {
	switch {
	case !pr.monic.IsExact():
		giveUp("the coefficients are approximate, and their digits cannot tell whether a needed factor exists; give more digits, or exact ones")
	case !pr.monic.Every(number.IsRational):
		giveUp("a needed factor seems not to exist, but for input with square roots that is proved only if %d of them can write its norm", maxRoots)
	}
	giveUp("a needed factor seems not to exist, but a proof would pass the limit of %d bits", fullProof)
}

// firstBlocked returns the number of moves of chain that can be made before one
// provably cannot: all of them if none is ruled out.
func (pr *problem) firstBlocked(chain []move) int {
	la, left := pr.newLattice(fullProof), pr.whole()
	for n, m := range chain {
		if left = pr.after(left, m); la.exists(left) == no {
			return n
		}
	}
	if la.doubt {
		pr.giveUpInDoubt()
	}
	return len(chain)
}
