package kinematics

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"sqrepl/algebra"
)

// Chain is the open chain of a factorization Lead·Factors[0]·…, from the base to the moving body.
type Chain struct {
	Lead    algebra.Quat
	Factors []algebra.Poly // linear
}

// NewChain returns the chain of a product of constants and linear polynomials. It moves
// the constants and all invertible leading coefficients to the left, by (t - h)·a = a·(t - a⁻¹·h·a).
func NewChain(factors ...algebra.Poly) (Chain, error) {
	chain := Chain{Lead: algebra.Scalar(algebra.Int(1))}
	for _, f := range slices.Backward(factors) {
		if f.Degree() > 1 {
			return Chain{}, fmt.Errorf("a factor has degree %d, but a joint is linear", f.Degree())
		}
		if monic, err := f.Mul(chain.Lead.Poly()).Monic(); err == nil {
			chain.Lead, f = f.Lead().Mul(chain.Lead), monic
		} else if inverse, err := chain.Lead.Inv(); err == nil && f.Degree() == 1 {
			f = inverse.Poly().Mul(f).Mul(chain.Lead.Poly())
		} else {
			return Chain{}, errors.New("a constant factor is not invertible")
		}
		if f.Degree() == 1 {
			chain.Factors = append(chain.Factors, f)
		}
	}
	slices.Reverse(chain.Factors)
	return chain, nil
}

// Product multiplies the chain out.
func (c Chain) Product(ctx context.Context) (algebra.Poly, error) {
	return algebra.Product(ctx, append([]poly{c.Lead.Poly()}, c.Factors...)...)
}

// SameMotion reports whether two polynomials differ by a real factor only, as far as their digits tell.
func SameMotion(ctx context.Context, p, q algebra.Poly) (bool, error) {
	if _, err := algebra.Join(p.Algebra(), q.Algebra()); err != nil {
		return false, err
	}
	relative, err := algebra.Product(ctx, p, q.Conj())
	return relative.Vector().MayBeZero() && relative.Dual().MayBeZero(), err
}

// Joint is a linear factor as a joint of space.
type Joint struct {
	Factor algebra.Poly
	// Axis of a sliding joint has the direction in which it slides, and passes through the origin by convention.
	Axis    Line
	Sliding bool
}

// NewJoint returns the joint of a linear factor.
func NewJoint(factor algebra.Poly) (Joint, error) {
	axis, err := Axis(factor)
	if errors.Is(err, ErrTranslation) {
		h, err := generator(factor)
		return Joint{factor, Line{Direction: h.Dual().Vector().Poly()}, true}, err
	}
	return Joint{Factor: factor, Axis: axis}, err
}

// coincides reports whether two joints may move about the same axis, or slide in the same direction.
func (j Joint) coincides(other Joint) bool {
	return j.Sliding == other.Sliding && j.Axis.Poly().Mul(other.Axis.Poly()).Vector().MayBeZero()
}

// joints returns the chain's joints where they stand in the fixed frame at t = ∞.
func (c Chain) joints(ctx context.Context) ([]Joint, error) {
	inverse, err := c.Lead.Inv()
	if err != nil {
		return nil, err
	}
	joints := make([]Joint, len(c.Factors))
	for n, f := range c.Factors {
		if _, err := NewMotion(ctx, f); err != nil {
			return nil, fmt.Errorf("factor %d is no joint: %w", n+1, err)
		}
		if !f.Lead().Vector().IsZero() {
			return nil, errors.New("the motion has no pose at t = inf, where a linkage is described; change its parameter with reparam")
		}
		moved := c.Lead.Mul(f.Coeff(0)).Mul(inverse)
		if joints[n], err = NewJoint(algebra.NewPoly(moved, f.Lead())); err != nil {
			return nil, fmt.Errorf("factor %d is no joint: %w", n+1, err)
		}
	}
	return joints, nil
}

// Linkage is the closed loop of two chains that make the same motion.
type Linkage struct {
	Chains [2]Chain
	// Joints go round the loop: up the first chain and back down the second, whose factors
	// are conjugated. So the product of their factors is real, which closes the loop for all t.
	Joints []Joint
	Links  []Link // Links[n] leads from Joints[n] to the next joint
}

// ErrSplitLinkage is returned for a loop of hyperbolic joints, which has no Denavit-Hartenberg table.
var ErrSplitLinkage = errors.New("a linkage is made of Euclidean motions, not of split quaternions")

// NewLinkage joins two chains at the base and at the moving body. Angles get the given digits.
func NewLinkage(ctx context.Context, first, second Chain, digits int) (*Linkage, error) {
	if err := checkClosure(ctx, first, second); err != nil {
		return nil, err
	}
	joints, err := loop(ctx, first, second)
	if err != nil {
		return nil, err
	}
	if collapses(joints) {
		return nil, errors.New("the two factorizations have the same axes, so they form no loop")
	}
	links, err := denavitHartenberg(ctx, joints, digits)
	if err != nil {
		return nil, err
	}
	return &Linkage{[2]Chain{first, second}, joints, links}, nil
}

func checkClosure(ctx context.Context, first, second Chain) error {
	var products [2]poly
	for n, chain := range []Chain{first, second} {
		var err error
		if products[n], err = chain.Product(ctx); err != nil {
			return err
		}
		switch {
		case len(chain.Factors) == 0:
			return errors.New("a constant has no joints")
		case products[n].Algebra() == algebra.Split:
			return ErrSplitLinkage
		}
	}
	same, err := SameMotion(ctx, products[0], products[1])
	if err == nil && !same {
		err = errors.New("the two factorizations describe different motions, so their loop does not close")
	}
	return err
}

// loop returns the joints of two chains in the order of [Linkage].
func loop(ctx context.Context, first, second Chain) ([]Joint, error) {
	joints, err := first.joints(ctx)
	if err != nil {
		return nil, err
	}
	back, err := second.joints(ctx)
	for _, joint := range slices.Backward(back) {
		joint.Factor = joint.Factor.Conj()
		joints = append(joints, joint)
	}
	return joints, err
}

// collapses reports whether fewer than three joints are left once neighbours on one axis are merged.
func collapses(joints []Joint) bool {
	var left []Joint
	for _, joint := range joints {
		last := len(left) - 1
		switch {
		case last < 0 || !left[last].coincides(joint):
			left = append(left, joint)
		case left[last].Factor.Mul(joint.Factor).Vector().MayBeZero():
			left = left[:last] // they undo each other
		default:
			left[last].Factor = left[last].Factor.Mul(joint.Factor)
		}
	}
	return len(left) < 3
}

// Kind spells the joints round the loop: R for one that turns, P for one that slides.
func (l *Linkage) Kind() string {
	letters := make([]byte, len(l.Joints))
	for n, joint := range l.Joints {
		if letters[n] = 'R'; joint.Sliding {
			letters[n] = 'P'
		}
	}
	return string(letters)
}
