package search

import (
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/sys/unix"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/core/tty"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
	"libtermcap/tests/testenv"
)

// fixture is a searcher in a directory of its own, where "s1" and "s2" are the system's terminfo
// and "etc" its termcap.
type fixture struct {
	Searcher
	entry entry.Entry
	found *Attempt
	root  string
	tried []string
	errs  []error
}

func newFixture(t testing.TB, files map[string]string) *fixture {
	f := &fixture{entry: entry.Entry{Storage: new(entry.Storage)}, root: t.TempDir()}
	t.Chdir(f.root)
	terminfo, termcap := systemTerminfo, systemTermcap
	t.Cleanup(func() { systemTerminfo, systemTermcap = terminfo, termcap })
	systemTerminfo, systemTermcap = "s1:s2", "etc"
	for path, content := range files {
		testenv.WriteFile(t, path, content)
	}
	f.Trace = func(a Attempt) {
		f.tried, f.errs = append(f.tried, strings.Clone(strings.TrimPrefix(a.Location, f.root))),
			append(f.errs, a.Err)
	}
	return f
}

func (f *fixture) load(paths Paths, name string) error {
	f.Env.Paths, f.tried, f.errs = paths, nil, nil
	var err error
	f.found, err = f.Load(&f.entry, name)
	return err
}

func TestOrder(t *testing.T) {
	f := newFixture(t, map[string]string{"home/.terminfo/x": ""})
	const system, rest = "s1/t/t s2/t/t s1/74/t s2/74/t", " etc built-in entries"
	for _, c := range []struct {
		paths Paths
		want  string
	}{
		{Paths{}, system + rest},
		{Paths{Termcap: f.root + "/file", Termpath: "a b::c", Terminfo: "ti",
			TerminfoDirs: "d1::d2", Home: "home"},
			"/file a b c ti/t/t home/.terminfo/t/t home/.termcap d1/t/t s1/t/t d2/t/t " + system +
				rest},
		{Paths{Home: "home", Sources: "env,terminfo,termcap,builtin"},
			"home/.terminfo/t/t " + system + " home/.termcap" + rest},
		{Paths{Terminfo: "a::b", TerminfoDirs: ":c"},
			"a::b/t/t a/t/t s1/t/t b/t/t s1/t/t c/t/t " + system + rest},
		{Paths{Termcap: "x:"}, "$TERMCAP " + system + rest},
		{Paths{Termcap: "SC|x:", Termpath: "a"}, "a " + system + rest + " $TERMCAP"},
		{Paths{Termcap: "SC|x:", Sources: "env,termcap,terminfo"}, "etc " + system + " $TERMCAP"},
		{Paths{Termcap: "SC|x:", Sources: "builtin,env"}, "built-in entries $TERMCAP"},
		{Paths{Termcap: "x:", Sources: "termcap,terminfo,termcap"}, "etc " + system},
		{Paths{Sources: "typo"}, "typo " + system + rest},
		{Paths{TerminfoDirs: "hex:00:d:", Sources: "terminfo"},
			"$TERMINFO_DIRS d/t/t s1/t/t " + system},
	} {
		f.load(c.paths, "t")
		if diff := cmp.Diff(c.want, strings.Join(f.tried, " ")); diff != "" {
			t.Errorf("%+v (-want +got):\n%s", c.paths, diff)
		}
	}
}

func TestHexDirectories(t *testing.T) {
	f := newFixture(t, map[string]string{"own/6d/mac": testenv.Builtin("vt52"),
		"s2/6d/mac": testenv.Builtin("dumb")})
	for directory, want := range map[string]string{"own": "vt52|", "": "dumb|"} {
		if err := f.load(Paths{Terminfo: directory}, "mac"); err != nil ||
			!strings.HasPrefix(f.entry.Names, want) {
			t.Errorf("%q: got %q, %v", directory, f.entry.Names, err)
		}
	}
}

func TestWhatIsNotFound(t *testing.T) {
	f := newFixture(t, nil)
	for name, want := range map[string]error{"t": ErrNoDatabase, "": ErrNoDatabase, "vt100": nil,
		strings.Repeat("x", 513): ErrNameTooLong} {
		if err := f.load(Paths{}, name); err != want {
			t.Errorf("%.9q: got %v, want %v", name, err, want)
		}
	}
	testenv.WriteFile(t, "s1/a/b", testenv.Builtin("vt52"))
	if err := f.load(Paths{}, "a/../a/b"); err != ErrNotFound {
		t.Errorf("a name with a slash: %v", err)
	}
}

func TestDamageMovesOnWithAReason(t *testing.T) {
	vt52 := testenv.Builtin("vt52")
	f := newFixture(t, map[string]string{
		"loop": "vt100:tc=b:\nb:tc=b:\n", "orphan": "vt100:tc=gone:\n",
		"binary": "\x7fELF\x02\x01\x01\x00\x00", "huge": "",
		"cut/v/vt100": vt52[:99], "large/v/vt100": vt52 + strings.Repeat("\x00", tinfo.MaxSize),
		"text/v/vt100":        "vt100:am:",
		"directory/v/vt100/x": "", "pipe/v/x": "", "zero/v/x": "",
	})
	for _, err := range []error{unix.Mkfifo("fifo", 0o600), unix.Mkfifo("pipe/v/vt100", 0o600),
		os.Symlink("/dev/zero", "zero/v/vt100"), os.Truncate("huge", MaxFile+1)} {
		if err != nil {
			t.Fatal(err)
		}
	}
	for paths, want := range map[Paths]error{
		{Termpath: "loop"}: tcparse.ErrLoop, {Termpath: "orphan"}: tcparse.ErrMissingParent,
		{Termpath: "binary"}: ErrBinary,
		{Termpath: "huge"}:   ErrFileTooLarge, {Termpath: "fifo"}: sys.ErrNotRegular,
		{Termcap: "/dev/zero"}: sys.ErrNotRegular,
		{Termpath: "cut"}:      sys.ErrIsDirectory, {Terminfo: "cut"}: tinfo.ErrTruncated,
		{Terminfo: "large"}: tinfo.ErrTooLarge,
		{Terminfo: "text"}:  tinfo.ErrNotTerminfo, {Terminfo: "directory"}: sys.ErrIsDirectory,
		{Terminfo: "pipe"}: sys.ErrNotRegular,
		{Terminfo: "zero"}: sys.ErrNotRegular, {Terminfo: "b64:!"}: ErrBadEncoding,
		{Terminfo: "hex:1A01"}: tinfo.ErrTruncated,
	} {
		if err := f.load(paths, "vt100"); err != nil || f.errs[0] != want ||
			f.found.Source != FromBuiltin {
			t.Errorf("%+v: got %v after %v; want the built-in entry after %v", paths, err,
				f.errs[0], want)
		}
	}
}

func TestWhereParentsAreSought(t *testing.T) {
	f := newFixture(t, map[string]string{
		"first":         "early:co#1:\nchild:tc=late:\nback:tc=needs-early:\nvt52:cl@:li#9:tc=vt52:\n",
		"second":        "own:co#3:\nlate:tc=own:\nneeds-early:tc=early:\n",
		"etc":           "system:tc=compiled:\n",
		"s2/c/compiled": testenv.Builtin("vt52"),
		"s1/v/vt52":     testenv.Builtin("vt52"),
		"s1/o/own":      testenv.Builtin("vt52"),
	})
	paths := Paths{Termpath: "first second"}
	if err := f.load(paths, "child"); err != nil || string(f.found.Text) != "child:co#3:" {
		t.Errorf("a parent in a later file: %q, %v", f.found.Text, err)
	}
	if err := f.load(paths, "back"); err != nil || string(f.found.Text) != "back:co#1:" {
		t.Errorf("a parent in an earlier file: %q, %v", f.found.Text, err)
	}
	if err := f.load(paths, "system"); err != nil || f.entry.Get("cl") != "\x1bH\x1bJ" {
		t.Errorf("a parent in earlier terminfo: %q, %v", f.found.Text, err)
	}
	if err := f.load(Paths{Termcap: "t:tc=screen.x-256color:"}, "t"); err != nil ||
		f.entry.Number(entry.MakeID('C', 'o')) != 256 {
		t.Errorf("a substitute as the parent: %q, %v", f.found.Text, err)
	}
	beyondOpen := Paths{Termpath: "first" + strings.Repeat(" etc", 2*maxOpen) + " second"}
	if err := f.load(beyondOpen, "back"); err != nil || string(f.found.Text) != "back:co#1:" {
		t.Errorf("parents among many files: %q, %v", f.found.Text, err)
	}
	err := f.load(paths, "vt52")
	if e := &f.entry; err != nil || !e.IsText || e.Get("cl") != "" ||
		e.Number(entry.MakeID('l', 'i')) != 9 || !strings.Contains(e.Get("cm"), "%p1") {
		t.Errorf("a parent in terminfo: %q, %v", f.found.Text, err)
	}
}

// family has an entry with many parents, spread through filler of about the given size.
func family(parents, size int) string {
	var file, child strings.Builder
	for i := range parents {
		for n := 0; file.Len() < size/parents*i; n++ {
			fmt.Fprintf(&file, "f%d-%d|filler:\\\n\t:co#80:li#24:cl=\\E[H\\E[J:\n", i, n)
		}
		fmt.Fprintf(&file, "p%d:", i)
		if parents <= 2600 { // more would not fit
			fmt.Fprintf(&file, "n%c#%d:", 'a'+i%26, i)
		}
		fmt.Fprintf(&file, "\np%d:hidden:\n", i)
		fmt.Fprintf(&child, "tc=p%d:", parents-1-i)
	}
	return file.String() + "child:" + child.String() + "tc=child:\nchild:zz:\n"
}

func TestManyParentsInALargeFile(t *testing.T) {
	f := newFixture(t, map[string]string{"file": family(2600, 1<<20)})
	const want = "child:nz#2599:ny#2598:"
	if err := f.load(Paths{Termpath: "file"}, "child"); err != nil ||
		!strings.HasPrefix(string(f.found.Text), want) ||
		!strings.HasSuffix(string(f.found.Text), ":na#2574:zz:") {
		t.Errorf("got %.400q, %v", f.found.Text, err)
	}
	if f.reader.index.mapped != nil || f.reader.opened > 0 {
		t.Error("memory or a file is still held")
	}
}

func TestEachLoadSeesOneVersionOfAFile(t *testing.T) {
	versions := []string{"t:tc=a:tc=b:\na:co#1:\nb:li#1:\n",
		"# longer\nb:li#2:\na:co#2:\nt:tc=a:tc=b:\n"}
	f := newFixture(t, map[string]string{"etc": versions[0], "0": versions[0], "1": versions[1]})
	var done atomic.Bool
	var replacer sync.WaitGroup
	defer replacer.Wait()
	defer done.Store(true)
	replacer.Go(func() {
		for i := 1; !done.Load(); i++ {
			if err := errors.Join(os.Link(fmt.Sprint(i%2), "new"),
				os.Rename("new", "etc")); err != nil {
				t.Error(err)
				return
			}
		}
	})
	for range 20000 {
		if err := f.load(Paths{Sources: "termcap"}, "t"); err != nil ||
			!slices.Contains([]string{"t:co#1:li#1:", "t:co#2:li#2:"}, string(f.found.Text)) {
			t.Fatalf("got %q, %v", f.found.Text, f.errs)
		}
	}
}

func TestScreenSubstitutes(t *testing.T) {
	f := newFixture(t, map[string]string{"s1/s/screen.real": testenv.Builtin("vt52")})
	for name, want := range map[string]string{
		"screen.foot-256color": "screen-256color", "screen.linux": "screen",
		"screen.256color-x": "screen", "screen.real": "vt52",
	} {
		err := f.load(Paths{Sources: "builtin,terminfo"}, name)
		if err != nil || !strings.HasPrefix(f.entry.Names, want+"|") {
			t.Errorf("%s: got %q, %v", name, f.entry.Names, err)
		}
	}
	for name, sources := range map[string]string{"screen.": "", "screen-x": "", "tmux.xterm": "",
		"screen.xterm": "terminfo"} {
		if err := f.load(Paths{Sources: sources}, name); err != ErrNotFound {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestLoadDoesNotAllocate(t *testing.T) {
	f := newFixture(t, map[string]string{"etc": family(30, 0) + "t:tc=xterm:\nbad:tc=bad:",
		"s2/x/xterm": testenv.Builtin("xterm")})
	f.Trace, f.Env.Home = nil, "home"
	for _, name := range []string{"xterm", "t", "child", "bad", "vt100", "missing"} {
		if n := testing.AllocsPerRun(2, func() {
			f.Load(&f.entry, name)
			f.FitTo(&f.entry, tty.Find())
		}); n != 0 {
			t.Errorf("%s: %v allocations", name, n)
		}
	}
}

// FuzzText also checks that the text put in bp describes the entry that was loaded.
func FuzzText(f *testing.F) {
	f.Add("a|b:co#1:xx@:tc=c:tc=vt52:\nc:\\\n\t:xx=\\E^A:am:tc=a:\na:li#0x10:", "a")
	f.Add(family(14, 0), "child")
	f.Add("\ufeffa:xx=1:xx=\\:yy=2\\:zz#3:\\\u00a0\n:yy@:", "a")
	s, e := new(Searcher), &entry.Entry{Storage: new(entry.Storage)}
	first, second, bp := make([]byte, tcparse.MaxEntry), make([]byte, tcparse.MaxEntry),
		make([]byte, 20)
	f.Fuzz(func(t *testing.T, text, name string) {
		s.Env.Paths = Paths{Sources: "env,builtin", Termcap: "#\n" + text}
		found, err := s.Load(e, name)
		if err != nil || !e.IsText {
			return
		}
		checkCopyFields(t, found.Text, bp)
		n, _ := e.Render(first)
		if _, err := e.LoadText(found.Text); err != nil {
			t.Fatal(err)
		}
		if m, _ := e.Render(second); string(first[:n]) != string(second[:m]) {
			t.Errorf("the entry is %q, but its text gives %q", first[:n], second[:m])
		}
	})
}

// checkCopyFields requires the longest start of the text that fits and that ends between two
// fields.
func checkCopyFields(t *testing.T, text, bp []byte) {
	want := text[:min(len(text), len(bp)-1)]
	for _, rest := tcparse.CutNames(text); len(text)-len(rest) < len(bp); _, rest = tcparse.CutField(rest) {
		want = text[:len(text)-len(rest)]
		if len(rest) == 0 {
			break
		}
	}
	copy(bp, strings.Repeat("?", len(bp)))
	entry.CopyFields(bp, text)
	if got := strings.TrimRight(string(bp), "?"); got != string(want)+"\x00" {
		t.Errorf("for %q, bp holds %q", text, got)
	}
}

// FuzzLoadEncoded compares with the standard decoders, and also tries the input as digits.
func FuzzLoadEncoded(f *testing.F) {
	f.Add([]byte(testenv.Builtin("vt52")))
	f.Add([]byte("GgEYAA==!"))
	e, direct := &entry.Entry{Storage: new(entry.Storage)}, &entry.Entry{Storage: new(entry.Storage)}
	f.Fuzz(func(t *testing.T, data []byte) {
		LoadEncoded(e, "b64:"+string(data))
		LoadEncoded(e, "hex:"+string(data))
		wantErr := direct.LoadTerminfo(copy(direct.Compiled(), data))
		for _, encoded := range []string{"hex:" + hex.EncodeToString(data),
			"hex:" + strings.ToUpper(hex.EncodeToString(data)),
			"b64:" + base64.StdEncoding.EncodeToString(data),
			"b64:" + base64.RawURLEncoding.EncodeToString(data)} {
			err := LoadEncoded(e, encoded)
			if err != wantErr || err == nil && !slices.Equal(e.Storage[:e.CompiledSize], data) {
				t.Errorf("%s: got %v, want %v", encoded, err, wantErr)
			}
		}
	})
}

func TestErrorsNameTheLimitThatWasHit(t *testing.T) {
	var manyParents strings.Builder
	for i := range 8200 {
		fmt.Fprintf(&manyParents, "%s:\n", strconv.FormatInt(int64(i+36), 36))
	}
	manyParents.WriteString("t:")
	for i := range 8200 {
		fmt.Fprintf(&manyParents, "tc=%s:", strconv.FormatInt(int64(i+36), 36))
	}
	for want, text := range map[string]string{
		"64 KiB":  "t:is=" + strings.Repeat("x", 70_000) + ":",
		"256 KiB": "t:\\\n" + strings.Repeat("# a comment\n", 25_000) + "\t:am:",
		"16 MiB": "t:" + strings.Repeat("tc=b:", 100) + "\nb:\\\n#" +
			strings.Repeat("x", 200_000) + "\n:bb:",
		"8,191": manyParents.String(),
	} {
		f := newFixture(t, nil)
		f.load(Paths{Termcap: text}, "t")
		if !errors.Is(f.errs[0], tcparse.ErrTooLarge) || !strings.Contains(f.errs[0].Error(), want) {
			t.Errorf("got %v, want the limit of %s", f.errs[0], want)
		}
	}
}

func BenchmarkLargeFile(b *testing.B) {
	for _, megabytes := range []int{1, 10} {
		for _, parents := range []int{2, 30, 1000, 7000} {
			b.Run(fmt.Sprintf("%dMB/%dparents", megabytes, parents), func(b *testing.B) {
				f := newFixture(b, map[string]string{"etc": family(parents,
					megabytes<<20*parents/(parents-1))})
				f.Trace = nil
				for b.Loop() {
					if _, err := f.Load(&f.entry, "child"); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
