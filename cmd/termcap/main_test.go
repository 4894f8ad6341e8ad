package main

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/testenv"
)

// tool runs a command line, split at blanks, with $TERMCAP and the built-in entries as the only sources.
func tool(termcap, line string) (stdout, stderr string, status int) {
	env := map[string]string{"TERMCAP": termcap, "TERMCAP_SOURCES": "env,builtin", "TERM": "vt52"}
	var out, errs strings.Builder
	status = run(strings.Fields(line), func(name string) string { return env[name] }, &out, &errs)
	return out.String(), errs.String(), status
}

const sample = `t|a \E]0;title` + "\x1b\x9b" + `:am:co#40:cl=20\E\233:cm=%i%d,%d:xx=%z:`

func TestCommands(t *testing.T) {
	for _, c := range []struct {
		line, stdout, stderr string
		status               int
	}{
		{"-T vt100 get co", "80\n", "", 0},
		{"get -Txterm colors", "8\n", "", 0},
		{"get up", "\x1bA", "", 0},
		{"-T vt100 get cm 4 9", "\x1b[5;10H", "", 0},
		{"-T xterm get Ms c 42", "\x1b]52;c;42\a", "", 0},
		{"-T t get cm -3 0", "-2,1", "", 0},
		{"-T t get cl", "\x1b\x9b", "", 0},
		{"-T t get am", "", "", 0},
		{"-T t get bs", "", "", exitNo},
		{"-T t get Co", "", "t has no capability Co", exitNo},
		{"-T t get xx 1", "", "xx: cannot expand format", exitFailure},
		{"-T t get cm one", "", `not "one"`, exitUsage},
		{"-T t get co 1", "", "takes no parameters", exitUsage},
		{"get nonsense", "", "neither a two-character id", exitUsage},
		{"-T gone get co", "", `terminal "gone"`, exitUnknownTerminal},
		{"-T t export", `t|a  E]0;title ` + "\ufffd" + `:am:co#40:cl=20\E\233:cm=%i%d,%d:xx=%z:` + "\n", "", 0},
		{"--version", "termcap (libtermcap) " + version + "\n", "", 0},
		{"get --help", usage, "", 0},
		{"", "", "no command", exitUsage},
		{"fetch", "", `unknown command "fetch"`, exitUsage},
		{"-x list", "", "unknown option -x", exitUsage},
		{"list -T", "", "-T needs", exitUsage},
		{"list --json", "", "goes with show", exitUsage},
		{"check", "", "check FILE", exitUsage},
		{"check -- -gone", "", "-gone: no such file", exitFailure},
		{"check /dev/zero", "", "is a device", exitFailure},
	} {
		stdout, stderr, status := tool(sample, c.line)
		if stdout != c.stdout || status != c.status || !strings.Contains(stderr, c.stderr) || c.stderr == "" && stderr != "" {
			t.Errorf("termcap %s: status %d, output %q, errors %q", c.line, status, stdout, stderr)
		}
	}
}

func TestReportsEscapeWhatFilesHold(t *testing.T) {
	for line, want := range map[string]string{
		"-T t show": "source:      env ($TERMCAP:1)\nnames:       t\ndescription: a \\E]0;title\\E\\233\n\n" +
			"am  am        true\nco  cols      40\ncl  clear     20\\E\\233\n",
		"-T t show --json": `"value": "20\u001b\u009b"`,
		"-T t why":         "  env       $TERMCAP:1: found\n",
		"list":             "\nt                        env       a \\E]0;title\\E\\233\n",
	} {
		stdout, _, status := tool(sample, line)
		unescaped := strings.ContainsFunc(stdout, func(r rune) bool { return r > '~' || r < ' ' && r != '\n' })
		if status != 0 || !strings.Contains(stdout, want) || unescaped {
			t.Errorf("termcap %s: status %d, output:\n%s", line, status, stdout)
		}
	}
}

func TestJSON(t *testing.T) {
	stdout, _, _ := tool("t|é𝄞:am:co#1:zz=\\377:", "-T t show --json")
	var got jsonEntry
	if err := json.Unmarshal([]byte(stdout), &got); err != nil {
		t.Fatal(err)
	}
	want := jsonEntry{"env", "$TERMCAP", 1, []string{"t"}, "é𝄞",
		[]jsonCapability{{"am", "am", true}, {"co", "cols", 1.0}, {"zz", "", "ÿ"}}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestWhyAdvises(t *testing.T) {
	for name, want := range map[string]string{
		"xtrem": "export TERM=xterm\n", "VT100": "Close names: vt100,", "tmux-256color-odd": "export TERM=tmux-256color\n",
		"broken": "tc=gone: missing parent\n  builtin   built-in entries: no such entry\n\nTo fix it, do one of these:\n  - mend",
	} {
		if stdout, _, status := tool("broken:tc=gone:", "why -T "+name); status != exitUnknownTerminal || !strings.Contains(stdout, want) {
			t.Errorf("%s: status %d, output:\n%s", name, status, stdout)
		}
	}
}

func TestCheck(t *testing.T) {
	file := testenv.TempFile(t, `good|a description:is=100%z:cm=%p1%d:tc=vt100:
vt100:ti@:tc=vt100:
vt100|a description:tc=vt100:
a:tc=b:
b:tc=a:
orphan:\
	:co#8o:cl=\q:\
	:cm=%z:cs=%p1%z:\
	:tc=gone`+"\x1b"+`:
child:tc=orphan:
good:am:
	:bs:
long:is=`+strings.Repeat("x", 1015)+`:
fits:is=`+strings.Repeat("x", 1014)+":\n")
	stdout, _, status := tool("", "check "+file)
	want := `F:4: loop of tc= fields: the entry at line 5 leads back to a
F:5: loop of tc= fields: the entry at line 4 leads back to b
F:7: bad number in co#8o
F:7: bad escape in cl=\q
F:8: bad % code in cm=%z
F:8: bad % code in cs=%p1%z
F:9: tc=gone\E: missing parent
F:11: duplicate name good: the entry at line 1 hides this one
F:12: text outside any entry; is a backslash missing above, or a colon here?
F:13: entry is too long for classic programs: 1024 bytes with its parents, over 1023
`
	if diff := cmp.Diff(want, strings.ReplaceAll(stdout, file, "F")); diff != "" || status != exitNo {
		t.Errorf("status %d (-want +got):\n%s", status, diff)
	}
	if stdout, stderr, status := tool("", "check "+testenv.TempFile(t, "a:am:\n")); stdout+stderr != "" || status != 0 {
		t.Errorf("a clean file: status %d, %q, %q", status, stdout, stderr)
	}
}
