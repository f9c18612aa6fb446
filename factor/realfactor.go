package factor

import "slices"

// realFactors splits pr.real alone into linear factors.
func (pr *problem) realFactors() []poly {
	build := func(l level) ([]poly, bool) {
		var factors []poly
		for n, p := range pr.places {
			if p.real > 0 {
				factors = append(factors, slices.Repeat(pr.placeFactors(n, l), p.real)...)
			}
		}
		return factors, true
	}
	exact := !slices.ContainsFunc(pr.places, func(p place) bool { return p.real > 0 && p.exact.IsZero() })
	if exact {
		if factors, _ := build(exactLevel); pr.fitsExactly(factors...) {
			return factors
		}
	}
	return pr.refineKnown(false, build)
}

// placeFactors returns linear factors whose product is the place n. Split quaternions
// factor two mates without their square root: the first then stands for both.
func (pr *problem) placeFactors(n int, l level) []poly {
	p := &pr.places[n]
	quadratic := pr.placeAt(n, l)
	switch joined := p.mate >= 0 && pr.isSplit(); {
	case joined && p.mate < n:
		return nil
	case joined:
		quadratic = l.adapt(p.quadratic)
	case p.degree == 1:
		return []poly{quadratic}
	}
	factor := l.adapt(linear(plainZero(pr.in, quadratic)))
	return []poly{factor.Conj(), factor}
}
