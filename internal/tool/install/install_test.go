package install

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/writer"
	"libtermcap/pkg/tinfo"
	"libtermcap/tests/testenv"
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

func TestAFileThatDoesNotLoadIsNotPutInPlace(t *testing.T) {
	generic, _ := tinfo.Encode("vt100", []tinfo.Capability{{Kind: tinfo.Flag, Name: "gn"}})
	for _, data := range [][]byte{generic, []byte("junk"), compiled("other", 1)} {
		target := Target{Directory: t.TempDir(), Name: "vt100"}
		if _, err := target.Write(Copy{Data: data}, true); err == nil ||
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
		if _, err := target.Write(Copy{Data: compiled("t", 1)}, false); err == nil ||
			!strings.Contains(err.Error(), " a directory") {
			t.Errorf("%s: got %v", obstacle, err)
		}
	}
}

func TestTheAttributeIsRecognisedUntilTheFileChanges(t *testing.T) {
	target := Target{Directory: t.TempDir(), Name: "t"}
	testenv.NeedAttributes(t, target.Directory)
	for tabs, isRemoved := range map[int32]bool{1: true, 2: false} {
		sum := sha256.Sum256(compiled("t", 1))
		writer.Directory{Path: target.Directory}.Change(func(w *writer.Writer) error {
			return w.Put(writer.File{Path: "t/t", Data: compiled("t", tabs), MayReplace: true,
				Attributes: map[string]string{"user.libtermcap.installed": fmt.Sprintf("%x", sum[:8])}})
		})
		if err := target.Uninstall(false); (err == nil) != isRemoved {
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
				_, err := target.Write(Copy{Data: compiled(name, 1)}, false)
				if err := errors.Join(err, target.Uninstall(true)); err != nil {
					t.Error(err)
					return
				}
			}
		})
	}
	all.Wait()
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
		in, err := database.Read([]byte(data))
		if err != nil {
			return
		}
		entry, _, err := Pick(in, database.Search{}.Only(search.FromBuiltin), "", "")
		if err != nil {
			return
		}
		prepared, _, _ := Prepare(entry, false)
		if file, err := prepared.Compile(); err == nil {
			if _, err := database.Parse(file, ""); err != nil || !terminfo.IsFileName(entry.Name) {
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
		_, installErr := target.Write(Copy{Data: compiled("t", 1)}, false)
		_, ticErr := WriteAll(target.Directory, []Compiled{{Names: []string{"t"}, Data: compiled("t", 1)}})
		if !errors.Is(installErr, syscall.ENOTDIR) || !errors.Is(ticErr, syscall.ENOTDIR) {
			t.Errorf("%s: got %v, and %v", fifo, installErr, ticErr)
		}
	}
}

func filesIn(directory string) string {
	files, _ := filepath.Glob(directory + "/*/*")
	return strings.ReplaceAll(strings.Join(files, " "), directory, "")
}

func TestUninstallRemovesOnlyTheFileAndItsLinks(t *testing.T) {
	target := Target{Directory: t.TempDir(), Name: "t"}
	testenv.NeedAttributes(t, target.Directory)
	testenv.WriteFile(t, target.Directory+"/v/v", "the user's")
	done, err := target.Write(Copy{Data: compiled("t|u|v|a terminal", 1), Aliases: []string{"u", "v"}}, false)
	if got := filesIn(target.Directory); err != nil || len(done.Taken) != 1 ||
		got != "/74/t /75/u /76/v /t/t /u/u /v/v" {
		t.Errorf("got %+v, %v, and %s", done, err, got)
	}
	err = target.Uninstall(false)
	if got := filesIn(target.Directory); err != nil || got != "/v/v" {
		t.Errorf("got %v, leaving %s", err, got)
	}
}

func TestForceRenewsEveryLinkThatWorked(t *testing.T) {
	target := Target{Directory: t.TempDir(), Name: "t"}
	testenv.WriteFile(t, target.Path(), string(compiled("t|tard|tcopy|tgone|a terminal", 1)))
	testenv.WriteFile(t, target.Directory+"/t/tcopy", testenv.ReadFile(t, target.Path()))
	os.Link(target.Path(), target.Directory+"/t/tard")
	os.Symlink("t", target.Directory+"/t/tgone")
	data := compiled("t|tard|tcopy|a terminal", 2)
	if _, err := target.Write(Copy{Data: data}, true); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"t", "tard", "tcopy", "tgone"} {
		if testenv.ReadFile(t, target.Directory+"/t/"+name) != string(data) {
			t.Errorf("%s has the old entry", name)
		}
	}
}

func TestTicsAtOnceLoseNothing(t *testing.T) {
	directory := t.TempDir()
	var all sync.WaitGroup
	for run := range 2 {
		var entries []Compiled
		for i := range 300 {
			name := fmt.Sprint("t", run, "-", i)
			entries = append(entries, Compiled{Names: []string{name}, Data: compiled(name, 1)})
		}
		all.Go(func() {
			if _, err := WriteAll(directory, entries); err != nil {
				t.Error(err)
			}
		})
	}
	all.Wait()
	if got := len(strings.Fields(filesIn(directory))); got != 600 {
		t.Errorf("there are %d files", got)
	}
}

func TestTheLastEntryOfANameCounts(t *testing.T) {
	directory := t.TempDir()
	_, err := WriteAll(directory, []Compiled{{Names: []string{"t"}, Data: compiled("t", 9)},
		{Names: []string{"t"}, Data: compiled("t", 1)}})
	if err != nil || testenv.ReadFile(t, directory+"/t/t") != string(compiled("t", 1)) {
		t.Errorf("got %v, and %s", err, filesIn(directory))
	}
}
