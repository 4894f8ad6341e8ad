//go:build ports

package build

import (
	"testing"

	"libtermcap/internal/testenv"
	"libtermcap/tests/rig"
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
