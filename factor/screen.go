package factor

import (
	"slices"

	"sqrepl/algebra"
)

// This file runs the test of rank.go on all divisors at once, in the machine words of
// words.go. It can only prove that a factor exists, which for generic input is all there
// is to know. Divisors that share their first places share that part of the elimination,
// so each costs a few operations.

// A condition is one row of the matrix: a coefficient of the remainders, expanded in
// powers of one place. A divisor takes the first so many conditions of each place.
type condition struct {
	entries []number
	opens   bool // it is the first of its place
	gain    int  // what it adds to the index of the divisor; 0 if the next must follow
}

// screen returns, by index, the divisors that it proves to belong to a right factor.
func (la *lattice) screen(index numbering) []bool {
	if la.monic.IsExact() && algebra.CountRoots(la.monic) == 0 && !slices.ContainsFunc(la.places, func(p place) bool { return p.exact.IsZero() }) {
		if good, ok := screenIn(la, index, exactLevel, toModular); ok {
			return good
		}
	}
	good, _ := screenIn(la, index, la.firstLevel(), la.toIntervals)
	return good
}

// screenIn is screen with conditions at the level l, if convert can make words of their first columns.
func screenIn[T word[T]](la *lattice, index numbering, l level, convert func([]condition, int) ([][]T, bool)) ([]bool, bool) {
	n := la.monic.Degree()
	conditions := [2][]condition{la.conditions(0, index, l), la.conditions(1, index, l)}
	good := make([]bool, index.size)
	good[0], good[index.size-1] = true, true
	// The larger half of a factorization follows from the smaller, on the other side.
	var sieves []*sieve[T]
	for taken := 2; taken < 2*n; taken += 2 {
		side, count, mark := 0, taken, func(at int) { good[index.size-1-at] = true }
		if taken > n {
			side, count, mark = 1, 2*n-taken, func(at int) { good[at] = true }
		}
		rows, ok := convert(conditions[side], count)
		if !ok {
			return nil, false
		}
		sieves = append(sieves, newSieve(la.work, conditions[side], rows, mark))
	}
	inParallel(len(sieves), index.size > 1<<10, func(n int) { sieves[n].choose(0, 0, 0, false) })
	return good, true
}

func (la *lattice) conditions(side int, index numbering, l level) []condition {
	var all []condition
	for n, p := range la.places {
		base := la.placeAt(n, l)
		columns := la.remainders(la.column(side), la.pow(base, p.own), la.monic.Degree(), l)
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
type sieve[T word[T]] struct {
	work
	conditions []condition
	// matrices[k] is what remains of the later conditions once k are chosen, with one
	// column fewer for each.
	matrices [][][]T
	mark     func(index int)
}

func newSieve[T word[T]](w work, conditions []condition, rows [][]T, mark func(int)) *sieve[T] {
	s := &sieve[T]{work: w, conditions: conditions, matrices: [][][]T{rows}, mark: mark}
	for columns := len(rows[0]) - 1; columns > 0; columns-- {
		s.matrices = append(s.matrices, mapped(rows, func([]T) []T { return make([]T, columns) }))
	}
	return s
}

// choose extends the chosen conditions by one from first on. If bound is set, it has to
// be first itself.
func (s *sieve[T]) choose(chosen, first, index int, bound bool) {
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
func (s *sieve[T]) eliminate(chosen, row int) bool {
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
		ratios[n] = pivotRow[skipping(pivot, n)].ratio(pivotRow[pivot])
	}
	for later, target := range s.matrices[chosen+1][row+1:] {
		source := s.matrices[chosen][row+1+later]
		for n, ratio := range ratios {
			target[n] = source[skipping(pivot, n)].reduce(source[pivot], ratio, pivotRow[pivot])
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
