package factor

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"sqrepl/algebra"
)

// A work is one call from outside, with the arithmetic that it can cancel.
//
// Nearly every line of this package can be cancelled, so failures travel as a panic
// with an abort, which the exported function turns back into an error with catch.
type work struct {
	ctx context.Context
	Options
}

func newWork(ctx context.Context, opts Options) work {
	if opts.Algebra == algebra.Real {
		opts.Algebra = algebra.Split
	}
	if opts.Digits <= 0 {
		opts.Digits = 20
	}
	return work{ctx, opts}
}

type abort struct{ err error }

func check(err error) {
	if err != nil {
		panic(abort{err})
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

// fail ends the call with an error.
func fail(format string, args ...any) { check(fmt.Errorf(format, args...)) }

// An undecided is the reason why a call gave up.
type undecided string

func (u undecided) Error() string { return "undecided: " + string(u) }
func (u undecided) Unwrap() error { return ErrUndecided }

// giveUp ends the call as undecided.
func giveUp(format string, args ...any) { check(undecided(fmt.Sprintf(format, args...))) }

// catch, when deferred, stores an abort or a refusal of the arithmetic in *err.
func catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case abort:
		*err = r.err
	case *algebra.Error:
		*err = r
	default:
		panic(r)
	}
}

// attempt calls f and returns what it aborted with.
func attempt[T any](f func() T) (value T, err error) {
	defer catch(&err)
	return f(), nil
}

// decide calls f, and makes a Result of giving up.
func decide(f func() Result) (Result, error) {
	result, err := attempt(f)
	if reason := undecided(""); errors.As(err, &reason) {
		return Result{Status: Undecided, Reason: string(reason), Lead: algebra.Scalar(one), Cofactor: unit}, nil
	}
	return result, err
}

// manyPlaces is the size from which work on places is spread over the cores.
const manyPlaces = 8

// inParallel calls f for 0 ≤ n < count, on all cores if spread is set. If several
// calls abort, the first of them counts, so the outcome does not depend on timing.
func inParallel(count int, spread bool, f func(n int)) {
	workers := min(count, runtime.GOMAXPROCS(0))
	if !spread || workers < 2 {
		for n := range count {
			f(n)
		}
		return
	}
	errs := make([]error, count)
	var next atomic.Int64
	var group sync.WaitGroup
	for range workers {
		group.Go(func() {
			for n := int(next.Add(1)) - 1; n < count; n = int(next.Add(1)) - 1 {
				func() {
					defer catch(&errs[n])
					f(n)
				}()
			}
		})
	}
	group.Wait()
	for _, err := range errs {
		check(err)
	}
}

// report tells the caller of progress, and stops if the call is cancelled.
func (w work) report(format string, args ...any) {
	check(w.ctx.Err())
	if w.Progress != nil {
		w.Progress(fmt.Sprintf(format, args...))
	}
}

// divide returns q and r with p = q·g + r.
func (w work) divide(p, g poly) (q, r poly) {
	q, r, err := p.LeftDiv(w.ctx, g)
	check(err)
	return q, r
}

func (w work) quo(p, g poly) poly {
	q, _ := w.divide(p, g)
	return q
}

// quoLeft returns q with p = g·q + r.
func (w work) quoLeft(p, g poly) poly {
	q, _, err := p.RightDiv(w.ctx, g)
	return must(q, err)
}

func (w work) rem(p, g poly) poly {
	_, r := w.divide(p, g)
	return r
}

func (w work) pow(p poly, n int) poly        { return must(p.Pow(w.ctx, n)) }
func (w work) product(factors ...poly) poly  { return must(algebra.Product(w.ctx, factors...)) }
func (w work) gcd(p, q poly) poly            { return must(algebra.GCD(w.ctx, p, q)) }
func (w work) norm(p poly) poly              { return must(p.NormContext(w.ctx)) }
func (w work) valueAt(p poly, x number) quat { return must(p.EvalRight(w.ctx, algebra.Scalar(x))) }
