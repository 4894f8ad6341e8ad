package tinfo

import (
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// mockUps starts a script. Its function mock makes a library with a soname, a version and symbols.
const mockUps = `mkdir mock
	abi5=$(pkg-config --variable=abi5dir termcap-tinfo) abi6=$(pkg-config --variable=abi6dir termcap-tinfo)
	mock() {
		echo "$2 { global: *; };" >mock/map
		echo "int setupterm() { return 1; } $3" | $CC -shared -fPIC -xc - -o "mock/$1" "-Wl,-soname,$1" \
			${2:+-Wl,--version-script=mock/map}
	}
	program() { echo "int setupterm(); $1" >p.c; shift; $CC p.c -o p -Wl,--no-as-needed "$@"; }
	plain='int main() { int status; return setupterm("only-ours", 1, &status); }'
	CC=cc
`

// Each script makes a program p, which succeeds only if it runs on libtermcap-tinfo.
func TestWhichAgreesWithTheLoader(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "libtinfo5", "/lib/*/libtinfo.so.5")
	testenv.Need(t, "patchelf", "patchelf")
	const whole = "serves all its imports"
	for _, c := range []struct{ script, want string }{
		{`program "$plain" -ltinfo`, whole},
		{`program "$plain" -ltinfo -Wl,-rpath,$abi6`, "libtermcap-tinfo (libtinfo.so.6 => "},
		{`program "$plain" -l:libtinfo.so.5`, whole},
		{`program "$plain" -lncursesw -ltinfo`, "does not stand in for: libncursesw.so.6"},
		{`program "int has_il(); int (*f)() = has_il; $plain" -ltinfo`, "these imports: has_il"},
		{`program "int has_il(); int (*f)() = has_il; $plain" -ltinfo -Wl,-rpath,$abi6`,
			"these imports: has_il"},

		{`mock libtinfo.so.6 NCURSES6_TINFO_9.9; program "$plain" mock/*.so.6`,
			"versions: NCURSES6_TINFO_9.9"},
		{`mock libtinfo.so.6 NCURSES6_TINFO_6.4.current; program "$plain" mock/*.so.6`, whole},
		{`mock libtinfow.so.6; program "$plain" mock/*.so.6 -Wl,-rpath,$PWD/mock`,
			"for: libtinfow.so.6"},
		{`mock libgone.so.1; program "$plain" -ltinfo mock/*.so.1`, "will not find: libgone.so.1"},
		{`mock libtinfo.so.5 '' 'int SP;'
			program "extern int SP; int f() { return SP; } $plain" mock/*.so.5`, "imports: SP"},

		{`echo 'int setupterm(), s; int f() { return setupterm("only-ours", 1, &s); }' >f.c
			cc -shared -fPIC f.c -o libold.so -l:libtinfo.so.5 -Wl,-rpath,/its/own
			program 'int f(); int main() { return f(); }' -L. -lold -Wl,-rpath,$PWD`, whole},
	} {
		directory := rig.MustShell(t, mockUps+rig.WithCommand(t)+c.script+`
			termcap-standin --which p >verdict 2>advice && touch ours
			LD_BIND_NOW=1 LD_LIBRARY_PATH=$abi5:$abi6 `+onlyOurs+` ./p 2>/dev/null && touch runs
			[ ! -s advice ] || {
				export PKG_CONFIG_PATH=$abi5/../../pkgconfig
				eval "$(sed 's/^[^:]*: [^:]*: //' advice)"
				termcap-standin --which p && `+onlyOurs+` ./p && touch ours
			}`)
		verdict, files := testenv.ReadFile(t, directory+"/verdict"), rig.Run(t, "ls", directory)
		isWhole := strings.HasSuffix(verdict, whole+"\n")
		runs, isOurs := strings.Contains(files, "runs\n"), strings.Contains(files, "ours\n")
		if !strings.Contains(verdict, c.want) || runs != isWhole || isOurs != isWhole {
			t.Errorf("%s\nruns: %v; is led to ours: %v; the verdict is %s", c.script, runs, isOurs,
				verdict)
		}
	}
}
