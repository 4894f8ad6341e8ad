package convert

import (
	"fmt"
	"strings"
	"testing"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/database"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

var (
	translator translate.Translator
	room       [tcparse.MaxEntry + translate.MaxGrowth]byte
)

func ToTerminfo(id, text string) string {
	return string(room[:min(translator.String(room[:], id, text), len(room))])
}

const gridSize = 160

func ToClassic(id, text string, fromText bool) (string, bool) {
	room := make([]byte, len(text)+translate.ClassicGrowth)
	terms := translate.Conversion{FromText: fromText, Rows: gridSize, Columns: gridSize}
	n, ok := terms.ToClassic(room, id, text)
	return string(room[:min(n, len(room))]), ok
}

func TestToTerminfo(t *testing.T) {
	for field, want := range map[string]string{
		"cm=5*\x1b[%i%d;%2H": "\x1b[%i%p1%d;%p2%02dH$<5*/>", "cm=%r%+ %.": "%p2%{32}%+%c%p1%c",
		"cm=%z": "%z", "cm=3%p1%d": "%p1%d$<3/>",
		"is=1.5%d": "%d$<1.5/>", "k1=12": "12", "ac=0101": "0101", "XY=%d": "%p1%d",
		"XY=100%": "%$<100/>", "wi=%d%d%d": "%p1%d%p2%d%p3%d",
		"as=5\x1b$": "$<5/>\x1b$", "as=5$$": "$$$<5/>", "as=5a$<3b": "$<5/>a$<3b",
		"cm=5%d$":  "$<5/>%p1%d$",
		"as=5$<55": "$<5/>$<55",
	} {
		if got := ToTerminfo(field[:2], field[3:]); got != want {
			t.Errorf("%q gives %q, want %q", field, got, want)
		}
	}
}

func TestToClassic(t *testing.T) {
	const none = "left out"
	for field, want := range map[string]string{
		"cm=[%i%p1%d;%p2%02dH$<5*/>": "5*[%i%d;%2H", "cm==%p2%' '%+%c%p1%c": "=%r%+ %.",
		"cm=%p1%{1}%+%d;%p2%{1}%+%3.3d":         "%i%d;%3",
		"cm=%p1%p1%?%{19}%>%t%{12}%+%;%'@'%+%c": "%>\x13\x0c%+@", "cl=a$<1.5>b$<2>": "3.5ab",
		"cm=%p2%{96}%^%c%p1%{96}%^%c": "%r%n%.%.", "cm=%p1%{10}%/%{6}%*%p1%+%c": "%B%.",
		"cm=%p1%p1%{16}%m%{2}%*%-%{57}%+%c": "%D%+9",
		"is=%p1":                            "%p1", "k1=1$<2>": "1$<2>",
		"cm=%p1%2d": none, "cm=%p1%d%p1%d": none, "AF=%?%p1%{8}%<%t3%p1%d%;": none,
		"Ic=%p1%d%p2%d%p3%d": none, "Cs=%p1%s": none,
		"vb=a$<100/>b": none, "vb=a$<100/>b$<100/>": none, "vb=a$<1>$<1>": "2a",
		"cl=$<$<1>2>": none, "cl=5x": none, "cl=*$<1>": none, "ts=%z": none,
	} {
		got, ok := ToClassic(field[:2], field[3:], false)
		if !ok {
			got = none
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", field, got, want)
		}
	}
}

func TestToClassicAddsALeadingDelayToTheOthers(t *testing.T) {
	for field, want := range map[string]string{
		"cm=5%p1%c$": "5%.$", "cm=0%p1%c$": "%.$", "cm=1.5*a$<2*>%p1%d": "3.5*a%d",
		"al=a$<2*>b$<100>": "148ab",
		"as=5$<1>a$<3b":    "6a$<3b",
	} {
		if got, ok := ToClassic(field[:2], field[3:], true); got != want || !ok {
			t.Errorf("%q gives %q, %v; want %q", field, got, ok, want)
		}
	}
}

func TestColourToClassicKeepsALeadingDelay(t *testing.T) {
	const format, want = "2\x1b[%?%p1%{8}%<%t3%p1%d%e9%p1%{8}%-%d%;m", "2\x1b[3%dm"
	if got, count := ColourToClassic(format, 16, true); got != want || count != 8 {
		t.Errorf("got %q for %d colours, want %q for 8", got, count, want)
	}
}

// sentByTputs returns the bytes that tputs sends for a string, without the padding.
func sentByTputs(text string, isText bool) string {
	var sent strings.Builder
	var cursor padding.Cursor
	for step := (padding.Step{}); !step.Last; {
		step = cursor.Next(text, padding.Settings{Style: padding.StyleFor(isText, false)})
		sent.WriteString(text[step.From:step.To])
	}
	return sent.String()
}

// checkDelays requires that no conversion turns a delay into text, or text into a delay.
func checkDelays(t *testing.T, text string) {
	want := sentByTputs(text, true)
	terminfo := ToTerminfo("cl", text)
	if got := sentByTputs(terminfo, false); got != want {
		t.Fatalf("%q sends %q, but %q sends %q", text, want, terminfo, got)
	}

	for _, fromText := range []bool{true, false} {
		classic, ok := ToClassic("cl", text, fromText)
		if !ok {
			continue
		}
		want = sentByTputs(text, fromText)
		// A classic reader knows only the leading delay. This library may read the result too, and
		// knows both kinds.
		for _, got := range []string{classic[padding.LeadingLength(classic):],
			sentByTputs(classic, true)} {
			if got != want {
				t.Fatalf("%q sends %q, but %q sends %q", text, want, classic, got)
			}
		}
	}
}

// The grammar of delays is so small that every short string can be tried, which a fuzzer does only
// by luck.
func TestDelaysInEveryShortString(t *testing.T) {
	pieces := []string{"$", "$<", "$<5>", "<", ">", "5", ".", "*", "a"}
	var extend func(text string, piecesLeft int)
	extend = func(text string, piecesLeft int) {
		checkDelays(t, text)
		if piecesLeft == 0 {
			return
		}
		for _, piece := range pieces {
			extend(text+piece, piecesLeft-1)
		}
	}
	extend("", 5)
}

func FuzzDelays(f *testing.F) {
	for _, text := range []string{"5*a", "5\x1b$", "1.5a$<2>b$", "5a$<3b", "5$<1>$", "000$<0000"} {
		f.Add(text)
	}
	f.Fuzz(checkDelays)
}

func FuzzToTerminfo(f *testing.F) {
	for _, format := range []string{"%i%r%d;%3%%", "%d%r%i%2%.", "%>a\x02%B%+ %D%.",
		"%n%m%C %f%b%a+c1%a*pA%a=p?%d%i%d"} {
		f.Add(format, uint8(23), uint8(79), false)
		f.Add(format, uint8(23), uint8(79), true)
	}
	f.Fuzz(func(t *testing.T, format string, a, b uint8, isCursor bool) {
		id := map[bool]string{true: "cm", false: "sa"}[isCursor]
		converted := ToTerminfo(id, "x"+format)[1:] // The x keeps digits from being a delay.
		if converted == format && strings.Contains(format, "%") || strings.Contains(format, "\x00") {
			return
		}
		want, got := make([]byte, 1<<16), make([]byte, 1<<16)
		n, _ := tcparse.Expand(want, format, []int32{int32(a), int32(b), 7})
		if isCursor {
			// A step back is what terminfo cannot say, so a move that needs one is not compared.
			cursor := tcparse.Cursor{Row: int32(a), Column: int32(b), Left: "\x00"}
			n, _ = tcparse.Goto(want, format, cursor)
			if n > 0 && want[n-1] == 0 {
				return
			}
		}
		m, err := parm.ExpandNumbers(got, converted, []int{int(a), int(b), 7, 8: 0},
			new(parm.Variables))
		// The two write a negative number's zeros differently, and terminfo lets a byte wrap round
		// to NUL.
		if g := strings.ReplaceAll(string(got[:m]), "\x00", "\x80"); err != nil ||
			g != string(want[:n]) && !strings.Contains(g, "-") {
			t.Errorf("%q gives %q, %v; want %q", converted, g, err, want[:n])
		}
	})
}

// FuzzToClassic requires that whatever is converted sends the same bytes, and has its delay only at
// the start.
func FuzzToClassic(f *testing.F) {
	for _, format := range []string{"[%i%p1%d;%p2%02dH$<5*/>", "=%p2%' '%+%c%p1%c",
		"%p1%p1%?%{19}%>%t%{12}%+%;%'@'%+%c", "a$<1.5>b$<2>"} {
		f.Add(format, uint8(23), false)
	}
	f.Add("0%p1%c$", uint8(1), true)
	f.Fuzz(func(t *testing.T, format string, row uint8, fromText bool) {
		classic, ok := ToClassic("cm", format, fromText)
		format = sentByTputs(format, fromText)
		if !ok || !expand.NamesParameters(format) {
			return
		}
		want, _ := expandAt(format, int(row)%gridSize)
		got, _ := expandAt(classic[padding.LeadingLength(classic):], int(row)%gridSize)
		if got != strings.ReplaceAll(want, "\x00", "\x80") {
			t.Errorf("%q sends %q, but %q sends %q", format, want, classic, got)
		}
	})
}

func TestFit(t *testing.T) {
	long := strings.Repeat("x", 500)
	for entry, want := range map[string]string{
		"t|a:cm=x:XX=" + long + ":k1=" + long + ":is=" + long + ":": "t|a:cm=x:k1=" + long +
			":is=" + long + ": [XX]",
		"t|" + long + ":k1=x:cl=" + long + ":ku=" + long + ":": "t:cl=" + long + ":ku=" +
			long + ": [k1]",
		"t:ZZ=" + long + ":k1=" + long + ":is=" + long + ":": "t:ZZ=" + long + ":is=" +
			long + ": [k1]",
		"t:hs:ts=x:fs=" + long + ":k1=" + long + ":is=12345:": "t:k1=" + long +
			":is=12345: [hs ts fs]",
		"t:cl=" + long + ":ku=" + long + ":AF=" + long + ":": ": []",
	} {
		fields := strings.Split(strings.TrimSuffix(entry, ":"), ":")
		text := Text{Names: fields[0]}
		for _, field := range fields[1:] {
			kind := map[bool]tinfo.Kind{true: tinfo.String}[len(field) > 2]
			text.Fields = append(text.Fields, Field{kind, field[:2], field})
		}
		e := &database.Entry{Name: "t", Lineage: map[string]translate.Origin{"ZZ": translate.OwnField}}
		fitted, dropped, err := Fit(e, text)
		if got := fmt.Sprintf("%s %v", fitted.Bytes(), dropped); got != want ||
			(err != nil) != (fitted.Fields == nil) {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
}
