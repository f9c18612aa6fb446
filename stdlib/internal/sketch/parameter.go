package sketch

import (
	"context"
	"math"
	"math/big"

	"sqrepl/algebra"
	"sqrepl/stdlib/internal/kinematics"
)

// parameter is the substitution t = origin + unit·u. A motion does its moving near the
// roots of its norm, and this puts them at about distance 1 from u = 0.
type parameter struct{ origin, unit algebra.Number }

// newParameter takes the origin near the mean of the norm's roots, and as unit the power
// of 2 that is nearest to the geometric mean of their distances from it.
func newParameter(ctx context.Context, norm algebra.Poly) (parameter, error) {
	p := parameter{unit: algebra.Int(1)}
	norm, err := norm.Map(rational).Monic()
	degree := norm.Degree()
	if err != nil || degree < 1 {
		return p, err
	}
	p.origin = norm.Coeff(degree - 1).Coord(0).Mul(algebra.FromRat(big.NewRat(-1, int64(degree))))
	centred, err := p.substitute(ctx, norm)
	if err != nil {
		return p, err
	}
	for n := range degree {
		// Roots at the origin itself say nothing about the scale.
		if c := centred.Coeff(n).Coord(0); !c.IsZero() {
			size, _ := c.Exponents()
			p.unit = powerOfTwo(int(math.Round(float64(size-1) / float64(degree-n))))
			break
		}
	}
	steps, err := p.origin.Add(p.unit.Mul(powerOfTwo(-1))).Quo(p.unit)
	if err == nil {
		steps, err = steps.Floor()
	}
	p.origin = steps.Mul(p.unit) // a round number, for the slider's sake
	return p, err
}

func powerOfTwo(n int) algebra.Number {
	r, _ := new(big.Float).SetMantExp(big.NewFloat(1), n).Rat(nil)
	return algebra.FromRat(r)
}

// substitute returns p as a polynomial in u.
func (p parameter) substitute(ctx context.Context, q algebra.Poly) (algebra.Poly, error) {
	return q.Compose(ctx, algebra.RealPoly(p.origin, p.unit))
}

// of returns the u that belongs to an instant.
func (p parameter) of(at kinematics.Instant) float64 {
	if at.Infinite {
		return math.Inf(1)
	}
	u, _ := at.T.Sub(p.origin).Quo(p.unit) // the unit is not zero
	return u.Float64()
}
