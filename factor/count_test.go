package factor

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"sqrepl/algebra"
)

// plainCount counts the factorizations of a reduced p by trying every tuple of quadratics
// that the irreducible real factors of its norm make, on whole polynomials.
func plainCount(p poly, primes []poly) int {
	if p.Degree() == 0 {
		return 1
	}
	total, tried := 0, map[string]bool{}
	for a := range primes {
		for b := a; b < len(primes); b++ {
			quadratic, rest := primes[a], slices.Delete(slices.Clone(primes), b, b+1)
			if b > a {
				quadratic, rest = quadratic.Mul(primes[b]), slices.Delete(rest, a, a+1)
			}
			if quadratic.Degree() != 2 || tried[quadratic.String()] {
				continue
			}
			tried[quadratic.String()] = true
			w := newWork(ctx, inSplit)
			if f, ok := w.rightFactor(p, quadratic); ok && w.rem(p, f).IsZero() && f.Norm().Sub(quadratic).IsZero() {
				total += plainCount(w.quo(p, f), rest)
			}
		}
	}
	return total
}

// exactPrimes returns the irreducible real factors of the norm, if its rational ones are quadratic at most.
func exactPrimes(p poly) (primes []poly, ok bool) {
	for _, power := range must(algebra.SmallFactors(ctx, p.Norm())) {
		if power.Base.Degree() > 2 {
			return nil, false
		}
		parts := must(algebra.SplitRadicals(ctx, power.Base))
		if parts == nil {
			parts = []poly{power.Base}
		}
		primes = append(primes, slices.Repeat(parts, power.Exp)...)
	}
	return primes, true
}

func TestCountEqualsPlainSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := rapid.OneOf(products(algebra.Split, 1, 3), monics(3)).Filter(isReduced).Draw(t, "p")
		if primes, ok := exactPrimes(p); ok {
			if got, want := count(p, inSplit), fmt.Sprint(plainCount(p, primes)); got != want {
				t.Fatalf("%v: counted %s, want %s", p, got, want)
			}
		}
	})
}

func TestConjugateHasEqualCount(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := rapid.OneOf(products(algebra.Split, 1, 4), monics(4)).Draw(t, "p")
		total := count(p, inSplit)
		if mirrored := count(p.Conj(), inSplit); total != mirrored {
			t.Fatalf("%v has %s factorizations, and its conjugate %s", p, total, mirrored)
		}
		if must(Factorable(ctx, p, inSplit)) != (total != "0") {
			t.Fatalf("%v has %s factorizations, and Factorable disagrees", p, total)
		}
	})
}

func TestCountsAroundGapsAndThroughTheLatticeAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := products(algebra.Split, 2, 5).Filter(isReduced).Draw(t, "p")
		pr := newWork(ctx, inSplit).prepare(p)
		c := counter{lattice: pr.newLattice(fullProof), numbering: pr.numbering(), counts: map[int]*big.Int{}}
		c.good = make([]bool, c.size) // no screen
		want := c.from(pr.whole(), c.size-1)
		var gaps []divisor
		for _, left := range c.unproved(c.size) {
			if c.exists(left) == no {
				gaps = append(gaps, left)
			}
		}
		if got := c.around(gaps); got.Cmp(want) != 0 || count(p, inSplit) != want.String() {
			t.Fatalf("%v: counted %v around the gaps and %s in all, want %v", p, got, count(p, inSplit), want)
		}
	})
}

// diagonal returns the 2×2 matrix with p and q on its diagonal, conjugated by 2 + i + j.
func diagonal(p, q poly) poly {
	c := split("2 + i + j")
	return multiply(c, p.Add(q).Add(p.Sub(q).Mul(split("k"))).Scale(half), must(c.Pow(ctx, -1)))
}

// withRoots returns the polynomial with the roots sign·1, …, sign·n.
func withRoots(sign, n int) poly {
	p := unit
	for root := 1; root <= n; root++ {
		p = p.Mul(linear(algebra.Scalar(algebra.Int(int64(sign * root)))))
	}
	return p
}

func largeCounts() map[string]poly {
	p, q := withRoots(1, 7), withRoots(-1, 7)
	return map[string]poly{"25401600": diagonal(p, q), "0": diagonal(p.Mul(split("t^2 + 1")), q.Mul(split("t^2 + 2")))}
}

func TestLargeCounts(t *testing.T) {
	for want, p := range largeCounts() {
		if got := count(p, inSplit); got != want {
			t.Errorf("counted %s, want %s", got, want)
		}
	}
	_, err := All(ctx, largeCounts()["25401600"], -1, inSplit)
	checkError(t, err, "25401600")
}

func BenchmarkLargeCounts(b *testing.B) {
	for name, p := range largeCounts() {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				count(p, inSplit)
			}
		})
	}
}

func TestDirectionsAgreeWithElimination(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, q := monics(3).Draw(t, "p").Coord(0), monics(3).Draw(t, "q").Coord(0)
		if m := diagonal(p, q); p.Degree() == q.Degree() && isReduced(m) {
			pr := newWork(ctx, inSplit).prepare(m)
			u := pr.adjugateColumn(m)
			known := &column{u.entries, pr.findDirections(u)}
			for _, first := range pr.moves {
				if !pr.fits(pr.whole(), first) {
					continue
				}
				test := rankTest{pr, known, pr.divisorOf(first), 2}
				if independent, _ := test.eliminate(100); test.byDirections() == no && independent || test.byDirections() == yes && !independent {
					t.Fatalf("%v: the directions and the elimination disagree on %v", m, pr.quadratic(first, 10))
				}
			}
		}
	})
}

func TestFamilies(t *testing.T) {
	for _, c := range []struct {
		p    poly
		opts Options
		dim  int
	}{
		{split("t^2 + 1"), inSplit, 2},
		{split("t^2 - 2"), inSplit, 2},
		{split("t^2"), inSplit, 2},
		{split("t", "t - 1 + j + k"), inSplit, 1},
		{split("t^2 + 7"), Options{Algebra: algebra.Hamilton}, 2},
		{split("t^2 + 1"), inDual, 4},
		{motion("t^2 + 1 + eps*i*t + eps*j"), inDual, 2},
	} {
		if n, dim, err := Count(ctx, c.p, c.opts); n != nil || dim != c.dim || err != nil {
			t.Errorf("%v: got %v, dimension %d, %v", c.p, n, dim, err)
		}
		if _, err := All(ctx, c.p, -1, c.opts); !errors.Is(err, ErrInfinite) {
			t.Errorf("%v: got %v", c.p, err)
		}
		seen := map[string]bool{}
		for seed := range uint64(8) {
			r := must(Sample(ctx, c.p, seed, c.opts))
			checkFound(t, c.p, r)
			seen[r.String()] = true
		}
		if len(seen) < 4 {
			t.Errorf("%v: the samples are only %v", c.p, seen)
		}
	}
}

func TestScalarFactorStandsAnywhere(t *testing.T) {
	p := split("t - 1", "t - i", "t - 2*i - j")
	all := must(All(ctx, p, -1, inSplit))
	if total := count(p, inSplit); total != "6" || len(all) != 6 {
		t.Errorf("counted %s and listed %v", total, all)
	}
	for _, r := range all {
		checkFound(t, p, r)
	}
}
