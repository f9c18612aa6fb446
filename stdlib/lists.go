package stdlib

// This file has expr's functions on lists, apart from those that take a predicate.

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf8"

	"sqrepl/runtime"
)

func init() {
	declare(groupLists, builtin{
		signature: "len(x)",
		doc:       "The number of elements of a list or a map, or of characters of a string.",
		example:   "len([i, j])/3 // => 2/3",
		run:       unary("x", asLength, func(_ *call, n int) (value, error) { return runtime.Int(n), nil }),
	}, builtin{
		signature: "first(list)",
		doc:       "The first element, or nil if there is none.",
		example:   "first([i, j]) // => i",
		run:       unary("list", asSequence, func(_ *call, s runtime.Sequence) (value, error) { return elementOrNil(s, 0), nil }),
	}, builtin{
		signature: "last(list)",
		doc:       "The last element, or nil if there is none.",
		example:   "last([i, j]) // => j",
		run:       unary("list", asSequence, func(_ *call, s runtime.Sequence) (value, error) { return elementOrNil(s, -1), nil }),
	}, builtin{
		signature: "get(x, key)",
		doc:       "x[key], or nil if there is no such element or field.",
		example:   "get([i, j], 5) ?? 0 // => 0",
		run:       binary("x", asValue, "key", asValue, getOrNil),
	}, builtin{
		signature: "take(list, n)",
		doc:       "The first n elements, or all if there are fewer.",
		example:   "take(1..9, 2) // => [1, 2]",
		run: binary("list", asList, "n", intIn(0, math.MaxInt), func(_ *call, xs []value, n int) (value, error) {
			return runtime.NewList(xs[:min(n, len(xs))]...), nil
		}),
	}, builtin{
		signature: "reverse(list)",
		doc:       "The elements from last to first.",
		example:   "reverse(1..3) // => [3, 2, 1]",
		run: unary("list", asList, func(_ *call, xs []value) (value, error) {
			slices.Reverse(xs)
			return runtime.NewList(xs...), nil
		}),
	}, builtin{
		signature: "concat(list, …)",
		doc:       "The elements of the lists, one list after another.",
		example:   "concat([1], [i, j]) // => [1, i, j]",
		run:       concatLists,
	}, builtin{
		signature: "flatten(list)",
		doc:       "The elements of a list and of the lists within it, at any depth, as one list.",
		example:   "flatten([1, [2, [3]]]) // => [1, 2, 3]",
		run: unary("list", asSequence, func(_ *call, s runtime.Sequence) (value, error) {
			var flat runtime.ListBuilder
			err := flattenInto(&flat, s)
			return flat.List(), err
		}),
	}, builtin{
		signature: "uniq(list)",
		doc:       "The list without the elements that equal an earlier one.",
		example:   "uniq([k, i*j, 1/2, 0.5]) // => [k, 1/2]",
		run:       unary("list", asList, distinctElements),
	}, builtin{
		signature: "sort(list)\nsort(list, order)",
		doc:       `The elements in rising order, or in falling order if order is "desc".`,
		example:   "sort([1/2, 1/3, 0.4]) // => [1/3, 2/5, 1/2]",
		run:       sortList,
	})
}

func asSequence(v value) (runtime.Sequence, error) { return asKind[runtime.Sequence]("a list")(v) }

func asLength(v value) (int, error) {
	switch v := v.(type) {
	case runtime.String:
		return utf8.RuneCountInString(string(v)), nil
	case interface{ Len() int }:
		return v.Len(), nil
	}
	return 0, mustBe("a list, a map or a string", v)
}

// elementOrNil returns s[n], where a negative n counts from the end.
func elementOrNil(s runtime.Sequence, n int) value {
	if n < 0 {
		n += s.Len()
	}
	if n < 0 || n >= s.Len() {
		return runtime.Nil{}
	}
	return s.At(n)
}

func getOrNil(_ *call, x, key value) (value, error) {
	element, err := runtime.Element(x, key)
	if err != nil && !is[*runtime.Map](x) {
		return runtime.Nil{}, nil
	}
	return element, err
}

func concatLists(c *call) (value, error) {
	var lists []runtime.Sequence
	if err := unpack(c, rest("list", &lists, asSequence)); err != nil {
		return nil, err
	}
	joined := runtime.NewList()
	for n, sequence := range lists {
		list, isList := sequence.(*runtime.List)
		if !isList {
			list = runtime.NewList(runtime.Items(sequence)...)
		}
		var err error
		if n == 0 {
			joined = list
		} else if joined, err = joined.Concat(list); err != nil {
			return nil, err
		}
	}
	return joined, nil
}

func flattenInto(flat *runtime.ListBuilder, s runtime.Sequence) (err error) {
	for n := 0; n < s.Len() && err == nil; n++ {
		if inner, ok := s.At(n).(*runtime.List); ok {
			err = flattenInto(flat, inner)
		} else {
			err = flat.Add(s.At(n))
		}
	}
	return err
}

func distinctElements(c *call, xs []value) (value, error) {
	groups, err := grouped(c, xs, xs)
	return runtime.ListOf(groups, func(g runtime.Entry) value { return g.Key }), err
}

// grouped returns each distinct key with the list of the xs that have it.
func grouped(c *call, xs, keys []value) ([]runtime.Entry, error) {
	var seen runtime.MapBuilder
	var members [][]value
	for n, key := range keys {
		at, err := seen.Put(key, runtime.Nil{})
		if err = cmp.Or(err, c.Context().Err()); err != nil {
			return nil, err
		}
		if at == len(members) {
			members = append(members, nil)
		}
		members[at] = append(members[at], xs[n])
	}
	groups := seen.Map().Entries()
	for n := range groups {
		groups[n].Value = runtime.NewList(members[n]...)
	}
	return groups, nil
}

const ascending, descending = "asc", "desc"

func sortList(c *call) (value, error) {
	var xs []value
	order := ascending
	if err := unpack(c, arg("list", &xs, asList), opt("order", &order, oneOf(ascending, descending))); err != nil {
		return nil, err
	}
	sorted, err := sortedBy(c, xs, xs, order)
	return runtime.NewList(sorted...), err
}

// sortedBy returns xs in the order of their keys. Those with equal keys keep their order.
func sortedBy(c *call, xs, keys []value, order string) (sorted []value, err error) {
	positions := make([]int, len(xs))
	for n := range positions {
		positions[n] = n
	}
	slices.SortFunc(positions, func(m, n int) (sign int) {
		if err = cmp.Or(err, c.Context().Err()); err == nil {
			sign, err = runtime.Compare(keys[m], keys[n])
		}
		if order == descending {
			sign = -sign
		}
		return cmp.Or(sign, m-n)
	})
	for _, n := range positions {
		sorted = append(sorted, xs[n])
	}
	return sorted, err
}
