package roots

import (
	"context"
	"slices"

	"sqrepl/algebra/internal/ball"
)

// guardBits are added to every working precision.
const guardBits = 24

// A disc holds exactly one root. The root is real if the centre is.
type disc struct {
	centre point
	radius ball.Mag
	// crowding bounds the sum of 1/|z - r| over all other roots r, for z within
	// twice the first radius of the first centre. Later centres stay in there.
	crowding ball.Mag
	// closeness is how many leading bits the root may share with its neighbours,
	// and loss is how many bits cancel when the polynomial is evaluated near it.
	closeness, loss int
}

// prove returns a disc for each real root and each root above the real axis,
// in order, or nil if the guesses are not good enough. With atZero, the discs
// must also keep clear of 0.
//
// Since f'/f(z) is the sum of 1/(z - r), some root r is within degree·|f/f'| of
// any z. If as many such discs as the degree are disjoint, each holds one root.
func prove(ctx context.Context, f *polynomial, guesses []point, atZero bool) []*disc {
	discs := symmetric(ctx, guesses)
	steps := make([]box, len(discs))
	each(ctx, len(discs), f.cost(), func(n int) {
		d := discs[n]
		slope := f.slope.at(ctx, d.centre, f.prec)
		if step, ok := f.at(ctx, d.centre, f.prec).quo(slope); ok {
			steps[n], d.radius = step, step.upper().Mul(ball.MagOf(uint64(f.degree()), 0))
			if size := d.centre.rough; size.man != 0 {
				d.loss = max(int(f.largestTerm(size.log2()))-slope.upper().Exp()-size.exp, 0)
			}
		}
	})
	if slices.Contains(steps, box{}) {
		return nil
	}
	for n, d := range discs {
		// The second condition makes Newton's iteration converge at once.
		if ctx.Err() != nil || !d.measureCrowding(discs, atZero) || !steps[n].upper().Mul(d.crowding).Less(ball.Pow2(-3)) {
			return nil
		}
	}
	for n, d := range discs {
		d.advance(steps[n], f.prec)
	}
	sortDiscs(discs)
	return discs
}

// symmetric returns discs, as yet without radii, around the guesses that look
// real and those above the real axis, or nil if the rest do not mirror these.
func symmetric(ctx context.Context, guesses []point) []*disc {
	var discs []*disc
	count := 0
	for n, z := range guesses {
		if ctx.Err() != nil {
			return nil
		}
		// A root that is not real has its conjugate at twice its height.
		height, looksReal := z.im.Upper().Ldexp(2), true
		for m := 0; m < len(guesses) && looksReal; m++ {
			looksReal = m == n || height.Less(z.minus(guesses[m]).lower())
		}
		if sign, _ := z.im.Sign(); looksReal {
			discs, count = append(discs, &disc{centre: box{z.re, zero}.middle()}), count+1
		} else if sign > 0 {
			discs, count = append(discs, &disc{centre: z}), count+2
		}
	}
	if count != len(guesses) {
		return nil
	}
	return discs
}

// measureCrowding sets d's crowding and closeness. It returns false unless d, at
// twice its radius, is disjoint from the other discs and all mirror images.
func (d *disc) measureCrowding(discs []*disc, atZero bool) bool {
	disjoint := func(centre point, radius ball.Mag) bool {
		gap := d.centre.minus(centre).lower().SubDown(d.radius.Ldexp(1).Add(radius))
		if gap.IsZero() {
			return false
		}
		d.crowding = d.crowding.Add(ball.Pow2(0).Quo(gap))
		return true
	}
	for _, other := range discs {
		if other != d && !disjoint(other.centre, other.radius) ||
			!other.centre.isReal() && !disjoint(other.centre.conj(), other.radius) {
			return false
		}
	}
	d.closeness = max(d.crowding.Exp()+d.centre.rough.exp, 0)
	return !atZero || d.radius.Ldexp(2).Less(d.centre.rough.lower())
}

// sortDiscs puts real roots first, then sorts by real part and, where the discs
// cannot tell those apart, by imaginary part.
func sortDiscs(discs []*disc) {
	compare := func(x, y *ball.Ball) int {
		sign, _ := x.Sub(y).Sign()
		return sign
	}
	slices.SortStableFunc(discs, func(a, b *disc) int {
		switch {
		case a.centre.isReal() == b.centre.isReal():
			return compare(a.centre.re, b.centre.re)
		case a.centre.isReal():
			return -1
		}
		return 1
	})
	for from, to := 0, 1; from < len(discs); to++ {
		if to == len(discs) || discs[from].centre.isReal() ||
			discs[to].radius.Add(discs[to-1].radius).Less(discs[to].centre.re.Sub(discs[to-1].centre.re).Lower()) {
			slices.SortStableFunc(discs[from:to], func(a, b *disc) int { return compare(a.centre.im, b.centre.im) })
			from = to
		}
	}
}

// advance takes the Newton step N = f/f' at the centre z if that shrinks the
// disc, and reports whether it halved it. From 1/N = 1/(z - root) + S with
// |S| ≤ crowding, the root is within |N|²·|S| / (1 - |N·S|) of z - N.
func (d *disc) advance(step box, prec uint) bool {
	length := step.upper()
	ratio := length.Mul(d.crowding)
	room := ball.Pow2(0).SubDown(ratio)
	if room.IsZero() {
		return false
	}
	next := d.centre.sub(step.round(max(prec, step.re.Prec())))
	rad, old := length.Mul(ratio).Quo(room).Add(next.radius()), d.radius
	if rad.Less(old) {
		// Bits far below the radius would only slow the next evaluation down.
		useful := min(max(next.upper().Exp()-rad.Exp(), 0)+guardBits, int(prec)+64)
		short := next.middle().round(uint(max(useful, 64)))
		if rad = rad.Add(short.radius()); rad.Less(old) {
			d.centre, d.radius = short.middle(), rad
		}
	}
	return d.radius.Ldexp(1).Less(old)
}

// accuracy returns how many bits of the root's modulus are certain.
func (d *disc) accuracy() int { return d.centre.rough.exp - 1 - d.radius.Exp() }

// goal returns the accuracy to aim for when the given one is asked for.
func (d *disc) goal(accuracy int) int { return max(accuracy, d.closeness+16) }

func (d *disc) reaches(accuracy int) bool {
	return d.radius.IsZero() || d.accuracy() >= d.goal(accuracy)
}

// workFor returns the precision at which a step gains the given number of bits.
func (d *disc) workFor(bits int) uint { return uint(max(bits+d.loss+guardBits, 64)) }

// refine shrinks d to the given accuracy, or as far as the coefficients of f
// allow. Each step doubles the accuracy beyond the closeness, and works at no
// more precision than the following steps can use.
func (d *disc) refine(ctx context.Context, f *polynomial, accuracy int) {
	for !d.reaches(accuracy) {
		have, want := max(d.accuracy(), 0), d.goal(accuracy)
		for want > max(2*have-d.closeness, d.closeness+64) {
			want = (want+d.closeness)/2 + 2
		}
		work, gain := d.workFor(max(want, have)), d.workFor(want-have)
		value, slope := f.at(ctx, d.centre, work), f.slope.at(ctx, d.centre, gain)
		step, ok := value.round(gain).quo(slope.round(gain))
		if ctx.Err() != nil || !ok || !d.advance(step, work) {
			return
		}
	}
}

// enclosure returns balls around the real and the imaginary part of the root.
func (d *disc) enclosure(prec uint) (re, im *ball.Ball) {
	prec = uint(d.goal(int(prec)))
	return withRadius(d.centre.re, d.radius, prec), withRadius(d.centre.im, d.radius, prec)
}
