package stdlib

import (
	"errors"
	"math"

	"sqrepl/algebra"
	"sqrepl/factor"
	"sqrepl/runtime"
)

func init() {
	declare(groupFactoring, builtin{
		signature: "factor(P)\nfactor(P, [N1, …, Nn])\nfactor(P, {tolerance: x})",
		doc: "One factorization of P into linear factors: with rational numbers if it can, and then the smallest, otherwise " +
			"with square roots, otherwise with certified approximations. Given real quadratics whose product is the norm, " +
			"it looks only for factors with these norms, from left to right. Given a tolerance, it factors the motion " +
			"polynomial nearest to rounded data, if no coordinate moves by more than that times the largest one.\n\n" +
			`The result has the fields status ("found", "none" when that is proved, or "undecided"), lead, factors, cofactor, ` +
			"exact, partial (the finest splitting, under none), reason, minimal and distance. It can be indexed like the list " +
			"of its factors, and in arithmetic it stands for their product.",
		example: `factor(t^2 - (i + j)t - k) // => (t - j)*(t - i)
factor(t^2 - (i + j)t - k, [t^2 + 1, t^2 - 1]).status // => "none"
factor(t^3 - i t^2 + k t - j).partial // => [t^2 + k, t - i]`,
		run: factorize,
	}, builtin{
		signature: "gfactor(P)",
		doc: "The generic algorithm, which takes each factor as the one zero of a remainder with an invertible leading " +
			`coefficient. If P is not generic, the status is "undecided" and the reason says so; factor handles such input.`,
		example: `gfactor((t - 2i)(t - 1 - i - j)) // => (t - 2*i)*(t - 1 - i - j)
gfactor(t^2 - (i + j)t - k).status // => "undecided"`,
		run: unary("P", asFactorable, func(c *call, p algebra.Poly) (value, error) {
			return factorizationResult(factor.Generic(c.Context(), p, settings(c)))
		}),
	}, builtin{
		signature: "factorable(P)",
		doc:       "Whether P is a constant times as many linear factors as its degree. Where that is undecided, it is an error that says why.",
		example:   `factorable(t^2 + k) // => false`,
		run: unary("P", asFactorable, func(c *call, p algebra.Poly) (value, error) {
			holds, err := factor.Factorable(c.Context(), p, settings(c))
			return runtime.Bool(holds), err
		}),
	}, builtin{
		signature: "factorizations(P)\nfactorizations(P, limit)",
		doc: "The list of all factorizations of P over the reals, each once, in a fixed order that starts with the rational ones. " +
			"With a limit it lists at most so many. Without one, more than 10,000 are an error that gives their number, " +
			"and infinitely many are a family, which has dim and from which sample draws.",
		example: `factorizations((t - 2i)(t - i)) // => [(t - 2*i)*(t - i), (t - i)*(t - 2*i)]
factorizations(t^2 + 1).dim // => 2`,
		run: listFactorizations,
	}, builtin{
		signature: "countFactorizations(P)",
		doc:       "The number of factorizations of P over the reals, or inf. It is found without listing them.",
		example: `countFactorizations((t - j)(t - 2k)) // => 6
countFactorizations(t^2 + 1) // => inf`,
		run: unary("P", asFactorable, func(c *call, p algebra.Poly) (value, error) {
			count, _, err := factor.Count(c.Context(), p, settings(c))
			if count == nil {
				return runtime.Inf{}, err
			}
			return runtime.FromNumber(algebra.FromInt(count)), err
		}),
	}, builtin{
		signature: "elevate(P)\nelevate(P, {h: h, order: [N1, …, Nn]})\nelevate(P, {minimal: true})",
		doc: "A factorization of T*P for a real polynomial T, the cofactor. That describes the same motion as P, and T is 1 if P factors.\n\n" +
			"For split quaternions, order gives the norms of P's own factors from left to right, and h the quaternion for which " +
			"T gains the factor norm(t - h) where the algorithm is stuck. With minimal, T may have real roots and has the least " +
			"degree found; the field minimal is true where no lower degree can do.",
		example: `elevate(t^2 + k, {h: 2i}).cofactor // => t^2 + 4
deg(elevate(t^2 + k, {minimal: true}).cofactor) // => 1`,
		run: elevate,
	}, builtin{
		signature: "normFactors(P)",
		doc: "A list of real quadratics whose product is the norm of P, up to a constant: one choice for factor(P, [N1, …, Nn]). " +
			"They are rational if they can be.",
		example: `normFactors(t^2 + k) // => [t^2 - 1, t^2 + 1]`,
		run: unary("P", asFactorable, func(c *call, p algebra.Poly) (value, error) {
			norms, err := factor.NormFactors(c.Context(), p, settings(c))
			return polyList(norms), err
		}),
	}, builtin{
		signature: "expand(F)",
		doc:       "The product of a factorization, lead included: its cofactor times the polynomial that was factored. A list is multiplied from left to right.",
		example: `expand(factor(2t^2 - 2(i + j)t - 2k)) // => 2*t^2 - (2*i + 2*j)*t - 2*k
expand([t - j, t - i]) // => t^2 - (i + j)*t - k`,
		run: unary("F", asValue, expand),
	}, builtin{
		signature: "explain(P)\nexplain(P, [N1, …, Nn])\nexplain(F)",
		doc: "An account of how factor reaches its answer: each quadratic that it tries, the remainder, what that parametrizes, " +
			"and the factor taken or why the search stops. For a result F of elevate it shows the steps of that. Long accounts are cut short.",
		example: `string(explain(t^2 + k)) contains "only a null point" // => true`,
		run:     explain,
	})
}

// settings returns what the session says about factoring.
func settings(c *call) factor.Options {
	return factor.Options{Algebra: c.Algebra(), Digits: c.Digits(), Progress: c.Progress}
}

func factorize(c *call) (value, error) {
	var p algebra.Poly
	var norms []algebra.Poly
	var tolerance *algebra.Number
	err := unpack(c, arg("P", &p, asFactorable), opt("norms", &norms, listOf(asPoly)), options(opt("tolerance", &tolerance, pointerTo(asTolerance))))
	switch {
	case err != nil:
		return nil, err
	case norms != nil && tolerance != nil:
		return nil, runtime.Errorf("factor takes norms or a tolerance, not both").
			WithMend("factor the product of the first result again: factor(expand(factor(P, {tolerance: x})), norms)")
	case norms != nil:
		return factorizationResult(factor.WithNorms(c.Context(), p, norms, settings(c)))
	case tolerance != nil:
		return factorizationResult(factor.Nearest(c.Context(), p, *tolerance, settings(c)))
	}
	return factorizationResult(factor.Factor(c.Context(), p, settings(c)))
}

func listFactorizations(c *call) (value, error) {
	var p algebra.Poly
	limit := -1
	if err := unpack(c, arg("P", &p, asFactorable), opt("limit", &limit, intIn(0, math.MaxInt))); err != nil {
		return nil, err
	}
	results, err := factor.All(c.Context(), p, limit, settings(c))
	if errors.Is(err, factor.ErrInfinite) {
		return newQuestion(c, "factorizations", p, algebra.Poly{}).answer(c)
	}
	return runtime.ListOf(results, newFactorization), err
}

func elevate(c *call) (value, error) {
	var p algebra.Poly
	var plan factor.Elevation
	err := unpack(c, arg("P", &p, asFactorable),
		options(opt("h", &plan.H, pointerTo(asQuat)), opt("order", &plan.Order, listOf(asPoly)), opt("minimal", &plan.Minimal, asBool)))
	if err != nil {
		return nil, err
	}
	result, err := factor.Elevate(c.Context(), p, plan, settings(c))
	if err != nil {
		return nil, err
	}
	f := &factorization{result: result}
	if f.found() && !result.Exact() && result.Cofactor.IsExact() && p.IsExact() {
		f.multiple = result.Cofactor.Mul(p)
	}
	return f, nil
}

func expand(c *call, v value) (value, error) {
	if f, ok := v.(*factorization); ok {
		product, err := f.expand(c.Context())
		if err != nil || f.multiple.IsZero() {
			return polyResult(product, err)
		}
		return runtime.Enclosure(product, f.multiple), nil
	}
	if is[runtime.Polynomial](v) {
		return polyResult(asPoly(v))
	}
	factors, err := listOf(asPoly)(v)
	if err != nil {
		return nil, usageError(c, about("F", mustBe("a factorization or a list of polynomials", v)))
	}
	return polyResult(algebra.Product(c.Context(), factors...))
}

func explain(c *call) (value, error) {
	if len(c.Args) == 1 {
		if f, ok := c.Args[0].(*factorization); ok {
			text, err := factor.ExplainResult(c.Context(), f.result, settings(c))
			return runtime.Report(text), err
		}
	}
	var p algebra.Poly
	var norms []algebra.Poly
	if err := unpack(c, arg("P", &p, asFactorable), opt("norms", &norms, listOf(asPoly))); err != nil {
		return nil, err
	}
	text, err := factor.Explain(c.Context(), p, norms, settings(c))
	return runtime.Report(text), err
}
