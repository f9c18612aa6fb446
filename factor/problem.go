package factor

import (
	"slices"
	"strings"

	"sqrepl/algebra"
)

// maxDegree is the highest degree that is factored.
const maxDegree = 1000

// A problem is a polynomial prepared for factoring:
//
//	input = lead·monic,  monic = real·reduced,
//
// after a change of parameter if the input's leading coefficient is a zero divisor.
type problem struct {
	work
	in      algebra.Algebra
	lead    quat
	pole    *number // if set, monic is in the parameter s, where t = pole + 1/s
	monic   poly
	real    poly // the greatest real factor; 1 if monic is approximate
	reduced poly
	places  []place // of the norm of monic
	moves   []move  // in order of preference
}

// prepare checks p and brings it into the form above.
func (w work) prepare(p poly) *problem {
	pr := w.frame(p)
	pr.findPlaces(nil)
	return pr
}

// frame does the part of prepare that needs no factors of the norm.
func (w work) frame(p poly) *problem {
	w.checkFactorable(p)
	pr := &problem{work: w, in: w.algebraOf(p)}
	if !invertible(p.Lead()) {
		pole := w.regularValue(p)
		pr.pole, p = &pole, must(p.Reparam(w.ctx, pole, one, one, number{}))
	}
	pr.lead = p.Lead()
	pr.set(must(p.Monic()))
	return pr
}

// set makes p the polynomial to work on, and takes off its real factor.
func (pr *problem) set(p poly) {
	pr.monic, pr.real = p, unit
	if p.IsExact() {
		pr.real = must(p.RealFactor(pr.ctx))
	}
	pr.reduced = pr.quo(p, pr.real)
}

// algebraOf returns the algebra in use if p lies in it, and otherwise that of p.
func (w work) algebraOf(p poly) algebra.Algebra {
	if joined, err := algebra.Join(p.Algebra(), w.Algebra); err == nil {
		return joined
	}
	return p.Algebra()
}

func (w work) checkCoefficients(p poly) {
	switch symbols := p.Symbols(); {
	case p.IsZero():
		fail("cannot factor the zero polynomial")
	case len(symbols) > 0:
		fail("cannot factor a polynomial with parameters (%s); give them values with subs first", strings.Join(symbols, ", "))
	case !p.Every(number.IsReal):
		fail("cannot factor a polynomial with complex coefficients: factors are sought over the reals, without I")
	case p.Lead().MayBeZero():
		giveUp("the leading coefficient is approximate and may be 0, so the degree is not known")
	case p.Degree() > maxDegree:
		giveUp("the degree %d is past the limit of %d for factoring", p.Degree(), maxDegree)
	}
}

func (w work) checkFactorable(p poly) {
	w.checkCoefficients(p)
	if !invertible(p.Lead()) && w.norm(p.Primal()).IsZero() {
		fail("cannot factor a polynomial of zero norm: it describes no motion")
	}
	w.checkStudy(p)
}

// regularValue returns a small integer at which p is invertible.
func (w work) regularValue(p poly) number {
	for n := range 2*p.Degree() + 1 {
		if x := nthInteger(n); invertible(w.valueAt(p, x)) {
			return x
		}
	}
	giveUp("the known digits cannot tell whether the norm is zero")
	return number{}
}

// toParameter writes the monic real p, taken to have the given degree, in the
// parameter of pr.monic.
func (pr *problem) toParameter(p poly, degree int) poly {
	if pr.pole == nil {
		return p
	}
	moved := must(p.Reparam(pr.ctx, *pr.pole, one, one, number{}))
	if !invertible(moved.Lead()) || moved.Degree() != p.Degree() {
		fail("%s does not divide the norm", brief(p))
	}
	return must(moved.Monic()).Mul(pr.pow(algebra.T(), degree-p.Degree()))
}

// fromParameter undoes the change of parameter on each of the polynomials.
func (pr *problem) fromParameter(polys ...poly) []poly {
	if pr.pole == nil {
		return polys
	}
	return mapped(polys, func(p poly) poly { return must(p.Reparam(pr.ctx, number{}, one, one, pr.pole.Neg())) })
}

// found makes the result for factors of cofactor·pr.monic.
func (pr *problem) found(factors []poly, cofactor poly) Result {
	cofactor = pr.fromParameter(cofactor)[0]
	scale := must(cofactor.Lead().Inv())
	return Result{
		Status: Found, Lead: pr.lead.Mul(scale), Factors: pr.fromParameter(factors...),
		Cofactor: must(cofactor.Monic()), Minimal: cofactor.Degree() == 0,
	}
}

// none makes the result for a proof that no factorization exists.
func (pr *problem) none(reason string, partial []poly) Result {
	return Result{Status: None, Reason: reason, Lead: pr.lead, Cofactor: unit, Partial: pr.fromParameter(partial...)}
}

// withoutRealFactor returns the problem of factoring pr.reduced.
func (pr *problem) withoutRealFactor() *problem {
	sub := *pr
	sub.monic, sub.real, sub.places = pr.reduced, unit, slices.Clone(pr.places)
	for n := range sub.places {
		sub.places[n].real = 0
	}
	return &sub
}
