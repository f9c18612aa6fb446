package stdlib

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"sqrepl/runtime"
)

// A param is one argument that a built-in takes, or one key of its options.
type param struct {
	name  string
	arity arity
	set   func(value) error
}

type arity int

const (
	required  arity = iota
	omissible       // may be left out
	repeated        // takes all remaining arguments
	optionMap       // a map of options as the last argument, which may be left out
)

// arg is a required argument, converted and stored in *into.
func arg[T any](name string, into *T, convert converter[T]) param {
	return param{name, required, func(v value) error {
		x, err := convert(v)
		if err != nil {
			return about(name, err)
		}
		*into = x
		return nil
	}}
}

// opt is an argument or an option that may be left out, which leaves *into as it was.
func opt[T any](name string, into *T, convert converter[T]) param {
	p := arg(name, into, convert)
	p.arity = omissible
	return p
}

// rest appends all remaining arguments to *into.
func rest[T any](name string, into *[]T, convert converter[T]) param {
	var x T
	one := arg(name, &x, convert)
	return param{name, repeated, func(v value) error {
		err := one.set(v)
		*into = append(*into, x)
		return err
	}}
}

// options is a last argument such as {h: 2i, minimal: true}, with the given keys and no others.
// It may follow opt arguments that were left out.
func options(keys ...param) param {
	return param{"options", optionMap, func(v value) error {
		m, err := asMap(v)
		if err != nil {
			return about("options", err)
		}
		return unpackMap(m, keys...)
	}}
}

// unpack checks the number of c's arguments, converts them and stores them:
//
//	var p algebra.Poly
//	limit, minimal := 100, false
//	err := unpack(c, arg("P", &p, asPoly), opt("limit", &limit, intIn(0, 1000)), options(opt("minimal", &minimal, asBool)))
//
// Its errors name the built-in and the argument, and point to the help.
func unpack(c *call, params ...param) error {
	args := c.Args
	takesOptions := len(params) > 0 && params[len(params)-1].arity == optionMap
	for _, p := range params {
		count := min(1, len(args))
		switch {
		case p.arity == required && count == 0:
			return usageError(c, fmt.Errorf("the argument %s is missing", p.name))
		case p.arity == repeated:
			count = len(args)
		case p.arity == omissible && takesOptions && len(args) == 1 && is[*runtime.Map](args[0]):
			count = 0
		}
		for _, v := range args[:count] {
			if err := p.set(v); err != nil {
				return usageError(c, err)
			}
		}
		args = args[count:]
	}
	if len(args) > 0 {
		return usageError(c, fmt.Errorf("too many arguments: got %d, and it takes %d", len(c.Args), len(c.Args)-len(args)))
	}
	return nil
}

// unpackMap converts and stores the entries of m, which must be the given keys:
// all that were made by arg, any that were made by opt, and no others.
func unpackMap(m *runtime.Map, keys ...param) error {
	names := make([]string, len(keys))
	for n, key := range keys {
		names[n] = key.name
	}
	for _, e := range m.Entries() {
		if name, ok := e.Key.(runtime.String); !ok || !slices.Contains(names, string(name)) {
			return runtime.Errorf("unknown option %s", runtime.Brief(e.Key)).WithMend("the options are %s", strings.Join(names, ", "))
		}
	}
	for _, key := range keys {
		if v, ok := m.Field(key.name); ok {
			if err := key.set(v); err != nil {
				return err
			}
		} else if key.arity == required {
			return fmt.Errorf("%s is missing", key.name)
		}
	}
	return nil
}

// unary makes a built-in of a function of one argument.
func unary[T any](name string, convert converter[T], f func(*call, T) (value, error)) runFunc {
	return func(c *call) (value, error) {
		var x T
		if err := unpack(c, arg(name, &x, convert)); err != nil {
			return nil, err
		}
		return f(c, x)
	}
}

// binary makes a built-in of a function of two arguments.
func binary[A, B any](nameA string, convertA converter[A], nameB string, convertB converter[B], f func(*call, A, B) (value, error)) runFunc {
	return func(c *call) (value, error) {
		var a A
		var b B
		if err := unpack(c, arg(nameA, &a, convertA), arg(nameB, &b, convertB)); err != nil {
			return nil, err
		}
		return f(c, a, b)
	}
}

// usageError names the built-in in err and, unless err has its own mend, shows how to call it.
func usageError(c *call, err error) error {
	usage := runtime.Errorf("%s: %w", c.Name, err)
	if inner := (*runtime.Error)(nil); errors.As(err, &inner) && inner.Mend != "" {
		return usage.WithMend("%s", inner.Mend)
	}
	if b, ok := lookup(c.Name); ok {
		return usage.WithMend("call it as %s; see help(%s)", strings.ReplaceAll(b.signature, "\n", " or "), c.Name)
	}
	return usage
}

// lookup finds a declaration by name.
func lookup(name string) (builtin, bool) {
	for _, builtins := range declared {
		for _, b := range builtins {
			if b.name() == name {
				return b, true
			}
		}
	}
	return builtin{}, false
}
