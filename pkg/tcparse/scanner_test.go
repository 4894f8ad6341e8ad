package tcparse

import (
	"fmt"
	"strings"
	"testing"

	"libtermcap/internal/core/syntax"

	"github.com/google/go-cmp/cmp"
)

var testScanner, testJoined = new(Scanner), make([]byte, MaxEntry)

// records returns "line: joined text" for each record.
func records(text string) (all []string) {
	for testScanner.Reset(strings.NewReader(text), 0); testScanner.Scan(); {
		record := testScanner.Record()
		n, err := record.Join(testJoined)
		switch {
		case err != nil:
			all = append(all, fmt.Sprintf("%d: too large", record.Line))
		case len(record.Names) == 0:
			all = append(all, fmt.Sprintf("%d: stray", record.Line))
		default:
			all = append(all, fmt.Sprintf("%d: %s", record.Line, testJoined[:n]))
		}
	}
	return all
}

const clean = "# notes\na|b|Café 𝄞:\\\n\t:am:\\\n\t:co#80:\n\nc:tc=a:\n"

// asSaved returns the ways that people save a file.
func asSaved(text string) map[string]string {
	crlf := strings.ReplaceAll(text, "\n", "\r\n")
	return map[string]string{
		"clean":            text,
		"CRLF":             crlf,
		"byte-order mark":  "\ufeff" + text,
		"Latin-1 comment":  strings.ReplaceAll(text, "notes", "n\xf6tes"),
		"spaces":           strings.ReplaceAll(text, "\t", "    "),
		"trailing blanks":  strings.ReplaceAll(text, "\n", " \t\n"),
		"no-break spaces":  strings.NewReplacer("\n", "\u00a0 \u2003\n", "\t", "\u00a0\u00a0").Replace(text),
		"those in Latin-1": strings.NewReplacer("\n", "\xa0\n", "\t", "\xa0").Replace(text),
		"marks from cat":   strings.NewReplacer("# notes", "\ufeff# notes", "\nc:", "\n\ufeffc:").Replace(text),
		"no final newline": strings.TrimSuffix(text, "\n"),
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	// Enough copies to cross many windows, at every phase.
	for _, copies := range []int{1, 5000} {
		var want []string
		for i := range copies {
			want = append(want, fmt.Sprintf("%d: a|b|Café 𝄞::am::co#80:", 6*i+2), fmt.Sprintf("%d: c:tc=a:", 6*i+6))
		}
		for name, text := range asSaved(strings.Repeat(clean, copies)) {
			if diff := cmp.Diff(want, records(text)); diff != "" {
				t.Errorf("%s (-want +got):\n%.1000s", name, diff)
			}
		}
	}
}

func TestFilesThatMustBeConverted(t *testing.T) {
	for text, want := range map[string]error{
		strings.ReplaceAll(clean, "\n", "\r"): syntax.ErrCRLineEnds, "\xff\xfea\x00:\x00": syntax.ErrUTF16,
	} {
		if got := records(text); got != nil || testScanner.Err() != want {
			t.Errorf("%q gives %q, %v", text, got, testScanner.Err())
		}
	}
}

func TestSeek(t *testing.T) {
	for name, text := range asSaved(strings.Repeat(clean, 3000) + "last:am:\n") {
		records(text)
		last := testScanner.Record().Position
		testScanner.Reset(strings.NewReader(text), 0)
		testScanner.Seek(last)
		if !testScanner.Scan() || !testScanner.Record().HasName("last") || last.Line != 18001 {
			t.Errorf("%s: found %q at %+v", name, testScanner.Record().Names, last)
		}
	}
}

var layouts = map[string]string{
	"a:\\\n#\t:no:\\\n\t:am:\n":                 "1: a::am:",
	"a:\\\n\t# why\n\t#:no:\\\n\t#2=x:\n":       "1: a:#2=x:",
	"a:\\\n\n\t:am:\n":                          "1: a::am:",
	"a|\\\nb|c:is=one\\\ntwo\\\n\tthree:\n":     "1: a|b|c:is=onetwothree:",
	"a:\\\nco#1:\\\nam:\n":                      "1: a:co#1:am:",
	"a:am:\\\nb|c:bs:\n":                        "1: a:am:\n2: b|c:bs:",
	"a:am:\\\nvt52:bs:\n":                       "1: a:am:\n2: vt52:bs:",
	"a:is=x\\\n\nb:bs:\n":                       "1: a:is=x\n3: b:bs:",
	"a:fs=\\E\\\\\nvt52:\n":                     "1: a:fs=\\E\\\\\n2: vt52:",
	"a:\n\t:am:\\\n\t:bs:\nno colon\n  b|c:xn:": "1: a:\n2: stray\n4: stray\n5: b|c:xn:",
	"# comment\\\na:\n":                         "2: a:",
	"a:am:\\\n\ufeffb|c:bs:\n":                  "1: a:am:\n2: b|c:bs:",
	"a:is=\xa0\nb|voilà\\\n:is=\u00a0\n":        "1: a:is=\xa0\n2: b|voilà:is=\u00a0",
	"a:cr=\r:":                                  "1: a:cr=\r:",
}

func TestLayouts(t *testing.T) {
	for text, want := range layouts {
		if got := strings.Join(records(text), "\n"); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestOversizedTextHidesNothing(t *testing.T) {
	huge := strings.Repeat("x", 3*maxWindow)
	for _, c := range []struct{ text, first string }{
		{"a:is=" + huge[:MaxEntry] + ":\n", "1: too large"},
		{"a:is=" + huge + ":\n", "1: too large"},
		{"a:\\\n" + strings.Repeat("\t:am:\\\n", maxWindow) + "\t:bs:\n", "1: too large"},
		{"#" + huge + "\n", "2: z:am:"},
	} {
		for name, text := range asSaved(c.text + "z:am:\n") {
			got := records(text)
			if want := fmt.Sprintf("%d: z:am:", strings.Count(c.text, "\n")+1); got[0] != c.first || got[len(got)-1] != want {
				t.Errorf("%s of %.9q: got %.30q", name, c.text, got)
			}
		}
	}
}

func TestNamesAndLines(t *testing.T) {
	records("\nab|\\\n\tc|long name:\\\n# comment\n\t:am:")
	record := testScanner.Record()
	for name, want := range map[string]bool{"ab": true, "c": true, "long name": true, "a": false, "am": false, "": false} {
		if record.HasName(name) != want {
			t.Errorf("HasName(%q) is not %v", name, want)
		}
	}
	for offset, want := range map[int]int{0: 2, 2: 2, 3: 3, 16: 5} {
		if got := record.LineOf(offset); got != want {
			t.Errorf("LineOf(%d) = %d, want %d", offset, got, want)
		}
	}
}

// FuzzSkipOrdinary holds the scanner's shortcut to the rules that it skips.
func FuzzSkipOrdinary(f *testing.F) {
	f.Add([]byte(clean[8:]))
	for text := range layouts {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		if startsNothing(text) {
			return
		}
		l := lines{text: text}
		for ok := true; ok; {
			_, ok = l.next()
		}
		if length, newlines, whole := measure(text); length != l.at || newlines != l.newlines || whole != l.ended {
			t.Errorf("measure gives %d, %d, %v; line by line, %+v", length, newlines, whole, l)
		}
	})
}
