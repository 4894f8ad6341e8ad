//go:build ports

package tests

import (
	"os"
	"slices"
	"strings"
	"testing"

	"libtermcap/internal/testenv"
)

// port is a Debian architecture, which its cross compiler builds for and qemu runs.
type port struct{ name, triplet, qemu, settings string }

var ports = []port{
	{"arm64", "aarch64-linux-gnu", "aarch64", "GOARCH=arm64"},
	{"armel", "arm-linux-gnueabi", "arm", "GOARCH=arm GOARM=5"},
	{"armhf", "arm-linux-gnueabihf", "arm", "GOARCH=arm GOARM=7"},
	{"i386", "i686-linux-gnu", "i386", "GOARCH=386"},
	{"ppc64el", "powerpc64le-linux-gnu", "ppc64le", "GOARCH=ppc64le"},
	{"riscv64", "riscv64-linux-gnu", "riscv64", "GOARCH=riscv64"},
	{"s390x", "s390x-linux-gnu", "s390x", "GOARCH=s390x"},
}

func (p port) variant(t *testing.T) *variant {
	testenv.Need(t, "gcc-"+p.triplet, p.triplet+"-gcc")
	testenv.Need(t, "libc6-dev-"+p.name+"-cross", "/usr/"+p.triplet+"/include/stdio.h")
	testenv.Need(t, "qemu-user", "qemu-"+p.qemu)
	root := "/usr/" + p.triplet
	return &variant{
		name: p.name, cc: p.triplet + "-gcc", settings: strings.Fields(p.settings),
		// The cache would lead the port's loader to any C library of the same architecture that the host has.
		emulator: []string{"qemu-" + p.qemu, "-L", root, "-E", "LD_LIBRARY_PATH=" + root + "/lib"},
	}
}

func checkPort(t *testing.T, v *variant) {
	checkInterface(t, v.library(t))
	if v.name != "i386" { // which keeps g there
		checkNoTLS(t, v)
	}
	t.Run("build check", func(t *testing.T) { checkPlantedFaults(t, v, map[string]string{allocationChain: plantedAllocation}) })
	t.Run("size", func(t *testing.T) { checkSize(t, v) })
	t.Run("trap", func(t *testing.T) { checkTrap(t, v) })
	t.Run("host", func(t *testing.T) { checkLinkedHosts(t, v) })
	t.Run("static", func(t *testing.T) { checkStaticHosts(t, v) })
	t.Run("archive", func(t *testing.T) { checkArchive(t, v) })
	t.Run("dlopen", func(t *testing.T) { checkPromises(t, v, pluginHost(t, v)) })
	t.Run("parity", func(t *testing.T) { checkInstalledParity(t, v) })
	t.Run("formats", func(t *testing.T) { checkFormatParity(t, v) })
	t.Run("many parents", func(t *testing.T) { checkManyParents(t, v) })
}

// storm runs the signal storm where a signal can come after any instruction, with the library in a directory.
func storm(t *testing.T, v *variant, directory string) error {
	words := slices.Insert(v.link(t, "host.c"), len(v.emulator), "-singlestep", "-E", "LD_PRELOAD="+directory+"/libtermcap.so.2")
	cmd := hostCommand(t, v, words, "signal_storm", "ulimit -c 0")
	cmd.Env = append(cmd.Env, "STORM=20000")
	if strings.HasPrefix(v.name, "arm64") { // with narrower vectors, most of a signal's frame is never written
		cmd.Env = append(cmd.Env, "QEMU_CPU=max,sve-default-vector-length=256")
	}
	return cmd.Run()
}

func TestPorts(t *testing.T) {
	for _, p := range ports {
		t.Run(p.name, func(t *testing.T) {
			v := p.variant(t)
			t.Parallel()
			checkPort(t, v)
			if err := storm(t, v, v.directory(t)); err != nil {
				t.Errorf("in a storm of signals: %v", err)
			}
		})
	}
	t.Run("musl", func(t *testing.T) {
		testenv.Need(t, "musl-tools", "musl-gcc")
		t.Parallel()
		checkPort(t, &variant{name: "musl", cc: "musl-gcc"})
	})
}

func TestPortStormFindsUnpatchedPrologues(t *testing.T) {
	t.Parallel()
	const storeLink, moveStack = "\x9d\xfa\x3f\xa9", "\x9f\x02\x00\x91"
	v, directory := ports[0].variant(t), t.TempDir()
	v.name += "-unpatched"
	unpatched := strings.ReplaceAll(testenv.ReadFile(t, v.library(t)), moveStack+storeLink, storeLink+moveStack)
	testenv.WriteFile(t, directory+"/libtermcap.so.2", unpatched)
	output(t, hostCommand(t, v, slices.Insert(v.link(t, "host.c"), 1, "-E", "LD_PRELOAD="+directory+"/libtermcap.so.2"), "one_thread", "true"))
	if storm(t, v, directory) == nil {
		t.Error("the library survives without the patch")
	}
}

func TestPortWithTheRuntime(t *testing.T) {
	t.Parallel()
	v := ports[5].variant(t)
	v.name, v.settings = v.name+"-runtime", append(v.settings, "BRIDGE=runtime")
	checkInterface(t, v.library(t))
	v.check(t, []string{"TERMCAP=t:it#3:tc=xterm:"}, "ent t num it goto @cm 9 4", `1 | 3 | "\033[5;10H"`)
	if plan := makeIn(t, t.TempDir(), nil, "-n", "library", "GOARCH=loong64"); !strings.Contains(plan, "loong64 has no direct bridge") {
		t.Errorf("make would not say that it falls back:\n%s", plan)
	}
}

func TestPortChangedGOARMRebuilds(t *testing.T) {
	t.Parallel()
	build, v := t.TempDir(), ports[1].variant(t)
	for _, level := range []string{"GOARM=5", "GOARM=7"} {
		if got := makeIn(t, build, []string{level}, "GOARCH=arm", "CC="+v.cc, build+"/libtermcap.so.2"); !strings.Contains(got, "SMOKE") {
			t.Errorf("with %s, make prints %q", level, got)
		}
	}
}

func TestPortCrossBuiltPackages(t *testing.T) {
	t.Parallel()
	v := ports[2].variant(t)
	packages, root := unpack(t, buildPackagesInAClone(t, nil, "-b", "-a"+v.name, "-Pcross,nocheck,pkg.libtermcap.own-go"))
	if got := run(t, "dpkg-deb", "-f", packages[1], "Architecture", "Depends"); !strings.Contains(got, "armhf\nDepends: libc6") {
		t.Errorf("the library's package has:\n%s", got)
	}
	if got := output(t, command(t, os.Environ(), append(v.emulator, root+"/usr/bin/termcap", "-T", "vt100", "get", "it")...)); got != "8\n" {
		t.Errorf("the tool prints %q", got)
	}
}
