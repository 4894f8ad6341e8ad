package termcap

import (
	"errors"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/builtin"
	"libtermcap/tests/testenv"
)

func TestTerminfoLookupsDoNotAllocate(t *testing.T) {
	for _, e := range []*Entry{mustParse(t, testenv.Builtin("xterm"), ""),
		mustParse(t, "t:cm=%d;%dH:am:it#8:", "t"), {}} {
		lookUp := func() { e.TerminfoStr("cup"); e.TerminfoFlag("am"); e.TerminfoNum("it") }
		if n := testing.AllocsPerRun(10, lookUp); n != 0 {
			t.Errorf("%q: %v allocations", e.Names(), n)
		}
	}
}

func BenchmarkLookup(b *testing.B) {
	for kind, data := range map[string]string{"terminfo": testenv.Builtin("xterm"),
		"text": "t:cm=%d;%dH:"} {
		e, _ := Parse([]byte(data), "t")
		b.Run(kind+"/Str", func(b *testing.B) {
			for b.Loop() {
				e.Str("cm")
			}
		})
		b.Run(kind+"/TerminfoStr", func(b *testing.B) {
			for b.Loop() {
				e.TerminfoStr("cup")
			}
		})
	}
}

func TestPut(t *testing.T) {
	text, xterm := mustParse(t, "t:cm=%d;%dH:cl=20%x:", "t"),
		mustParse(t, testenv.Builtin("xterm-256color"), "")
	var out strings.Builder
	format, _ := text.TerminfoStr("cup")
	move, _ := text.Expand(format, 4, 9)
	err := errors.Join(text.TerminfoWrite(&out, move, 1, 9600), text.TerminfoPut(&out, "cup", 1, 2),
		text.Put(&out, "cl"),
		xterm.TerminfoPut(&out, "sgr", false, true), xterm.Put(&out, "AF", 1),
		xterm.TerminfoPut(&out, "Cs", "red"))
	if want := "4;9H1;2H%x\x1b(B\x1b[0;4m\x1b[31m\x1b]12;red\a"; out.String() != want || err != nil {
		t.Errorf("got %q, %v; want %q", &out, err, want)
	}
	if err := text.TerminfoPut(&out, "Smulx", 3); !errors.Is(err, ErrNoCapability) ||
		!strings.Contains(err.Error(), "Smulx") {
		t.Errorf("an absent string gives %v", err)
	}
	if err := text.Put(&out, "cm", "x"); !errors.Is(err, ErrFormat) {
		t.Errorf("a bad parameter gives %v", err)
	}
	if !text.IsText() || xterm.IsText() {
		t.Error("IsText is wrong")
	}
}

func TestTerminfoCapabilities(t *testing.T) {
	want := []Capability{{"am", "am", true}, {"XY", "XY", 3}, {"co", "cols", 7},
		{"bl", "bel", "\a"}, {"cm", "cup", "%p1%d"}}
	if diff := cmp.Diff(want, mustParse(t, "t:cm=%d:co#7:XY#3:am:cr@:do@:ta@:sf@:kb@:kl@:kd@:",
		"t").TerminfoCapabilities()); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	all := mustParse(t, testenv.Builtin("tmux"), "").TerminfoCapabilities()
	if !slices.Contains(all, Capability{"", "Smulx", "\x1b[4:%p1%dm"}) {
		t.Errorf("no Smulx in %v", all)
	}
}

func TestChildInheritsAllOfATerminfoParent(t *testing.T) {
	for _, name := range strings.Fields(builtin.Names) {
		parent := mustParse(t, testenv.Builtin(name), "")
		text := "t:ti@:te@:kUP5@:it#3:co#1:li#1:tc=" + name + ":kb=later:"
		child, err := searchIn(map[string]string{"TERMCAP": text,
			"TERMCAP_SOURCES": "env,builtin"}).Load("t")
		if err != nil {
			t.Fatal(err)
		}
		compiled, _ := child.MarshalTerminfo()
		isOwn := func(c Capability) bool {
			return slices.Contains([]string{"it", "cols", "lines", "kbs"}, c.Name)
		}
		isCancelled := func(c Capability) bool {
			return slices.Contains([]string{"smcup", "rmcup", "kUP5", "gn"}, c.Name)
		}
		want := slices.DeleteFunc(slices.DeleteFunc(parent.TerminfoCapabilities(), isOwn),
			isCancelled)
		for _, e := range []*Entry{child, mustParse(t, string(compiled), "")} {
			tabs, _ := e.TerminfoNum("it")
			key, _ := e.TerminfoStr("kbs")
			if diff := cmp.Diff(want, slices.DeleteFunc(e.TerminfoCapabilities(),
				isOwn)); diff != "" || tabs != 3 || key != "later" {
				t.Fatalf("%s: it#%d, kbs=%q (-parent +child):\n%s", name, tabs, key, diff)
			}
		}
	}
}

func TestClassicTextKeepsColour(t *testing.T) {
	for name, want := range map[string][]any{
		"xterm-256color": {256, "\x1b[38;5;%dm", "\x1b[48;5;%dm"},
		"foot":           {256, "\x1b[38:5:%dm", "\x1b[48:5:%dm"},
		"xterm-direct":   {8, "\x1b[3%dm", "\x1b[4%dm"},
		"xterm-16color":  {8, "\x1b[3%dm", "\x1b[4%dm"}, "linux": {8, "\x1b[3%dm", "\x1b[4%dm"},
	} {
		text, _, _ := mustParse(t, testenv.Builtin(name), "").MarshalClassic()
		back := mustParse(t, string(text), name)
		colours, _ := back.Num("Co")
		foreground, _ := back.Str("AF")
		background, _ := back.Str("AB")
		if pairs, _ := back.Num("pa"); !slices.Equal(want,
			[]any{colours, foreground, background}) || pairs > colours*colours {
			t.Errorf("%s: Co#%d, pa#%d, AF=%q, AB=%q", name, colours, pairs, foreground, background)
		}
	}
	if text, leftOut, _ := mustParse(t, "t:Co#8:pa#64:AF=%?%p1%tx%;:",
		"t").MarshalClassic(); string(text) != "t:" || len(leftOut) != 3 {
		t.Errorf("with no way to set a colour: %q, without %q", text, leftOut)
	}
}

func TestParseLetsGoOfItsInput(t *testing.T) {
	live := func() uint64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return stats.HeapAlloc
	}
	before := live()
	e := mustParse(t, "t:tc=u:\nu:am:\n"+strings.Repeat("# comment\n", 3_000_000), "t")
	if after := live(); after > before+10<<20 || !e.Flag("am") {
		t.Errorf("%d MiB more are live", (after-before)>>20)
	}
}

func TestGotoRefusesWhatExpandRefuses(t *testing.T) {
	if strconv.IntSize == 32 {
		return
	}
	var wide int64 = 1<<32 + 3
	e := mustParse(t, "t:", "t")
	for _, place := range [][2]int{{int(wide), 0}, {0, int(-wide)}} {
		if got, err := e.Goto("%d,%d", place[0], place[1]); !errors.Is(err, ErrFormat) {
			t.Errorf("%v: got %q, %v", place, got, err)
		}
	}
}

func TestMisspeltSourceIsNoDamage(t *testing.T) {
	_, err := searchIn(map[string]string{"TERMCAP_SOURCES": "termifno,builtin"}).Load("t")
	if errors.Is(err, ErrDamaged) || !strings.Contains(err.Error(), "termifno") {
		t.Errorf("got %v", err)
	}
}

func TestParseTakesTerminfoSource(t *testing.T) {
	const text = "t|u|a terminal,\n\tTc, use=base,\nbase,\n\tcup=\\E[%i%p1%d;%p2%dH,\n"
	entry, err := Parse([]byte(text), "u")
	if err != nil {
		t.Fatal(err)
	}
	if move, _ := entry.Str("cm"); move != "\x1b[%i%p1%d;%p2%dH" || !entry.TerminfoFlag("Tc") ||
		entry.IsText() {
		t.Errorf("got %v", entry.TerminfoCapabilities())
	}
	if _, err := Parse([]byte(text), "other"); !errors.Is(err, ErrNotFound) {
		t.Error(err)
	}
	if _, err := Parse([]byte(text+"\tuse=vt100,"), "t"); !errors.Is(err, ErrDamaged) {
		t.Error(err)
	}
}
