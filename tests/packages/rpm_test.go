//go:build ports

package packages

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestPortRPMPackages(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "rpm", "rpmbuild")
	build, root := t.TempDir(), t.TempDir()
	// These are Fedora's defaults.
	macros := "%_enable_debug_packages 1\n%_debugsource_packages 1\n%_debuginfo_subpackages 1\n" +
		"%_missing_build_ids_terminate_build 1\n" +
		"%install %{?_enable_debug_packages:%{?buildsubdir:%{debug_package}}}\\\n" +
		"%%install\\\n%{nil}\n"
	home := filepath.Dir(testenv.WriteFile(t, t.TempDir()+"/.rpmmacros", macros))
	goEnv := rig.Lines(rig.Run(t, "go", "env", "GOCACHE", "GOMODCACHE", "GOENV"))
	env := append(os.Environ(), "HOME="+home, "GOCACHE="+goEnv[0], "GOMODCACHE="+goEnv[1],
		"GOENV="+goEnv[2])
	rig.Output(t, rig.Command(t, env, "make", "-C", "..", "rpm", "BUILD="+build))
	for pattern, want := range map[string]string{
		"libtermcap-debugsource-*": "/internal/shim/lock.c",
		"libtermcap-debugs*":       "/cmd/termcap/main.go",
		"libtermcap-debuginfo-*":   "libtermcap.so.2",
	} {
		if files := rig.Run(t, "sh", "-c", `rpm -qlp "$0"/rpm/`+pattern,
			build); !strings.Contains(files, want) {
			t.Errorf("%s holds:\n%s", pattern, files)
		}
	}
	packages, _ := filepath.Glob(build + "/rpm/*.rpm")
	packages = slices.DeleteFunc(packages, func(file string) bool {
		return strings.HasSuffix(file, ".src.rpm")
	})
	rpm := []string{"rpm", "--root", root}
	if os.Geteuid() != 0 {
		rpm = append([]string{"unshare", "--map-root-user"}, rpm...)
	}
	rig.Run(t, slices.Concat(rpm, []string{"--install", "--nodeps"}, packages)...)
	query := func(args ...string) []string {
		return rig.Lines(rig.Run(t, slices.Concat(rpm, []string{"--query"}, args)...))
	}

	if got := query("--whatprovides", "libtermcap.so.2()(64bit)", "--queryformat",
		"%{NAME} %{VERSION}"); got[0] != "libtermcap "+version(t) {
		t.Errorf("the soname is provided by %q", got)
	}
	modules := testenv.ReadFile(t, "../go.mod")
	for _, provided := range query("--all", "--provides") {
		if module, isBundled := strings.CutPrefix(provided, "bundled(golang("); isBundled &&
			!strings.Contains(modules, strings.Replace(module, ")) = ", " v", 1)+"\n") {
			t.Errorf("go.mod lacks %s", provided)
		}
		if strings.Contains(provided, "curses") || strings.Contains(provided, "libtinfo") ||
			provided == "pkgconfig(tinfo)" {
			t.Errorf("a package provides %s", provided)
		}
	}
	for _, file := range query("--list", "libtermcap", "libtermcap-devel", "libtermcap-tinfo",
		"libtermcap-tinfo-devel", "termcap-tools") {
		// ncurses-devel has files directly in these directories, and pages in section 3x.
		directory, name := filepath.Split(file)
		isOurs := strings.HasPrefix(name, "libtermcap.so.2") || name == "libtermcap2.so" || strings.Contains(name,
			"termcap-tinfo") || name == "libtermcap" || name == "termcap-standin"
		if (directory == "/usr/include/" || directory == "/usr/lib64/") && !isOurs ||
			strings.HasSuffix(directory, "/man3/") && !strings.Contains(name, ".3termcap") {
			t.Errorf("%s may clash with ncurses-devel", file)
		}
	}
	for name, unwanted := range map[string]string{"libtermcap-devel": "/usr/bin/",
		"libtermcap-tinfo-devel": ".a\n"} {
		if files := strings.Join(query("--list", name), "\n"); strings.Contains(files, unwanted) {
			t.Errorf("%s holds %q", name, unwanted)
		}
	}
	if !strings.Contains(strings.Join(query("--licensefiles", "termcap-tput"), " "),
		"LICENSE.golang") {
		t.Error("the BSD licence is missing")
	}
	rig.CheckInstallation(t, root, "/usr/lib64")
}

func version(t *testing.T) string { return strings.Fields(rig.Run(t, rig.Tool(t), "--version"))[2] }
