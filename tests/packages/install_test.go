package packages

import (
	"os"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestInstallSparesOtherPackages(t *testing.T) {
	root, theirs := t.TempDir(), []string{"/usr/include/termcap.h", "/usr/lib/libtermcap.so"}
	for _, file := range theirs {
		testenv.WriteFile(t, root+file, "another's")
	}
	const setting = "LINK_SUBDIR=libtermcap"
	words := []string{"make", "-C", "..", "BUILD=" + rig.Standard.Directory(t), "prefix=/usr", "DESTDIR=" + root}
	got, err := rig.Command(t, os.Environ(), append(words, "install-library")...).CombinedOutput()
	if err == nil || !strings.Contains(string(got), "set "+setting) || len(rig.FilesUnder(t, root)) != 2 {
		t.Errorf("%v, leaving %q:\n%s", err, rig.FilesUnder(t, root), got)
	}
	for _, target := range []string{"install-library", "install"} {
		rig.Run(t, append(words, target, setting)...)
	}
	if !strings.Contains(testenv.ReadFile(t, root+"/usr/lib/pkgconfig/termcap.pc"), "=/usr/include/libtermcap\n") {
		t.Error("pkg-config does not name the header's subdirectory")
	}
	rig.Run(t, append(words, "uninstall", setting)...)
	rig.Run(t, append(words, "uninstall")...)
	if left := rig.FilesUnder(t, root); !slices.Equal(left, theirs) || testenv.ReadFile(t, root+left[0]) != "another's" {
		t.Errorf("%q are left", left)
	}
}

func TestGNUDirectoryNames(t *testing.T) {
	root := t.TempDir()
	rig.MakeIn(t, rig.Standard.Directory(t), []string{"PREFIX=/unwanted"}, "install-library", "DESTDIR="+root,
		"prefix=/p", "libdir=${prefix}/l", "includedir=/i", "datarootdir=/d")
	for _, file := range []string{"/p/l/libtermcap.so.2", "/p/l/pkgconfig/termcap.pc", "/i/termcap.h",
		"/d/man/man3/termcap.3termcap", "/d/doc/libtermcap/LICENSE"} {
		if files := rig.FilesUnder(t, root); !slices.Contains(files, file) {
			t.Errorf("%s is not among %q", file, files)
		}
	}
}

// A private prefix needs no ldconfig, gives flags that link a working program, and is left empty by
// make uninstall.
func TestPrivatePrefixWithASpace(t *testing.T) {
	testenv.Need(t, "pkg-config", "pkg-config")
	tools, prefix := t.TempDir(), t.TempDir()+"/my things"
	os.Chmod(testenv.WriteFile(t, tools+"/ldconfig", "#!/bin/sh\necho ldconfig ran\n"), 0o755)
	got := rig.MakeIn(t, rig.Standard.Directory(t), []string{"PATH=" + tools + ":" + os.Getenv("PATH")}, "install", "PREFIX="+prefix)
	if strings.Contains(got, "ldconfig ran") {
		t.Errorf("make prints:\n%s", got)
	}

	// The second shell reads pkg-config's backslashes, as the shell of a makefile does.
	program := t.TempDir() + "/consumer"
	link := `sh -c "cc c/consumer.c -o $0 $(pkg-config --cflags --libs termcap)"`
	rig.Output(t, rig.Command(t, []string{"PKG_CONFIG_PATH=" + prefix + "/lib/pkgconfig"}, "sh", "-c", link, program))
	if got := rig.Output(t, rig.Command(t, nil, program)); got != rig.ConsumerPrints {
		t.Errorf("the program prints %q", got)
	}

	rig.MakeIn(t, rig.Standard.Directory(t), nil, "uninstall", "PREFIX="+prefix)
	if left := rig.FilesUnder(t, prefix); len(left) > 0 {
		t.Errorf("uninstall left %q", left)
	}
}
