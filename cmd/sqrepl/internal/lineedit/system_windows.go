package lineedit

import (
	"os"

	"golang.org/x/sys/windows"
)

// The console's key events carry no marks around pasted text.
const (
	markPastes   = ""
	unmarkPastes = ""
)

// stopJob does nothing: Windows has no job control.
func stopJob() error {
	return nil
}

// EnableEscapes asks screen, a console, to obey escape sequences, and tells
// whether it will.
func EnableEscapes(screen *os.File) bool {
	console := windows.Handle(screen.Fd())
	var mode uint32
	return windows.GetConsoleMode(console, &mode) == nil &&
		windows.SetConsoleMode(console, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
}
