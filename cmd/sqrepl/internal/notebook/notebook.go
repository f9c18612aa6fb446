// Package notebook presents a session to the Jupyter kernel: it turns a cell
// into a run, and results into MIME bundles.
package notebook

import (
	"context"
	"encoding/base64"
	"fmt"
	"strings"
	"time"

	"sqrepl/cmd/sqrepl/internal/jupyter"
	"sqrepl/cmd/sqrepl/internal/runner"
	"sqrepl/lang"
	"sqrepl/runtime"
)

// An Evaluator is a [jupyter.Evaluator] on a session.
type Evaluator struct {
	Session *runtime.Session
	Timeout time.Duration // for each cell; 0 means none
}

// Execute runs a cell. Its error reads as at the prompt, caret included.
func (e Evaluator) Execute(ctx context.Context, name, code string, out jupyter.Output) error {
	command, code := runner.SplitCommand(code)
	if command != "" {
		return fmt.Errorf("%s: cells hold only code, not commands such as %s", name, command)
	}
	err := runner.Within(ctx, e.Timeout, func(ctx context.Context) error {
		source, err := lang.Read(name, strings.NewReader(code))
		if err != nil {
			return err
		}
		return e.Session.Run(ctx, source, func(event runtime.Event) error { return show(event, out) })
	})
	if err != nil {
		return explained{err}
	}
	return nil
}

type explained struct{ error }

func (e explained) Error() string { return runner.Explain(e.error) }
func (e explained) Unwrap() error { return e.error }

func show(event runtime.Event, out jupyter.Output) error {
	if event.Value == nil {
		_, err := fmt.Fprintln(out, event.Text)
		return err
	}
	bundle := jupyter.Bundle{"text/plain": event.Text}
	for mime, content := range event.Rich {
		if !strings.HasPrefix(mime, "text/") && !strings.HasSuffix(mime, "+xml") {
			content = base64.StdEncoding.EncodeToString([]byte(content))
		}
		bundle[mime] = content
	}
	if svg, ok := bundle["image/svg+xml"]; ok {
		// Some versions of nbconvert strip a bare SVG of its shapes, but leave an image alone.
		bundle["text/html"] = `<img alt="Picture" src="data:image/svg+xml;base64,` + base64.StdEncoding.EncodeToString([]byte(svg)) + `">`
	}
	out.Result(bundle)
	return nil
}

// Complete returns the word before the cursor and the names it may begin.
func (e Evaluator) Complete(before string) (word string, candidates []string) {
	return runner.Complete(e.Session, before)
}

// Incomplete tells whether code ends inside a statement.
func (Evaluator) Incomplete(code string) bool {
	_, code = runner.SplitCommand(code)
	return lang.Unfinished(code)
}
