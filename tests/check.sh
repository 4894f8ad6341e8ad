#!/bin/sh
# Runs the host checks of c/host.c, and the tool, with the built-in entries as the only database.
# Usage: check.sh TOOL HOST_PROGRAM...   $RUN may name an emulator, and $PROMISES the checks to run.
# shellcheck disable=SC2086,SC3045 # RUN is several words; every Linux shell has ulimit -n
set -u
export TERMCAP_SOURCES=env,builtin TERMCAP='from-text:xx=y:tc=xterm:'
unset TERMCAP_DEBUG
[ -z "${RUN-}" ] || export EMULATOR_THREADS=1
ulimit -Sn 200
passed=0 failed=0

expect() {
	if output=$("$@" 2>&1); then
		passed=$((passed + 1))
	else
		failed=$((failed + 1))
		printf 'failed: %s\n%s\n' "$*" "$output"
	fi
}

expect test "$(${RUN-} "$1" -T vt100 get it)" = 8
shift
for host; do
	for promise in ${PROMISES:-$(${RUN-} "$host" || echo list)}; do expect ${RUN-} "$host" "$promise"; done
done
echo "$passed passed, $failed failed"
[ $failed = 0 ]
