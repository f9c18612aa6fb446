package stdlib

import (
	"context"
	"math"

	"sqrepl/algebra"
	"sqrepl/runtime"
)

func init() {
	declare(groupPolynomials, builtin{
		signature: "deg(P)",
		doc:       "The degree in t, which is -1 for 0. An approximate coefficient counts even if it may be zero.",
		example:   `deg(i t^3 + 1) // => 3`,
		run:       unary("P", asPoly, func(_ *call, p algebra.Poly) (value, error) { return runtime.Int(p.Degree()), nil }),
	}, builtin{
		signature: "lead(P)",
		doc:       "The coefficient of the highest power of t.",
		example:   `lead((1 + i)t^3 + t) // => 1 + i`,
		run:       unary("P", asPoly, func(_ *call, p algebra.Poly) (value, error) { return runtime.FromQuat(p.Lead()), nil }),
	}, builtin{
		signature: "coeff(P, n)",
		doc:       "The coefficient of t^n.",
		example:   `coeff(t^2 - (i + j)t - k, 1) // => -i - j`,
		run: binary("P", asPoly, "n", intIn(0, math.MaxInt), func(_ *call, p algebra.Poly, n int) (value, error) {
			return runtime.FromQuat(p.Coeff(n)), nil
		}),
	}, builtin{
		signature: "coeffs(P)",
		doc:       "The list of all coefficients, constant term first.",
		example:   `coeffs(t^3 + i t - k) // => [-k, i, 0, 1]`,
		run: unary("P", asPoly, func(_ *call, p algebra.Poly) (value, error) {
			return runtime.ListOf(coefficients(p), runtime.FromQuat), nil
		}),
	}, builtin{
		signature: "poly(coefficients)",
		doc:       "The polynomial with the given list of coefficients, constant term first.",
		example:   `poly([-k, i, 0, 1]) // => t^3 + i*t - k`,
		run: unary("coefficients", listOf(asQuat), func(_ *call, coeffs []algebra.Quat) (value, error) {
			return runtime.FromPoly(algebra.NewPoly(coeffs...)), nil
		}),
	}, builtin{
		signature: "monic(P)",
		doc:       "inv(lead(P))*P, which has the same right factors as P. The leading coefficient must be invertible.",
		example:   `monic(2i t + j) // => t - 1/2*k`,
		run:       unary("P", asPoly, func(_ *call, p algebra.Poly) (value, error) { return polyResult(p.Monic()) }),
	}, builtin{
		signature: "diff(P)\ndiff(P, n)",
		doc:       "The derivative with respect to t, or the nth derivative. diff(P, t) is diff(P).",
		example:   `diff(t^3 + i t^2 - k) // => 3*t^2 + 2*i*t`,
		run:       differentiate,
	}, builtin{
		signature: "subs(P, Q)\nsubs(P, {a: x, …})",
		doc: "P with the polynomial Q in place of t, its powers to the right of the coefficients; or with numbers in place " +
			"of parameters, all at once. The map may have the key t too. In a list or a map, every element is substituted.",
		example: `subs(t^2 + i, t + 1) // => t^2 + 2*t + 1 + i
param a, b
subs(t - a*i - b*j, {a: 2}) // => t - 2*i - b*j`,
		run: binary("P", asRewritable, "Q", asSubstitution, substitute),
	}, builtin{
		signature: "evalRight(P, h)",
		doc: "The value of P with the powers of h to the right of the coefficients, also written P(h). " +
			"It is 0 exactly when t - h is a right factor. At inf it is the leading coefficient.",
		example: `evalRight((t - j)(t - i), i) // => 0
evalRight((t - j)(t - i), j) // => -2*k`,
		run: binary("P", asPoly, "h", asValue, func(c *call, p algebra.Poly, h value) (value, error) {
			return evaluateAt(c, p, h, p.EvalRight)
		}),
	}, builtin{
		signature: "evalLeft(P, h)",
		doc: "The value of P with the powers of h to the left of the coefficients. " +
			"It is 0 exactly when t - h is a left factor. At inf it is the leading coefficient.",
		example: `evalLeft((t - j)(t - i), j) // => 0`,
		run: binary("P", asPoly, "h", asValue, func(c *call, p algebra.Poly, h value) (value, error) {
			return evaluateAt(c, p, h, p.EvalLeft)
		}),
	}, builtin{
		signature: "realFactor(P)",
		doc:       "The monic real polynomial of greatest degree that divides P.",
		example:   `realFactor((2t^2 + 2)(t - i)) // => t^2 + 1`,
		run:       unary("P", asPoly, func(c *call, p algebra.Poly) (value, error) { return polyResult(p.RealFactor(c.Context())) }),
	}, builtin{
		signature: "reduced(P)",
		doc:       "P divided by realFactor(P). It describes the same motion.",
		example:   `reduced((t^2 + 1)(t - i)) // => t - i`,
		run:       unary("P", asPoly, withoutRealFactor),
	}, builtin{
		signature: "isReduced(P)",
		doc:       "Whether no real polynomial of positive degree divides P.",
		example:   `[isReduced(t^2 + i), isReduced(t^2 + i t)] // => [true, false]`,
		run: unary("P", asPoly, func(c *call, p algebra.Poly) (value, error) {
			factor, err := p.RealFactor(c.Context())
			return runtime.Bool(factor.Degree() == 0), err
		}),
	}, builtin{
		signature: "reparam(P, a, b, c, d)",
		doc: "P at (a*t + b)/(c*t + d), times (c*t + d)^deg(P): the same motion with another parameter. " +
			"The numbers must have a*d - b*c ≠ 0.",
		example: `reparam(t^2 + i t + k, 0, 1, 1, 0) // => k*t^2 + i*t + 1`,
		run:     reparametrize,
	})
}

// coefficients returns those of p, constant term first.
func coefficients(p algebra.Poly) []algebra.Quat {
	coeffs := make([]algebra.Quat, p.Degree()+1)
	for n := range coeffs {
		coeffs[n] = p.Coeff(n)
	}
	return coeffs
}

// isVariable reports whether v is t itself.
func isVariable(v value) bool {
	p, ok := v.(runtime.Poly)
	return ok && p.String() == "t"
}

func differentiate(c *call) (value, error) {
	var p algebra.Poly
	order := 1
	asOrder := func(v value) (int, error) {
		if isVariable(v) {
			return 1, nil
		}
		return intIn(0, math.MaxInt)(v)
	}
	if err := unpack(c, arg("P", &p, asPoly), opt("n", &order, asOrder)); err != nil {
		return nil, err
	}
	if order > p.Degree() {
		return runtime.Int(0), nil
	}
	for ; order > 0 && c.Context().Err() == nil; order-- {
		p = p.Diff()
	}
	return polyResult(p, c.Context().Err())
}

// A substitution says what takes the place of t and of parameters.
type substitution struct {
	variable   *algebra.Poly // nil if t stays
	parameters map[string]algebra.Number
}

// asSubstitution accepts a polynomial for t, or a map whose keys are t and parameters or their names.
func asSubstitution(v value) (substitution, error) {
	m, ok := v.(*runtime.Map)
	if !ok {
		if !is[runtime.Polynomial](v) {
			return substitution{}, mustBe("a polynomial, or a map such as {a: 2}", v)
		}
		q, err := asPoly(v)
		return substitution{variable: &q}, err
	}
	s := substitution{parameters: map[string]algebra.Number{}}
	for _, e := range m.Entries() {
		var err error
		name := runtime.Text(e.Key)
		switch {
		case name == "t":
			s.variable, err = pointerTo(asPoly)(e.Value)
		case isParameterName(e.Key):
			s.parameters[name], err = asNumber(e.Value)
		default:
			return s, runtime.Errorf("%s is not a parameter", runtime.Brief(e.Key)).WithMend("only t and names declared with param can be replaced")
		}
		if err != nil {
			return s, about(name, err)
		}
	}
	return s, nil
}

// isParameterName reports whether key is a parameter, or a string that could name one.
func isParameterName(key value) bool {
	if x, ok := key.(runtime.Number); ok {
		return len(x.Symbols()) == 1 && x.Symbols()[0] == x.String()
	}
	switch key {
	case runtime.String("i"), runtime.String("j"), runtime.String("k"), runtime.String("eps"), runtime.String("I"):
		return false
	}
	return is[runtime.String](key)
}

func substitute(c *call, v value, s substitution) (value, error) {
	return rewrite(c.Context(), v, func(p algebra.Poly) (algebra.Poly, error) {
		p, err := mapNumbers(c.Context(), p, func(x algebra.Number) algebra.Number { return x.Subs(s.parameters) })
		if err != nil || s.variable == nil {
			return p, err
		}
		return p.Compose(c.Context(), *s.variable)
	})
}

// evaluateAt applies evaluate, a method of p, to the constant h.
func evaluateAt(c *call, p algebra.Poly, h value, evaluate func(context.Context, algebra.Quat) (algebra.Quat, error)) (value, error) {
	if is[runtime.Inf](h) {
		return runtime.FromQuat(p.Lead()), nil
	}
	at, err := asQuat(h)
	if err != nil {
		return nil, usageError(c, about("h", err))
	}
	result, err := evaluate(c.Context(), at)
	return polyResult(result.Poly(), err)
}

func withoutRealFactor(c *call, p algebra.Poly) (value, error) {
	if p.IsZero() {
		return nil, runtime.Errorf("0 cannot be reduced: every real polynomial divides it")
	}
	factor, err := p.RealFactor(c.Context())
	if err != nil {
		return nil, err
	}
	quotient, _, err := p.LeftDiv(c.Context(), factor)
	return polyResult(quotient, err)
}

func reparametrize(c *call) (value, error) {
	var p algebra.Poly
	var m [4]algebra.Number
	err := unpack(c, arg("P", &p, asPoly),
		arg("a", &m[0], asNumber), arg("b", &m[1], asNumber), arg("c", &m[2], asNumber), arg("d", &m[3], asNumber))
	if err != nil {
		return nil, err
	}
	return polyResult(p.Reparam(c.Context(), m[0], m[1], m[2], m[3]))
}
