package quick

import (
	"strings"
	"testing"
	"unsafe"

	"golang.org/x/sys/unix"

	"libtermcap/pkg/tinfo"
)

var simple = []string{
	"", "text",
	"\x1b[%i%p1%d;%p2%dH",
	"\x1b=%p1%' '%+%c%p2%{32}%+%c$<5>",
	"\x1b[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m",
	"%?%p1%p2%|%t%?%p1%'a'%>%tA%eB%;%e%p2%{3}%=%tC%;",
}

var notSimple = []string{
	"%d", "a%i", "%?%;", "%p3%d", "%p1%s", "%p1%2d", "%p1%PA", "%p1%d%i%i", "%p1%{1", "%p1%'", "%p1%{1000}%+%d",
	"%p1%t%e%p3%d%;", "%p1%t%e%p2%s%;", "%p1%t%e%", strings.Repeat("%p1%d", 60), "%p1%{" + strings.Repeat("1", 300),
}

// guarded returns a function that puts a format just before a page that cannot be read.
func guarded(t testing.TB) func(format string) *Format {
	page := unix.Getpagesize()
	memory, err := unix.Mmap(-1, 0, 2*page, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANONYMOUS)
	if err == nil {
		err = unix.Mprotect(memory[page:], unix.PROT_NONE)
	}
	if err != nil {
		t.Fatal(err)
	}
	return func(format string) *Format {
		format = format[:min(len(format), page-1)]
		start := memory[page-1-len(format):]
		copy(start, format)
		return (*Format)(unsafe.Pointer(&start[0]))
	}
}

func TestWhichFormatsAreSimple(t *testing.T) {
	place := guarded(t)
	var dst Result
	for _, format := range simple {
		f := place(format)
		if Expand(&dst, f, &Params{20, 3}, 2) == Declined {
			t.Errorf("%q is declined", format)
		}
		if n := testing.AllocsPerRun(2, func() { Expand(&dst, f, &Params{1, 2}, 2) }); n != 0 {
			t.Errorf("%q: %v allocations", format, n)
		}
	}
	for _, format := range notSimple {
		if n := Expand(&dst, place(format), &Params{20, 3}, 2); n != Declined {
			t.Errorf("%q gives %q", format, dst[:n])
		}
	}
}

func FuzzAgreesWithTinfo(f *testing.F) {
	for _, format := range append(simple, notSimple...) {
		for _, value := range []int32{0, 9, 10, 99, 100, 999, -1} {
			f.Add(format, value, int32(3), byte(2))
		}
	}
	place := guarded(f)
	f.Fuzz(func(t *testing.T, format string, a, b int32, count byte) {
		format, _, _ = strings.Cut(format, "\x00")
		var got, want Result
		n := Expand(&got, place(format), &Params{a, b, 0, 7}, count)
		if n == Declined {
			return
		}
		parsed := tinfo.Parse(format)
		m, err := parsed.Expand(want[:], []tinfo.Param{{Number: a}, {Number: b}, {}, {Number: 7}}, new(tinfo.Variables))
		if err != nil || string(got[:n]) != string(want[:m]) || parsed.TakesText() || parsed.Count() > int(count) {
			t.Errorf("got %q; tinfo gives %q, %v, for %+v", got[:n], want[:m], err, parsed)
		}
	})
}
