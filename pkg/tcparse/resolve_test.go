package tcparse

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

var testResolver = new(Resolver)

// resolve joins the first entry of a text with its parents. A parent called "foreign" is inherited.
func resolve(text *strings.Reader) error {
	s, r := testScanner, testResolver
	s.Reset(text, 0)
	if !s.Scan() {
		return ErrMissingParent
	}
	err := r.Start(s.Record())
	for err == nil && r.Next() {
		if r.Parent() == "foreign" {
			err = r.Inherit([]byte("fo:"))
			continue
		}
		for s.Reset(text, 0); ; {
			if !s.Scan() {
				return r.NotFound()
			}
			if r.Wants(s.Record()) {
				break
			}
		}
		err = r.Add(s.Record())
	}
	return err
}

// chain has links entries, each of which names the next some times.
func chain(links, times int) string {
	var b strings.Builder
	for i := range links {
		fmt.Fprintf(&b, "t%d:%s\n", i, strings.Repeat(fmt.Sprintf("tc=t%d:", i+1), times))
	}
	return b.String() + fmt.Sprintf("t%d:zz:\n", links)
}

var resolutions = map[string]string{
	"a:tc=b:aa:tc=c:\nb:bb:tc=d\nc:cc:tc=d:\nd:dd": "a:tc=b:aa:tc=c:bb:tc=d:dd:cc:tc=d:",
	"x:one:tc=x:\nx:two:tc=x:\nx:three:":           "x:one:tc=x:two:tc=x:three:",
	"a:tc=foreign:tc=foreign:":                     "a:tc=foreign:tc=foreign:fo:",
	"a:tc=b:xx=\\:\nb:bb:":                         "a:tc=b:xx=\\::bb:",
}

func TestResolve(t *testing.T) {
	for text, want := range resolutions {
		reader := strings.NewReader(text)
		if err := resolve(reader); err != nil || string(testResolver.Text()) != want {
			t.Errorf("%q gives %q, %v", text, testResolver.Text(), err)
		}
		if n := testing.AllocsPerRun(2, func() { resolve(reader) }); n != 0 {
			t.Errorf("%q: %v allocations", text, n)
		}
	}
}

func TestResolveLimits(t *testing.T) {
	fatParent := "\nb:\\\n#" + strings.Repeat("x", 3*MaxEntry) + "\n:bb:"
	half := strings.Repeat("x", MaxEntry/2)
	for text, want := range map[string]error{
		"a:tc=b:\nb:tc=a:": ErrLoop,
		"a:tc=a:":          ErrLoop,
		"a:tc=b:\nb:tc=c:": ErrMissingParent,
		"a:tc=:":           ErrMissingParent,
		chain(32, 2):       nil,
		chain(33, 1):       ErrTooDeep,

		"a:is=" + half + half[6:] + ":":             nil,
		"a:is=" + half + half[5:] + ":":             ErrTooLarge,
		"a:is=" + half + ":tc=b:\nb:rs=" + half:     ErrTooLarge,
		"a:is=" + half + half[18:] + ":tc=foreign:": ErrTooLarge,

		"a:" + strings.Repeat("tc=b:", 50) + fatParent:   nil,
		"a:" + strings.Repeat("tc=b:", 9000) + fatParent: ErrTooLarge,
	} {
		if err := resolve(strings.NewReader(text)); !errors.Is(err, want) {
			t.Errorf("%.20q of %d bytes: got %v, want %v", text, len(text), err, want)
		}
	}
}

func FuzzResolve(f *testing.F) {
	for _, seeds := range []map[string]string{resolutions, layouts} {
		for text := range seeds {
			f.Add(text)
		}
	}
	for _, text := range asSaved(clean) {
		f.Add(text)
	}
	f.Add(chain(33, 2))
	f.Fuzz(func(t *testing.T, text string) {
		if resolve(strings.NewReader(text)) != nil {
			return
		}
		for _, rest := CutNames(testResolver.Text()); len(rest) > 0; {
			field, after := CutField(rest)
			if len(after) >= len(rest) {
				t.Fatalf("no progress at %q", rest)
			}
			rest = after
			ParseNumber(field.Value())
			if n, _ := Unescape(testJoined, field.Value()); strings.Contains(string(testJoined[:n]), "\x00") {
				t.Fatalf("a NUL in %q", field.Text)
			}
		}
	})
}
