package main

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// A check says what is wrong with the output of a script.
type check func(output string) error

func prints(want string) check {
	return func(output string) error {
		if output != want {
			return fmt.Errorf("printed %.80q, want %q", output, want)
		}
		return nil
	}
}

// printsMultipleOf accepts a positive multiple of n.
func printsMultipleOf(n int64) check {
	return func(output string) error {
		if x, ok := new(big.Int).SetString(output, 10); !ok || x.Sign() <= 0 || x.Mod(x, big.NewInt(n)).Sign() != 0 {
			return fmt.Errorf("printed %.80q, want a multiple of %d", output, n)
		}
		return nil
	}
}

// multipliesTo accepts rational linear factors whose product is p modulo the
// prime 2^521 - 1. Their fractions can be too long to multiply out in full.
func multipliesTo(p poly) check {
	one := big.NewInt(1)
	prime := new(big.Int).Sub(new(big.Int).Lsh(one, 521), one)
	reduce := func(x *big.Int) { x.Mod(x, prime) }
	return func(output string) error {
		constants, err := parseFactors(output, func(text string) (*big.Int, bool) {
			num, den, _ := strings.Cut(text+"/1", "/")
			x, okNum := new(big.Int).SetString(num, 10)
			y, okDen := new(big.Int).SetString(strings.TrimSuffix(den, "/1"), 10)
			if !okNum || !okDen || y.ModInverse(y, prime) == nil {
				return nil, false
			}
			return x.Mod(x.Mul(x, y), prime), true
		})
		if err != nil {
			return err
		}
		return compare(expand(constants, one, reduce), p, func(got, want *big.Int) bool {
			return got.Mod(got.Sub(got, want), prime).Sign() == 0
		})
	}
}

// multipliesNearlyTo accepts approximate linear factors whose product is within
// 10^-places of p in every coordinate. It works in fixed point.
func multipliesNearlyTo(p poly, places int64) check {
	const point = 1024
	one := new(big.Int).Lsh(big.NewInt(1), point)
	tolerance := new(big.Int).Quo(one, new(big.Int).Exp(big.NewInt(10), big.NewInt(places), nil))
	return func(output string) error {
		constants, err := parseFactors(output, func(text string) (*big.Int, bool) {
			x, ok := new(big.Rat).SetString(strings.TrimPrefix(text, "~"))
			if !ok {
				return nil, false
			}
			return new(big.Int).Quo(new(big.Int).Lsh(x.Num(), point), x.Denom()), true
		})
		if err != nil {
			return err
		}
		return compare(expand(constants, one, func(x *big.Int) { x.Rsh(x, point) }), p, func(got, want *big.Int) bool {
			return got.Sub(got, new(big.Int).Lsh(want, point)).CmpAbs(tolerance) <= 0
		})
	}
}

func compare(got, want poly, agree func(got, want *big.Int) bool) error {
	if len(got) != len(want) {
		return fmt.Errorf("%d factors, want %d", len(got)-1, len(want)-1)
	}
	for power := range want {
		if !slices.EqualFunc(got[power][:], want[power][:], agree) {
			return fmt.Errorf("the product of the factors is wrong at t^%d", power)
		}
	}
	return nil
}

// parseFactors returns the constant terms of a product such as
// (t - 3/4*i + j)*(t + 2), with each unsigned number read by number.
func parseFactors(product string, number func(string) (*big.Int, bool)) ([]quat, error) {
	var constants []quat
	for factor := range strings.SplitSeq(strings.Trim(product, "()"), ")*(") {
		words := strings.Fields(factor)
		if len(words)%2 == 0 || words[0] != "t" {
			return nil, fmt.Errorf("%.80q is not a monic linear factor", factor)
		}
		q := newQuat(0, 0, 0, 0)
		for term := range slices.Chunk(words[1:], 2) {
			size, unit := term[1], 1+strings.IndexByte("ijk", term[1][len(term[1])-1])
			if unit > 0 {
				size = cmp.Or(strings.TrimRight(size, "*ijk"), "1")
			}
			x, ok := number(size)
			if !ok {
				return nil, fmt.Errorf("cannot read the number %.80q", size)
			}
			if q[unit] = x; term[0] == "-" {
				x.Neg(x)
			}
		}
		constants = append(constants, q)
	}
	return constants, nil
}
