package lineedit

import (
	"bufio"
	"bytes"
	"strings"
	"time"
	"unicode"
)

// A key is one key press: a character, a control character with the meaning
// that readline gives it, or one of the negative constants below.
type key rune

const (
	keyNone key = -iota - 1
	keyDelete
	keyWordLeft
	keyWordRight
	keyDeleteWord
	keyEraseWord
	keyLiteralTab // a tab that is text, not a request for completion
	keyPasteStart
	keyPasteEnd
)

const (
	keyHome      key = 'A' - '@'
	keyLeft      key = 'B' - '@'
	keyInterrupt key = 'C' - '@'
	keyEOF       key = 'D' - '@'
	keyEnd       key = 'E' - '@'
	keyRight     key = 'F' - '@'
	keyDown      key = 'N' - '@'
	keyUp        key = 'P' - '@'
	keySuspend   key = 'Z' - '@'
	keyEscape    key = '[' - '@'
	keyTab       key = '\t'
	keyEnter     key = '\r'
	keyBackspace key = 0x7f
)

// editingControls are the control characters that readline acts on. It would
// put any other into the line.
const editingControls = "\x01\x02\x03\x04\x05\x06\a\b\t\v\f\r\x0e\x10\x12\x13\x14\x15\x17\x19\x1a\x7f"

// escapes maps what follows the escape character to a key.
var escapes = map[string]key{
	"[A": keyUp, "[B": keyDown, "[C": keyRight, "[D": keyLeft,
	"OA": keyUp, "OB": keyDown, "OC": keyRight, "OD": keyLeft,
	"[H": keyHome, "OH": keyHome, "[1~": keyHome, "[7~": keyHome,
	"[F": keyEnd, "OF": keyEnd, "[4~": keyEnd, "[8~": keyEnd,
	"b": keyWordLeft, "[1;5D": keyWordLeft, "[1;3D": keyWordLeft,
	"f": keyWordRight, "[1;5C": keyWordRight, "[1;3C": keyWordRight,
	"[3~": keyDelete, "d": keyDeleteWord, "\x7f": keyEraseWord,
	"[200~": keyPasteStart, "[201~": keyPasteEnd,
}

// text returns the character that k puts into a line, if it is such a key.
func (k key) text() (rune, bool) {
	if k == keyLiteralTab {
		return '\t', true
	}
	return rune(k), k >= ' ' && k != keyBackspace
}

// A decoder turns the bytes from a terminal into keys.
type decoder struct {
	in        *bufio.Reader
	pasting   bool // between the terminal's marks around pasted text
	afterCR   bool
	indenting bool // only tabs have come since the last line end
	// Keys that arrive before this time were typed while the terminal was in line mode.
	lineModeUntil time.Time
}

// burst waits for input and returns the keys that arrived together. A marked
// paste is one burst.
func (d *decoder) burst() ([]key, error) {
	var keys []key
	for {
		k, err := d.next()
		if err != nil {
			return keys, err
		}
		if k != keyNone {
			keys = append(keys, k)
			d.indenting = k == keyEnter || d.indenting && k == keyLiteralTab
		}
		if d.in.Buffered() == 0 && !d.pasting {
			return keys, nil
		}
	}
}

// next reads one key. Any kind of line end is one keyEnter.
func (d *decoder) next() (key, error) {
	r, _, err := d.in.ReadRune()
	if err != nil {
		return keyNone, err
	}
	afterCR := d.afterCR
	d.afterCR = r == '\r'
	switch k := key(r); {
	case k == keyEscape:
		return d.escape()
	case r == '\n' && afterCR:
		return keyNone, nil
	case r == '\n' || r == '\r':
		return keyEnter, nil
	case r == 0 && time.Now().Before(d.lineModeUntil):
		return keyEOF, nil // Linux leaves this for a Ctrl-D typed in line mode.
	case k == keyTab && (d.pasting || d.indenting || d.tabAligns()):
		return keyLiteralTab, nil
	case k == keyInterrupt:
		d.pasting = false // Even a paste that never ends can be left.
		return k, nil
	case unicode.IsControl(r) && (d.pasting || !strings.ContainsRune(editingControls, r)):
		return keyNone, nil
	default:
		return k, nil
	}
}

// tabAligns tells whether the tab just read lines up a comment or an
// assignment, in text from a terminal that does not mark pastes.
func (d *decoder) tabAligns() bool {
	ahead, _ := d.in.Peek(d.in.Buffered()) // Buffered bytes cannot fail.
	ahead = bytes.TrimLeft(ahead, "\t")
	return len(ahead) > 0 && strings.IndexByte(" /#=:", ahead[0]) >= 0
}

// escape reads the rest of an escape sequence. An unknown sequence is dropped;
// a key pressed after a lone Escape keeps its meaning.
func (d *decoder) escape() (key, error) {
	var sequence []byte
	for complete := false; !complete; {
		b, err := d.in.ReadByte()
		if err != nil {
			return keyNone, err
		}
		first := len(sequence) == 0
		sequence = append(sequence, b)
		opens := first && (b == '[' || b == 'O')
		if b < ' ' || first && !opens && escapes[string(sequence)] == 0 {
			return keyNone, d.in.UnreadByte()
		}
		complete = !opens && b >= '@'
	}
	switch k := escapes[string(sequence)]; k {
	case 0:
		return keyNone, nil
	case keyPasteStart, keyPasteEnd:
		d.pasting = k == keyPasteStart
		return keyNone, nil
	default:
		return k, nil
	}
}
