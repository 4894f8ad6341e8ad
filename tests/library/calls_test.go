package library

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/creack/pty"
	"github.com/google/go-cmp/cmp"
	"golang.org/x/sys/unix"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// script is calls for c/query.c, split at blanks, and the lines that they print, split at " | ".
type script struct{ name, termcap, calls, want string }

func runScripts(t *testing.T, scripts []script) {
	for _, s := range scripts {
		t.Run(s.name, func(t *testing.T) { rig.Standard.Check(t, []string{"TERMCAP=" + s.termcap}, s.calls, s.want) })
	}
}

var at9600 = fmt.Sprint(" PC= ~ ospeed= ", unix.B9600, " ")

func TestCalls(t *testing.T) {
	runScripts(t, []script{
		{"before any entry", "", `flag am num co str cm goto %d,%d 1 2` + at9600 + `puts a$<9>b 1`, `0 | -1 | NULL | "2,1" | "ab"`},
		{"null pointers", "", `ent vt100 flag NULL num NULL str NULL goto NULL 0 0 parm NULL 0 0 param NULL 9 puts NULL 1`,
			`1 | 0 | -1 | NULL | NULL | NULL | NULL | "" failed`},
		{"two characters count", "", `ent xterm num cols num c str kUP5 str E3`, `1 | 80 | -1 | NULL | "\033[3J"`},
		{"no name", "", `ent NULL`, `-1`},
		{"long names", "", `ent ` + strings.Repeat("x", 513) + ` ent ` + strings.Repeat("x", 512), `-1 | 0`},
		{"a path is no name", "", `ent ../v/vt100 ent /lib/terminfo/v/vt100 ent .`, `0 | 0 | 0`},
		{"failure keeps the entry", "t:up=U:bc=B:pc=~:co#7:", `ent t variables ent nothing variables num co`,
			`1 | PC=126 ospeed=0 UP="U" BC="B" | 0 | PC=0 ospeed=0 UP=NULL BC=NULL | 7`},
		{"terminfo ignores bp", "", `ent vt100 bp str me`, `1 | "untouched" | "\033[0m$<2>"`},
		{"digits are text in terminfo", "", `ent vt100` + at9600 + `puts 50 1 puts $<2>` + "\xe9" + ` 1`, `1 | "50" | "~~\351"`},
		{"variables last for one entry", "", `ent vt100 parm %p1%PA 7 0 goto %gA%p1%+%d 0 1 ent vt100 parm %gA%d 0 0`,
			`1 | "" | "8" | 1 | "0"`},
		{"tgoto takes two numbers", "", `goto %p3%d 0 0 goto %p1%s 0 0 goto %p1%t%p2%l%; 0 0`, `NULL | NULL | NULL`},
		{"tparam", "", `param %d,%d,%d,%d 11 param %d,%d,%d,%d 10 param %p3%d -9 param %p1%d 0 param %. 9 param %z 9 param %p1%s 9`,
			`buffer "1,20,300,0" | heap "1,20,300,0" | heap "300" | heap "1" | buffer "\001" | buffer "OOPS" | NULL`},
		{"tparam's retry counts once", "", `param %gA%p1%+%PA%gA%5d 2 param %gA%p1%+%d 9`, `heap "    1" | buffer "2"`},
		{"expansion limit", "", `goto ` + strings.Repeat("%p1%9999d", 7) + ` 0 0 param ` + strings.Repeat("%p1%9999d", 7) + ` 9`, `NULL | NULL`},
	})
}

func TestTextDialect(t *testing.T) {
	runScripts(t, []script{
		{"no defaults", "t:gn:", `ent t num li num co flag tc`, `1 | -1 | -1 | 0`},
		{"bp", "t|a name:am:.bs:co#1::co#2:xx@:tc=p:\np:li#3:xx=y:", `ent t bp`, `1 | "t|a name:am:co#1:xx@:li#3:"`},
		{"bp is cut between fields", `t:am:ab=x\:y:li#3:`, `bufsize= 19 ent t bp bufsize= 18 ent t bp bufsize= 13 ent t bp num li`,
			`1 | "t:am:ab=x\134:y:li#3:" | 1 | "t:am:ab=x\134:y:" | 1 | "t:am:" | 3`},
		{"bp has no room", "long-name:am:",
			`bufsize= 5 ent long-name bp bufsize= 1 ent long-name bp bufsize= 0 ent long-name bp bufsize= -1 ent long-name`,
			`1 | "long" | 1 | "" | 1 | "untouched" | 1`},
		{"bp holds 1024 by default", "t:aa=" + strings.Repeat("x", 1017) + ":zz#1:", `ent t bp num zz`,
			`1 | "t:aa=` + strings.Repeat("x", 1017) + `:" | 1`},
		{"leading delays", "t:", `ent t` + at9600 + `puts 3x 9 puts 1.5*x 4 puts .4x 1 puts .5x 1 puts 2x$<1>y 1`,
			`1 | "x~~~" | "x~~~~~~" | "x" | "x~" | "x~y~~"`},
		{"rates", "t:", `ent t PC= ~ puts 9x 1 baud= 2400 puts 9x 1 ospeed= 4800 puts 9x 1`, `1 | "x" | "x~~" | "x~~~~~"`},
		{"ospeed is left without a terminal", "t:", `ospeed= 9 ent t variables`, `1 | PC=0 ospeed=9 UP=NULL BC=NULL`},
		{"UP and BC", "t:up=2.5*U:bc=3B:", `ent t variables str up goto %.%. 0 10 UP= NULL BC= NULL goto %.%. 4 0`,
			`1 | PC=0 ospeed=0 UP="U" BC="B" | "2.5*U" | "\013\001UB" | "\200\005\010"`},
		{"tparm follows the entry", "t:", `parm %i%d,%d 1 5 ent t parm %i%d,%d,%d 1 5 parm %p2%d 1 5 parm %q 0 0`,
			`"6,2" | 1 | "2,6,3" | "5" | "OOPS"`},
		{"$< alone leaves a format classic", `t:cm=\E[%i%d;%dH$<5>:`, `ent t goto @cm 9 4 param @cm 99`, `1 | "\033[5;10H$<5>" | buffer "\033[2;21H$<5>"`},
		{"ic stays beside im and ei", `t:ic=C:im=I:ei=E:`, `ent t str ic`, `1 | "C"`},
		{"terminfo parent", `xterm:ti@:co#9:tc=xterm:`, `ent xterm str ti num co goto @cm 1 2`, `1 | NULL | 9 | "\033[3;2H"`},
	})
}

func TestHostileEntryCannotMakeTparmReadAPointer(t *testing.T) {
	env := []string{"TERMINFO=" + testenv.Tic(t, "evil|an entry, cup=%p1%s, pfkey=%p1%d%p2%s, pfloc=%p1%l%d,")}
	rig.Standard.Check(t, env, `ent vt100 parm-text %p2%s 1 x ent evil parm @cm 1 2 parm @pl 1 2 parm-text @pk 1 key`,
		`1 | "x" | 1 | NULL | NULL | "1key"`)
}

func TestPersonalEntries(t *testing.T) {
	home := t.TempDir()
	testenv.WriteFile(t, home+"/.termcap", "xterm-256color|mine:ti@:te@:tc=xterm-256color:\n")
	rig.Standard.Check(t, []string{"HOME=" + home}, "ent xterm-256color str ti num Co", "1 | NULL | 256")
	oldOrder := []string{"HOME=" + home, "TERMCAP_SOURCES=env,terminfo,termcap,builtin"}
	rig.Standard.Check(t, oldOrder, "ent xterm-256color str ti", `1 | "\033[?1049h\033[22;0;0t"`)
}

func TestInsertCharacterIsHiddenBesideInsertMode(t *testing.T) {
	env := []string{"TERMINFO=" + testenv.Tic(t, "both|b, ich1=C, smir=I, rmir=E,\nhalf|h, ich1=C, smir=I,")}
	rig.Standard.Check(t, env, "ent both str ic str im ent half str ic", `1 | NULL | "I" | 1 | "C"`)
}

func TestValgrindHasNothingToReport(t *testing.T) {
	rig.Long(t)
	testenv.Need(t, "valgrind", "valgrind")
	file := testenv.TempFile(t, "from-text:pc=~:tc=parent:\nparent:tc=xterm:\n")
	rig.Output(t, rig.Command(t, nil, append([]string{"valgrind", "-q", "--error-exitcode=1"}, append(rig.Standard.Link(t, "heap.c"), file)...)...))
}

func TestDebugOutput(t *testing.T) {
	file := testenv.TempFile(t, "# comment\nt:tc=p:\n\np:tc=gone\x1b:\n")
	env := []string{"TERMCAP=" + file, "TERMPATH=/dev/zero", "TERMCAP_SOURCES=env,typo,builtin", "TERMCAP_DEBUG=1"}
	cmd := rig.Command(t, env, append(rig.Standard.Link(t, "query.c"), "ent", "t", "ent", "vt52")...)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	rig.Output(t, cmd)
	want := strings.ReplaceAll(`termcap: t: TERMCAP_SOURCES: typo: not one of env, terminfo, termcap and builtin
termcap: t: env: FILE:2: FILE:4: tc=gone?: missing parent
termcap: t: env: /dev/zero: is a device, FIFO or socket
termcap: t: builtin: built-in entries: no such entry
termcap: vt52: TERMCAP_SOURCES: typo: not one of env, terminfo, termcap and builtin
termcap: vt52: env: FILE: no such entry
termcap: vt52: env: /dev/zero: is a device, FIFO or socket
termcap: vt52: builtin: built-in entries: found
`, "FILE", file)
	if diff := cmp.Diff(want, stderr.String()); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestSetUIDIgnoresTheEnvironment(t *testing.T) {
	if os.Geteuid() != 0 {
		testenv.Skip(t, "only root can make a set-uid program")
	}
	const nobody = 65534
	program := rig.Standard.Directory(t) + "/set-uid"
	rig.Run(t, "install", "-o", fmt.Sprint(nobody), "-m", "4755", rig.Standard.Link(t, "query.c")[0], program)
	home := rig.Standard.Directory(t) + "/home"
	file := testenv.WriteFile(t, home+"/.termcap", "mine|vt100:it#3:\n")
	rig.Run(t, "cp", "-r", testenv.Tic(t, "mine|vt100|an entry, it#3,"), home+"/.terminfo")
	trace := testenv.WriteFile(t, home+"/trace", "")
	rig.Run(t, "chmod", "-R", "a+rX", rig.Standard.Directory(t))
	rig.Run(t, "chmod", "a+w", trace)
	if rig.Output(t, rig.Command(t, nil, program, "secure")) != "1\n" {
		testenv.Skip(t, "set-uid has no effect in the temporary directory")
	}
	for _, variable := range []string{"TERMCAP=mine|vt100:it#3:", "TERMCAP=" + file, "TERMPATH=" + file, "HOME=" + home,
		"TERMINFO=" + home + "/.terminfo", "TERMINFO_DIRS=" + home + "/.terminfo"} {
		rig.Standard.Check(t, []string{variable}, "ent mine ent vt100 num it", "1 | 1 | 3")
		env := []string{variable, "TERM=vt100", "TERMCAP_DEBUG=1", "TERMCAP_SOURCES=env", "TERMCAP_TRACE=" + trace}
		got, err := rig.Command(t, env, program, "ent", "mine", "ent", "NULL", "num", "it").CombinedOutput()
		if err != nil || !slices.Equal(rig.Lines(string(got)), []string{"0", "1", "8"}) || testenv.ReadFile(t, trace) != "" {
			t.Errorf("%s: got %q, %v", variable, got, err)
		}
	}
}

// checkManyParents reaches the one part of the library that maps memory: the index of a file's
// names.
func checkManyParents(t *testing.T, v *rig.Variant) {
	var child, parents strings.Builder
	for i := range 500 {
		fmt.Fprintf(&child, "tc=p%d:", i)
		fmt.Fprintf(&parents, "p%d:%c%c#%d:\n", i, 'a'+i/26, 'a'+i%26, i)
	}
	env := []string{"TERMCAP=" + testenv.TempFile(t, parents.String()+"t:"+child.String()+"\n")}
	v.Check(t, env, "ent t num aa num tf", "1 | 0 | 499")
}

func TestManyParents(t *testing.T) { checkManyParents(t, rig.Standard) }
func TestSpeedKeepsItsForm(t *testing.T) {
	controller, terminal, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer controller.Close()
	defer terminal.Close()
	rig.Run(t, "stty", "-F", terminal.Name(), "38400")
	for _, c := range []struct {
		glibc        string
		before, want int
	}{
		{"2.41", 0, unix.B38400}, {"2.9", unix.B9600, unix.B38400}, {"2.41", 38400, 38400},
		{"2.42", 0, 38400}, {"2.100", 9600, 38400}, {"2.42", unix.B38400, unix.B38400},
	} {
		cmd := rig.Command(t, []string{"PRETEND_GLIBC=" + c.glibc}, append(rig.Standard.Link(t, "speed.c"), fmt.Sprint(c.before))...)
		cmd.Stderr = terminal
		if got := rig.Output(t, cmd); got != fmt.Sprint(c.want) {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestScreenSubstituteServesOnlyTheOwnTerminal(t *testing.T) {
	rig.Standard.Check(t, []string{"TERM=xterm", "TERMCAP=t:tc=screen.odd:"}, "ent screen.odd ent t num Co", "0 | 1 | 8")
	rig.Standard.Check(t, []string{"TERM=screen.odd"}, "ent screen.odd ent NULL ent screen.other", "1 | 1 | 0")
}
