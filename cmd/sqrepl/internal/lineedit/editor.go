// Package lineedit reads lines from a terminal, with editing, completion and
// history. It knows nothing of the language.
//
// An [Editor] keeps the terminal raw from [Open] to [Editor.Close] and reads it
// all that time, so text typed or pasted during a computation is neither lost
// nor echoed into the results. The editing itself is chzyer/readline's. Input
// reaches it in three steps: a decoder (keys.go) turns bytes into keys, a queue
// (queue.go) holds them, and a feed (feed.go) hands them over. folds.go fits
// many-line and very long text into the one line that readline edits,
// recall.go finds earlier entries by their beginning, and quirks.go keeps from
// readline the keys that it mishandles.
package lineedit

import (
	"bufio"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/chzyer/readline"
	"golang.org/x/term"
)

// ErrInterrupt is returned by [Editor.ReadLine] when Ctrl-C abandons the line.
var ErrInterrupt = readline.ErrInterrupt

const (
	indent       = "    "
	defaultWidth = 80
	// quickEntry is the time in which an entry counts as done at once.
	quickEntry = 100 * time.Millisecond
)

// A Completer returns the word that ends the text before the cursor, and the
// words that it may be the beginning of.
type Completer func(before string) (word string, candidates []string)

// Do implements [readline.AutoCompleter]. Where there is nothing to complete,
// Tab indents.
func (complete Completer) Do(line []rune, cursor int) (endings [][]rune, wordLength int) {
	before := string(line[:cursor])
	if before == "" || strings.TrimRight(before, " \t") != before {
		return [][]rune{[]rune(indent)}, 0
	}
	word, candidates := complete(before)
	for _, candidate := range candidates {
		if ending, ok := strings.CutPrefix(candidate, word); ok {
			endings = append(endings, []rune(ending))
		}
	}
	return endings, menuPrefix(word)
}

// An Editor reads lines from the terminal on standard input.
type Editor struct {
	screen   *os.File
	readline *readline.Instance
	keys     *queue
	feed     *feed
	folds    folds

	mu     sync.Mutex
	cooked *readline.State // the mode to restore; nil unless the terminal is raw
}

// Open takes over the terminal on standard input, and draws on screen. It
// remembers up to historyLimit entries.
func Open(screen *os.File, complete Completer, historyLimit int) (*Editor, error) {
	e := &Editor{screen: screen, keys: newQueue()}
	e.feed = &feed{keys: e.keys, folds: &e.folds, mode: func() mode { return modeOf(e.readline.Operation) }}
	stayRaw := func() error { return nil }
	var err error
	e.readline, err = readline.NewEx(&readline.Config{
		Stdin:                  e.feed,
		Stdout:                 monochrome{screen},
		Listener:               e.feed,
		Painter:                e.feed,
		FuncFilterInputRune:    e.feed.filter,
		AutoComplete:           complete,
		HistoryLimit:           historyLimit + 2, // with a blank entry at each end
		HistorySearchFold:      true,
		DisableAutoSaveHistory: true,
		ForceUseInteractive:    true,
		EOFPrompt:              "\n", // readline's way to say "none"
		FuncGetWidth:           func() int { return Width(screen) },
		FuncOnWidthChanged:     func(measure func()) { e.feed.measure = measure },
		FuncMakeRaw:            stayRaw,
		FuncExitRaw:            stayRaw,
	})
	if err != nil {
		return nil, err
	}
	e.Remember("") // Leaving a search crashes readline if it has no entry at all.
	if err := e.makeRaw(); err != nil {
		return nil, err
	}
	go e.readKeys()
	return e, nil
}

// Width returns the number of columns of a terminal, or a usual number if it
// does not say.
func Width(screen *os.File) int {
	width, _, err := term.GetSize(int(screen.Fd()))
	if err != nil || width <= 0 {
		return defaultWidth
	}
	return width
}

// ReadLine shows prompt and returns what the user enters, which has several
// lines if a many-line entry was recalled. The error is [ErrInterrupt] after
// Ctrl-C and [io.EOF] after Ctrl-D.
func (e *Editor) ReadLine(prompt string) (string, error) {
	if e.keys.ended() {
		return "", io.EOF // readline reports this only once.
	}
	e.readline.SetPrompt(prompt)
	line, err := e.readline.Readline()
	return e.folds.unfold(line), err
}

// Ahead returns up to limit characters of the lines that have been typed or
// pasted but not yet read.
func (e *Editor) Ahead(limit int) string {
	return e.keys.peekLines(limit)
}

// Interrupted tells whether Ctrl-C was pressed since the last line was read.
// If so, it drops that key and what was typed before it, as a terminal does.
func (e *Editor) Interrupted() bool {
	return e.keys.dropThroughInterrupt(quickEntry)
}

// Remember offers entry to the arrow keys and to Ctrl-R.
func (e *Editor) Remember(entry string) {
	// The blank entry returns readline to the end of its list; otherwise it
	// would store the line last recalled. Only a file could make this fail.
	_ = e.readline.SaveHistory("")
	line := e.folds.fold(entry)
	_ = e.readline.SaveHistory(line)
	e.feed.remember(line)
}

// Close gives the terminal back as it was. Any goroutine may call it.
func (e *Editor) Close() error {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.cooked == nil {
		return nil
	}
	_, err := io.WriteString(e.screen, unmarkPastes)
	err = errors.Join(err, readline.Restore(readline.GetStdin(), e.cooked))
	e.cooked = nil
	return err
}

func (e *Editor) makeRaw() (err error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.cooked, err = readline.MakeRaw(readline.GetStdin()); err != nil {
		return err
	}
	_, err = io.WriteString(e.screen, markPastes)
	return err
}

// readKeys fills the queue until the terminal goes away.
func (e *Editor) readKeys() {
	defer e.keys.close()
	keyboard := decoder{in: bufio.NewReader(readline.Stdin), lineModeUntil: time.Now().Add(quickEntry)}
	for {
		keys, err := keyboard.burst()
		pressed := len(keys)
		keys = slices.DeleteFunc(keys, func(k key) bool { return k == keySuspend })
		e.keys.push(keys...)
		if err == nil && len(keys) < pressed {
			err = e.suspend()
		}
		if err != nil {
			return
		}
	}
}

// suspend does what Ctrl-Z does on a terminal that is not raw.
func (e *Editor) suspend() error {
	if err := errors.Join(e.Close(), stopJob(), e.makeRaw()); err != nil {
		return err
	}
	e.readline.Refresh()
	return nil
}
