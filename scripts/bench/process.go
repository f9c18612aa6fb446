package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

//go:embed baseline.gp
var baseline string

// maxMemory is the peak that every workload with a target must stay under.
const maxMemory = 200e6

// A runner runs workloads as processes, with their files in dir.
type runner struct {
	sqrepl, gp, dir string
	runs            int
	timeout         time.Duration
}

// A timing holds the runs of one program on one workload.
type timing struct {
	times []time.Duration
	peak  int64 // bytes of resident memory, or 0 where the system does not tell
}

func (t timing) ran() bool { return len(t.times) > 0 }

func (t timing) median() time.Duration { return slices.Sorted(slices.Values(t.times))[len(t.times)/2] }

// String returns two columns of the table.
func (t timing) String() string {
	if !t.ran() {
		return "-\t-"
	}
	return fmt.Sprintf("%.3f s\t%.0f MB", t.median().Seconds(), float64(t.peak)/1e6)
}

// A result is a workload and how it went.
type result struct {
	workload
	ours, theirs timing
	output       string // the file that holds what sqrepl printed
	err          error
}

// measure alternates between sqrepl and gp, so that a change in the machine's load meets both.
func (r runner) measure(ctx context.Context, w workload) result {
	stem := filepath.Join(r.dir, w.name)
	res := result{workload: w, output: stem + ".out"}
	args := []string{"-e", w.script}
	if strings.Contains(w.script, "\n") {
		args = []string{stem + ".sq"}
		res.err = os.WriteFile(stem+".sq", []byte(w.script), 0o644)
	}
	compare := w.gp != "" && r.gp != ""
	if compare {
		res.err = errors.Join(res.err, os.WriteFile(stem+".gp", []byte(baseline+w.gp+";\nquit\n"), 0o644))
	}
	for n := 0; n < r.runs && res.err == nil; n++ {
		if res.err = r.time(ctx, &res.ours, res.output, r.sqrepl, args...); res.err == nil && compare {
			res.err = r.time(ctx, &res.theirs, stem+".gp.out", r.gp, "-q", "-f", "-s", "1G", stem+".gp")
		}
	}
	return res
}

// time runs a program once, with its output going to a file, and adds the run to t.
func (r runner) time(ctx context.Context, t *timing, output, program string, args ...string) error {
	ctx, cancel := context.WithTimeout(ctx, r.timeout)
	defer cancel()
	file, err := os.Create(output)
	if err != nil {
		return err
	}
	var complaints strings.Builder
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Stdout, cmd.Stderr = file, &complaints
	start := time.Now()
	err = cmd.Run()
	elapsed := time.Since(start)
	if err == nil && strings.Contains(complaints.String(), "***") {
		err = errors.New("error in the script") // gp's exit status does not tell
	}
	if err = errors.Join(err, ctx.Err(), file.Close()); err != nil {
		return fmt.Errorf("%s: %w\n%.500s", filepath.Base(program), err, complaints.String())
	}
	t.times, t.peak = append(t.times, elapsed), max(t.peak, peakMemory(cmd.ProcessState))
	return nil
}

// verify checks what sqrepl printed, and returns any failure of the workload.
func (r *result) verify() error {
	if r.err == nil {
		var output []byte
		if output, r.err = os.ReadFile(r.output); r.err == nil {
			r.err = r.check(strings.TrimSpace(string(output)))
		}
	}
	if r.err != nil {
		return fmt.Errorf("%s: %w", r.name, r.err)
	}
	return nil
}

func (r result) ratio() float64 { return r.ours.median().Seconds() / r.theirs.median().Seconds() }

func (r result) target() string {
	switch {
	case r.maxRatio > 0:
		return fmt.Sprintf("ratio %.1f", r.maxRatio)
	case r.maxTime > 0:
		return r.maxTime.String()
	}
	return "-"
}

func (r result) verdict() string {
	switch {
	case r.err != nil:
		return "FAILED"
	case r.maxTime == 0 && (r.maxRatio == 0 || !r.theirs.ran()):
		return "correct"
	case r.maxTime > 0 && r.ours.median() > r.maxTime, r.maxRatio > 0 && r.ratio() > r.maxRatio:
		return "MISSED: time"
	case r.ours.peak > maxMemory:
		return "MISSED: memory"
	}
	return "met"
}
