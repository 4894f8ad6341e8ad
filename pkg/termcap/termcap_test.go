package termcap

import (
	"errors"
	"os"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/database"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
	"libtermcap/tests/testenv"
)

func searchIn(env map[string]string) Search {
	return Search{Getenv: func(name string) string { return env[name] }, IgnoreWindow: true}
}

func mustParse(t *testing.T, data, name string) *Entry {
	t.Helper()
	e, err := Parse([]byte(data), name)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestLoadReadsTheProcessEnvironment(t *testing.T) {
	file := testenv.TempFile(t, "#\nmine|alias|My terminal:am:co#1:cl=^L:\n")
	t.Setenv("TERM", "alias")
	t.Setenv("TERMCAP", file)
	t.Setenv("LINES", "7")
	t.Setenv("COLUMNS", "9")
	e, err := Load("")
	if err != nil {
		t.Fatal(err)
	}
	got := []any{e.Origin(), e.Names(), e.Description(), e.Capabilities()}
	want := []any{Origin{"env", file, 2}, []string{"mine", "alias"}, "My terminal",
		[]Capability{{"am", "am", true}, {"co", "cols", 9}, {"li", "lines", 7}, {"cl", "clear", "\f"}}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	file := testenv.TempFile(t, "t:tc=a:\n\na:tc=t:\n")
	directory := t.TempDir()
	testenv.WriteFile(t, directory+"/t/t", testenv.Builtin("vt52")[:50])
	for _, c := range []struct {
		env     map[string]string
		is, not error
		says    string
	}{
		{map[string]string{}, ErrNotFound, ErrDamaged, "TERM is not set"},
		{map[string]string{"TERM": "t", "TERMCAP_SOURCES": "builtin"}, ErrNoDatabase, ErrDamaged, `"t": no terminal database`},
		{map[string]string{"TERM": "t", "TERMCAP": file}, tcparse.ErrLoop, ErrNoDatabase, file + ":1: " + file + ":3: tc=t: loop"},
		{map[string]string{"TERM": "t", "TERMINFO": directory}, tinfo.ErrTruncated, ErrNoDatabase, directory + "/t/t: compiled entry is truncated"},
		{map[string]string{"TERM": "t", "TERMCAP": "/dev/zero"}, ErrDamaged, ErrFormat, "/dev/zero: is a device"},
	} {
		_, err := searchIn(c.env).Load("")
		if !errors.Is(err, ErrNotFound) || !errors.Is(err, c.is) || errors.Is(err, c.not) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%v: got %v", c.env, err)
		}
	}
}

func TestParse(t *testing.T) {
	if columns, _ := mustParse(t, testenv.Builtin("vt52"), "").Num("co"); columns != 80 {
		t.Errorf("compiled: %d columns", columns)
	}
	long := strings.Repeat("# comment\n", 5000) + "a:tc=b:\nb:am:"
	if !mustParse(t, long, "a").Flag("am") {
		t.Error("text: no am")
	}
	for data, want := range map[string]error{
		"b:am:": ErrNotFound, "": ErrNotFound, "a:tc=vt100:": tcparse.ErrMissingParent, testenv.Builtin("vt52")[:50]: ErrDamaged,
	} {
		if _, err := Parse([]byte(data), "a"); !errors.Is(err, want) {
			t.Errorf("%.20q: got %v, want %v", data, err, want)
		}
	}
}

func TestExpansion(t *testing.T) {
	text, compiled := mustParse(t, "t:up=2U:", "t"), mustParse(t, testenv.Builtin("vt52"), "")
	result := func(s string, err error) string {
		if errors.Is(err, ErrFormat) {
			return "error"
		}
		return s
	}
	got := []string{
		result(text.Expand("%i%d,%d", 1, 5)), result(compiled.Expand("%i%d,%d", 1, 5)), result(text.Expand("%p1%d%p2%s", 1, "x")),
		result(text.Goto("%.%.", 1, 0)), result(text.Goto("%p1%d,%p2%d", 1, 0)), result(text.Expand("%p1%200d", 1))[198:],
		result(text.Expand("%z")), result(text.Expand("%d", "x")), result(text.Expand("%p1%s", 1)), result(text.Expand("%d", 1.5)),
		result(text.Goto("%p3%d", 0, 0)), result(text.Expand(strings.Repeat("%p1%9999d", 7))),
		result(text.Expand("", make([]any, 10)...)),
	}
	want := []string{"2,6", "6,2", "1x", "\x01\x01U", "0,1", " 1", "error", "error", "error", "error", "error", "error", "error"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestExpandTakesAnyInteger(t *testing.T) {
	e := mustParse(t, "t:", "t")
	if got, err := e.Expand("%d %d %d %d", int8(-1), uint16(2), int64(3), time.May); got != "-1 2 3 5" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	for _, param := range []any{uint32(1 << 31), int64(1 << 31), nil} {
		if _, err := e.Expand("%d", param); !errors.Is(err, ErrFormat) {
			t.Errorf("%v: got %v", param, err)
		}
	}
}

func TestTerminfoNames(t *testing.T) {
	e, text := mustParse(t, testenv.Builtin("tmux-direct"), ""), mustParse(t, "t:cm=2%i%d;%d:rs=R:k1=1:XY#3:", "t")
	str := func(e *Entry, name string) string { s, _ := e.TerminfoStr(name); return s }
	num := func(e *Entry, name string) int { n, _ := e.TerminfoNum(name); return n }
	got := []any{e.TerminfoFlag("RGB"), e.TerminfoFlag("bw"), num(e, "colors"), num(e, "cols"), str(e, "smxx"), str(e, "Smulx"), str(e, "sgr0"),
		str(e, "cm"), str(text, "cup"), str(text, "rs2"), str(text, "kf1"), num(text, "XY")}
	want := []any{true, false, 1 << 24, 80, "\x1b[9m", "\x1b[4:%p1%dm", "\x1b[m\x0f", "", "%i%p1%d;%p2%d$<2/>", "R", "1", 3}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func allocatedBy(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestMemory(t *testing.T) {
	search := searchIn(map[string]string{"TERMCAP": "t:tc=xterm-256color:"})
	for _, name := range []string{"xterm-256color", "t"} {
		if bytes := allocatedBy(func() { search.Load(name) }); bytes > 64_000 {
			t.Errorf("Load(%q) allocates %d bytes", name, bytes)
		}
	}
	text := testenv.Numbered("t%[1]d:\n", 200_000)
	file := testenv.TempFile(t, text)
	search, count := searchIn(map[string]string{"TERMCAP": file, "TERMCAP_SOURCES": "env"}), 0
	bytes := allocatedBy(func() {
		for range search.All() {
			count++
		}
	})
	if count != 200_000 || bytes > 512*uint64(count) {
		t.Errorf("listing %d names in %d bytes allocates %d", count, len(text), bytes)
	}
}

func TestWrite(t *testing.T) {
	e := mustParse(t, "t:pc=~:", "t")
	var b strings.Builder
	if err := e.Write(&b, "1*a$<2>b", 3, 9600); err != nil || b.String() != "a~~b~~~" {
		t.Errorf("got %q, %v", &b, err)
	}
	if err := e.Write((*os.File)(nil), "a", 1, 0); !errors.Is(err, os.ErrInvalid) {
		t.Errorf("got %v, want the writer's error", err)
	}
}

func TestEveryListedTerminalSurvivesMarshalText(t *testing.T) {
	search := searchIn(nil)
	all := search.List()
	if installed := len(testenv.InstalledNames(database.SystemDirectories())); len(all) < max(installed, len(strings.Fields(builtin.Names))) {
		t.Errorf("%d listed, %d installed", len(all), installed)
	}
	for _, terminal := range all {
		e, err := search.Load(terminal.Name)
		if err != nil {
			if !strings.Contains(err.Error(), "generic") {
				t.Error(err)
			}
			continue
		}
		text, err := e.MarshalText()
		if err != nil {
			t.Fatal(err)
		}
		back, err := searchIn(map[string]string{"TERMCAP": string(text), "TERMCAP_SOURCES": "env"}).Load(terminal.Name)
		if err != nil || !slices.Equal(e.Capabilities(), back.Capabilities()) || e.Origin() != terminal.Origin {
			t.Errorf("%s, from %v, does not come back from %q: %v", terminal.Name, terminal.Origin, text, err)
		}
	}
}

func TestConcurrentUse(t *testing.T) {
	shared := mustParse(t, testenv.Builtin("xterm"), "")
	var group sync.WaitGroup
	for _, name := range []string{"vt52", "vt100", "xterm", "linux"} {
		group.Go(func() {
			for range 50 {
				e, err := searchIn(nil).Load(name)
				sum, _ := shared.Expand("%gA%p1%+%PA%gA%d", 1)
				if err != nil || e.Names()[0] != name || sum != "1" {
					t.Errorf("%s: %v, %q", name, err, sum)
				}
			}
		})
	}
	group.Wait()
}
