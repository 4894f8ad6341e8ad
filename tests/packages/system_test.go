//go:build ports

package packages

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// This file installs into the system, in a scratch root that has libncurses-dev.

const shellHelpers = `library=/usr/lib/$(cc -print-multiarch)
	say() { printf '%s: ' "$1"; shift; "$@" | xargs; }
	# needs prints the terminal libraries of a program that is linked with some flags.
	needs() {
		${CC:-cc} source/tests/projects/colours.c -o /tmp/p "$@" && readelf -d /tmp/p | grep -o 'libt[a-z]*\.so\.[0-9]'
	}
	`

func sourceBeside(t *testing.T, directories map[string]string) string {
	work := t.TempDir()
	directories["source"] = rig.CopyOfSource(t)
	for name, directory := range directories {
		rig.Run(t, "cp", "-a", directory, work+"/"+name)
	}
	return work
}

func checkLines(t *testing.T, got, want string) {
	t.Helper()
	if diff := cmp.Diff(strings.Split(want, "\n\t\t"), rig.Lines(got)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

// The older package is this one as release 2.4 had it, with no diversions.
const debianScript = `install() { dpkg -i "$@" >&2; }
	state() { cat $library/libtermcap.so; ls -l $library/libtermcap.[as]* | cut -d' ' -f1,9-; dpkg-divert --list '*termcap*'; }
	state >/tmp/before
	dpkg-repack libncurses-dev >&2
	dpkg-deb -R deb/libtermcap-dev_*.deb old
	rm old/DEBIAN/p* old$library/libtermcap.*
	sed -i 's/^Version:.*/Version: 2.4.0/' old/DEBIAN/control
	dpkg-deb -b old old.deb >&2

	install deb/libtermcap2_*.deb old.deb
	say older needs -ltermcap
	install deb/libtermcap-dev_*.deb
	say upgraded needs -ltermcap
	say tinfo needs -ltinfo
	say ncurses needs -lncurses
	echo '#include <termcap.h>
		NCURSES_OSPEED speed; int tparam;' | cc -pedantic -Werror -xc -c - -o /dev/null
	for compiler in gcc clang; do CC=$compiler AUTOPKGTEST_TMP=/tmp source/debian/tests/link; done
	install libncurses-dev_*.deb deb/libtermcap-dev_*.deb
	say reinstalled needs -ltermcap
	say 'after -L' needs -L$library $(pkg-config --libs termcap)

	cp source/tests/projects/colours.c .
	echo 'LDLIBS = -ltermcap' >Makefile
	make -s colours
	say ghostty env TERM=xterm-ghostty ./colours

	dpkg --add-architecture armhf
	install --force-depends armhf/libtermcap2_*.deb armhf/libtermcap-dev_*.deb
	CC=arm-linux-gnueabihf-gcc say armhf needs -ltermcap
	dpkg --purge libtermcap-dev:armhf libtermcap2:armhf >&2
	say 'armhf purged' needs -ltermcap

	dpkg --remove --force-depends libncurses-dev >&2
	for compiler in gcc clang; do CC=$compiler AUTOPKGTEST_TMP=/tmp source/debian/tests/link; done
	install libncurses-dev_*.deb
	dpkg --purge libtermcap-dev libtermcap2 >&2
	say purged needs -ltermcap
	state | diff /tmp/before -`

func TestPortDebianPackagesTakeTheLinkName(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "clang", "clang")
	testenv.Need(t, "dpkg-repack", "dpkg-repack")
	work := sourceBeside(t, map[string]string{"deb": debianPackages(t), "armhf": crossPackages(t)})
	checkLines(t, rig.InScratchRoot(t, work, shellHelpers+debianScript), `older: libtinfo.so.6
		upgraded: libtermcap.so.2
		tinfo: libtinfo.so.6
		ncurses: libtinfo.so.6
		reinstalled: libtermcap.so.2
		after -L: libtermcap.so.2
		ghostty: 256
		armhf: libtermcap.so.2
		armhf purged: libtermcap.so.2
		purged: libtinfo.so.6`)
}

const localScript = `find /usr/local ! -type d | sort >/tmp/before
	make -s -C source -o library BUILD=/mnt/build install-library 2>/tmp/said
	say note grep -o 'bare -ltermcap is not' /tmp/said
	say installed sh -c "find /usr/local -type f | sort | comm -13 /tmp/before - | sed 's/so\.2.*/so/' | cut -d/ -f4-"
	say pkg-config needs -L$library $(pkg-config --cflags --libs termcap)

	mkdir project && cp source/tests/projects/colours.c project/prog.c && cd project
	printf 'cmake_minimum_required(VERSION 3.16)\nproject(p C)\nfind_package(PkgConfig)\n' >CMakeLists.txt
	cat ../cmake.txt >>CMakeLists.txt
	printf 'add_executable(names prog.c)\ntarget_link_libraries(names ${TC_LIBRARIES})\n' >>CMakeLists.txt
	{ echo "project('p', 'c')"; cat ../meson.txt; } >meson.build
	{ cmake -B c && cmake --build c && meson setup m && meson compile -C m; } >&2
	for program in c/prog c/names m/prog; do say $program env TERM=xterm-ghostty $program; done

	make -s -C ../source BUILD=/mnt/build uninstall
	find /usr/local ! -type d | sort | diff /tmp/before -`

func TestPortInstallIntoUsrLocal(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "cmake", "cmake")
	testenv.Need(t, "meson", "meson")
	work := sourceBeside(t, map[string]string{"build": rig.Standard.Directory(t)})
	testenv.WriteFile(t, work+"/cmake.txt", rig.Documented(t, "../docs/guide.md", "pkg_check_modules"))
	testenv.WriteFile(t, work+"/meson.txt", rig.Documented(t, "../docs/guide.md", "dependency("))
	checkLines(t, rig.InScratchRoot(t, work, shellHelpers+localScript), `note: bare -ltermcap is not
		installed: include/libtermcap/termcap.h lib/libtermcap.a lib/libtermcap.so lib/pkgconfig/termcap.pc `+
		`share/doc/libtermcap/LICENSE share/doc/libtermcap/LICENSE.terminfo share/doc/libtermcap/copyright `+
		`share/man/man3/termcap.3termcap share/man/man7/libtermcap.7
		pkg-config: libtermcap.so.2
		c/prog: 256
		c/names: 256
		m/prog: 256`)
}
