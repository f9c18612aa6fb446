package stdlib

import (
	"sqrepl/algebra"
	"sqrepl/factor"
	"sqrepl/runtime"
)

func init() {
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
