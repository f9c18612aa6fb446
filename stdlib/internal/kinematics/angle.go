package kinematics

import (
	"context"
	"math"
	"math/big"

	"sqrepl/algebra"
)

// Angle is an angle from -180 to 180 degrees.
type Angle struct{ Cos, Sin, Radians, Degrees algebra.Number }

// newAngle returns the angle with the given cosine and sine. Its size is certified to the
// given digits, as far as theirs allow; the degrees are exact for multiples of 30 and 45.
func newAngle(ctx context.Context, cos, sin number, digits int) (Angle, error) {
	working := digits + 10
	eighthTurn, err := arctan(ctx, algebra.Int(1), working)
	if err != nil {
		return Angle{}, err
	}
	// tan(θ/2) = sin/(1 + cos) is at most 1 on the right half of the circle; the left half is its mirror image.
	tangent, err := sin.Approx(working).Quo(abs(cos).Approx(working).Add(algebra.Int(1)))
	if err != nil {
		return Angle{}, err
	}
	radians, err := arctan(ctx, tangent, working)
	if err != nil {
		return Angle{}, err
	}
	radians = radians.Add(radians)
	if isPositive(cos.Neg()) {
		halfTurn := eighthTurn.Mul(algebra.Int(4))
		if isPositive(sin.Neg()) {
			halfTurn = halfTurn.Neg()
		}
		radians = halfTurn.Sub(radians)
	}
	degrees, err := radians.Mul(algebra.Int(45)).Quo(eighthTurn)
	angle := Angle{cos, sin, radians.Approx(digits), degrees.Approx(digits)}
	if _, whole := cos.Mul(cos).Mul(algebra.Int(4)).Int64(); whole {
		angle.Degrees = algebra.Int(int64(math.Round(degrees.Float64())))
	}
	return angle, err
}

// arctan encloses the arc tangent of x, which is at most about 1 in size, to the given digits.
// It halves the angle by x → x/(1 + √(1 + x²)), and then sums x - x³/3 + x⁵/5 - …,
// whose rest is smaller than its first omitted term.
func arctan(ctx context.Context, x number, digits int) (number, error) {
	if x.IsZero() {
		return x, nil
	}
	one, multiple := algebra.Int(1), algebra.Int(1)
	x = x.Approx(digits)
	for range 2 + int(math.Sqrt(float64(digits))) {
		root, err := one.Add(x.Mul(x)).Sqrt()
		if err == nil {
			x, err = x.Quo(one.Add(root))
		}
		if err != nil {
			return number{}, err
		}
		if err := ctx.Err(); err != nil {
			return number{}, err
		}
		multiple = multiple.Add(multiple)
	}
	first, _ := x.Exponents()
	var sum number
	power, step := x, x.Mul(x).Neg()
	for n := int64(1); ctx.Err() == nil; n += 2 {
		if size, _ := power.Exponents(); size < first-4*digits || n > int64(4*digits) {
			return sum.Add(below(size)).Mul(multiple), nil
		}
		sum, power = sum.Add(power.Mul(algebra.FromRat(big.NewRat(1, n)))), power.Mul(step)
	}
	return number{}, ctx.Err()
}

// below returns an approximation that encloses every number of size below 2^exponent.
func below(exponent int) number {
	return algebra.FromDigits(new(big.Int), int(math.Ceil(float64(exponent)*math.Log10(2))))
}
