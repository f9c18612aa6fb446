package algebra

// denominator returns the least common multiple of den and the denominators in p.
func (p Poly) denominator(den Number) Number {
	for x := range p.numbers() {
		if f, ok := x.form.(*fraction); ok {
			den = lcm(den, f.den)
		}
	}
	return den
}

// timesDenominator returns den·p for a rational p and a multiple den of its denominators.
func (p Poly) timesDenominator(den Number) Poly {
	if den == one {
		return p
	}
	return p.Map(func(x Number) Number {
		a, b := x.numDen()
		return a.Mul(exactQuo(den, b))
	})
}

// Primitive returns the positive multiple of a rational p whose coordinates are
// coprime integers. Any other p is returned as it is.
func (p Poly) Primitive() Poly { return Primitives(p)[0] }

// Primitives scales the rational ones among the polynomials by one positive number,
// so that all their coordinates together are coprime integers. That takes one long
// gcd, however many they are.
func Primitives(polys ...Poly) []Poly {
	scaled := append([]Poly(nil), polys...)
	var rational []int
	den := one
	for n, p := range polys {
		if p.Every(Number.IsRational) {
			rational, den = append(rational, n), p.denominator(den)
		}
	}
	// Divide by the gcd of the coordinates so far. It seldom shrinks after the first
	// few, and the earlier quotients are then made up for at the end.
	var content Number
	used := make([]Number, len(polys))
	for _, n := range rational {
		scaled[n], content = polys[n].timesDenominator(den).divideContent(content)
		used[n] = content
	}
	for _, n := range rational {
		if !used[n].IsZero() && used[n] != content {
			scaled[n] = scaled[n].Scale(exactQuo(used[n], content))
		}
	}
	return scaled
}

// divideContent returns p/content, where content is the gcd of guess and the integer
// coordinates of p.
func (p Poly) divideContent(guess Number) (quotient Poly, content Number) {
	content = guess
	if guess.IsZero() {
		for x := range p.numbers() {
			content = gcd(content, x)
		}
	}
	for guess = (Number{}); content != guess && content != one; {
		guess = content
		quotient = p.Map(func(x Number) Number {
			q, remainder := divideIntegers(x, content)
			if !remainder.IsZero() {
				content = gcd(content, remainder)
			}
			return q
		})
	}
	if content == one {
		return p, one
	}
	return quotient, content
}
