package factor

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"sqrepl/algebra"
)

// maxListed is the most factorizations that All returns without a limit.
const maxListed = 10_000

// ErrInfinite is the error of [All] for an infinite set without a limit.
var ErrInfinite = errors.New("there are infinitely many factorizations")

// All returns the factorizations of p over the reals, each once and in a fixed order that
// starts with rational ones: at most limit of them, or all if limit is negative. Without
// a limit, more than 10,000 are an error that gives their number.
func All(ctx context.Context, p algebra.Poly, limit int, opts Options) ([]Result, error) {
	return attempt(func() []Result {
		pr := newWork(ctx, opts).frame(p)
		switch {
		case limit == 0:
			return nil
		case p.Degree() == 1:
			return []Result{pr.found([]poly{pr.monic}, unit)}
		}
		pr.findPlaces(nil)
		if limit < 0 || pr.dimension() > 0 || !pr.isSplit() {
			switch count := pr.count(); {
			case count == nil && limit < 0:
				check(ErrInfinite)
			case count == nil:
				return pr.drawDistinct(limit)
			case count.Sign() == 0:
				return nil
			case limit < 0 && count.Cmp(big.NewInt(maxListed)) > 0:
				fail("there are %v factorizations, more than the %d that are listed unasked; give a limit, as in factorizations(P, 100)", count, maxListed)
			}
		}
		return pr.list(limit)
	})
}

// list returns the first factorizations of a finite set.
func (pr *problem) list(limit int) []Result {
	la := pr.newLattice(fullProof)
	var chains [][]move
	for chain := range la.chains() {
		if chains = append(chains, slices.Clone(chain)); len(chains) == limit {
			break
		}
		check(pr.ctx.Err())
	}
	if la.doubt && len(chains) != limit {
		pr.giveUpInDoubt()
	}
	return mapped(pr.constructAll(chains), func(factors []poly) Result { return pr.found(factors, unit) })
}

// constructAll returns the factors for each of the chains. A factor depends only on its move
// and on the divisor to its right, so most chains are put together from the factors of others.
func (pr *problem) constructAll(chains [][]move) [][]poly {
	type edge struct {
		left  string
		move  move
		exact bool
	}
	type source struct{ chain, factor int }
	known, sources := map[edge]source{}, make([][]source, len(chains))
	var needed [][]move
	for n, chain := range chains {
		check(pr.ctx.Err())
		left, exact, fresh := pr.whole(), pr.stepsFitExactly(pr.stepsOf(chain...)), false
		for at, m := range chain {
			e := edge{left.key(), m, exact}
			if _, ok := known[e]; !ok {
				known[e], fresh = source{len(needed), len(chain) - 1 - at}, true
			}
			sources[n], left = append(sources[n], known[e]), pr.after(left, m)
		}
		if fresh {
			needed = append(needed, chain)
		}
	}
	// Refined roots depend on the order of requests, so only exact work is spread.
	exact := !slices.ContainsFunc(pr.places, func(p place) bool { return p.exact.IsZero() })
	built := make([][]poly, len(needed))
	inParallel(len(needed), exact && len(needed) >= manyPlaces, func(n int) {
		pr.report("listing: %d%%", 100*n/len(needed))
		built[n] = pr.constructKnown(needed[n])
	})
	return mapped(sources, func(from []source) []poly {
		return mapped(reversed(from), func(s source) poly { return built[s.chain][s.factor] })
	})
}

// drawDistinct returns count different members of an infinite set.
func (pr *problem) drawDistinct(count int) []Result {
	const maxRepeats = 1000
	var results []Result
	seen := map[string]bool{}
	for draw := 0; len(results) < count; draw++ {
		if draw-len(results) > maxRepeats {
			giveUp("there are infinitely many factorizations, but only %d different ones were drawn", len(results))
		}
		pr.report("factorization %d of %d", len(results)+1, count)
		result := pr.draw(dice{uint64(draw) << 8, 1 + draw - len(results)})
		if text := result.String(); !seen[text] {
			seen[text], results = true, append(results, result)
		}
	}
	return results
}

func (pr *problem) draw(d dice) Result {
	if !pr.isSplit() {
		return pr.found(pr.constructMotion(nil, d), unit)
	}
	factors, _ := pr.mingle(nil, d)
	return pr.found(factors, unit)
}

// sampleSpread bounds the small integers that a sample is drawn from.
const sampleSpread = 5

// Sample draws one of the infinitely many factorizations of p. The same seed gives the
// same one. It fails if [Count] is finite.
func Sample(ctx context.Context, p algebra.Poly, seed uint64, opts Options) (Result, error) {
	return attempt(func() Result {
		pr := newWork(ctx, opts).prepare(p)
		if pr.dimension() == 0 || pr.count() != nil {
			fail("the factorizations of %s are not an infinite family", brief(p))
		}
		return pr.draw(dice{seed, sampleSpread})
	})
}
