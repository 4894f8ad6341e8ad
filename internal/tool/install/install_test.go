package install

import (
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/testenv"
	"libtermcap/internal/tool/interrupt"
	"libtermcap/pkg/tinfo"
)

func compiled(name string, tabs int32) []byte {
	data, _ := tinfo.Encode(name, []tinfo.Capability{{Kind: tinfo.Number, Name: "it", Number: tabs}})
	return data
}

func requireEmpty(t *testing.T, directory string) {
	t.Helper()
	if left, _ := filepath.Glob(directory + "/*/*"); len(left) > 0 {
		t.Errorf("%q are left", left)
	}
}

func TestOnlyOneOfSeveralInstallsWins(t *testing.T) {
	defer func(usual func(*os.Root, string, string) error) { hardLink = usual }(hardLink)
	for round := range 50 {
		if round == 25 {
			hardLink = func(*os.Root, string, string) error { return syscall.EPERM }
		}
		target := Target{Directory: t.TempDir(), Name: "t"}
		errs := make([]error, 4)
		var all sync.WaitGroup
		for i := range errs {
			all.Go(func() { _, errs[i] = target.Write(compiled("t", int32(i)), nil, false) })
		}
		all.Wait()
		for i, err := range errs {
			isWinner := testenv.ReadFile(t, target.Path()) == string(compiled("t", int32(i)))
			if isWinner && err != nil || !isWinner && !errors.Is(err, ErrDifferent) {
				t.Fatalf("install %d has its file in place: %v, and gives %v", i, isWinner, err)
			}
		}
	}
}

func TestAFileThatDoesNotLoadIsNotPutInPlace(t *testing.T) {
	generic, _ := tinfo.Encode("vt100", []tinfo.Capability{{Kind: tinfo.Flag, Name: "gn"}})
	for _, data := range [][]byte{generic, []byte("junk"), compiled("other", 1)} {
		target := Target{Directory: t.TempDir(), Name: "vt100"}
		if _, err := target.Write(data, nil, true); err == nil ||
			!strings.Contains(err.Error(), "does not load") {
			t.Errorf("%q: got %v", data, err)
		}
		requireEmpty(t, target.Directory)
	}
}

func TestOtherFailuresAreNotADifferentFile(t *testing.T) {
	for _, obstacle := range []string{"/t", "/t/t/file"} {
		target := Target{Directory: t.TempDir(), Name: "t"}
		testenv.WriteFile(t, target.Directory+obstacle, "")
		if _, err := target.Write(compiled("t", 1), nil, false); err == nil ||
			!strings.Contains(err.Error(), " a directory") {
			t.Errorf("%s: got %v", obstacle, err)
		}
	}
}

func TestSignalLeavesNothingBehind(t *testing.T) {
	defer func(usual func()) { beforeRename = usual }(beforeRename)
	beforeRename = func() {
		witness := interrupt.Hold()
		syscall.Kill(os.Getpid(), syscall.SIGTERM)
		for !witness.HasArrived() {
			time.Sleep(time.Millisecond)
		}
		witness.Release() // This returns only once the signal has reached every listener.
	}
	target := Target{Directory: t.TempDir(), Name: "t"}
	if _, err := target.Write(compiled("t", 1), nil,
		false); !errors.Is(err, interrupt.Error{Signal: syscall.SIGTERM}) {
		t.Errorf("got %v", err)
	}
	requireEmpty(t, target.Directory)
}

func TestOnlyASharedTargetOverridesTheUmask(t *testing.T) {
	defer syscall.Umask(syscall.Umask(0o077))
	for isShared, want := range map[bool]string{true: "700 755 755 644 ", false: "700 700 700 600 "} {
		target := Target{Directory: t.TempDir() + "/new", Name: "t", IsShared: isShared}
		target.Write(compiled("t", 1), nil, false)
		got := ""
		for _, path := range []string{"/..", "", "/t", "/t/t"} {
			info, _ := os.Stat(target.Directory + path)
			got += fmt.Sprintf("%o ", info.Mode().Perm())
		}
		if got != want {
			t.Errorf("shared: %v, modes %s", isShared, got)
		}
	}
}

func TestAttributeOfRelease22IsRecognisedUntilTheFileChanges(t *testing.T) {
	target := Target{Directory: t.TempDir(), Name: "t"}
	testenv.NeedAttributes(t, target.Directory)
	for tabs, isRemoved := range map[int32]bool{1: true, 2: false} {
		file, _ := os.Open(testenv.WriteFile(t, target.Path(), string(compiled("t", tabs))))
		sum := sha256.Sum256(compiled("t", 1))
		setAttribute(file, "user.libtermcap.installed", fmt.Sprintf("%x", sum[:8]))
		file.Close()
		if err := target.Uninstall(database.Search{}, false); (err == nil) != isRemoved {
			t.Errorf("it#%d: got %v", tabs, err)
		}
	}
}

func TestUninstallOfAnotherNameFailsNoInstall(t *testing.T) {
	directory := t.TempDir() + "/a/b"
	var all sync.WaitGroup
	for _, name := range []string{"t1", "t2", "u"} {
		all.Go(func() {
			target := Target{Directory: directory, Name: name}
			for range 200 {
				_, err := target.Write(compiled(name, 1), nil, false)
				if err := errors.Join(err, target.Uninstall(database.Search{}, true)); err != nil {
					t.Error(err)
					return
				}
			}
		})
	}
	all.Wait()
}

func TestOnlyItsOwnFilesAndDirectoriesAreRemoved(t *testing.T) {
	target := Target{Directory: t.TempDir(), Name: "t"}
	testenv.NeedAttributes(t, target.Directory)
	killed := testenv.WriteFile(t, target.Directory+"/t/.new-"+rand.Text(), "")
	users := testenv.WriteFile(t, target.Directory+"/t/.new-mine", "")
	done, err := target.Write(compiled("t|u|a terminal", 1), []string{"u"}, false)
	files, _ := filepath.Glob(target.Directory + "/*/*")
	got := strings.ReplaceAll(strings.Join(files, " "), target.Directory, "")
	if err != nil || len(done.Unlinked) > 0 || got != "/74/t /75/u /t/.new-mine /t/t /u/u" {
		t.Errorf("got %+v, %v, and %s; %s was there", done, err, got, killed)
	}

	os.Remove(users)
	err = target.Uninstall(database.Search{}, false)
	if left, _ := filepath.Glob(target.Directory + "/*"); err != nil || len(left) != 1 {
		t.Errorf("got %v, leaving %q; only the user's directory t should stay", err, left)
	}
	requireEmpty(t, target.Directory)
}

func TestOnlyAParticularNameIsProof(t *testing.T) {
	for names, want := range map[[2]string]bool{
		{"xterm-kitty", "kitty"}: true, {"WezTerm", "wezterm"}: true, {"foot", "foot-direct"}: true,
		{"xterm-new-one", "xterm-new-one"}:   true,
		{"xterm-256color", "xterm-256color"}: false, {"", "foot"}: false,
		{"xterm-kitty", "xterm"}: false, {"foot", "kitty"}: false,
	} {
		if got := (Target{Name: names[1]}).IsProvedBy(names[0]); got != want {
			t.Errorf("%q: got %v", names, got)
		}
	}
}

// FuzzReadEntry requires that whatever is accepted can be installed.
func FuzzReadEntry(f *testing.F) {
	for _, seed := range []string{"a|b,\n\tam, use=vt100,", "a|b|c d:am:cm=%d:tc=vt100:",
		string(compiled("t", 1)), Encode(compiled("t|u|v", 99999))} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data string) {
		entry, err := Input{Data: data, Search: database.Search{}.Only(search.FromBuiltin)}.Read()
		if err != nil {
			return
		}
		prepared, _, _ := Prepare(entry, false)
		if file, err := prepared.Compile(); err == nil {
			if _, err := database.Parse(file, ""); err != nil || !IsFitName(entry.Name) {
				t.Errorf("%q: %v", entry.Name, err)
			}
		}
	})
}

func TestAFIFOInPlaceOfADirectoryIsNotWaitedFor(t *testing.T) {
	for _, fifo := range []string{"/terminfo", "/terminfo/t"} {
		home := t.TempDir()
		os.MkdirAll(filepath.Dir(home+fifo), 0o755)
		syscall.Mkfifo(home+fifo, 0o644)
		target := Target{Directory: home + "/terminfo", Name: "t"}
		_, installErr := target.Write(compiled("t", 1), nil, false)
		_, ticErr := WriteAll(target.Directory, []Compiled{{Names: []string{"t"}, Data: compiled("t", 1)}})
		if !errors.Is(installErr, syscall.ENOTDIR) || !errors.Is(ticErr, syscall.ENOTDIR) {
			t.Errorf("%s: got %v, and %v", fifo, installErr, ticErr)
		}
	}
}

func TestTicGivesTheSameFilesInANewSubdirectoryAsInAnOldOne(t *testing.T) {
	entry := func(name string, tabs int32) Compiled {
		return Compiled{Names: []string{name}, Data: compiled(name, tabs)}
	}
	directory := t.TempDir()
	testenv.WriteFile(t, directory+"/.new-"+rand.Text()+"/killed", "half")
	for tabs := range int32(2) {
		entries := []Compiled{entry("t", 9), entry("u", tabs), entry("t", tabs)}
		_, err := WriteAll(directory, entries)
		top, _ := filepath.Glob(directory + "/*")
		below, _ := filepath.Glob(directory + "/*/*")
		got := strings.ReplaceAll(strings.Join(append(top, below...), " "), directory, "")
		if err != nil || got != "/t /u /t/t /u/u" {
			t.Fatalf("got %v, and %s", err, got)
		}
		for _, e := range entries[1:] {
			if testenv.ReadFile(t, filepath.Join(directory, byLetter(e.Names[0]))) != string(e.Data) {
				t.Errorf("round %d: %s has other bytes", tabs, e.Names[0])
			}
		}
	}
}
