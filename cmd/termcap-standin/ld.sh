#!/bin/sh
# Part of libtermcap: stands between a compiler and its linker, in the stand-in's directory "linker".
#
# The script gives a link this library in place of ncurses. termcap-standin sets TERMCAP_STANDIN to "shared" or "static".
# The script also keeps this library's run path out of a static program, which a run path would crash.
set -eu
here=$(dirname "$(readlink -f "$0")")
standin=${here%/*}
mode=${TERMCAP_STANDIN:-shared}

# make install fills this in. It is empty if the loader finds the library by itself.
run_path='@RUN_PATH@'

# list_linkers prints the linkers whose names match a pattern, in the compiler's order, without copies of this script.
list_linkers() {
	printf '%s\n' "${COMPILER_PATH:-}:$PATH" | tr : '\n' | while read -r directory; do
		for linker in "${directory:-.}"/$1; do
			if [ -f "$linker" ] && [ -x "$linker" ] && [ "$(head -n 2 "$linker" | grep -c '^# Part of libtermcap')" = 0 ]; then
				printf '%s\n' "$linker"
			fi
		done
	done
}

# knows_target succeeds if the linker $1 can link for the target $2.
knows_target() { "$1" -m "$2" -v >/dev/null 2>&1; }

# find_cross_linker prints the first cross linker that is named like $1 and knows the target $2, or nothing.
find_cross_linker() {
	list_linkers "*-linux-*-$1" | while read -r linker; do
		if knows_target "$linker" "$2"; then
			printf '%s\n' "$linker"
			break
		fi
	done
}

# find_linker prints the linker that the compiler would have run with these arguments. In a cross build, gcc names the
# directory of the right linker, but clang does not. So the linker must be one that knows the target that follows -m.
find_linker() {
	name=${0##*/}
	first=$(list_linkers "$name" | sed -n 1p)
	while [ $# -gt 1 ] && [ "$1" != -m ]; do shift; done
	cross=''
	if [ $# -gt 1 ] && ! knows_target "$first" "$2"; then
		cross=$(find_cross_linker "$name" "$2")
	fi
	printf '%s\n' "${cross:-$first}"
}

is_terminal_library() {
	case $1 in termcap | termlib | tinfo | tinfow | curses | ncurses | ncursesw) ;; *) return 1 ;; esac
}

# asks_for_terminal_library knows -ltinfo, -l:libtinfo.so.6 and /usr/lib/libtinfo.so.
asks_for_terminal_library() {
	case $1 in
	-l:lib*) name=${1#-l:lib} && is_terminal_library "${name%%.*}" ;;
	-l*) is_terminal_library "${1#-l}" ;;
	/*/lib*.so | /*/lib*.so.[0-9]*) name=${1##*/lib} && is_terminal_library "${name%%.*}" ;;
	*) return 1 ;;
	esac
}

linker=$(find_linker "$@")
[ -n "$linker" ] || { echo "termcap-standin: cannot find the linker ${0##*/}" >&2 && exit 127; }

# What the compiler wants to make. A program that names no loader is static already.
output=other has_libgcc=no
for arg; do
	case $output:$arg in
	*:-shared | *:-r) output=library ;;
	other:-static | *:--no-dynamic-linker) output=static ;;
	other:-dynamic-linker | other:--dynamic-linker | static:-dynamic-linker) output=program ;;
	*:-lgcc) has_libgcc=yes ;;
	esac
done
[ "$output:$mode" != program:static ] || output=made-static

# Each argument is taken from the front of the list, and what replaces it is put at the back.
previous='' is_used=no
for arg; do
	shift
	case $output:$previous:$arg in
	*static:*:-rpath) ;; # The next argument decides.
	*static:-rpath:*) [ "$arg" = "$run_path" ] || set -- "$@" -rpath "$arg" ;;
	*:-o:* | *:-soname:* | *:-h:*) set -- "$@" "$arg" ;;
	made-static:-dynamic-linker:* | made-static:--dynamic-linker:*) ;;
	made-static:*:-dynamic-linker | made-static:*:--dynamic-linker | made-static:*:-pie | made-static:*:-Bdynamic) ;;
	made-static:*/Scrt1.o) set -- "$@" "${arg%Scrt1.o}crt1.o" ;;
	made-static:*:-lgcc_s) set -- "$@" -lgcc_eh ;;
	*)
		if asks_for_terminal_library "$arg"; then
			# The library is kept even where only another one, such as readline, calls it.
			set -- "$@" --push-state --no-as-needed -ltermcap --pop-state
			is_used=yes
		elif [ "${arg%.a}" != "$arg" ] && asks_for_terminal_library "${arg%.a}.so"; then
			set -- "$@" "$standin/lib/libtermcap.a"
		elif [ "$output:$arg:$has_libgcc" = made-static:-lc:yes ]; then
			set -- "$@" --start-group -lgcc -lgcc_eh -lc --end-group
		elif [ "$output" = made-static ] && [ "${arg%.so}" != "$arg" ] && [ -f "${arg%.so}.a" ]; then
			set -- "$@" "${arg%.so}.a"
		else
			set -- "$@" "$arg"
		fi
		;;
	esac
	previous=$arg
done

[ "$output" != made-static ] || set -- -static "$@"
set -- "-L$standin/lib" "$@"
case $output:$is_used in program:yes | library:yes) [ -z "$run_path" ] || set -- "$@" -rpath "$run_path" ;; esac
exec "$linker" "$@"
