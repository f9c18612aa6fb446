package stdlib

// This file has expr's functions on numbers, made exact.

import (
	"math/big"
	"strings"

	"sqrepl/algebra"
	"sqrepl/lang"
	"sqrepl/runtime"
)

func init() {
	declare(groupArithmetic, builtin{
		signature: "abs(x)",
		doc:       "The absolute value of a real or complex number. For quaternions see norm.",
		example:   "abs(1 - 3/2) // => 1/2\nabs(3 + 4I) // => 5",
		run:       onNumber(asModulusArgument, absolute),
	}, builtin{
		signature: "floor(x)",
		doc:       "The greatest integer that is at most x.",
		example:   "floor(-7/2) // => -4",
		run:       onNumber(asReal, algebra.Number.Floor),
	}, builtin{
		signature: "ceil(x)",
		doc:       "The least integer that is at least x.",
		example:   "ceil(7/2) // => 4",
		run:       onNumber(asReal, ceiling),
	}, builtin{
		signature: "round(x)",
		doc:       "The integer nearest to x. A half goes away from zero.",
		example:   "round(-5/2) // => -3",
		run:       onNumber(asReal, nearestInteger),
	}, builtin{
		signature: "int(x)",
		doc:       "The integer part of a number, or of a number written in a string.",
		example:   "int(-7/2) // => -3\nint(\"12\") // => 12",
		run:       onNumber(asNumeral, truncated),
	}, builtin{
		signature: "float(x)",
		doc: `The number x, or the number written in the string x. Nothing is rounded: there are
no floating-point numbers. For decimal digits see approx.`,
		example: `float("0.25") // => 1/4`,
		run:     onNumber(asNumeral, func(x algebra.Number) (algebra.Number, error) { return x, nil }),
	}, builtin{
		signature: "log2(x)",
		doc:       "The exponent of a power of two. Any other logarithm is not exact, and is an error.",
		example:   "log2(1/8) // => -3",
		run:       onNumber(asReal, exactLog2),
	}, builtin{
		signature: "max(x, …)",
		doc:       "The greatest of the arguments, or of the elements of lists among them.",
		example:   "max(1/3, [0.3, 1/4]) // => 1/3",
		run:       overElements(func(_ *call, xs []value) (value, error) { return extreme(xs, 1) }),
	}, builtin{
		signature: "min(x, …)",
		doc:       "The least of the arguments, or of the elements of lists among them.",
		example:   "min(1/3, [0.3, 1/4]) // => 1/4",
		run:       overElements(func(_ *call, xs []value) (value, error) { return extreme(xs, -1) }),
	}, builtin{
		signature: "mean(x, …)",
		doc:       "The average of the arguments, or of the elements of lists among them.",
		example:   "mean([i, j]) // => 1/2*i + 1/2*j",
		run:       overElements(meanOf),
	}, builtin{
		signature: "median(x, …)",
		doc:       "The middle one in order, or the mean of the middle two, of the arguments or of the elements of lists among them.",
		example:   "median([4, 1, 2, 9]) // => 3",
		run:       overElements(medianOf),
	})
}

// onNumber makes a built-in of a function from numbers to numbers.
func onNumber(convert converter[algebra.Number], f func(algebra.Number) (algebra.Number, error)) runFunc {
	return unary("x", convert, func(_ *call, x algebra.Number) (value, error) {
		y, err := f(x)
		return runtime.FromNumber(y), err
	})
}

func asModulusArgument(v value) (algebra.Number, error) {
	x, err := asNumber(v)
	if err != nil || len(x.Symbols()) > 0 {
		return x, mustBe("a real or complex number", v)
	}
	return x, nil
}

func absolute(x algebra.Number) (algebra.Number, error) {
	if re, im := x.Parts(); !im.IsZero() {
		return re.Mul(re).Add(im.Mul(im)).Sqrt()
	}
	// An approximation of unknown sign lies about 0, so its mirror image encloses the result as well.
	sign, err := x.Midpoint().Sign()
	if sign < 0 {
		return x.Neg(), err
	}
	return x, err
}

func ceiling(x algebra.Number) (algebra.Number, error) {
	below, err := x.Neg().Floor()
	return below.Neg(), err
}

func truncated(x algebra.Number) (algebra.Number, error) { return floorOfSize(x, algebra.Int(0)) }

func nearestInteger(x algebra.Number) (algebra.Number, error) {
	return floorOfSize(x, algebra.FromRat(big.NewRat(1, 2)))
}

// floorOfSize returns floor(|x| + offset) with the sign of x.
func floorOfSize(x, offset algebra.Number) (algebra.Number, error) {
	if sign, err := x.Midpoint().Sign(); sign < 0 && err == nil {
		return ceiling(x.Sub(offset))
	}
	return x.Add(offset).Floor()
}

func exactLog2(x algebra.Number) (algebra.Number, error) {
	if r, ok := x.Rat(); ok && r.Sign() > 0 {
		up, down := r.Num().TrailingZeroBits(), r.Denom().TrailingZeroBits()
		if r.Num().BitLen() == int(up)+1 && r.Denom().BitLen() == int(down)+1 {
			return algebra.Int(int64(up) - int64(down)), nil
		}
	}
	return x, runtime.Errorf("log2 is exact only for powers of two, and %s is none", runtime.Brief(runtime.FromNumber(x)))
}

// asNumeral accepts a real number, or a string that holds a literal or a fraction of two.
func asNumeral(v value) (algebra.Number, error) {
	s, isString := v.(runtime.String)
	if !isString {
		return asReal(v)
	}
	top, bottom, isFraction := strings.Cut(string(s), "/")
	x, err := readNumber(top)
	if err != nil || !isFraction {
		return x, err
	}
	y, err := readNumber(bottom)
	if err != nil {
		return y, err
	}
	return x.Quo(y)
}

// readNumber returns the value of a literal that may have a sign.
func readNumber(text string) (algebra.Number, error) {
	literal, err := lang.ParseNumber(text)
	if err != nil {
		return algebra.Number{}, err
	}
	x, err := runtime.FromLiteral(literal)
	return x.Number, err
}

// overElements makes a built-in of a function of at least one value, given singly or in lists.
func overElements(f func(*call, []value) (value, error)) runFunc {
	return func(c *call) (value, error) {
		var all runtime.ListBuilder
		if err := flattenInto(&all, runtime.NewList(c.Args...)); err != nil {
			return nil, err
		}
		if all.List().Len() == 0 {
			return nil, runtime.Errorf("%s needs at least one value", c.Name)
		}
		return f(c, runtime.Items(all.List()))
	}
}

// extreme returns the first greatest of xs if direction is 1, and the first least if it is -1.
func extreme(xs []value, direction int) (value, error) {
	best := xs[0]
	for _, x := range xs[1:] {
		order, err := runtime.Compare(x, best)
		switch {
		case err != nil:
			a, errA := asReal(x)
			b, errB := asReal(best)
			if errA != nil || errB != nil {
				return nil, err
			}
			gap, _ := absolute(a.Sub(b)) // (a + b ± |a - b|)/2 encloses it, whichever it is
			best = runtime.FromNumber(a.Add(b).Add(gap.Mul(algebra.Int(int64(direction)))).Mul(algebra.FromRat(big.NewRat(1, 2))))
		case order == direction:
			best = x
		}
	}
	return best, nil
}

func meanOf(c *call, xs []value) (value, error) {
	total, err := runtime.Sum(c.Context(), xs)
	if err != nil {
		return nil, err
	}
	return runtime.Quo(total, runtime.Int(len(xs)))
}

func medianOf(c *call, xs []value) (value, error) {
	sorted, err := sortedBy(c, xs, xs, ascending)
	if err != nil {
		return nil, err
	}
	return meanOf(c, sorted[(len(xs)-1)/2:len(xs)/2+1])
}
