package stdlib

import (
	"errors"

	"sqrepl/algebra"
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
			"A family has the field dim, and x in family tests a member. A family of quaternions also has the fields parts " +
			"(the infinite ones), points (the isolated ones) and, if there is just one part, member, params and equations.",
		example: `h = sample(rightZeros(t^2 + 1))
h^2 // => -1`,
		run: unary("family", asValue, sample),
	}, builtin{
		signature: "dim(family)",
		doc:       "The number of free parameters of a family. It is 0 for a list or a single quaternion, and -1 for the empty list.",
		example:   `[dim(rightZeros(t^2 + 1)), dim(rightZeros(t - i)), dim(rightZeros(t^2 + k))] // => [2, 0, -1]`,
		run:       unary("family", asValue, dimension),
	})
}

func findZeros(c *call) (value, error) {
	var p, norm algebra.Poly
	if err := unpack(c, arg("P", &p, asFactorable), opt("N", &norm, asPoly)); err != nil {
		return nil, err
	}
	if len(c.Args) > 1 && norm.IsZero() {
		return nil, usageError(c, about("N", mustBe("a real quadratic", c.Args[1])))
	}
	return newQuestion(c, c.Name, p, norm).answer(c)
}

func sample(c *call, v value) (value, error) {
	switch v := v.(type) {
	case *family:
		return v.draw(c)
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
	case *family:
		return runtime.Int(v.dim), nil
	case *runtime.List:
		return runtime.Int(min(v.Len(), 1) - 1), nil
	}
	if _, err := asQuat(v); err != nil {
		return nil, usageError(c, about("family", mustBe("a family or a list", v)))
	}
	return runtime.Int(0), nil
}
