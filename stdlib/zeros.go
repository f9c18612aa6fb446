package stdlib

import (
	"errors"

	"sqrepl/algebra"
	"sqrepl/factor"
	"sqrepl/runtime"
)

func init() {
	declare(groupFactoring, builtin{
		signature: "rightZeros(P)\nrightZeros(P, N)",
		doc: "All h for which t - h is a right factor of P; with a real quadratic N, those whose factor has that norm. " +
			"For a motion polynomial, t - h must be one too. Finitely many are a list, and infinitely many a family.",
		example: `rightZeros(t^2 - (i + j)t - k) // => [i]
rightZeros(t^2 + 1) // => {a*i + b*j + c*k : a, b, c real, a^2 - b^2 - c^2 - 1 == 0}  // dimension 2`,
		run: findZeros,
	}, builtin{
		signature: "leftZeros(P)\nleftZeros(P, N)",
		doc:       "All h for which t - h is a left factor of P, as rightZeros gives them for right factors.",
		example:   `leftZeros(t^2 - (i + j)t - k) // => [j]`,
		run:       findZeros,
	}, builtin{
		signature: "sample(family)",
		doc: "A random member of an infinite family of zeros, solutions or factorizations, drawn from its part of highest dimension. " +
			"Of a list it gives a random element. The draws follow seed.\n\n" +
			"A family has the field dim, and x in family tests a member. A family of quaternions can be indexed by its parts, " +
			"and has the fields points (the isolated ones) and, if it has one infinite part, member, params and equations.",
		example: `h = sample(rightZeros(t^2 + 1))
h^2 // => -1`,
		run: unary("family", asValue, sample),
	}, builtin{
		signature: "dim(family)",
		doc:       "The number of free parameters of a family. It is 0 for a list or a single quaternion, and -1 for the empty list.",
		example:   `[dim(rightZeros(t^2 + 1)), dim(rightZeros(t - i)), dim(rightZeros(t^2 + k))] // => [2, 0, -1]`,
		run:       unary("family", asValue, dimension),
	})
	declare(groupNullQuadric, builtin{
		signature: "isNull(x)",
		doc:       "Whether the norm of a quaternion or polynomial is 0, so that it lies on the null quadric. Coordinates may be complex.",
		example: `isNull(1 + k) // => true
P = t^2 + k
isNull(P(I)) // => true`,
		run: unary("x", asPoly, func(c *call, p algebra.Poly) (value, error) {
			norm, err := p.NormContext(c.Context())
			if err != nil {
				return nil, err
			}
			null, err := norm.Equal(algebra.Poly{})
			return runtime.Bool(null), err
		}),
	}, builtin{
		signature: "lineKind(R)\nlineKind(g, h)",
		doc: `What the linear polynomial R = g*t + h parametrizes, which is what g and h span: a "non-null line", a "left ruling" ` +
			`(g*conj(h) == 0) or "right ruling" (conj(h)*g == 0) of the null quadric, a "null point", another "point", or "zero".`,
		example: `lineKind(-(i + j)t - 1 - k) // => "right ruling"
lineKind(1 + k, 2 + 2k) // => "null point"`,
		run: lineKind,
	}, builtin{
		signature: "leftRuling(h)",
		doc:       "A linear polynomial that parametrizes the left ruling through the null point h: the line of all x with x*conj(h) == 0.",
		example:   `lineKind(leftRuling(1 + k)) // => "left ruling"`,
		run:       ruling(factor.LeftRuling),
	}, builtin{
		signature: "rightRuling(h)",
		doc:       "A linear polynomial that parametrizes the right ruling through the null point h: the line of all x with conj(h)*x == 0.",
		example:   `rightRuling(1 + k) // => (i + j)*t + 1 + k`,
		run:       ruling(factor.RightRuling),
	}, builtin{
		signature: "solveLeft(h, g)",
		doc:       "The x with x*h == g: a quaternion if h is invertible, and otherwise a family, or [] if there is none.",
		example: `solveLeft(i, k) // => -j
solveLeft(1 + k, 2 + 2k).dim // => 2`,
		run: solve,
	}, builtin{
		signature: "solveRight(h, g)",
		doc:       "The x with h*x == g: a quaternion if h is invertible, and otherwise a family, or [] if there is none.",
		example: `solveRight(i, k) // => j
solveRight(1 + k, 1) // => []`,
		run: solve,
	})
}

func findZeros(c *call) (value, error) {
	var p, norm algebra.Poly
	if err := unpack(c, arg("P", &p, asPoly), opt("N", &norm, asPoly)); err != nil {
		return nil, err
	}
	if len(c.Args) > 1 && norm.IsZero() {
		return nil, usageError(c, about("N", mustBe("a real quadratic", c.Args[1])))
	}
	return newQuestion(c, c.Name, p, norm).answer(c)
}

func solve(c *call) (value, error) {
	var h, g algebra.Quat
	if err := unpack(c, arg("h", &h, asQuat), arg("g", &g, asQuat)); err != nil {
		return nil, err
	}
	solutions, err := newQuestion(c, c.Name, h.Poly(), g.Poly()).answer(c)
	if list, ok := solutions.(*runtime.List); ok && list.Len() == 1 {
		return list.At(0), err
	}
	return solutions, err
}

func sample(c *call, v value) (value, error) {
	switch v := v.(type) {
	case infinite:
		return v.members().draw(c)
	case *runtime.List:
		if v.Len() == 0 {
			return nil, errors.New("cannot sample from an empty list")
		}
		return v.At(c.Rand().IntN(v.Len())), nil
	}
	if _, err := asQuat(v); err != nil {
		return nil, usageError(c, about("family", mustBe("a family or a list", v)))
	}
	return v, nil
}

func dimension(c *call, v value) (value, error) {
	switch v := v.(type) {
	case infinite:
		return runtime.Int(v.members().dim), nil
	case *runtime.List:
		return runtime.Int(min(v.Len(), 1) - 1), nil
	}
	if _, err := asQuat(v); err != nil {
		return nil, usageError(c, about("family", mustBe("a family or a list", v)))
	}
	return runtime.Int(0), nil
}

func lineKind(c *call) (value, error) {
	var g, h algebra.Quat
	var err error
	if len(c.Args) == 1 {
		var r algebra.Poly
		if err = unpack(c, arg("R", &r, asPoly)); r.Degree() > 1 {
			err = usageError(c, about("R", mustBe("a polynomial of degree at most 1", c.Args[0])))
		}
		g, h = r.Coeff(1), r.Coeff(0)
	} else {
		err = unpack(c, arg("g", &g, asQuat), arg("h", &h, asQuat))
	}
	if err != nil {
		return nil, err
	}
	kind, err := factor.Line(g, h)
	return runtime.String(kind), err
}

func ruling(kind factor.LineKind) runFunc {
	return unary("h", asQuat, func(_ *call, h algebra.Quat) (value, error) { return polyResult(factor.Ruling(kind, h)) })
}
