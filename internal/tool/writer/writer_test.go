package writer

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"syscall"
	"testing"
	"time"

	"libtermcap/internal/tool/interrupt"
	"libtermcap/tests/testenv"
)

// put writes a file, with links to it at some paths.
func put(d Directory, f File, links ...string) error {
	return d.Change(func(w *Writer) error {
		err := w.Put(f)
		for _, path := range links {
			err = errors.Join(err, w.Link(path, f))
		}
		return err
	})
}

func mustPut(t *testing.T, d Directory, path, content string, links ...string) {
	t.Helper()
	if err := put(d, File{Path: path, Data: []byte(content), MayReplace: true}, links...); err != nil {
		t.Fatal(err)
	}
	for _, path := range append(links, path) {
		if got := testenv.ReadFile(t, d.Path+"/"+path); got != content {
			t.Errorf("%s has %q", path, got)
		}
	}
}

func modes(directory string, paths ...string) (all string) {
	for _, path := range paths {
		var status syscall.Stat_t
		syscall.Lstat(directory+path, &status)
		all += fmt.Sprintf("%o ", status.Mode&0o7777)
	}
	return all
}

func TestOnlyOneOfSeveralWritersWins(t *testing.T) {
	for range 25 {
		d, errs := Directory{Path: t.TempDir()}, make([]error, 4)
		var all sync.WaitGroup
		for i := range errs {
			all.Go(func() { errs[i] = put(d, File{Path: "t/t", Data: fmt.Append(nil, i)}) })
		}
		all.Wait()
		for i, err := range errs {
			isWinner := testenv.ReadFile(t, d.Path+"/t/t") == fmt.Sprint(i)
			if isWinner && err != nil || !isWinner && !errors.Is(err, fs.ErrExist) {
				t.Fatalf("writer %d has its file in place: %v, and gives %v", i, isWinner, err)
			}
		}
	}
}

func TestARunSparesAnothersTemporaryFile(t *testing.T) {
	d := Directory{Path: t.TempDir()}
	others := testenv.WriteFile(t, d.Path+"/t/.new-AAAAAAAAAAAAAAAAAAAAAAAAAA", "in use")
	mustPut(t, d, "t/t", "new")
	if got := testenv.ReadFile(t, others); got != "in use" {
		t.Errorf("it has %q", got)
	}
}

func TestWithNoLinks(t *testing.T) {
	defer func() { hardLink, symlink = os.Link, os.Symlink }()
	hardLink = func(string, string) error { return syscall.EPERM }
	symlink = hardLink
	d := Directory{Path: t.TempDir()}
	mustPut(t, d, "t/t", "first", "a/alias")
	if err := put(d, File{Path: "t/t"}); !errors.Is(err, fs.ErrExist) {
		t.Errorf("over a file, got %v", err)
	}
	if err := put(d, File{Path: "t/new"}); err != nil {
		t.Error(err)
	}
}

func TestLinksToDirectoriesAreFollowed(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, directory := range []string{"dot/x", "dot/deep/k", "terminfo"} {
		os.MkdirAll(directory, 0o755)
	}
	os.Symlink("../dot/x", "terminfo/x")
	os.Symlink("../dot/deep/k", "terminfo/k")
	os.Symlink("x", "terminfo/78")
	mustPut(t, Directory{Path: "terminfo"}, "x/xterm-kitty", "entry", "k/kitty", "78/xterm-kitty", "a/a")
	mustPut(t, Directory{Path: "terminfo/k/../t"}, "t/t", "other", "u/u")
	if testenv.ReadFile(t, "dot/x/xterm-kitty") != "entry" || testenv.ReadFile(t, "dot/deep/t/t/t") != "other" {
		t.Error("the files are elsewhere")
	}
}

func TestModes(t *testing.T) {
	defer syscall.Umask(syscall.Umask(0o077))
	for isPublic, want := range map[bool]string{true: "2755 2755 644 644 ", false: "2700 2700 600 664 "} {
		above := t.TempDir()
		os.Chmod(above, 0o755|fs.ModeSetgid)
		d := Directory{above + "/new", isPublic}
		mustPut(t, d, "t/t", "new")
		mustPut(t, d, "t/old", "old")
		os.Chmod(d.Path+"/t/old", 0o664)
		mustPut(t, d, "t/old", "replaced")
		if got := modes(d.Path, "", "/t", "/t/t", "/t/old"); got != want {
			t.Errorf("public: %v, modes %s", isPublic, got)
		}
	}

	syscall.Umask(0o002)
	d := Directory{Path: t.TempDir()}
	mustPut(t, d, "t/t", "new")
	if got := modes(d.Path, "/t", "/t/t"); got != "775 664 " {
		t.Errorf("for a group, the modes are %s", got)
	}
}

func TestAReplacedFileKeepsItsOwner(t *testing.T) {
	d := Directory{Path: t.TempDir()}
	if os.Chown(testenv.WriteFile(t, d.Path+"/t/t", "old"), 1, 2) != nil {
		testenv.Skip(t, "this user cannot give a file away")
	}
	mustPut(t, d, "t/t", "new")
	var status syscall.Stat_t
	if syscall.Stat(d.Path+"/t/t", &status) != nil || status.Uid != 1 || status.Gid != 2 {
		t.Errorf("the owner is %d:%d", status.Uid, status.Gid)
	}
}

func TestANameThatHasGoneIsAnError(t *testing.T) {
	d := Directory{Path: t.TempDir()}
	err := d.Change(func(w *Writer) error {
		return errors.Join(w.Put(File{Path: "t/t"}), os.Remove(d.Path+"/t/t"))
	})
	if !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
}

func TestSignalLeavesNothingBehind(t *testing.T) {
	d := Directory{Path: t.TempDir()}
	err := d.Change(func(w *Writer) error {
		syscall.Kill(os.Getpid(), syscall.SIGTERM)
		for w.signals.Err() == nil {
			time.Sleep(time.Millisecond)
		}
		return w.Put(File{Path: "t/t"})
	})
	left, _ := filepath.Glob(d.Path + "/*/*")
	if !errors.Is(err, interrupt.Error{Signal: syscall.SIGTERM}) || len(left) > 0 {
		t.Errorf("got %v, leaving %q", err, left)
	}
}
