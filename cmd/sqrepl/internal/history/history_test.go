package history

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"
)

func fileWith(t *testing.T, content string) File {
	t.Helper()
	path := filepath.Join(t.TempDir(), "history")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return File(path)
}

func appendAndLoad(t *testing.T, f File, entries ...string) []string {
	t.Helper()
	for _, entry := range entries {
		if err := f.Append(entry); err != nil {
			t.Fatal(err)
		}
	}
	loaded, err := f.Load()
	if err != nil {
		t.Fatal(err)
	}
	return loaded
}

func TestHugeEntryIsNotKept(t *testing.T) {
	largest := strings.Repeat("1", maxEntry)
	if got := appendAndLoad(t, fileWith(t, ""), largest, largest+"2", "3"); !slices.Equal(got, []string{largest, "3"}) {
		t.Errorf("loaded %.20q", got)
	}
}

func TestEntriesReadBack(t *testing.T) {
	f := File(filepath.Join(t.TempDir(), "new", "folder", "history"))
	want := []string{"a < b", "fn f(x) {\n\treturn \"ε\\n\" // why\n}", "# a comment"}
	if got := appendAndLoad(t, f, want...); !slices.Equal(got, want) {
		t.Errorf("loaded %q, want %q", got, want)
	}
	data, err := os.ReadFile(string(f))
	if err != nil || !strings.HasPrefix(string(data), "# sqrepl history 1\n\"a < b\"\n") {
		t.Errorf("the file holds %q, %v", data, err)
	}
}

func TestALineCutShortCostsOnlyItself(t *testing.T) {
	f := fileWith(t, mark+"\"one\"\n\x00\xff\n\"tw")
	if got, want := appendAndLoad(t, f, "three"), []string{"one", "three"}; !slices.Equal(got, want) {
		t.Errorf("loaded %q, want %q", got, want)
	}
}

func TestAnotherVersionIsRefused(t *testing.T) {
	if entries, err := fileWith(t, markPrefix+"2\n\"one\"\n").Load(); err == nil {
		t.Errorf("loaded %q from a file of version 2", entries)
	}
}

func TestWritersLoseNothingWhileTheFileIsTrimmed(t *testing.T) {
	const writers, each = 4, 25
	f := fileWith(t, mark+strings.Repeat("\"a\"\n\"b\"\n", Limit+1))
	var group errgroup.Group
	for w := range writers {
		group.Go(func() error {
			for n := range each {
				if err := f.Append(strconv.Itoa(w*each + n)); err != nil {
					return err
				}
			}
			return nil
		})
	}
	appendAndLoad(t, f)
	if err := group.Wait(); err != nil {
		t.Fatal(err)
	}
	all, err := f.read()
	if err != nil || len(all) > Limit+writers*each {
		t.Fatalf("the file holds %d entries, %v", len(all), err)
	}
	for n := range writers * each {
		if !slices.Contains(all, strconv.Itoa(n)) {
			t.Errorf("entry %d is lost", n)
		}
	}
}
