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

// An edit changes the line and the cursor in a way that readline has no key for.
type edit func(line []rune, cursor int) ([]rune, int)

func insert(text string) edit {
	return func(line []rune, cursor int) ([]rune, int) {
		runes := []rune(text)
		return slices.Insert(line, cursor, runes...), cursor + len(runes)
	}
}

// deleteForward is the Delete key, which readline would take for Ctrl-D and
// so end the session on an empty line.
func deleteForward(line []rune, cursor int) ([]rune, int) {
	return slices.Delete(line, cursor, min(cursor+1, len(line))), cursor
}

// A feed is readline's input. It hands over one key a read, so that whatever
// follows Enter stays in the queue, where Ctrl-C can be found and can drop it.
type feed struct {
	keys  *queue
	folds *folds

	mu      sync.Mutex
	edits   []edit // one for each editMark on its way through readline
	editing bool   // the key that readline is handling is an editMark
	cursor  int    // where the cursor was before that key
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

// filter sees each key before readline does. It turns an editMark into a
// cursor movement, which ends a search or a menu and which OnChange undoes.
func (f *feed) filter(r rune) (rune, bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.editing = r == editMark; f.editing {
		return readline.MetaForward, true
	}
	return r, true
}

// OnChange implements [readline.Listener]: it carries out the edits.
func (f *feed) OnChange(line []rune, cursor int, _ rune) ([]rune, int, bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	edited := f.editing
	if edited {
		line, cursor = f.edits[0](line, min(f.cursor, len(line)))
		f.edits, f.editing = f.edits[1:], false
	}
	f.cursor = cursor
	return line, cursor, edited
}
