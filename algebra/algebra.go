package algebra

// An Algebra says how the units 1, i, j, k, eps, eps·i, eps·j, eps·k multiply.
type Algebra uint8

// The algebras. Real lies in all the others, and Hamilton in Dual.
const (
	Real     Algebra = iota // scalars only
	Split                   // i² = -1, j² = k² = 1, ij = k
	Hamilton                // i² = j² = k² = -1, ij = k
	Dual                    // Hamilton with a commuting eps, eps² = 0
)

// String returns "real", "split", "hamilton" or "dual".
func (a Algebra) String() string { return [...]string{"real", "split", "hamilton", "dual"}[a] }

// Dim returns the number of coordinates of an element: 1, 4 or 8.
func (a Algebra) Dim() int { return [...]int{1, 4, 4, 8}[a] }

// Join returns the smallest algebra that holds both a and b. There is none if just
// one of them is Split and the other is not Real.
func Join(a, b Algebra) (Algebra, error) {
	if min(a, b) == Split && a != b {
		return Real, refuse("cannot mix split and hamilton or dual quaternions: i, j and k multiply differently in these algebras")
	}
	return max(a, b), nil
}

func mustJoin(a, b Algebra) Algebra {
	joined, err := Join(a, b)
	if err != nil {
		panic(err)
	}
	return joined
}

// Entry [m][n] of these tables is the sign in unit(m)·unit(n) = ±unit(m xor n).
var (
	splitSigns    = [4][4]int8{{1, 1, 1, 1}, {1, -1, 1, -1}, {1, -1, 1, -1}, {1, 1, 1, 1}}
	hamiltonSigns = [4][4]int8{{1, 1, 1, 1}, {1, -1, 1, -1}, {1, -1, -1, 1}, {1, 1, -1, -1}}
)

// sign returns s with unit(m)·unit(n) = s·unit(m xor n): 0 if both hold eps.
func (a Algebra) sign(m, n int) int8 {
	switch {
	case m&n&4 != 0:
		return 0
	case a == Split:
		return splitSigns[m][n]
	}
	return hamiltonSigns[m&3][n&3]
}
