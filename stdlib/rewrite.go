package stdlib

// This file applies a change, such as approx or subs, to every polynomial inside a value.

import (
	"context"

	"sqrepl/algebra"
	"sqrepl/runtime"
)

// A change takes one polynomial, quaternion or number to another.
type change = func(algebra.Poly) (algebra.Poly, error)

// asRewritable accepts the values in which rewrite may find something to change.
func asRewritable(v value) (value, error) {
	if is[runtime.Polynomial](v) || is[runtime.Sequence](v) || is[runtime.Record](v) || is[runtime.Inf](v) {
		return v, nil
	}
	return nil, mustBe("a number, a polynomial, or a value that holds some", v)
}

// rewrite returns v with f applied to its polynomials. Keys and values of other
// kinds stay, and a record other than a factorization becomes the map of its fields.
func rewrite(ctx context.Context, v value, f change) (value, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	switch v := v.(type) {
	case *factorization:
		return v.rewritten(ctx, f)
	case *family:
		return nil, runtime.Errorf("a family cannot be changed as a whole").WithMend("use its field member, or sample(family)")
	case runtime.Record:
		entries := entriesOf(v)
		for n, e := range entries {
			var err error
			if entries[n].Value, err = rewrite(ctx, e.Value, f); err != nil {
				return nil, err
			}
		}
		return runtime.NewMap(entries...)
	case runtime.Sequence:
		var list runtime.ListBuilder
		for n := range v.Len() {
			item, err := rewrite(ctx, v.At(n), f)
			if err == nil {
				err = list.Add(item)
			}
			if err != nil {
				return nil, err
			}
		}
		return list.List(), nil
	case runtime.Polynomial:
		p, err := v.Poly()
		if err != nil {
			return nil, err
		}
		return polyResult(f(p))
	}
	return v, nil
}

// entriesOf returns the entries of a map, or the fields of another record.
func entriesOf(r runtime.Record) []runtime.Entry {
	if m, ok := r.(*runtime.Map); ok {
		return m.Entries()
	}
	var entries []runtime.Entry
	for _, name := range r.Fields() {
		field, _ := r.Field(name)
		entries = append(entries, runtime.Entry{Key: runtime.String(name), Value: field})
	}
	return entries
}

// mapNumbers is p.Map(f), which stops when ctx ends or the result grows as large as a product may be.
func mapNumbers(ctx context.Context, p algebra.Poly, f func(algebra.Number) algebra.Number) (algebra.Poly, error) {
	bits := 0
	p = p.Map(func(x algebra.Number) algebra.Number {
		if ctx.Err() == nil && bits <= runtime.MaxPolyBits {
			x = f(x)
			bits += x.Bits()
		}
		return x
	})
	if bits > runtime.MaxPolyBits {
		return p, runtime.Errorf("the result is too large: the limit for all coefficients together is %d MB", runtime.MaxPolyBits>>23)
	}
	return p, ctx.Err()
}

// polyResult makes the result of a built-in from that of the algebra package.
func polyResult(p algebra.Poly, err error) (value, error) {
	if err != nil {
		return nil, err
	}
	return runtime.FromPoly(p), nil
}
