package algebra

// overDenominator returns the least positive integer den for which whole = den·p
// has no fraction among its coordinates.
func (p Poly) overDenominator() (whole Poly, den Number) {
	den = one
	for x := range p.numbers() {
		if f, ok := x.form.(*fraction); ok {
			den = lcm(den, f.den)
		}
	}
	if den == one {
		return p, one
	}
	return p.Map(func(x Number) Number {
		if !x.IsRational() {
			return x.Mul(den)
		}
		a, b := x.numDen()
		return a.Mul(exactQuo(den, b))
	}), den
}

// Primitive returns the positive multiple of a rational p whose coordinates are
// coprime integers. Any other p is returned as it is.
func (p Poly) Primitive() Poly {
	if !p.Every(Number.IsRational) {
		return p
	}
	whole, _ := p.overDenominator()
	var content Number
	for x := range whole.numbers() {
		if content = gcd(content, x); content == one {
			return whole
		}
	}
	return whole.Map(func(x Number) Number { return exactQuo(x, content) })
}
