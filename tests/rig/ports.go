package rig

import (
	"strings"
	"testing"

	"libtermcap/tests/testenv"
)

// Port is a Debian architecture, which its cross compiler builds for and qemu runs.
type Port struct{ Name, triplet, qemu, settings string }

var Ports = []Port{
	{"arm64", "aarch64-linux-gnu", "aarch64", "GOARCH=arm64"},
	{"armel", "arm-linux-gnueabi", "arm", "GOARCH=arm GOARM=5"},
	{"armhf", "arm-linux-gnueabihf", "arm", "GOARCH=arm GOARM=7"},
	{"i386", "i686-linux-gnu", "i386", "GOARCH=386"},
	{"ppc64el", "powerpc64le-linux-gnu", "ppc64le", "GOARCH=ppc64le"},
	{"riscv64", "riscv64-linux-gnu", "riscv64", "GOARCH=riscv64"},
	{"s390x", "s390x-linux-gnu", "s390x", "GOARCH=s390x"},
}

func (p Port) Variant(t *testing.T) *Variant {
	testenv.Need(t, "gcc-"+p.triplet, p.triplet+"-gcc")
	testenv.Need(t, "libc6-dev-"+p.Name+"-cross", "/usr/"+p.triplet+"/include/stdio.h")
	testenv.Need(t, "qemu-user", "qemu-"+p.qemu)
	root := "/usr/" + p.triplet
	return &Variant{
		Name: p.Name, CC: p.triplet + "-gcc", Settings: strings.Fields(p.settings),
		// The cache would lead the port's loader to any C library of the same architecture that the
		// host has.
		Emulator: []string{"qemu-" + p.qemu, "-L", root, "-E", "LD_LIBRARY_PATH=" + root + "/lib"},
	}
}

// OnEachPort runs a subtest for each of the other architectures, and one for musl.
func OnEachPort(t *testing.T, check func(*testing.T, *Variant)) {
	for _, p := range Ports {
		t.Run(p.Name, func(t *testing.T) {
			t.Parallel()
			check(t, p.Variant(t))
		})
	}
	t.Run("musl", func(t *testing.T) {
		t.Parallel()
		check(t, Musl(t))
	})
}

// Musl returns the variant that is built on musl.
func Musl(t *testing.T) *Variant {
	testenv.Need(t, "musl-tools", "musl-gcc")
	return &Variant{Name: "musl", CC: "musl-gcc"}
}
