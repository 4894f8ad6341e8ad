package library

import (
	"os"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func checkTrace(t *testing.T, program []string) {
	file := testenv.TempFile(t, "earlier\n")
	long := strings.Repeat("x", 400)
	env := []string{"TERMCAP_TRACE=" + file, `TERMCAP=t:am:co#9:cm=\E%d\072%d:is=` + long + ":"}
	calls := strings.Fields("ent gone ent t flag am num zz str zz str NULL str is " +
		"goto @cm 1 2 parm %p1%d 5 6 parm-text %p2%s 1 secret")
	rig.Output(t, rig.Command(t, env, append(program, calls...)...))
	want := `earlier
tgetent("gone") = 0
tgetent("t") = 1
tgetflag("am") = 1
tgetnum("zz") = -1
tgetstr("zz") = NULL
tgetstr(NULL) = NULL
tgetstr("is") = "` + long[:300] + `"...
tgetstr("cm") = "\E%d\072%d"
tgoto("\E%d\072%d", 1, 2) = "\E2\0721"
tparm("%p1%d", 5) = "5"
tparm("%p2%s", 1, text) = "secret"
`
	if diff := cmp.Diff(want, testenv.ReadFile(t, file)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestTrace(t *testing.T) {
	checkTrace(t, rig.Standard.Link(t, "query.c"))
	checkTrace(t, rig.Standard.LinkTinfo(t, "query.c", `-DLIBRARY="libtermcap-tinfo.so.2"`))

	file := testenv.TempFile(t, "")
	rig.Output(t, rig.Command(t, []string{"TERMCAP_TRACE=" + file},
		rig.Standard.LinkTinfo(t, "terminals.c")...))
	for _, call := range strings.Fields("setupterm tigetflag tigetnum tigetstr tiparm tiparm_s") {
		if !strings.Contains("\n"+testenv.ReadFile(t, file), "\n"+call+"(") {
			t.Errorf("%s is not traced", call)
		}
	}
}

func TestTraceThatCannotBeWrittenDoesNoHarm(t *testing.T) {
	directory := t.TempDir()
	rig.Run(t, "mkfifo", directory+"/unread", directory+"/full")
	reader, err := os.OpenFile(directory+"/full", os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	calls := strings.Fields("ent vt100" + strings.Repeat(" str sa", 1000))
	for _, file := range []string{directory + "/unread", directory + "/full",
		directory + "/too-large", directory + "/no/such", directory, "/dev/full"} {
		env := []string{"TERMCAP_TRACE=" + file}
		words := slices.Concat([]string{"sh", "-c", `ulimit -f 1; exec "$@"`, "sh"},
			rig.Standard.Link(t, "query.c"), calls)
		if got := rig.Lines(rig.Output(t, rig.Command(t, env, words...))); len(got) != 1001 {
			t.Errorf("%s: %d answers", file, len(got))
		}
		for _, promise := range []string{"keeps_errno", "no_descriptors", "blocked_signal"} {
			cmd := rig.HostCommand(t, rig.Standard, rig.Standard.Link(t, "host.c"), promise, "true")
			cmd.Env = append(cmd.Env, env...)
			rig.Output(t, cmd)
		}
	}
}

func TestTracedIDNeedsNoNUL(t *testing.T) {
	for _, host := range [][]string{rig.Standard.Link(t, "host.c"),
		rig.Standard.LinkTinfo(t, "host.c")} {
		file := testenv.TempFile(t, "")
		cmd := rig.HostCommand(t, rig.Standard, host, "id_at_page_end", "true")
		cmd.Env = append(cmd.Env, "TERMCAP_TRACE="+file)
		rig.Output(t, cmd)
		if trace := testenv.ReadFile(t, file); !strings.Contains(trace, `tgetnum("it") = 8`) {
			t.Errorf("the trace is:\n%s", trace)
		}
	}
}
