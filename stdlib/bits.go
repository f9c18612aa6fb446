package stdlib

// This file has expr's bitwise functions, on integers of any size in two's complement.

import (
	"math/big"

	"sqrepl/algebra"
	"sqrepl/runtime"
)

func init() {
	declare(groupArithmetic, builtin{
		signature: "bitand(a, b)",
		doc:       "The bits that both integers have.",
		example:   "bitand(0b1100, 0b1010) // => 8",
		run:       bitwise((*big.Int).And),
	}, builtin{
		signature: "bitor(a, b)",
		doc:       "The bits that either integer has.",
		example:   "bitor(0b1100, 0b1010) // => 14",
		run:       bitwise((*big.Int).Or),
	}, builtin{
		signature: "bitxor(a, b)",
		doc:       "The bits that just one of the integers has.",
		example:   "bitxor(0b1100, 0b1010) // => 6",
		run:       bitwise((*big.Int).Xor),
	}, builtin{
		signature: "bitnand(a, b)",
		doc:       "The bits that a has and b does not.",
		example:   "bitnand(0b1100, 0b1010) // => 4",
		run:       bitwise((*big.Int).AndNot),
	}, builtin{
		signature: "bitnot(a)",
		doc:       "The integer with all bits flipped, which is -a - 1.",
		example:   "bitnot(5) // => -6",
		run:       unary("a", asBigInt, func(_ *call, a *big.Int) (value, error) { return fromBigInt(a.Not(a)), nil }),
	}, builtin{
		signature: "bitshl(a, n)",
		doc:       "The integer a*2^n.",
		example:   "bitshl(1, 70) // => 1180591620717411303424",
		run:       bitShift((*big.Int).Lsh),
	}, builtin{
		signature: "bitshr(a, n)",
		doc:       "The integer floor(a/2^n).",
		example:   "bitshr(-5, 1) // => -3",
		run:       bitShift((*big.Int).Rsh),
	})
}

// asBigInt accepts an exact integer of any size. The caller may change the result.
func asBigInt(v value) (*big.Int, error) {
	if number, ok := v.(runtime.Number); ok {
		if r, ok := number.Rat(); ok && r.IsInt() {
			return r.Num(), nil
		}
	}
	return nil, mustBe("an integer", v)
}

func fromBigInt(z *big.Int) value { return runtime.FromNumber(algebra.FromInt(z)) }

func bitwise(op func(z, a, b *big.Int) *big.Int) runFunc {
	return binary("a", asBigInt, "b", asBigInt, func(_ *call, a, b *big.Int) (value, error) {
		return fromBigInt(op(a, a, b)), nil
	})
}

func bitShift(op func(z, a *big.Int, n uint) *big.Int) runFunc {
	return binary("a", asBigInt, "n", intIn(0, algebra.MaxBits), func(_ *call, a *big.Int, n int) (value, error) {
		return fromBigInt(op(a, a, uint(n))), nil
	})
}
