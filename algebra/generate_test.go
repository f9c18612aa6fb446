package algebra

import (
	"flag"
	"math/big"
	"os"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func frac(num, den int64) Number { return FromRat(big.NewRat(num, den)) }

func root(x Number) Number { return must(x.Sqrt()) }

func ints(coeffs ...int64) Poly {
	numbers := make([]Number, len(coeffs))
	for n, c := range coeffs {
		numbers[n] = Int(c)
	}
	return RealPoly(numbers...)
}

// rationals mixes small values with those at the edge of a machine word.
var rationals = rapid.Custom(func(t *rapid.T) Number {
	part := rapid.OneOf(rapid.Int64Range(-4, 4), rapid.Int64())
	num, den := part.Draw(t, "num"), part.Draw(t, "den")
	if den == 0 {
		return Int(num)
	}
	return frac(num, den)
})

// surds draws from roots that depend on each other in hidden ways.
var surds = rapid.Custom(func(t *rapid.T) Number {
	two, big := Int(2), Int(1_000_003)
	roots := []Number{
		one, root(two), root(Int(6)), root(Int(3)), root(big.Mul(big).Mul(Int(1_000_033))), root(Int(1_000_033)),
		root(two.Add(root(two))), root(two.Sub(root(two))), root(root(two)), root(root(Int(8))),
	}
	var x Number
	for range 2 {
		x = x.Add(rapid.SampledFrom(roots).Draw(t, "root").Mul(Int(rapid.Int64Range(-3, 3).Draw(t, "coeff"))))
	}
	return x
})

var exactNumbers = rapid.OneOf(rationals, surds, rapid.Custom(func(t *rapid.T) Number {
	symbol := rapid.SampledFrom([]Number{ImaginaryUnit(), Symbol("a"), Symbol("b")}).Draw(t, "symbol")
	return rationals.Draw(t, "x").Add(symbol.Mul(surds.Draw(t, "y")))
}))

var algebras = rapid.SampledFrom([]Algebra{Real, Split, Hamilton, Dual})

func quats(a Algebra) *rapid.Generator[Quat] {
	return rapid.Map(rapid.SliceOfN(rationals, 0, a.Dim()), func(coords []Number) Quat { return NewQuat(a, coords...) })
}

func polys(a Algebra, maxDegree int) *rapid.Generator[Poly] {
	return rapid.Map(rapid.SliceOfN(quats(a), 0, maxDegree+1), func(coeffs []Quat) Poly { return NewPoly(coeffs...) })
}

func checkEqual[T interface {
	Sub(T) T
	IsZero() bool
}](t rapid.TB, law string, got, want T) {
	t.Helper()
	if !got.Sub(want).IsZero() {
		t.Fatalf("%s: got %v, want %v", law, got, want)
	}
}
