package lang

import (
	"strings"
	"unicode/utf8"
)

// A Source is a named piece of program text. It must not change once parsed.
type Source struct {
	Name string // shown in errors: a path, or a label such as "<stdin>"
	Text string // UTF-8 with "\n" line ends; see Read
	Dir  string // the folder that paths in the text are relative to; "" is the working folder
}

// All returns the span of the whole text.
func (s *Source) All() Span { return Span{Source: s, End: len(s.Text)} }

// A Span is a range of bytes in the text as the user typed it. The zero Span is no place.
type Span struct {
	Source     *Source
	Start, End int
}

// Text returns the text that s covers.
func (s Span) Text() string {
	if s.Source == nil {
		return ""
	}
	return s.Source.Text[s.Start:s.End]
}

// Position returns the file name, line and column at which s starts.
// Lines and columns count from 1, columns in characters; no place gives zeros.
func (s Span) Position() (file string, line, column int) {
	if s.Source == nil {
		return "", 0, 0
	}
	before, _ := s.splitLine()
	return s.Source.Name, 1 + strings.Count(s.Source.Text[:s.Start], "\n"), 1 + utf8.RuneCountInString(before)
}

// splitLine returns the line on which s starts, cut at that start.
func (s Span) splitLine() (before, after string) {
	before = s.Source.Text[:s.Start]
	after, _, _ = strings.Cut(s.Source.Text[s.Start:], "\n")
	return before[strings.LastIndexByte(before, '\n')+1:], after
}

// through returns the span from the start of s to the end of last.
func (s Span) through(last Span) Span {
	s.End = last.End
	return s
}
