package runner

// This file holds what an entry at the prompt and a notebook's cell share.

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"sqrepl/runtime"
)

// The patterns avoid Unicode classes, whose compilation would slow every start.
var (
	// commandName takes IPython's %time for a command too, so that it can be answered.
	commandName = regexp.MustCompile(`^\s*(:[a-zA-Z]*|%+[a-z]+)`)
	helpSuffix  = regexp.MustCompile(`^\s*([a-zA-Z]\w*)\?\??\s*$`)
	openPath    = regexp.MustCompile(`\b(?:load\(|save\(|file:)\s*["']([^"'\n]*)$`)
)

// SplitCommand returns the command that an entry begins with, such as ":time",
// or "", and the code that follows. "factor?", as IPython has it, is "?factor".
func SplitCommand(entry string) (name, code string) {
	match := commandName.FindStringSubmatch(entry)
	if match == nil {
		return "", helpSuffix.ReplaceAllString(entry, "?$1")
	}
	return match[1], strings.TrimSpace(entry[len(match[0]):])
}

// Complete returns the word that ends the text before the cursor, and what it
// may be the beginning of: a name in the session, or a file's where one is due.
func Complete(session *runtime.Session, before string) (word string, candidates []string) {
	if match := openPath.FindStringSubmatch(before); match != nil {
		folder, word := filepath.Split(match[1])
		return word, fileNames(folder, word)
	}
	start, names := session.Complete(before)
	return before[start:], names
}

// fileNames returns the names in folder that begin with prefix, a folder's
// with its slash. Hidden names need their dot typed.
func fileNames(folder, prefix string) (names []string) {
	files, _ := os.ReadDir(filepath.Clean(folder)) // What cannot be read offers nothing.
	for _, file := range files {
		name := file.Name()
		if file.IsDir() {
			name += "/"
		}
		if strings.HasPrefix(name, prefix) && (prefix != "" || name[0] != '.') {
			names = append(names, name)
		}
	}
	return names
}
