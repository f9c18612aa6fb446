package lineedit

// This file steers readline around its faults. It edits on a goroutine of its
// own, where a panic cannot be recovered and would end the session.

import (
	"bytes"
	"io"
	"strings"

	"github.com/chzyer/readline"
)

// A mode is what readline is doing besides editing the line.
type mode int

const (
	editing   mode = iota
	choosing       // in the menu of completions
	searching      // after Ctrl-R
)

func modeOf(op *readline.Operation) mode {
	switch {
	case op.IsInCompleteSelectMode():
		return choosing
	case op.IsSearchMode():
		return searching
	}
	return editing
}

// standIns replaces the keys that go wrong in a mode.
var standIns = map[mode]map[rune]rune{
	// Moving by rows divides by zero if a choice is wider than the screen,
	// and Ctrl-K redraws a menu that it has emptied.
	choosing: {
		readline.CharPrev: readline.CharBackward, readline.CharNext: readline.CharForward,
		readline.CharLineStart: readline.CharBell, readline.CharLineEnd: readline.CharBell,
		readline.CharKill: readline.CharBell,
	},
	// The line that a search shows is the history's own, so these would change that.
	searching: {
		readline.CharCtrlU: readline.CharBell, readline.CharCtrlW: readline.CharBell,
		readline.MetaBackspace: readline.CharBell, readline.MetaDelete: readline.CharBell,
		readline.CharTranspose: readline.CharBell,
	},
}

// safeKey returns the key to give to readline in place of r.
func safeKey(r rune, m mode, d draft) rune {
	if standIn, ok := standIns[m][r]; ok {
		return standIn
	}
	switch {
	case r == readline.CharTranspose && len(d.line) < 2:
		return readline.CharBell // It would put the cursor beyond the line.
	case (r == readline.CharCtrlW || r == readline.MetaBackspace) && d.inFirstWord():
		return readline.CharCtrlU // It would erase what follows the cursor too.
	}
	return r
}

// inFirstWord tells whether no word begins between the start of the line and the cursor.
func (d draft) inFirstWord() bool {
	for n := 1; n < d.cursor; n++ {
		if readline.IsWordBreak(d.line[n-1]) && !readline.IsWordBreak(d.line[n]) {
			return false
		}
	}
	return true
}

// leavesSearch tells whether r ends a search and goes on to edit the line that
// it found, which must then be copied out of the history.
func leavesSearch(r rune) bool {
	const others = "\x03\b\r\x12\x13" // Ctrl-C, Backspace, Enter, Ctrl-R, Ctrl-S
	return r < ' ' && !strings.ContainsRune(others, r)
}

// menuPrefix returns how many characters of word the menu may repeat before
// each ending. It pads as if each took one column, and fails on wider ones.
func menuPrefix(word string) int {
	if runes := []rune(word); (readline.Runes{}).WidthAll(runes) <= len(runes) {
		return len(runes)
	}
	return 0
}

// monochrome shows the choice in readline's menu in reverse video. Its own
// black on white would be colour, and is lost on a white screen.
type monochrome struct{ screen io.Writer }

func (m monochrome) Write(p []byte) (int, error) {
	_, err := m.screen.Write(bytes.ReplaceAll(p, []byte("\x1b[30;47m"), []byte("\x1b[7m")))
	return len(p), err
}
