package factor

import (
	"context"

	"sqrepl/algebra"
)

// Generic runs the generic algorithm, which takes each factor as the one zero of a
// remainder whose leading coefficient is invertible. If no order of the norm's
// quadratics allows that, the result is [Undecided] and says that p is not generic.
func Generic(ctx context.Context, p algebra.Poly, opts Options) (Result, error) {
	return decide(func() Result {
		pr := newWork(ctx, opts).prepare(p)
		const notGeneric = "the polynomial is not generic: %s; factor handles such input"
		switch {
		case pr.monic.Degree() <= 1:
			return pr.answer()
		case pr.real.Degree() > 0:
			giveUp(notGeneric, "it has the real factor "+brief(pr.fromParameter(pr.real)[0]))
		case pr.isSingularMotion():
			giveUp(notGeneric, "its primal part has a real factor")
		}
		// Sixteen tries for each factor keep a search among null lines short.
		s := search{problem: pr, generic: true, budget: 16 * pr.monic.Degree()}
		if moves, enough := pr.inFieldMoves(); enough {
			s.allowed = always(moves)
			if s.run(pr.newState(pr.reduced, pr.whole(), neverParted, exactLevel)) {
				return pr.found(s.result(), unit)
			}
		} else if chain := pr.firstChain(pr.whole()); pr.isGeneric(chain) {
			return pr.found(pr.constructKnown(chain), unit)
		}
		giveUp(notGeneric, "a remainder has norm 0, so its zero is not unique or does not exist")
		return Result{}
	})
}

// isGeneric reports whether each remainder along chain provably has an invertible lead.
func (pr *problem) isGeneric(chain []move) bool {
	steps := pr.stepsOf(chain...)
	_, ok := pr.refine(pr.stepsFitExactly(steps), whileAdvancing, func(l level) ([]poly, bool) {
		s := search{problem: pr, allowed: following(chain), generic: true, budget: len(chain)}
		ok := s.run(pr.newState(pr.reduced, pr.whole(), pr.parts(steps), l))
		return make([]poly, len(chain)-s.budget), ok // one for each step, so that progress shows
	})
	return ok
}
