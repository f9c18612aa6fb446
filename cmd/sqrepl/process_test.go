//go:build unix

package main

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// startPrinting starts code that prints, and waits for its first line.
func startPrinting(t *testing.T, code string) (cmd *exec.Cmd, stdout io.Closer, stderr *strings.Builder) {
	t.Helper()
	cmd, stderr = exec.CommandContext(t.Context(), "sqrepl", "-e", code), new(strings.Builder)
	cmd.Stderr = stderr
	pipe, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err == nil {
		_, err = bufio.NewReader(pipe).ReadString('\n')
	}
	if err != nil {
		t.Fatal(err)
	}
	return cmd, pipe, stderr
}

func TestClosedPipeEndsTheScriptQuietly(t *testing.T) {
	cmd, stdout, stderr := startPrinting(t, "while true { print(1) }")
	if err := stdout.Close(); err != nil {
		t.Fatal(err)
	}
	if status := exitStatus(cmd.Wait()); status != 141 || stderr.Len() > 0 {
		t.Errorf("status %d, standard error %q", status, stderr)
	}
}

func TestCtrlCEndsTheScriptWith130(t *testing.T) {
	for name, code := range map[string]string{
		"computing":         "1; while true { }",
		"blocked on a pipe": `print("1\n" + repeat("x", 10^6))`,
	} {
		cmd, _, stderr := startPrinting(t, code)
		if err := cmd.Process.Signal(os.Interrupt); err != nil {
			t.Fatal(err)
		}
		if status := exitStatus(cmd.Wait()); status != 130 {
			t.Errorf("%s: status %d, standard error %q", name, status, stderr)
		}
	}
}

func TestFullDiskIsOneLineOfError(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("this system has no /dev/full")
	}
	for _, args := range []string{"-e 1", "--json -e 1", "--help", "examples"} {
		stderr, err := exec.Command("sh", "-c", "sqrepl "+args+" >/dev/full").CombinedOutput()
		if want := "sqrepl: cannot write the output: no space left on device\n"; exitStatus(err) != 1 || string(stderr) != want {
			t.Errorf("sqrepl %s: %v, standard error %q", args, err, stderr)
		}
	}
}
