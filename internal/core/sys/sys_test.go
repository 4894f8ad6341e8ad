package sys

import (
	"io"
	"os"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"libtermcap/tests/testenv"
)

func openAndMeasure(f *File, name string) error {
	var path Path
	path.Set(name)
	if err := f.Open(&path); err != nil {
		return err
	}
	_, err := f.Measure()
	return err
}

func TestWhatCannotBeRead(t *testing.T) {
	directory := t.TempDir()
	if unix.Mkfifo(directory+"/fifo", 0o600) != nil || os.Symlink("loop", directory+"/loop") != nil {
		t.Fatal("cannot make the files")
	}
	for name, want := range map[string]error{
		directory: ErrIsDirectory, directory + "/fifo": ErrNotRegular, "/dev/zero": ErrNotRegular, directory + "/loop": ErrLinkLoop,
		directory + "/none": ErrMissing, directory + "\x00/x": ErrMissing, directory + strings.Repeat("/", 5000): ErrPathTooLong,
	} {
		var f File
		if err := openAndMeasure(&f, name); err != want {
			t.Errorf("%.60q: got %v, want %v", name, err, want)
		}
		if want == ErrIsDirectory || want == ErrNotRegular {
			f.Close()
		}
	}
}

func TestFileThatChangesWhileItIsRead(t *testing.T) {
	name := testenv.TempFile(t, "abcdef")
	var f File
	if err := openAndMeasure(&f, name); err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	for content, want := range map[string]string{"abcdefghijklmnop": "cdef", "abc": "c"} {
		testenv.WriteFile(t, name, content)
		var dst [8]byte
		if n, err := f.ReadAt(dst[:], 2); string(dst[:n]) != want || err != io.EOF {
			t.Errorf("got %q, %v; want %q, EOF", dst[:n], err, want)
		}
	}
}
