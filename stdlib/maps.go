package stdlib

// This file has expr's functions on maps.

import (
	"slices"

	"sqrepl/runtime"
)

func init() {
	declare(groupMaps, builtin{
		signature: "keys(map)",
		doc:       "The keys of a map in the order in which they were set, or the names of a value's fields.",
		example:   `keys({b: 1, a: 2}) // => ["b", "a"]`,
		run:       eachEntry(func(e runtime.Entry) value { return e.Key }),
	}, builtin{
		signature: "values(map)",
		doc:       "The values of a map, in the order of its keys.",
		example:   "values({b: 1, a: 2}) // => [1, 2]",
		run:       eachEntry(func(e runtime.Entry) value { return e.Value }),
	}, builtin{
		signature: "toPairs(map)",
		doc:       "The list of a map's [key, value] pairs.",
		example:   `toPairs({h: 2i}) // => [["h", 2*i]]`,
		run:       eachEntry(func(e runtime.Entry) value { return runtime.NewList(e.Key, e.Value) }),
	}, builtin{
		signature: "fromPairs(pairs)",
		doc:       "The map with the given [key, value] pairs.",
		example:   `fromPairs([["h", 2i], [1/2, 0]]) // => {h: 2*i, (1/2): 0}`,
		run: unary("pairs", listOf(asEntry), func(_ *call, entries []runtime.Entry) (value, error) {
			return runtime.NewMap(entries...)
		}),
	}, builtin{
		signature: "merge(map, …)",
		doc:       "The entries of all the maps. Where keys are equal, the later value counts.",
		example:   "merge({a: 1, b: 2}, {b: 3}) // => {a: 1, b: 3}",
		run:       mergeMaps,
	})
}

// asEntries accepts a map, or any value with fields.
func asEntries(v value) ([]runtime.Entry, error) {
	record, ok := v.(runtime.Record)
	if !ok {
		return nil, mustBe("a map", v)
	}
	return entriesOf(record), nil
}

func asEntry(v value) (runtime.Entry, error) {
	pair, ok := v.(*runtime.List)
	if !ok || pair.Len() != 2 {
		return runtime.Entry{}, mustBe("a [key, value] pair", v)
	}
	return runtime.Entry{Key: pair.At(0), Value: pair.At(1)}, nil
}

func eachEntry(f func(runtime.Entry) value) runFunc {
	return unary("map", asEntries, func(_ *call, entries []runtime.Entry) (value, error) {
		return runtime.ListOf(entries, f), nil
	})
}

func mergeMaps(c *call) (value, error) {
	var all [][]runtime.Entry
	if err := unpack(c, rest("map", &all, asEntries)); err != nil {
		return nil, err
	}
	return runtime.NewMap(slices.Concat(all...)...)
}
