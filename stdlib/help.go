package stdlib

import (
	"strings"
	"unicode/utf8"

	"sqrepl/runtime"
)

func init() {
	declare(groupOutput, builtin{
		signature: "help()\nhelp(function)\nhelp(\"topic\")",
		doc: `Shows the list of built-ins and topics, or the text on one of them. For any other
value it says what the value is and which fields it has. As a statement, help alone means help(),
and ?name and help name mean help("name").`,
		example: `help(1 + i) // => the quaternion 1 + i`,
		bare:    true,
		run:     help,
	})
}

func help(c *call) (value, error) {
	var subject value = runtime.String("")
	if err := unpack(c, opt("subject", &subject, asValue)); err != nil {
		return nil, err
	}
	switch subject := subject.(type) {
	case *runtime.Builtin:
		text, _ := helpText(subject.Name)
		return runtime.Report(text), nil
	case runtime.String:
		if text, ok := c.Help(string(subject)); ok {
			return runtime.Report(text), nil
		}
		err := runtime.Errorf("there is no help on %s", runtime.Brief(subject))
		if name, ok := c.Suggest(string(subject)); ok {
			return nil, err.WithMend("did you mean %s?", name)
		}
		return nil, err.WithMend("help lists all names and topics")
	}
	return runtime.Report(runtime.Explain(subject)), nil
}

const helpWidth = 78

// helpText returns the text on a built-in, a topic or a group, or the overview for "".
func helpText(name string) (string, bool) {
	if name == "" {
		return overview(), true
	}
	if b, ok := lookup(name); ok {
		return page(b.signature, b.doc, b.example), true
	}
	if t, ok := lookupTopic(name); ok {
		return page(t.heading, t.doc, t.example), true
	}
	if reason, ok := unavailable[name]; ok {
		return name + " is not available: " + reason + ".", true
	}
	for g := range groupCount {
		if g.String() == name {
			return groupSummary(g), true
		}
	}
	return "", false
}

func page(heading, doc, example string) string {
	return heading + "\n\n" + indent(wrap(doc, helpWidth-2), "  ") + "\n\n" + indent(strings.TrimSpace(example), "    ")
}

func overview() string {
	const margin = 14
	var b strings.Builder
	row := func(label string, names []string) {
		text := indent(wrap(strings.Join(names, " "), helpWidth-margin), strings.Repeat(" ", margin))
		b.WriteString(label + text[min(len(label), len(text)):] + "\n")
	}
	b.WriteString("Type polynomials in t with the units i, j, k, as in factor(t^2 - (i + j)t - k).\n\n")
	for g := range groupCount {
		var names []string
		for _, builtin := range declared[g] {
			names = append(names, builtin.name())
		}
		row(g.String(), names)
	}
	var names []string
	for _, t := range topics {
		names = append(names, t.names[0])
	}
	row("topics", names)
	return b.String() + "\n" + `help(factor) or ?factor explains a function, ?for a topic and ?lists a group.`
}

func groupSummary(g group) string {
	var signatures []string
	for _, b := range declared[g] {
		signatures = append(signatures, b.signature)
	}
	return strings.Join(signatures, "\n")
}

// wrap fills each paragraph of text to the given width.
func wrap(text string, width int) string {
	paragraphs := strings.Split(strings.TrimSpace(text), "\n\n")
	for n, paragraph := range paragraphs {
		var lines []string
		for _, word := range strings.Fields(paragraph) {
			if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < width {
				lines[last] += " " + word
			} else {
				lines = append(lines, word)
			}
		}
		paragraphs[n] = strings.Join(lines, "\n")
	}
	return strings.Join(paragraphs, "\n\n")
}

// indent puts prefix before each line that is not empty.
func indent(text, prefix string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		if line != "\n" {
			b.WriteString(prefix)
		}
		b.WriteString(line)
	}
	return b.String()
}
