package factor

import (
	"testing"

	"pgregory.net/rapid"

	"sqrepl/algebra"
)

func TestThreeSquares(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.Int64Min(1).Draw(t, "n")
		odd := n
		for odd%4 == 0 {
			odd /= 4
		}
		x := must(algebra.Int(n).Quo(algebra.Int(9)))
		squares, ok := threeSquares(x)
		if ok != (odd%8 != 7) {
			t.Fatalf("%v: found is %v, against Legendre's theorem", x, ok)
		}
		if ok {
			checkAgree(t, algebra.NewQuat(algebra.Hamilton, squares[:]...).Norm().Poly(), algebra.RealPoly(x))
		}
	})
}
