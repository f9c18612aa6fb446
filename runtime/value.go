package runtime

import (
	"strconv"

	"sqrepl/algebra"
)

// A Value is anything a script can hold. Values are immutable and never a nil interface.
// Other packages add their own kinds, and give them behaviour through the interfaces in object.go.
type Value interface {
	// Type names the kind for type() and for errors, in lower case: "list", "factorization".
	Type() string
	// String returns the text that a result prints as.
	String() string
}

// A Number is a scalar of any kind: rational, irrational, approximate, complex or in parameters.
type Number struct{ algebra.Number }

// Int returns the integer n.
func Int(n int) Number { return Number{algebra.Int(int64(n))} }

// Type returns "number".
func (Number) Type() string { return "number" }

// Poly returns n as a constant polynomial.
func (n Number) Poly() (algebra.Poly, error) { return algebra.RealPoly(n.Number), nil }

// A Poly is a polynomial or a quaternion that is not a scalar. FromPoly and FromQuat make one.
type Poly struct {
	p     algebra.Poly
	exact *algebra.Poly // what an approximate p stands for, if that is known
}

// FromPoly returns p as its simplest kind of value: a Number if it is a scalar, else a Poly.
func FromPoly(p algebra.Poly) Value {
	if n, ok := p.Number(); ok {
		return Number{n}
	}
	return Poly{p: p}
}

// Enclosure returns the approximate polynomial p, of degree 1 or more, which is known to stand
// for exact. It behaves as p does, and nothing that is computed from it keeps that knowledge.
func Enclosure(p, exact algebra.Poly) Poly { return Poly{p, &exact} }

// Sharpest returns the exact polynomial that p stands for if that is known, and otherwise p's own.
func (p Poly) Sharpest() algebra.Poly {
	if p.exact != nil {
		return *p.exact
	}
	return p.p
}

// FromQuat returns q as its simplest kind of value.
func FromQuat(q algebra.Quat) Value { return FromPoly(q.Poly()) }

// FromNumber returns n as a value.
func FromNumber(n algebra.Number) Value { return Number{n} }

// Type returns "quaternion" for a constant and "polynomial" otherwise.
func (p Poly) Type() string {
	if p.p.Degree() <= 0 {
		return "quaternion"
	}
	return "polynomial"
}

func (p Poly) String() string { return p.p.String() }

// Poly returns the polynomial; it never fails.
func (p Poly) Poly() (algebra.Poly, error) { return p.p, nil }

// A Bool is true or false.
type Bool bool

// Type returns "bool".
func (Bool) Type() string { return "bool" }

func (b Bool) String() string { return strconv.FormatBool(bool(b)) }

// A String is text. It prints in quotes; see Text.
type String string

// Type returns "string".
func (String) Type() string { return "string" }

func (s String) String() string { return strconv.Quote(string(s)) }

// A Report is text for a reader, of any number of lines, that prints as it is.
type Report string

// Type returns "report".
func (Report) Type() string { return "report" }

func (r Report) String() string { return string(r) }

// Nil is the absence of a value. As a result it prints nothing.
type Nil struct{}

// Type returns "nil".
func (Nil) Type() string { return "nil" }

func (Nil) String() string { return "nil" }

// Inf is infinity: an infinite count, or the end of the parameter line.
// It can be compared and negated, but takes part in no other arithmetic.
type Inf struct{ Negative bool }

// Type returns "infinity".
func (Inf) Type() string { return "infinity" }

func (i Inf) String() string {
	if i.Negative {
		return "-inf"
	}
	return "inf"
}
