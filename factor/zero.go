package factor

import (
	"math/rand/v2"

	"sqrepl/algebra"
)

// commonFactor returns the one linear right factor of the real quadratic n = t² + bt + c
// and of r = r₁t + r₀, given that n divides the norm of r. It reports false unless there
// provably is exactly one. A rational factor comes with coprime integer coordinates,
// any other is monic.
//
// The zero h solves r₁h = -r₀, and also s₁h = -s₀ for the remainder s₁t + s₀ of t·r.
// If r₁ is a zero divisor, the normal equations of the two together decide:
//
//	(r₁ᵀr₁ + s₁ᵀs₁)·h = -(r₁ᵀr₀ + s₁ᵀs₀).
func commonFactor(r, n poly) (poly, bool) {
	r1, r0 := r.Coeff(1), r.Coeff(0)
	b, c := scalarAt(n, 1), scalarAt(n, 0)
	norm := r1.Norm()
	if norm.MayBeZero() && r.Algebra() == algebra.Split {
		s1, s0 := r0.Sub(r1.Scale(b)), r1.Scale(c.Neg())
		r1t, s1t := transpose(r1), transpose(s1)
		r1, r0 = r1t.Mul(r1).Add(s1t.Mul(s1)), r1t.Mul(r0).Add(s1t.Mul(s0))
		norm = r1.Norm()
	}
	lead := norm.Coord(0)
	if lead.MayBeZero() {
		return poly{}, false
	}
	constant := r1.Conj().Mul(r0)
	if norm.Algebra() == algebra.Dual {
		constant, lead = constant.Mul(norm.EpsConj()), lead.Mul(lead)
	}
	if factor := algebra.NewPoly(constant, algebra.Scalar(lead)); factor.Every(number.IsRational) {
		return factor.Primitive(), true
	}
	// The scalar part is known from n, and more precisely than the quotient gives it.
	constant = constant.Vector().Scale(must(lead.Inv())).Add(algebra.Scalar(b.Mul(half)))
	return algebra.NewPoly(constant, algebra.Scalar(one)), true
}

// transpose is the transpose of a split quaternion as a 2×2 matrix.
func transpose(q quat) quat {
	return algebra.NewQuat(algebra.Split, q.Coord(0), q.Coord(1).Neg(), q.Coord(2), q.Coord(3))
}

// rightFactor returns the monic linear right factor of p with norm n, if there
// provably is exactly one.
func (w work) rightFactor(p, n poly) (poly, bool) {
	factor, ok := commonFactor(w.rem(p, n), n)
	if !ok {
		return poly{}, false
	}
	return must(factor.Monic()), true
}

// completeSquare returns x and delta with n = (t - x)² + delta.
func completeSquare(n poly) (x, delta number) {
	x = scalarAt(n, 1).Mul(half).Neg()
	return x, scalarAt(n, 0).Sub(x.Mul(x))
}

// plainZero returns a simple zero, not real, of the real quadratic n in the algebra a:
// one without new square roots if there is one. Unless a is Split, n has no real root.
func plainZero(a algebra.Algebra, n poly) quat {
	x, delta := completeSquare(n)
	root, err := delta.Sqrt()
	along := err == nil && root.IsReal() && !root.IsZero()
	switch {
	case along && (root.IsRational() || !root.IsExact()):
		return algebra.NewQuat(a, x, root)
	case a == algebra.Split: // u² - v² = delta
		return algebra.NewQuat(a, x, delta.Add(one).Mul(half), delta.Sub(one).Mul(half))
	}
	if squares, ok := threeSquares(delta); ok {
		return algebra.NewQuat(a, x, squares[0], squares[1], squares[2])
	}
	if !along {
		giveUp("the known digits cannot tell the zeros of %s", brief(n))
	}
	return algebra.NewQuat(a, x, root)
}

// A dice draws small integers for the free parameters of a family. The same seed
// gives the same draws, at whatever precision they are used.
type dice struct {
	seed   uint64
	spread int // coordinates lie between -spread and spread; 0 picks the plainest member
}

// roll returns independent dice for the nth of several choices.
func (d dice) roll(n int) dice {
	return dice{rand.NewPCG(d.seed, uint64(n)).Uint64(), d.spread}
}

// integers returns count random integers.
func (d dice) integers(count int) []number {
	source := rand.New(rand.NewPCG(d.seed, 0))
	draws := make([]number, count)
	for n := range draws {
		draws[n] = algebra.Int(int64(source.IntN(2*d.spread+1) - d.spread))
	}
	return draws
}

// quat returns a random invertible quaternion without a dual part; 1 if d has no spread.
func (d dice) quat(a algebra.Algebra) quat {
	for n := 0; d.spread > 0; n++ {
		if q := algebra.NewQuat(a, d.roll(n).integers(4)...); invertible(q) {
			return q
		}
	}
	return algebra.Scalar(one)
}

// zero returns a random zero of the real quadratic n, as plainZero does.
func (d dice) zero(a algebra.Algebra, n poly) quat {
	q, h := d.quat(a), plainZero(a, n)
	h = algebra.Scalar(h.Coord(0)).Add(q.Mul(h.Vector()).Mul(must(q.Inv())))
	if a == algebra.Dual {
		return d.roll(-1).displace(h)
	}
	return h
}

// displace moves the axis of the rotation t - h to a random parallel line.
func (d dice) displace(h quat) quat {
	point := algebra.NewQuat(algebra.Dual, d.integers(4)...).Vector()
	return h.Add(eps.Mul(point.Mul(h.Vector()).Vector()))
}

var eps = algebra.Unit(algebra.Dual, 4)
