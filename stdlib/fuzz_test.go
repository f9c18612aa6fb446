package stdlib

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"sqrepl/lang"
	"sqrepl/runtime"
)

// harmless returns the library without the built-ins that touch files.
func harmless() runtime.Library {
	library := Library()
	library.Builtins = slices.DeleteFunc(library.Builtins, func(b *runtime.Builtin) bool {
		return slices.Contains([]string{"save", "load", "plot", "animate"}, b.Name)
	})
	return library
}

// checkSurvives runs code for a short time, and checks that it ends in results or in a proper error.
func checkSurvives(t *testing.T, session *runtime.Session, code string) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
	defer cancel()
	err := session.Run(ctx, &lang.Source{Text: code}, func(runtime.Event) error { return nil })
	var fault *runtime.Error
	if err != nil && (!errors.As(err, &fault) || strings.Contains(fault.Report(), ": internal error")) {
		t.Errorf("%s: %v", code, err)
	}
}

func FuzzRun(f *testing.F) {
	for _, builtins := range declared {
		for _, b := range builtins {
			f.Add(b.example)
		}
	}
	for _, topic := range topics {
		f.Add(topic.example)
	}
	library := harmless()
	f.Fuzz(func(t *testing.T, code string) {
		checkSurvives(t, runtime.NewSession(library, runtime.Config{}), code)
	})
}

func TestEveryBuiltinSurvivesOddArguments(t *testing.T) {
	odd := []string{"0", "-1", "2^70", "~0.0", "a", "I", "1 + k", "t^2 + i", `""`, "[]", "[[nil]]", "{}", "inf", "abs"}
	library := harmless()
	session := runtime.NewSession(library, runtime.Config{})
	checkSurvives(t, session, "param a")
	for _, b := range library.Builtins {
		checkSurvives(t, session, b.Name+"()")
		for _, x := range odd {
			checkSurvives(t, session, b.Name+"("+x+")")
			for _, y := range odd {
				checkSurvives(t, session, b.Name+"("+x+", "+y+")")
			}
		}
	}
}
