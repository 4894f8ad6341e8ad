//go:build ports

package packages

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func needPackagingTools(t *testing.T) {
	testenv.Need(t, "build-essential", "/usr/share/build-essential")
	testenv.Need(t, "debhelper", "dh")
	testenv.Need(t, "lintian", "lintian")
}

// withGoCache spares a package's build from compiling Go's library afresh.
func withGoCache(t *testing.T, env ...string) []string {
	return slices.Concat(os.Environ(), env, []string{"GOCACHE=" +
		strings.TrimSpace(rig.Run(t, "go", "env", "GOCACHE"))})
}

// unpack checks that a directory has all the packages, and returns them and a root that holds their
// files.
func unpack(t *testing.T, directory string) (packages []string, root string) {
	var names []string
	root = t.TempDir()
	files, _ := filepath.Glob(directory + "/*.deb")
	for _, file := range files {
		if name, _, _ := strings.Cut(filepath.Base(file), "_"); !strings.HasSuffix(name, "-dbgsym") {
			names, packages = append(names, name), append(packages, file)
			rig.Run(t, "dpkg-deb", "-x", file, root)
		}
	}
	want := strings.Fields(`libtermcap-dev libtermcap-tinfo-compat libtermcap-tinfo-dev
		libtermcap-tinfo2 libtermcap2 termcap-tools termcap-tput`)
	if diff := cmp.Diff(want, names); diff != "" {
		t.Fatalf("(-want +got):\n%s", diff)
	}
	return packages, root
}

// buildPackagesInAClone returns the directory that they are in.
func buildPackagesInAClone(t *testing.T, env []string, options ...string) string {
	needPackagingTools(t)
	cmd := rig.Command(t, withGoCache(t, env...),
		append([]string{"dpkg-buildpackage", "--no-sign"}, options...)...)
	cmd.Dir = rig.Clone(t, "libtermcap")
	rig.Output(t, cmd)
	if changes := rig.Run(t, "git", "-C", cmd.Dir, "status", "--short"); changes != "" {
		t.Errorf("git sees changes:\n%s", changes)
	}
	return filepath.Dir(cmd.Dir)
}

// debianPackages returns the directory of those that make deb builds.
func debianPackages(t *testing.T) string {
	needPackagingTools(t)
	return rig.Once(t, "deb", func(build string) {
		rig.Output(t, rig.Command(t, withGoCache(t), "make", "-C", "..", "deb", "BUILD="+build))
	}) + "/deb"
}

func TestPortDebianPackages(t *testing.T) {
	t.Parallel()
	packages, root := unpack(t, debianPackages(t))
	t.Log(rig.Run(t, append([]string{"lintian", "--fail-on", "error"}, packages...)...))

	ncurses, _ := rig.Command(t, nil, "dpkg-query", "-L", "libncurses-dev").Output()
	for _, file := range rig.FilesUnder(t, root) {
		// The suffix keeps our manual pages apart from those of ncurses-doc, installed or not.
		isDiverted := strings.HasPrefix(filepath.Base(file), "libtermcap.")
		if slices.Contains(rig.Lines(string(ncurses)), file) && !isDiverted ||
			strings.Contains(file, "/man3/") && !strings.HasSuffix(file, ".3termcap.gz") {
			t.Errorf("%s clashes with ncurses", file)
		}
	}
	libdir := "/usr/lib/" + strings.TrimSpace(rig.Run(t, "dpkg-architecture", "-qDEB_HOST_MULTIARCH"))
	rig.CheckInstallation(t, root, libdir)

	if files := rig.Run(t, "dpkg-deb", "-c", packages[4]); !strings.Contains(files, "/CHANGELOG.md") {
		t.Errorf("the library's package has no changelog:\n%s", files)
	}
	if files := rig.Run(t, "dpkg-deb", "-c", packages[3]); strings.Contains(files, "/abi") {
		t.Errorf("a shared library's package has paths with no version:\n%s", files)
	}
	if depends := rig.Run(t, "dpkg-deb", "-f", packages[4], "Depends"); !strings.HasPrefix(depends,
		"libc6 (>= ") {
		t.Errorf("Depends: %s", depends)
	}
}
