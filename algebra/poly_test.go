package algebra

import (
	"context"
	"errors"
	"testing"

	"pgregory.net/rapid"
)

func TestUnitsMultiplyAsDefined(t *testing.T) {
	for a, want := range map[Algebra][3][3]string{
		Split:    {{"-1", "k", "-j"}, {"-k", "1", "-i"}, {"j", "i", "1"}},
		Hamilton: {{"-1", "k", "-j"}, {"-k", "-1", "i"}, {"j", "-i", "-1"}},
	} {
		for m, row := range want {
			for n, product := range row {
				if got := Unit(a, m+1).Mul(Unit(a, n+1)).String(); got != product {
					t.Errorf("%v: unit %d times unit %d is %s, want %s", a, m+1, n+1, got, product)
				}
			}
		}
	}
	checkEqual(t, "eps²", Unit(Dual, 4).Mul(Unit(Dual, 5)), Quat{})
}

func TestPolynomialRingLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		gen := polys(algebras.Draw(t, "algebra"), 3)
		p, q, r := gen.Draw(t, "p"), gen.Draw(t, "q"), gen.Draw(t, "r")
		checkEqual(t, "associative", p.Mul(q).Mul(r), p.Mul(q.Mul(r)))
		checkEqual(t, "left distributive", p.Mul(q.Add(r)), p.Mul(q).Add(p.Mul(r)))
		checkEqual(t, "right distributive", q.Add(r).Mul(p), q.Mul(p).Add(r.Mul(p)))
		checkEqual(t, "conjugate", p.Mul(q).Conj(), q.Conj().Mul(p.Conj()))
		checkEqual(t, "norm", p.Norm(), p.Mul(p.Conj()))
		checkEqual(t, "norm of a product", p.Mul(q).Norm(), p.Norm().Mul(q.Norm()))
		checkEqual(t, "product rule", p.Mul(q).Diff(), p.Diff().Mul(q).Add(p.Mul(q.Diff())))
		if inverse, err := p.Lead().Inv(); err == nil {
			checkEqual(t, "inverse", inverse.Mul(p.Lead()), Scalar(one))
		}
	})
}

func TestLongProductsAgreeWithSchoolbook(t *testing.T) {
	for _, a := range []Algebra{Real, Split, Dual} {
		p := must(T().Add(NewQuat(a, []Number{frac(1, 2), Int(2), Int(-3), one, one, Int(5)}[:min(a.Dim(), 6)]...).Poly()).Pow(t.Context(), 20))
		q := p.Diff().Mul(T()).Add(Unit(a, a.Dim()-1).Poly().Mul(T()))
		checkEqual(t, a.String(), p.Mul(q), must(convolve(t.Context(), a, p, q)))
	}
}

func TestDivisionAndEvaluation(t *testing.T) {
	ctx := t.Context()
	rapid.Check(t, func(t *rapid.T) {
		a := algebras.Draw(t, "algebra")
		p, g, h := polys(a, 6).Draw(t, "p"), polys(a, 3).Draw(t, "g"), quats(a).Draw(t, "h")
		_, r, _ := p.LeftDiv(ctx, T().Sub(h.Poly()))
		checkEqual(t, "right evaluation", must(p.EvalRight(ctx, h)).Poly(), r)
		_, r, _ = p.RightDiv(ctx, T().Sub(h.Poly()))
		checkEqual(t, "left evaluation", must(p.EvalLeft(ctx, h)).Poly(), r)

		q, r, err := p.LeftDiv(ctx, g)
		if g.Lead().Norm().Coord(0).IsZero() {
			if !errors.Is(err, ErrNotInvertible) {
				t.Fatalf("division by %v: got %v", g, err)
			}
			return
		}
		checkEqual(t, "left division", q.Mul(g).Add(r), p)
		q, s, _ := p.RightDiv(ctx, g)
		checkEqual(t, "right division", g.Mul(q).Add(s), p)
		if max(r.Degree(), s.Degree()) >= g.Degree() {
			t.Fatalf("remainders %v and %v are too long", r, s)
		}
	})
}

func TestRealFactor(t *testing.T) {
	h := T().Sub(Unit(Split, 1).Poly())
	for _, factor := range []Poly{ints(1), ints(-2, 0, 1), RealPoly(root(Int(2)), one)} {
		checkEqual(t, "real factor", must(h.Mul(factor).Scale(Int(3)).RealFactor(t.Context())), factor)
	}
	blurred := h.Mul(ints(1, 1)).Map(func(x Number) Number { return x.Mul(root(Int(2))).Approx(20) })
	if _, err := blurred.RealFactor(t.Context()); !errors.Is(err, ErrUncertain) {
		t.Errorf("real factor of an approximation: got %v", err)
	}
}

func TestPolynomialsPrint(t *testing.T) {
	split := func(coords ...int64) Quat {
		return FromCoords(Split, ints(coords[0]), ints(coords[1]), ints(coords[2]), ints(coords[3])).Coeff(0)
	}
	for want, p := range map[string]Poly{
		"0":                       {},
		"-(i + j)*t - 1 - k":      NewPoly(split(-1, 0, 0, -1), split(0, -1, -1, 0)),
		"t^2 - (1 - 2*k)*t":       NewPoly(Quat{}, split(-1, 0, 0, 2), Scalar(one)),
		"t + 3/4*i":               T().Add(Unit(Split, 1).Scale(frac(3, 4)).Poly()),
		"(1 + sqrt(2))*j*t":       T().Mul(Unit(Split, 2).Scale(one.Add(root(Int(2)))).Poly()),
		"t^2 + 1 + eps*(i*t + j)": ints(1, 0, 1).Add(NewPoly(Unit(Dual, 6), Unit(Dual, 5))),
	} {
		if got := p.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLongWorkIsCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := ints(1, 1).Pow(ctx, 100_000); !errors.Is(err, context.Canceled) {
		t.Errorf("Pow: got %v", err)
	}
	if _, _, err := ints(1, 1, 1).LeftDiv(ctx, T()); !errors.Is(err, context.Canceled) {
		t.Errorf("LeftDiv: got %v", err)
	}
}
