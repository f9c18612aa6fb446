package runtime

import (
	"context"
	"math"
	"math/big"

	"sqrepl/algebra"
)

// power returns a^b. It refuses a result that would pass a limit before it computes much of it.
func power(ctx context.Context, a, b Value) (Value, error) {
	base, _, err := twoPolys("^", a, b)
	if err != nil {
		return nil, err
	}
	number, isNumber := b.(Number)
	exponent, isRational := number.Rat()
	if !isNumber || !isRational {
		return nil, Errorf("an exponent must be an exact integer or fraction, not %s", Describe(b))
	}
	if !exponent.IsInt() {
		if base, err = root(base, exponent.Denom()); err != nil {
			return nil, err
		}
	}
	result, err := integerPower(ctx, base, exponent.Num())
	return FromPoly(result), err
}

func integerPower(ctx context.Context, p algebra.Poly, exponent *big.Int) (algebra.Poly, error) {
	const maxExponentBits = 30
	if exponent.BitLen() > maxExponentBits {
		var err error
		if exponent, err = reduceExponent(ctx, p, exponent); err != nil {
			return p, err
		}
	}
	n := int(exponent.Int64())
	if x, ok := p.Number(); ok && x.IsRational() {
		result, err := rationalPower(x, n)
		return algebra.RealPoly(result), err
	}
	if err := checkPower(ctx, p, max(n, -n)); err != nil {
		return p, err
	}
	return p.Pow(ctx, n)
}

// reduceExponent returns a small exponent that does for a huge one, if the powers of p repeat.
func reduceExponent(ctx context.Context, p algebra.Poly, exponent *big.Int) (*big.Int, error) {
	const period = 24 // a multiple of the order of every rational quaternion that has one
	if p.Degree() <= 0 && p.Bits() < 1000 {
		once, err := p.Pow(ctx, period)
		if err != nil {
			return nil, err
		}
		if once.Mul(once).Sub(once).IsZero() {
			rest := new(big.Int).Rem(exponent, big.NewInt(period))
			return rest.Add(rest, big.NewInt(int64(period*exponent.Sign()))), nil
		}
	}
	if p.Degree() > 0 {
		return nil, Errorf("the degree would be too large: the limit is %d", algebra.MaxDegree)
	}
	return nil, errNumberSize()
}

// rationalPower raises numerator and denominator apart, which needs no gcd.
func rationalPower(x algebra.Number, n int) (algebra.Number, error) {
	if n < 0 {
		inverse, err := x.Inv()
		if err != nil {
			return x, err
		}
		x, n = inverse, -n
	}
	r, _ := x.Rat()
	for _, part := range []*big.Int{r.Num(), r.Denom()} {
		if log2(part)*float64(n) >= algebra.MaxBits {
			return x, errNumberSize()
		}
		part.Exp(part, big.NewInt(int64(n)), nil)
	}
	return algebra.FromRat(r), nil
}

// log2 returns the binary logarithm of |z|, or 0 for 0.
func log2(z *big.Int) float64 {
	dropped := max(0, z.BitLen()-53)
	top, _ := new(big.Int).Rsh(new(big.Int).Abs(z), uint(dropped)).Float64()
	return float64(dropped) + math.Log2(max(1, top))
}

// checkPower estimates the size of p^n from the growth of the first few squares of p.
// No formula would do: the powers of a zero divisor or of a unit need not grow at all.
func checkPower(ctx context.Context, p algebra.Poly, n int) error {
	const sample = 1 << 15 // the bits from which growth is steady enough to extrapolate
	if p.Degree() > 0 && countTerms(p) == 1 && p.Bits() == 1 {
		return nil // ±t^m, or that times a unit
	}
	for reached := 2; reached <= n; reached *= 2 {
		if err := checkProduct(p, p); err != nil || reached == n || n == 3 {
			return err
		}
		square, err := algebra.Product(ctx, p, p)
		if err != nil {
			return err
		}
		if bits := float64(square.Bits()); bits >= sample {
			estimate := bits * math.Pow(bits/float64(p.Bits()), math.Log2(float64(n)/float64(reached)))
			if p.Degree() == 0 && len(p.Symbols()) == 0 && estimate > float64(2*algebra.MaxBits*countTerms(square)) {
				return errNumberSize()
			}
			return checkPolyBits(estimate)
		}
		if p = square; p.Degree() > algebra.MaxDegree/(n/reached) {
			return Errorf("the degree would be too large: the limit is %d", algebra.MaxDegree)
		}
	}
	return nil
}

// root returns the principal nth root of a number, if square roots and fractions can express it.
func root(p algebra.Poly, n *big.Int) (algebra.Poly, error) {
	x, ok := p.Number()
	if !ok {
		return p, Errorf("only a number has fractional powers, not %s", Describe(FromPoly(p)))
	}
	squareRoots := n.TrailingZeroBits()
	const maxSquareRoots = 6
	odd := new(big.Int).Rsh(n, squareRoots)
	if odd.BitLen() > 1 {
		x, ok = rationalRoot(x, odd)
	}
	if !ok || squareRoots > maxSquareRoots {
		return p, Errorf("the root of degree %s of %s cannot be written with a few square roots", Brief(Number{algebra.FromInt(n)}), Brief(FromPoly(p)))
	}
	for range squareRoots {
		var err error
		if x, err = x.Sqrt(); err != nil {
			return p, err
		}
	}
	return algebra.RealPoly(x), nil
}

// rationalRoot returns the nth root of x >= 0 if it is rational.
func rationalRoot(x algebra.Number, n *big.Int) (algebra.Number, bool) {
	const maxBits = 1 << 13 // keeps the search quick
	r, ok := x.Rat()
	if !ok || r.Sign() < 0 || x.Bits() > maxBits || n.Cmp(big.NewInt(maxBits)) > 0 {
		return x, false
	}
	for _, part := range []*big.Int{r.Num(), r.Denom()} {
		found, raised := new(big.Int), new(big.Int)
		for bit := part.BitLen() / int(n.Int64()); bit >= 0; bit-- {
			if raised.Exp(found.SetBit(found, bit, 1), n, nil).Cmp(part) > 0 {
				found.SetBit(found, bit, 0)
			}
		}
		if raised.Exp(found, n, nil).Cmp(part) != 0 {
			return x, false
		}
		part.Set(found)
	}
	return algebra.FromRat(r), true
}
