package algebra_test

import (
	"context"
	"fmt"

	"sqrepl/algebra"
)

func Example() {
	t, i, j := algebra.T(), algebra.Unit(algebra.Split, 1).Poly(), algebra.Unit(algebra.Split, 2).Poly()
	p := t.Sub(j).Mul(t.Sub(i))
	fmt.Println(p)
	fmt.Println(p.Norm())
	fmt.Println(p.LeftDiv(context.Background(), t.Sub(i)))
	// Output:
	// t^2 - (i + j)*t - k
	// t^4 - 1
	// t - j 0 <nil>
}

func ExampleNumber_Sqrt() {
	root, err := algebra.Int(8).Sqrt()
	fmt.Println(root, root.Mul(root), root.Approx(10), err)
	// Output: 2*sqrt(2) 8 ~2.828427125 <nil>
}

func ExampleQuat_Inv() {
	one, k := algebra.Scalar(algebra.Int(1)), algebra.Unit(algebra.Split, 3)
	_, err := one.Add(k).Inv()
	fmt.Println(err)
	// Output: 1 + k is a zero divisor (its norm is 0), so it has no inverse
}

func ExampleIsolateRoots() {
	cubic := algebra.RealPoly(algebra.Int(-2), algebra.Number{}, algebra.Number{}, algebra.Int(1))
	roots, err := algebra.IsolateRoots(context.Background(), cubic)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(roots.Factors(context.Background(), 6))
	// Output: [t - ~1.25992 t^2 + ~1.25992*t + ~1.58740] <nil>
}
