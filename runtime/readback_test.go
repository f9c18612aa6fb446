package runtime_test

import (
	"flag"
	"math/big"
	"os"
	"testing"

	"pgregory.net/rapid"

	"sqrepl/algebra"
	"sqrepl/lang"
	"sqrepl/runtime"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func drawRational(t *rapid.T) algebra.Number {
	return algebra.FromRat(big.NewRat(rapid.Int64Range(-9, 9).Draw(t, "numerator"), rapid.Int64Range(1, 4).Draw(t, "denominator")))
}

func drawNumber(t *rapid.T) algebra.Number {
	root, err := algebra.Int(rapid.Int64Range(2, 12).Draw(t, "radicand")).Sqrt()
	if err != nil {
		t.Fatal(err)
	}
	factors := []algebra.Number{{}, {}, algebra.Int(1 << 62), root, algebra.ImaginaryUnit(), algebra.Symbol("a")}
	return drawRational(t).Add(drawRational(t).Mul(factors[rapid.IntRange(0, len(factors)-1).Draw(t, "kind")]))
}

func drawPoly(t *rapid.T, a algebra.Algebra) algebra.Poly {
	coeffs := make([]algebra.Quat, rapid.IntRange(0, 4).Draw(t, "length"))
	for n := range coeffs {
		coords := make([]algebra.Number, rapid.IntRange(0, a.Dim()).Draw(t, "coordinates"))
		for m := range coords {
			coords[m] = drawNumber(t)
		}
		coeffs[n] = algebra.NewQuat(a, coords...)
	}
	return algebra.NewPoly(coeffs...)
}

func drawValue(t *rapid.T, a algebra.Algebra, depth int) runtime.Value {
	switch rapid.IntRange(0, 3+min(depth, 2)).Draw(t, "type") {
	case 0:
		return runtime.FromPoly(drawPoly(t, a))
	case 1:
		return runtime.FromNumber(drawNumber(t))
	case 2:
		return runtime.String(rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"in", "nil", "t", "ε", "a b"})).Draw(t, "text"))
	case 3:
		return rapid.SampledFrom([]runtime.Value{runtime.Nil{}, runtime.Bool(true), runtime.Inf{}, runtime.Inf{Negative: true}}).Draw(t, "constant")
	case 4:
		return runtime.NewList(drawValue(t, a, depth-1), drawValue(t, a, depth-1))
	}
	m, err := runtime.NewMap(runtime.Entry{Key: drawValue(t, a, depth-2), Value: drawValue(t, a, depth-1)})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestEveryPrintedValueReadsBack(t *testing.T) {
	sqrt := &runtime.Builtin{Name: "sqrt", Run: func(c *runtime.Call) (runtime.Value, error) {
		root, err := c.Args[0].(runtime.Number).Sqrt()
		return runtime.FromNumber(root), err
	}}
	rapid.Check(t, func(t *rapid.T) {
		a := rapid.SampledFrom([]algebra.Algebra{algebra.Split, algebra.Hamilton, algebra.Dual}).Draw(t, "algebra")
		want := runtime.NewList(drawValue(t, a, 3), drawValue(t, a, 3), runtime.FromPoly(drawPoly(t, a)))
		var got runtime.Value = runtime.Nil{}
		source := &lang.Source{Text: "param a; use " + a.String() + "; " + want.String()}
		if err := newSession(sqrt).Run(t.Context(), source, func(e runtime.Event) error { got = e.Value; return nil }); err != nil {
			t.Fatalf("%s: %v", want, err)
		}
		if same, err := runtime.Equal(got, want); !same || err != nil {
			t.Fatalf("%s reads back as %s (%v)", want, got, err)
		}
	})
}
