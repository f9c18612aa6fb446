package lineedit

import (
	"io"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/chzyer/readline"
)

const (
	// bulkLength is the length from which waiting text is inserted in one
	// step: readline redraws the whole line for each key.
	bulkLength = 32
	// pasteGap is the longest pause expected between the pieces of a paste.
	pasteGap = 15 * time.Millisecond
	// editMark, a noncharacter, stands in readline's input for the next edit.
	editMark = '\uFDD0'
)

// readlineKeys spells the keys that readline knows only as escape sequences.
var readlineKeys = map[key]string{
	keyWordLeft: "\x1bb", keyWordRight: "\x1bf", keyDeleteWord: "\x1bd", keyEraseWord: "\x1b\x7f",
}

// recallSteps says how far back in the history a key goes.
var recallSteps = map[key]int{keyUp: 1, keyDown: -1}

// A draft is a line being edited.
type draft struct {
	line   []rune
	cursor int
}

// An edit changes a draft in a way that readline has no key for.
type edit func(draft) draft

func insert(text string) edit {
	return func(d draft) draft {
		runes := []rune(text)
		return draft{slices.Insert(d.line, d.cursor, runes...), d.cursor + len(runes)}
	}
}

// deleteForward is the Delete key, which readline would take for Ctrl-D and
// so end the session on an empty line.
func deleteForward(d draft) draft {
	return draft{slices.Delete(d.line, d.cursor, min(d.cursor+1, len(d.line))), d.cursor}
}

// A feed is readline's input. It hands over one key a read, so that whatever
// follows Enter stays in the queue, where Ctrl-C can be found and can drop it.
type feed struct {
	keys  *queue
	folds *folds
	mode  func() mode
	// measure has readline read the screen's width. Left alone it would do so
	// on a signal, even in the middle of drawing.
	measure func()

	mu     sync.Mutex
	edits  []edit // one for each editMark on its way through readline
	shown  draft  // what readline drew last
	edited *draft // what the key that readline is handling must lead to, if it is an edit
	recall recall
}

// Read implements [io.Reader].
func (f *feed) Read(p []byte) (int, error) {
	k, ok := f.keys.pop()
	if !ok {
		return 0, io.EOF
	}
	if spelling, ok := readlineKeys[k]; ok {
		return copy(p, spelling), nil
	}
	if k == keyDelete {
		return f.send(p, deleteForward), nil
	}
	r, isText := k.text()
	if isText {
		if rest := f.pastedText(); rest != "" || r == '\t' || r == editMark {
			return f.send(p, insert(f.folds.fold(string(r)+rest))), nil
		}
	}
	return copy(p, string(r)), nil
}

// Close implements [io.Closer].
func (f *feed) Close() error {
	f.keys.close()
	return nil
}

// pastedText takes the rest of a line that arrives faster than anyone types.
func (f *feed) pastedText() string {
	text, more := f.keys.popText(bulkLength)
	pieces := []string{text}
	for more {
		time.Sleep(pasteGap)
		text, more = f.keys.popText(1)
		pieces = append(pieces, text)
	}
	return strings.Join(pieces, "")
}

func (f *feed) send(p []byte, e edit) int {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.edits = append(f.edits, e)
	return copy(p, string(editMark))
}

// remember adds a line to those that can be recalled by their beginning.
func (f *feed) remember(line string) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.recall.entries = append(f.recall.entries, line)
}

// Paint implements [readline.Painter], only to learn the line and the cursor:
// a listener does not hear of a choice from the menu.
func (f *feed) Paint(line []rune, cursor int) []rune {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.shown = draft{slices.Clone(line), cursor}
	return line
}

// filter sees each key before readline does. It turns one that stands for an
// edit into a cursor movement, which ends a search or a menu and which
// OnChange overrides.
func (f *feed) filter(r rune) (rune, bool) {
	f.measure()
	f.mu.Lock()
	defer f.mu.Unlock()
	r = safeKey(r, f.mode(), f.shown)
	f.edited = nil
	switch back, isArrow := recallSteps[key(r)]; {
	case r == editMark:
		f.edited, f.edits = new(f.edits[0](f.shown)), f.edits[1:]
	case r == readline.CharBckSearch || r == readline.CharFwdSearch:
		f.recall.browsing = true
	case isArrow:
		if line, ok := f.recall.step(string(f.shown.line), back); ok {
			f.edited = new(insert(line)(draft{}))
		}
	}
	if f.edited != nil {
		return readline.MetaForward, true
	}
	return r, true
}

// OnChange implements [readline.Listener]: it carries out the edits.
func (f *feed) OnChange(line []rune, cursor int, pressed rune) ([]rune, int, bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if len(line) == 0 && pressed != readline.CharBckSearch {
		f.recall.restart()
	}
	if f.edited != nil && pressed == readline.MetaForward {
		return f.edited.line, f.edited.cursor, true
	}
	return line, cursor, pressed != 0 && leavesSearch(pressed) && f.mode() == searching
}
