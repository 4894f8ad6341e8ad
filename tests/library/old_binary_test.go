package library

import (
	"encoding/binary"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/database"
	"libtermcap/pkg/termcap"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// linkedFor returns a copy of a program whose ABI note names another kernel.
func linkedFor(t *testing.T, program string, kernel ...uint32) string {
	start, _ := binary.Append(nil, binary.NativeEndian, []uint32{4, 16, 1})
	before, after, found := strings.Cut(testenv.ReadFile(t, program), string(start)+"GNU\x00\x00\x00\x00\x00")
	if !found {
		t.Fatal("the program has no ABI note")
	}
	note, _ := binary.Append(append(start, "GNU\x00\x00\x00\x00\x00"...), binary.NativeEndian, kernel)
	return testenv.WriteScript(t, t.TempDir()+"/old", before+string(note)+after[4*len(kernel):])
}

func TestOldBinariesGetTermcapsOwnRules(t *testing.T) {
	prefix := rig.PrivatePrefix(t)
	onGNU := rig.Compile(t, "cc", "old_rules.c", "-Wl,--no-as-needed,--allow-shlib-undefined,-rpath,"+prefix+"/lib",
		rig.Compile(t, "cc", "gnu_termcap.c", "-shared", "-fPIC", "-Wl,-soname,libtermcap.so.1"))
	onLinux := linkedFor(t, rig.Standard.Link(t, "old_rules.c")[0], 2, 2, 5)
	besideNcurses := linkedFor(t, rig.Standard.Link(t, "old_rules.c", "-Wl,--no-as-needed",
		rig.Standard.Library(t), "-ltinfo")[0], 2, 6, 9)
	for program, result := range map[string]string{onGNU: "area", onLinux: "copy", besideNcurses: "copy"} {
		for line, want := range map[string][]string{
			"vt100 cm cl":             {`"5\033[%i%d;%dH"`, `"50\033[H\033[J"`},
			"child cm":                {`"5\033[%i%d;%dH"`},
			"xterm-ghostty cm DC":     {`"\033[%i%d;%dH"`, `"\033[%dP"`},
			"xterm-256color AF sa vb": rig.Standard.Query(t, nil, strings.Fields("ent xterm-256color str AF str sa str vb")...)[1:],
		} {
			words := strings.Fields(line)
			got := rig.Lines(rig.Output(t, rig.Command(t, []string{"TERMCAP=child:tc=vt100:"}, append([]string{program}, words...)...)))
			if diff := cmp.Diff(append([]string{result}, want...), got[1:]); diff != "" {
				t.Errorf("%s (-want +got):\n%s", line, diff)
			}
			first, _, _ := strings.Cut(strings.Replace(got[0], ":", "|", 1), "|")
			entry, err := termcap.Parse([]byte(got[0]), first)
			if err != nil {
				t.Fatal(err)
			}
			move, _ := entry.Str("cm")
			if columns, _ := entry.Num("co"); columns != 80 || !strings.HasSuffix(move, "\x1b[%i%d;%dH") {
				t.Errorf("%s: bp holds %s", line, got[0])
			}
		}
		printed, _ := rig.Command(t, []string{"TERMCAP_DEBUG=1"}, program, "vt100").CombinedOutput()
		which, _ := rig.Command(t, nil, prefix+"/bin/termcap-standin", "--which", program).Output()
		if !strings.Contains(string(printed), "old binary") || !strings.Contains(string(which), "old binary") {
			t.Errorf("nothing says that it is old:\n%s%s", printed, which)
		}
	}
}

func TestAProgramFromGlibc217IsNotOld(t *testing.T) {
	program := linkedFor(t, rig.Standard.Link(t, "query.c")[0], 2, 6, 16)
	got := rig.Output(t, rig.Command(t, nil, program, "ent", "vt100", "str", "cm", "bp"))
	if want := "1\n\"\\033[%i%p1%d;%p2%dH$<5>\"\n\"untouched\"\n"; got != want {
		t.Errorf("got %q", got)
	}
}

func TestAnOldBinarySendsTheSameBytes(t *testing.T) {
	rig.Long(t)
	testenv.NeedFullTerminfo(t)
	names := testenv.InstalledNames(database.SystemDirectories())
	program := rig.Standard.Link(t, "sent.c")[0]
	want := rig.Lines(rig.Output(t, rig.Command(t, nil, append([]string{program}, names...)...)))
	got := rig.Lines(rig.Output(t, rig.Command(t, nil, append([]string{linkedFor(t, program, 2, 2, 5)}, names...)...)))
	for i := range want {
		if got[i] != want[i] {
			t.Errorf("(-new +old):\n%s", cmp.Diff(want[i], got[i]))
		}
	}
}

func TestStaticProgramsThatAlsoUseNcurses(t *testing.T) {
	rig.NeedNcurses(t)
	for _, flags := range [][]string{{"-static"}, {"-pie"}} {
		program := rig.Compile(t, "cc", "in_step.c", append(flags, rig.Standard.Archive(t), "-lncurses", "-ltinfo")...)
		got := rig.Output(t, rig.Command(t, []string{"TERMCAP=own|ansi:Co#3:cm=5=%+ %+ :cl=70C:"}, program))
		if want := "256 256, 8 8, 8 8, 3, =!$C, 3, =!$C__"; got != want {
			t.Errorf("%s: got %q, want %q", flags, got, want)
		}
	}
}

func TestScreensOwnEntryComesAfterTheBuiltInOnes(t *testing.T) {
	for name, want := range map[string]string{"screen-256color": "256", "screen.odd-256color": "256", "screen-odd": "8"} {
		env := []string{"TERM=" + name, "TERMCAP=SC|" + name + "|VT 100:Co#8:"}
		rig.Standard.Check(t, append(env, "TERMCAP_SOURCES=env,builtin"), "ent "+name+" num Co", "1 | "+want)
		rig.Standard.Check(t, env, "ent "+name+" num Co", "1 | "+want)
	}
}
