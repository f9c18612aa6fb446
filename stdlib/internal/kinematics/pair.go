package kinematics

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"sqrepl/algebra"
	"sqrepl/factor"
)

// maxCandidates is how many factorizations FindPair compares if the reversed order is not perfect.
const maxCandidates = 24

// NoChainError is returned for a motion without a known factorization.
type NoChainError struct{ Result factor.Result }

func (e *NoChainError) Error() string {
	if e.Result.Status == factor.None {
		return "there is " + cmp.Or(e.Result.Reason, "no factorization into linear factors")
	}
	return "the factorization is undecided: " + e.Result.Reason
}

// FindChain returns the chain of one factorization of p, or a [*NoChainError].
func FindChain(ctx context.Context, p algebra.Poly, opts factor.Options) (Chain, error) {
	result, err := factor.Factor(ctx, p, opts)
	if err != nil {
		return Chain{}, err
	}
	if result.Status != factor.Found {
		return Chain{}, &NoChainError{result}
	}
	return chainOf(result)
}

func chainOf(r factor.Result) (Chain, error) {
	return NewChain(append([]poly{r.Lead.Poly()}, r.Factors...)...)
}

// FindPair returns two factorizations of the Euclidean motion p that make a good loop, starting from
// a known one. For a generic motion the second has its norms in reverse, so they share no joint.
func FindPair(ctx context.Context, p algebra.Poly, known Chain, opts factor.Options) (first, second Chain, err error) {
	chains := []Chain{known, reversedChain(ctx, p, known, opts)}
	if joints, err := loop(ctx, known, chains[1]); err == nil && flaws(joints, len(known.Factors)) == 0 {
		return known, chains[1], nil
	}
	results, listErr := factor.All(ctx, p, maxCandidates, opts)
	for _, result := range results {
		chain, err := chainOf(result)
		if err != nil {
			return first, second, err
		}
		chains = append(chains, chain)
	}
	if first, second, err = BestPair(ctx, chains); err != nil && listErr != nil {
		err = listErr // a loop may be among those that could not be listed
	}
	return first, second, err
}

// reversedChain returns a factorization of p with the norms of the known one in reverse, as far as it can.
// Factoring afresh keeps all digits; where approximate coefficients forbid that, flips still work.
func reversedChain(ctx context.Context, p poly, known Chain, opts factor.Options) Chain {
	var norms []poly
	for _, f := range slices.Backward(known.Factors) {
		norms = append(norms, f.Norm().Primal())
	}
	if result, err := factor.WithNorms(ctx, p, norms, opts); err == nil && result.Status == factor.Found {
		if chain, err := chainOf(result); err == nil {
			return chain
		}
	}
	factors := slices.Clone(known.Factors)
	for end := len(factors); end > 1 && ctx.Err() == nil; end-- {
		for n := 1; n < end; n++ {
			factors[n-1], factors[n] = flip(factors[n-1], factors[n])
		}
	}
	return Chain{known.Lead, factors}
}

// flip returns the factors of f·g with their norms swapped, or f and g if it finds no such.
// The new right factor is the remainder of f·g modulo the norm of f, made monic.
func flip(f, g poly) (left, right poly) {
	if !f.Lead().Vector().IsZero() || !g.Lead().Vector().IsZero() {
		return f, g
	}
	a, b := f.Coeff(0), g.Coeff(0)
	difference := b.Sub(a.Conj())
	inverse, err := difference.Inv()
	if err != nil {
		return f, g
	}
	c := inverse.Mul(a).Mul(difference)
	return algebra.NewPoly(a.Add(b).Sub(c), f.Lead()), algebra.NewPoly(c, g.Lead())
}

// BestPair returns the two chains that make the best loop: of all pairs the first with the fewest
// neighbouring joints on one axis, where a shared first or last joint counts most.
func BestPair(ctx context.Context, chains []Chain) (first, second Chain, err error) {
	least := -1
	for n, a := range chains {
		for _, b := range chains[:n] {
			joints, err := loop(ctx, b, a)
			if err != nil {
				return Chain{}, Chain{}, err
			}
			if cost := flaws(joints, len(b.Factors)); !collapses(joints) && (least < 0 || cost < least) {
				first, second, least = b, a, cost
			}
			if least == 0 {
				return first, second, nil
			}
		}
	}
	if least < 0 {
		return first, second, errNoLoop
	}
	return first, second, nil
}

var errNoLoop = errors.New("a loop needs two factorizations with different axes, and there are none")

// flaws weighs the neighbours on one axis in a loop whose first chain has the given length.
func flaws(joints []Joint, length int) int {
	count := 0
	for n, joint := range joints {
		switch {
		case !joint.Coincides(joints[(n+1)%len(joints)]):
		case n == length-1 || n == len(joints)-1:
			count += len(joints)
		default:
			count++
		}
	}
	return count
}
