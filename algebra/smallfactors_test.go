package algebra

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"
)

func TestSmallFactors(t *testing.T) {
	big, r2 := Int(10).pow(100).Add(Int(267)), root(Int(2))
	for want, factors := range map[string][]Poly{
		"[{t^2 - 2 1} {t^5 + t + 3 1} {t + 1/2 2}]":  {ints(1, 2), ints(1, 2), ints(-2, 0, 1), ints(3, 1, 0, 0, 0, 1)},
		fmt.Sprintf("[{t - %v 1} {t^2 + 1 1}]", big): {RealPoly(big.Neg(), one), ints(1, 0, 1)},
		"[{t^2 + sqrt(2)*t + 3 1} {t - sqrt(2) 2}]":  {RealPoly(r2.Neg(), one), RealPoly(r2.Neg(), one), RealPoly(Int(3), r2, one)},
		"[{t^2 + sqrt(2)*t + 3 1} {t^2 + 5 1}]":      {ints(5, 0, 1), RealPoly(Int(3), r2, one)},
	} {
		if got := fmt.Sprint(must(SmallFactors(t.Context(), must(Product(t.Context(), factors...))))); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestSplitRadicalsMultipliesBack(t *testing.T) {
	ctx := t.Context()
	rapid.Check(t, func(t *rapid.T) {
		// The norm of a quadratic over a real or imaginary quadratic field.
		c := rapid.SliceOfN(rapid.Int64Range(-5, 5), 5, 5).Draw(t, "c")
		a, b := ints(c[0], c[1], 1), ints(c[2], c[3])
		quartic := a.Mul(a).Sub(b.Mul(b).Scale(Int(c[4])))
		if must(GCD(ctx, quartic, quartic.Diff())).Degree() > 0 {
			return
		}
		halves := must(SplitRadicals(ctx, quartic))
		checkEqual(t, "quartic", must(Product(ctx, halves...)), quartic)
		for _, quadratic := range halves {
			if !quadratic.Every(Number.IsReal) {
				t.Fatalf("%v is not real", quadratic)
			}
			if linear := must(SplitRadicals(ctx, quadratic)); linear != nil {
				checkEqual(t, "quadratic", linear[0].Mul(linear[1]), quadratic)
			}
		}
	})
}

func TestRootsMultiplyBack(t *testing.T) {
	p := RealPoly(root(Int(2)), Int(-3), Number{}, one, Number{}, one)
	factors := must(must(IsolateRoots(t.Context(), p)).Factors(t.Context(), 30))
	if len(factors) != 4 || !must(Product(t.Context(), factors...)).Sub(p).MayBeZero() {
		t.Errorf("got %v", factors)
	}
}

func TestPrimitivesShareOneScale(t *testing.T) {
	got := Primitives(ints(12, 24), Poly{}, RealPoly(root(Int(2))), ints(18, 4).Scale(frac(1, 3)))
	if want := "[36*t + 18 0 sqrt(2) 2*t + 9]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
}
