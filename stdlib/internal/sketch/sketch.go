// Package sketch turns motions and their factorizations into figures to draw.
// It is the one place where exact values become picture geometry.
//
// Start at [Subject.Figure]. parameter.go moves the interesting part of the
// parameter line to around 0, and anchor.go chooses the point at which each axis is drawn.
package sketch

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"sqrepl/algebra"
	"sqrepl/stdlib/internal/kinematics"
	"sqrepl/stdlib/internal/picture"
)

// Subject is what a picture shows.
type Subject struct {
	Model  picture.Model
	Motion algebra.Poly
	Chains []kinematics.Chain   // factorizations of the motion
	Loop   bool                 // number the joints round the loop of two chains, as a linkage does
	Points []Point              // nil picks some
	At     *kinematics.Instant  // where the mechanism stands; nil is infinity, unless there is no pose
	Poses  []kinematics.Instant // in which the moving frame is shown, at the first of the Points
}

// Point is a point of the moving body, as a split or a Hamilton vector.
type Point struct {
	Label  string
	Vector algebra.Poly
}

// builder holds a subject while its paths are computed.
type builder struct {
	Subject
	ctx       context.Context
	parameter parameter
}

// Figure returns the subject as a figure, without title and view.
func (s Subject) Figure(ctx context.Context) (picture.Figure, error) {
	if !s.Motion.Every(algebra.Number.IsReal) {
		return picture.Figure{}, errNotReal
	}
	motion, err := kinematics.NewMotion(ctx, s.Motion)
	if err != nil {
		return picture.Figure{}, err
	}
	b := builder{Subject: s, ctx: ctx}
	if b.parameter, err = newParameter(ctx, motion.Norm()); err != nil {
		return picture.Figure{}, err
	}
	figure := picture.Figure{Model: s.Model, Origin: b.parameter.origin.Float64(), Unit: b.parameter.unit.Float64()}
	if figure.At, err = b.instant(motion); err != nil {
		return picture.Figure{}, err
	}
	s.Chains = slices.DeleteFunc(slices.Clone(s.Chains), func(c kinematics.Chain) bool { return len(c.Factors) == 0 })
	anchors, err := s.anchors()
	if err != nil {
		return picture.Figure{}, err
	}
	for n, chain := range s.Chains {
		drawn, err := b.chain(n, chain, anchors[n])
		if err != nil {
			return picture.Figure{}, err
		}
		figure.Chains = append(figure.Chains, drawn)
	}
	if s.Points == nil {
		s.Points = s.defaultPoints(anchors)
	}
	for _, point := range s.Points {
		path, err := b.path(motion, point.Vector)
		if err != nil {
			return picture.Figure{}, err
		}
		figure.Traces = append(figure.Traces, picture.Trace{Label: point.Label, Path: path})
	}
	figure.Body, err = b.body(motion, s.Points)
	return figure, err
}

// body returns the moving frame at the first of the points, or at the origin.
func (b builder) body(motion kinematics.Motion, points []Point) (body picture.Body, err error) {
	if len(b.Poses) == 0 {
		return body, nil
	}
	for _, at := range b.Poses {
		body.Poses = append(body.Poses, b.parameter.of(at))
	}
	var origin algebra.Poly
	if len(points) > 0 {
		origin = points[0].Vector
	}
	body.Origin, err = b.path(motion, origin)
	for n := 0; n < len(body.Tips) && err == nil; n++ {
		body.Tips[n], err = b.path(motion, origin.Add(algebra.Unit(algebra.Hamilton, n+1).Poly()))
	}
	return body, err
}

var errNotReal = errors.New("only real coefficients can be drawn; give parameters their values with subs")

// instant returns the u at which the mechanism stands. Left to choose, it avoids the roots of the norm.
func (b builder) instant(motion kinematics.Motion) (float64, error) {
	switch {
	case b.At != nil:
		return b.parameter.of(*b.At), nil
	case motion.Norm().Degree() == 2*b.Motion.Degree():
		return math.Inf(1), nil
	}
	norm, err := b.parameter.substitute(b.ctx, motion.Norm().Map(rational))
	for u := int64(0); err == nil; u++ {
		var at algebra.Quat
		if at, err = norm.EvalRight(b.ctx, algebra.Scalar(algebra.Int(u))); !at.IsZero() {
			return float64(u), err
		}
	}
	return 0, err
}

// chain returns the joints of the nth chain: each is carried by the factors before it.
func (b builder) chain(n int, chain kinematics.Chain, anchors []anchor) (picture.Chain, error) {
	joints := make(picture.Chain, len(anchors))
	before := chain.Lead.Poly()
	for m, at := range anchors {
		carrier, err := kinematics.NewMotion(b.ctx, before)
		if err != nil {
			return nil, err
		}
		joint := b.name(n, m)
		joint.Sliding = at.sliding
		if joint.At, err = b.path(carrier, at.point); err == nil && b.Model == picture.Euclidean {
			joint.Toward, err = b.path(carrier, at.point.Add(at.direction))
		}
		if err != nil {
			return nil, err
		}
		joints[m], before = joint, before.Mul(chain.Factors[m])
	}
	return joints, nil
}

// name labels the mth joint of the nth chain.
func (s Subject) name(n, m int) picture.Joint {
	if s.Loop && n == 1 {
		return picture.Joint{Letter: "h", Index: len(s.Chains[0].Factors) + len(s.Chains[1].Factors) - m}
	}
	const letters = "hgfedcba"
	return picture.Joint{Letter: string(letters[n%len(letters)]), Index: m + 1}
}

// path returns the trajectory of a point in the figure's parameter.
func (b builder) path(motion kinematics.Motion, x algebra.Poly) (picture.Path, error) {
	var coords []algebra.Poly
	if b.Model == picture.Euclidean {
		moved, err := motion.Trajectory(b.ctx, kinematics.PointAt(x))
		if err != nil {
			return picture.Path{}, err
		}
		coords = []algebra.Poly{moved.Weight, moved.Position.Coord(1), moved.Position.Coord(2), moved.Position.Coord(3)}
	} else {
		moved, err := motion.Orbit(b.ctx, x)
		if err != nil {
			return picture.Path{}, err
		}
		coords = []algebra.Poly{moved.Coord(1), moved.Coord(2), moved.Coord(3)}
	}
	rationals := make([][]*big.Rat, len(coords))
	for n, p := range coords {
		if !p.Every(algebra.Number.IsReal) {
			return picture.Path{}, errNotReal
		}
		p, err := b.parameter.substitute(b.ctx, p.Map(rational))
		if err != nil {
			return picture.Path{}, err
		}
		for m := range p.Degree() + 1 {
			c, _ := p.Coeff(m).Coord(0).Rat()
			rationals[n] = append(rationals[n], c)
		}
	}
	return picture.NewPath(rationals...), nil
}

// rational returns a rational number that no picture can tell from the real number x.
func rational(x algebra.Number) algebra.Number {
	const digits = 60
	switch {
	case x.IsRational():
		return x
	case x.MayBeZero():
		return algebra.Number{}
	}
	return x.Approx(digits).Midpoint()
}
