package factor

import (
	"math"
	"slices"
)

// maxWorkingDigits bounds the precision of every approximate computation.
const maxWorkingDigits = 400_000

// A builder computes polynomials at the given level. If some step cannot be proved
// possible it reports false, and returns as many as it got.
type builder func(level) ([]poly, bool)

// How long refine goes on when a builder fails.
type patience bool

const (
	whileAdvancing patience = false // as long as more digits get it further
	knownToExist   patience = true
)

// refine runs build exactly if exact is set, and otherwise at rising precision until
// each coordinate has the digits that were asked for.
func (pr *problem) refine(exact bool, wait patience, build builder) ([]poly, bool) {
	if exact {
		return build(exactLevel)
	}
	reached := -1
	for l := pr.firstLevel(); l <= maxWorkingDigits; {
		polys, ok := build(l)
		missing := pr.missingDigits(polys)
		switch {
		case ok && (missing <= 0 || !pr.monic.IsExact()):
			return mapped(polys, level(pr.Digits).adapt), true
		case ok:
			l += level(missing) + l/8
		case !pr.monic.IsExact(), wait == whileAdvancing && len(polys) <= reached:
			return polys, false
		default:
			reached, l = len(polys), 2*l
		}
		pr.report("working with %d digits", l)
	}
	giveUp("the result is not certain at the limit of %d working digits", maxWorkingDigits)
	return nil, false
}

// refineKnown is refine for polynomials that are known to exist. Only the digits of
// approximate input can then fail it, and that leaves the call undecided.
func (pr *problem) refineKnown(exact bool, build builder) []poly {
	polys, ok := pr.refine(exact, knownToExist, build)
	if !ok {
		pr.giveUpInDoubt()
	}
	return polys
}

// firstLevel allows for what a typical factorization loses with each factor, and for
// somewhat more while that costs less than a second attempt would.
func (pr *problem) firstLevel() level {
	n := pr.monic.Degree()
	return level(pr.Digits + 3*n + min(n, 60))
}

// missingDigits returns how many more digits the least accurate coordinate needs.
// One that may be 0 is pinned down further than the input could plausibly make it
// small, and is then printed as the bound that it is.
func (pr *problem) missingDigits(polys []poly) int {
	const bitsPerDigit, spareBits, maxZeroBits = math.Ln10 / math.Ln2, 8, 1 << 13
	wanted := int(float64(pr.Digits)*bitsPerDigit) + spareBits
	inputBits := 0
	pr.monic.Every(func(x number) bool { inputBits = max(inputBits, x.Bits()); return true })
	missing := 0
	for _, p := range polys {
		p.Every(func(x number) bool {
			if !x.IsExact() {
				size, radius := x.Exponents()
				if x.MayBeZero() {
					size = -min(4*inputBits, maxZeroBits)
				}
				missing = max(missing, radius+wanted-size)
			}
			return true
		})
	}
	return int(math.Ceil(float64(missing) / bitsPerDigit))
}

// construct returns the factors of pr.monic for a chain, from left to right. The real
// factor, if any, must be taken as scalar factors.
func (pr *problem) construct(chain []move) ([]poly, bool) {
	return pr.refine(pr.stepsFitExactly(pr.stepsOf(chain...)), whileAdvancing, pr.chainBuilder(chain))
}

// constructKnown is construct for a chain that is proved to have factors.
func (pr *problem) constructKnown(chain []move) []poly {
	return pr.refineKnown(pr.stepsFitExactly(pr.stepsOf(chain...)), pr.chainBuilder(chain))
}

func (pr *problem) chainBuilder(chain []move) builder {
	return func(l level) ([]poly, bool) { return pr.build(pr.reduced, chain, l) }
}

// stepsOf returns the steps for a chain, which take a root of the real factor as a scalar factor.
func (pr *problem) stepsOf(chain ...move) []step {
	return mapped(chain, func(m move) step { return step{move: m, freeA: m.a == m.b && pr.places[m.a].real > 0} })
}

// stepsFitExactly reports whether the factors for the steps can be computed exactly.
func (pr *problem) stepsFitExactly(steps []step) bool {
	parted := pr.parts(steps)
	var bases []poly
	for _, s := range steps {
		for _, n := range []int{s.a, s.b} {
			if p := &pr.places[n]; p.mate >= 0 && !parted(n) && !parted(p.mate) {
				bases = append(bases, p.quadratic)
			} else {
				bases = append(bases, p.exact)
			}
		}
	}
	return pr.fitsExactly(bases...)
}

// parts tells which places the steps treat differently from their mate.
func (pr *problem) parts(steps []step) func(place int) bool {
	parted := make([]bool, len(pr.places))
	for _, s := range steps {
		if pr.places[s.a].mate != s.b || s.freeA != s.freeB {
			parted[s.a], parted[s.b] = true, true
		}
	}
	return func(place int) bool { return parted[place] }
}

// build factors pr.real·reduced along chain, from left to right. A long chain is peeled
// from both ends at once: each half needs only its own places, so this is less than
// half the work, loses half the digits, and uses two cores.
func (pr *problem) build(reduced poly, chain []move, l level) ([]poly, bool) {
	middle := len(chain)
	if middle >= manyPlaces && pr.real.Degree() == 0 {
		middle /= 2
	}
	var right, left []poly
	inParallel(2, middle < len(chain), func(side int) {
		if side == 0 {
			right = pr.peelChain(reduced, chain[:middle], l)
		} else if middle < len(chain) {
			left = mapped(pr.peelChain(reduced.Conj(), reversed(chain[middle:]), l), poly.Conj)
		}
	})
	factors := slices.Concat(left, reversed(right))
	return factors, len(factors) == len(chain)
}

// peelChain returns the right factors for chain, the rightmost first, as far as they exist.
func (pr *problem) peelChain(reduced poly, chain []move, l level) []poly {
	steps := pr.stepsOf(chain...)
	return pr.peel(pr.newState(reduced, pr.divisorOf(chain...), pr.parts(steps), l), steps)
}
