package factor

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"sqrepl/algebra"
)

// Explain tells how [Factor] reaches its answer for p: each quadratic that it tries, the
// remainder, what that parametrizes, and the factor taken or why the search stops. If norms
// is not nil, it does so for [WithNorms]. Long accounts are cut short.
func Explain(ctx context.Context, p algebra.Poly, norms []algebra.Poly, opts Options) (string, error) {
	return attempt(func() string {
		w := newWork(ctx, opts)
		e := explainer{}
		result := must(decide(func() Result {
			var chain []move
			e.problem, chain = w.prepareAlong(p, norms)
			e.introduce(p)
			if chain != nil {
				return e.explainAnswer(e.answerAlong(chain), following(chain))
			}
			return e.explainAnswer(e.answer(), always(e.moves))
		}))
		return e.conclude(result)
	})
}

// ExplainResult tells how r came about, as [Explain] does. It also shows the steps of
// [Elevate]. An undecided result has no account but its reason.
func ExplainResult(ctx context.Context, r Result, opts Options) (string, error) {
	return attempt(func() string {
		w := newWork(ctx, opts)
		e := explainer{}
		product := w.product(slices.Concat([]poly{r.Lead.Poly()}, r.Factors, r.Partial)...)
		switch r.Status {
		case None:
			return must(Explain(ctx, product, r.norms, opts))
		case Found:
			e.problem = &problem{work: w, in: w.algebraOf(product)}
			e.explainProduct(r, product)
		}
		return e.conclude(r)
	})
}

// An explainer retraces a search on whole polynomials, as one would by hand.
type explainer struct {
	account
	*problem
	lattice *lattice
	level   level
	seen    map[string]bool
}

func (e *explainer) introduce(p poly) {
	e.say(0, "P = %s", brief(p))
	if e.pole != nil {
		e.say(0, "Its leading coefficient is a zero divisor, so t is replaced by %v + 1/t.", e.pole)
	}
	if e.pole != nil || !e.lead.Sub(algebra.Scalar(one)).IsZero() {
		e.say(0, "Without its leading coefficient %s, P becomes %s.", brief(e.lead.Poly()), brief(e.monic))
	}
	e.level = 2 * e.firstLevel()
	if e.fitsExactly(mapped(e.places, func(p place) poly { return p.exact })...) {
		e.level = exactLevel
	}
	if e.level != exactLevel {
		e.say(0, "Approximate numbers are shortened here, and left out where all their known digits are 0.")
	}
	const shown = 16
	var factors []string
	for n, p := range e.places[:min(shown, len(e.places))] {
		factors = append(factors, briefFactor(e.placeAt(n, e.level)))
		if p.total() > 1 {
			factors[n] += fmt.Sprintf("^%d", p.total())
		}
	}
	if len(e.places) > shown {
		factors = append(factors, "…")
	}
	if len(factors) > 0 {
		e.say(0, "Over the reals its norm is %s.", strings.Join(factors, "*"))
		e.say(0, "The norm of a right factor is a quadratic N that divides this.")
		e.say(0, "Its zero is a zero of both N and the remainder R of division by N.")
	}
	if e.real.Degree() > 0 {
		e.say(0, "P has the real factor %s.", brief(e.real))
	}
	e.explainCriterion()
}

// explainCriterion gives the orders of criterion.go at each place of the primal part's real factor.
func (e *explainer) explainCriterion() {
	for n, p := range e.places {
		if p.primal == 0 || e.full() {
			continue
		}
		const asks = "The criterion asks that its power %d divide the norm of the dual part"
		e.say(0, "The primal part has the real factor %s to the power %d.", brief(e.placeAt(n, e.level)), p.primal)
		switch {
		case p.degree == 1:
			e.say(1, "So the motion is unbounded, and a translation can supply one power.")
		case p.deficit() == 0:
			e.say(1, asks+", and it does.", p.singularSteps())
		default:
			e.say(1, asks+".", p.singularSteps())
			e.say(1, "Only the power %d does, so a cofactor must supply the rest.", p.dualNorm)
		}
	}
}

func (e *explainer) explainAnswer(r Result, allowed func(int) []move) Result {
	var factors []poly
	if r.Status == Found {
		factors = mapped(r.Factors, e.toMonicFactor)
	}
	switch {
	case r.Status == Found && (e.real.Degree() > 0 || e.isSingularMotion()):
		e.explainFactors(factors)
	case e.real.Degree() > 0 && e.isSplit():
		e.explainFirstSteps(allowed(0))
		e.say(0, "Each root of the real factor frees one choice of a factor, now or later.")
		e.say(0, "However these choices are made, a later step is left without a factor.")
	case r.Status == Found || e.isSplit():
		e.lattice, e.seen = e.newLattice(fullProof), map[string]bool{}
		e.walk(e.level.adapt(e.monic), e.whole(), allowed, factors)
		if r.Status == None {
			e.explainRulings()
		}
	}
	return r
}

// toMonicFactor writes a factor of the result in the parameter of the problem.
func (e *explainer) toMonicFactor(factor poly) poly {
	if e.pole == nil {
		return factor
	}
	return linear(factor.Coeff(1).Neg())
}

// tell shows one division, and returns its factor if there is one.
func (e *explainer) tell(depth int, p, n poly, exists bool) (factor poly, ok bool) {
	r := e.rem(p, n)
	e.say(depth, "N = %s leaves R = %s:", brief(n), brief(r))
	e.say(depth+1, "%s.", describeRemainder(e.in, r, exists))
	if exists {
		factor, ok = e.rightFactor(r, n)
	}
	return factor, ok
}

// walk tells of each allowed move from the divisor left. It goes on along the factors
// that were found or, if there are none, along every move that gives a factor.
func (e *explainer) walk(p poly, left divisor, allowed func(int) []move, found []poly) {
	taken := e.monic.Degree() - p.Degree()
	depth := taken
	if found != nil {
		depth = 0
	}
	if p.Degree() == 1 {
		e.say(depth, "What remains, %s, is linear.", brief(p))
	}
	if p.Degree() <= 1 {
		return
	}
	e.say(2*depth, "Right factors of %s:", brief(p))
	var next divisor
	for _, m := range allowed(taken) {
		if !e.fits(left, m) {
			continue
		}
		if e.full() {
			e.omitted++
			continue
		}
		rest, n := e.after(left, m), e.quadratic(m, e.level)
		factor, ok := e.tell(2*depth+1, p, n, e.lattice.exists(rest) == yes)
		switch {
		case !ok:
		case found != nil && next == nil && n.Sub(found[len(found)-1].Norm()).MayBeZero():
			e.say(2, "Take the right factor %s.", brief(factor))
			next = rest
		case found != nil:
			e.say(2, "The right factor %s is another choice.", brief(factor))
		case e.seen[rest.key()]:
			e.say(2*depth+2, "The right factor %s leaves %s, a dead end as above.", brief(factor), brief(e.quo(p, factor)))
		default:
			e.seen[rest.key()] = true
			e.say(2*depth+2, "Take the right factor %s.", brief(factor))
			e.walk(e.quo(p, factor), rest, allowed, nil)
		}
	}
	if remaining := len(found) - 1; next != nil && !e.full() {
		e.walk(e.product(found[:remaining]...), next, allowed, found[:remaining])
	} else if found != nil {
		e.omitted += remaining
	}
}

// explainFirstSteps tells of the right factors of a split polynomial with a real factor.
func (e *explainer) explainFirstSteps(moves []move) {
	la := e.newLattice(fullProof)
	e.say(0, "Right factors of %s:", brief(e.monic))
	for _, m := range moves {
		switch {
		case !e.fits(e.whole(), m):
		case e.full():
			e.omitted++
		default:
			e.tell(1, e.level.adapt(e.monic), e.quadratic(m, e.level), e.places[m.a].real+e.places[m.b].real > 0 || la.hasZero(m))
		}
	}
}

// explainRulings gives the shortcut of Scharler and Schröcker, where it applies.
func (e *explainer) explainRulings() {
	noRight, noLeft := true, true
	for _, m := range e.moves {
		if whole := e.whole(); e.fits(whole, m) && (noRight || noLeft) {
			noRight = noRight && e.lattice.exists(e.after(whole, m)) == no
			noLeft = noLeft && e.lattice.exists(e.divisorOf(m)) == no
		}
	}
	const criterion = "All remainders of P lie in one family of rulings, %s.\nSo P has %s at all, and that alone rules out a factorization."
	switch {
	case noRight && noLeft:
		e.say(0, criterion, "being single null points", "no left and no right factor")
	case noRight:
		e.say(0, criterion, "the left rulings", "no linear right factor")
	case noLeft:
		e.say(0, criterion, "the right rulings", "no linear left factor")
	}
}

// explainFactors retraces a product from the right, without the alternatives.
func (e *explainer) explainFactors(factors []poly) {
	for n := len(factors) - 1; n > 0; n-- {
		if e.full() {
			e.omitted += n
			return
		}
		p := e.product(factors[:n+1]...)
		e.say(0, "Right factors of %s:", brief(p))
		e.tell(1, p, factors[n].Norm().Primal(), true)
		e.say(2, "Take the right factor %s.", brief(factors[n]))
	}
	if len(factors) > 0 {
		e.say(0, "What remains, %s, is linear.", brief(factors[0]))
	}
}

// explainProduct explains a found result, whose factors multiply to product.
func (e *explainer) explainProduct(r Result, product poly) {
	e.say(0, "P = %s", brief(e.quo(product, r.Cofactor)))
	if r.Cofactor.Degree() > 0 {
		e.say(0, "Multiplying P by the real polynomial T = %s does not change its motion.", brief(r.Cofactor))
	}
	if r.Cofactor.Degree() > 0 && r.Minimal {
		e.say(0, "No cofactor of lower degree gives a factorization.")
	}
	switch {
	case slices.ContainsFunc(r.Factors, func(f poly) bool { return !invertible(f.Lead()) }):
		e.say(0, "The leading coefficient is a zero divisor, so the factors were found under another parameter; explain(P) shows which.")
	case r.elevation != nil:
		e.explainElevation(r.elevation)
	default:
		e.explainFactors(r.Factors)
	}
}

func (e *explainer) explainElevation(steps []elevationStep) {
	for n, s := range steps {
		if e.full() {
			e.omitted += len(steps) - n
			return
		}
		if s.p.Degree() == 1 {
			e.say(0, "What remains, %s, is linear.", brief(s.p))
			return
		}
		e.say(0, "Right factors of Q = %s:", brief(s.p))
		e.tell(1, s.p, s.norm, s.helper.IsZero())
		if s.helper.IsZero() {
			e.say(2, "Take the right factor %s.", brief(s.right))
			continue
		}
		e.say(1, "Stuck. Multiply by norm(H) = %s for H = %s, which meets the three conditions:", brief(s.helper.Norm()), brief(s.helper))
		e.say(2, "conj(H) = %s goes to the left, and H*Q remains;", brief(s.helper.Conj()))
		e.say(2, "its remainder by N is a left ruling, which gives the left factor %s;", brief(s.left))
		e.say(2, "the remainder by norm(H) then gives the right factor %s.", brief(s.right))
	}
}
