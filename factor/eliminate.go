package factor

import (
	"slices"

	"sqrepl/algebra"
)

// An echelon is a matrix on its way to row echelon form by Bareiss's elimination,
// which keeps integers whole. Each entry below the finished rows is a minor of the
// original matrix.
type echelon struct {
	work
	rows   [][]number
	pivots []int // the pivot column of each finished row
}

// clear eliminates a column with the largest entry that is provably not 0, and
// reports whether there is one.
func (e *echelon) clear(column int) bool {
	check(e.ctx.Err())
	top, best, bestSize := len(e.pivots), -1, 0
	for n := top; n < len(e.rows); n++ {
		x := e.rows[n][column]
		if x.MayBeZero() {
			continue
		}
		if x.IsExact() {
			best = n
			break
		}
		if size, _ := x.Exponents(); best < 0 || size > bestSize {
			best, bestSize = n, size
		}
	}
	if best < 0 {
		return false
	}
	e.rows[top], e.rows[best] = e.rows[best], e.rows[top]
	pivotRow, shrink := e.rows[top], e.divideByLastPivot()
	for _, row := range e.rows[top+1:] {
		factor := row[column].Neg()
		for n := column + 1; n < len(row); n++ {
			row[n] = shrink(row[n].Mul(pivotRow[column]).Add(pivotRow[n].Mul(factor)))
		}
		row[column] = number{}
	}
	e.pivots = append(e.pivots, column)
	return true
}

func (e *echelon) divideByLastPivot() func(number) number {
	pivot := one
	if last := len(e.pivots) - 1; last >= 0 {
		pivot = e.rows[last][e.pivots[last]]
	}
	if pivot.IsRational() {
		return func(x number) number { return must(x.Quo(pivot)) }
	}
	return must(pivot.Inv()).Mul
}

// below returns the entries of a column under the finished rows.
func (e *echelon) below(column int) []number {
	return mapped(e.rows[len(e.pivots):], func(row []number) number { return row[column] })
}

// complete fills in the pivot entries of x so that each finished row times x is 0.
func (e *echelon) complete(x []number) []number {
	for n, column := range slices.Backward(e.pivots) {
		var sum number
		for m := column + 1; m < len(x); m++ {
			sum = sum.Sub(e.rows[n][m].Mul(x[m]))
		}
		x[column] = must(sum.Quo(e.rows[n][column]))
	}
	return x
}

// A solution is the affine space point + span(kernel), or nothing if point is nil.
type solution struct {
	point  []number
	kernel [][]number
	// doubtful is set if an approximate entry had to be taken for 0.
	doubtful bool
}

// solveLinear finds all x with Σ x[n]·columns[n] = target.
func (w work) solveLinear(columns [][]number, target []number) solution {
	unknowns := len(columns)
	e := echelon{work: w, rows: transposed(append(slices.Clone(columns), target))}
	var s solution
	var free []int
	for column := range unknowns + 1 {
		if e.clear(column) {
			continue
		}
		free = append(free, column)
		s.doubtful = s.doubtful || slices.ContainsFunc(e.below(column), func(x number) bool { return !x.IsZero() })
	}
	if !slices.Contains(free, unknowns) {
		return s
	}
	for _, column := range free {
		x := make([]number, unknowns+1)
		if column < unknowns {
			x[column] = one
			s.kernel = append(s.kernel, e.complete(x)[:unknowns])
		} else {
			x[column] = one.Neg()
			s.point = e.complete(x)[:unknowns]
		}
	}
	return s
}

func transposed(columns [][]number) [][]number {
	rows := make([][]number, len(columns[0]))
	for n := range rows {
		rows[n] = mapped(columns, func(column []number) number { return column[n] })
	}
	return rows
}

// coordinates lists the coordinates in a of the first count coefficients of p.
func coordinates(a algebra.Algebra, p poly, count int) []number {
	coords := make([]number, 0, count*a.Dim())
	for n := range count {
		for m := range a.Dim() {
			coords = append(coords, p.Coeff(n).Coord(m))
		}
	}
	return coords
}

// fromCoordinates is the inverse of coordinates.
func fromCoordinates(a algebra.Algebra, coords []number) poly {
	var coeffs []quat
	for chunk := range slices.Chunk(coords, a.Dim()) {
		coeffs = append(coeffs, algebra.NewQuat(a, chunk...))
	}
	return algebra.NewPoly(coeffs...)
}

// solveFor finds all polynomials x over a with fewer than count coefficients for which
// the linear map f gives target. Values of f must have fewer than size coefficients.
func (w work) solveFor(a algebra.Algebra, count, size int, f func(poly) poly, target poly) solution {
	var columns [][]number
	for n := range count {
		for m := range a.Dim() {
			image := f(algebra.Unit(a, m).Poly().Mul(w.pow(algebra.T(), n)))
			columns = append(columns, coordinates(a, image, size))
		}
	}
	return w.solveLinear(columns, coordinates(a, target, size))
}
