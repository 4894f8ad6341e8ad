//go:build ports

package tinfo

import (
	"regexp"
	"testing"

	"libtermcap/tests/rig"
)

// musl's loader reads no cache and none of glibc's directories, and hands a run path down.
func TestPortWhichFollowsMusl(t *testing.T) {
	build := rig.Musl(t).Tinfo(t)
	_, got, _ := rig.Shell(t, mockUps+rig.WithCommand(t)+`CC=musl-gcc
		mock libtinfo.so.6; program "$plain" mock/*.so.6
		termcap-standin --which p 2>/dev/null || ./p 2>/dev/null || echo fails
		patchelf --add-rpath `+build+`/abi6 p
		termcap-standin --which p && `+onlyOurs+` ./p && echo runs`)
	want := `^p: ncurses \(libtinfo.so.6 => not found\).*\nfails\n` +
		`p: libtermcap-tinfo .*all its imports\nruns\n$`
	if !regexp.MustCompile(want).MatchString(got) {
		t.Errorf("got:\n%s", got)
	}
}

func TestPortsKeepTerminals(t *testing.T) { rig.OnEachPort(t, checkTerminals) }
