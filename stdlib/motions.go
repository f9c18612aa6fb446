package stdlib

import (
	"errors"

	"sqrepl/algebra"
	"sqrepl/runtime"
	"sqrepl/stdlib/internal/kinematics"
)

const maxRandomMotionDegree = 1000

func init() {
	declare(groupMotions, builtin{
		signature: "act(P, x)",
		doc: "Moves x by the pose or motion P, and writes the result the way x is written.\n\n" +
			"Split: x is a point x*i + y*j + z*k, [x, y, z] or, in the Klein disk, [y/x, z/x]. It goes to P*x*conj(P).\n\n" +
			"Hamilton and dual: x is a point, as [x, y, z], a vector or 1 + eps*vector; a line, as {direction, point}, " +
			"{direction, moment} or six Plücker coordinates; or a plane, as {normal, offset} or {normal, point}. " +
			"If P depends on t the result is homogeneous, and a point is [w, x, y, z] or w + eps*vector.",
		example: `act(2 + j, i) // => 5*i - 4*k
use dual
act(1 + k, [1, 0, 0]) // => [0, 1, 0]
act(pose([0, 0, 5]), {normal: k, offset: 1}) // => {normal: [0, 0, 1], offset: 6}`,
		run: func(c *call) (value, error) { return move(c, false) },
	}, builtin{
		signature: "trajectory(P, x)\ntrajectory(P)",
		doc: "The path of the point x under the motion P, as homogeneous coordinates without a common real factor. " +
			"In space it is [w, x, y, z] for the point (x/w, y/w, z/w), or w + eps*vector if x is a quaternion. " +
			"Without x it follows the origin, which in the hyperbolic plane is i.",
		example: `trajectory(t - j, i) // => i*t^2 + 2*k*t + i
use dual
trajectory(t - k, [1, 0, 0]) // => [t^2 + 1, t^2 - 1, -2*t, 0]`,
		run: func(c *call) (value, error) { return move(c, true) },
	}, builtin{
		signature: "center(h)\ncenter(F)",
		doc: "The centre vector(h) of the hyperbolic rotation h or t - h. " +
			"For a factorization or a list it gives the centre of each factor.",
		example: `center(t - 1 - 2i - j) // => 2*i + j
center([t - j, t - i]) // => [j, i]`,
		run: unary("h", asValue, eachFactor(centerOf)),
	}, builtin{
		signature: "quadrance(v, w)",
		doc: "In the hyperbolic plane 1 - inner(v, w)^2/(norm(v)*norm(w)), which is -sinh(distance)^2 inside the null circle. " +
			"In space, the squared distance. The points are written as for act, and no motion changes their quadrance.",
		example: `quadrance(i, 2i + j) // => -1/3
quadrance(act(t - k, i), act(t - k, 2i + j)) // => -1/3`,
		run: binary("v", asValue, "w", asValue, quadranceOf),
	}, builtin{
		signature: "axis(h)\naxis(F)",
		doc: "The line about which the pose h or the factor t - h turns, with its Plücker coordinates " +
			"direction = vector(primal(h)) and moment = -vector(dual(h)), and its point nearest to the origin. " +
			"For a screw, the slide along the line is taken out of the moment. " +
			"For a factorization or a list it gives the axis of each factor.",
		example: `use dual
axis(t - k - eps*j) // => {direction: [0, 0, 1], moment: [0, -1, 0], point: [1, 0, 0]}`,
		run: unary("h", asValue, eachFactor(axisOf)),
	}, builtin{
		signature: "isMotion(P)",
		doc: "Whether the norm of P is real and not zero; for a dual polynomial that is the Study condition. " +
			"Like near, it is false for approximate coefficients only if their digits prove it.",
		example: `use dual
[isMotion(t - k + eps*i), isMotion(t - k + eps*k)] // => [true, false]`,
		run: unary("P", asPoly, isMotion),
	}, builtin{
		signature: "study(M)",
		doc:       "The residual P*conj(D) + D*conj(P) of the Study condition for M = P + eps*D. It is 0 for a motion.",
		example: `use dual
study(t - k + eps*(1 + k)) // => 2*t - 2`,
		run: unary("M", asPoly, func(c *call, p algebra.Poly) (value, error) { return polyResult(kinematics.Study(c.Context(), p)) }),
	}, builtin{
		signature: "fiberProject(M)",
		doc: "The motion that moves points as M = P + eps*D would, were the Study condition ignored: " +
			"M - eps*study(M)/(2*norm(P))*P, times the real polynomial that clears the denominator. " +
			"That can triple the degree. A motion is returned as it is.",
		example: `use dual
fiberProject(1 + k + eps*(1 + i)) // => 1 + k + eps*(1/2 + i - 1/2*k)`,
		run: unary("M", asPoly, func(c *call, p algebra.Poly) (value, error) {
			return polyResult(kinematics.FiberProject(c.Context(), p))
		}),
	})
	declare(groupNumbers, builtin{
		signature: "randomMotion(degree)",
		doc: "A random bounded motion of the algebra in use: a product of rotations t - h " +
			"with small integer coordinates and distinct norms.",
		example: `use dual
M = randomMotion(3);
[deg(M), isMotion(M)] // => [3, true]`,
		run: unary("degree", intIn(0, maxRandomMotionDegree), func(c *call, degree int) (value, error) {
			return polyResult(kinematics.Random(c.Context(), c.Rand(), c.Algebra(), degree))
		}),
	})
}

// checkedMotion returns p as a motion, or says why it is none.
func checkedMotion(c *call, p algebra.Poly) (kinematics.Motion, error) {
	m, err := kinematics.NewMotion(c.Context(), p)
	if broken := (*kinematics.StudyError)(nil); errors.As(err, &broken) {
		mend := "fiberProject gives a motion that moves points the same way"
		if p.Degree() > 0 {
			mend += "; if the numbers are rounded, factor(P, {tolerance: 1e-6}) gives one of the same degree"
		}
		return m, runtime.Errorf("%s breaks the Study condition, with the residual %s", briefPoly(p), briefPoly(broken.Residual)).WithMend("%s", mend)
	}
	if errors.Is(err, kinematics.ErrZeroNorm) {
		return m, runtime.Errorf("%s has norm zero, so it describes no motion", briefPoly(p))
	}
	return m, err
}

func briefPoly(p algebra.Poly) string { return runtime.Brief(runtime.FromPoly(p)) }

func isMotion(c *call, p algebra.Poly) (value, error) {
	_, err := kinematics.NewMotion(c.Context(), p)
	if broken := (*kinematics.StudyError)(nil); errors.As(err, &broken) || errors.Is(err, kinematics.ErrZeroNorm) {
		return runtime.Bool(false), nil
	}
	return runtime.Bool(true), err
}

// isHyperbolic reports whether values belong to the hyperbolic plane and not to space.
// Their quaternions decide, and without any the algebra in use.
func isHyperbolic(c *call, values ...value) (bool, error) {
	joined := algebra.Real
	for _, v := range values {
		if p, err := asPoly(v); err == nil {
			if joined, err = algebra.Join(joined, p.Algebra()); err != nil {
				return false, err
			}
		}
	}
	return joined == algebra.Split || joined == algebra.Real && c.Algebra() == algebra.Split, nil
}

// move is act, or trajectory if path is set.
func move(c *call, path bool) (value, error) {
	var p algebra.Poly
	var x value
	what := arg("x", &x, asValue)
	if path {
		what = opt("x", &x, asValue)
	}
	if len(c.Args) == 2 && comesSecond(c, c.Args[0], c.Args[1]) {
		c.Args = []value{c.Args[1], c.Args[0]}
	}
	if err := unpack(c, arg("P", &p, asDisplacement(c)), what); err != nil {
		return nil, err
	}
	hyperbolic, err := isHyperbolic(c, runtime.FromPoly(p), x)
	if err != nil {
		return nil, err
	}
	m, err := checkedMotion(c, p)
	if err != nil {
		return nil, err
	}
	convert := asElement
	if hyperbolic {
		convert = asPlanePointElement
	}
	e, err := convert(originIfNil(x, hyperbolic))
	if err != nil {
		return nil, usageError(c, about("x", err))
	}
	return e.moved(c.Context(), m, path)
}

// comesSecond reports whether a can only be the thing that is moved, and b its motion.
func comesSecond(c *call, a, b value) bool {
	motion, err := asPoly(b)
	if err != nil {
		return false
	}
	if point, err := asQuat(a); err == nil {
		rotates := motion.Degree() > 0 && !motion.Coord(0).IsZero() && !motion.Primal().Vector().IsZero()
		return rotates && point.Coord(0).IsZero()
	}
	_, err = asDisplacement(c)(a)
	return err != nil && !isMatrix(a) && (is[*runtime.List](a) || is[*runtime.Map](a))
}

func originIfNil(x value, hyperbolic bool) value {
	switch {
	case x != nil:
		return x
	case hyperbolic:
		return runtime.FromQuat(algebra.Unit(algebra.Split, 1))
	}
	return vectorList(algebra.Poly{})
}

func quadranceOf(c *call, v, w value) (value, error) {
	hyperbolic, err := isHyperbolic(c, v, w)
	if err != nil {
		return nil, err
	}
	if hyperbolic {
		var a, b planePoint
		if err := unpack(c, arg("v", &a, asPlanePoint), arg("w", &b, asPlanePoint)); err != nil {
			return nil, err
		}
		return polyResult(kinematics.Quadrance(c.Context(), a.vector, b.vector))
	}
	var a, b spacePoint
	if err := unpack(c, arg("v", &a, asSpacePoint), arg("w", &b, asSpacePoint)); err != nil {
		return nil, err
	}
	return polyResult(kinematics.SquaredDistance(c.Context(), a.Point, b.Point))
}

// eachFactor extends a function of one rotation to the factors of a factorization or a list.
func eachFactor(f func(*call, algebra.Poly) (value, error)) func(*call, value) (value, error) {
	return func(c *call, v value) (value, error) {
		if !is[*runtime.List](v) && !is[*factorization](v) || isMatrix(v) {
			p, err := asDisplacement(c)(v)
			if err != nil {
				return nil, usageError(c, about("h", err))
			}
			return f(c, p)
		}
		_, factors, err := asFactors(v)
		if err != nil {
			return nil, usageError(c, about("F", err))
		}
		results := make([]value, len(factors))
		for n, p := range factors {
			if results[n], err = f(c, p); err != nil {
				return nil, err
			}
		}
		return runtime.NewList(results...), nil
	}
}

func centerOf(_ *call, p algebra.Poly) (value, error) {
	if p.Algebra() == algebra.Dual {
		return nil, runtime.Errorf("a rotation of space has an axis, not a centre").WithMend("use axis")
	}
	return polyResult(kinematics.Center(p))
}

func axisOf(c *call, p algebra.Poly) (value, error) {
	if p.Algebra() == algebra.Split {
		return nil, runtime.Errorf("a rotation of the hyperbolic plane has a centre, not an axis").WithMend("use center")
	}
	if _, err := checkedMotion(c, p); err != nil {
		return nil, err
	}
	line, err := kinematics.Axis(p)
	if err != nil {
		return nil, err
	}
	return lineMap(line), nil
}
