package sketch

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"sqrepl/algebra"
	"sqrepl/stdlib/internal/kinematics"
	"sqrepl/stdlib/internal/picture"
)

// anchor is where a joint is drawn, before the factors to its left move it.
type anchor struct {
	point, direction algebra.Poly // the direction of an axis in space
	sliding          bool
}

// anchors returns the anchors of each chain.
func (s Subject) anchors() ([][]anchor, error) {
	all := make([][]anchor, len(s.Chains))
	for n, chain := range s.Chains {
		for _, f := range chain.Factors {
			at, err := s.anchor(f)
			if err != nil {
				return nil, err
			}
			all[n] = append(all[n], at)
		}
	}
	if s.Model == picture.Euclidean {
		return all, tighten(all)
	}
	return all, nil
}

func (s Subject) anchor(factor algebra.Poly) (anchor, error) {
	if !factor.Every(algebra.Number.IsReal) {
		return anchor{}, errNotReal
	}
	if s.Model != picture.Euclidean {
		centre, err := kinematics.Center(factor)
		return anchor{point: centre}, err
	}
	joint, err := kinematics.NewJoint(factor)
	if err != nil {
		return anchor{}, err
	}
	foot, err := joint.Axis.Foot()
	return anchor{foot, joint.Axis.Direction, joint.Sliding}, err
}

// tighten slides the anchors along their axes until the links between them are short, by
// least squares; in a Bennett linkage they become the common normals. Sliding joints may go anywhere.
func tighten(chains [][]anchor) error {
	const sweeps = 2000
	all, neighbours := slices.Concat(chains...), neighbours(chains)
	feet, units := make([]r3.Vec, len(all)), make([]r3.Vec, len(all))
	for n, a := range all {
		feet[n], units[n] = floats(a.point), r3.Unit(floats(a.direction))
	}
	points := slices.Clone(feet)
	for range sweeps {
		for n, others := range neighbours {
			var goal r3.Vec
			for _, m := range others {
				goal = r3.Add(goal, r3.Scale(1/float64(len(others)), points[m]))
			}
			if points[n] = goal; !all[n].sliding {
				points[n] = r3.Add(feet[n], r3.Scale(r3.Dot(r3.Sub(goal, feet[n]), units[n]), units[n]))
			}
		}
	}
	size := spread(points)
	if math.IsNaN(size) || math.IsInf(size, 0) {
		return picture.ErrRange
	}
	meet := size < 1e-9*max(1e-100, spread(append(slices.Clone(feet), points...))) || size == 0
	n, side := 0, commonSide(units)
	for _, chain := range chains {
		for m := range chain {
			if meet { // all axes pass through one point, so draw them on a half sphere around it
				points[n] = r3.Add(points[n], r3.Scale(math.Copysign(1, r3.Dot(units[n], side)), units[n]))
			}
			chain[m].point, chain[m].direction = exact(points[n]), exact(r3.Scale(max(1, r3.Norm(points[n])), units[n]))
			n++
		}
	}
	return nil
}

// commonSide returns a direction to which the lines along the unit vectors are close.
func commonSide(units []r3.Vec) r3.Vec {
	var sum r3.Vec
	for _, u := range units {
		sum = r3.Add(sum, r3.Scale(math.Copysign(1, r3.Dot(u, sum)), u))
	}
	return sum
}

// neighbours lists, for each anchor of the concatenated chains, those that share a link with it.
func neighbours(chains [][]anchor) [][]int {
	var lists [][]int
	join := func(a, b int) { lists[a], lists[b] = append(lists[a], b), append(lists[b], a) }
	for n, chain := range chains {
		first := len(lists)
		lists = append(lists, make([][]int, len(chain))...)
		for m := first + 1; m < len(lists); m++ {
			join(m-1, m)
		}
		if n > 0 {
			join(first-len(chains[n-1]), first)
			join(first-1, len(lists)-1)
		}
	}
	return lists
}

// spread returns the greatest distance of a point from the first.
func spread(points []r3.Vec) float64 {
	size := 0.0
	for _, p := range points {
		size = max(size, r3.Norm(r3.Sub(p, points[0])))
	}
	return size
}

func floats(v algebra.Poly) r3.Vec {
	q := v.Coeff(0)
	return r3.Vec{X: q.Coord(1).Float64(), Y: q.Coord(2).Float64(), Z: q.Coord(3).Float64()}
}

// exact returns a finite vector as a quaternion.
func exact(v r3.Vec) algebra.Poly {
	coord := func(x float64) algebra.Number { return algebra.FromRat(new(big.Rat).SetFloat64(x)) }
	return algebra.NewQuat(algebra.Hamilton, algebra.Number{}, coord(v.X), coord(v.Y), coord(v.Z)).Poly()
}

// defaultPoints returns points whose trajectories show the motion: in the plane three inside the disk; in
// space the origin and a point beside it, or with a mechanism one near its last joints, or with poses the origin alone.
func (s Subject) defaultPoints(anchors [][]anchor) []Point {
	if s.Model != picture.Euclidean {
		klein := func(label string, y, z int64) Point {
			return Point{label, algebra.NewQuat(algebra.Split, algebra.Number{}, algebra.Int(2), algebra.Int(y), algebra.Int(z)).Poly()}
		}
		return []Point{klein("(0, 0)", 0, 0), klein("(1/2, 0)", 1, 0), klein("(0, 1/2)", 0, 1)}
	}
	if len(s.Poses) > 0 {
		return []Point{labelled(r3.Vec{})}
	}
	if len(anchors) == 0 {
		return []Point{labelled(r3.Vec{}), labelled(r3.Vec{X: 1, Y: 1, Z: 1})}
	}
	var joints []r3.Vec
	var middle r3.Vec
	for _, chain := range anchors {
		middle = r3.Add(middle, r3.Scale(1/float64(len(anchors)), floats(chain[len(chain)-1].point)))
		for _, a := range chain {
			joints = append(joints, floats(a.point))
		}
	}
	size := spread(joints)
	if size == 0 {
		size = 2
	}
	step := math.Pow(10, math.Floor(math.Log10(size/4)))
	round := func(x float64) float64 { return math.Round(x/step) * step }
	return []Point{labelled(r3.Vec{X: round(middle.X + size/5), Y: round(middle.Y + size/8), Z: round(middle.Z + size/4)})}
}

func labelled(v r3.Vec) Point {
	v = r3.Add(v, r3.Vec{}) // turns -0 into 0
	return Point{fmt.Sprintf("(%.12g, %.12g, %.12g)", v.X, v.Y, v.Z), exact(v)}
}
