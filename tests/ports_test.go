//go:build ports

package tests

import (
	"os"
	"strings"
	"testing"

	"libtermcap/internal/testenv"
)

// cross describes a port that Debian's cross compiler builds and qemu runs.
func cross(t *testing.T, goarch, triplet, debianArch, qemu string) *variant {
	testenv.Need(t, "gcc-"+triplet, triplet+"-gcc")
	testenv.Need(t, "libc6-dev-"+debianArch+"-cross", "/usr/"+triplet+"/include/stdio.h")
	testenv.Need(t, "qemu-user", qemu)
	return &variant{
		name: goarch, cc: triplet + "-gcc", settings: []string{"GOARCH=" + goarch},
		// The cache would lead the port's loader to any C library of the same architecture that the host has.
		emulator: []string{qemu, "-L", "/usr/" + triplet, "-E", "LD_LIBRARY_PATH=/usr/" + triplet + "/lib:" + scratch + "/" + goarch},
	}
}

func checkPort(t *testing.T, v *variant) {
	checkInterface(t, v.library(t))
	if !strings.Contains(v.log, "buildcheck -mend") {
		t.Errorf("the build check did not run:\n%s", v.log)
	}
	t.Run("build check", func(t *testing.T) { checkPlantedFaults(t, v, map[string]string{allocationChain: plantedAllocation}) })
	t.Run("host", func(t *testing.T) { checkLinkedHosts(t, v) })
	t.Run("parity", func(t *testing.T) { checkInstalledParity(t, v) })
	t.Run("formats", func(t *testing.T) { checkFormatParity(t, v) })
	t.Run("many parents", func(t *testing.T) { checkManyParents(t, v) })
}

func TestPortMusl(t *testing.T) {
	testenv.Need(t, "musl-tools", "musl-gcc")
	t.Parallel()
	v := &variant{name: "musl", cc: "musl-gcc"}
	checkPort(t, v)

	// The documentation says so; if this changes, change that.
	t.Run("dlopen is refused", func(t *testing.T) {
		got, err := hostCommand(t, v, pluginHost(t, v), "one_thread", "true").CombinedOutput()
		if err == nil || !strings.Contains(string(got), "initial-exec TLS") {
			t.Errorf("got %v, %q", err, got)
		}
	})
}

func TestPort386(t *testing.T) {
	v := cross(t, "386", "i686-linux-gnu", "i386", "qemu-i386")
	t.Parallel()
	checkPort(t, v)
	t.Run("dlopen", func(t *testing.T) { checkPromises(t, v, pluginHost(t, v)) })
}

func TestPortArm64(t *testing.T) {
	v := cross(t, "arm64", "aarch64-linux-gnu", "arm64", "qemu-aarch64")
	t.Parallel()
	checkPort(t, v)
	t.Run("dlopen", func(t *testing.T) { checkPromises(t, v, pluginHost(t, v)) })

	// qemu delivers no signal inside a prologue, so only the check can show that they are mended.
	t.Run("prologues", func(t *testing.T) {
		const storeLink, moveStack = "\x9d\xfa\x3f\xa9", "\x9f\x02\x00\x91"
		mended := testenv.ReadFile(t, v.library(t))
		spoilt := testenv.TempFile(t, strings.Replace(mended, moveStack+storeLink, storeLink+moveStack, 1))
		got, err := command(t, os.Environ(), v.folder(t)+"/tools/buildcheck", spoilt).CombinedOutput()
		if err == nil || !strings.Contains(string(got), "below the stack pointer") {
			t.Errorf("got %v, %q", err, got)
		}
	})
}

func TestPortWithoutABridge(t *testing.T) {
	v := cross(t, "riscv64", "riscv64-linux-gnu", "riscv64", "qemu-riscv64")
	t.Parallel()
	checkInterface(t, v.library(t))
	if !strings.Contains(v.log, "riscv64 has no direct bridge") {
		t.Errorf("make does not say that it fell back:\n%s", v.log)
	}
	v.check(t, []string{"TERMCAP=t:it#3:tc=xterm:"}, "ent t num it goto @cm 9 4", `1 | 3 | "\033[5;10H"`)
}
