package kinematics

import (
	"context"
	"errors"
)

// BestPair returns the two chains that make the best loop: of all pairs the first with the fewest
// neighbouring joints on one axis, where a shared first or last joint counts most.
func BestPair(ctx context.Context, chains []Chain) (first, second Chain, err error) {
	least := -1
	for n, a := range chains {
		for _, b := range chains[:n] {
			joints, err := loop(ctx, b, a)
			if err != nil {
				return Chain{}, Chain{}, err
			}
			if cost := flaws(joints, len(b.Factors)); !collapses(joints) && (least < 0 || cost < least) {
				first, second, least = b, a, cost
			}
			if least == 0 {
				return first, second, nil
			}
		}
	}
	if least < 0 {
		return first, second, errNoLoop
	}
	return first, second, nil
}

var errNoLoop = errors.New("a loop needs two factorizations with different axes")

// flaws weighs the neighbours on one axis in a loop whose first chain has the given length.
func flaws(joints []Joint, length int) int {
	count := 0
	for n, joint := range joints {
		switch {
		case !joint.coincides(joints[(n+1)%len(joints)]):
		case n == length-1 || n == len(joints)-1:
			count += len(joints)
		default:
			count++
		}
	}
	return count
}
