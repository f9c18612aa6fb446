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
//   - problem.go makes the input monic and takes its real factor off;
//   - places.go splits the norm into places, its irreducible real factors. A move is
//     a quadratic made of places, and a chain of moves is one order of the norm;
//   - zero.go finds the right factor for one move, peel.go carries that along a
//     chain, and construct.go raises the precision until the digits are certain;
//   - search.go looks for a chain by trying factors, and divisors.go by asking
//     rank.go, which proves whether a divisor of the norm belongs to a right factor
//     (directions.go and screen.go are its shortcuts to "no" and to "yes");
//   - realfactor.go, mingle.go and motion.go treat the inputs whose factors come in families.
package factor
