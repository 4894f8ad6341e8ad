package lint

import (
	"fmt"
	"strings"
	"testing"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/problem"
)

func checkMessages(
	t *testing.T, isForOldReaders bool,
	severity problem.Severity, cases map[string]string,
) {
	for text, want := range cases {
		in, _ := database.Read([]byte(text))
		problems := Check(in, database.Search{}.Only(search.FromBuiltin).Env, isForOldReaders)
		isRight := len(problems) == 0
		if want != "" {
			isRight = len(problems) == 1 && problems[0].Severity == severity &&
				strings.Contains(fmt.Sprint(problems[0].Line, ": ", problems[0].Message), want)
		}
		if !isRight {
			t.Errorf("%q gives %+v, want %q", text, problems, want)
		}
	}
}

func TestNotes(t *testing.T) {
	checkMessages(t, false, problem.Note, map[string]string{
		"t:am:\\\n\t:so=x:":                     "2: so without se",
		"t:se@:tc=vt100:":                       "so without se",
		"t:so=x:tc=vt100:":                      "",
		"t:se=x:tc=part:\npart:so=x:":           "",
		`t:cm=\E[%dH:`:                          "both the row and the column",
		`t:cm=\E[%p1%d;%p1%dH:`:                 "both the row and the column",
		`t:ku=\E[A:kd=\033[A:`:                  "ku has the same sequence",
		"t:kb=^H:kl=^H:":                        "",
		"t:co#80:co#132:":                       "co#80 wins",
		"t:co#80:co#80:ma#1:ma=x:do=^J:do=\\n:": "",
		"t:cl=E[H:":                             "no backslash",
		`t:cl=\E[H/E[J:`:                        "no backslash",
		`t:cl=\E[H\EE[J:nw=\E[E:ac=E[aa:`:       "",
	})
}

func TestWhatOldReadersMisread(t *testing.T) {
	checkMessages(t, true, problem.Warning, map[string]string{
		"t:cm=\\E[%i%d;%dH:is=\\\\s:ZA=%p1%d$<1>:\\\n\t:tc=u:\n\n# x\nu:am:\n": "",
		"t:cm=%p1%d%p2%d:":        "terminfo's % codes",
		"t:cm=%m%d%d:":            "GNU's own",
		"t:cl=x$<5>:":             "rather than wait",
		"t:cl=x$$<5>:":            "",
		`t:is=a\sb:`:              `the escape \s`,
		"t:co#0x50:":              "hexadecimal",
		"t:tc=u:am:\nu:bs:":       "last field",
		"t:tc=vt52:":              "only in termcap files",
		"t:\\\n# comment\n\t:am:": "2: old readers end the entry",
		"t:\\ \n\t:am:":           "a blank follows",
		"t:am:\r\nu:am:\r\n":      "CR",
		"\ufefft:am:":             "byte-order mark",
	})
}
