//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/creack/pty"
)

// patience bounds a wait that should take milliseconds, on a loaded machine.
const patience = time.Minute

const (
	ctrlA, ctrlK, ctrlT, ctrlW = "\x01", "\x0b", "\x14", "\x17"
	ctrlC, ctrlD, ctrlG, ctrlR = "\x03", "\x04", "\x07", "\x12"
	up, down, left, del        = "\x1b[A", "\x1b[B", "\x1b[D", "\x1b[3~"
	pasteStart, pasteEnd       = "\x1b[200~", "\x1b[201~"
)

var (
	colour = regexp.MustCompile("\x1b\\[[0-9;]*m")
	// wipe erases the progress line, which any entry may show on a loaded machine.
	wipe = regexp.MustCompile("\r +\r")
)

// A terminal is sqrepl on a pseudo-terminal.
type terminal struct {
	t   *testing.T
	cmd *exec.Cmd
	pty *os.File

	mu     sync.Mutex
	output []byte
	seen   int // how much of the output, less its colours, expect has passed
}

// openTerminal starts sqrepl with a home of its own, and waits for its prompt.
// The settings in env override that home.
func openTerminal(t *testing.T, env []string, args ...string) *terminal {
	t.Helper()
	s := &terminal{t: t, cmd: exec.CommandContext(t.Context(), "sqrepl", args...)}
	s.cmd.Env = append([]string{"TERM=xterm", "HOME=" + t.TempDir()}, env...)
	var err error
	if s.pty, err = pty.StartWithSize(s.cmd, &pty.Winsize{Rows: 24, Cols: 80}); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = s.cmd.Wait(), s.pty.Close() }) // The context has killed it.
	go func() { _, _ = io.Copy(s, s.pty) }()                 // This ends with an error when sqrepl does.
	s.expect("q> ")
	return s
}

func (s *terminal) Write(p []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.output = append(s.output, p...)
	return len(p), nil
}

// screen returns all that sqrepl has written.
func (s *terminal) screen() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return string(s.output)
}

func (s *terminal) press(keys string) {
	s.t.Helper()
	if _, err := s.pty.WriteString(keys); err != nil {
		s.t.Fatal(err)
	}
}

// expect waits for text to follow whatever was expected before.
func (s *terminal) expect(text string) {
	s.t.Helper()
	for start := time.Now(); ; time.Sleep(10 * time.Millisecond) {
		fresh := wipe.ReplaceAllString(colour.ReplaceAllString(s.screen(), ""), "\r\n")[s.seen:]
		if at := strings.Index(fresh, text); at >= 0 {
			s.seen += at + len(text)
			return
		}
		if time.Since(start) > patience {
			s.t.Fatalf("waited for %q after %q", text, fresh[max(0, len(fresh)-2000):])
		}
	}
}

// enter presses keys and Enter, and waits for a line of output that is result.
func (s *terminal) enter(keys, result string) {
	s.t.Helper()
	s.press(keys + "\r")
	s.expect("\n" + result + "\r")
}

func (s *terminal) expectExit(status int) {
	s.t.Helper()
	defer time.AfterFunc(patience, func() { _ = s.cmd.Process.Kill() }).Stop()
	if got := exitStatus(s.cmd.Wait()); got != status {
		s.t.Errorf("exit status %d, want %d", got, status)
	}
}
