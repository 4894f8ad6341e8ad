package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"libtermcap/internal/tool/install"

	"libtermcap/pkg/termcap"
	"libtermcap/pkg/tinfo"
	"libtermcap/tests/testenv"
)

// atHome returns a new home directory, and a function that runs a command line there and checks
// what it prints.
func atHome(t *testing.T) (home string, expect func(line, want string, wantStatus int)) {
	home = t.TempDir()
	return home, func(line, want string, wantStatus int) {
		t.Helper()
		stdout, stderr, status := toolIn(map[string]string{"HOME": home}, "", strings.Fields(line)...)
		if got := strings.ReplaceAll(stdout+stderr, home, "~"); !strings.Contains(got, want) ||
			status != wantStatus {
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
	testenv.WriteFile(t, home+"/cut/.termcap", "child:tc=cut:\ncut:am:\n\t:it#3:\n")
	if _, stderr, status := toolIn(map[string]string{"HOME": home + "/cut"}, "", "install", "child"); status == 0 ||
		!strings.Contains(stderr, ".termcap:3: text outside") {
		t.Errorf("with a cut parent: status %d, %q", status, stderr)
	}
	expect("uninstall vt100", "does not exist", exitNo)
	expect("install new", "~/.termcap:3: co=1: co is a number", 0)
	expect("install vt100 --force", "wrote", 0)
	expect("uninstall vt100", "removed ~/.terminfo/v/vt100\n", 0)
	expect("install "+testenv.TempFile(t, "t|a terminal,\n\tam,\n"),
		"terminfo source, not a terminal's name; to install it, run: termcap install --from /",
		exitUnknownTerminal)
	if stdout, stderr, _ := toolIn(map[string]string{"HOME": home}, "", "why",
		"vt100"); strings.Contains(stdout+stderr, "install") {
		t.Errorf("why advises installing a faulty entry:\n%s", stdout)
	}
	if _, stderr, _ := toolIn(map[string]string{"HOME": home}, "", "install", "sound"); stderr != "" {
		t.Errorf("a sound entry draws %q", stderr)
	}
}

// compiledAs returns an entry of some data as a compiled file, perhaps with one more name.
func compiledAs(t *testing.T, data, name, extraName string) string {
	entry, err := termcap.Parse([]byte(data), name)
	if err != nil {
		t.Fatal(err)
	}
	compiled, _ := entry.MarshalTerminfo()
	decoded, _ := tinfo.Decode(compiled)
	compiled, _ = tinfo.Encode(strings.Join(append(entry.Names(), strings.Fields(extraName)...),
		"|")+"|"+entry.Description(), decoded.Capabilities(compiled))
	return string(compiled)
}

func TestUninstallRecognisesOnlyItsOwnFiles(t *testing.T) {
	testenv.Need(t, "ncurses-base", "/lib/terminfo/x/xterm-256color")
	home, expect := atHome(t)
	testenv.WriteFile(t, home+"/.terminfo/e/edited", compiledAs(t, "edited|mine:it#1:", "edited", ""))
	expect("uninstall edited", "has been changed since; --force removes it", exitFailure)

	byTic := testenv.Tic(t, "work|my work, use=vt220,\nasked|as described by the terminal itself, am,")
	expect("uninstall work --to "+byTic, "not known to be from termcap install", exitFailure)
	expect("uninstall asked --to "+byTic, "not known to be from termcap install", exitFailure)

	testenv.WriteFile(t, home+"/other/v/vt100", compiledAs(t, "vt100|by hand:it#1:", "vt100", ""))
	testenv.WriteFile(t, home+"/other/j/junk", "junk")
	for _, name := range []string{"vt100", "junk"} {
		expect("uninstall --to "+home+"/other "+name, "--force removes it", exitFailure)
		expect("uninstall --force --to "+home+"/other "+name, "removed", 0)
	}
	expect("uninstall ../x", "cannot be a file name", exitFailure)
}

func TestInstalledSubstituteCanBeFixed(t *testing.T) {
	testenv.Need(t, "ncurses-base", "/lib/terminfo/v/vt100")
	home, expect := atHome(t)
	expect("install xterm-termite", "It is a substitute, the entry of termite", 0)
	env := map[string]string{"HOME": home, "TERM": "xterm-termite",
		"TERMINFO_DIRS": home + "/arrived"}
	testenv.WriteFile(t, home+"/arrived/x/xterm-termite",
		compiledAs(t, "xterm-termite|real:am:", "xterm-termite", ""))
	if stdout, _, _ := toolIn(env, "", "why"); !strings.Contains(stdout,
		"/arrived/x/xterm-termite: termcap uninstall\n") {
		t.Errorf("why prints:\n%s", stdout)
	}

	testenv.WriteFile(t, home+"/.terminfo/x/xterm-ghostty",
		compiledAs(t, testenv.Builtin("xterm-256color"), "", "xterm-ghostty"))
	expect("why xterm-ghostty", "from built-in entries: termcap -T xterm-ghostty install --force\n",
		0)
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
	expect("install linked", "wrote ~/.terminfo/l/linked", 0)
	if files, _ := filepath.Glob(home + "/.terminfo/?/*"); len(files) != 3 {
		t.Errorf("the files are %q", files)
	}
}

func TestInstallRenewsOnlyACopyFromTheSamePlace(t *testing.T) {
	home, expect := atHome(t)
	testenv.NeedAttributes(t, home)
	for _, tabs := range []string{"1", "2"} {
		testenv.WriteFile(t, home+"/.termcap", "mine:it#"+tabs+":\n")
		expect("install mine", "wrote ~/.terminfo/m/mine, from ~/.termcap:1", 0)
		expect("-T mine get it", tabs+"\n", 0)
		testenv.WriteFile(t, home+"/file", "filed, it#"+tabs+",\n")
		expect("install --from "+home+"/file", "wrote", 0)
	}
	testenv.WriteFile(t, home+"/other", "mine:it#3:\n")
	expect("install --from "+home+"/other", "--force replaces it", exitFailure)

	// What came by a pipe may be the only copy.
	toolIn(map[string]string{"HOME": home}, "xterm-ghostty, it#3,", "install", "--from", "-")
	expect("install xterm-ghostty", "--force replaces it", exitFailure)
	expect("install xterm-ghostty --force", "from built-in entries", 0)

	older := install.Copy{Data: []byte(compiledAs(t, "rio|old one, am,", "rio", "")), Place: "builtin"}
	install.Target{Directory: home + "/.terminfo", Name: "rio"}.Write(older, false)
	expect("install rio", "wrote ~/.terminfo/r/rio, from built-in entries", 0)
}

func TestUninstallLeavesNoFile(t *testing.T) {
	home, expect := atHome(t)
	testenv.NeedAttributes(t, home)
	for _, to := range []string{"", " --to " + home + "/mine/a/b"} {
		expect("install xterm-ghostty"+to, "wrote", 0)
		expect("uninstall xterm-ghostty"+to, "removed", 0)
	}
	expect("install vt100 --from /no/such/file", "no such file", exitFailure)
	if left, _ := exec.Command("find", home, "!", "-type", "d").Output(); len(left) > 0 {
		t.Errorf("these are left:\n%s", left)
	}
}

func TestInstallWritesWhatAnOldNcursesCanRead(t *testing.T) {
	// This infocmp reads only the older magic number, whose second byte is 1.
	const script = `#!/bin/sh
		[ "$1" != -V ] || exec /bin/echo ncurses 5.9
		file=$HOME/.terminfo/x/$2
		[ "$1" != -A ] || for file in "$2"/?/"$4"; do :; done
		[ $(/usr/bin/od -An -j1 -N1 -td1 "$file") = 1 ] && echo "# from file: $file"`
	env := map[string]string{"HOME": t.TempDir(), "PATH": t.TempDir(), "TERM": "xterm-direct"}
	testenv.WriteScript(t, env["PATH"]+"/infocmp", script)
	for _, want := range []string{"wrote", "has this entry already"} {
		stdout, stderr, status := toolIn(env, "", "install")
		if status != 0 || !strings.Contains(stdout, want) || !strings.Contains(stdout, "clear) find it") ||
			!strings.Contains(stderr, "clamped to 32767: colors pairs") {
			t.Errorf("status %d:\n%s%s", status, stdout, stderr)
		}
	}
}

func TestChildOfAGenericEntryLoadsOnceInstalled(t *testing.T) {
	home, expect := atHome(t)
	testenv.WriteFile(t, home+"/.termcap", "child|a/b|a child:it#3:tc=line:\nline:gn:")
	expect("install child", "left out the flag gn", 0)
	expect("install child", "terminals' names: a/b\n", 0)
	expect("show child", "source:      terminfo (~/.terminfo/c/child)\nnames:       child\n", 0)
}

func TestInstallFrom(t *testing.T) {
	kitty, _, _ := tool("", "export --compiled xterm-kitty")
	for _, c := range []struct{ input, name, want string }{
		{kitty, "", "x/xterm-kitty"}, {kitty[:40] + "\r\n" + kitty[40:], "mine", "m/mine"},
		{testenv.Builtin("vt100"), "", "v/vt100"},
		{"d0|own|a terminal:tc=vt100:", "", "o/own"}, {"a:tc=b:\r\nb:it#8:\r\n", "a", "a/a"},
		{"own:it#8:", "other", "o/other"},
	} {
		directory := t.TempDir()
		_, stderr, status := toolIn(nil, c.input, append([]string{"install", "--from", "-", "--to",
			directory}, strings.Fields(c.name)...)...)
		got, _, _ := toolIn(map[string]string{"TERMINFO": directory}, "", "show",
			filepath.Base(c.want))
		if status != 0 || !strings.Contains(got, directory+"/"+c.want) ||
			!strings.Contains(got, "it  it        8") {
			t.Errorf("%.30q: status %d, %q, and then %.200q", c.input, status, stderr, got)
		}
	}

	odd, _ := tinfo.Encode("a:b|odd", []tinfo.Capability{{Kind: tinfo.Flag, Name: "am"}})
	for input, want := range map[string]string{
		"": "holds no entry", "# nothing\n": "holds no entry", "some words\n": "holds no entry",
		"a:am:\nb:am:\n": "several entries, such as a, b",
		"t|a:\n\t:am:\n": "standard input:2: text outside any entry; is a backslash missing",
		"b64:!":          "not valid base64", kitty[:100]: "truncated",
		"t:tc=gone:": "missing parent", "\x7fELF\x00": "binary file",
		"t|a terminal,\n\tuse=gone,\n": "standard input:2: t: use=gone: no such entry",
		string(odd):                    "cannot be a file name", "../t:am:": "cannot be a file name",
		testenv.Builtin("vt100") + strings.Repeat("\x00", tinfo.MaxSize): "larger than 32 KiB",
	} {
		directory := t.TempDir()
		_, stderr, status := toolIn(nil, input, "install", "--from=-", "--to", directory)
		if written, _ := os.ReadDir(directory); status != exitFailure ||
			!strings.Contains(stderr, want) || len(written) > 0 {
			t.Errorf("%.30q: status %d, %q, leaving %v", input, status, stderr, written)
		}
	}
}

func TestInstallLegacy(t *testing.T) {
	home, expect := atHome(t)
	testenv.WriteFile(t, home+"/.termcap", "big:u1="+strings.Repeat("x",
		3000)+":tc=xterm-direct:\nhuge:cl="+strings.Repeat("x", 5000)+":")
	expect("install big --to "+home+"/other",
		"unibilium 2.1.0) and ncurses before 6.1 read only 4096; --legacy", 0)
	expect("install --legacy big", "clamped to 32767: colors pairs", 0)
	expect("install --legacy huge", "takes over 4096 bytes", exitFailure)
	expect("install --legacy big", "dropped, to fit in 4096 bytes: ", 0)
	expect("-T big get cm 4 9", "\x1b[5;10H", 0)
	if file := testenv.ReadFile(t, home+"/.terminfo/b/big"); len(file) > 4096 ||
		file[:2] != "\x1a\x01" {
		t.Errorf("it has %d bytes, and starts %q", len(file), file[:2])
	}
}

// Each mock-up is an infocmp or a tput that behaves as some system's does.
func TestNcursesIsAskedWhatItFinds(t *testing.T) {
	const version = `[ "$1" != -V ] || exec /bin/echo ncurses 6.4` + "\n"
	for _, c := range []struct{ program, script, want string }{
		{"infocmp", version + `echo "#	Reconstructed via infocmp from file: $HOME/.terminfo/x/xterm-direct"`,
			"tmux, clear) find it"},
		{"tput", version + `printf %s "$DESCRIPTION"`, "tmux, clear) find it"},
		{"infocmp", version + "exit 1", "will not find it"},
		{"tput", version + "exit 3", "will not find it"},
		{"infocmp", version + `[ "$1" != -D ] || exec /bin/echo /usr/share/terminfo; [ "$1" = -A ]`,
			"sudo termcap install --from - --to /usr/share/terminfo"},
		{"tput", "exit 1", "is an assumption"},
		{"infocmp", version + "exec /bin/sleep 600", "is an assumption"},
	} {
		t.Run(c.program, func(t *testing.T) {
			t.Parallel()
			env := map[string]string{"HOME": t.TempDir(), "PATH": ".:" + t.TempDir(),
				"TERM": "xterm-direct"}
			entry, _ := termcap.Search{Getenv: func(name string) string { return env[name] }}.Load("")
			script := "#!/bin/sh\n" + strings.ReplaceAll(c.script, "$DESCRIPTION",
				entry.Description())
			testenv.WriteScript(t, env["PATH"][2:]+"/"+c.program, script)
			for _, command := range []string{"install", "why"} {
				stdout, stderr, status := toolIn(env, "", command)
				if all := stdout + stderr; status != 0 || !strings.Contains(all, c.want) ||
					strings.Contains(all, "assumption") != (c.want == "is an assumption") {
					t.Errorf("%s with %q: status %d:\n%s", command, c.script, status, all)
				}
			}
		})
	}
}
