package tests

import (
	"strings"
	"testing"

	"libtermcap/internal/testenv"
)

func checkLineEditor(t *testing.T, program []string) {
	pane := openPane(t, nil, program...)
	pane.settle("line?")
	pane.send("junk hello wrld", "Left", "Left", "Left", "o", "C-a", "C-d", "C-d", "C-d", "C-d", "C-d")
	pane.settle("line? hello world\n")
	pane.send("C-l", "Enter")
	if got, want := pane.settle("got"), "line? hello world\ngot <hello world>\n"; !strings.HasPrefix(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestRelinkedLineEditors(t *testing.T) {
	for debianPackage, libraries := range map[string][]string{
		"libreadline-dev": {"-l:libreadline.a"},
		"libedit-dev":     {"-l:libedit.a", "-lbsd"},
	} {
		t.Run(debianPackage, func(t *testing.T) {
			testenv.Need(t, debianPackage, "/usr/lib/*/"+strings.TrimPrefix(libraries[0], "-l:"))
			checkLineEditor(t, standard.link(t, "editline.c", libraries...))
		})
	}
}

func TestConfigureProbe(t *testing.T) {
	probe := standard.link(t, "probe.c")
	output(t, command(t, nil, probe...))
	if libraries := run(t, "ldd", probe[0]); !strings.Contains(libraries, standard.library(t)) {
		t.Errorf("the probe is linked with:\n%s", libraries)
	}
}

func TestOldStyleCaller(t *testing.T) {
	const entry = "old:co#72:cm=2=%.%.:"
	for _, flag := range []string{"-fcommon", "-fno-common"} {
		got := output(t, command(t, []string{"TERMCAP=" + entry}, standard.link(t, "oldstyle.c", "-std=c89", flag)...))
		if want := entry + " 72 =\x01\x01^<~~"; got != want {
			t.Errorf("%s: got %q, want %q", flag, got, want)
		}
	}
}
