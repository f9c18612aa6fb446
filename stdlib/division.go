package stdlib

import (
	"context"
	"math/big"

	"sqrepl/algebra"
	"sqrepl/runtime"
)

func init() {
	left, right := algebra.Poly.LeftDiv, algebra.Poly.RightDiv
	declare(groupDivision, builtin{
		signature: "ldiv(P, G)",
		doc: "The list [Q, R] with P = Q*G + R and deg(R) < deg(G): the left quotient and remainder. " +
			"The leading coefficient of G must be invertible.",
		example: `ldiv(t^2 - (i + j)t, t - i) // => [t - j, k]`,
		run:     division(left, asPoly, bothParts),
	}, builtin{
		signature: "lquo(P, G)",
		doc:       "The left quotient: P = lquo(P, G)*G + lrem(P, G).",
		example:   `lquo((t - j)(t - i), t - i) // => t - j`,
		run:       division(left, asPoly, quotientOnly),
	}, builtin{
		signature: "lrem(P, G)",
		doc:       "The left remainder, which is 0 exactly when G is a right factor of P.",
		example:   `lrem((t - j)(t - i), t - i) // => 0`,
		run:       division(left, asPoly, remainderOnly),
	}, builtin{
		signature: "rdiv(P, G)",
		doc: "The list [Q, R] with P = G*Q + R and deg(R) < deg(G): the right quotient and remainder. " +
			"The leading coefficient of G must be invertible.",
		example: `rdiv(t^2 - (i + j)t, t - i) // => [t - j, -k]`,
		run:     division(right, asPoly, bothParts),
	}, builtin{
		signature: "rquo(P, G)",
		doc:       "The right quotient: P = G*rquo(P, G) + rrem(P, G).",
		example:   `rquo((t - j)(t - i), t - j) // => t - i`,
		run:       division(right, asPoly, quotientOnly),
	}, builtin{
		signature: "rrem(P, G)",
		doc:       "The right remainder, which is 0 exactly when G is a left factor of P.",
		example:   `rrem((t - j)(t - i), t^2 + 1) // => -(i + j)*t - 1 - k`,
		run:       division(right, asPoly, remainderOnly),
	}, builtin{
		signature: "quo(P, G)",
		doc:       "The quotient by a real polynomial G, for which left and right division agree. A number divides without remainder.",
		example:   `quo(t^3 + i, t^2 + 1) // => t`,
		run:       division(left, asRealDivisor, quotientOnly),
	}, builtin{
		signature: "rem(P, G)",
		doc:       "The remainder by a real polynomial G. The remainder of integers is a % b.",
		example:   `rem(t^3 + i, t^2 + 1) // => -t + i`,
		run:       division(left, asRealDivisor, remainderOnly),
	}, builtin{
		signature: "gcd(P, Q, …)",
		doc: "The monic real polynomial of greatest degree that divides all its arguments. " +
			"If they are all integers, it is their greatest common divisor as integers.",
		example: `gcd((t^2 + 1)(t - i), t^4 - 1) // => t^2 + 1
gcd(12, 18) // => 6`,
		run: commonDivisor,
	})
}

// A divider is Poly.LeftDiv or Poly.RightDiv.
type divider = func(algebra.Poly, context.Context, algebra.Poly) (q, r algebra.Poly, err error)

// division makes a built-in that divides P by G and returns what pick makes of the result.
func division(divide divider, asDivisor converter[algebra.Poly], pick func(q, r value) value) runFunc {
	return binary("P", asPoly, "G", asDivisor, func(c *call, p, g algebra.Poly) (value, error) {
		q, r, err := divide(p, c.Context(), g)
		if err != nil {
			return nil, err
		}
		return pick(runtime.FromPoly(q), runtime.FromPoly(r)), nil
	})
}

func bothParts(q, r value) value     { return runtime.NewList(q, r) }
func quotientOnly(q, _ value) value  { return q }
func remainderOnly(_, r value) value { return r }

// asRealDivisor accepts a polynomial by which division has no side.
func asRealDivisor(v value) (algebra.Poly, error) {
	g, err := asPoly(v)
	if err == nil && g.Algebra() != algebra.Real {
		err = runtime.Errorf("%s is not real, so the side matters", runtime.Brief(v)).
			WithMend("use lquo and lrem for P = Q*G + R, or rquo and rrem for P = G*Q + R")
	}
	return g, err
}

func commonDivisor(c *call) (value, error) {
	var p, q algebra.Poly
	var more []algebra.Poly
	if err := unpack(c, arg("P", &p, asPoly), arg("Q", &q, asPoly), rest("Q", &more, asPoly)); err != nil {
		return nil, err
	}
	others := append([]algebra.Poly{q}, more...)
	if n, ok := integerGCD(c.Context(), append(others, p)); ok {
		return runtime.FromNumber(algebra.FromInt(n)), c.Context().Err()
	}
	for _, other := range others {
		var err error
		if p, err = algebra.GCD(c.Context(), p, other); err != nil {
			return nil, err
		}
	}
	return runtime.FromPoly(p), nil
}

// integerGCD returns the greatest common divisor of ps if they are all integers.
func integerGCD(ctx context.Context, ps []algebra.Poly) (*big.Int, bool) {
	common := new(big.Int)
	for _, p := range ps {
		x, isNumber := p.Number()
		r, isRational := x.Rat()
		if !isNumber || !isRational || !r.IsInt() || ctx.Err() != nil {
			return nil, false
		}
		common.GCD(nil, nil, common, r.Num())
	}
	return common, true
}
