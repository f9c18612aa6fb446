package expect

import (
	"strings"

	"sqrepl/lang"
)

// An edit replaces the bytes from start to end.
type edit struct {
	start, end int
	text       string
}

// applyEdits applies edits that are in order and do not overlap.
func applyEdits(text string, edits []edit) string {
	var b strings.Builder
	done := 0
	for _, e := range edits {
		b.WriteString(text[done:e.start] + e.text)
		done = e.end
	}
	return b.String() + text[done:]
}

// corrections returns the edits that make the step's comments state got.
// Comments keep their places; spare ones go, and more lines follow the last.
func (s step) corrections(got []string) []edit {
	var edits []edit
	for n, comment := range s.comments {
		if n >= len(got) {
			edits = append(edits, removal(comment))
			continue
		}
		text := commentFor(got[n])
		if n == len(s.comments)-1 {
			before := linePrefix(comment)
			indent := before[:len(before)-len(strings.TrimLeft(before, " \t"))]
			for _, line := range got[n+1:] {
				text += "\n" + indent + commentFor(line)
			}
		}
		edits = append(edits, edit{comment.Start, comment.End, text})
	}
	return edits
}

func commentFor(line string) string { return strings.TrimRight(marker+" "+line, " \t") }

// removal deletes a comment with the space before it, and its line if nothing else is there.
func removal(comment lang.Span) edit {
	kept := strings.TrimSuffix(strings.TrimRight(comment.Source.Text[:comment.Start], " \t"), "\n")
	return edit{start: len(kept), end: comment.End}
}

// linePrefix returns what precedes span on its line.
func linePrefix(span lang.Span) string {
	before := span.Source.Text[:span.Start]
	return before[strings.LastIndexByte(before, '\n')+1:]
}
