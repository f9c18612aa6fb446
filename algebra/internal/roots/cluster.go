package roots

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// clusterGap is by how many bits a cluster is narrower than the distance to
// the other guesses.
const clusterGap = 8

// restartClusters zooms in on each tight group of guesses. Aberth's iteration
// alone would approach a cluster of roots by less than two bits a sweep.
func restartClusters(ctx context.Context, f *polynomial, guesses []point) {
	taken := make([]bool, len(guesses))
	for n := range guesses {
		if taken[n] || ctx.Err() != nil {
			continue
		}
		members, width := clusterAround(guesses, n)
		if members == nil || slices.ContainsFunc(members, func(m int) bool { return taken[m] }) {
			continue
		}
		for k, z := range zoom(ctx, f, guesses[n], len(members), width) {
			guesses[members[k]], taken[members[k]] = z, true
		}
	}
}

// clusterAround returns the smallest cluster that holds the nth guess, if
// there is one, and the binary exponent of its width.
func clusterAround(guesses []point, n int) (members []int, width int) {
	z := guesses[n]
	members, distance := make([]int, len(guesses)), make([]int, len(guesses))
	for m, other := range guesses {
		// Guesses that coincide in float64 say no more than that.
		members[m], distance[m] = m, z.minus(other).exp
		if m != n && z.minus(other).man == 0 {
			distance[m] = z.rough.exp - 50
		}
	}
	slices.SortStableFunc(members, func(a, b int) int { return cmp.Compare(distance[a], distance[b]) })
	for size := 2; size <= len(members); size++ {
		outside := z.rough.exp
		if size < len(members) {
			outside = min(outside, distance[members[size]])
		}
		if width = distance[members[size-1]]; width+clusterGap <= outside {
			return members[:size], width
		}
	}
	return nil, 0
}

// zoom returns new guesses for a cluster of the given size and width around z,
// or nil if they would be no tighter. The centre of the cluster is a simple
// root of the derivative of order size-1, and the Newton polygon of the Taylor
// coefficients there gives the distances of the roots.
func zoom(ctx context.Context, f *polynomial, z point, size, width int) []point {
	derivatives := []*polynomial{f}
	for g := f; len(derivatives) <= size && ctx.Err() == nil; g = g.slope {
		if g.slope == nil {
			g.slope = g.derivative()
		}
		derivatives = append(derivatives, g.slope)
	}
	if ctx.Err() != nil {
		return nil
	}
	centre := derivatives[size-1].newtonLimit(ctx, z)
	if centre.minus(z).exp > width+2 {
		return nil
	}
	sizes, factorial := make([]float64, size+1), 0.0
	for n, g := range derivatives {
		factorial += math.Log2(float64(max(n, 1)))
		sizes[n] = g.at(ctx, centre, f.prec).upper().Log2() - factorial
	}
	if math.IsInf(sizes[0]+sizes[size], 0) {
		return nil
	}
	offsets := polygonStarts(sizes)
	if offsets[size-1].exp > width-3 {
		return nil
	}
	guesses := make([]point, size)
	for n, offset := range offsets {
		guesses[n] = centre.moved(offset, f.prec+16)
	}
	return guesses
}

// newtonLimit takes full-precision Newton steps from z while they shrink quickly.
func (f *polynomial) newtonLimit(ctx context.Context, z point) point {
	for last := math.MaxInt; ctx.Err() == nil; {
		step, ok := f.at(ctx, z, f.prec).quo(f.slope.at(ctx, z, f.prec))
		if !ok || step.upper().Exp() >= last {
			break
		}
		z, last = z.round(f.prec+16).sub(step).middle(), step.upper().Exp()-1
		if last < z.rough.exp-int(f.prec) {
			break
		}
	}
	return z
}
