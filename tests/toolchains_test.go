//go:build ports

package tests

import (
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
	checkStaticPIE(t, "clang")
}
