package factor_test

import (
	"context"
	"fmt"

	"sqrepl/algebra"
	"sqrepl/factor"
)

var (
	t = algebra.T()
	i = algebra.Unit(algebra.Split, 1).Poly()
	j = algebra.Unit(algebra.Split, 2).Poly()
	k = algebra.Unit(algebra.Split, 3).Poly()
)

func ExampleFactor() {
	for _, p := range []algebra.Poly{t.Sub(j).Mul(t.Sub(i)), t.Mul(t).Add(k)} {
		result, err := factor.Factor(context.Background(), p, factor.Options{})
		fmt.Println(result.Status, result.Factors, err)
	}
	// Output:
	// found [t - j t - i] <nil>
	// none [] <nil>
}

func ExampleCount() {
	count, _, err := factor.Count(context.Background(), t.Sub(j).Mul(t.Sub(k).Sub(k)), factor.Options{})
	fmt.Println(count, err)
	// Output: 6 <nil>
}

func ExampleElevate() {
	result, err := factor.Elevate(context.Background(), t.Mul(t).Add(k), factor.Elevation{Minimal: true}, factor.Options{})
	fmt.Println(len(result.Factors), result.Cofactor, result.Minimal, err)
	// Output: 3 t true <nil>
}

func ExampleExplain() {
	account, err := factor.Explain(context.Background(), t.Sub(j).Mul(t.Sub(i)), nil, factor.Options{})
	fmt.Println(account, err)
	// Output:
	// P = t^2 - (i + j)*t - k
	// Over the reals its norm is (t - 1)*(t + 1)*(t^2 + 1).
	// The norm of a right factor is a quadratic N that divides this.
	// Its zero is a zero of both N and the remainder R of division by N.
	// Right factors of t^2 - (i + j)*t - k:
	//   N = t^2 + 1 leaves R = -(i + j)*t - 1 - k:
	//     it parametrizes a right ruling: of its plane of right zeros, exactly one is a zero of N.
	//     Take the right factor t - i.
	//   N = t^2 - 1 leaves R = -(i + j)*t + 1 - k:
	//     it parametrizes a left ruling, so it has no right zero.
	// What remains, t - j, is linear.
	// Result: P = (t - j)*(t - i) <nil>
}
