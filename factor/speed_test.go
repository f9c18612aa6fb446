package factor

import (
	"math/rand/v2"
	"testing"

	"sqrepl/algebra"
)

// These benchmarks are for profiling. The published figures come from scripts/bench.

func randomQuats(count int) []quat {
	source := rand.New(rand.NewPCG(1, uint64(count)))
	quats := make([]quat, count)
	for n := range quats {
		quats[n] = algebra.NewQuat(algebra.Split, dice{source.Uint64(), 99}.integers(4)...)
	}
	return quats
}

func BenchmarkProduct100(b *testing.B) {
	p := multiply(mapped(randomQuats(100), linear)...)
	for b.Loop() {
		_ = must(Factor(ctx, p, inSplit)).String()
	}
}

func BenchmarkOrdered50(b *testing.B) {
	p := multiply(mapped(randomQuats(50), linear)...)
	for b.Loop() {
		_ = must(WithNorms(ctx, p, must(NormFactors(ctx, p, inSplit)), inSplit)).String()
	}
}

func BenchmarkNumeric100(b *testing.B) {
	p := algebra.NewPoly(append(randomQuats(100), algebra.Scalar(one))...)
	for b.Loop() {
		_ = must(Factor(ctx, p, Options{Digits: 30})).String()
	}
}
