package factor

import (
	"fmt"
	"strings"

	"sqrepl/algebra"
)

// maxAccount is the number of lines after which an account summarizes its steps.
const maxAccount = 60

// An account is the text that explains a result, line by line.
type account struct {
	lines   []string
	omitted int // steps that came after the account was full
}

func (a *account) say(depth int, format string, args ...any) {
	a.lines = append(a.lines, strings.Repeat("  ", depth)+fmt.Sprintf(format, args...))
}

func (a *account) full() bool { return len(a.lines) >= maxAccount }

// conclude sums up what was left out, and gives the result.
func (a *account) conclude(r Result) string {
	if a.omitted > 0 {
		a.say(0, "… and so on: %d more steps are not shown.", a.omitted)
	}
	const shown = 12
	switch count := len(r.Factors); {
	case r.Status == Undecided:
		a.say(0, "Undecided: %s.", r.Reason)
	case r.Status == None && r.Reason != "":
		reason, _, _ := strings.Cut(r.Reason, " (explain")
		a.say(0, "Result: %s.", reason)
	case r.Status == None && len(r.Partial) > 1:
		a.say(0, "Result: no factorization into linear factors. The finest splitting is %s.", briefProduct(r.Lead, r.Partial))
	case r.Status == None:
		a.say(0, "Result: no factorization into linear factors.")
	case count > shown:
		a.say(0, "Result: a product of %d linear factors.", count)
	case r.Cofactor.Degree() > 0:
		a.say(0, "Result: %s*P = %s", briefFactor(r.Cofactor), briefProduct(r.Lead, r.Factors))
	default:
		a.say(0, "Result: P = %s", briefProduct(r.Lead, r.Factors))
	}
	return strings.Join(a.lines, "\n")
}

func briefFactor(p poly) string {
	text := brief(p)
	if strings.Contains(text, " ") {
		return "(" + text + ")"
	}
	return text
}

func briefProduct(lead quat, factors []poly) string {
	parts := mapped(factors, briefFactor)
	if text := briefFactor(lead.Poly()); text != "1" || len(parts) == 0 {
		parts = append([]string{text}, parts...)
	}
	return strings.Join(parts, "*")
}

// describeRemainder says what the remainder r by a quadratic parametrizes, and what follows.
// Whether it gives a right factor is known already, which settles most of what
// approximate digits leave open.
func describeRemainder(in algebra.Algebra, r poly, hasFactor bool) string {
	kind, err := Line(r.Coeff(1), r.Coeff(0))
	switch {
	case r.IsZero():
		return "N divides the polynomial, so every zero of N gives a right factor"
	case invertible(r.Coeff(1)) && in != algebra.Split:
		return "its leading coefficient is invertible, so it has exactly one zero"
	case invertible(r.Coeff(1)) && err != nil, kind == NonNullLine:
		return "it parametrizes a non-null line, so it has exactly one right zero"
	case in != algebra.Split:
		return "it has no primal part, so a zero of its dual part gives a factor with any parallel axis"
	case kind == RightRuling:
		return "it parametrizes a right ruling: of its plane of right zeros, exactly one is a zero of N"
	case kind == LeftRuling:
		return "it parametrizes a left ruling, so it has no right zero"
	case (kind == NullPoint || kind == Point) && hasFactor:
		return "it parametrizes only a " + string(kind) + ", and vanishes at a root of the real factor, which is a source of zeros"
	case kind == NullPoint:
		return "it parametrizes only a null point, so it shares no right zero with N"
	case hasFactor:
		return "it is null to the digits used, and shares a right zero with N"
	}
	return "it parametrizes a left ruling or a null point, as is proved exactly, so it shares no right zero with N"
}
