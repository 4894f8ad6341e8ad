package source

import (
	"fmt"
	"strings"
	"testing"

	"libtermcap/internal/core/syntax"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/tests/testenv"
)

func installed(name string) *terminfo.Entry {
	if name != "installed" {
		return nil
	}
	e := terminfo.New(name)
	e.Capabilities = []terminfo.Capability{{Name: "hs"}}
	return e
}

// resolved returns each entry on a line, and then each problem.
func resolved(text string, options Options) (got string) {
	file := Read(text, options)
	for _, whole := range file.Resolve(installed) {
		got += Style{Layout: OneLine}.Write(whole)
	}
	for _, p := range file.Problems {
		got += p.Error() + map[bool]string{true: " (warning)"}[p.Severity == problem.Warning] + "\n"
	}
	return strings.TrimSuffix(got, "\n")
}

func TestRead(t *testing.T) {
	for text, want := range map[string]string{
		"t|a, b: c, am, cols#0x50, lines#030,": "t|a, b: c,am,cols#80,lines#24,",
		`t, cr=\E\e\n\l\r\t\b\f\s\^\\\,\:\0\101^a^?%^x,`: `t,cr=` +
			`\E\E\n\n\r\011\010\014 \^\\\,:\0A\001\177%^x,`,
		"t,\n\tcr=a\n# no\n\n\t#b\\\nc,\n\t# no\n\t.bel=x,": "t,cr=a#bc,",
		"t, it#1, it#2, am, am@, Tc, Tc@, RGB, RGB#8, X@,":  "t,am@,RGB,Tc@,it#2,RGB#8,X@,",
		"t, auto_left_margin, kbtab=x, cr,":                 "t,bw,cr=,kcbt=x,",
		"t, smacs=a, rmacs=b,": "t,acsc=``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~," +
			"rmacs=b,smacs=a,",

		"a, it#1, bw@,\nt, use=a, am@, Tc@, use=z,\nz, it#2, lm#2, am, bw, Tc, km,": "a,bw@,it#1,\n" +
			"t,am@,km,Tc@,it#1,lm#2,\nz,am,bw,km,Tc,it#2,lm#2,",
		"base|alt, am,\nt, use=alt,\nu|alt, bw,": "base|alt,am,\nt,bw,\nu|alt,bw,",
		"a, smacs=a, rmacs=b,\nb, acsc=qq,\nc, use=a, use=b,": "a,acsc=" + translate.VT100LineDrawing +
			",rmacs=b,smacs=a,\nb,acsc=qq,\nc,acsc=qq,rmacs=b,smacs=a,",
		"t, @U8, am,":                   "t,am,\nline 1: t: \"@U8\" cannot be a capability's name (warning)",
		"t,\n\tcr=\\E\\\\\nu,\n\tam,":   "t,cr=\\E\\\\,\nu,am,\nline 2: t: missing comma after cr (warning)",
		"installed, am, use=installed,": "installed,am,hs,",

		"t,\n am bw,\n it#x, km=1, ?a,\n cr=\\q": "t,am,bw,it#0,cr=q,\n" +
			"line 2: t: missing comma after am (warning)\n" +
			"line 3: t: it#x: not a decimal, octal or hexadecimal number below 2^31 (warning)\n" +
			"line 3: t: km is a flag, not a string (warning)\n" +
			"line 3: t: \"?a\" cannot be a capability's name (warning)\n" +
			"line 4: t: missing comma after cr (warning)\nline 4: t: cr: unknown escape \\q (warning)",
		"t,\n\n use=gone,\nu, use=t,": "line 3: t: use=gone: no such entry",
		"t, use=u,\nu,\n use=t,":      "line 3: u: use=t: a loop: that entry leads back to this one",
		"\n am,": "line 2: text outside any entry; " +
			"the names must start in the first column",
		"t,\ncr=x,": "t,\nline 2: \"cr=x\" cannot be a terminal's name; " +
			"is the indent missing?",
		"t,\n\x00": "line 2: binary data, not terminfo source",
	} {
		if got := resolved(text, Options{}); got != want {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestOptions(t *testing.T) {
	const text = "t, .am, Tc,"
	if got := resolved(text, Options{KeepsCommented: true}); got != "t,.am,Tc," {
		t.Error(got)
	}
	if got := resolved(text, Options{StandardOnly: true}); !strings.HasPrefix(got,
		"t,\nline 1: t: unknown") {
		t.Error(got)
	}
}

func TestWaysOfSavingAFile(t *testing.T) {
	const clean = "# A comment.\nt|a terminal,\n\tam, cr=a\n\tb,\n\tuse=u,\nu,\n\tit#8,\n"
	for _, text := range []string{
		strings.ReplaceAll(clean, "\n", "\r\n"),
		"\ufeff" + clean,
		strings.ReplaceAll(clean, "\t", "    "), strings.ReplaceAll(clean, "\t", "\u00a0\u00a0"),
		strings.ReplaceAll(clean, ",\n", ", \n"), strings.TrimSuffix(clean, "\n"),
		strings.NewReplacer(",\n", ",\u00a0\n", "\t", "\u2003", ", ", ",\u00a0").Replace(clean),
		strings.ReplaceAll(clean, "\t", "\xa0"), strings.ReplaceAll(clean, "\nu,", "\n\ufeffu,"),
	} {
		if got := resolved(text, Options{}); got != "t|a terminal,am,it#8,cr=ab,\nu,it#8," ||
			!syntax.IsSource(text) {
			t.Errorf("%q: %s", text, got)
		}
	}
}

func TestLimits(t *testing.T) {
	for want, text := range map[string]string{
		"": testenv.Numbered("t%d, use=t%d,\n", maxEntries-1) +
			fmt.Sprintf("t%d, am,", maxEntries-1),
		"over 50000 entries":       testenv.Numbered("t%d|%d,\n", maxEntries+1),
		"over 10000 errors":        strings.Repeat("?,\n", maxErrors+1),
		"over 16000 fields":        "t," + testenv.Numbered("X%d#%d,", maxFields+2),
		"over 67108864 inherited ": "t0,\n" + testenv.Numbered("t%[2]d, X%[1]d, use=t%[1]d,\n", 2100),
	} {
		file := Read(text, Options{})
		_, err := file.Pick(nil, installed)
		if (err == nil) != (want == "") || !strings.Contains(fmt.Sprint(file.Problems), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestWarningsAloneNeverFailAFile(t *testing.T) {
	file := Read(testenv.Numbered("t%d|%d, am, X, Y, Z,\n", maxWarnings), Options{StandardOnly: true})
	last, err := file.Pick(file.Records[maxWarnings-1], installed)
	if last == nil || err != nil || len(file.Problems) != maxWarnings {
		t.Errorf("got %v, and %d problems", err, len(file.Problems))
	}
}

func TestADescriptionIsNeverWrittenAsFields(t *testing.T) {
	for description, want := range map[string]string{
		"a, use=xterm, b": "t|a  use=xterm  b,", "a, am": "t|a  am,", "a, b": "t|a, b,",
	} {
		if got := resolved(Style{}.Write(terminfo.New("t|"+description)), Options{}); got != want {
			t.Errorf("%q reads back as %q", description, got)
		}
	}
}

// FuzzRead requires that whatever is read can be written, and then reads back the same.
func FuzzRead(f *testing.F) {
	f.Add("a|b c,\n\tam, it#8, cr=\\E^A%^,\n# c\n\tX@, use=z,\nz, X#1, .bel=\\,,")
	f.Fuzz(func(t *testing.T, text string) {
		for _, whole := range Read(text, Options{}).Resolve(installed) {
			isCancelled := func(c terminfo.Capability) bool { return c.Extended && c.LacksValue() }
			whole = whole.Without(isCancelled) // Source cannot give their kinds.
			whole.Names, whole.Description = []string{"t"}, ""
			written := Style{Layout: OneLine}.Write(whole)
			if again := resolved(written, Options{}); again+"\n" != written {
				t.Errorf("%q reads back as %q", written, again)
			}
		}
	})
}
