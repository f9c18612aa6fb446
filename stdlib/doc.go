// Package stdlib holds sqrepl's built-in functions. [Library] hands them to a session.
//
// A built-in checks its arguments, calls packages algebra and factor, and wraps the answer
// as a value. It is declared once, with its signature, help text and example, in the init
// function of the file for its group; scripts.go is a short one to start from.
//
// The frame that they share:
//
//	declare.go    the declaration, the groups, and Library
//	unpack.go     the argument unpacker, with the converters of convert.go
//	help.go       help, from the declarations and from topics.go
//
// The built-ins, by subject:
//
//	algebra      numbers.go, near.go, parts.go, polynomials.go, division.go
//	factoring    factoring.go and zeros.go, with the values of factorization.go and family.go
//	motions      motions.go, poses.go and linkage.go, on internal/kinematics
//	pictures     plot.go and drawing.go, on internal/sketch and internal/picture
//	export       export.go and latex.go, with maple.go and sympy.go on dialect.go
//	scripts      scripts.go, save.go
//	expr's own   arithmetic.go, bits.go, lists.go, predicates.go, maps.go, strings.go, json.go
//
// Tests are scripts in testdata/, checked against their "// =>" comments. So is every
// example, and another test keeps docs/builtins.md equal to what the declarations say.
package stdlib
