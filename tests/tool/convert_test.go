package tool

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/translate"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/termcap"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// loadAll returns the entries of one source that load, by name.
func loadAll(t *testing.T, search termcap.Search, source string) map[string]*termcap.Entry {
	all := map[string]*termcap.Entry{}
	for _, terminal := range search.List() {
		if entry, err := search.Load(terminal.Name); err == nil &&
			terminal.Origin.Source == source && !strings.Contains(terminal.Name, "/") {
			all[terminal.Name] = entry
		}
	}
	if len(all) < 500 {
		t.Fatalf("only %d entries", len(all))
	}
	return all
}

func compileAll(t *testing.T, entries map[string]*termcap.Entry) (directory string, names []string) {
	directory = t.TempDir()
	for name, entry := range entries {
		data, err := entry.MarshalTerminfo()
		if err != nil {
			t.Fatal(err)
		}
		testenv.WriteFile(t, filepath.Join(directory, name[:1], name), string(data))
		names = append(names, name)
	}
	return directory, names
}

var delays, leadingDelay = regexp.MustCompile(`\$<[\d.]+[*/]*>`), regexp.MustCompile(`^[\d.]+\*?`)

// overGrid returns what an entry sends for a format, without its delays.
func overGrid(entry *termcap.Entry, format string) (all []string) {
	format = delays.ReplaceAllString(format, "")
	if entry.Origin().Line > 0 {
		format = leadingDelay.ReplaceAllString(format, "")
	}
	for _, row := range []int{0, 1, 4, 9, 10, 20, 23, 31, 47, 99, 100} {
		for _, column := range []int{0, 5, 16, 31, 32, 79, 131} {
			text, _ := entry.Expand(format, row, column)
			all = append(all, strings.ReplaceAll(text, "\x00", "\x80"))
		}
	}
	return all
}

func TestNcursesReadsEveryInstalledEntryBack(t *testing.T) {
	rig.Long(t)
	testenv.NeedFullTerminfo(t)
	directory, names := compileAll(t, loadAll(t, rig.SearchWith("TERMCAP_SOURCES", "terminfo"),
		"terminfo"))
	onlyForNcurses := func(cmd *exec.Cmd) {
		cmd.Env = append(cmd.Env, "QUICK=1")
		if slices.Contains(cmd.Args, "libtinfo.so") {
			cmd.Env = append(cmd.Env, "TERMINFO="+directory)
		}
	}
	if agreed := rig.Parity(t, rig.Standard, onlyForNcurses, names...); agreed < 100*len(names) {
		t.Errorf("only %d lines alike", agreed)
	}
	// infocmp also sees the long extended names.
	const script = `for name; do infocmp -x -1 -q "$name" | grep -v @,; done`
	slices.Sort(names)
	want := rig.Output(t, rig.Command(t, nil, append([]string{"sh", "-c", script, "sh"},
		names...)...))
	got := rig.Output(t, rig.Command(t, []string{"TERMINFO=" + directory},
		append([]string{"sh", "-c", script, "sh"}, names...)...))
	dropNames := regexp.MustCompile(`(?m)^\S.*\n`)
	if diff := cmp.Diff(dropNames.ReplaceAllString(want, ""),
		dropNames.ReplaceAllString(got, "")); diff != "" {
		t.Errorf("(-want +got):\n%.2000s", diff)
	}
}

func TestRealTermcapFilesAsTerminfo(t *testing.T) {
	rig.Long(t)
	for _, file := range rig.RealFiles(t) {
		entries := loadAll(t, rig.SearchWith("TERMCAP", file), "env")
		directory, names := compileAll(t, entries)
		rig.Parity(t, rig.Standard, rig.WithEnv("TERMINFO="+directory, "QUICK=1"), names...)
		checkMovesAgainstTic(t, entries)
		for name, text := range entries {
			compiled, err := rig.SearchWith("TERMINFO", directory).Load(name)
			if err != nil || compiled.Origin().Line > 0 {
				if !text.Flag("gn") {
					t.Errorf("%s: %v", name, err)
				}
				continue
			}
			checkSameAnswers(t, name, text, compiled)
		}
	}
}

// tic mistranslates %>, %B and %D, and pads %2 and %3 with blanks where termcap has zeros.
func checkMovesAgainstTic(t *testing.T, entries map[string]*termcap.Entry) {
	var source strings.Builder
	var ours []string
	plain := regexp.MustCompile(`^([^%]|%[dri23.]|%\+.)+$`)
	for _, entry := range entries {
		classic, _ := entry.Str("cm")
		if converted, _ := entry.TerminfoStr("cup"); plain.MatchString(classic) &&
			!slices.Contains(ours, converted) {
			escaped := make([]byte, 4*len(classic))
			n, _ := tcparse.Escape(escaped, []byte(classic))
			fmt.Fprintf(&source, "move%d|a move:cm=%s:\n", len(ours), escaped[:n])
			ours = append(ours, converted)
		}
	}
	byTic := rig.SearchWith("TERMINFO", testenv.Tic(t, source.String()))
	for i, format := range ours {
		entry, err := byTic.Load(fmt.Sprint("move", i))
		if err != nil {
			t.Fatal(err)
		}
		theirs, _ := entry.Str("cm")
		if !slices.Equal(overGrid(entry, format),
			overGrid(entry, strings.NewReplacer("%2d", "%02d", "%3d", "%03d").Replace(theirs))) {
			t.Errorf("tic has %q, and we %q", theirs, format)
		}
	}
	if len(ours) < 40 {
		t.Errorf("only %d formats", len(ours))
	}
}

func checkSameAnswers(t *testing.T, name string, text, compiled *termcap.Entry) {
	got := map[string]any{}
	for _, c := range compiled.Capabilities() {
		got[fmt.Sprintf("%s %T", c.ID, c.Value)] = c.Value
	}
	for _, c := range text.Capabilities() {
		if strings.Contains(" bs bc NL me ic r2 i3 gn ", " "+c.ID+" ") ||
			strings.ContainsAny(c.ID, ":\\^") {
			continue // The termcap view derives these, and the terminfo view drops gn.
		}
		value := got[fmt.Sprintf("%s %T", c.ID, c.Value)]
		format, isString := c.Value.(string)
		converted, _ := value.(string)
		_, err := text.Expand(format, 0, 0)
		switch {
		case value == c.Value:
			if isString && translate.IsFormat(c.ID) && err == nil &&
				strings.Contains(format, "%d") && !strings.Contains(format, "%p") {
				t.Errorf("%s: %s=%q is not converted", name, c.ID, format)
			}
		case isString && strings.Contains(converted, "%p") &&
			slices.Equal(overGrid(text, format), overGrid(compiled, converted)):
		case isString && value != nil && strings.HasSuffix(format,
			delays.ReplaceAllString(converted, "")):
		default:
			t.Errorf("%s: %s is %q, not %q", name, c.ID, value, c.Value)
		}
	}
}

const termCapScript = `use Term::Cap;
while (<STDIN>) {
	chomp;
	($name, $ENV{TERMCAP}) = split /\t/;
	$t = Tgetent Term::Cap {TERM => $name, OSPEED => 1};
	$t->{_pc} = '';
	print unpack('H*', $t->Tgoto('cm', 33, 21)), "\n";
}`

func TestClassicExport(t *testing.T) {
	rig.Long(t)
	testenv.NeedFullTerminfo(t)
	testenv.Need(t, "perl", "perl")
	var input strings.Builder
	var want []string
	// Term::Cap has no %%, %n, %B or %D, and misreads backslashes and bytes over 127.
	beyondPerl := regexp.MustCompile(`%[%nBD]|[^\x01-\x5b\x5d-\x7f]`)
	for name, entry := range loadAll(t, rig.SearchWith("TERMCAP_SOURCES", "terminfo"), "terminfo") {
		text, leftOut, err := entry.MarshalClassic()
		back, parseErr := termcap.Parse(text, name)
		if err != nil || parseErr != nil {
			t.Fatal(err, parseErr)
		}
		for _, c := range entry.Capabilities() {
			format, isString := c.Value.(string)
			classic, kept := back.Str(c.ID)
			if isString && kept == slices.Contains(leftOut, c.ID) {
				t.Errorf("%s: %s is kept: %v, and %q are named", name, c.ID, kept, leftOut)
			}
			terms := translate.Conversion{Rows: 160, Columns: 160}
			_, isWhole := terms.ToClassic(make([]byte, 1024), c.ID, format)
			if !isWhole && (c.ID == "AF" || c.ID == "AB") {
				continue // These may be simplified, and the Go API's own tests cover that.
			}
			if !isWhole && c.ID == "cm" && kept {
				lines, _ := entry.Num("li")
				columns, _ := entry.Num("co")
				want, _ := entry.Goto(delays.ReplaceAllString(format, ""), columns-1, lines-1)
				got, _ := back.Goto(leadingDelay.ReplaceAllString(classic, ""), columns-1, lines-1)
				if strings.ReplaceAll(got, "0", " ") != strings.ReplaceAll(want, "0", " ") {
					t.Errorf("%s: the last cell is reached by %q, not %q", name, got, want)
				}
				continue
			}
			if kept && translate.IsFormat(c.ID) && strings.Contains(format, "%p") &&
				!slices.Equal(overGrid(entry, format), overGrid(back, classic)) {
				t.Errorf("%s: %s=%q becomes %q", name, c.ID, format, classic)
			}
		}
		if classic, kept := back.Str("cm"); kept && !beyondPerl.MatchString(classic) {
			fmt.Fprintf(&input, "%s\t%s\n", name, text)
			move, _ := back.Goto(leadingDelay.ReplaceAllString(classic, ""), 33, 21)
			want = append(want, fmt.Sprintf("%x", move))
		}
	}
	cmd := rig.Command(t, nil, "perl", "-e", termCapScript)
	cmd.Stdin = strings.NewReader(input.String())
	if diff := cmp.Diff(want, rig.Lines(rig.Output(t, cmd))); diff != "" || len(want) < 2000 {
		t.Errorf("%d entries (-want +Term::Cap):\n%s", len(want), diff)
	}
}
