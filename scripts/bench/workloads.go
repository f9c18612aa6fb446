package main

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"time"
)

// A workload is a script with its check and its target, if it has one.
type workload struct {
	name     string
	script   string // given with -e if it is one line
	gp       string // the call of baseline.gp to compare with
	check    check
	maxRatio float64
	maxTime  time.Duration
	tenth    string // the like workload of a tenth of the degree
}

// A generator draws polynomials that depend on its seed and their degree alone.
type generator uint64

// quats returns n quaternions with coordinates from -99 to 99 that all pass the test.
func (g generator) quats(n int, test func(b, c, d int64) bool) []quat {
	random := rand.New(rand.NewPCG(uint64(g), uint64(n)))
	draw := func() int64 { return random.Int64N(199) - 99 }
	var qs []quat
	for len(qs) < n {
		if a, b, c, d := draw(), draw(), draw(), draw(); test(b, c, d) {
			qs = append(qs, newQuat(a, b, c, d))
		}
	}
	return qs
}

func anyVector(_, _, _ int64) bool { return true }

// hyperbolic reports whether a linear factor with this vector part has a norm with two real roots.
func hyperbolic(b, c, d int64) bool { return b*b < c*c+d*d }

// product returns a product of linear factors with integer coordinates.
func (g generator) product(degree int, test func(b, c, d int64) bool) poly {
	return expand(g.quats(degree, test), big.NewInt(1), func(*big.Int) {})
}

// dense returns a monic polynomial with small coefficients, whose norm hardly ever factors.
func (g generator) dense(degree int) poly {
	return append(g.quats(degree, anyVector), newQuat(1, 0, 0, 0))
}

func withP(p poly, statement string) string { return "P = " + p.sqrepl() + "\n" + statement + "\n" }

// exact leaves the order of the factors to sqrepl.
func (g generator) exact(degree int) workload {
	p := g.product(degree, anyVector)
	return workload{name: fmt.Sprint("exact-", degree), script: withP(p, "factor(P)"), check: multipliesTo(p)}
}

// ordered prescribes an order that is not the one multiplied out, as the baseline does.
func (g generator) ordered(degree int) workload {
	p := g.product(degree, anyVector)
	return workload{name: fmt.Sprint("ordered-", degree), script: withP(p, "factor(P, normFactors(P))"), check: multipliesTo(p)}
}

func (g generator) numeric(degree int) workload {
	p := g.dense(degree)
	return workload{name: fmt.Sprint("numeric-", degree), script: withP(p, "digits(30)\nfactor(P)"), check: multipliesNearlyTo(p, 15)}
}

// count counts the factorizations of a product of 12 factors, r of them hyperbolic. If it
// is generic there are 12!/r! places for the others, and (2r)!/2^r ways to pair the real roots.
func (g generator) count(name string, test func(b, c, d int64) bool) workload {
	const degree = 12
	var r int64
	for _, q := range g.quats(degree, test) {
		if hyperbolic(q[1].Int64(), q[2].Int64(), q[3].Int64()) {
			r++
		}
	}
	total := new(big.Int).Mul(new(big.Int).MulRange(r+1, degree), new(big.Int).MulRange(1, 2*r))
	return workload{
		name: name, script: withP(g.product(degree, test), "countFactorizations(P)"),
		check: prints(total.Rsh(total, uint(r)).String()), maxTime: 2 * time.Second,
	}
}

func (w workload) against(entry string, p poly, maxRatio float64) workload {
	w.gp, w.maxRatio = entry+"("+p.gp()+")", maxRatio
	return w
}

func (w workload) grownFrom(tenth string) workload {
	w.tenth = tenth
	return w
}

// diagonal counts the factorizations of (p + q)/2 + (p - q)/2*k, whose norm has 14 real
// roots, with p and q times the given factors and the whole conjugated by c.
func diagonal(name, timesP, timesQ, c, count string) workload {
	var p, q []string
	for n := 1; n <= 7; n++ {
		p, q = append(p, fmt.Sprintf("(t - %d)", n)), append(q, fmt.Sprintf("(t + %d)", n))
	}
	script := fmt.Sprintf("p = %s%s\nq = %s%s\nc = %s\ncountFactorizations(c*((p + q)/2 + (p - q)/2*k)*inv(c))\n",
		strings.Join(p, "*"), timesP, strings.Join(q, "*"), timesQ, c)
	return workload{name: name, script: script, check: prints(count), maxTime: 5 * time.Second}
}

const (
	manyProducts = `seed(%d)
found = 0
for n in 1..1000 {
  P = random(1)*random(1)*random(1)
  if expand(factor(P)) == P { found = found + 1 }
}
found
`
	longLoop = `total = 0
for n in 1..1000000 { total = total + n }
total
`
	twelveFactorial = 479_001_600
)

func workloads(seed uint64) []workload {
	g := generator(seed)
	return []workload{
		g.ordered(50).against("factorExactly", g.product(50, anyVector), 1),
		g.ordered(100).against("factorExactly", g.product(100, anyVector), 1),
		g.exact(100).against("factorExactly", g.product(100, anyVector), 0.2),
		g.numeric(50).against("factorNumerically", g.dense(50), 0.5),
		g.numeric(100).against("factorNumerically", g.dense(100), 0.5),

		{name: "start-up", script: "1", check: prints("1"), maxTime: 20 * time.Millisecond},
		{name: "1000-cubics", script: fmt.Sprintf(manyProducts, seed), check: prints("1000"), maxTime: time.Second},
		{name: "million-statements", script: longLoop, check: prints("500000500000"), maxTime: 2 * time.Second},

		// Every order of the quadratics works, for each way to pair the real roots.
		g.count("count-exact-12", anyVector),
		g.count("count-hyperbolic-12", hyperbolic),
		{
			name: "count-numeric-12", script: withP(g.dense(12), "countFactorizations(P)"),
			check: printsMultipleOf(twelveFactorial), maxTime: 2 * time.Second,
		},
		diagonal("count-real-roots", "", "", "1", "25401600"),
		diagonal("count-real-roots-conjugated", "", "", "2 + i + j", "25401600"),
		diagonal("count-none", "*(t^2 + 1)", "*(t^2 + 2)", "1", "0"),
		diagonal("count-none-conjugated", "*(t^2 + 1)", "*(t^2 + 2)", "2 + i + j", "0"),
		{name: "irrational-none", script: "factorable(t^4 + j + k)", check: prints("false"), maxTime: time.Second},
		{name: "irrational-nearly-none", script: "factorable(t^2 + j + k + i*t/10^80)", check: prints("true"), maxTime: time.Second},

		g.exact(20), g.exact(200).grownFrom("exact-20"),
		g.numeric(20), g.numeric(200).grownFrom("numeric-20"),
	}
}
