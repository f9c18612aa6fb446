// Package factor splits quaternion polynomials into linear factors, or proves that
// there are none.
//
// Start with [Factor]. [WithNorms] and [Generic] follow one order of the norm's
// quadratics, [Count] and [All] cover every order, and [Elevate] finds a real multiple
// that factors. Each returns a [Result], which [Explain] and its relatives put into
// words. [RightZeros], [LeftZeros], [SolveLeft] and [SolveRight] return a [Set] that
// may hold infinite families; [Line] and the rulings describe the null quadric.
//
// Inside, one pipeline serves all algebras and all kinds of number:
//
//	problem.go     makes the input monic and takes its real factor off; study.go checks motions
//	places.go      splits the norm into places, its irreducible real factors
//	moves.go       a move is a quadratic made of places, and a chain is one order of the norm
//	zero.go        finds the right factor for one move; peel.go carries that along a chain
//	construct.go   raises the precision until the digits are certain
//	search.go      looks for a chain by trying factors
//	divisors.go    looks for one by asking rank.go, which proves whether a divisor of the
//	               norm belongs to a right factor; directions.go and screen.go are shortcuts
//	count.go       counts chains, and paths.go those that pass through right factors only
//
// Input whose factors come in families has its own files: realfactor.go and mingle.go for a
// real factor, and criterion.go and motion.go for one in the primal part of a motion.
// work.go says how errors and cancellation travel.
package factor
