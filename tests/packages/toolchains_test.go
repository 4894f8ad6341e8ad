//go:build ports

package packages

import (
	"os"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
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

// Once the stand-in's linker comes first, clang no longer looks for a cross linker by its full
// name.
func TestPortStandInFindsTheCrossLinker(t *testing.T) {
	testenv.Need(t, "clang", "clang")
	testenv.Need(t, "gcc-aarch64-linux-gnu", "aarch64-linux-gnu-gcc")
	for _, cc := range []string{"clang --target=aarch64-linux-gnu", "aarch64-linux-gnu-gcc"} {
		directory := rig.MustShell(t, "echo 'int main(void) { return 0; }' >empty.c\n"+
			rig.WithCommand(t)+"termcap-standin "+cc+" -static empty.c -o static\n"+
			"termcap-standin "+cc+" empty.c -o stood-in")
		for _, program := range []string{"/static", "/stood-in"} {
			header := rig.Run(t, "readelf", "-h", directory+program)
			if !strings.Contains(header, "AArch64") {
				t.Errorf("%s made %s:\n%s", cc, program, header)
			}
		}
	}
}

func crossPackages(t *testing.T) string {
	return rig.Once(t, "deb-armhf", func(directory string) {
		built := buildPackagesInAClone(t, nil, "-b", "-aarmhf", "-Pcross,nocheck,pkg.libtermcap.own-go")
		rig.Run(t, "sh", "-c", `mv "$0"/*.deb "$1"`, built, directory)
	})
}

func TestPortCrossBuiltPackages(t *testing.T) {
	t.Parallel()
	v := rig.Ports[2].Variant(t)
	packages, root := unpack(t, crossPackages(t))
	got := rig.Run(t, "dpkg-deb", "-f", packages[4], "Architecture", "Depends")
	if !strings.Contains(got, "armhf\nDepends: libc6") {
		t.Errorf("the library's package has:\n%s", got)
	}
	get := append(v.Emulator, root+"/usr/bin/termcap", "-T", "vt100", "get", "it")
	if got := rig.Output(t, rig.Command(t, os.Environ(), get...)); got != "8\n" {
		t.Errorf("the tool prints %q", got)
	}
}

func TestPortStandInWithOtherLinkersAndRust(t *testing.T) {
	testenv.Need(t, "clang", "clang")
	testenv.Need(t, "lld-14", "ld.lld-14")
	testenv.Need(t, "rustc", "/usr/bin/rustc")
	const byLLD = " projects/pager.c -o pager -ltinfo && readelf -p .comment pager | grep -q LLD"
	checkLinks(t, map[string]string{
		"lld-14":    "STANDIN clang -Werror -fuse-ld=lld-14" + byLLD,
		"--ld-path": "STANDIN clang -Werror --ld-path=/usr/bin/ld.lld-14" + byLLD,
		"clang -B": ownLinker + "STANDIN clang -Werror -c projects/pager.c && " +
			"STANDIN clang -Werror -Bown pager.o -o pager -ltinfo",
		"gcc -B with lld": `mkdir own && ln -s /usr/bin/ld.lld-14 own/ld.lld && ` +
			`STANDIN cc -Bown -fuse-ld=lld` + byLLD,
		"rustc": "STANDIN /usr/bin/rustc projects/pager.rs",
	})
}

func TestPortCrossBuiltStandInRunsHere(t *testing.T) {
	v, prefix := rig.Ports[0].Variant(t), t.TempDir()
	rig.MakeIn(t, t.TempDir(), nil,
		append([]string{"install", "PREFIX=" + prefix, "CC=" + v.CC}, v.Settings...)...)
	directory := rig.MustShell(t,
		"PATH="+prefix+"/bin:$PATH; termcap-standin "+v.CC+" projects/pager.c -o pager -ltinfo")
	got := rig.Run(t, prefix+"/bin/termcap-standin", "--which", directory+"/pager")
	if !strings.Contains(got, ": libtermcap (libtermcap.so.2 => "+prefix) {
		t.Errorf("it prints %q", got)
	}
	pager := rig.Command(t, []string{"TERMCAP=only-ours:it#3:"},
		append(v.Emulator, directory+"/pager")...)
	if got := rig.Output(t, pager); !strings.HasPrefix(got, "1 3 ") {
		t.Errorf("the program prints %q", got)
	}
}

func TestPortDebianRecipe(t *testing.T) {
	needPackagingTools(t)
	directory := rig.MustShell(t, rig.WithCommand(t)+"cd projects/autoconf && cp -r ../debian .\n"+
		rig.Documented(t, "../docs/guide.md", "dpkg-buildpackage")+"dpkg-deb -x ../pager_*.deb root")
	checkPagers(t, 1, directory+"/projects/autoconf/root/usr/bin/pager")
}
