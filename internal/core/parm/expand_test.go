package parm

import (
	"strings"
	"testing"
)

type Param struct {
	Number int32
	Text   string
}

// Expand parses first and never speculates, so it is the reference for the function [Expand].
func (f Format) Expand(dst []byte, params []Param, vars *Variables) (int, error) {
	var numbers [MaxParams]int
	var texts [MaxParams]string
	for i, param := range params {
		numbers[i], texts[i] = int(param.Number), param.Text
	}
	b := bindings{static: vars, numbers: numbers[:], texts: func(i int) string { return texts[i] }}
	return (&machine{numbers: numbers[:]}).runParsed(dst, &f, &b)
}

var sampleParams = []Param{{Number: 17, Text: "one"}, {Number: 4, Text: "two"}, {Number: -9}}

var expansions = map[string]string{
	"\x1b[%i%p1%d;%p2%dH":               "\x1b[18;5H",
	"%i%i%p1%d %p3%d %p9%d":             "18 -9 0",
	"%d %d %d":                          "17 4 0",
	"%i%d;%d":                           "5;18",
	"%p1%c%{0}%c%'a'%c%%":               "\x11\x80a%",
	"%p1%5d|%p1%:-5d|%p3%05d|%p1% d":    "   17|17   |-0009| 17",
	"%p1%.3d %p1%#x %p1%#o %{255}%X":    "017 0x11 021 FF",
	"%{0}%.0d|%{0}%#x|%p1%~%x":          "|0|ffffffee",
	"%p1%10001d %p1%1.2.3d":             "17 17",
	"%p1%s %p2%l%d %p2%:-4.2s|":         "one 3 tw  |",
	"%p1%p2%/%d %p1%p2%m%d %p1%{0}%/%d": "4 1 0",
	"%p1%p2%&%d %p1%p2%|%d %p1%p1%^%d":  "0 21 0",
	"%p1%p9%A%d%p1%p9%O%d%p1%!%d":       "010",
	"%p1%Pa%ga%ga%*%d":                  "289",
	"%?%p9%tA%e%p1%tB%eC%;D":            "BD",
	"%?%p9%t%?%p1%tA%eB%;%eC%;":         "C",
	"a%zb%":                             "ab",
	"%2p1%3{2}%4*%5c%p1%6tA%7eB":        "\"A",
	"%p1%p2%p3%-%-%d %{7}%p1%<%d":       "4 1",
	"%p1%{60}%*%d %p3%d":                "1020 -9",
	"%p1%#5.3o|%p3%:-6.3d|%p1%#06x":     "  021|-009  |0x0011",
	"%i%i%{1}%+%d;%d":                   "6;18",

	strings.Repeat("%p1", 20) + "%p2%d":        "17",
	strings.Repeat("%p1", 20) + "%{5}%+%d":     "34",
	strings.Repeat("%p1", 19) + "%p2%p3%+%d%d": "2117",
	strings.Repeat("%p1", 19) + "%{5}%{6}%-%d": "12",
}

func TestExpand(t *testing.T) {
	for format, want := range expansions {
		dst := make([]byte, len(want))
		if n, err := Parse(format).Expand(dst, sampleParams, new(Variables)); err != nil || string(dst[:n]) != want {
			t.Errorf("%q gives %q, %v; want %q", format, dst[:n], err, want)
		}
		if _, err := Parse(format).Expand(dst[1:], sampleParams, new(Variables)); err != ErrNoRoom {
			t.Errorf("%q in too little room: %v", format, err)
		}
	}
}

// The whole would be longer than a 32-bit length can count.
func TestWideFieldsStopAtAFullBuffer(t *testing.T) {
	format := strings.Repeat("%p1%9999d", 500_000)
	if _, err := ExpandNumbers(make([]byte, 64), format, []int{1}, new(Variables)); err != ErrNoRoom {
		t.Errorf("got %v", err)
	}
}

func TestOnlyCapitalVariablesLast(t *testing.T) {
	var vars Variables
	dst := make([]byte, 9)
	Parse("%p1%PA%p1%Pa").Expand(dst, sampleParams, &vars)
	if n, _ := Parse("%gA%d,%ga%d").Expand(dst, nil, &vars); string(dst[:n]) != "17,0" {
		t.Errorf("got %q", dst[:n])
	}
}

func TestParse(t *testing.T) {
	if f := Parse("%p1%d%p3%:-9s"); f.Count() != 3 || f.IsText(0) || !f.IsText(2) || !f.TakesText() || f.Malformed() {
		t.Errorf("got %+v", f)
	}
	for _, format := range []string{"%", "%z", "%p", "%p0", "%{1", "%'a", "%P1", "%g"} {
		if !Parse(format).Malformed() {
			t.Errorf("%q passes as well formed", format)
		}
	}
}

func TestExpandDoesNotAllocate(t *testing.T) {
	var dst [64]byte
	var vars Variables
	for format := range expansions {
		if n := testing.AllocsPerRun(2, func() { Expand(dst[:], format, []int{8: 1}, &vars, func(int) string { return "" }, nil) }); n != 0 {
			t.Errorf("%q: %v allocations", format, n)
		}
	}
}

func FuzzExpand(f *testing.F) {
	for format := range expansions {
		f.Add(format, int32(1), int32(-1), uint8(9))
	}
	large := make([]byte, 1<<16)
	f.Fuzz(func(t *testing.T, format string, a, b int32, room uint8) {
		params, small := []Param{{a, format}, {b, ""}}, make([]byte, room)
		full, fullErr := Parse(format).Expand(large, params, new(Variables))
		n, err := Parse(format).Expand(small, params, new(Variables))
		if fits := fullErr == nil && full <= len(small); fits != (err == nil) || fits && string(small[:n]) != string(large[:full]) {
			t.Errorf("%d bytes give %q, %v; the whole is %q", room, small[:n], err, large[:full])
		}
	})
}

func TestExpandNumbersErrors(t *testing.T) {
	for format, want := range map[string]error{
		"%p1%t%els%%l%;": nil, "%d": nil, "%p3%d": ErrMissingParams, "%p1%t%e%p3%;": ErrMissingParams, "%p1%s": ErrTakesText,
		"%p1%PA%p1%t%e%p2%:-3s%;": ErrTakesText, "%p1%PA%p1%30d": ErrNoRoom,
	} {
		var vars Variables
		if _, err := ExpandNumbers(make([]byte, 20), format, []int{1, 2}, &vars); err != want || vars != (Variables{}) {
			t.Errorf("%q: got %v, and %%gA is %d", format, err, vars[0])
		}
	}
}

// FuzzExpandNumbers holds a run on trust to the answers for a parsed format.
func FuzzExpandNumbers(f *testing.F) {
	for format := range expansions {
		for _, value := range []int32{0, 9, 10, 99, 100, 999, 1000, -1} {
			f.Add(format, value, int32(3), uint8(2), uint8(40))
		}
	}
	f.Fuzz(func(t *testing.T, format string, a, b int32, count, room uint8) {
		numbers := []int{int(a), int(b), 0, 7, 1, 0, 0, 0, 2}[:count%10]
		var params []Param
		for _, number := range numbers {
			params = append(params, Param{Number: int32(number)})
		}
		got, want, gotVars, wantVars := make([]byte, room), make([]byte, room), Variables{5}, Variables{5}
		n, gotErr := ExpandNumbers(got, format, numbers, &gotVars)
		parsed := Parse(format)
		m, err := parsed.Expand(want, params, &wantVars)
		if err != nil || parsed.TakesText() || parsed.Count() > len(numbers) {
			if gotErr == nil || gotVars != (Variables{5}) {
				t.Errorf("got %q, %v and %v, for %+v", got[:n], gotErr, gotVars, parsed)
			}
		} else if gotErr != nil || string(got[:n]) != string(want[:m]) || gotVars != wantVars {
			t.Errorf("got %q, %v and %v; parsed, it gives %q and %v", got[:n], gotErr, gotVars, want[:m], wantVars)
		}
	})
}

func TestNilVariables(t *testing.T) {
	dst := make([]byte, 9)
	for format, want := range map[string]string{"abc": "abc", "%p1%PA%gA%gB%+%d": "7"} {
		if n, err := ExpandNumbers(dst, format, []int{7}, nil); err != nil || string(dst[:n]) != want {
			t.Errorf("%q gives %q, %v", format, dst[:n], err)
		}
	}
}
