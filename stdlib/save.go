package stdlib

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/natefinch/atomic"

	"sqrepl/algebra"
	"sqrepl/lang"
	"sqrepl/runtime"
)

// saveVersion numbers the form of saved files. It rises when an older sqrepl could misread one.
const saveVersion = 1

func init() {
	declare(groupOutput, builtin{
		signature: "save(file)",
		doc: `Writes the variables, functions, parameters, digits and algebra as a script that load
reads back. The file is replaced whole or not at all. A relative path starts at the folder of the calling script.`,
		example: `P = t^2 + k
save("work.sq")
P = 0
load("work.sq")
P // => t^2 + k`,
		run: unary("file", asString, saveSession),
	})
	declare(groupScripts, builtin{
		signature: "load(file)",
		doc: `Runs a script in this session, so that its variables, functions and algebra remain.
A relative path starts at the folder of the calling script.`,
		example: `fn twice(x) = 2x
save("library.sq")
load("library.sq")
twice(i) // => 2*i`,
		run: unary("file", asString, func(c *call, file string) (value, error) { return nil, c.Load(c.Path(file)) }),
	}, builtin{
		signature: "restore(kind, state)",
		doc:       "Rebuilds a value that has no literal. save writes these calls; there is no need to type one.",
		example:   `restore("code", {algebra: "hamilton", source: "j", locals: {}})^2 // => -1`,
		run:       binary("kind", asString, "state", asMap, restoreValue),
	})
	declareKind("session", restoreSettings)
	declareKind("code", restoreCode)
	declareKind("report", func(_ *call, state *runtime.Map) (value, error) {
		var text string
		err := unpackMap(state, arg("text", &text, asString))
		return runtime.Report(text), err
	})
	declareKind("builtin", func(c *call, state *runtime.Map) (value, error) {
		var name string
		if err := unpackMap(state, arg("name", &name, asString)); err != nil {
			return nil, err
		}
		return c.Builtin(name)
	})
}

func saveSession(c *call, file string) (value, error) {
	if c.IsCaller(c.Path(file)) {
		return nil, runtime.Errorf("cannot save: %s is the script that is running", file).WithMend("choose another name")
	}
	script, omitted, err := c.Snapshot(fmt.Sprintf(`restore("session", {version: %d, digits: %d})`, saveVersion, c.Digits()))
	if err != nil {
		return nil, err
	}
	if _, err := lang.Read("the file would not load", strings.NewReader(script)); err != nil {
		return nil, fmt.Errorf("cannot save: %w", err)
	}
	if err := writeWhole(c.Path(file), script); err != nil {
		return nil, fmt.Errorf("cannot save: %w", err)
	}
	if len(omitted) > 0 {
		return nil, c.Print("saved all but " + strings.Join(omitted, ", ") + ", which cannot be written as text")
	}
	return nil, nil
}

// writeWhole replaces the file at path, or the one that it links to, in a single step.
func writeWhole(path, content string) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a regular file", path)
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return err
	}
	isNew := errors.Is(err, fs.ErrNotExist)
	if err := atomic.WriteFile(path, strings.NewReader(content)); err != nil || !isNew {
		return err
	}
	return os.Chmod(path, 0o644) // it began as a private temporary file
}

func restoreValue(c *call, kind string, state *runtime.Map) (value, error) {
	restore, ok := restorers[kind]
	if !ok {
		return nil, runtime.Errorf("cannot restore a value of the kind %q", kind).WithMend("a newer sqrepl may have saved it")
	}
	v, err := restore(c, state)
	if err != nil {
		return nil, fmt.Errorf("cannot restore the %s: %w", kind, err)
	}
	return v, nil
}

func restoreSettings(c *call, state *runtime.Map) (value, error) {
	if version, ok := state.Field("version"); ok && version != value(runtime.Int(saveVersion)) {
		return nil, runtime.Errorf("the file has version %s, and this sqrepl reads version %d", runtime.Brief(version), saveVersion).
			WithMend("load it with the sqrepl that saved it, or a newer one")
	}
	var version, digits int
	if err := unpackMap(state, arg("version", &version, asInt), arg("digits", &digits, intIn(1, algebra.MaxDigits))); err != nil {
		return nil, err
	}
	return nil, c.SetDigits(digits)
}

func restoreCode(c *call, state *runtime.Map) (value, error) {
	var algebraName, source string
	var locals *runtime.Map
	err := unpackMap(state, arg("algebra", &algebraName, asString), arg("source", &source, asString), arg("locals", &locals, asMap))
	if err != nil {
		return nil, err
	}
	return c.Evaluate(source, algebraName, locals)
}
