//go:build ports

package tests

import (
	"strings"
	"testing"

	"libtermcap/internal/testenv"
)

func TestPortOtherCompilersAndLinkers(t *testing.T) {
	for _, v := range []*variant{
		{name: "clang", cc: "clang"},
		{name: "mold", cc: "cc", settings: []string{"LDFLAGS=-fuse-ld=mold"}},
	} {
		t.Run(v.name, func(t *testing.T) {
			testenv.Need(t, v.name, v.name)
			t.Parallel()
			makeIn(t, t.TempDir(), nil, append([]string{"check", "CC=" + v.cc}, v.settings...)...)
			checkInterface(t, v.library(t))
			checkBesideNcurses(t, v)
		})
	}
}

func TestPortStandInWithClang(t *testing.T) {
	testenv.Need(t, "clang", "clang")
	checkBuildSystems(t, "export CC=clang\n")
}

func TestPortStaticPIEWithOtherCompilersAndLinkers(t *testing.T) {
	testenv.Need(t, "clang", "clang")
	testenv.Need(t, "mold", "mold")
	checkStaticPIE(t, "clang")
	checkStaticPIE(t, "cc -fuse-ld=mold")
}

// Once the stand-in's linker comes first, clang no longer looks for a cross linker by its full name.
func TestPortStandInFindsTheCrossLinker(t *testing.T) {
	testenv.Need(t, "clang", "clang")
	testenv.Need(t, "gcc-aarch64-linux-gnu", "aarch64-linux-gnu-gcc")
	for _, cc := range []string{"clang --target=aarch64-linux-gnu", "aarch64-linux-gnu-gcc"} {
		directory := mustShell(t, "echo 'int main(void) { return 0; }' >empty.c\n"+
			withCommand(t)+"termcap-standin "+cc+" -static empty.c -o static\n"+
			"termcap-standin "+cc+" empty.c -o stood-in")
		for _, program := range []string{"/static", "/stood-in"} {
			if header := run(t, "readelf", "-h", directory+program); !strings.Contains(header, "AArch64") {
				t.Errorf("%s made %s:\n%s", cc, program, header)
			}
		}
	}
}
