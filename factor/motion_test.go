package factor

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"sqrepl/algebra"
)

var paperP4 = motion("t^3 - k*t^2 + t - k - eps*i*t^2 - eps*i*t - eps*j*t - eps*j")

// rotations draws rotations about lines parallel to a coordinate axis.
var rotations = rapid.Custom(func(t *rapid.T) poly {
	axis := algebra.Unit(algebra.Dual, rapid.IntRange(1, 3).Draw(t, "axis"))
	if rapid.Bool().Draw(t, "reversed") {
		axis = axis.Neg()
	}
	point := smallQuats(algebra.Hamilton, 1).Draw(t, "point").Vector()
	return linear(axis.Add(eps.Mul(point.Mul(axis).Vector())))
})

// criterionDegree returns the degree of c·g / gcd(c·g, norm(D)) for a reduced motion c·Q + eps·D.
func criterionDegree(m poly) int {
	w := newWork(ctx, inDual)
	c := must(m.Primal().RealFactor(ctx))
	q, d := w.quo(m.Primal(), c), m.Dual()
	cg := c.Mul(w.gcd(w.gcd(c, q.Conj().Mul(d)), d.Mul(q.Conj())))
	return cg.Degree() - w.gcd(cg, d.Norm()).Degree()
}

func TestProductsOfRotationsFactor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := multiply(rapid.SliceOfN(rotations, 2, 5).Draw(t, "factors")...)
		r := must(Factor(ctx, m, inDual))
		if checkFound(t, m, r); !r.Exact() {
			t.Fatalf("%v is not exact", r)
		}
		if count(m, inDual) == "inf" {
			checkFound(t, m, must(Sample(ctx, m, 1, inDual)))
		}
	})
}

// boundedMotions draws products of rotations and of translations along rational curves,
// without their real factors.
var boundedMotions = rapid.Custom(func(t *rapid.T) poly {
	translations := rapid.Custom(func(t *rapid.T) poly {
		c := split(rapid.SampledFrom([]string{"t^2 + 1", "t^2 + 1", "t^2 + 2", "t^2 + 7", "t^4 + 2*t^2 + 1", "t^4 + 1", "t^4 + t + 1"}).Draw(t, "denominator"))
		path := algebra.NewPoly(rapid.SliceOfN(smallQuats(algebra.Hamilton, 1), 1, c.Degree()).Draw(t, "path")...)
		return c.Add(eps.Poly().Mul(path.Vector()))
	})
	m := multiply(rapid.SliceOfN(rapid.OneOf(rotations, translations), 1, 3).Draw(t, "pieces")...)
	return newWork(ctx, inDual).quo(m, must(m.RealFactor(ctx)))
})

func TestMotionsFollowTheCriterion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := boundedMotions.Draw(t, "m")
		want, r := criterionDegree(m), must(Factor(ctx, m, inDual))
		if want == 0 {
			checkFound(t, m, r)
			return
		}
		if r.Status != None {
			t.Fatalf("%v: %v", m, r)
		}
		checkAgree(t, multiply(r.Partial...), m)
		r = must(Elevate(ctx, m, Elevation{}, inDual))
		if checkFound(t, m, r); r.Cofactor.Degree() > want {
			t.Fatalf("%v: the cofactor %v has a degree above %d", m, r.Cofactor, want)
		}
		if multiple := r.Cofactor.Mul(m); multiple.IsExact() {
			checkFound(t, multiple, must(Factor(ctx, multiple, inDual)))
		}
	})
}

func TestKnownCofactors(t *testing.T) {
	for _, m := range []poly{motion("t^2 + 1 + eps*i"), motion("t^2 + 1 + 2*eps*i*t + eps*j"), motion("t^2 + 1 + eps*k*t + 2*eps*k", "t - k")} {
		r := must(Elevate(ctx, m, Elevation{}, inDual))
		checkFound(t, m, r)
		checkText(t, r.Cofactor, "t^2 + 1")
	}
}

func TestEveryOrderOfAGenericMotion(t *testing.T) {
	m := motion("2 + i + eps*j", "t - i + eps*j", "t - 1 - 2*j + eps*k", "t + 2 - 3*k + eps*i")
	all := must(All(ctx, m, -1, inDual))
	texts := mapped(all, Result.String)
	if slices.Sort(texts); len(slices.Compact(texts)) != 6 || count(m, inDual) != "6" {
		t.Errorf("got %v", texts)
	}
	for _, r := range all {
		checkFound(t, m, r)
	}
}

func TestOrdersOfASingularMotion(t *testing.T) {
	m := motion("t^2 + 1 + eps*i*t + eps*j", "t - 2*j + eps*k")
	for _, tuple := range [][]poly{norms("t^2 + 4", "t^2 + 1", "t^2 + 1"), norms("t^2 + 1", "t^2 + 4", "t^2 + 1"), norms("t^2 + 1", "t^2 + 1", "t^2 + 4")} {
		r := must(WithNorms(ctx, m, tuple, inDual))
		checkFound(t, m, r)
		for n, f := range r.Factors {
			checkAgree(t, f.Norm(), tuple[n])
		}
	}
}

func TestUnboundedMotions(t *testing.T) {
	for _, m := range []poly{
		motion("t - 1 + eps*i", "t - k"),
		motion("t - i + eps*j", "t + eps*k", "t - 2 + eps*i"),
		motion("t^2 - 2 + eps*i"),
		motion("t + eps*i", "t + eps*j"),
	} {
		checkFound(t, m, must(Factor(ctx, m, inDual)))
	}
	if r := must(Elevate(ctx, motion("t^2 + eps*i"), Elevation{}, inDual)); r.Status != None {
		t.Errorf("a double pole factors: %v", r)
	}
}

func TestRoundedNearARealFactor(t *testing.T) {
	for _, m := range []poly{
		motion("t^2 + 1 + 1e-9*i + eps*i*t + eps*j"),
		motion("t^3 - i*t^2 - 0.142857*k*t^2 + 0.111111*t - 0.111111*i - 0.015873*k + eps*i*t^2 + eps*t + 0.47619*eps*j*t - 0.047619*eps*i + 0.333333*eps*k"),
	} {
		_, err := Factor(ctx, m, inDual)
		checkError(t, err, "{tolerance: 1e-6}")
		r := must(Nearest(ctx, m, rational("1e-6"), inDual))
		if off := largestCoordinate(must(r.Expand(ctx)).Map(number.Midpoint).Sub(m)); exceeds(off, rational("1e-6")) {
			t.Errorf("%v is %v away from %v", r, off.Approx(3), m)
		}
	}
	if r := must(Nearest(ctx, motion("t^2 + 1 + eps*i*t + 1.0000001*eps*j"), rational("1e-6"), inDual)); r.Status != Undecided {
		t.Errorf("a factorable motion is within the tolerance, but got %v", r)
	}
}

func TestRoundedMotion(t *testing.T) {
	m := motion("t - i + eps*j", "t - 1 - 2*j + eps*k").Add(motion("1e-8*eps*k + 1e-9*eps*t"))
	_, err := Factor(ctx, m, inDual)
	checkError(t, err, "{tolerance: 1e-6}")
	_, err = Nearest(ctx, m, rational("1e-12"), inDual)
	checkError(t, err, "more than the tolerance")

	r := must(Nearest(ctx, m, rational("1e-6"), inDual))
	product := must(r.Expand(ctx))
	checkFound(t, product.Map(number.Midpoint), r)
	actual := largestCoordinate(product.Map(number.Midpoint).Sub(m))
	if r.Exact() || !r.Distance.Sub(actual.Approx(3)).MayBeZero() {
		t.Errorf("%v reports the distance %v, and has %v", r, r.Distance, actual.Approx(3))
	}
}
