package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/testenv"
	"libtermcap/pkg/termcap"
	"libtermcap/pkg/tinfo"
)

// atHome returns a new home directory, and a function that runs a command line there and checks what it prints.
func atHome(t *testing.T) (home string, expect func(line, want string, wantStatus int)) {
	home = t.TempDir()
	return home, func(line, want string, wantStatus int) {
		t.Helper()
		stdout, stderr, status := toolIn(map[string]string{"HOME": home}, "", strings.Fields(line)...)
		if got := strings.ReplaceAll(stdout+stderr, home, "~"); !strings.Contains(got, want) || status != wantStatus {
			t.Errorf("termcap %s: status %d, %q", line, status, got)
		}
	}
}

func TestFaultyEntryDoesNotHideAWorkingOne(t *testing.T) {
	testenv.Need(t, "ncurses-base", "/lib/terminfo/v/vt100")
	home, expect := atHome(t)
	testenv.WriteFile(t, home+"/.termcap", "vt100|mine:ti@:\n\t:tc=vt100:\nnew:co=1:\nsound:am:\n")
	expect("why vt100", "The entry has faults:\n  ~/.termcap:2: text outside", 0)
	expect("install vt100", "~/.termcap:2: text outside any entry", exitFailure)
	expect("uninstall vt100", "does not exist", exitNo)
	expect("install new", "~/.termcap:3: co=1: co is a number", 0)
	expect("install vt100 --force", "wrote", 0)
	expect("uninstall vt100", "removed ~/.terminfo/v/vt100\n", 0)
	expect("install "+testenv.TempFile(t, "t|a terminal,\n\tam,\n"), "terminfo source, not a terminal's name; to install it, run: tic -x", exitUnknownTerminal)
	if stdout, stderr, _ := toolIn(map[string]string{"HOME": home}, "", "why", "vt100"); strings.Contains(stdout+stderr, "install") {
		t.Errorf("why advises installing a faulty entry:\n%s", stdout)
	}
	if _, stderr, _ := toolIn(map[string]string{"HOME": home}, "", "install", "sound"); stderr != "" {
		t.Errorf("a sound entry draws %q", stderr)
	}
}

// compiledAs returns what release 2.1 wrote for an entry of a name, which has no mark.
func compiledAs(t *testing.T, data, name, extraName string) string {
	entry, err := termcap.Parse([]byte(data), name)
	if err != nil {
		t.Fatal(err)
	}
	compiled, _ := entry.MarshalTerminfo()
	decoded, _ := tinfo.Decode(compiled)
	compiled, _ = tinfo.Encode(strings.Join(append(entry.Names(), strings.Fields(extraName)...), "|")+"|"+entry.Description(), decoded.Capabilities(compiled))
	return string(compiled)
}

func TestUninstallRecognisesOnlyItsOwnFiles(t *testing.T) {
	testenv.Need(t, "ncurses-base", "/lib/terminfo/x/xterm-256color")
	home, expect := atHome(t)
	testenv.WriteFile(t, home+"/.termcap", "edited|mine:it#2:\n")
	testenv.WriteFile(t, home+"/.terminfo/e/edited", compiledAs(t, "edited|mine:it#1:", "edited", ""))
	expect("uninstall edited", "removed", 0)

	testenv.WriteFile(t, home+"/other/g/ghostty", compiledAs(t, testenv.ReadFile(t, "/lib/terminfo/x/xterm-256color"), "", "ghostty"))
	testenv.WriteFile(t, home+"/other/v/vt100", compiledAs(t, "vt100|by hand:it#1:", "vt100", ""))
	testenv.WriteFile(t, home+"/other/j/junk", "junk")
	for _, name := range []string{"vt100", "junk"} {
		expect("uninstall --to "+home+"/other "+name, "--force removes it", exitFailure)
		expect("uninstall --force --to "+home+"/other "+name, "removed", 0)
	}
	if version, _ := exec.Command("tic", "-V").Output(); strings.Contains(string(version), " 6.4.") { // as release 2.1's entries were
		expect("uninstall ghostty --to "+home+"/other", "removed", 0)
	}
	expect("uninstall ../x", "cannot be a file name", exitFailure)
}

func TestInstalledSubstituteCanBeFixed(t *testing.T) {
	testenv.Need(t, "ncurses-base", "/lib/terminfo/v/vt100")
	home, expect := atHome(t)
	expect("install xterm-termite", "It is a substitute, the entry of termite", 0)
	env := map[string]string{"HOME": home, "TERM": "xterm-termite", "TERMINFO_DIRS": home + "/arrived"}
	testenv.WriteFile(t, home+"/arrived/x/xterm-termite", compiledAs(t, "xterm-termite|real:am:", "xterm-termite", ""))
	if stdout, _, _ := toolIn(env, "", "why"); !strings.Contains(stdout, "/arrived/x/xterm-termite: termcap uninstall\n") {
		t.Errorf("why prints:\n%s", stdout)
	}

	testenv.WriteFile(t, home+"/.terminfo/x/xterm-ghostty", compiledAs(t, builtin.Find("xterm-256color"), "", "xterm-ghostty"))
	expect("why xterm-ghostty", "from built-in entries: termcap -T xterm-ghostty install --force\n", 0)
	expect("install xterm-ghostty --force", "wrote", 0)
	expect("show xterm-ghostty", "the entry of ghostty", 0)
}

func TestInstall(t *testing.T) {
	home, expect := atHome(t)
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
