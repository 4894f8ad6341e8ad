package library

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"

	"libtermcap/internal/database"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func checkInstalledParity(t *testing.T, v *rig.Variant) {
	testenv.NeedFullTerminfo(t)
	names := testenv.InstalledNames(database.SystemDirectories())
	if v.Emulator != nil { // All of them would take a minute on each port.
		var sample []string
		for chunk := range slices.Chunk(names, 10) {
			sample = append(sample, chunk[0])
		}
		names = sample
	}
	agreed := rig.Parity(t, v, nil, names...)
	t.Logf("%d terminals, %d lines alike", len(names), agreed)
	if agreed < 100*len(names) {
		t.Errorf("only %d lines for %d terminals", agreed, len(names))
	}
}

func checkFormatParity(t *testing.T, v *rig.Variant) {
	testenv.Need(t, "ncurses-base", "/lib/terminfo/v/vt100")
	if agreed := rig.Parity(t, v, nil); agreed < 200000 {
		t.Errorf("only %d lines alike", agreed)
	}
}

func TestParityOfEveryInstalledTerminal(t *testing.T) {
	rig.Long(t)
	checkInstalledParity(t, rig.Standard)
}

func TestParityOfRandomFormats(t *testing.T) { checkFormatParity(t, rig.Standard) }

func TestParityHarnessRefusesTheWrongLibrary(t *testing.T) {
	rig.NeedNcurses(t)
	got, err := rig.Command(t, nil, rig.Compile(t, "cc", "parity.c", "-rdynamic", "-ltinfo"), "libtermcap.so.2", "vt100").CombinedOutput()
	if err == nil || !strings.Contains(string(got), "libtinfo") {
		t.Errorf("got %v, %q; want a failure that names libtinfo", err, got)
	}
}

// These reach the rules of the derived view that no installed entry does.
const oddEntries = `
delays|d, cr=\r$<2*7>, nel=\n*70000, cub1=*12x, ht=\t*0, xmc#2, smul=U, is3=three, rs2=two,
stored|s, OTbs, OTNL, OTug#5, OTdC#9, OTi2=old, OTrs=older, OTbc=B, xmc#1, smul=U, is3=three, rs2=two, smgl=L,
command|c, cmdch=!, clear=!c!, cup=!%p1%d!%p2%d, XY=x!y,
generic|g, gn, clear=C,
not-generic|n, gn, clear=C, cud1=D, home=H,
hardcopy|h, hc, cols#132,
wide|w, colors#0x1000000, U8#1, cols#40000, cl=hidden, co#1, AX, Long=x,
font|f, sgr0=\E[0;10m, sgr=\E[0;10%?%p9%t;11%;m,
eight|8, sgr0=\233m, sgr=\2330%?%p9%t;11%;m,
decimal|9, sgr0=\351m, sgr=\3510%?%p9%t;11%;m,
inside|i, sgr0=\E[0m\E(B, sgr=%?%p9%t\E(0%e\E[0m%;,
delayed|e, sgr0=\E[m\E(B$<2>, smacs=\E(0$<2>, rmacs=\E(B$<4>, sgr=\E[0m%?%p9%t\E(0%e\E(B%;$<3>,
counter|v, sgr0=\E[m, sgr=%gA%{1}%+%PA\E[%p9%dm, u1=%gA%d%p1%d,`

func TestParityOfOddEntries(t *testing.T) {
	directory := testenv.Tic(t, oddEntries)
	names := strings.Fields("delays stored command generic not-generic hardcopy wide font eight decimal inside delayed counter missing")
	for _, env := range []string{"CC=#", "CC=gcc", "LINES=50", "COLUMNS=0x20", "COLUMNS=010", "LINES= +7", "LINES=-3", "LINES=5x", "LINES=0"} {
		if agreed := rig.Parity(t, rig.Standard, rig.WithEnv("TERMINFO="+directory, env), names...); agreed < 60 {
			t.Errorf("%s: only %d lines alike", env, agreed)
		}
	}
}

func TestParityOfDirectoryLists(t *testing.T) {
	directory := testenv.Tic(t, "xterm|mine, cols#33,")
	for _, env := range []string{"TERMINFO_DIRS=:" + directory, "TERMINFO=/nowhere:" + directory, "TERMINFO=:" + directory} {
		rig.Parity(t, rig.Standard, rig.WithEnv(env), "xterm", "vt100")
		rig.Standard.Check(t, []string{env}, "ent xterm num co", "1 | 33")
	}
	withColon := t.TempDir() + "/a:b"
	rig.Run(t, "cp", "-r", directory, withColon)
	rig.Standard.Check(t, []string{"TERMINFO=" + withColon}, "ent xterm num co", "1 | 33")
}

func TestParityOfEncodedEntries(t *testing.T) {
	directory := testenv.Tic(t, "quick|q, cols#33, clear=\\377\\376\\373\\357\\276,")
	for _, form := range []string{"-Q1", "-Q2"} {
		encoded := strings.TrimSpace(rig.Run(t, "infocmp", "-0", "-q", form, "-A", directory, "quick"))
		for _, variable := range []string{"TERMINFO=", "TERMINFO_DIRS=/nowhere:"} {
			if agreed := rig.Parity(t, rig.Standard, rig.WithEnv(variable+encoded), "quick", "other"); agreed < 6 {
				t.Errorf("%s%s: only %d lines alike", variable, form, agreed)
			}
		}
	}
}

func TestParityOnATerminal(t *testing.T) {
	directory := testenv.Tic(t, "plain|p, cols#33, lines#11,")
	controller, terminal, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer controller.Close()
	defer terminal.Close()
	for _, size := range []pty.Winsize{{Rows: 40, Cols: 100}, {Rows: 0, Cols: 90}} {
		if err := pty.Setsize(terminal, &size); err != nil {
			t.Fatal(err)
		}
		for _, speed := range []string{"300", "38400", "115200"} {
			rig.Run(t, "stty", "-F", terminal.Name(), speed)
			for _, env := range []string{"UNUSED=", "COLUMNS=70"} {
				rig.Parity(t, rig.Standard, func(cmd *exec.Cmd) {
					cmd.Env, cmd.Stderr = append(cmd.Env, "TERMINFO="+directory, env), terminal
				}, "plain")
			}
		}
	}

	cmd := rig.Command(t, []string{"TERMINFO=" + directory}, append(rig.Standard.Link(t, "query.c"), "ent", "plain", "num", "co", "variables")...)
	cmd.Stderr = terminal
	if got, want := rig.Output(t, cmd), fmt.Sprintf("1\n90\nPC=0 ospeed=%d UP=NULL BC=NULL\n", unix.B115200); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
