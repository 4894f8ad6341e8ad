package tests

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"libtermcap/internal/testenv"
)

// filesUnder lists all but directories, relative to root.
func filesUnder(t *testing.T, root string) (files []string) {
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files = append(files, strings.TrimPrefix(path, root))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

const consumerPrints = "256 1-2 \x1b[5;10H"

// checkInstallation builds and runs a program as a user would, against what is installed under root.
func checkInstallation(t *testing.T, root, libdir string) {
	testenv.Need(t, "pkg-config", "pkg-config")
	testenv.Need(t, "g++", "c++")
	needNcurses(t)
	env := []string{"PKG_CONFIG_SYSROOT_DIR=" + root, "PKG_CONFIG_LIBDIR=" + root + libdir + "/pkgconfig",
		"LD_LIBRARY_PATH=" + root + libdir}
	flags := strings.Fields(output(t, command(t, env, "pkg-config", "--cflags", "--libs", "termcap")))
	if strings.Contains(strings.Join(flags, " "), "rpath") {
		t.Errorf("a system prefix gets a run path: %q", flags)
	}
	program := t.TempDir() + "/consumer"
	run(t, slices.Concat([]string{"cc", "-static", "c/consumer.c", "-o", program}, flags)...)
	if got := output(t, command(t, nil, program)); got != consumerPrints {
		t.Errorf("linked statically, it prints %q", got)
	}
	for _, compiler := range []string{"cc -std=c89", "cc -std=c2x", "c++ -x c++", "cc -std=c99 -DTERM_H_BEFORE", "c++ -x c++ -DTERM_H_AFTER"} {
		run(t, slices.Concat(strings.Fields(compiler+" -Wall -Wextra -pedantic -Werror c/consumer.c -o "+program), flags)...)
		if got, want := output(t, command(t, env, program)), consumerPrints; got != want {
			t.Errorf("%s: got %q, want %q", compiler, got, want)
		}
	}
	if libraries := output(t, command(t, env, "ldd", program)); !strings.Contains(libraries, root+libdir+"/libtermcap.so.2") {
		t.Errorf("linked with:\n%s", libraries)
	}
	run(t, root+"/usr/bin/termcap-standin", "cc", "projects/pager.c", "-lncurses", "-o", program)
	if got := output(t, command(t, env, root+"/usr/bin/termcap-standin", "--which", program)); !strings.Contains(got, ": libtermcap (") {
		t.Errorf("built under termcap-standin, %s", got)
	}
	if got := output(t, command(t, nil, root+"/usr/bin/termcap", "-T", "vt100", "get", "co")); got != "80\n" {
		t.Errorf("the tool prints %q", got)
	}
	if pages, _ := filepath.Glob(root + "/usr/share/man/man3/tgetent.3termcap*"); len(pages) != 1 || testenv.ReadFile(t, pages[0]) == "" {
		t.Errorf("manual pages for tgetent: %q", pages)
	}
}

// clone returns a fresh clone of the working tree.
func clone(t *testing.T, name string) string {
	testenv.Need(t, "git", "git")
	origin, directory := copyOfSource(t), t.TempDir()+"/"+name
	git := []string{"git", "-C", origin, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"}
	for _, args := range [][]string{{"init"}, {"add", "-Af"}, {"commit", "-m", "test"}, {"clone", "file://" + origin, directory}} {
		run(t, slices.Concat(git, args)...)
	}
	return directory
}

func TestInstallFromACloneAndUninstall(t *testing.T) {
	t.Parallel()
	source, root := clone(t, "a clone"), t.TempDir()
	settings := []string{"PREFIX=/usr", "LIBDIR=/usr/lib64", "DESTDIR=" + root}
	run(t, append([]string{"make", "-C", source, "install", "COMPAT_LINKS=yes"}, settings...)...)

	t.Run("builds are identical", func(t *testing.T) {
		// With a cache of its own, so that nothing is alike merely for being reused.
		other := copyOfSource(t)
		output(t, command(t, append(os.Environ(), "GOCACHE="+t.TempDir()), "make", "-C", other))
		for _, product := range []string{"/build/libtermcap.so.2", "/build/libtermcap.a", "/build/termcap"} {
			if testenv.ReadFile(t, source+product) != testenv.ReadFile(t, other+product) {
				t.Errorf("%s differs", product)
			}
		}
	})

	os.RemoveAll(source)
	checkInstallation(t, root, "/usr/lib64")
	run(t, append([]string{"make", "-C", "..", "uninstall"}, settings...)...)
	if left := filesUnder(t, root); len(left) > 0 {
		t.Errorf("uninstall left %q", left)
	}
}

func TestInstallFromTheTarballOffline(t *testing.T) {
	t.Parallel()
	build, root := t.TempDir(), t.TempDir()
	run(t, "make", "-C", "..", "dist", "BUILD="+build)
	tarballs, _ := filepath.Glob(build + "/libtermcap-*.tar.gz")
	run(t, "tar", "-C", build, "--strip-components=1", "-xf", tarballs[0])
	offline := append(os.Environ(), "GOPROXY=off", "GOMODCACHE="+t.TempDir())
	output(t, command(t, offline, "make", "-C", build, "OSPEED=unsigned"))

	// As under sudo, whose search path has no Go.
	output(t, command(t, nil, "make", "-C", build, "install", "GO=false", "PREFIX=/usr", "DESTDIR="+root))
	if !strings.Contains(testenv.ReadFile(t, root+"/usr/include/termcap.h"), "unsigned ospeed") {
		t.Error("make install did not take the build as it was")
	}
	os.RemoveAll(build)
	checkInstallation(t, root, "/usr/lib")
}

func TestInstallSparesOtherPackages(t *testing.T) {
	for file, setting := range map[string]string{
		"/usr/include/termcap.h": "INCLUDEDIR=/usr/include/libtermcap", "/usr/lib/libtermcap.so": "LINK_SUBDIR=libtermcap",
	} {
		root := t.TempDir()
		testenv.WriteFile(t, root+file, "another's")
		words := []string{"make", "-C", "..", "BUILD=" + standard.directory(t), "PREFIX=/usr", "DESTDIR=" + root}
		got, err := command(t, os.Environ(), slices.Insert(slices.Clone(words), 1, "install")...).CombinedOutput()
		if err == nil || !strings.Contains(string(got), "set "+setting) || len(filesUnder(t, root)) != 1 {
			t.Errorf("over %s: %v, leaving %q:\n%s", file, err, filesUnder(t, root), got)
		}
		for _, more := range [][]string{{"install", setting}, {"install", setting}, {"uninstall", setting}, {"uninstall"}} {
			run(t, slices.Concat(words, more)...)
		}
		if left := filesUnder(t, root); !slices.Equal(left, []string{file}) || testenv.ReadFile(t, root+file) != "another's" {
			t.Errorf("%q are left", left)
		}
	}
}

// A private prefix needs no ldconfig, gives flags that link a working program, and is left empty by make uninstall.
func TestPrivatePrefixWithASpace(t *testing.T) {
	testenv.Need(t, "pkg-config", "pkg-config")
	tools, prefix := t.TempDir(), t.TempDir()+"/my things"
	os.Chmod(testenv.WriteFile(t, tools+"/ldconfig", "#!/bin/sh\necho ldconfig ran\n"), 0o755)
	got := makeIn(t, standard.directory(t), []string{"PATH=" + tools + ":" + os.Getenv("PATH")}, "install", "PREFIX="+prefix)
	if strings.Contains(got, "ldconfig ran") {
		t.Errorf("make prints:\n%s", got)
	}

	// The second shell reads pkg-config's backslashes, as the shell of a makefile does.
	program := t.TempDir() + "/consumer"
	link := `sh -c "cc c/consumer.c -o $0 $(pkg-config --cflags --libs termcap)"`
	output(t, command(t, []string{"PKG_CONFIG_PATH=" + prefix + "/lib/pkgconfig"}, "sh", "-c", link, program))
	if got := output(t, command(t, nil, program)); got != consumerPrints {
		t.Errorf("the program prints %q", got)
	}

	makeIn(t, standard.directory(t), nil, "uninstall", "PREFIX="+prefix)
	if left := filesUnder(t, prefix); len(left) > 0 {
		t.Errorf("uninstall left %q", left)
	}
}
