package factor

import (
	"math"

	"sqrepl/algebra"
)

// This file runs the test of rank.go on all divisors at once, in intervals of float64.
// It can only prove that a factor exists, which for generic input is all there is to
// know. Divisors that share their first places share that part of the elimination, so
// each costs a few operations.

// An interval holds the numbers within rad of mid.
type interval struct{ mid, rad float64 }

// widen makes up for the rounding of a midpoint and of its radius, underflow included.
func widen(mid, rad, size float64) interval {
	return interval{mid, (rad+size*0x1p-51)*(1+0x1p-48) + 0x1p-500}
}

// margin is positive only if x provably is not 0.
func (x interval) margin() float64 { return math.Abs(x.mid) - 2*x.rad }

// quo returns x/y for a y with a positive margin.
func (x interval) quo(y interval) interval {
	mid := x.mid / y.mid
	return widen(mid, (x.rad+math.Abs(mid)*y.rad)/(math.Abs(y.mid)-y.rad), math.Abs(mid))
}

// subMul returns x - y·z.
func (x interval) subMul(y, z interval) interval {
	product := y.mid * z.mid
	rad := x.rad + math.Abs(y.mid)*z.rad + y.rad*(math.Abs(z.mid)+z.rad)
	return widen(x.mid-product, rad, math.Abs(x.mid)+math.Abs(product))
}

// A condition is one row of the matrix: a coefficient of the remainders, expanded in
// powers of one place. A divisor takes the first so many conditions of each place.
type condition struct {
	entries []number
	opens   bool // it is the first of its place
	gain    int  // what it adds to the index of the divisor; 0 if the next must follow
}

// screen returns, by index, the divisors that it proves to belong to a right factor.
func (la *lattice) screen(index numbering) []bool {
	n := la.monic.Degree()
	good := make([]bool, index.size)
	good[0], good[index.size-1] = true, true
	conditions := [2][]condition{la.conditions(0, index), la.conditions(1, index)}
	// The larger half of a factorization follows from the smaller, on the other side.
	inParallel(n-1, index.size > 1<<10, func(task int) {
		side, count := 0, 2*(task+1)
		if count > n {
			side, count = 1, 2*n-count
		}
		s := newSieve(la.work, conditions[side], count)
		s.mark = func(taken int) { good[taken] = true }
		if side == 0 {
			s.mark = func(taken int) { good[index.size-1-taken] = true }
		}
		s.choose(0, 0, 0, false)
	})
	return good
}

func (la *lattice) conditions(side int, index numbering) []condition {
	var all []condition
	for n, p := range la.places {
		base := la.placeAt(n, la.firstLevel())
		columns := la.remainders(la.column(side), la.pow(base, p.own), la.monic.Degree(), la.firstLevel())
		for power := range p.own {
			digits := make([][]number, len(columns))
			for m := range columns {
				var digit poly
				columns[m], digit = la.divide(columns[m], base)
				digits[m] = coordinates(algebra.Real, digit, p.degree)
			}
			for m, entries := range transposed(digits) {
				all = append(all, condition{entries, power == 0 && m == 0, index.strides[n] * ((m + 1) / p.degree)})
			}
		}
	}
	return all
}

// A sieve finds the divisors of one degree whose conditions are independent.
type sieve struct {
	work
	conditions []condition
	// matrices[k] is what remains of the later conditions once k are chosen, with one
	// column fewer for each.
	matrices [][][]interval
	mark     func(index int)
}

func newSieve(w work, conditions []condition, count int) *sieve {
	s := &sieve{work: w, conditions: conditions, matrices: make([][][]interval, count)}
	for chosen := range count {
		s.matrices[chosen] = mapped(conditions, func(condition) []interval { return make([]interval, count-chosen) })
	}
	for n, c := range conditions {
		// Scaling a row changes no rank, and brings it into the range of float64.
		entries := algebra.RealPoly(c.entries[:count]...)
		if entries.IsZero() {
			continue
		}
		s.matrices[0][n] = mapped(coordinates(algebra.Real, w.toUnitSize(entries), count), func(x number) interval {
			_, radius := x.Exponents()
			return widen(x.Float64(), math.Ldexp(1, radius), math.Abs(x.Float64()))
		})
	}
	return s
}

// choose extends the chosen conditions by one from first on. If bound is set, it has to
// be first itself.
func (s *sieve) choose(chosen, first, index int, bound bool) {
	needed := len(s.matrices) - chosen
	if needed > 4 {
		check(s.ctx.Err())
	}
	for n := first; n+needed <= len(s.conditions) && (n == first || !bound); n++ {
		c := &s.conditions[n]
		if n > first && !c.opens {
			continue
		}
		if needed == 1 {
			if c.gain > 0 && s.matrices[chosen][n][0].margin() > 0 {
				s.mark(index + c.gain)
			}
		} else if s.eliminate(chosen, n) {
			s.choose(chosen+1, n+1, index+c.gain, c.gain == 0)
		}
	}
}

// eliminate clears one column with the given row, if it provably has a pivot.
func (s *sieve) eliminate(chosen, row int) bool {
	pivotRow := s.matrices[chosen][row]
	pivot := 0
	for n, x := range pivotRow {
		if x.margin() > pivotRow[pivot].margin() {
			pivot = n
		}
	}
	if !(pivotRow[pivot].margin() > 0) { // so written, it rejects NaN too
		return false
	}
	// The pivot row is not needed again, so its slot in the next matrix holds the ratios.
	ratios := s.matrices[chosen+1][row]
	for n := range ratios {
		ratios[n] = pivotRow[skipping(pivot, n)].quo(pivotRow[pivot])
	}
	for later, target := range s.matrices[chosen+1][row+1:] {
		source := s.matrices[chosen][row+1+later]
		for n, ratio := range ratios {
			target[n] = source[skipping(pivot, n)].subMul(source[pivot], ratio)
		}
	}
	return true
}

// skipping returns the nth index other than gap.
func skipping(gap, n int) int {
	if n >= gap {
		return n + 1
	}
	return n
}
