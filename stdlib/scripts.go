package stdlib

import (
	"strings"

	"sqrepl/runtime"
)

func init() {
	declare(groupOutput, builtin{
		signature: "print(x, …)",
		doc:       "Prints its arguments on one line with a space between them, strings without their quotes.",
		example:   `print("the norm is", (t - i)*(t + i)) // => the norm is t^2 + 1`,
		run:       printValues,
	})
	declare(groupScripts, builtin{
		signature: "assert(condition)\nassert(condition, message)",
		doc:       "Stops the script with the message unless the condition is true.",
		example: `assert(i*j == k)
assert(i*j == j*i, "i and j do not commute") // => error: assertion failed: i and j do not commute`,
		run: assertTrue,
	}, builtin{
		signature: "type(x)",
		doc: `The kind of a value: "number", "quaternion", "polynomial", "bool", "string", "list", "map",
"function", "nil", "infinity", "factorization" and so on. A value is of the simplest kind that holds it.`,
		example: `map([i, i*i, t], type) // => ["quaternion", "number", "polynomial"]`,
		run:     unary("x", asValue, func(_ *call, x value) (value, error) { return runtime.String(x.Type()), nil }),
	})
}

func printValues(c *call) (value, error) {
	texts := make([]string, len(c.Args))
	for n, v := range c.Args {
		texts[n] = runtime.Text(v)
	}
	return nil, c.Print(strings.Join(texts, " "))
}

func assertTrue(c *call) (value, error) {
	var holds bool
	var message value
	if err := unpack(c, arg("condition", &holds, asBool), opt("message", &message, asValue)); err != nil || holds {
		return nil, err
	}
	if message == nil {
		return nil, runtime.Errorf("assertion failed")
	}
	return nil, runtime.Errorf("assertion failed: %s", runtime.Text(message))
}
