package stdlib

// This file has expr's functions that evaluate their second argument for each element.

import "sqrepl/runtime"

func init() {
	declare(groupLists, builtin{
		signature: "map(list, expression)",
		doc:       "The value of the expression for each element, which it calls #. A function's name will also do.",
		example:   "map(1..3, t - # * i) // => [t - i, t - 2*i, t - 3*i]",
		run:       withPredicate(func(p predicate) (value, error) { return p.results() }),
	}, builtin{
		signature: "filter(list, condition)",
		doc:       "The elements for which the condition holds.",
		example:   "filter([i, j, k], #^2 == 1) // => [j, k]",
		run:       withPredicate(func(p predicate) (value, error) { return p.matching(p.list.Len()) }),
	}, builtin{
		signature: "all(list, condition)",
		doc:       "Whether the condition holds for every element.",
		example:   "all([i, j, k], #^4 == 1) // => true",
		run: withPredicate(func(p predicate) (value, error) {
			n, err := p.search(forwards, false)
			return runtime.Bool(n < 0), err
		}),
	}, builtin{
		signature: "any(list, condition)",
		doc:       "Whether the condition holds for some element.",
		example:   "any([i, j, k], #^2 == -1) // => true",
		run:       countIs(1, 1),
	}, builtin{
		signature: "none(list, condition)",
		doc:       "Whether the condition holds for no element.",
		example:   "none([i, j, k], # == 0) // => true",
		run:       countIs(0, 1),
	}, builtin{
		signature: "one(list, condition)",
		doc:       "Whether the condition holds for exactly one element.",
		example:   "one([i, j, k], #^2 == 1) // => false",
		run:       countIs(1, 2),
	}, builtin{
		signature: "count(list)\ncount(list, condition)",
		doc:       "The number of elements that are true, or for which the condition holds.",
		example:   "count(1..10, # % 3 == 0) // => 3",
		run: withOptionalPredicate(func(p predicate) (value, error) {
			found, err := p.matching(p.list.Len())
			return runtime.Int(found.Len()), err
		}),
	}, builtin{
		signature: "find(list, condition)",
		doc:       "The first element for which the condition holds, or nil.",
		example:   "find([i, j, k], #^2 == 1) // => j",
		run:       finding(forwards, runtime.Sequence.At),
	}, builtin{
		signature: "findIndex(list, condition)",
		doc:       "The index of the first element for which the condition holds, or nil.",
		example:   "findIndex([i, j, k], #^2 == 1) // => 1",
		run:       finding(forwards, theIndex),
	}, builtin{
		signature: "findLast(list, condition)",
		doc:       "The last element for which the condition holds, or nil.",
		example:   "findLast([i, j, k], #^2 == 1) // => k",
		run:       finding(backwards, runtime.Sequence.At),
	}, builtin{
		signature: "findLastIndex(list, condition)",
		doc:       "The index of the last element for which the condition holds, or nil.",
		example:   "findLastIndex([i, j, k], #^2 == 1) // => 2",
		run:       finding(backwards, theIndex),
	}, builtin{
		signature: "sum(list)\nsum(list, expression)",
		doc:       "The sum of the elements, or of the expression for each.",
		example:   "sum(1..3, t^# / #) // => 1/3*t^3 + 1/2*t^2 + t",
		run: withOptionalPredicate(func(p predicate) (value, error) {
			terms, err := p.results()
			if err != nil {
				return nil, err
			}
			return runtime.Sum(p.call.Context(), runtime.Items(terms))
		}),
	}, builtin{
		signature: "reduce(list, expression)\nreduce(list, expression, start)",
		doc: `Folds a list from the left. In the expression #acc is the value so far,
which begins as start or else as the first element.`,
		example: "reduce([t - j, t - i], #acc * #) // => t^2 - (i + j)*t - k",
		run:     reduceList,
	}, builtin{
		signature: "groupBy(list, expression)",
		doc:       "A map from each value of the expression to the list of the elements that give it.",
		example:   "groupBy(1..5, # % 2) // => {1: [1, 3, 5], 0: [2, 4]}",
		run:       withPredicate(groupList),
	}, builtin{
		signature: "sortBy(list, expression)\nsortBy(list, expression, order)",
		doc:       `The elements in rising order of the expression, or in falling order if order is "desc". Ties keep their order.`,
		example:   "sortBy([j, i], #^2) // => [i, j]",
		run:       sortListBy,
	})
}

// A predicate is a list and what to evaluate for its elements.
type predicate struct {
	call       *call
	list       runtime.Sequence
	expression value // nil for the element itself
}

func asFunction(v value) (value, error) {
	if !runtime.IsFunction(v) {
		return nil, mustBe("a function", v)
	}
	return v, nil
}

// unpackPredicate unpacks a list, a predicate and then more.
func unpackPredicate(c *call, more ...param) (predicate, error) {
	p := predicate{call: c}
	err := unpack(c, append([]param{arg("list", &p.list, asSequence), arg("expression", &p.expression, asFunction)}, more...)...)
	return p, err
}

func withPredicate(f func(predicate) (value, error)) runFunc {
	return func(c *call) (value, error) {
		p, err := unpackPredicate(c)
		if err != nil {
			return nil, err
		}
		return f(p)
	}
}

func withOptionalPredicate(f func(predicate) (value, error)) runFunc {
	return func(c *call) (value, error) {
		p := predicate{call: c}
		if err := unpack(c, arg("list", &p.list, asSequence), opt("expression", &p.expression, asFunction)); err != nil {
			return nil, err
		}
		return f(p)
	}
}

func (p predicate) at(n int) (value, error) {
	if p.expression == nil {
		return p.list.At(n), nil
	}
	return p.call.ApplyPredicate(p.expression, p.list.At(n), n, nil)
}

func (p predicate) holdsAt(n int) (bool, error) {
	v, err := p.at(n)
	if err != nil {
		return false, err
	}
	holds, err := asBool(v)
	if err != nil {
		return false, usageError(p.call, about("the condition", err))
	}
	return holds, nil
}

// results returns the value for each element.
func (p predicate) results() (*runtime.List, error) {
	var results runtime.ListBuilder
	for n := range p.list.Len() {
		v, err := p.at(n)
		if err == nil {
			err = results.Add(v)
		}
		if err != nil {
			return nil, err
		}
	}
	return results.List(), nil
}

// matching returns the first elements for which p holds, and stops at limit of them.
func (p predicate) matching(limit int) (*runtime.List, error) {
	var found []value
	for n := 0; n < p.list.Len() && len(found) < limit; n++ {
		holds, err := p.holdsAt(n)
		if err != nil {
			return runtime.NewList(), err
		}
		if holds {
			found = append(found, p.list.At(n))
		}
	}
	return runtime.NewList(found...), nil
}

// countIs makes a built-in that tells whether want elements match, counting no further than limit.
func countIs(want, limit int) runFunc {
	return withPredicate(func(p predicate) (value, error) {
		found, err := p.matching(limit)
		return runtime.Bool(found.Len() == want), err
	})
}

type searchOrder bool

const forwards, backwards searchOrder = false, true

// search returns the first index in the given order at which p gives want, or -1.
func (p predicate) search(order searchOrder, want bool) (int, error) {
	for step := range p.list.Len() {
		n := step
		if order == backwards {
			n = p.list.Len() - 1 - step
		}
		if holds, err := p.holdsAt(n); err != nil || holds == want {
			return n, err
		}
	}
	return -1, nil
}

func finding(order searchOrder, answer func(runtime.Sequence, int) value) runFunc {
	return withPredicate(func(p predicate) (value, error) {
		n, err := p.search(order, true)
		if n < 0 || err != nil {
			return runtime.Nil{}, err
		}
		return answer(p.list, n), nil
	})
}

func theIndex(_ runtime.Sequence, n int) value { return runtime.Int(n) }

func reduceList(c *call) (value, error) {
	var acc value
	p, err := unpackPredicate(c, opt("start", &acc, asValue))
	for n := 0; err == nil && n < p.list.Len(); n++ {
		if acc == nil {
			acc = p.list.At(n)
		} else {
			acc, err = c.ApplyPredicate(p.expression, p.list.At(n), n, acc)
		}
	}
	if acc == nil && err == nil {
		return nil, runtime.Errorf("reduce of an empty list needs a value to start from").WithMend("write reduce(list, expression, start)")
	}
	return acc, err
}

func groupList(p predicate) (value, error) {
	keys, err := p.results()
	if err != nil {
		return nil, err
	}
	groups, err := grouped(p.call, runtime.Items(p.list), runtime.Items(keys))
	if err != nil {
		return nil, err
	}
	return runtime.NewMap(groups...)
}

func sortListBy(c *call) (value, error) {
	order := ascending
	p, err := unpackPredicate(c, opt("order", &order, oneOf(ascending, descending)))
	if err != nil {
		return nil, err
	}
	keys, err := p.results()
	if err != nil {
		return nil, err
	}
	sorted, err := sortedBy(c, runtime.Items(p.list), runtime.Items(keys), order)
	return runtime.NewList(sorted...), err
}
