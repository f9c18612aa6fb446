// Package history keeps the entries typed at the prompt between runs.
//
// The file is a version mark followed by one JSON string a line, so an entry
// may span lines. [File.Append] writes each entry at once and under a lock:
// a crash loses nothing, and several prompts can share the file. [File.Load]
// reads the entries back and keeps the file from growing without bound.
package history

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/natefinch/atomic"
	"github.com/rogpeppe/go-internal/lockedfile"
)

// Limit is the number of entries that are remembered.
const Limit = 5000

// maxEntry is the size in bytes of the largest entry that is written. Pasted
// data would otherwise slow every later start.
const maxEntry = 100_000

const (
	markPrefix = "# sqrepl history "
	mark       = markPrefix + "1\n"
)

// A File is the path of a history file, which need not exist yet.
type File string

// Default returns $SQREPL_HISTORY, or else the file in the user's state folder.
func Default() (File, error) {
	if path := os.Getenv("SQREPL_HISTORY"); path != "" {
		return File(path), nil
	}
	dir, err := stateDir()
	if err != nil {
		return "", err
	}
	return File(filepath.Join(dir, "sqrepl", "history")), nil
}

func stateDir() (string, error) {
	if dir := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(dir) {
		return dir, nil
	}
	if runtime.GOOS == "windows" {
		return os.UserCacheDir() // %LocalAppData%
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state"), err
}

// Load returns the newest [Limit] entries, oldest first. It skips damaged
// lines, and it needs no right to write.
func (f File) Load() ([]string, error) {
	entries, err := f.read()
	if len(entries) > 2*Limit {
		_ = f.locked(f.trim) // A file that cannot be trimmed still serves.
	}
	return newest(entries), err
}

// Append adds an entry unless it is huge, creating the file for the user's eyes only.
func (f File) Append(entry string) error {
	if len(entry) > maxEntry {
		return nil
	}
	return f.locked(func() (err error) {
		file, err := os.OpenFile(string(f), os.O_RDWR|os.O_APPEND|os.O_CREATE, 0o600)
		if err != nil {
			return err
		}
		defer func() { err = errors.Join(err, file.Close()) }()
		lead, err := leadIn(file)
		if err != nil {
			return err
		}
		return write(file, lead, entry)
	})
}

// leadIn returns what must precede the next entry: the mark in a new file,
// and a line end after a line that a crash cut short.
func leadIn(file *os.File) (string, error) {
	info, err := file.Stat()
	if err != nil || info.Size() == 0 {
		return mark, err
	}
	var last [1]byte
	if _, err := file.ReadAt(last[:], info.Size()-1); err != nil || last[0] == '\n' {
		return "", err
	}
	return "\n", nil
}

// read returns every intact entry. A file in another version of the format is
// an error, so that the caller leaves it alone.
func (f File) read() ([]string, error) {
	data, err := os.ReadFile(string(f))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte(markPrefix)) && !bytes.HasPrefix(data, []byte(mark)) {
		return nil, fmt.Errorf("%s was written by another version of sqrepl", f)
	}
	var entries []string
	for line := range bytes.Lines(data) {
		var entry string
		if json.Unmarshal(line, &entry) == nil && entry != "" {
			entries = append(entries, entry)
		}
	}
	return slices.Compact(entries), nil
}

// trim atomically replaces the file by its newest entries.
func (f File) trim() error {
	entries, err := f.read()
	if err != nil {
		return err
	}
	var text bytes.Buffer
	if err := write(&text, mark, newest(entries)...); err != nil {
		return err
	}
	return atomic.WriteFile(string(f), &text)
}

// locked runs change while no other process changes the file. The lock is a
// file of its own because trim replaces the history file.
func (f File) locked(change func() error) error {
	if f == File(os.DevNull) {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(string(f)), 0o700); err != nil {
		return err
	}
	unlock, err := lockedfile.MutexAt(string(f) + ".lock").Lock()
	if err != nil {
		return err
	}
	defer unlock()
	return change()
}

// write sends lead and the entries to w in a single write.
func write(w io.Writer, lead string, entries ...string) error {
	text := bytes.NewBufferString(lead)
	encoder := json.NewEncoder(text)
	encoder.SetEscapeHTML(false)
	for _, entry := range entries {
		if err := encoder.Encode(entry); err != nil {
			return err
		}
	}
	_, err := text.WriteTo(w)
	return err
}

func newest(entries []string) []string {
	return entries[max(0, len(entries)-Limit):]
}
