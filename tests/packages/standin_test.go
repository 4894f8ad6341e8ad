package packages

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// flagsFromPkgConfig is how the first release told users to build on the stand-in. It must keep
// working.
const flagsFromPkgConfig = `standin=$(pkg-config --variable=standin termcap-standin)
export CPPFLAGS="$(pkg-config --cflags termcap-standin)"
export CFLAGS="-O2 $CPPFLAGS" CXXFLAGS="-O2 $CPPFLAGS"
export LDFLAGS="$(pkg-config --libs-only-L --libs-only-other termcap-standin)"
export CMAKE_PREFIX_PATH="$standin" PKG_CONFIG_PATH="$standin/lib/pkgconfig:$PKG_CONFIG_PATH"
`

func checkPagers(t *testing.T, count int, pattern string) {
	t.Helper()
	pagers, _ := filepath.Glob(pattern)
	for _, pager := range pagers {
		if info, _ := os.Stat(pager); info.IsDir() {
			continue
		}
		count--
		if got := rig.Output(t, rig.Command(t, []string{"TERMCAP=only-ours:it#3:"},
			pager)); got != "1 3 up bc p <2,1\n" {
			t.Errorf("%s prints %q", pager, got)
		}
		if needed := rig.Run(t, "readelf", "-d", pager); strings.Contains(needed, "tinfo") ||
			strings.Contains(needed, "curses") {
			t.Errorf("%s needs:\n%s", pager, needed)
		}
	}
	if count != 0 {
		t.Errorf("%s matches only %q", pattern, pagers)
	}
}

func TestStandInCommand(t *testing.T) { checkBuildSystems(t, "") }

func checkBuildSystems(t *testing.T, setUp string) {
	const collect = "\nmkdir out && mv pager out"
	for _, system := range []struct {
		name, script string
		pagers       int
	}{
		{"autoconf", "autoconf\n" + rig.Documented(t, "../docs/guide.md",
			"termcap-standin ./configure") + collect, 1},
		{"autoconf", "autoconf && termcap-standin ./configure && termcap-standin --static make && " +
			"! readelf -l pager | grep INTERP" + collect, 1},
		{"autoconf", "termcap-standin make -f ../own-flags.mk" + collect, 1},
		{"cmake", "termcap-standin cmake -B out && termcap-standin cmake --build out", 3},
		{"cmake", "termcap-standin cmake -B out && termcap-standin --static cmake --build out && " +
			"! readelf -l out/pager* | grep INTERP", 3},
		{"meson", "termcap-standin meson setup out && termcap-standin meson compile -C out", 3},
	} {
		t.Run(system.name, func(t *testing.T) {
			testenv.Need(t, system.name, system.name)
			t.Parallel()
			directory := rig.MustShell(t,
				rig.WithCommand(t)+setUp+"cd projects/"+system.name+"\n"+system.script)
			checkPagers(t, system.pagers, directory+"/projects/"+system.name+"/out/pager*")
		})
	}
}

func TestStandInCommandKeepsWhatIsTheUsers(t *testing.T) {
	_, got, _ := rig.Shell(t, rig.WithCommand(t)+`
		CC=my-cc CFLAGS=-mine CPATH=/mine \
			termcap-standin sh -c 'echo "$CC $CFLAGS $LDFLAGS ${CPATH##*:}"; exit 7' || echo "status $?"
		echo 'int main(void) { return !initscr(); }' >uses-curses.c
		termcap-standin cc -w -include curses.h uses-curses.c -lncurses 2>/dev/null || echo refused
		termcap-standin cc projects/pager.c -o ours -lncurses
		termcap-standin cc projects/pager.c -o ours.so -fPIC -shared -ltinfo
		termcap-standin --static cc projects/pager.c -o ours-static -ltinfo
		cc projects/pager.c -o theirs -ltinfo
		cc projects/pager.c -o theirs-static -static -ltinfo
		termcap-standin --which ours ours.so ours-static >found && echo all ours
		termcap-standin --which theirs theirs-static /bin/true >>found 2>advice || echo not ours
		sed 's/ (.*//' found`)
	const want = `my-cc -mine  /mine
status 7
refused
all ours
not ours
ours: libtermcap
ours.so: libtermcap
ours-static: libtermcap, linked statically
theirs: ncurses
theirs-static: ncurses, linked statically
/bin/true: no terminal library
`
	if got != want {
		t.Errorf("got:\n%s", got)
	}
}

// The program is linked with a mock-up that has GNU termcap's soname, and with ncurses too.
func TestOldBinary(t *testing.T) {
	directory := rig.MustShell(t, `mkdir mock
		echo 'void tgetent(void) {} void tgetstr(void) {} char *UP;' |
			cc -shared -fPIC -xc - -o mock/libtermcap.so -Wl,-soname,libtermcap.so.1
		cc c/old_binary.c -o old -Wl,--no-as-needed mock/libtermcap.so -ltinfo`)
	env := []string{"LD_LIBRARY_PATH=" + rig.PrivatePrefix(t) + "/lib", "TERMCAP=t:up=U:cl=clear:"}
	for strings, want := range map[string]string{"malloc": "t:up=U:cl=clear: (unset) clear copy\n",
		"": "t:up=U:cl=clear: (unset) clear area\n"} {
		if got := rig.Output(t, rig.Command(t, append(env, "TERMCAP_STRINGS="+strings),
			directory+"/old")); got != want {
			t.Errorf("TERMCAP_STRINGS=%s: got %q, want %q", strings, got, want)
		}
	}
}

func TestStandInWithBuildSystems(t *testing.T) {
	for _, system := range []struct {
		name, script string
		pagers       int
	}{
		{"autoconf", "autoconf && ./configure && make && mkdir out && mv pager out", 1},
		{"autoconf", `autoconf && ./configure LDFLAGS="-static $LDFLAGS" && make && ` +
			`mkdir out && mv pager out`, 1},
		{"cmake", "cmake -B out && cmake --build out", 3},
		{"meson", "meson setup out && meson compile -C out", 3},
	} {
		t.Run(system.name, func(t *testing.T) {
			testenv.Need(t, system.name, system.name)
			t.Parallel()
			directory := rig.MustShell(t, flagsFromPkgConfig+"cd projects/"+system.name+" && "+system.script)
			checkPagers(t, system.pagers, directory+"/projects/"+system.name+"/out/pager*")
		})
	}
}

func TestStandInNeverGivesAMixture(t *testing.T) {
	const build = "cc $CPPFLAGS projects/pager.c $LDFLAGS "
	for _, name := range []string{"tinfo", "termlib", "curses", "ncurses", "ncursesw"} {
		dynamic := build + "-Wall -Wextra -Werror -o pager -l" + name
		static := build + "-o pager-static -static -l" + name
		directory := rig.MustShell(t, flagsFromPkgConfig+dynamic+"\n"+static)
		checkPagers(t, 2, directory+"/pager*")
	}
	for _, script := range []string{
		build + "-DNEEDS_TERMINFO -lncursesw -ltinfo",
		build + "-DNEEDS_TERMINFO -static -lncurses",
		"echo 'int main(void) { return !initscr(); }' | " +
			"cc $CPPFLAGS -include ncursesw/curses.h -xc - $LDFLAGS -lncursesw",
	} {
		rig.MustShell(t, script+" -ltinfo") // it builds with ncurses
		if _, printed, err := rig.Shell(t, flagsFromPkgConfig+script); err == nil ||
			!strings.Contains(printed, "undefined reference") {
			t.Errorf("%s: %v\n%s", script, err, printed)
		}
	}
}

func TestPkgConfigFlags(t *testing.T) {
	const flags = " $(pkg-config --cflags --libs termcap)"
	for name, script := range map[string]string{
		"cc": "cc c/consumer.c -o pager" + flags,
		"static": "cc -static -Wl,--fatal-warnings c/consumer.c -o pager " +
			"$(pkg-config --static --cflags --libs termcap)",
		"both":  "cc c/consumer.c -o pager $(pkg-config --cflags --libs termcap termcap-standin)",
		"cmake": "cmake -S projects/cmake -B out -DPACKAGE=termcap && cmake --build out && mv out/pager .",
		"meson": "meson setup out projects/meson -Dpackage=termcap && " +
			"meson compile -C out && mv out/pager .",
	} {
		t.Run(name, func(t *testing.T) {
			if strings.HasPrefix(script, name+" ") && name != "cc" {
				testenv.Need(t, name, name)
			}
			t.Parallel()
			if got, want := rig.Output(t, rig.Command(t, nil, rig.MustShell(t, script)+"/pager")),
				rig.ConsumerPrints; got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
	t.Run("as needed", func(t *testing.T) {
		testenv.Need(t, "libreadline-dev", "/usr/include/readline/readline.h")
		directory := rig.MustShell(t,
			`echo 'char *readline(char *); int main(void) { return !!readline(""); }' >ed.c
			cc -Wl,--as-needed ed.c -lreadline`+flags+" -lm")
		if needed := rig.Run(t, "ldd", directory+"/a.out"); !strings.Contains(needed,
			rig.PrivatePrefix(t)+"/lib/libtermcap.so.2") || strings.Contains(needed, "libm.") {
			t.Errorf("it is linked with:\n%s", needed)
		}
	})
}

func TestAProgramForNcursesNeverHasItsBufferWritten(t *testing.T) {
	for _, script := range []string{
		"cc c/buffer.c -ltinfo\nexport LD_LIBRARY_PATH=$(pkg-config --variable=abi6dir termcap-tinfo)",
		"cc c/buffer.c $(pkg-config --cflags --libs termcap-standin)",
		rig.WithCommand(t) + "termcap-standin cc c/buffer.c -ltinfo",
		rig.WithCommand(t) + "termcap-standin --static cc c/buffer.c -ltinfo",
		rig.WithCommand(t) + "termcap-standin --terminfo cc c/buffer.c -ltinfo",
	} {
		if _, got, err := rig.Shell(t, script+"\nTERMCAP=t:am: ./a.out"); err != nil || got != "untouched\n" {
			t.Errorf("%s: got %q, %v", script, got, err)
		}
	}
}
