package build

import (
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"libtermcap/internal/testenv"
	"libtermcap/tests/rig"
)

func TestChangedGoSettingsRebuild(t *testing.T) {
	t.Parallel()
	build := t.TempDir()
	library := build + "/libtermcap.so.2"
	rebuilds := func(env []string, args ...string) bool {
		return strings.Contains(rig.MakeIn(t, build, env, append(args, library)...), "GO      "+library)
	}
	if !rebuilds(nil) || rebuilds(nil) {
		t.Error("make does not build once, and only once")
	}
	if !rebuilds([]string{"GOFLAGS=-modcacherw"}) || !rebuilds(nil) {
		t.Error("GOFLAGS makes no difference")
	}
	if runtime.GOARCH == "amd64" && (!rebuilds(nil, "GOAMD64=v2") || rebuilds([]string{"GOAMD64=v2"})) {
		t.Error("GOAMD64 makes no difference, or depends on where it is given")
	}
}

func TestShortLinesUnlessVerbose(t *testing.T) {
	t.Parallel()
	build := t.TempDir()
	quiet := rig.MakeIn(t, build, []string{"TERM=vt100"}, "all", "demo")
	steps, _, _ := strings.Cut(quiet, "vt100:")
	if !regexp.MustCompile(`^(  [A-Z]+ +\S+\n){6,}$`).MatchString(steps) {
		t.Errorf("make prints:\n%s", quiet)
	}
	os.Remove(build + "/libtermcap.a")
	if verbose := rig.MakeIn(t, build, nil, "V=1"); !strings.Contains(verbose, "-buildmode=c-shared") {
		t.Errorf("make V=1 prints:\n%s", verbose)
	}
}

func TestMakeCheck(t *testing.T) {
	t.Parallel()
	build, offline := t.TempDir(), []string{"GOPROXY=off"}
	printed := rig.MakeIn(t, build, offline, "check", "SYSTEM_TERMINFO=")
	if !regexp.MustCompile(`\n\d\d passed, 0 failed\n`).MatchString(printed) {
		t.Errorf("make check prints:\n%s", printed)
	}
	got, err := rig.Command(t, []string{"PROMISES=one_thread"}, "./check.sh", build+"/termcap",
		rig.WithRuntime.Link(t, "host.c")[0]).Output()
	if err == nil || !strings.Contains(string(got), " one_thread\n") {
		t.Errorf("with the runtime started: %v\n%s", err, got)
	}
}

func TestShadowStackMarkFollowsTheC(t *testing.T) {
	t.Parallel()
	if runtime.GOARCH != "amd64" {
		testenv.Skip(t, "only amd64 has the mark")
	}
	marked := &rig.Variant{Name: "cet", CC: "cc", Settings: []string{"CFLAGS=-O2 -fcf-protection"}}
	isDefault := strings.Contains(rig.Run(t, "cc", "-dM", "-E", "-xc", "/dev/null"), "__CET__")
	for v, want := range map[*rig.Variant]bool{marked: true, rig.Standard: isDefault} {
		for _, file := range []string{v.Library(t), v.Archive(t)} {
			notes := rig.Run(t, "readelf", "-n", file)
			if strings.Contains(notes, "SHSTK") != want || strings.Contains(notes, "IBT") {
				t.Errorf("%s has the notes:\n%s", file, notes)
			}
		}
	}
}

func TestOldGlibc(t *testing.T) {
	t.Parallel()
	v := &rig.Variant{Name: "old-glibc", CC: "cc", Settings: []string{"OLD_GLIBC=yes"}}
	versions := rig.Run(t, "readelf", "-V", v.Library(t))
	if regexp.MustCompile(`GLIBC_(ABI|2\.(1[89]|[2-9]\d))`).MatchString(versions) ||
		!strings.Contains(versions, "GLIBC_2.") {
		t.Errorf("it needs more than glibc 2.17:\n%s", versions)
	}
	rig.CheckBesideNcurses(t, v)
}
