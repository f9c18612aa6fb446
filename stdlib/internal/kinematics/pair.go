package kinematics

import (
	"context"
	"errors"
	"fmt"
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
		return "the motion has no factorization into linear factors"
	}
	return fmt.Sprintf("whether the motion factors is undecided: %s", e.Result.Reason)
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
	return chainOf(result), nil
}

func chainOf(r factor.Result) Chain { return Chain{r.Lead, r.Factors} }

// FindPair returns two factorizations of the Euclidean motion p that make a good loop, starting from
// a known one. For a generic motion the second has its norms in reverse, so they share no joint.
func FindPair(ctx context.Context, p algebra.Poly, known Chain, opts factor.Options) (first, second Chain, err error) {
	chains := []Chain{known}
	var norms []poly
	for _, f := range slices.Backward(known.Factors) {
		norms = append(norms, f.Norm().Primal())
	}
	// Where this fails, the list below either has a substitute or fails for the same cause.
	if result, err := factor.WithNorms(ctx, p, norms, opts); err == nil && result.Status == factor.Found {
		second = chainOf(result)
		if joints, err := loop(ctx, known, second); err == nil && flaws(joints, len(known.Factors)) == 0 {
			return known, second, nil
		}
		chains = append(chains, second)
	}
	results, err := factor.All(ctx, p, maxCandidates, opts)
	if err != nil {
		return first, second, err
	}
	for _, result := range results {
		chains = append(chains, chainOf(result))
	}
	return BestPair(ctx, chains)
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
		case !joint.coincides(joints[(n+1)%len(joints)]):
		case n == length-1 || n == len(joints)-1:
			count += len(joints)
		default:
			count++
		}
	}
	return count
}
