//go:build ports

package packages

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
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

func TestPortInstallFromACloneAndUninstall(t *testing.T) {
	t.Parallel()
	source, root := rig.Clone(t, "a clone"), t.TempDir()
	settings := []string{"PREFIX=/usr", "LIBDIR=/usr/lib64", "DESTDIR=" + root}
	rig.Run(t, append([]string{"make", "-C", source, "install", "COMPAT_LINKS=yes"}, settings...)...)

	os.RemoveAll(source)
	rig.CheckInstallation(t, root, "/usr/lib64")
	rig.Run(t, append([]string{"make", "-C", "..", "uninstall"}, settings...)...)
	if left := rig.FilesUnder(t, root); len(left) > 0 {
		t.Errorf("uninstall left %q", left)
	}
}

func TestPortInstallFromTheTarballOffline(t *testing.T) {
	t.Parallel()
	build, root := t.TempDir(), t.TempDir()
	rig.Run(t, "make", "-C", "..", "dist", "BUILD="+build)
	tarballs, _ := filepath.Glob(build + "/libtermcap-*.tar.gz")
	rig.Run(t, "tar", "-C", build, "--strip-components=1", "-xf", tarballs[0])
	offline := append(os.Environ(), "GOPROXY=off", "GOMODCACHE="+t.TempDir())
	rig.Output(t, rig.Command(t, offline, "make", "-C", build, "OSPEED=unsigned"))

	// As under sudo, whose search path has no Go.
	rig.Output(t, rig.Command(t, nil, "make", "-C", build, "install", "GO=false", "PREFIX=/usr", "DESTDIR="+root))
	if !strings.Contains(testenv.ReadFile(t, root+"/usr/include/termcap.h"), "unsigned ospeed") {
		t.Error("make install did not take the build as it was")
	}
	os.RemoveAll(build)
	rig.CheckInstallation(t, root, "/usr/lib")
}
