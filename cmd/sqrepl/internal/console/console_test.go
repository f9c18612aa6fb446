package console

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestProgressLineKeepsItsClock(t *testing.T) {
	for width, want := range map[int]string{
		80: "line 1: factor… 1m1s (Ctrl-C stops)",
		27: "line 1… 1m1s (Ctrl-C stops)",
		6:  "… 1m1s",
	} {
		if got := progressLine("line 1: factor", 61500*time.Millisecond, width); got != want {
			t.Errorf("in %d columns: got %q, want %q", width, got, want)
		}
	}
}

func TestHugeTextBreaksOffOnlyOnATerminal(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	huge := strings.Repeat("x", 1<<20)
	for _, terminal := range []bool{false, true} {
		file, err := os.Create(filepath.Join(t.TempDir(), "out"))
		if err != nil {
			t.Fatal(err)
		}
		c := Console{Out: Stream{File: file, Terminal: terminal}}
		c.Text(cancelled, huge)
		if err := file.Close(); err != nil {
			t.Fatal(err)
		}
		got, err := os.ReadFile(file.Name())
		if err != nil || (string(got) == huge+"\n") == terminal || strings.HasSuffix(string(got), "x…\n") != terminal {
			t.Errorf("terminal %t: wrote %d bytes, %v", terminal, len(got), err)
		}
	}
}
