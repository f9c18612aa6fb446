package console

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// A result on a terminal is shortened when it has more than hugeLength
// characters, to about shownLength characters of each end.
const (
	hugeLength  = 4000
	shownLength = 400
)

// Result writes the text of a value to standard output. On a terminal a huge
// one is shortened, with a note on how to see it all.
func (c *Console) Result(text string) {
	short := text
	if c.Out.Terminal {
		short = shorten(text)
	}
	c.Printf("%s", short)
	if short != text {
		c.Printf("%s", c.Out.Paint(Faint, fmt.Sprintf(
			"// shortened from %d characters; print(_) shows all", utf8.RuneCountInString(text))))
	}
}

// shorten returns text, or its two ends if it is huge. It cuts between terms
// where it can, lest part of a number pass for a number.
func shorten(text string) string {
	if utf8.RuneCountInString(text) <= hugeLength {
		return text
	}
	head := strings.ToValidUTF8(text[:shownLength], "")
	tail := strings.ToValidUTF8(text[len(text)-shownLength:], "")
	if cut := strings.LastIndexByte(head, ' '); cut > shownLength/2 {
		head = head[:cut+1]
	}
	if cut := strings.IndexByte(tail, ' '); cut >= 0 && cut < shownLength/2 {
		tail = tail[cut:]
	}
	return head + "…" + tail
}
