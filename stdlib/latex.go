package stdlib

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"sqrepl/algebra"
	"sqrepl/runtime"
)

// maxFormula is the length in bytes past which a notebook shows plain text,
// which it can wrap and need not typeset.
const maxFormula = 8000

func init() {
	formula = notebookFormula
	declare(groupOutput, builtin{
		signature: "latex(x)",
		doc: "x as a string of LaTeX for math mode, with the amsmath package. A rectangular list of lists of real entries " +
			"becomes a matrix, and strings stay text. Use print to see it without quotes and doubled backslashes.",
		example: `print(latex(t^2 - sqrt(2)/3 * i)) // => t^{2} - \frac{1}{3} \sqrt{2} \mathbf{i}`,
		run: unary("x", asValue, func(c *call, x value) (value, error) {
			text, err := latexDialect().spell(c.Context(), x, runtime.MaxString)
			return runtime.String(text), err
		}),
	})
}

// notebookFormula returns v as LaTeX if it holds mathematics and is short enough.
func notebookFormula(v value) (string, bool) {
	mathematical, bits := false, 0
	short := visitLeaves(v, func(leaf value) bool {
		if p, err := asPoly(leaf); err == nil {
			mathematical, bits = true, bits+p.Bits()
		}
		return bits < 8*maxFormula
	})
	if !short || !mathematical && !is[runtime.Inf](v) || readsBetterAsText(v) {
		return "", false
	}
	text, err := latexDialect().spell(context.Background(), v, maxFormula)
	if annotated, ok := v.(runtime.Annotated); ok && annotated.Note() != "" {
		note := latexText(annotated.Note())
		if f, ok := v.(*factorization); ok && f.result.Cofactor.Degree() > 0 && f.result.Reason == "" {
			note = `\text{cofactor } ` + f.result.Cofactor.Format(latexNotation)
		}
		text += `\qquad ` + note
	}
	return text, err == nil
}

// readsBetterAsText reports whether v prints as a sentence or a table, not as a formula.
func readsBetterAsText(v value) bool {
	switch v := v.(type) {
	case *factorization:
		return !v.found()
	case *family:
		return false
	}
	return is[runtime.Record](v) && !is[*runtime.Map](v)
}

var latexNotation = algebra.Notation{
	Times: " ", Group: `\left(%s\right)`, Fraction: `\frac{%s}{%s}`, Power: "%s^{%s}", Sqrt: `\sqrt{%s}`,
	Variable: "t", Imaginary: `\mathrm{I}`, Eps: `\varepsilon`,
	Units:  [3]string{`\mathbf{i}`, `\mathbf{j}`, `\mathbf{k}`},
	Approx: latexApprox, Symbol: latexSymbol,
}

func latexDialect() dialect {
	return dialect{
		poly: func(p algebra.Poly) string { return p.Format(latexNotation) }, text: latexText,
		yes: `\text{true}`, no: `\text{false}`, nothing: `\text{nil}`, infinity: `\infty`, minusInfinity: `-\infty`,
		separator: `,\ `, list: `\left[%s\right]`, table: `\left\{%s\right\}`, entry: `%s\colon %s`,
		special: latexSpecial,
	}
}

func latexSpecial(w *writer, v value) (string, bool) {
	switch v := v.(type) {
	case *factorization:
		if v.found() {
			return v.result.Format(latexNotation), true
		}
		return latexText(v.String()), true
	case *family:
		return latexFamily(w, v), true
	}
	return latexMatrix(w, v)
}

// latexFamily sets a family in set-builder form if it has parameters, and otherwise as text.
func latexFamily(w *writer, f *family) string {
	if f.set.Families == nil {
		return fmt.Sprintf(w.table, `F \;\middle|\; \operatorname{expand}(F) = `+w.poly(f.first))
	}
	var sets []string
	for _, part := range f.set.Families {
		if part.Params == nil {
			return latexText(f.text)
		}
		conditions := strings.Join(part.Params, ", ") + `\text{ ` + part.Over + "}"
		for _, equation := range part.Equations {
			conditions += w.separator + equation.Format(latexNotation) + " = 0"
		}
		sets = append(sets, fmt.Sprintf(w.table, w.poly(part.Member.Poly())+` \;\middle|\; `+conditions))
	}
	if points := runtime.ListOf(f.set.Points, runtime.FromQuat); points.Len() > 0 {
		sets = append(sets, fmt.Sprintf(w.table, w.join(runtime.Items(points), w.separator)))
	}
	return strings.Join(sets, ` \cup `)
}

func latexMatrix(w *writer, v value) (string, bool) {
	rows, err := listOf(func(row value) ([]algebra.Poly, error) {
		if !is[*runtime.List](row) {
			return nil, mustBe("a list", row)
		}
		return listOf(asRealPoly)(row)
	})(v)
	if err != nil || len(rows) < 2 || len(rows[0]) < 2 || len(rows[0]) > 10 || // amsmath sets ten columns at most
		slices.ContainsFunc(rows, func(row []algebra.Poly) bool { return len(row) != len(rows[0]) }) {
		return "", false
	}
	lines := make([]string, len(rows))
	for n, row := range rows {
		lines[n] = w.join(runtime.Items(runtime.ListOf(row, runtime.FromPoly)), " & ")
	}
	return `\begin{pmatrix}` + strings.Join(lines, ` \\ `) + `\end{pmatrix}`, true
}

func latexApprox(digits string) string {
	if mantissa, exponent, ok := strings.Cut(digits, "e"); ok {
		digits = fmt.Sprintf(`%s \cdot 10^{%s}`, mantissa, exponent)
	}
	return `{\sim}` + digits
}

// greekLetters are those with a command of their name; epsilon would pass for eps.
var greekLetters = map[rune]string{
	'α': "alpha", 'β': "beta", 'γ': "gamma", 'δ': "delta", 'ζ': "zeta", 'η': "eta", 'θ': "theta", 'ι': "iota",
	'κ': "kappa", 'λ': "lambda", 'μ': "mu", 'ν': "nu", 'ξ': "xi", 'π': "pi", 'ρ': "rho", 'σ': "sigma", 'τ': "tau",
	'υ': "upsilon", 'φ': "phi", 'χ': "chi", 'ψ': "psi", 'ω': "omega", 'Γ': "Gamma", 'Δ': "Delta", 'Θ': "Theta",
	'Λ': "Lambda", 'Ξ': "Xi", 'Π': "Pi", 'Σ': "Sigma", 'Φ': "Phi", 'Ψ': "Psi", 'Ω': "Omega",
}

// latexSymbol sets a parameter: trailing digits as a subscript, and Greek letters by their commands.
func latexSymbol(name string) string {
	stem, subscript := strings.TrimRight(name, "0123456789"), ""
	if stem != name {
		stem, subscript = strings.TrimSuffix(stem, "_"), "_{"+name[len(stem):]+"}"
	}
	for letter, command := range greekLetters {
		if stem == command || stem == string(letter) {
			return `\` + command + subscript
		}
	}
	if len(stem) == 1 && unicode.IsLetter(rune(stem[0])) {
		return stem + subscript
	}
	return latexEscape(`\mathit`, stem) + subscript
}

// latexText sets any string as text, in lines if it has several.
func latexText(s string) string {
	lines := strings.Split(strings.TrimSuffix(s, "\n"), "\n")
	for n, line := range lines {
		lines[n] = latexEscape(`\text`, line)
	}
	if len(lines) == 1 {
		return lines[0]
	}
	return `\begin{array}{l}` + strings.Join(lines, ` \\ `) + `\end{array}`
}

// latexSigns spells the characters that TeX or HTML would act on. They are set
// in math mode, because MathJax reads no commands inside \text.
var latexSigns = map[string]string{
	`\`: `{\backslash}`, "{": `\{`, "}": `\}`, "$": `\$`, "&": `\&`, "#": `\#`, "%": `\%`, "_": `\_`,
	"^": `{}^{\wedge}`, "~": `{\sim}`, "<": "{<}", ">": "{>}", "|": "{|}",
}

// latexPieces is compiled when first needed, since its Unicode class would slow every start.
var latexPieces = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[^\\{}$&#%_^~<>|\pC]+|(?s:.)`) })

// latexEscape sets s with the given font command. Control characters become spaces.
func latexEscape(command, s string) string {
	if s == "" {
		return command + "{}"
	}
	return latexPieces().ReplaceAllStringFunc(s, func(piece string) string {
		if sign, ok := latexSigns[piece]; ok {
			return sign
		}
		if unicode.Is(unicode.C, []rune(piece)[0]) {
			return `\ `
		}
		return command + "{" + piece + "}"
	})
}
