#!/bin/sh
# Part of libtermcap: runs a build so that it gets this library wherever it asks for ncurses. See termcap-standin(1).
set -eu

usage() {
	cat <<'END'
Usage: termcap-standin [--static] COMMAND [ARG...]
       termcap-standin --which FILE...

Runs COMMAND so that every compile and link under it gets libtermcap where it
asks for ncurses, as in: termcap-standin ./configure && termcap-standin make

  --static  link programs statically, so that they need no file to run
  --which   say which terminal library each built program or library uses
END
}

# say prints a line that may hold a file's name, so it replaces control characters.
say() { printf '%s' "$1" | LC_ALL=C tr -c ' -~' '?' && echo; }

fail() {
	say "termcap-standin: $1" >&2
	exit 2
}

# make install fills in the way from this script to the stand-in, so that an installation can be moved. A directory that is
# named for an architecture becomes TRIPLET, since Debian's packages for all architectures share this file.
find_standin() {
	here=$(dirname "$(readlink -f "$0")")
	way='@WAY_TO_STANDIN@'
	case $way in *TRIPLET*)
		for triplet in "${DEB_HOST_MULTIARCH:-}" "$(${CC:-cc} -print-multiarch 2>/dev/null)" '*-linux-*'; do
			# shellcheck disable=SC2027,SC2231 # the triplet is left unquoted, since the last one is a pattern
			for directory in "$here/${way%TRIPLET*}"${triplet:-none}"${way#*TRIPLET}"; do
				[ ! -d "$directory" ] || { readlink -f "$directory" && return; }
			done
		done
		;;
	esac
	[ -d "$here/$way" ] || fail "the stand-in is not in $here/$way; run make install"
	readlink -f "$here/$way"
}

is_ours() { grep -qs TERMCAP_SOURCES "$1" || grep -qs 'Part of libtermcap' "$1"; }

# libraries_of prints "NAME => PATH" for each terminal library that a file loads, in the loader's order.
libraries_of() {
	{ LD_PRELOAD='' ldd "$1" || readelf -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1 => not found/p'; } 2>/dev/null |
		sed -En 's/^\s*//; s/ \(0x[0-9a-f]*\)$//; /^lib(termcap|termlib|terminfo|tinfow?|n?cursesw?)\.so[.0-9]* => /p'
}

# which_library succeeds if the file's termcap calls go to this library.
which_library() {
	case $1 in /*) file=$1 ;; *) file=./$1 ;; esac
	[ -f "$file" ] || fail "$1: no such file"
	[ "$(head -c 4 "$file" | tail -c 3)" = ELF ] || fail "$1: not a program or a shared library"
	libraries=$(libraries_of "$file")
	first=$(printf '%s\n' "$libraries" | head -n 1)
	others=$(printf '%s\n' "$libraries" | sed '1d; /^libtermcap/d; s/ => .*//' | xargs)

	# The static library is known by a message of its own, and a static ncurses by a variable that it reads.
	if grep -qs 'not one of env, terminfo, termcap and builtin' "$file"; then
		say "$1: libtermcap, linked statically"
	elif grep -qs NCURSES_NO_PADDING "$file"; then
		say "$1: ncurses, linked statically"
		return 1
	elif [ -z "$first" ]; then
		say "$1: no terminal library"
		return 1
	elif is_ours "${first#* => }"; then
		say "$1: libtermcap ($first)${others:+, and also $others}"
	else
		case $first in libtinfo* | libncurses*) kind=ncurses ;; *) kind='another library' ;; esac
		say "$1: $kind ($first)"
		return 1
	fi
}

TERMCAP_STANDIN=shared
case ${1:-} in
--help | -h) usage && exit ;;
--static) TERMCAP_STANDIN=static && shift ;;
--which)
	shift
	[ $# -gt 0 ] || fail "--which needs a file"
	status=0
	for file; do which_library "$file" || status=1; done
	exit $status
	;;
esac
case ${1:-} in
--) shift ;;
-*) fail "unknown option $1; see termcap-standin --help" ;;
esac
[ $# -gt 0 ] || fail "no command given; see termcap-standin --help"

# gcc and clang both take headers from CPATH, and their linker from COMPILER_PATH, whatever their options and names are.
# The other variables are for the build systems that look for libraries themselves.
standin=$(find_standin)
CPATH=$standin/include${CPATH:+:$CPATH}
COMPILER_PATH=$standin/linker${COMPILER_PATH:+:$COMPILER_PATH}
LIBRARY_PATH=$standin/lib${LIBRARY_PATH:+:$LIBRARY_PATH}
CMAKE_PREFIX_PATH=$standin${CMAKE_PREFIX_PATH:+:$CMAKE_PREFIX_PATH}
PKG_CONFIG_PATH=$standin/lib/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
export TERMCAP_STANDIN CPATH COMPILER_PATH LIBRARY_PATH CMAKE_PREFIX_PATH PKG_CONFIG_PATH
exec "$@"
