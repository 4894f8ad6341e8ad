//go:build ports

package packages

import (
	"os"
	"strings"
	"testing"

	"libtermcap/internal/testenv"
	"libtermcap/tests/rig"
)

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
		directory := rig.MustShell(t, "echo 'int main(void) { return 0; }' >empty.c\n"+
			rig.WithCommand(t)+"termcap-standin "+cc+" -static empty.c -o static\n"+
			"termcap-standin "+cc+" empty.c -o stood-in")
		for _, program := range []string{"/static", "/stood-in"} {
			if header := rig.Run(t, "readelf", "-h", directory+program); !strings.Contains(header, "AArch64") {
				t.Errorf("%s made %s:\n%s", cc, program, header)
			}
		}
	}
}

func TestPortCrossBuiltPackages(t *testing.T) {
	t.Parallel()
	v := rig.Ports[2].Variant(t)
	packages, root := unpack(t, buildPackagesInAClone(t, nil, "-b", "-a"+v.Name, "-Pcross,nocheck,pkg.libtermcap.own-go"))
	if got := rig.Run(t, "dpkg-deb", "-f", packages[1], "Architecture", "Depends"); !strings.Contains(got, "armhf\nDepends: libc6") {
		t.Errorf("the library's package has:\n%s", got)
	}
	if got := rig.Output(t, rig.Command(t, os.Environ(), append(v.Emulator, root+"/usr/bin/termcap", "-T", "vt100", "get", "it")...)); got != "8\n" {
		t.Errorf("the tool prints %q", got)
	}
}
