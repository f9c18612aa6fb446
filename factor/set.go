package factor

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"sqrepl/algebra"
)

// A Set holds all solutions of an equation: isolated ones and infinite families.
type Set struct {
	Points   []algebra.Quat
	Families []Family
}

// A Family is a set of quaternions with Dim degrees of freedom.
type Family struct {
	Dim int
	// Member is the general member, in the parameters Params, which range over the numbers
	// for which each of the Equations is 0. A family that is known only by a property has
	// no Params.
	Member    algebra.Quat
	Params    []string
	Equations []algebra.Number
	// Over says which numbers these are: "real", or "complex" if the question was.
	Over string

	property string
	draw     func(context.Context, dice) quat
	// misfit is 0 exactly for members.
	misfit func(work, quat) poly
}

// Contains reports whether h is in s. It fails if approximate digits cannot tell.
func (s Set) Contains(ctx context.Context, h algebra.Quat) (bool, error) {
	return attempt(func() bool {
		w := newWork(ctx, Options{})
		misfits := slices.Concat(
			mapped(s.Points, func(point quat) poly { return point.Sub(h).Poly() }),
			mapped(s.Families, func(f Family) poly { return f.misfit(w, h) }))
		return slices.ContainsFunc(misfits, poly.IsZero) || slices.ContainsFunc(misfits, vanishes)
	})
}

// Equal reports whether s and other are the same set. It fails where it can neither match
// their parts nor find a member of one that the other lacks.
func (s Set) Equal(ctx context.Context, other Set) (bool, error) {
	return attempt(func() bool {
		if parts := s.describe(); parts != nil && slices.Equal(parts, other.describe()) {
			return true
		}
		if !s.escapes(ctx, other) && !other.escapes(ctx, s) {
			fail("cannot decide whether these families are equal: their forms do not match exactly, and no member tells them apart")
		}
		return false
	})
}

// describe returns a sorted text for the parts of s; nil if one is not exact or has no parameters.
func (s Set) describe() []string {
	var texts []string
	for _, f := range slices.Concat(s.Families, mapped(s.Points, func(point quat) Family { return affineFamily(point) })) {
		if f.property != "" || !f.Member.Poly().IsExact() || !algebra.RealPoly(f.Equations...).IsExact() {
			return nil
		}
		texts = append(texts, fmt.Sprint(f.Member.Algebra(), f.Member, f.Equations))
	}
	slices.Sort(texts)
	return texts
}

// escapes reports whether a point of s, or a sample of one of its families, lies outside other.
func (s Set) escapes(ctx context.Context, other Set) bool {
	const wide = 1000
	samples := mapped(s.Families, func(f Family) quat { return f.draw(ctx, dice{spread: wide}) })
	return slices.ContainsFunc(slices.Concat(s.Points, samples), func(h quat) bool { return !must(other.Contains(ctx, h)) })
}

// Sample draws a member of f. The same seed gives the same one.
func (f Family) Sample(ctx context.Context, seed uint64) (algebra.Quat, error) {
	return attempt(func() quat { return f.draw(ctx, dice{seed, sampleSpread}) })
}

// String describes f in set-builder form.
func (f Family) String() string {
	if f.Params == nil {
		return "{h : " + f.property + "}"
	}
	conditions := strings.Join(f.Params, ", ") + " " + f.Over
	for _, equation := range f.Equations {
		conditions += ", " + equation.String() + " == 0"
	}
	return "{" + f.Member.String() + " : " + conditions + "}"
}

// paramNames name the parameters of a family.
var paramNames = []string{"a", "b", "c", "u", "v", "w", "x", "y"}

// affineFamily returns point + span(directions).
func affineFamily(point quat, directions ...quat) Family {
	member := func(weights []number) quat {
		sum := point
		for n, direction := range directions {
			sum = sum.Add(direction.Scale(weights[n]))
		}
		return sum
	}
	params := slices.Clone(paramNames[:len(directions)])
	return Family{
		Dim: len(params), Member: member(mapped(params, algebra.Symbol)), Params: params, Over: "real",
		draw: func(_ context.Context, d dice) quat { return member(d.integers(len(params))) },
		misfit: func(w work, h quat) poly {
			columns := mapped(append(slices.Clone(directions), h.Sub(point)), func(q quat) []number { return coordinates(algebra.Dual, q.Poly(), 1) })
			e := echelon{work: w, rows: transposed(columns)}
			for n := range directions {
				e.clear(n)
			}
			return algebra.RealPoly(e.below(len(directions))...)
		},
	}
}

// quadricFamily returns all zeros of the real quadratic n whose linear factors have a real norm.
func quadricFamily(a algebra.Algebra, n poly) Family {
	x, delta := completeSquare(n)
	params := slices.Clone(paramNames[:3*a.Dim()/4])
	coords := slices.Insert(mapped(params, algebra.Symbol), 0, x)
	if a == algebra.Dual {
		coords = slices.Insert(coords, 4, number{})
	}
	member := algebra.NewQuat(a, coords...)
	norm := member.Vector().Norm()
	equations := []number{norm.Coord(0).Sub(delta)}
	if a == algebra.Dual {
		equations = append(equations, norm.Coord(4).Mul(half))
	}
	return Family{
		Dim: len(params) - len(equations), Member: member, Params: params, Equations: equations, Over: "real",
		draw:   func(_ context.Context, d dice) quat { return d.zero(a, n) },
		misfit: func(_ work, h quat) poly { return linear(h).Norm().Sub(n) },
	}
}

// conj conjugates every member of s.
func (s Set) conj() Set {
	return Set{mapped(s.Points, quat.Conj), mapped(s.Families, func(f Family) Family {
		draw, misfit := f.draw, f.misfit
		f.misfit = func(w work, h quat) poly { return misfit(w, h.Conj()) }
		f.draw = func(ctx context.Context, d dice) quat { return draw(ctx, d).Conj() }
		// Negating the parameters too gives the same family with fewer minus signs.
		negated := map[string]number{}
		for _, name := range f.Params {
			negated[name] = algebra.Symbol(name).Neg()
		}
		f.Member = f.Member.Conj().Poly().Map(func(x number) number { return x.Subs(negated) }).Coeff(0)
		return f
	})}
}

// constants returns the point and the directions of a solution in the algebra a.
func (s solution) constants(a algebra.Algebra) []poly {
	if s.point == nil {
		return nil
	}
	all := []poly{fromCoordinates(a, s.point)}
	for _, direction := range s.kernel {
		all = append(all, fromCoordinates(a, direction).Primitive())
	}
	return all
}

// addSpan adds the affine space with the given constants: a point, then directions.
func (s *Set) addSpan(constants []poly) {
	switch quats := mapped(constants, poly.Lead); {
	case len(quats) == 1:
		s.Points = append(s.Points, quats[0])
	case len(quats) > 1:
		s.Families = append(s.Families, affineFamily(quats[0], quats[1:]...))
	}
}
