package stdlib

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	exprbuiltin "github.com/expr-lang/expr/builtin"
)

var updateReference = flag.Bool("update", false, "rewrite docs/builtins.md")

// reference returns the text of docs/builtins.md.
func reference() string {
	var index, entries strings.Builder
	for g := range groupCount {
		var links []string
		fmt.Fprintf(&entries, "\n## %s%s\n", strings.ToUpper(g.String()[:1]), g.String()[1:])
		for _, b := range declared[g] {
			links = append(links, fmt.Sprintf("[%s](#%s)", b.name(), strings.ToLower(b.name())))
			// The blocks are not marked sq, since each example needs a session of its own.
			fmt.Fprintf(&entries, "\n### %s\n\n`%s`\n\n%s\n\n```\n%s\n```\n", b.name(),
				strings.ReplaceAll(b.signature, "\n", "`, `"), escapeMarkdown(wrap(b.doc, 100)), strings.TrimSpace(b.example))
		}
		fmt.Fprintf(&index, "| %s | %s |\n", g, strings.Join(links, ", "))
	}
	entries.WriteString("\n## Not available\n\n| function of expr | why |\n| --- | --- |\n")
	for _, name := range slices.Sorted(maps.Keys(unavailable)) {
		fmt.Fprintf(&entries, "| `%s` | %s |\n", name, unavailable[name])
	}
	return "# Built-in functions\n\n" +
		"<!-- Generated from the declarations in stdlib/ by: go test ./stdlib -run TestReference -update -->\n\n" +
		"`help(name)` shows the same text at the prompt. Each example runs as a test, in a fresh session.\n\n" +
		"| group | functions |\n| --- | --- |\n" + index.String() + entries.String()
}

var escapeMarkdown = strings.NewReplacer(`\`, `\\`, "*", `\*`, "<", `\<`, "~", `\~`, "$", `\$`, "\n#", "\n\\#", "\n-", "\n\\-", "\n+", "\n\\+").Replace

func TestReference(t *testing.T) {
	const path = "../docs/builtins.md"
	if *updateReference {
		if err := writeWhole(path, reference()); err != nil {
			t.Fatal(err)
		}
	}
	page, err := os.ReadFile(path)
	if err != nil || strings.ReplaceAll(string(page), "\r\n", "\n") != reference() {
		t.Errorf("docs/builtins.md is out of date (%v); run go test ./stdlib -run TestReference -update", err)
	}
}

func TestEveryBuiltinOfExprIsDeclaredOrExplained(t *testing.T) {
	for _, name := range exprbuiltin.Names {
		if _, ok := lookup(name); ok == (unavailable[name] != "") {
			t.Errorf("%s must be either declared or unavailable", name)
		}
	}
}
