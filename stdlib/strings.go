package stdlib

// This file has expr's functions on strings. Positions count characters, not bytes.

import (
	"cmp"
	"encoding/base64"
	"errors"
	"math"
	"strings"
	"unicode/utf8"

	"sqrepl/runtime"
)

func init() {
	declare(groupStrings, builtin{
		signature: "string(x)",
		doc:       "The text that print shows for x.",
		example:   `string(i*j) + "!" // => "k!"`,
		run:       unary("x", asValue, func(_ *call, x value) (value, error) { return runtime.String(runtime.Text(x)), nil }),
	}, builtin{
		signature: "upper(s)",
		doc:       "The string in capital letters.",
		example:   `upper("dual") // => "DUAL"`,
		run:       onString(strings.ToUpper),
	}, builtin{
		signature: "lower(s)",
		doc:       "The string in small letters.",
		example:   `lower("Study") // => "study"`,
		run:       onString(strings.ToLower),
	}, builtin{
		signature: "trim(s)\ntrim(s, characters)",
		doc:       "The string without white space, or without the given characters, at either end.",
		example:   `trim("(t)", "()") // => "t"`,
		run:       trimming("characters", strings.TrimSpace, strings.Trim),
	}, builtin{
		signature: "trimPrefix(s, prefix)",
		doc:       "The string without the prefix, if it starts with it. The prefix is a space if left out.",
		example:   `trimPrefix("--fast", "--") // => "fast"`,
		run:       trimming("prefix", func(s string) string { return strings.TrimPrefix(s, " ") }, strings.TrimPrefix),
	}, builtin{
		signature: "trimSuffix(s, suffix)",
		doc:       "The string without the suffix, if it ends with it. The suffix is a space if left out.",
		example:   `trimSuffix("paper.sq", ".sq") // => "paper"`,
		run:       trimming("suffix", func(s string) string { return strings.TrimSuffix(s, " ") }, strings.TrimSuffix),
	}, builtin{
		signature: "hasPrefix(s, part)",
		doc:       "Whether s starts with part.",
		example:   `hasPrefix("left ruling", "left") // => true`,
		run:       testingPart(strings.HasPrefix),
	}, builtin{
		signature: "hasSuffix(s, part)",
		doc:       "Whether s ends with part.",
		example:   `hasSuffix("left ruling", "line") // => false`,
		run:       testingPart(strings.HasSuffix),
	}, builtin{
		signature: "indexOf(s, part)",
		doc:       "The position at which part first occurs in s, or -1.",
		example:   `indexOf("ε*i*i", "i") // => 2`,
		run:       locatingPart(strings.Index),
	}, builtin{
		signature: "lastIndexOf(s, part)",
		doc:       "The position at which part last occurs in s, or -1.",
		example:   `lastIndexOf("ε*i*i", "i") // => 4`,
		run:       locatingPart(strings.LastIndex),
	}, builtin{
		signature: "split(s, separator)\nsplit(s, separator, n)",
		doc:       "The pieces of s between the separators; at most n, of which the last is the rest.",
		example:   `split("1,2,3", ",") // => ["1", "2", "3"]`,
		run:       splitting(strings.SplitN),
	}, builtin{
		signature: "splitAfter(s, separator)\nsplitAfter(s, separator, n)",
		doc:       "Like split, but each piece keeps its separator.",
		example:   `splitAfter("1,2,3", ",", 2) // => ["1,", "2,3"]`,
		run:       splitting(strings.SplitAfterN),
	}, builtin{
		signature: "join(list)\njoin(list, separator)",
		doc:       "The elements as print shows them, with the separator between them.",
		example:   `join([i, j, "k"], " + ") // => "i + j + k"`,
		run:       joinTexts,
	}, builtin{
		signature: "replace(s, old, new)\nreplace(s, old, new, n)",
		doc:       "The string with each occurrence of old, or the first n, replaced by new.",
		example:   `replace("t^2", "^", "**") // => "t**2"`,
		run:       replaceText,
	}, builtin{
		signature: "repeat(s, n)",
		doc:       "The string n times over.",
		example:   `repeat("ij", 2) // => "ijij"`,
		run:       binary("s", asString, "n", intIn(0, math.MaxInt), repeatText),
	}, builtin{
		signature: "toBase64(s)",
		doc:       "The string in Base64.",
		example:   `toBase64("ijk") // => "aWpr"`,
		run:       onString(func(s string) string { return base64.StdEncoding.EncodeToString([]byte(s)) }),
	}, builtin{
		signature: "fromBase64(s)",
		doc:       "The text that a Base64 string encodes.",
		example:   `fromBase64("aWpr") // => "ijk"`,
		run:       unary("s", asString, decodeBase64),
	})
}

func fromString(s string) value { return runtime.String(s) }

func onString(f func(string) string) runFunc {
	return unary("s", asString, func(_ *call, s string) (value, error) { return runtime.String(f(s)), nil })
}

// trimming makes a built-in that calls plain with one argument, and given with two.
func trimming(name string, plain func(s string) string, given func(s, part string) string) runFunc {
	return func(c *call) (value, error) {
		var s, part string
		if err := unpack(c, arg("s", &s, asString), opt(name, &part, asString)); err != nil {
			return nil, err
		}
		if len(c.Args) == 1 {
			return runtime.String(plain(s)), nil
		}
		return runtime.String(given(s, part)), nil
	}
}

func testingPart(test func(s, part string) bool) runFunc {
	return binary("s", asString, "part", asString, func(_ *call, s, part string) (value, error) {
		return runtime.Bool(test(s, part)), nil
	})
}

func locatingPart(index func(s, part string) int) runFunc {
	return binary("s", asString, "part", asString, func(_ *call, s, part string) (value, error) {
		offset := index(s, part)
		if offset > 0 {
			offset = utf8.RuneCountInString(s[:offset])
		}
		return runtime.Int(offset), nil
	})
}

func splitting(split func(s, separator string, n int) []string) runFunc {
	return func(c *call) (value, error) {
		var s, separator string
		n := -1
		if err := unpack(c, arg("s", &s, asString), arg("separator", &separator, asString), opt("n", &n, asInt)); err != nil {
			return nil, err
		}
		if n < 0 || n > runtime.MaxList {
			n = min(strings.Count(s, separator), runtime.MaxList) + 1 // one too many is refused
		}
		return runtime.ListOf(split(s, separator, n), fromString), nil
	}
}

func joinTexts(c *call) (value, error) {
	var xs []value
	var separator string
	if err := unpack(c, arg("list", &xs, asList), opt("separator", &separator, asString)); err != nil {
		return nil, err
	}
	texts, size := make([]string, len(xs)), -len(separator)
	for n, x := range xs {
		texts[n] = runtime.Text(x)
		size += len(separator) + len(texts[n])
		if err := cmp.Or(runtime.CheckStringSize(size), c.Context().Err()); err != nil {
			return nil, err
		}
	}
	return runtime.String(strings.Join(texts, separator)), nil
}

func replaceText(c *call) (value, error) {
	var s, old, replacement string
	n := -1
	err := unpack(c, arg("s", &s, asString), arg("old", &old, asString), arg("new", &replacement, asString), opt("n", &n, asInt))
	if err != nil {
		return nil, err
	}
	if found := strings.Count(s, old); n < 0 || n > found {
		n = found
	}
	if err := runtime.CheckStringSize(len(s) + n*(len(replacement)-len(old))); err != nil {
		return nil, err
	}
	return runtime.String(strings.Replace(s, old, replacement, n)), nil
}

func repeatText(_ *call, s string, n int) (value, error) {
	if err := runtime.CheckStringSize(len(s) * min(n, runtime.MaxString+1)); err != nil {
		return nil, err
	}
	return runtime.String(strings.Repeat(s, n)), nil
}

func decodeBase64(_ *call, s string) (value, error) {
	data, err := base64.StdEncoding.DecodeString(s)
	if err == nil && !utf8.Valid(data) {
		err = errors.New("the data is not UTF-8 text")
	}
	return runtime.String(data), err
}
