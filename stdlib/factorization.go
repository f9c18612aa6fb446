package stdlib

import (
	"context"
	"errors"
	"slices"
	"strings"

	"sqrepl/algebra"
	"sqrepl/factor"
	"sqrepl/runtime"
)

func init() { declareKind("factorization", restoreFactorization) }

// A factorization is the value of factor and its kin: a record that is also the
// sequence of its factors, and stands for their product.
type factorization struct {
	result factor.Result
	// multiple is cofactor·P if that is exact and the factors of elevate are not; otherwise 0.
	// Their product has a real factor, which its digits alone could never show.
	multiple algebra.Poly
}

func newFactorization(r factor.Result) value { return &factorization{result: r} }

// factorizationResult makes the result of a built-in from that of the factor package.
func factorizationResult(r factor.Result, err error) (value, error) {
	if err != nil {
		return nil, err
	}
	return newFactorization(r), nil
}

func (*factorization) Type() string     { return "factorization" }
func (f *factorization) String() string { return f.result.String() }
func (f *factorization) Len() int       { return len(f.result.Factors) }
func (f *factorization) At(n int) value { return runtime.FromPoly(f.result.Factors[n]) }
func (f *factorization) found() bool    { return f.result.Status == factor.Found }

func (f *factorization) Poly() (algebra.Poly, error) { return f.expand(context.Background()) }

// expand multiplies out the lead and the factors.
func (f *factorization) expand(ctx context.Context) (algebra.Poly, error) {
	switch f.result.Status {
	case factor.None:
		return algebra.Poly{}, runtime.Errorf(`there are no factors: the status of this factorization is "none"`).
			WithMend("elevate finds a multiple that factors, and the field partial holds the finest splitting")
	case factor.Undecided:
		return algebra.Poly{}, errors.New("there are no factors: this factorization is " + f.String())
	}
	return f.result.Expand(ctx)
}

// Note says how the product differs from the polynomial that was given.
func (f *factorization) Note() string {
	if !f.found() {
		return ""
	}
	var notes []string
	if f.result.Cofactor.Degree() > 0 {
		notes = append(notes, "cofactor "+f.result.Cofactor.String())
	}
	if !f.result.Distance.IsZero() {
		notes = append(notes, "differs from the input by "+f.result.Distance.String())
	}
	if f.result.Reason != "" {
		notes = append(notes, f.result.Reason)
	}
	return strings.Join(notes, "; ")
}

var factorizationFields = []string{"status", "lead", "factors", "cofactor", "exact", "partial", "reason", "minimal", "distance"}

func (*factorization) Fields() []string { return slices.Clone(factorizationFields) }

func (f *factorization) Field(name string) (value, bool) {
	switch r := &f.result; name {
	case "status":
		return runtime.String(r.Status), true
	case "lead":
		return runtime.FromQuat(r.Lead), true
	case "factors":
		return polyList(r.Factors), true
	case "cofactor":
		return runtime.FromPoly(r.Cofactor), true
	case "exact":
		return runtime.Bool(r.Exact()), true
	case "partial":
		return polyList(r.Partial), true
	case "reason":
		return runtime.String(r.Reason), true
	case "minimal":
		return runtime.Bool(r.Minimal), true
	case "distance":
		return runtime.FromNumber(r.Distance), true
	}
	return nil, false
}

// Equal holds for the same factors in the same order, and not for equal products alone.
func (f *factorization) Equal(other value) (bool, error) {
	g, ok := other.(*factorization)
	if !ok || f.result.Status != g.result.Status {
		return false, nil
	}
	return runtime.Equal(f.pieces(), g.pieces())
}

func (f *factorization) pieces() *runtime.List {
	r := &f.result
	return polyList(slices.Concat([]algebra.Poly{r.Lead.Poly(), r.Cofactor}, r.Factors, r.Partial))
}

func (f *factorization) Save() (string, *runtime.Map) {
	var fields []runtime.Field
	for _, name := range factorizationFields {
		if field, _ := f.Field(name); name != "exact" {
			fields = append(fields, runtime.Field{Name: name, Value: field})
		}
	}
	return "factorization", runtime.MapOf(fields...)
}

func restoreFactorization(_ *call, state *runtime.Map) (value, error) {
	var r factor.Result
	var status string
	err := unpackMap(state,
		arg("status", &status, oneOf(string(factor.Found), string(factor.None), string(factor.Undecided))),
		arg("lead", &r.Lead, asQuat), arg("factors", &r.Factors, listOf(asLinear)), arg("cofactor", &r.Cofactor, asRealPoly),
		arg("partial", &r.Partial, listOf(asPoly)), arg("reason", &r.Reason, asString),
		arg("minimal", &r.Minimal, asBool), arg("distance", &r.Distance, asReal))
	r.Status = factor.Status(status)
	return factorizationResult(r, err)
}

// asFactorable is asPoly, but takes a product of approximate factors for the exact polynomial
// that it is known to be.
func asFactorable(v value) (algebra.Poly, error) {
	if f, ok := v.(*factorization); ok && !f.multiple.IsZero() {
		return f.multiple, nil
	}
	if p, ok := v.(runtime.Poly); ok {
		return p.Sharpest(), nil
	}
	return asPoly(v)
}

// asLinear accepts a polynomial of degree 1.
func asLinear(v value) (algebra.Poly, error) {
	p, err := asPoly(v)
	if err != nil || p.Degree() != 1 {
		return p, mustBe("a linear polynomial", v)
	}
	return p, nil
}

// rewritten applies a change to the lead and each factor. If the factors stay linear
// the result is a factorization again, and otherwise it is their product.
func (f *factorization) rewritten(ctx context.Context, apply change) (value, error) {
	var failure error
	each := func(polys ...algebra.Poly) []algebra.Poly {
		changed := slices.Clone(polys)
		for n := 0; n < len(polys) && failure == nil; n++ {
			if x, ok := polys[n].Number(); !ok || !x.Sub(algebra.Int(1)).IsZero() {
				changed[n], failure = apply(polys[n])
			}
		}
		return changed
	}
	old := &f.result
	r := factor.Result{
		Status: old.Status, Reason: old.Reason, Minimal: old.Minimal, Distance: old.Distance,
		Lead: each(old.Lead.Poly())[0].Coeff(0), Cofactor: each(old.Cofactor)[0], Factors: each(old.Factors...), Partial: each(old.Partial...),
	}
	if failure == nil && slices.ContainsFunc(r.Factors, func(p algebra.Poly) bool { return p.Degree() != 1 }) {
		return polyResult(r.Expand(ctx))
	}
	return factorizationResult(r, failure)
}
