package stdlib

import (
	"context"
	"math/big"

	"sqrepl/algebra"
	"sqrepl/runtime"
)

// A closeness decides whether two values are near each other.
type closeness struct {
	ctx       context.Context
	digits    int
	tolerance *algebra.Number // absolute; if nil, it follows from digits and the values' size
}

func near(c *call) (value, error) {
	var a, b value
	test := closeness{ctx: c.Context(), digits: c.Digits()}
	err := unpack(c, arg("a", &a, asValue), arg("b", &b, asValue), opt("tolerance", &test.tolerance, pointerTo(asTolerance)))
	if err != nil {
		return nil, err
	}
	holds, err := test.values(a, b)
	return runtime.Bool(holds), err
}

// asTolerance accepts a real number that is not negative.
func asTolerance(v value) (algebra.Number, error) {
	x, err := asReal(v)
	if err != nil || isNegative(x) {
		return x, mustBe("a number that is not negative", v)
	}
	return x, nil
}

// isNegative reports whether the real number x is certainly below 0.
func isNegative(x algebra.Number) bool {
	sign, err := x.Sign()
	return err == nil && sign < 0
}

func (c closeness) values(a, b value) (bool, error) {
	switch {
	case c.ctx.Err() != nil:
		return false, c.ctx.Err()
	case is[runtime.Polynomial](a) && is[runtime.Polynomial](b):
		p, err := asPoly(a)
		if err != nil {
			return false, err
		}
		q, err := asPoly(b)
		if err != nil {
			return false, err
		}
		return c.polys(p, q), c.ctx.Err()
	case is[runtime.Record](a) && a.Type() == b.Type():
		return c.entries(entriesOf(a.(runtime.Record)), entriesOf(b.(runtime.Record)))
	case is[runtime.Sequence](a) && is[runtime.Sequence](b):
		return c.lists(runtime.Items(a.(runtime.Sequence)), runtime.Items(b.(runtime.Sequence)))
	}
	return runtime.Equal(a, b)
}

func (c closeness) lists(as, bs []value) (bool, error) {
	if len(as) != len(bs) {
		return false, nil
	}
	for n := range as {
		if holds, err := c.values(as[n], bs[n]); !holds || err != nil {
			return false, err
		}
	}
	return true, nil
}

// entries compares the values at equal keys, in whatever order they come.
func (c closeness) entries(as, bs []runtime.Entry) (bool, error) {
	index, err := runtime.NewMap(bs...)
	if err != nil || len(as) != len(bs) {
		return false, err
	}
	for _, e := range as {
		n, err := index.Find(e.Key)
		if n < 0 || err != nil {
			return false, err
		}
		if holds, err := c.values(e.Value, bs[n].Value); !holds || err != nil {
			return false, err
		}
	}
	return true, nil
}

func (c closeness) polys(p, q algebra.Poly) bool {
	difference := p.Sub(q)
	if difference.MayBeZero() {
		return true
	}
	bound := c.bound(p, q)
	return c.everyPart(difference, func(x algebra.Number) bool {
		return x.MayBeZero() || x.IsReal() && !isNegative(bound.Sub(x)) && !isNegative(bound.Add(x))
	})
}

// bound returns how far the coordinates of p and q may differ.
func (c closeness) bound(p, q algebra.Poly) algebra.Number {
	if c.tolerance != nil {
		return *c.tolerance
	}
	var largest algebra.Number
	grow := func(x algebra.Number) bool {
		if x.IsReal() {
			if x = x.Approx(1).Midpoint(); isNegative(x) {
				x = x.Neg()
			}
			if isNegative(largest.Sub(x)) {
				largest = x
			}
		}
		return true
	}
	c.everyPart(p, grow)
	c.everyPart(q, grow)
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(c.digits-1)), nil)
	return largest.Mul(algebra.FromRat(new(big.Rat).SetFrac(big.NewInt(1), scale)))
}

// everyPart reports whether test holds for the real and the imaginary part of each coordinate of p.
func (c closeness) everyPart(p algebra.Poly, test func(algebra.Number) bool) bool {
	return p.Every(func(x algebra.Number) bool {
		re, im := x.Parts()
		return c.ctx.Err() == nil && test(re) && test(im)
	})
}
