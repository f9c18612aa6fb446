package kinematics

import (
	"fmt"

	"sqrepl/algebra"
)

// Interpolate returns the quadratic motion that takes three Euclidean poses a, b, c at
// t = 0, 1 and ∞, up to real factors. Its leading coefficient is c itself.
//
// It is the conic in which the poses' plane meets the Study quadric. With s the
// quadric's bilinear form,
//
//	C = s(b,c)/s(a,b)·(1 - t)·a + s(a,c)/s(a,b)·t·b + (t² - t)·c.
//
// If s vanishes for two of the poses, the line through them lies on the quadric and there is no such conic.
func Interpolate(poses [3]algebra.Quat) (algebra.Poly, error) {
	var opposite [3]number // s of the two other poses
	for _, pair := range [][2]int{{0, 1}, {0, 2}, {1, 2}} {
		relative := poses[pair[0]].Conj().Mul(poses[pair[1]])
		s := relative.Dual().Coord(0)
		if s.MayBeZero() {
			return poly{}, degenerate(pair, relative)
		}
		opposite[3-pair[0]-pair[1]] = s
	}
	inverse, err := opposite[2].Inv()
	if err != nil {
		return poly{}, err
	}
	t := algebra.T()
	return algebra.Sum(
		constant(1).Sub(t).Mul(poses[0].Scale(opposite[0].Mul(inverse)).Poly()),
		t.Mul(poses[1].Scale(opposite[1].Mul(inverse)).Poly()),
		t.Mul(t).Sub(t).Mul(poses[2].Poly()),
	), nil
}

// degenerate says why two poses with the given relative displacement lie on no conic.
func degenerate(pair [2]int, relative quat) error {
	which := fmt.Sprintf("poses %d and %d", pair[0]+1, pair[1]+1)
	how := "differ by a pure rotation"
	switch {
	case relative.Vector().MayBeZero():
		how = "are the same"
	case relative.Primal().Vector().MayBeZero():
		how = "differ by a pure translation"
	}
	if !relative.Dual().Coord(0).IsZero() {
		return fmt.Errorf("%w whether %s %s, which would be degenerate", algebra.ErrUncertain, which, how)
	}
	return fmt.Errorf("the poses are degenerate: %s %s, so they determine no quadratic motion; "+
		"any two must differ by a screw that both turns and slides", which, how)
}
