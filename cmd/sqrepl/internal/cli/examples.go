package cli

import (
	"io/fs"
	"strings"

	"sqrepl/scripts/examples"
)

const scriptExtension = ".sq"

// examples lists the embedded examples, or prints the one that args names.
func (a *app) examples(args []string) error {
	flags := newFlags()
	if err := a.parse(flags, args); err != nil {
		return err
	}
	switch flags.NArg() {
	case 0:
		return a.listExamples()
	case 1:
		text, err := readExample(flags.Arg(0))
		if err != nil {
			return wrongCallf("there is no example %q; the examples are %s", flags.Arg(0), strings.Join(exampleNames(), ", "))
		}
		a.console.Printf("%s", strings.TrimSuffix(text, "\n"))
		return nil
	default:
		return wrongCallf("examples takes one name at most")
	}
}

func (a *app) listExamples() error {
	names, width := exampleNames(), 0
	for _, name := range names {
		width = max(width, len(name))
	}
	for _, name := range names {
		text, err := readExample(name)
		if err != nil {
			return err
		}
		a.console.Printf("%-*s  %s", width, name, summary(text))
	}
	if a.console.Out.Terminal {
		a.console.Note("sqrepl examples NAME prints one; add | sqrepl to run it.")
	}
	return nil
}

func exampleNames() []string {
	names, _ := fs.Glob(examples.Files, "*"+scriptExtension) // The pattern is well formed.
	for n, name := range names {
		names[n] = strings.TrimSuffix(name, scriptExtension)
	}
	return names
}

// readExample returns an example by its name, with or without the extension.
func readExample(name string) (string, error) {
	text, err := examples.Files.ReadFile(strings.TrimSuffix(name, scriptExtension) + scriptExtension)
	return string(text), err
}

// summary returns the first line of comment in a script.
func summary(script string) string {
	for line := range strings.Lines(script) {
		if comment, ok := strings.CutPrefix(line, "//"); ok {
			return strings.TrimSpace(comment)
		}
	}
	return ""
}
