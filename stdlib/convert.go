package stdlib

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"sqrepl/algebra"
	"sqrepl/runtime"
)

// A converter checks an argument and returns it as a Go value. It reports the wrong kind of value with mustBe.
type converter[T any] = func(value) (T, error)

// A kindError says that a value is not of the kind wanted.
type kindError struct {
	subject string // the argument, or the element of it, that is meant
	want    string
	got     value
}

func (e *kindError) Error() string {
	return strings.TrimSpace(fmt.Sprintf("%s must be %s, not %s", e.subject, e.want, runtime.Describe(e.got)))
}

// mustBe returns the error for a value that is not what is wanted, as in mustBe("a list of 3 numbers", v).
func mustBe(want string, got value) error { return &kindError{want: want, got: got} }

// about says which argument or element err concerns.
func about(subject string, err error) error {
	if kind := (*kindError)(nil); errors.As(err, &kind) {
		if kind.subject != "" && !strings.HasPrefix(kind.subject, "[") {
			subject += "."
		}
		return &kindError{subject + kind.subject, kind.want, kind.got}
	}
	return fmt.Errorf("%s: %w", subject, err)
}

// is reports whether v has the Go type T.
func is[T value](v value) bool {
	_, ok := v.(T)
	return ok
}

// asKind converts to the Go type T, which the user knows as want: asKind[*linkage]("a linkage").
func asKind[T value](want string) converter[T] {
	return func(v value) (T, error) {
		x, ok := v.(T)
		if !ok {
			return x, mustBe(want, v)
		}
		return x, nil
	}
}

// asValue accepts anything.
func asValue(v value) (value, error) { return v, nil }

// asPoly accepts a number, a quaternion, a polynomial, or an object that stands for one.
func asPoly(v value) (algebra.Poly, error) {
	p, ok := v.(runtime.Polynomial)
	if !ok {
		return algebra.Poly{}, mustBe("a polynomial", v)
	}
	return p.Poly()
}

// asQuat accepts a constant: a number or a quaternion.
func asQuat(v value) (algebra.Quat, error) {
	p, err := asPoly(v)
	if err != nil || p.Degree() > 0 {
		return algebra.Quat{}, mustBe("a quaternion", v)
	}
	return p.Coeff(0), nil
}

// asNumber accepts a scalar of any kind.
func asNumber(v value) (algebra.Number, error) {
	n, err := asKind[runtime.Number]("a number")(v)
	return n.Number, err
}

// asReal accepts a number that is not complex and has no parameters.
func asReal(v value) (algebra.Number, error) {
	n, ok := v.(runtime.Number)
	if !ok || !n.IsReal() {
		return algebra.Number{}, mustBe("a real number", v)
	}
	return n.Number, nil
}

// intIn accepts an exact integer from low to high.
func intIn(low, high int) converter[int] {
	return func(v value) (int, error) {
		if number, ok := v.(runtime.Number); ok {
			if n, ok := number.Int64(); ok && int64(low) <= n && n <= int64(high) {
				return int(n), nil
			}
		}
		switch {
		case high < math.MaxInt:
			return 0, mustBe(fmt.Sprintf("an integer from %d to %d", low, high), v)
		case low > math.MinInt:
			return 0, mustBe(fmt.Sprintf("an integer from %d to 2^63 - 1", low), v)
		}
		return 0, mustBe("an integer of at most 63 bits", v)
	}
}

// asInt accepts an exact integer that fits an int.
func asInt(v value) (int, error) { return intIn(math.MinInt, math.MaxInt)(v) }

func asBool(v value) (bool, error) {
	b, err := asKind[runtime.Bool]("true or false")(v)
	return bool(b), err
}

func asString(v value) (string, error) {
	s, err := asKind[runtime.String]("a string")(v)
	return string(s), err
}

// oneOf accepts one of the given strings.
func oneOf(choices ...string) converter[string] {
	return func(v value) (string, error) {
		if s, ok := v.(runtime.String); ok && slices.Contains(choices, string(s)) {
			return string(s), nil
		}
		return "", mustBe(`"`+strings.Join(choices, `" or "`)+`"`, v)
	}
}

func asMap(v value) (*runtime.Map, error) { return asKind[*runtime.Map]("a map")(v) }

// asList accepts a list or another sequence. The caller may change the slice.
func asList(v value) ([]value, error) {
	s, ok := v.(runtime.Sequence)
	if !ok {
		return nil, mustBe("a list", v)
	}
	return runtime.Items(s), nil
}

// listOf accepts a list whose elements convert accepts. The result is not nil, even if empty.
func listOf[T any](convert converter[T]) converter[[]T] {
	return func(v value) ([]T, error) {
		items, err := asList(v)
		if err != nil {
			return nil, err
		}
		xs := make([]T, len(items))
		for n, item := range items {
			if xs[n], err = convert(item); err != nil {
				return nil, about(fmt.Sprintf("[%d]", n), err)
			}
		}
		return xs, nil
	}
}

// pointerTo lets a built-in see whether an opt argument was given: it stays nil if not.
func pointerTo[T any](convert converter[T]) converter[*T] {
	return func(v value) (*T, error) {
		x, err := convert(v)
		return &x, err
	}
}
