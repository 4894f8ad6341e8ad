package main

import (
	"os"
	"strings"
	"testing"

	"libtermcap/tests/testenv"
)

const twoEntries = "# Mine.\nmine|alias|my terminal,\n\tTc, am@, use=base,\nbase,\n\tit#3, use=vt52,\n"

// user runs commands in a home of its own. $TERMINFO keeps tic out of the system's directories.
type user struct {
	*testing.T
	env map[string]string
}

func newUser(t *testing.T) user {
	home := t.TempDir()
	return user{t, map[string]string{"HOME": home, "TERMINFO": home + "/.terminfo",
		"TERM": "vt52"}}
}

func (u user) path(file string) string { return u.env["TERMINFO"] + "/" + file }

// expect requires a status, and some text in what a command prints on either stream.
func (u user) expect(stdin, line, want string, wantStatus int) {
	u.Helper()
	stdout, stderr, status := toolIn(u.env, stdin, strings.Fields(line)...)
	if !strings.Contains(stdout+stderr, want) || status != wantStatus ||
		want == "" && stdout+stderr != "" {
		u.Errorf("%s: status %d, and:\n%s%s", line, status, stdout, stderr)
	}
}

func TestTicWritesWhatIsSelected(t *testing.T) {
	u := newUser(t)
	u.expect(twoEntries, "tic -c -", "standard input:3: mine: unknown capability Tc", 0)
	u.expect(twoEntries, "tic -sxe alias,other /dev/stdin",
		"1 entries written to "+u.env["TERMINFO"], 0)
	u.expect("", "infocmp -0qx alias", "mine|alias|my terminal,OTbs,Tc,cols#80,it#3,", 0)
	u.expect("", "infocmp base", `terminal "base"`, 1)
	u.expect("", "uninstall mine", "not known to be from termcap install", exitFailure)
	u.expect("old|o:co#9:cm=%d:", "tic -", "", 0)
	u.expect("", "infocmp -1 old", "\tcup=%p1%d,\n", 0)
	u.expect("", "tic -D", u.env["TERMINFO"]+"\n", 0)
}

func TestTicWritesNothingForAFileWithAnError(t *testing.T) {
	u := newUser(t)
	u.expect(twoEntries+"\tuse=gone,", "tic -x -",
		"standard input:6: base: use=gone: no such entry", 1)
	u.expect(twoEntries+"\tuse=gone,", "tic -xc -", "use=gone", 0)
	u.expect(twoEntries+"../x|y,", "tic -x -", "standard input:6: ", 1)
	u.expect(twoEntries+"big, cr="+strings.Repeat("x", 40000)+",", "tic -x -", "larger than 32 KiB",
		1)
	u.expect(twoEntries, "tic -x -o /dev/null/x -", "not a directory", 1)
	u.expect(twoEntries, "tic -xz -", "unknown shorthand flag: 'z'", 1)
	u.expect(twoEntries, "tic -x", "name one file", 1)
	if files, _ := os.ReadDir(u.env["HOME"]); len(files) > 0 {
		t.Errorf("it wrote %v", files)
	}
}

func TestTicReportsInOrderOfLines(t *testing.T) {
	newUser(t).expect("a|x/y|first,\n\tam,\nb|second,\n\tcols#zz,\n", "tic -c -",
		"cannot be a file name (warning)\ntic: standard input:4: b: cols#zz", 0)
}

func TestTicReplacesButNeverThroughALink(t *testing.T) {
	u := newUser(t)
	u.expect("alias|another, am,", "tic -", "", 0)
	victim := testenv.TempFile(t, "precious")
	os.Mkdir(u.path("m"), 0o755)
	os.Mkdir(u.path("6d"), 0o755)
	os.Symlink(victim, u.path("m/mine"))
	os.Symlink("../m/mine", u.path("6d/mine"))
	u.expect(twoEntries, "tic -x -", "not written under these aliases, which other entries have: alias", 0)
	u.expect("", "infocmp -q alias", "alias|another,", 0)
	if testenv.ReadFile(t, victim) != "precious" ||
		testenv.ReadFile(t, u.path("6d/mine")) != testenv.ReadFile(t, u.path("m/mine")) {
		t.Error("it wrote through the link")
	}
}

func TestTicTranslates(t *testing.T) {
	u := newUser(t)
	u.expect(twoEntries, "infotocap -x -", "# Mine.\nmine|alias|my terminal:\\\n\t:am@:\\\n\t:tc=base:\n", 0)
	u.expect(twoEntries, "tic -xCr0 -e base -", ":it#3:li#24:", 0)
	u.expect("a|b c:bl=x:am:\nt|u v:am@:it#3:tc=a:", "captoinfo -0 -", "\nt|u v,am@,it#3,use=a,\n", 0)
	u.expect("t|\x1b]0;x\a, am,", "tic -I -", `t|\E]0;x`, 0)
}

func TestInfocmpUsesTheWholeSearch(t *testing.T) {
	u := newUser(t)
	u.env["TERMCAP_SOURCES"] = "builtin"
	u.expect("", "infocmp xterm-ghostty",
		"#\tReconstructed via infocmp from built-in entries\nghostty|xterm-ghostty|", 0)
	u.expect("", "infocmp -C", "\nvt52|DEC VT52:\\\n", 0)
	u.expect("", "infocmp unknown", "gn,", 0)
	u.expect("", "infocmp -A /nonexistent vt52", `terminal "vt52"`, 1)
	u.expect("", "infocmp -V", "ncurses 6.4.20221231 (libtermcap ", 0)
}

func TestOptionsThatScriptsPass(t *testing.T) {
	u := newUser(t)
	u.env["TERMCAP_SOURCES"] = "builtin"
	u.expect(twoEntries, "tic -xv10 -N -evt100,mine -s -", "1 entries", 0)
	u.expect(twoEntries, "tic -NUTxK -v -c -", "", 0)
	u.expect("t|u v:bs:co#9:", "tic -0I -", "t|u v,cols#9,bel=^G,cr=", 0)
	u.expect("t|u v:bs:co#9:", "tic -0IU -", "t|u v,cols#9,\n", 0)
	u.expect("t|u v:bs:co#9:", "tic -0IN -", "t|u v,OTbs,cols#9,\n", 0)
	u.expect("", "infocmp -0qU -C -l dumb", "dumb|80-column dumb tty,am,", 0)
	u.expect("", "infocmp -0 -q -Q2 dumb", "b64:GgEYAAIAAQCCAAgAZHVtYnw4MC1jb2x1", 0)
	u.expect("", "infocmp -q -Q 1 -w 12 dumb", "hex:1A011800\n020001008200\n", 0)
	u.expect("", "infocmp -w20 dumb", "\tbel=^G,\n\tcr=\\r,\n", 0)
	u.expect("", "infocmp -w wide dumb", "-w needs a number", 1)
	u.expect("", "infocmp -C xterm", "# (left out, since termcap cannot say them: vb rp sa)\n", 0)
}

func TestVendorsIDsAreTranslated(t *testing.T) {
	u := newUser(t)
	u.expect("t|u v:GS=on:GE=off:CF=hide:EN=5e:vi=own:PS=paste:", "tic -0IU -",
		"t|u v,civis=own,kend=5e,rmacs=off,smacs=on,\n", 0)
	u.expect("t|u v:GS=on:GE=off:", "tic -0I -", ",acsc=``aa", 0)
}

func TestInstallTakesSourceAndItsAliases(t *testing.T) {
	u := newUser(t)
	u.expect(twoEntries, "install --from -", "several entries, such as mine, base", exitFailure)
	u.expect(strings.Replace(twoEntries, "alias", "alias|vt100", 1), "install --from - mine",
		"which other entries have: vt100", 0)
	u.expect("", "get -T alias it", "3\n", 0)
	u.expect("", "uninstall mine", "removed", 0)
	u.expect("", "get -T alias it", "alias", exitUnknownTerminal)
}
