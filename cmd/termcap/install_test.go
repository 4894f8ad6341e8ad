package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"libtermcap/internal/testenv"
)

func TestInstall(t *testing.T) {
	home := t.TempDir()
	expect := func(line, want string, wantStatus int) {
		t.Helper()
		stdout, stderr, status := toolIn(map[string]string{"HOME": home}, "", strings.Fields(line)...)
		if got := strings.ReplaceAll(stdout+stderr, home, "~"); !strings.Contains(got, want) || status != wantStatus {
			t.Errorf("termcap %s: status %d, %q", line, status, got)
		}
	}
	testenv.WriteFile(t, home+"/.termcap", "mine:it#1:\n../up|..|a/b:am:\nlinked:am:\n")
	expect("install mine", "wrote ~/.terminfo/m/mine, from ~/.termcap:1\n", 0)
	expect("install mine", "has this entry already", 0)
	expect("install mine --to="+home+"/other", "wrote ~/other/m/mine, from ~/.terminfo/m/mine\n", 0)
	expect("install xterm-ghostty", "wrote", 0)
	expect("install xterm-ghostty", "has this entry already", 0)
	for _, name := range []string{"../up", "..", "a/b"} {
		expect("install "+name, "cannot be a file name", exitFailure)
	}
	if err := os.Symlink(t.TempDir(), home+"/.terminfo/l"); err != nil {
		t.Fatal(err)
	}
	expect("install linked", "~/.terminfo/l/linked: ", exitFailure)

	testenv.WriteFile(t, home+"/.termcap", "mine:it#2:\n")
	expect("install mine", "--force replaces it", exitFailure)
	expect("-T mine get it", "1\n", 0)
	expect("install mine --force", "wrote", 0)
	expect("-T mine get it", "2\n", 0)
	if files, _ := filepath.Glob(home + "/.terminfo/*/*"); len(files) != 2 {
		t.Errorf("the files are %q", files)
	}
}
