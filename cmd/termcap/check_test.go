package main

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/pkg/termcap"
	"libtermcap/tests/testenv"
)

func TestCheck(t *testing.T) {
	file := testenv.TempFile(t, `good|a description:is=100%z:cm=%p1%d%p2%d:tc=vt100:
vt100:ti@:tc=vt100:
vt100|a description:tc=vt100:
a:tc=b:
b:tc=a:
orphan:\
	:co#8o:cl=\q:\
	:cm=%z:cs=%p1%z:\
	:tc=gone`+"\x1b"+`:
child:tc=orphan:
good:am:
	:bs:
long:is=`+strings.Repeat("x", 1015)+`:
fits:is=`+strings.Repeat("x", 1014)+":\n")
	stdout, _, status := tool("", "check "+file)
	want := `F:4: loop of tc= fields: the entry at line 5 leads back to a
F:5: loop of tc= fields: the entry at line 4 leads back to b
F:7: bad number in co#8o
F:7: bad escape in cl=\q
F:8: bad % code in cm=%z
F:8: bad % code in cs=%p1%z
F:9: tc=gone\E: missing parent
F:11: duplicate name good: the entry at line 1 hides this one (warning)
F:12: text outside any entry; is a backslash missing above, or a colon here?
F:13: entry is too long for classic programs: 1024 bytes with its parents, over 1023 (warning)
`
	if diff := cmp.Diff(want, strings.ReplaceAll(stdout, file, "F")); diff != "" || status != exitNo {
		t.Errorf("status %d (-want +got):\n%s", status, diff)
	}
	if stdout, stderr, status := tool("", "check "+testenv.TempFile(t,
		"a:am:\n")); stdout+stderr != "" || status != 0 {
		t.Errorf("a clean file: status %d, %q, %q", status, stdout, stderr)
	}
}

func checkText(text string, options ...string) (stdout string, status int) {
	stdout, _, status = toolIn(nil, text, append([]string{"check", "-"}, options...)...)
	return stdout, status
}

func TestCheckSaysWhatWasMeant(t *testing.T) {
	for text, want := range map[string]string{
		"t:co=132:": "probably co#132", "t:am=true:": "probably am", "t:am=false:": "probably am@",
		"t:co #132:":   "probably co#132",
		"t:am co#132:": "probably am:co#132", "t:cols#132:": "probably co#132",
		"t:use=vt100:":    "probably tc=vt100",
		"t:cl=x: co#132:": "probably co#132", `t:AF=\E[38:5:%dm:`: `is \072`,
		`t:us=\E[4:3m:`: `is \072`, "t:k6:^X:": "probably k6=^X",
		"name | alias:": "probably name|alias", `t:\k6=x:`: "probably k6=x",
		`t:nd=^\\:up=x:`: `in nd=^\\:up=x`, "t:smcup@:": "probably ti@",
	} {
		if got, status := checkText(text); status != exitNo || strings.Count(got, "\n") != 1 ||
			!strings.HasSuffix(got, want+"\n") {
			t.Errorf("%s: status %d, %q", text, status, got)
		}
	}
	const vendorEntry = `t| a description:XY=1:Tc:EP:pl:Smulx=x:kUP5=x:cl=x:2a:.co=1:@7=x:cm=%i%d$<1>:`
	if got, status := checkText(vendorEntry); status != 0 {
		t.Errorf("a vendor's entry: %s", got)
	}
	if got, status := checkText("t:\nt:is="+strings.Repeat("x", 2000)+":",
		"--errors-only"); status != 0 || got != "" {
		t.Errorf("only warnings: status %d, %q", status, got)
	}
}

func TestCheckGuessesOnlyWhatIsValid(t *testing.T) {
	for text, want := range map[string]string{
		"t:co#80: # wide": "-:1:  # wide: a comment must have a line of its own\n",
		"t:am:\\ # note":  "-:1: \\ # note: a comment must have a line of its own\n",
		`t:vt=\E[62"p:`:   "-:1: vt=\\E[62\"p: vt is a number\n",
		"t:F,=x:":         "",
		"t:c #80:":        "-:1: c #80: the id has a stray blank or comma\n",
		"t|a:cl=\\E[H\\E[\n2J:li#24:\n": "-:1: cl=\\E[H\\E[: the entry ends " +
			"inside an escape sequence; was the line wrapped?\n",
		"t|a:am:\nco#80:li#24:\n": "-:2: text outside any entry; " +
			"is a backslash missing above, or a colon here?\n",
		"t:is=a\x00b:": "",
		"# kitty\nkitty|KovIdTTY,\n\tam,\n\tuse=gone,\n": "-:4: kitty: use=gone: no such entry\n",
	} {
		if got, _ := checkText(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestCheckTakesSeveralFilesAndAPipe(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	writer.WriteString("t:co=1:")
	writer.Close()
	pipe, faulty := fmt.Sprint("/dev/fd/", reader.Fd()), testenv.TempFile(t, "t:li=1:")
	stdout, stderr, status := toolIn(nil, "", "check", pipe, "/no/such/file", faulty)
	if !strings.Contains(stdout, pipe+":1: co") || !strings.Contains(stdout, faulty+":1: li") ||
		!strings.Contains(stderr, "no such") || status != exitFailure {
		t.Errorf("status %d, %q, %q", status, stdout, stderr)
	}
}

func TestCheckAgreesWithTheLibrary(t *testing.T) {
	var manyIDs strings.Builder
	for i := range 17000 {
		manyIDs.WriteString(string([]byte{byte(161 + i%95), byte(64 + i/95 + i/95/28*4), ':'}))
	}
	texts := []string{
		"t:tc=unknown:", "t:tc=screen.x:", "t:tc=t:", "t:tc=t:\nt:tc=t:\nt:", "t:tc=a:tc=a:\na:",
		"t:tc=:", "t:tc=bad:", "t:tc=good:",
		"t:is=" + strings.Repeat("x", 65000) + ":tc=xterm:",
		"t:is=" + strings.Repeat("x", 60000) + ":tc=xterm:", "t:" + manyIDs.String(),
		"t:tc=e0:\n" + testenv.Numbered("e%d:tc=e%d:\n", 31) + "e31:",
		"t:tc=e0:\n" + testenv.Numbered("e%d:tc=e%d:\n", 31) + "e31:tc=vt100:",
		"t:" + strings.Repeat("tc=b:", 100) + "\nb:\\\n#" + strings.Repeat("x", 200_000) + "\n:bb:",
		"u:tc=big:\nt:is=" + strings.Repeat("x", 40000) + ":tc=big:\nbig:rs=" +
			strings.Repeat("x", 40000) + ":",
	}
	outcomes := map[bool]int{}
	for _, text := range texts {
		env := map[string]string{"TERMCAP": testenv.TempFile(t, text),
			"TERMPATH": testenv.TempFile(t, "bad:tc=gone:\ngood:am:")}
		_, err := termcap.Search{Getenv: func(name string) string { return env[name] }}.Load("t")
		if got, _, status := toolIn(env, "", "check", "--errors-only",
			env["TERMCAP"]); (status == 0) != (err == nil) {
			t.Errorf("%.40q: the library gives %v, and check %.200q", text, err, got)
		}
		outcomes[err == nil]++
	}
	if outcomes[true] < 5 || outcomes[false] < 5 {
		t.Errorf("the outcomes are %v", outcomes)
	}
}

// largeFiles each have about a megabyte.
var largeFiles = map[string]string{
	"missing parents": testenv.Numbered("e%d:tc=m%d:\n", 50_000),
	"same-name chain": strings.Repeat("a:tc=a:\n", 125_000),
	"long chain":      testenv.Numbered("e%d:tc=e%d:\n", 55_000),
	"short chains":    testenv.Numbered("a%d:tc=b%[1]d:\nb%[1]d:tc=a%d:\n", 30_000),
	"tiny duplicates": strings.Repeat("a:\n", 330_000),
	"a large parent": "p:" + strings.Repeat("am:", 10_000) + "\n" +
		testenv.Numbered("e%d|%d:tc=p:\n", 60_000),
	"faults in plenty": strings.Repeat("t:\\\n"+strings.Repeat(":co=1\\\n", 9000)+"\n\n", 16),
}

func TestCheckStopsBeforeItRunsOutOfMemory(t *testing.T) {
	got, _ := checkText(strings.Repeat("a:\n", 3_000_000))
	if !strings.HasSuffix(got, "the text from here on is not checked\n") {
		t.Errorf("it ends %q", got[max(len(got)-200, 0):])
	}
}

func TestCheckFinishesLargeFiles(t *testing.T) {
	for name, text := range largeFiles {
		if got, status := checkText(text); status != exitNo || strings.Contains(got, "not checked") {
			t.Errorf("%s: status %d, ending %q", name, status, got[max(len(got)-200, 0):])
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	for name, text := range largeFiles {
		b.Run(name, func(b *testing.B) {
			for b.SetBytes(int64(len(text))); b.Loop(); {
				checkText(text)
			}
		})
	}
}

func TestNotesLeaveTheStatusAlone(t *testing.T) {
	if got, _, status := toolIn(nil, "t:so=x:\n", "check",
		"-"); got != "-:1: so without se, which ends it (note)\n" || status != 0 {
		t.Errorf("status %d, %q", status, got)
	}
	if got, _, status := toolIn(nil, "t:cl=x$<1>:\n", "check", "--classic",
		"-"); !strings.Contains(got, "old readers") || status != exitNo {
		t.Errorf("--classic: status %d, %q", status, got)
	}
}
