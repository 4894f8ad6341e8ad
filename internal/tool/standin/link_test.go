package standin

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/testenv"
)

func TestStaticLinkGetsTheStaticUnwinder(t *testing.T) {
	for _, arg := range []string{"-lgcc_s", "-lgcc_s_asneeded"} {
		if got := new(edit).staticForm(arg); !slices.Equal(got, []string{"-lgcc_eh"}) {
			t.Errorf("%s becomes %q", arg, got)
		}
	}
}

func TestOnlyAnInputIsReplaced(t *testing.T) {
	const ours = "--push-state --no-as-needed -ltermcap --pop-state"
	for line, want := range map[string]string{
		"m.o /d/libtinfo.a":                      "m.o -l:libtermcap.a",
		"--as-needed /d/libtinfo.so":             "--as-needed " + ours,
		"-z now /d/libtinfo.a":                   "-z now -l:libtermcap.a",
		"--library=tinfo":                        ours,
		"--library ncursesw":                     ours,
		"-Map /d/libtinfo.a":                     "",
		"-Map=/d/libtinfo.a":                     "",
		"--dependency-file /d/libtinfo.so":       "",
		"--not-invented-yet /d/libncurses.a":     "",
		"-lto-obj-path /d/libtinfo.a":            "",
		"--not-invented-yet -ltinfo":             "",
		"--not-invented-yet -l:libtinfo.so.6 -s": "--not-invented-yet " + ours + " -s",
	} {
		got := StandIn{Directory: t.TempDir()}.editLink(strings.Fields(line))[1:]
		if strings.TrimPrefix(strings.Join(got, " "), "-l:"+noBuffer+" ") != cmp.Or(want, line) {
			t.Errorf("%s becomes %q", line, got)
		}
	}
}

func TestStaticLinkChangesNoOperand(t *testing.T) {
	library := strings.TrimSuffix(testenv.WriteFile(t, t.TempDir()+"/libx.a", ""), "a") + "so"
	s := StandIn{Mode{IsStatic: true}, t.TempDir()}
	kept := []string{"-Map", library, "-o", "Scrt1.o"}
	got := s.editLink(append(kept, "--dynamic-linker=x", "-call_shared", "--dy", library))[2:]
	if want := append(kept, strings.TrimSuffix(library, "so")+"a"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
