//go:build ports

package packages

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"libtermcap/internal/testenv"
	"libtermcap/tests/rig"
)

// The second build has a cache of its own, so that nothing is alike merely for being reused.
func TestPortBuildsAreIdentical(t *testing.T) {
	t.Parallel()
	first, second := rig.Clone(t, "a clone"), rig.CopyOfSource(t)
	rig.Run(t, "make", "-C", first)
	rig.Output(t, rig.Command(t, append(os.Environ(), "GOCACHE="+t.TempDir()), "make", "-C", second))
	for _, product := range strings.Fields("libtermcap.so.2 libtermcap.a libtermcap-tinfo.so.2 termcap") {
		if testenv.ReadFile(t, first+"/build/"+product) != testenv.ReadFile(t, second+"/build/"+product) {
			t.Errorf("%s differs", product)
		}
	}
}

func TestPortDebianPackagesFromAClone(t *testing.T) {
	t.Parallel()
	// This Go is not Debian's, so another of its programs stands in for the compiler.
	packages, _ := unpack(t, buildPackagesInAClone(t, []string{"GO_COMPILER=/usr/bin/make"},
		"-Ppkg.libtermcap.own-go"))
	for _, file := range packages {
		if strings.Contains(file, "-compat_") { // That package holds no code.
			continue
		}
		sources := rig.Run(t, "dpkg-deb", "-f", file, "Static-Built-Using")
		if !strings.HasPrefix(sources, "make-dfsg (= ") {
			t.Errorf("%s was built using %q", filepath.Base(file), sources)
		}
	}
}
