//go:build ports

package build

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestPortChangedGoSettingsRebuild(t *testing.T) {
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

func TestPortShortLinesUnlessVerbose(t *testing.T) {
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

func TestPortMakeCheck(t *testing.T) {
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

func TestPortShadowStackMarkFollowsTheC(t *testing.T) {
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

func TestPortOldGlibc(t *testing.T) {
	t.Parallel()
	v := &rig.Variant{Name: "old-glibc", CC: "cc", Settings: []string{"OLD_GLIBC=yes"}}
	versions := rig.Run(t, "readelf", "-V", v.Library(t))
	if regexp.MustCompile(`GLIBC_(ABI|2\.(1[89]|[2-9]\d))`).MatchString(versions) ||
		!strings.Contains(versions, "GLIBC_2.") {
		t.Errorf("it needs more than glibc 2.17:\n%s", versions)
	}
	rig.CheckBesideNcurses(t, v)
}

func TestPortRenamedModuleKeepsItsChecksAndSettings(t *testing.T) {
	t.Parallel()
	source := rig.CopyOfSource(t)
	rig.Run(t, "sh", "-c", `cd "$0" && old=$(go list -m) && go mod edit -module example.org/termcap.v2 &&
		find . -name '*.go' -exec sed -i "s|\"$old/|\"example.org/termcap.v2/|" {} +`, source)
	rig.Run(t, "make", "-C", source, "build/libtermcap.so.2", "SYSTEM_TERMINFO=/elsewhere")
	env := []string{"LD_PRELOAD=" + source + "/build/libtermcap.so.2", "TERMCAP_DEBUG=1"}
	if got, _ := rig.Command(t, env, append(rig.Standard.Link(t, "query.c"), "ent", "vt100")...).CombinedOutput(); !strings.Contains(string(got), "/elsewhere/v/") {
		t.Errorf("the setting is lost:\n%s", got)
	}
	testenv.WriteFile(t, source+"/internal/core/search/planted.go", "package search\nfunc init() { for range systemTermcap { systemTerminfo = systemTermcap } }")
	if got, _ := rig.Command(t, os.Environ(), "make", "-C", source, "library").CombinedOutput(); !strings.Contains(string(got), "is a package initialiser") {
		t.Errorf("the check is lost:\n%s", got)
	}
}

func TestPortOnlyTestedGoReleasesArePruned(t *testing.T) {
	t.Parallel()
	checkSize(t, rig.Standard)
	if info := rig.Run(t, "go", "version", "-m", rig.Standard.Library(t)); !strings.Contains(info,
		"golang.org/x/sys") {
		t.Errorf("the build information is gone:\n%s", info)
	}
	untested := &rig.Variant{Name: "untested", CC: "cc", Settings: []string{"BRIDGE_TESTED_GO=go1.2"}}
	if size := untested.StrippedKiB(t, untested.Library(t)); size <= mostKiB ||
		!strings.Contains(untested.Log(t), "is not pruned") {
		t.Errorf("with an untested release it has %d KiB:\n%s", size, untested.Log(t))
	}
	rig.CheckNoTLS(t, untested)
	rig.CheckPromises(t, untested, rig.PluginHost(t, untested))
}

// The planted fault does what an unforeseen Go release might do: it leaves out data that the core
// reads.
func TestPortSmokeTestCatchesTooMuchPruning(t *testing.T) {
	t.Parallel()
	source, root := rig.CopyOfSource(t), t.TempDir()
	rig.Run(t, "make", "-C", source, "build/libtermcap.so.2")
	rig.ReplaceIn(t, source+"/internal/bridge/link/live.go", "return descriptorHeader",
		"return descriptorHeader / 2")
	got, err := rig.Command(t, os.Environ(), "make", "-C", source, "install",
		"DESTDIR="+root).CombinedOutput()
	left, _ := filepath.Glob(source + "/build/libtermcap*")
	left = append(left, rig.FilesUnder(t, root)...)
	if err == nil || !strings.Contains(string(got), "SMOKE") || len(left) > 0 {
		t.Errorf("got %v, and %q are left:\n%s", err, left, got)
	}
}
