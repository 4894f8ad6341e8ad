//go:build ports

package build

import (
	"debug/elf"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestPortOtherCompilersAndLinkers(t *testing.T) {
	for _, v := range []*rig.Variant{
		{Name: "clang", CC: "clang"},
		{Name: "mold", CC: "cc", Settings: []string{"LDFLAGS=-fuse-ld=mold"}},
	} {
		t.Run(v.Name, func(t *testing.T) {
			testenv.Need(t, v.Name, v.Name)
			t.Parallel()
			rig.MakeIn(t, t.TempDir(), nil, append([]string{"check", "CC=" + v.CC}, v.Settings...)...)
			rig.CheckInterface(t, v.Library(t))
			rig.CheckBesideNcurses(t, v)
		})
	}
}

func TestPortDistributionsGoFlags(t *testing.T) {
	t.Parallel()
	build := t.TempDir()
	rig.MakeIn(t, build, []string{"GOFLAGS=-buildmode=pie -trimpath " +
		"-ldflags=-linkmode=external -mod=readonly -modcacherw"})
	rig.CheckInterface(t, build+"/libtermcap.so.2")
	tool, err := elf.Open(build + "/termcap")
	if err != nil {
		t.Fatal(err)
	}
	defer tool.Close()
	if tool.Type != elf.ET_DYN || tool.Section(".note.gnu.build-id") == nil {
		t.Errorf("the tool is of type %v, with build ID %v", tool.Type, tool.Section(".note.gnu.build-id"))
	}
}

func TestPortGold(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "binutils", "ld.gold")
	for _, bridge := range []string{"direct", "runtime"} {
		v := &rig.Variant{Name: "gold-" + bridge, CC: "cc",
			Settings: []string{"LDFLAGS=-fuse-ld=gold", "BRIDGE=" + bridge}}
		rig.CheckInterface(t, v.Library(t))
	}
}
