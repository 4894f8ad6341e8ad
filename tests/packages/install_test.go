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
	for file, setting := range map[string]string{
		"/usr/include/termcap.h": "INCLUDEDIR=/usr/include/libtermcap", "/usr/lib/libtermcap.so": "LINK_SUBDIR=libtermcap",
	} {
		root := t.TempDir()
		testenv.WriteFile(t, root+file, "another's")
		words := []string{"make", "-C", "..", "BUILD=" + rig.Standard.Directory(t), "PREFIX=/usr", "DESTDIR=" + root}
		got, err := rig.Command(t, os.Environ(), slices.Insert(slices.Clone(words), 1, "install")...).CombinedOutput()
		if err == nil || !strings.Contains(string(got), "set "+setting) || len(rig.FilesUnder(t, root)) != 1 {
			t.Errorf("over %s: %v, leaving %q:\n%s", file, err, rig.FilesUnder(t, root), got)
		}
		for _, more := range [][]string{{"install", setting}, {"install", setting}, {"uninstall", setting}, {"uninstall"}} {
			rig.Run(t, slices.Concat(words, more)...)
		}
		if left := rig.FilesUnder(t, root); !slices.Equal(left, []string{file}) || testenv.ReadFile(t, root+file) != "another's" {
			t.Errorf("%q are left", left)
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
