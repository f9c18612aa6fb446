package stdlib

// This file reads the arguments that plot and animate share.

import (
	"errors"
	"fmt"
	"strings"

	"sqrepl/algebra"
	"sqrepl/runtime"
	"sqrepl/stdlib/internal/kinematics"
	"sqrepl/stdlib/internal/picture"
	"sqrepl/stdlib/internal/sketch"
)

// Limits on what one picture shows.
const (
	maxDrawnDegree = 200
	maxDrawnPoints = 50
	maxDrawnChains = 8
	maxTitleLength = 500
	// maxChainDegree is the highest degree that is factored for its joints without being asked.
	maxChainDegree = 12
)

// A drawing is a call of plot or animate.
type drawing struct {
	subject     sketch.Subject
	file, title string
	points      []value
	model       string
	view        *picture.View
	chain       *bool // nil leaves it to the degree
}

func readDrawing(c *call) (drawing, error) {
	var d drawing
	file, points := opt("file", &d.file, asString), opt("points", &d.points, asPointList)
	second := points
	if len(c.Args) > 1 && is[runtime.String](c.Args[1]) {
		second = file
	}
	err := unpack(c, arg("x", &d.subject, asSubject(c, maxDrawnChains)), second, options(
		file, opt("title", &d.title, asTitle), points, opt("at", &d.subject.At, pointerTo(asInstant)),
		opt("poses", &d.subject.Poses, fewOf(asInstant)),
		opt("model", &d.model, asModel), opt("view", &d.view, asView), opt("chain", &d.chain, pointerTo(asBool)),
	))
	return d, err
}

// asSubject accepts a linkage, a polynomial, or up to limit factorizations of one motion.
func asSubject(c *call, limit int) converter[sketch.Subject] {
	return func(v value) (sketch.Subject, error) {
		if l, ok := v.(*linkage); ok {
			return sketch.Subject{Motion: l.motion, Chains: l.loop.Chains[:], Loop: true}, nil
		}
		if isTrajectory(v) {
			return sketch.Subject{}, runtime.Errorf("this is the path of a point, and a picture shows a motion").
				WithMend("give the motion and the point, as in plot(P, {points: [x]})")
		}
		if is[runtime.Polynomial](v) && !is[*factorization](v) || isMatrix(v) {
			p, err := asDisplacement(c)(v)
			return sketch.Subject{Motion: p}, err
		}
		items, _ := asList(v)
		if len(items) == 0 && !is[*factorization](v) {
			return sketch.Subject{}, mustBe("a motion, a factorization, a list of factorizations or a linkage", v)
		}
		if is[*factorization](v) || is[runtime.Polynomial](items[0]) && !is[*factorization](items[0]) {
			items = []value{v}
		}
		if len(items) > limit {
			return sketch.Subject{}, fmt.Errorf("there is room for %d factorizations, not %d", limit, len(items))
		}
		return subjectOfChains(c, items)
	}
}

// isTrajectory reports whether v has a form that trajectory returns: real coordinates, or a
// split polynomial without a scalar part.
func isTrajectory(v value) bool {
	if p, err := asPoly(v); err == nil {
		return !is[*factorization](v) && p.Algebra() == algebra.Split && p.Degree() > 1 && p.Coord(0).IsZero()
	}
	coords, err := listOf(asRealPoly)(v)
	return err == nil && (len(coords) == 3 || len(coords) == 4)
}

func subjectOfChains(c *call, factorizations []value) (sketch.Subject, error) {
	var s sketch.Subject
	for n, f := range factorizations {
		chain, err := asChain(f)
		if err != nil {
			return s, err
		}
		product, err := chain.Product(c.Context())
		if err != nil {
			return s, err
		}
		if n == 0 {
			s.Motion = product
		} else if same, err := kinematics.SameMotion(c.Context(), s.Motion, product); !same {
			return s, errors.Join(err, errors.New("the factorizations describe different motions"))
		}
		s.Chains = append(s.Chains, chain)
	}
	return s, nil
}

// asPointList accepts a list of points, or one point. Two or three real numbers are one point.
func asPointList(v value) ([]value, error) {
	if coords, err := listOf(asRealPoly)(v); err == nil && len(coords) > 1 || is[runtime.Polynomial](v) {
		return []value{v}, nil
	}
	return fewOf(asValue)(v)
}

func asTitle(v value) (string, error) {
	title := runtime.Text(v)
	if len([]rune(title)) > maxTitleLength {
		return "", fmt.Errorf("the limit is %d characters", maxTitleLength)
	}
	return title, nil
}

// asInstant accepts a real value of t, or inf.
func asInstant(v value) (kinematics.Instant, error) {
	if is[runtime.Inf](v) {
		return kinematics.Instant{Infinite: true}, nil
	}
	t, err := asReal(v)
	return kinematics.Instant{T: t}, err
}

// fewOf accepts a list that is short enough to draw.
func fewOf[T any](convert converter[T]) converter[[]T] {
	return func(v value) ([]T, error) {
		items, err := listOf(convert)(v)
		if len(items) > maxDrawnPoints {
			return nil, fmt.Errorf("a picture has room for %d, not %d", maxDrawnPoints, len(items))
		}
		return items, err
	}
}

func asModel(v value) (string, error) {
	if s, ok := v.(runtime.String); ok {
		v = runtime.String(strings.ReplaceAll(strings.ToLower(string(s)), "é", "e"))
	}
	return oneOf("klein", "poincare")(v)
}

func asView(v value) (*picture.View, error) {
	if angles, err := listOf(asReal)(v); err == nil && len(angles) == 2 {
		view := picture.View{Azimuth: angles[0].Float64(), Elevation: angles[1].Float64()}
		if max(view.Azimuth, -view.Azimuth) <= 360 && max(view.Elevation, -view.Elevation) <= 90 {
			return &view, nil
		}
	}
	return nil, mustBe("[azimuth, elevation] in degrees, up to 360 and 90 in size", v)
}

// figure works out what is to be drawn.
func (d drawing) figure(c *call) (picture.Figure, error) {
	s := d.subject
	if s.Motion.Degree() > maxDrawnDegree {
		return picture.Figure{}, runtime.Errorf("a motion of degree %d cannot be drawn: the limit is %d", s.Motion.Degree(), maxDrawnDegree)
	}
	if _, err := checkedMotion(c, s.Motion); err != nil {
		return picture.Figure{}, err
	}
	var err error
	if s.Model, err = d.geometry(c); err != nil {
		return picture.Figure{}, err
	}
	if d.points != nil {
		if s.Points, err = listOf(asTracedPoint(s.Model))(runtime.NewList(d.points...)); err != nil {
			return picture.Figure{}, usageError(c, about("points", err))
		}
	}
	if s.Chains, err = d.chains(c); err != nil {
		return picture.Figure{}, err
	}
	figure, err := s.Figure(c.Context())
	figure.Title, figure.View = d.title, d.view
	return figure, err
}

// chains returns the factorizations to draw. A polynomial is factored for one; if it has none, that is said.
func (d drawing) chains(c *call) ([]kinematics.Chain, error) {
	p, asked := d.subject.Motion, d.chain != nil
	switch {
	case asked && !*d.chain:
		return nil, nil
	case d.subject.Chains != nil || p.Vector().IsZero() || !p.Every(algebra.Number.IsReal):
		return d.subject.Chains, nil
	case !asked && p.Degree() > maxChainDegree:
		return nil, nil
	}
	chain, err := kinematics.FindChain(c.Context(), p, settings(c))
	if missing := (*kinematics.NoChainError)(nil); errors.As(err, &missing) {
		return nil, c.Print("drawn without joints, because " + err.Error())
	}
	return []kinematics.Chain{chain}, err
}

// geometry returns the model that the motion and the options ask for.
func (d drawing) geometry(c *call) (picture.Model, error) {
	hyperbolic, err := isHyperbolic(c, runtime.FromPoly(d.subject.Motion))
	switch {
	case err != nil:
		return 0, err
	case hyperbolic && (d.view != nil || d.subject.Poses != nil):
		return 0, runtime.Errorf("the options view and poses are for motions of space, and this one is hyperbolic")
	case !hyperbolic && d.model != "":
		return 0, runtime.Errorf("the option model is for hyperbolic motions, and this one is Euclidean")
	case !hyperbolic:
		return picture.Euclidean, nil
	case d.model == "poincare":
		return picture.Poincare, nil
	}
	return picture.Klein, nil
}

// asTracedPoint accepts a fixed, finite point, and labels it as it was written.
func asTracedPoint(model picture.Model) converter[sketch.Point] {
	return func(v value) (sketch.Point, error) {
		point := sketch.Point{Label: strings.NewReplacer("[", "(", "]", ")", "*", "").Replace(runtime.Brief(v))}
		if model == picture.Euclidean {
			x, err := asSpacePoint(v)
			if err != nil {
				return point, err
			}
			weight, _ := x.Weight.Number()
			inverse, err := weight.Inv()
			if err != nil {
				return point, mustBe("a fixed, finite point", v)
			}
			point.Vector = x.Position.Scale(inverse)
		} else {
			x, err := asPlanePoint(v)
			if err != nil {
				return point, err
			}
			point.Vector = x.vector
		}
		if point.Vector.Degree() > 0 {
			return point, mustBe("a fixed point", v)
		}
		return point, nil
	}
}
