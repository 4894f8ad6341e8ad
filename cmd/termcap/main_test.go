package main

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/version"
	"libtermcap/internal/tool/quote"
)

// tool runs a command line, split at blanks, with $TERMCAP and the built-in entries as the only
// sources.
func tool(termcap, line string) (stdout, stderr string, status int) {
	return toolIn(map[string]string{"TERMCAP": termcap, "TERMCAP_SOURCES": "env,builtin",
		"TERM": "vt52"}, "", strings.Fields(line)...)
}

func toolIn(env map[string]string, stdin string, args ...string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	status = run(args, func(name string) string { return env[name] }, strings.NewReader(stdin),
		&out, &errs)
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
		{"-T t export", `t|a  E]0;title ` + "\ufffd" + `:am:co#40:cl=20\E\233:cm=%i%d,%d:xx=%z:` +
			"\n", "", 0},
		{"export t", `t|a  E]0;title ` + "\ufffd" + `:am:co#40:cl=20\E\233:cm=%i%d,%d:xx=%z:` +
			"\n", "", 0},
		{"export --classic --compiled", "", "do not go together", exitUsage},
		{"-T t show vt100", "", "name one terminal", exitUsage},
		{"install --to", "", "needs an argument: --to", exitUsage},
		{"install", "", "HOME is not set", exitFailure},
		{"help", usage(), "", 0},
		{"-T xterm get ed", "", "use get --terminfo ed", exitNo},
		{"-T xterm get smxx", "", "use get --terminfo smxx", exitUsage},
		{"-T vt52 get Smulx", "", "use get --terminfo Smulx", exitUsage},
		{"export --fit --compiled", "", "goes with termcap text", exitUsage},
		{"list --ask", "", "goes with why or install or export or show", exitUsage},
		{"-T xterm get dl", "\x1b[M", "", 0},
		{"-T xterm get dl 3", "\x1b[M", "use get --terminfo dl", 0},
		{"-T xterm get sgr0", "\x1b[0m", "use get --terminfo sgr0", 0},
		{"-T xterm get --terminfo dl 3", "\x1b[3M", "", 0},
		{"-T t get --terminfo cup 0x10 1", "17,2", "", 0},
		{"-T t get --terminfo nonsense", "", "no terminfo capability nonsense", exitFailure},
		{"--version", "termcap (libtermcap) " + version.Number + "\n", "", 0},
		{"get --help", usage(), "", 0},
		{"", "", "no command", exitUsage},
		{"fetch", "", `unknown command "fetch"`, exitUsage},
		{"-x list", "", "unknown shorthand flag: 'x'", exitUsage},
		{"list -T", "", "needs an argument: 'T'", exitUsage},
		{"list --json", "", "goes with show", exitUsage},
		{"check", "", "check FILE", exitUsage},
		{"check -- -gone", "", "-gone: no such file", exitFailure},
		{"check /dev/zero", "", "is a device", exitFailure},
	} {
		stdout, stderr, status := tool(sample, c.line)
		if stdout != c.stdout || status != c.status || !strings.Contains(stderr, c.stderr) ||
			c.stderr == "" && stderr != "" {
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
		unescaped := strings.ContainsFunc(stdout, func(r rune) bool {
			return r > '~' || r < ' ' && r != '\n'
		})
		if status != 0 || !strings.Contains(stdout, want) || unescaped {
			t.Errorf("termcap %s: status %d, output:\n%s", line, status, stdout)
		}
	}
}

func TestGetMovesAsTgotoDoes(t *testing.T) {
	if got, _, _ := tool(`t:cm=\EY%.%.:up=U:bc=L:`, "-T t get cm 0 10"); got != "\x1bY\x01\x0bUL" {
		t.Errorf("got %q", got)
	}
}

func TestJSON(t *testing.T) {
	stdout, _, _ := tool("t|é𝄞:am:co#1:zz=\\377:", "-T t show --json")
	var got jsonEntry
	if err := json.Unmarshal([]byte(stdout), &got); err != nil {
		t.Fatal(err)
	}
	want := jsonEntry{"env", "$TERMCAP", 1, "", []string{"t"}, "é𝄞",
		[]jsonCapability{{"am", "am", true}, {"co", "cols", 1.0}, {"zz", "", "ÿ"}}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestExportHoldsNoControlByte(t *testing.T) {
	for _, form := range []string{"", "--classic", "--compiled"} {
		stdout, stderr, status := tool("t:\x1bc:\x9bc#1:\x7fc=x:\u009b:am:", "export t "+form)
		if all := strings.ReplaceAll(stdout+stderr, "\n", ""); status != 0 ||
			quote.Printable(all) != all || form != "--compiled" && stdout != "t:am:\n" {
			t.Errorf("export %s: status %d, %q, %q", form, status, stdout, stderr)
		}
	}
}

func TestShowHasLongNamesAndTellsOfASubstitute(t *testing.T) {
	stdout, _, _ := tool("", "show xterm-kitty")
	if !strings.Contains(stdout, "a substitute: the entry of kitty\n") ||
		!strings.Contains(stdout, "\n-   Smulx     \\E[4\\072%p1%dm\n") {
		t.Errorf("it prints:\n%s", stdout)
	}
	for _, name := range []string{"ghostty", "xterm-debian", "vt100-am"} {
		if stdout, _, _ := tool("", "show "+name); strings.Contains(stdout, "substitute") {
			t.Errorf("%s is said to be a substitute", name)
		}
	}
}

func TestEveryBuiltinEntryCanBeMadeToFit(t *testing.T) {
	for name := range strings.FieldsSeq(builtin.Names) {
		if name == "unknown" { // It is only for use as a parent.
			continue
		}
		whole, warning, _ := tool("", "export --classic "+name)
		fitted, dropped, status := tool("", "export --classic --fit "+name)
		isLong := len(whole) > 1024
		if status != 0 || len(fitted) > 1024 || strings.Contains(warning, "--fit") != isLong ||
			strings.Contains(dropped, "dropped") != isLong {
			t.Errorf("%s: status %d, %d bytes, %q", name, status, len(fitted), dropped)
		}
		for id := range strings.FieldsSeq("cm cl ce al dc so us me ku kl ks Co AF AB op") {
			if strings.Contains(whole, ":"+id) && !strings.Contains(fitted, ":"+id) {
				t.Errorf("%s has lost %s", name, id)
			}
		}
	}
}
