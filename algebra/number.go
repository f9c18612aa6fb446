package algebra

// A Number is a scalar that commutes with every quaternion.
type Number struct {
	small int64 // the value, if form is nil; never math.MinInt64
	form  form
}

// A form represents a Number that is not a small integer.
type form interface {
	kind() kind
	neg() Number
	bits() int
	summands(Notation) []summand
}

// A kind is a class of numbers. An operation works in the later kind of its operands.
type kind uint8

const (
	integerKind kind = iota
	fractionKind
	surdKind
	approxKind
	complexKind
	symbolicKind
)

var one = Number{small: 1}

func (x Number) kind() kind {
	if x.form == nil {
		return integerKind
	}
	return x.form.kind()
}

// IsZero reports whether x is exactly 0. No approximation is.
func (x Number) IsZero() bool { return x == Number{} }

// IsRational reports whether x is an exact integer or fraction.
func (x Number) IsRational() bool { return x.kind() <= fractionKind }

// IsReal reports whether x has neither an imaginary part nor a parameter.
func (x Number) IsReal() bool { return x.kind() <= approxKind }

// IsExact reports whether no part of x is approximate.
func (x Number) IsExact() bool {
	return x.everyPart(func(part Number) bool { return part.kind() != approxKind })
}

// MayBeZero reports whether x is 0 or is an approximation that does not exclude 0.
func (x Number) MayBeZero() bool {
	return x.everyPart(func(part Number) bool {
		if a, ok := part.form.(*approx); ok {
			_, certain := a.ball.Sign()
			return !certain
		}
		return part.IsZero()
	})
}

// everyPart reports whether test holds for each real number that x is made of.
func (x Number) everyPart(test func(Number) bool) bool {
	switch f := x.form.(type) {
	case *complexNumber:
		return test(f.re) && test(f.im)
	case *symbolic:
		for _, term := range f.terms {
			if !term.coeff.everyPart(test) {
				return false
			}
		}
		return true
	}
	return test(x)
}

// mapParts replaces each real number that x is made of.
func (x Number) mapParts(f func(Number) Number) Number {
	switch v := x.form.(type) {
	case *complexNumber:
		return newComplex(f(v.re), f(v.im))
	case *symbolic:
		return v.mapCoeffs(func(c Number) Number { return c.mapParts(f) })
	}
	return f(x)
}

// Bits returns roughly how many bits it takes to write x down.
func (x Number) Bits() int {
	if x.form == nil {
		return smallBits(x.small)
	}
	return x.form.bits()
}

// Neg returns -x.
func (x Number) Neg() Number {
	if x.form == nil {
		return Number{small: -x.small}
	}
	return x.form.neg()
}

// Add returns x + y.
func (x Number) Add(y Number) Number {
	switch {
	case x.IsZero():
		return y
	case y.IsZero():
		return x
	}
	switch max(x.kind(), y.kind()) {
	case integerKind:
		return addIntegers(x, y)
	case fractionKind:
		return addFractions(x, y)
	case surdKind:
		a, b := reconcile(x, y)
		return a.add(b).number()
	case approxKind:
		return addApprox(x, y)
	case complexKind:
		return addComplex(x, y)
	default:
		return addSymbolic(x, y)
	}
}

// Sub returns x - y.
func (x Number) Sub(y Number) Number { return x.Add(y.Neg()) }

// Mul returns x·y. An exact 0 times an approximation is exactly 0.
func (x Number) Mul(y Number) Number {
	switch {
	case x.isTrivial():
		return y.timesTrivial(x)
	case y.isTrivial():
		return x.timesTrivial(y)
	}
	switch max(x.kind(), y.kind()) {
	case integerKind:
		return mulIntegers(x, y)
	case fractionKind:
		return mulFractions(x, y)
	case surdKind:
		a, b := reconcile(x, y)
		return a.mul(b).number()
	case approxKind:
		return mulApprox(x, y)
	case complexKind:
		return mulComplex(x, y)
	default:
		return mulSymbolic(x, y)
	}
}

// isTrivial reports whether x is -1, 0 or 1.
func (x Number) isTrivial() bool { return x.form == nil && -1 <= x.small && x.small <= 1 }

func (x Number) timesTrivial(y Number) Number {
	switch y.small {
	case 0:
		return Number{}
	case 1:
		return x
	}
	return x.Neg()
}

// Inv returns 1/x.
func (x Number) Inv() (Number, error) {
	switch f := x.form.(type) {
	case *surd:
		return f.terms.inv().number(), nil
	case *approx:
		return f.inv()
	case *complexNumber:
		return f.inv()
	case *symbolic:
		return Number{}, refuse("cannot divide by " + brief(x) + ": parameters allow polynomial arithmetic only; give them values with subs")
	}
	if x.IsZero() {
		return Number{}, notInvertible("division by zero")
	}
	return invRational(x), nil
}

// Quo returns x/y.
func (x Number) Quo(y Number) (Number, error) {
	if x.kind() == integerKind && y.kind() == integerKind && !y.IsZero() {
		return ratio(x, y), nil
	}
	inverse, err := y.Inv()
	return x.Mul(inverse), err
}

// pow returns x^n for n ≥ 0.
func (x Number) pow(n int) Number {
	result := one
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = result.Mul(x)
		}
		if n > 1 {
			x = x.Mul(x)
		}
	}
	return result
}

// Sign returns -1, 0 or 1 as the real number x is negative, zero or positive.
func (x Number) Sign() (int, error) {
	switch f := x.form.(type) {
	case *surd:
		return f.terms.sign(), nil
	case *approx:
		if sign, certain := f.ball.Sign(); certain {
			return sign, nil
		}
		return 0, uncertain("the sign of " + brief(x))
	case *complexNumber, *symbolic:
		return 0, refuse(brief(x) + " is not a real number, so it has no sign or order")
	}
	return rationalSign(x), nil
}

// Equal reports whether x = y. It fails with [ErrUncertain] if they are
// approximate and may be equal.
func (x Number) Equal(y Number) (bool, error) {
	if x.form == nil && y.form == nil {
		return x.small == y.small, nil
	}
	difference := x.Sub(y)
	return decideEqual(difference.IsZero(), difference.MayBeZero())
}

func decideEqual(zero, mayBeZero bool) (bool, error) {
	if mayBeZero && !zero {
		return false, uncertain("whether these approximate values are equal; compare them with near(a, b)")
	}
	return zero, nil
}

// Floor returns the greatest integer that does not exceed the real number x.
func (x Number) Floor() (Number, error) {
	switch f := x.form.(type) {
	case *surd:
		for prec := uint(64); ; prec *= 2 {
			if n, ok := floorOfBall(f.terms.ball(prec)); ok {
				return n, nil
			}
		}
	case *approx:
		if n, ok := floorOfBall(f.ball); ok {
			return n, nil
		}
		return Number{}, uncertain("the integer part of " + brief(x))
	case *complexNumber, *symbolic:
		return Number{}, refuse(brief(x) + " is not a real number, so it has no integer part")
	}
	return floorRational(x), nil
}
