package picture

import (
	"math"
	"math/big"

	"gonum.org/v1/gonum/spatial/r3"
)

// instant is a place on the closed parameter line: u = tan(s*π/2), so both -1 and 1 are infinity.
type instant float64

func instantOf(u float64) instant { return instant(math.Atan(u) / (math.Pi / 2)) }

func (s instant) parameter() float64 {
	sin, cos := s.homogeneous()
	return sin / cos
}

// homogeneous returns a unit vector whose quotient is the parameter.
func (s instant) homogeneous() (numerator, denominator float64) {
	if math.Abs(float64(s)) == 1 {
		return float64(s), 0
	}
	return math.Sincos(float64(s) * math.Pi / 2)
}

// instants returns n+1 evenly spaced instants, from -1 to 1.
func instants(n int) []instant {
	all := make([]instant, n+1)
	for m := range all {
		all[m] = instant(float64(2*m-n) / float64(n))
	}
	return all
}

// Path is a rational curve (x/w, y/w, z/w). It is evaluated in more than machine
// precision, so neither a high degree nor huge coefficients make it ragged.
type Path struct {
	coords    [4][]*big.Float // w, x, y, z; constant term first
	degree    int
	precision uint
}

// NewPath returns the path with the given polynomials w, x, y and, in space, z,
// each with its constant term first and without leading zeros.
func NewPath(coords ...[]*big.Rat) Path {
	var p Path
	for _, coeffs := range coords {
		p.degree = max(p.degree, len(coeffs)-1)
	}
	p.precision = 128 + 4*uint(p.degree)
	for n, coeffs := range coords {
		for _, c := range coeffs {
			p.coords[n] = append(p.coords[n], p.float().SetRat(c))
		}
	}
	return p
}

func (p Path) float() *big.Float { return new(big.Float).SetPrec(p.precision) }

// sample is a path at one instant.
type sample struct {
	when      instant
	point     vec     // very far away, in the right direction, if the weight is 0
	sign      int     // of the weight
	logWeight float64 // binary logarithm of its size
}

// far stands in for infinity, where only the direction matters.
const far = 1e9

// at evaluates the path.
func (p Path) at(s instant) sample {
	values, logScale := p.homogeneous(s)
	result := sample{when: s, sign: values[0].Sign()}
	divisor := values[0]
	if result.sign == 0 {
		divisor = largest(values[1:])
		if divisor.Sign() == 0 {
			return result
		}
	}
	quotient := func(n int) float64 {
		x, _ := new(big.Float).SetPrec(53).Quo(values[n], divisor).Float64()
		return x
	}
	result.point = vec{X: quotient(1), Y: quotient(2), Z: quotient(3)}
	if result.sign == 0 {
		result.point = r3.Scale(far, result.point)
		return result
	}
	mantissa := new(big.Float)
	exponent := values[0].MantExp(mantissa)
	m, _ := mantissa.Float64()
	result.logWeight = logScale + float64(exponent) + math.Log2(math.Abs(m))
	return result
}

// homogeneous returns w, x, y and z as forms of the path's degree, divided by a positive number whose
// binary logarithm is logScale. Horner's rule runs in u or in 1/u, whichever is smaller, so that one
// factor of each product is short.
func (p Path) homogeneous(s instant) (values [4]*big.Float, logScale float64) {
	small, large := s.homogeneous()
	inverted := math.Abs(small) > large
	if inverted {
		small, large = large, small
	}
	ratio, product := big.NewFloat(small/large), p.float()
	for n, coeffs := range p.coords {
		value := p.float()
		for m := range p.degree + 1 {
			power := p.degree - m
			if inverted {
				power = m
			}
			if product.Mul(value, ratio); power < len(coeffs) {
				value.Add(product, coeffs[power])
			} else {
				value.Set(product)
			}
		}
		if large < 0 && p.degree%2 == 1 {
			value.Neg(value)
		}
		values[n] = value
	}
	return values, float64(p.degree) * math.Log2(math.Abs(large))
}

// largest returns the first value of the greatest size.
func largest(values []*big.Float) *big.Float {
	best := values[0]
	for _, v := range values[1:] {
		if new(big.Float).Abs(v).Cmp(new(big.Float).Abs(best)) > 0 {
			best = v
		}
	}
	return best
}
