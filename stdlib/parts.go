package stdlib

import (
	"sqrepl/algebra"
	"sqrepl/runtime"
)

func init() {
	declare(groupParts, builtin{
		signature: "conj(P)",
		doc:       "The conjugate, which negates i, j and k in every coefficient. It leaves eps and I as they are.",
		example:   `conj(t^2 - (i + j)t + 1 - k) // => t^2 + (i + j)*t + 1 + k`,
		run:       unary("P", asPoly, always(algebra.Poly.Conj)),
	}, builtin{
		signature: "norm(P)",
		doc: "P*conj(P), without a square root. It is real, and may be zero or negative for split quaternions. " +
			"For dual quaternions it has a dual part unless the Study condition holds.",
		example: `norm(t^2 - (i + j)t - k) // => t^4 - 1
norm(1 + 2j) // => -3`,
		run: unary("P", asPoly, func(c *call, p algebra.Poly) (value, error) { return polyResult(p.NormContext(c.Context())) }),
	}, builtin{
		signature: "inv(h)",
		doc:       "The inverse conj(h)/norm(h) of a number or a quaternion. Zero, zero divisors and polynomials in t have none.",
		example:   `inv(1 + i) // => 1/2 - 1/2*i`,
		run: unary("h", asQuat, func(_ *call, h algebra.Quat) (value, error) {
			inverse, err := h.Inv()
			return polyResult(inverse.Poly(), err)
		}),
	}, builtin{
		signature: "scalar(P)",
		doc:       "The scalar part (P + conj(P))/2. That of a dual quaternion is a dual number.",
		example:   `scalar(t^2 + i t + 3 - k) // => t^2 + 3`,
		run:       unary("P", asPoly, always(scalarPart)),
	}, builtin{
		signature: "vector(P)",
		doc:       "The vector part (P - conj(P))/2.",
		example:   `vector(t^2 + i t + 3 - k) // => i*t - k`,
		run:       unary("P", asPoly, always(algebra.Poly.Vector)),
	}, builtin{
		signature: "primal(M)",
		doc:       "The primal part P of M = P + eps*D.",
		example: `use dual
primal(t - i + eps*j) // => t - i`,
		run: unary("M", asPoly, always(algebra.Poly.Primal)),
	}, builtin{
		signature: "dual(M)",
		doc:       "The dual part D of M = P + eps*D, without eps.",
		example: `use dual
dual(t - i + eps*j) // => j`,
		run: unary("M", asPoly, always(algebra.Poly.Dual)),
	}, builtin{
		signature: "epsConj(M)",
		doc:       "P - eps*D for M = P + eps*D.",
		example: `use dual
epsConj(t - i + eps*j) // => t - i + eps*(-j)`,
		run: unary("M", asPoly, always(algebra.Poly.EpsConj)),
	}, builtin{
		signature: "inner(h, g)",
		doc:       "The inner product (h*conj(g) + g*conj(h))/2 of quaternions or polynomials, so inner(h, h) is norm(h).",
		example:   `inner(1 + 2i + 3j, 4 + 5i + 6j) // => -4`,
		run: binary("h", asPoly, "g", asPoly, func(c *call, h, g algebra.Poly) (value, error) {
			product, err := algebra.Product(c.Context(), h, g.Conj())
			return polyResult(scalarPart(product), err)
		}),
	}, builtin{
		signature: "cross(h, g)",
		doc:       "The cross product (h*g - g*h)/2 of quaternions or polynomials. Their scalar parts do not matter.",
		example:   `[cross(i, j), cross(j, k)] // => [k, -i]`,
		run: binary("h", asPoly, "g", asPoly, func(c *call, h, g algebra.Poly) (value, error) {
			product, err := algebra.Product(c.Context(), h.Vector(), g.Vector())
			return polyResult(product.Vector(), err)
		}),
	}, builtin{
		signature: "coords(P)",
		doc: "The coordinates at 1, i, j, k, which are polynomials if P is. Those at eps, eps*i, eps*j, eps*k follow " +
			"if P has a dual part, and under use dual unless P is split.",
		example: `coords(t^2 - (i + j)t - k) // => [t^2, -t, -t, -1]
use dual
coords(1 + 2k) // => [1, 0, 0, 2, 0, 0, 0, 0]`,
		run: unary("P", asPoly, func(c *call, p algebra.Poly) (value, error) {
			a, err := algebra.Join(p.Algebra(), c.Algebra())
			if err != nil {
				a = p.Algebra()
			}
			return runtime.ListOf(coordinates(p, a), runtime.FromPoly), nil
		}),
	}, builtin{
		signature: "quat(coordinates)",
		doc: "The quaternion of the algebra in use with a list of 4 coordinates, or the dual quaternion with 8, " +
			"in the order of coords. They may be real polynomials.",
		example: `quat([t, 0, -1, 1/2]) // => t - j + 1/2*k`,
		run:     unary("coordinates", listOf(asRealPoly), fromCoordinates),
	})
}

// always makes the body of a built-in from a function that cannot fail.
func always(f func(algebra.Poly) algebra.Poly) func(*call, algebra.Poly) (value, error) {
	return func(_ *call, p algebra.Poly) (value, error) { return runtime.FromPoly(f(p)), nil }
}

// scalarPart returns (p + conj(p))/2, whose vector part is exactly 0 even if p is approximate.
func scalarPart(p algebra.Poly) algebra.Poly {
	const eps = 4
	if p.Algebra() != algebra.Dual {
		return p.Coord(0)
	}
	return p.Coord(0).Add(p.Coord(eps).Mul(algebra.Unit(algebra.Dual, eps).Poly()))
}

// coordinates returns the real polynomials at the units of a, which must hold p.
func coordinates(p algebra.Poly, a algebra.Algebra) []algebra.Poly {
	coords := make([]algebra.Poly, a.Dim())
	for n := range coords {
		coords[n] = p.Coord(n)
	}
	return coords
}

// asRealPoly accepts a polynomial or a constant without i, j, k and eps.
func asRealPoly(v value) (algebra.Poly, error) {
	p, err := asPoly(v)
	if err != nil || p.Algebra() != algebra.Real {
		return p, mustBe("a number or a real polynomial", v)
	}
	return p, nil
}

func fromCoordinates(c *call, coords []algebra.Poly) (value, error) {
	a := c.Algebra()
	switch {
	case len(coords) == algebra.Hamilton.Dim():
	case len(coords) != algebra.Dual.Dim():
		return nil, usageError(c, runtime.Errorf("it takes 4 or 8 coordinates, not %d", len(coords)))
	case a == algebra.Split:
		return nil, runtime.Errorf("8 coordinates make a dual quaternion, but split quaternions are in use").WithMend("write use dual first")
	default:
		a = algebra.Dual
	}
	return runtime.FromPoly(algebra.FromCoords(a, coords...)), nil
}
