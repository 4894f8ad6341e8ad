#!/bin/sh
# Installs or uninstalls, with the settings from install.mk. It never replaces or removes another package's file.
# shellcheck disable=SC2153,SC2317 # the settings come from the environment, and functions are called by name
set -eu
umask 022
linkdir=$LIBDIR${LINK_SUBDIR:+/$LINK_SUBDIR}
standin=$LIBDIR/termcap-standin
abidir=$LIBDIR/termcap-tinfo

# These call $1 with: the setting that moves a file, its path, the function that makes it, and that one's arguments.
each_library_file() {
	$1 LIBDIR "$LIBDIR/libtermcap.so.$VERSION" stripped 644 "$BUILD/$SONAME"
	$1 LIBDIR "$LIBDIR/$SONAME" link "libtermcap.so.$VERSION"
	# make uninstall removes these whether or not it is given the setting, but is silent if they are another package's.
	if [ "$COMPAT_LINKS" = yes ] || { [ "$1" = remove_file ] && ! is_foreign "$DESTDIR$LIBDIR/libtermcap.so.1"; }; then
		$1 COMPAT_LINKS=no "$LIBDIR/libtermcap.so.1" link "libtermcap.so.1.$VERSION"
		$1 COMPAT_LINKS=no "$LIBDIR/libtermcap.so.1.$VERSION" stripped 644 "$BUILD/libtermcap.so.1"
	fi
	$1 LINK_SUBDIR=libtermcap "$linkdir/libtermcap.so" link "${LINK_SUBDIR:+../}$SONAME"
	$1 LINK_SUBDIR=libtermcap "$linkdir/libtermcap.a" copy "$BUILD/libtermcap.a"
	# pkg-config gives this name. ncurses has none like it, so no order of directories can lead there.
	$1 LIBDIR "$LIBDIR/libtermcap2.so" link "$SONAME"
	$1 LIBDIR "$LIBDIR/libtermcap2.a" link "${LINK_SUBDIR:+$LINK_SUBDIR/}libtermcap.a"
	if ! loader_searches "$LIBDIR"; then
		$1 LIBDIR "$linkdir/libtermcap-static-pie.a" copy "$BUILD/libtermcap-static-pie.a"
	fi
	$1 INCLUDEDIR "$headerdir/termcap.h" copy "$BUILD/include/termcap.h"
	$1 PKGCONFIGDIR "$PKGCONFIGDIR/termcap.pc" pc termcap "$VERSION" "$linkdir" "$headerdir" termcap
	$1 MANDIR "$MANDIR/man3/termcap.3termcap" copy man/termcap.3termcap
	$1 MANDIR "$MANDIR/man7/libtermcap.7" copy man/libtermcap.7
	for name in $(make/exports.sh libtermcap); do
		$1 MANDIR "$MANDIR/man3/$name.3termcap" link termcap.3termcap
	done
	for file in LICENSE LICENSE.terminfo debian/copyright; do
		$1 DOCDIR "$DOCDIR/${file#*/}" copy "$file"
	done
}

each_file() {
	each_library_file "$1"
	$1 BINDIR "$BINDIR/termcap" stripped 755 "$BUILD/termcap"
	$1 BASHCOMPDIR "$BASHCOMPDIR/termcap" copy completions/termcap.bash
	$1 ZSHCOMPDIR "$ZSHCOMPDIR/_termcap" copy completions/termcap.zsh
	$1 MANDIR "$MANDIR/man1/termcap.1" copy man/termcap.1

	# termcap-standin finds the stand-in by its own real path.
	if [ "$STANDIN_RUNS_ON" = build ] && [ -f "$BUILD/tools/termcap-standin" ]; then
		$1 LIBDIR "$standin/bin/termcap-standin" program "$BUILD/tools/termcap-standin"
	else
		$1 LIBDIR "$standin/bin/termcap-standin" stripped 755 "$BUILD/termcap-standin"
	fi
	$1 BINDIR "$BINDIR/termcap-standin" link "$(way "$BINDIR" "$standin")/bin/termcap-standin"
	$1 MANDIR "$MANDIR/man1/termcap-standin.1" copy man/termcap-standin.1
	$1 LIBDIR "$standin/linker/run-path" run_path_file
	for name in real-ld ld ld.bfd ld.gold ld.lld ld.mold ld.wild; do
		$1 LIBDIR "$standin/linker/$name" link ../bin/termcap-standin
	done
	$1 PKGCONFIGDIR "$PKGCONFIGDIR/termcap-standin.pc" pc termcap-standin "$VERSION" "$standin/lib" "$standin/include" termcap
	$1 LIBDIR "$standin/lib/termcap-no-buffer.o" copy "$BUILD/termcap-no-buffer.o"
	each_standin_file "$1" "$standin" termcap include/standin
	each_tinfo_file "$1"
	each_command "$1"
}

each_command() {
	for name in $TOOL_LINKS; do
		$1 COMMANDDIR "$COMMANDDIR/$name" link "$(way "$COMMANDDIR" "$BINDIR")/termcap"
	done
	$1 MANDIR "$MANDIR/man1/termcap-tic.1" copy man/termcap-tic.1
	$1 MANDIR "$MANDIR/man1/termcap-infocmp.1" copy man/termcap-infocmp.1
	# A build that starts the Go runtime has no tput.
	[ -f "$BUILD/commands/tput" ] || [ "$1" = remove_file ] || return 0
	$1 COMMANDDIR "$COMMANDDIR/tput" stripped 755 "$BUILD/commands/tput"
	for name in $TPUT_LINKS; do
		$1 COMMANDDIR "$COMMANDDIR/$name" link tput
	done
	$1 MANDIR "$MANDIR/man1/termcap-tput.1" copy man/termcap-tput.1
}

# The arguments after the first are a stand-in's directory, the library that it leads to, and where its headers come from.
each_standin_file() {
	up=../../
	[ "$2" = "$standin" ] || up=../$up
	for name in $(printf '%s\n' termcap termcap2 termlib tinfo tinfow curses ncurses ncursesw "$3" | sort -u); do
		$1 LIBDIR "$2/lib/lib$name.so" link "${up}lib$3.so.2"
		$1 LIBDIR "$2/lib/lib$name.a" link "$up${LINK_SUBDIR:+$LINK_SUBDIR/}lib$3.a"
		# The version is that of the ncurses whose answers these are, since scripts may ask for a least one.
		$1 LIBDIR "$2/lib/pkgconfig/$name.pc" pc "$name" 6.4 "$2/lib" "$2/include" "$3"
	done
	if ! loader_searches "$LIBDIR"; then
		$1 LIBDIR "$2/lib/libtermcap-static-pie.a" copy "$BUILD/libtermcap-static-pie.a"
	fi
	each_header "$1" LIBDIR "$2/include" "$4"
}

# The arguments after the first are the setting that moves the headers, their directory, and where they come from.
each_header() {
	for directory in "$3" "$3/ncurses" "$3/ncursesw"; do
		$1 "$2" "$directory/curses.h" copy "$4/curses.h"
		$1 "$2" "$directory/ncurses.h" copy "$4/curses.h"
		$1 "$2" "$directory/term.h" copy "$4/term.h"
		$1 "$2" "$directory/termcap.h" copy "$BUILD/include/termcap.h"
	done
}

each_tinfo_file() {
	$1 LIBDIR "$LIBDIR/libtermcap-tinfo.so.$VERSION" stripped 644 "$BUILD/libtermcap-tinfo.so.2"
	$1 LIBDIR "$LIBDIR/libtermcap-tinfo.so.2" link "libtermcap-tinfo.so.$VERSION"
	$1 LIBDIR "$linkdir/libtermcap-tinfo.so" link "${LINK_SUBDIR:+../}libtermcap-tinfo.so.2"
	$1 LIBDIR "$linkdir/libtermcap-tinfo.a" copy "$BUILD/libtermcap-tinfo.a"
	for file in abi5/libtinfo.so.5 abi5/libncurses.so.5 abi5/libncursesw.so.5 abi6/libtinfo.so.6; do
		$1 LIBDIR "$abidir/$file" stripped 644 "$BUILD/$file"
	done
	each_header "$1" INCLUDEDIR "$INCLUDEDIR/termcap-tinfo" "$BUILD/include/termcap-tinfo"
	$1 PKGCONFIGDIR "$PKGCONFIGDIR/termcap-tinfo.pc" pc termcap-tinfo "$VERSION" "$linkdir" "$INCLUDEDIR/termcap-tinfo" termcap-tinfo
	$1 MANDIR "$MANDIR/man3/termcap-tinfo.3termcap" copy man/termcap-tinfo.3termcap
	each_standin_file "$1" "$standin/terminfo" termcap-tinfo "$BUILD/include/termcap-tinfo"
}

copy() { install -m 644 "$2" "$1"; }
program() { install -m 755 "$2" "$1"; }
stripped() { install -m "$2" -s --strip-program="$STRIP" "$3" "$1"; }
link() { ln -sfn "$2" "$1"; }
way() { realpath -m --relative-to="$DESTDIR$1" "$DESTDIR$2"; }
escaped() { printf '%s\n' "$1" | sed 's/[\\ "#'\'']/\\&/g'; }

run_path_file() {
	printf '# Part of libtermcap: the run path that links get, if any.\n%s\n' "$(loader_searches "$LIBDIR" || echo "$LIBDIR")" >"$1"
}

# --no-as-needed keeps the library where only another, such as readline, calls it.
# The run path comes before -L, because pkgconf joins neighbouring -Wl flags and then leaves a space in them unescaped.
# A run path crashes a static PIE, so a link also gets the archive that is made from static-pie.c. --wrap leads glibc's
# call to the function in that archive. -undefined has the linker take the function, although glibc comes later in the
# link. The usual spelling is -u, which cgo refuses.
pc() {
	run_path='' for_static_pie='' directories='' first='' link_name=termcap2
	if [ "$6" != termcap ]; then
		link_name=$6
		directories=$(printf '\n%sdir=%s' abi5 "$(escaped "$abidir/abi5")" abi6 "$(escaped "$abidir/abi6")" \
			command "$(escaped "$COMMANDDIR")")
	fi
	if ! loader_searches "$LIBDIR"; then
		run_path=" -Wl,-rpath,$(escaped "$LIBDIR")"
		for_static_pie=' -Wl,--wrap=_dl_get_dl_main_map -Wl,-undefined=__wrap__dl_get_dl_main_map -ltermcap-static-pie'
	fi
	case $2:$LINK_SUBDIR in
	termcap-standin:*) first=' -l:termcap-no-buffer.o' ;;
	termcap:?*) first=" -L$(escaped "$LIBDIR")" ;;
	esac
	rm -f "$1"
	cat >"$1" <<END
prefix=$(escaped "$PREFIX")
libdir=$(escaped "$4")
includedir=$(escaped "$5")
standin=$(escaped "$standin")$directories

Name: $2
Description: Terminal capabilities from terminfo and termcap databases
Version: $3
Libs:$run_path -L\${libdir}$first -Wl,--push-state,--no-as-needed -l$link_name -Wl,--pop-state$for_static_pie
Cflags: -I\${includedir}
END
}

loader_searches() { printf '%s\n' "$1" | tr -s / | grep -Eqx '(/usr(/local)?)?/lib(32|64|x32)?(/[^/]*-linux-[^/]*)?/?'; }

# Every file of every release has one of these marks. A link whose file is gone is known by where it led.
is_foreign() {
	if [ ! -e "$1" ]; then
		[ -L "$1" ] && ! readlink "$1" | grep -Eq '(^|/)(libtermcap(-tinfo)?\.(a|so\.2(\.[1-9].*)?|so\.1\.2\..*)|termcap\.3termcap|ld|termcap|tput|termcap-standin)$'
	elif [ -z "$DESTDIR" ] && dpkg-query -S "$1" >/dev/null 2>&1; then
		true
	elif grep -Eqs 'LIBTERMCAP_|TERMCAP_SOURCES|Part of libtermcap|libtermcap authors|^\.TH TERMCAP.* libtermcap|^Description: Terminal capabilities from' "$1"; then
		false
	fi
}

refuse() {
	printf 'make install: %s; set %s\n' "$1" "$2" >&2
	refused=yes
}

check_file() { if is_foreign "$DESTDIR$2"; then refuse "$DESTDIR$2 belongs to another package" "$1"; fi; }

# The first directories are those that the compiler searches unasked. A header in one of them hides those in the others.
would_hide_a_header() {
	searched=$(echo /usr/local/include && $CC -E -v -xc /dev/null 2>&1 | sed -n 's|^ \(/[^ ]*\)$|\1|p')
	own=$(realpath -ms "$INCLUDEDIR")
	is_foreign "$DESTDIR$own/termcap.h" && return
	[ "$own" != /usr/include ] && echo "$searched" | grep -qxF "$own" || return
	for directory in $searched; do
		if is_foreign "$directory/termcap.h" || is_foreign "$DESTDIR$directory/termcap.h"; then return; fi
	done
	false
}

check_bare_link() {
	program=$(mktemp)
	if ! echo 'int tgetnum(const char *); int main(void) { return tgetnum("co"); }' | $CC -xc - -o "$program" -ltermcap 2>/dev/null ||
		! grep -qF "$SONAME" "$program"; then
		cat >&2 <<END
note: a bare -ltermcap is not this library here. Link with "pkg-config --libs termcap", or put
      -L$(escaped "$linkdir") before -ltermcap. On Debian, the package libtermcap-dev takes that name; see "make deb".
END
	fi
	rm -f "$program"
}

install_file() {
	path=$DESTDIR$2 maker=$3
	shift 3
	mkdir -p "${path%/*}"
	$maker "$path" "$@"
}

remove_file() {
	if is_foreign "$DESTDIR$2"; then
		printf 'make uninstall: leaving %s, which belongs to another package\n' "$DESTDIR$2" >&2
	else
		rm -f "$DESTDIR$2"
	fi
}

# An earlier run may have put the header in the other place.
if would_hide_a_header; then
	headerdir=$INCLUDEDIR/libtermcap other_header=$DESTDIR$INCLUDEDIR/termcap.h
else
	headerdir=$INCLUDEDIR other_header=$DESTDIR$INCLUDEDIR/libtermcap/termcap.h
fi
if [ "$1" = uninstall ]; then
	each_file remove_file
	is_foreign "$other_header" || rm -f "$other_header"
	for directory in "$standin" "$abidir" "$INCLUDEDIR/termcap-tinfo" "$INCLUDEDIR/libtermcap" "$DOCDIR"; do
		[ ! -d "$DESTDIR$directory" ] || find "$DESTDIR$directory" -type d -empty -delete
	done
else
	each=each_file refused=
	[ "$1" = install ] || each=each_library_file
	$each check_file
	[ -z "$refused" ] || exit 1
	$each install_file
	[ "$headerdir" = "$INCLUDEDIR" ] || is_foreign "$other_header" || rm -f "$other_header"
fi
if [ -z "$DESTDIR" ] && loader_searches "$LIBDIR"; then
	[ "$(id -u)" != 0 ] || ldconfig || true
	[ "$1" = uninstall ] || check_bare_link
fi
