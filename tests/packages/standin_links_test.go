package packages

import (
	"regexp"
	"strings"
	"syscall"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// checkLinks runs each script dynamically and statically. It must leave a program named pager that
// runs on the library, and the command must have nothing to say about it.
func checkLinks(t *testing.T, scripts map[string]string) {
	for name, script := range scripts {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for _, mode := range []string{"", "--static"} {
				directory, printed, err := rig.Shell(t,
					rig.WithCommand(t)+strings.ReplaceAll(script, "STANDIN", "termcap-standin "+mode))
				if err != nil || strings.Contains(printed, "termcap-standin:") {
					t.Fatalf("%s: %v\n%s", mode, err, printed)
				}
				checkPagers(t, 1, directory+"/pager")
				if isStatic := !strings.Contains(rig.Run(t, "readelf", "-l", directory+"/pager"),
					"INTERP"); isStatic != (mode != "") {
					t.Errorf("with %q, it is static: %v", mode, isStatic)
				}
			}
		})
	}
}

// ownLinker makes a linker in the directory own, and ends a script by seeing that it ran.
const ownLinker = `mkdir own && printf '#!/bin/sh\ntouch ran\nexec /usr/bin/ld "$@"\n' >own/ld && ` +
	`chmod +x own/ld && trap 'test -f ran' EXIT` + "\n"

func TestStandInSeesEveryLink(t *testing.T) {
	checkLinks(t, map[string]string{
		"response files": `echo "projects/pager.c -o 'pager' @inner" >link.rsp && ` +
			`echo '"-ltinfo"' >inner && STANDIN cc @link.rsp`,
		"the linker's own": `echo '-l "ncurses"' >'my libs' && ` +
			`STANDIN cc projects/pager.c -o pager -Wl,@'my libs'`,
		"-B":           ownLinker + "STANDIN cc -Bown projects/pager.c -o pager -ltinfo",
		"long options": "STANDIN cc projects/pager.c -o pager -Wl,-call_shared,--library=tinfo",
		"gold": "STANDIN cc -fuse-ld=gold projects/pager.c -o pager -ltinfo && " +
			"readelf -n pager | grep -q gold",
	})
	_, printed, err := rig.Shell(t,
		rig.WithCommand(t)+"echo @loop >loop && termcap-standin cc projects/pager.c -Wl,@loop")
	if err == nil || !regexp.MustCompile("includes itself|too many @-files").MatchString(printed) {
		t.Errorf("%v: %s", err, printed)
	}
}

func TestStandInServesALibraryThatNeedsTermcap(t *testing.T) {
	testenv.Need(t, "libreadline-dev", "/usr/include/readline/readline.h")
	testenv.Need(t, "libedit-dev", "/usr/include/histedit.h")
	for _, link := range []string{"cc ed.c -lreadline", "--static cc ed.c -lreadline",
		"cc ed.c -ledit", "--static cc ed.c -ledit"} {
		directory := rig.MustShell(t,
			rig.WithCommand(t)+`echo 'char *readline(char *); int main(void) { return !readline(""); }' >ed.c
			termcap-standin `+link+" && termcap-standin --which a.out")
		got, _ := rig.Command(t, []string{"TERM=only-ours", "TERMCAP=only-ours:am:",
			"TERMCAP_DEBUG=1"}, directory+"/a.out").CombinedOutput()
		if !strings.Contains(string(got), "$TERMCAP:1: found") {
			t.Errorf("%s: the program prints %q", link, got)
		}
	}
}

func TestStandInNamesWhatMissedTheLibrary(t *testing.T) {
	_, got, _ := rig.Shell(t, rig.WithCommand(t)+`cc projects/pager.c -o earlier -ltinfo
		echo 'int f;' | cc -shared -xc - -o libgone.so && mkdir sub
		cat >build <<END
			env -i PATH=/usr/bin:/bin cc projects/pager.c -o sub/cleared -ltinfo
			env -i PATH=/usr/bin:/bin cc projects/pager.c -o lost `+rig.Standard.Library(t)+`
			cc projects/pager.c -o sound -ltinfo -Wl,--no-as-needed -L. -lgone
			exit 5
END
		termcap-standin sh build 2>said || echo "status $?"; sed 's/[;,].*//' said`)
	const want = `status 5
termcap-standin: lost needs libtermcap.so.2
termcap-standin: sub/cleared gets its termcap calls from ncurses
`
	if got != want {
		t.Errorf("got:\n%s", got)
	}
}

func TestWhichIsNotFooledAndGoesOn(t *testing.T) {
	_, got, _ := rig.Shell(t, rig.WithCommand(t)+`
		echo 'char *s = "not one of env, terminfo, termcap and builtin NCURSES_NO_PADDING TERMCAP_SOURCES";' \
			>s.c
		cc projects/pager.c s.c -o theirs -ltinfo && echo 'int main() {}' | cc -s -xc - s.c -o plain
		cc projects/pager.c -s -static -o theirs-stripped -ltinfo
		termcap-standin --static cc -s projects/pager.c -o stripped -ltinfo
		head -c 999 theirs >cut && mkfifo fifo
		termcap-standin --which s.c cut fifo "$(printf 'gone\033')" theirs plain theirs-stripped stripped \
			>found 2>advice || echo "status $?"
		sed 's/ (.*//; s/file:.*/file/' found`)
	const want = `status 2
s.c: not a program or a shared library
cut: damaged ELF file
fifo: not a program or a shared library
gone\E: no such file or directory
theirs: ncurses
plain: no terminal library
theirs-stripped: ncurses, linked statically
stripped: libtermcap, linked statically
`
	if got != want {
		t.Errorf("got:\n%s", got)
	}
}

func TestStandInPassesOnSignalsAndInput(t *testing.T) {
	_, got, _ := rig.Shell(t, rig.WithCommand(t)+`echo typed | termcap-standin cat
		termcap-standin no-such-command 2>/dev/null || echo "status $?"
		echo 'trap "echo got it; got=1" TERM; kill -TERM $1
			until [ "$got" ]; do sleep 0.1; done; sleep 1' >script
		termcap-standin sh -c 'exec sh script $PPID'
		setsid -w termcap-standin sh script 0 2>/dev/null`)
	if want := "typed\nstatus 127\ngot it\ngot it\n"; got != want {
		t.Errorf("got %q", got)
	}
	cmd := rig.Command(t, nil, rig.PrivatePrefix(t)+"/bin/termcap-standin", "sh", "-c",
		"ulimit -c 0; kill -QUIT $$")
	if cmd.Run() == nil || cmd.ProcessState.Sys().(syscall.WaitStatus).Signal() != syscall.SIGQUIT {
		t.Errorf("it ends with %v", cmd.ProcessState)
	}
}

func TestStandInHeadersDeclareNothingTwice(t *testing.T) {
	rig.MustShell(t,
		rig.WithCommand(t)+`for order in 'termcap term curses' 'termcap curses term' 'term termcap curses' \
		'term curses termcap' 'curses term termcap' 'ncurses/curses termcap ncursesw/term'; do
		{ printf '#include <%s.h>\n' $order; echo 'int f(void) { return !tparm(tgoto(UP, 0, 0)); }'; } >all.c
		for mode in '' --terminfo; do
			termcap-standin $mode cc -Wall -Werror -Werror=redundant-decls -c all.c
		done
	done`)
}

func TestInstalledToolRunsInAnEmptyChroot(t *testing.T) {
	root := t.TempDir()
	rig.Run(t, "cp", rig.PrivatePrefix(t)+"/bin/termcap", root)
	if got := rig.Output(t, rig.Command(t, nil,
		append(rig.Chroot(t, root), "/termcap", "-T", "vt100", "get", "it")...)); got != "8\n" {
		t.Errorf("it prints %q", got)
	}
}

func TestLinkMapGoesWhereItWasAskedTo(t *testing.T) {
	rig.MustShell(t, rig.WithCommand(t)+`
		termcap-standin cc projects/pager.c -ltermcap -Wl,-Map,$PWD/libtinfo.a
		grep -q 'Memory Configuration' libtinfo.a`)
}

func TestImportsThatNothingProvidesAreNamed(t *testing.T) {
	const source = `echo 'int initscr(), wvline(), setupterm(), tgetent(), own();
		int f(void) { return initscr() + wvline() + setupterm() + tgetent() + own(); }' >f.c
		`
	for option, want := range map[string]string{
		"--terminfo": ": initscr wvline\n", "": ": initscr setupterm wvline\n",
	} {
		_, got, err := rig.Shell(t, rig.WithCommand(t)+source+"termcap-standin "+option+
			" cc -shared -fPIC f.c -o libf.so -lncurses\ntermcap-standin --which libf.so")
		if err == nil || strings.Count(got, want) != 2 || strings.Contains(got, "serves all") {
			t.Errorf("with %q: %v:\n%s", option, err, got)
		}
	}
}
