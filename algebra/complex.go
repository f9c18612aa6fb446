package algebra

// A complexNumber is re + im·I with real parts, im not exactly 0.
type complexNumber struct{ re, im Number }

func (z *complexNumber) kind() kind  { return complexKind }
func (z *complexNumber) bits() int   { return z.re.Bits() + z.im.Bits() }
func (z *complexNumber) neg() Number { return newComplex(z.re.Neg(), z.im.Neg()) }

// ImaginaryUnit returns I, the square root of -1 that commutes with all quaternions.
func ImaginaryUnit() Number { return newComplex(Number{}, one) }

func newComplex(re, im Number) Number {
	if im.IsZero() {
		return re
	}
	return Number{form: &complexNumber{re, im}}
}

// Parts returns re and im with x = re + im·I. Parameters count as real.
func (x Number) Parts() (re, im Number) {
	switch f := x.form.(type) {
	case *complexNumber:
		return f.re, f.im
	case *symbolic:
		re = f.mapCoeffs(func(c Number) Number { part, _ := c.Parts(); return part })
		im = f.mapCoeffs(func(c Number) Number { _, part := c.Parts(); return part })
		return re, im
	}
	return x, Number{}
}

func addComplex(x, y Number) Number {
	a, b := x.Parts()
	c, d := y.Parts()
	return newComplex(a.Add(c), b.Add(d))
}

func mulComplex(x, y Number) Number {
	a, b := x.Parts()
	c, d := y.Parts()
	return newComplex(a.Mul(c).Sub(b.Mul(d)), a.Mul(d).Add(b.Mul(c)))
}

func (z *complexNumber) norm() Number { return z.re.Mul(z.re).Add(z.im.Mul(z.im)) }

func (z *complexNumber) inv() (Number, error) {
	scale, err := z.norm().Inv()
	return newComplex(z.re.Mul(scale), z.im.Mul(scale).Neg()), err
}
