package stdlib

import (
	"strings"

	"sqrepl/runtime"
)

// Short names for what every built-in mentions.
type (
	value   = runtime.Value
	call    = runtime.Call
	runFunc = func(*call) (value, error)
)

// A group is a heading of the help overview and of the reference. The order here is theirs.
type group int

const (
	groupNumbers group = iota
	groupParts
	groupPolynomials
	groupDivision
	groupFactoring
	groupNullQuadric
	groupMotions
	groupOutput
	groupScripts
	groupArithmetic
	groupLists
	groupMaps
	groupStrings
	groupCount
)

func (g group) String() string {
	return [groupCount]string{
		"numbers", "parts", "polynomials", "division", "factoring", "null quadric", "motions",
		"output", "scripts", "arithmetic", "lists", "maps", "strings",
	}[g]
}

// A builtin is the one declaration of a function: help, completion, the reference
// in docs/builtins.md and a test are all made from it.
type builtin struct {
	// signature shows the ways to call it, one a line. The name is what precedes the first "(".
	signature string
	// doc says what it returns, in full sentences. Lines are wrapped for display,
	// and a blank line starts a paragraph.
	doc string
	// example is a script, run by a test in a fresh session and an empty folder.
	// It must have at least one "// => result" comment.
	example string
	// bare lets the name alone be a call.
	bare bool
	run  runFunc
}

func (b builtin) name() string {
	name, _, _ := strings.Cut(b.signature, "(")
	return name
}

// declared holds the built-ins by group. Each file adds its own from an init function.
var declared [groupCount][]builtin

// declare adds built-ins to a group.
func declare(g group, builtins ...builtin) {
	declared[g] = append(declared[g], builtins...)
}

// restorers rebuild saved objects, by the kind that their Save method gives.
var restorers = map[string]func(c *call, state *runtime.Map) (value, error){}

// declareKind says how restore(kind, state) rebuilds a runtime.Saver.
// The state comes from a file, so restore must check it; unpackMap does.
func declareKind(kind string, restore func(c *call, state *runtime.Map) (value, error)) {
	restorers[kind] = restore
}

// formula gives notebooks a value as LaTeX, if it has such a form. The file that declares latex sets it.
var formula func(value) (string, bool)

// Library returns all built-ins, for runtime.NewSession.
func Library() runtime.Library {
	library := runtime.Library{Unavailable: unavailable, Help: helpText, Latex: formula}
	for _, builtins := range declared {
		for _, b := range builtins {
			library.Builtins = append(library.Builtins, &runtime.Builtin{Name: b.name(), Bare: b.bare, Run: b.run})
		}
	}
	return library
}
