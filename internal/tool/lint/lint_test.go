package lint

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/problem"
)

// FuzzCheck requires that each problem has a line of the text, and that an entry with no error
// loads.
func FuzzCheck(f *testing.F) {
	for _, seed := range []string{"t|a terminal:co#80:cm=%i%d;%dH:tc=u:\nu:am:tc=vt100:",
		"t:co=1:\\\n :cl=\\q:tc=t:\n\t:so=E[7m:\nt:"} {
		f.Add(seed)
	}
	builtIn := database.Search{}.Only(search.FromBuiltin)
	f.Fuzz(func(t *testing.T, text string) {
		in, err := database.Read([]byte(text))
		if err != nil {
			return
		}
		hasError := false
		for _, p := range Check(in, builtIn.Env, true) {
			hasError = hasError || p.Severity == problem.Error
			if p.Line < 1 || p.Line > len(text) || p.Message == "" {
				t.Errorf("got %+v", p)
			}
		}
		if !hasError && strings.HasPrefix(text, "t:") {
			if _, _, err := in.Load(builtIn, "t"); errors.Is(err, database.ErrDamaged) {
				t.Errorf("no error is reported, but loading gives: %v", err)
			}
		}
	})
}

func TestMissingParentIsReportedWhateverBlanksFollowIt(t *testing.T) {
	env := database.Search{}.Only(search.FromBuiltin).Env
	for _, name := range []string{"gone ", "gone\r", "gone\f", "gone\v",
		"gone\u00a0", "gone\\\u00a0", "gone\\:\u00a0"} {
		isMissing := func(p problem.Problem) bool {
			return p.Severity == problem.Error && strings.HasSuffix(p.Message, "missing parent")
		}
		if problems := Check(database.Input{Format: database.Text, Content: "t:tc=" + name + ":am:\n"}, env, false); !slices.ContainsFunc(problems, isMissing) {
			t.Errorf("%q gives %+v", name, problems)
		}
	}
}
