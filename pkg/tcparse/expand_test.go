package tcparse

import "testing"

var expansions = map[string]string{
	"%d,%2,%3,%d%%":         "5,12,100,-7%",
	"%i%d,%d,%d":            "6,13,100",
	"%r%d,%d":               "12,5",
	"%.%+ ":                 "\x05,",
	"%>\x04\x0a%d%>\x0c!%d": "1512",
	"%n%.%.":                "el",
	"%m%d,%d":               "122,115",
	"%f%B%d":                "18",
	"%D%d":                  "-5",
	"%f%f%C ":               "\x01$",
	"%C ":                   "%",
	"%d%b%d":                "55",
	"%a+c\x03%d,%a*pA%d":    "8,1200",
	"%a-c\x81%a/c\x02%d":    "2",
	"%a=pB%d,%a/c\x80%d":    "100,0",
	"%f%f%f%f%.":            "\x80",
}

func TestExpand(t *testing.T) {
	params := []int32{5, 12, 100, -7}
	for format, want := range expansions {
		dst := make([]byte, len(want))
		if n, err := Expand(dst, format, params); err != nil || string(dst[:n]) != want {
			t.Errorf("%q gives %q, %v; want %q", format, dst[:n], err, want)
		}
		if _, err := Expand(dst[1:], format, params); err != ErrNoRoom {
			t.Errorf("%q in too little room: %v", format, err)
		}
		if n := testing.AllocsPerRun(2, func() { Expand(dst, format, params); Goto(dst, format, Cursor{}) }); n != 0 {
			t.Errorf("%q: %v allocations", format, n)
		}
	}
	for _, format := range []string{"%", "%z", "%+", "%>a", "%C", "%a+c", "%a?c1", "%a+x1", "%s"} {
		if _, err := Expand(nil, format, nil); err != ErrBadCode {
			t.Errorf("%q: got %v, want ErrBadCode", format, err)
		}
	}
}

func TestGoto(t *testing.T) {
	for _, c := range []struct {
		format string
		to     Cursor
		want   string
	}{
		{"%i%d;%d;%d", Cursor{Row: 1, Column: 7}, "2;8;2"},
		{"%r%d;%d", Cursor{Row: 1, Column: 7}, "7;1"},
		{"%.%.", Cursor{0, 4, "U", "L"}, "\x01\x05UL"},
		{"%r%.%.", Cursor{10, 0, "U", "L"}, "\x01\x0bLU"},
		{"%.%.", Cursor{Row: 0, Column: 10}, "\x80\x0b\b"},
		{"%+\x01%+\x01", Cursor{9, 8, "U", "L"}, "\x0b\tU"},
	} {
		var dst [16]byte
		if n, err := Goto(dst[:], c.format, c.to); err != nil || string(dst[:n]) != c.want {
			t.Errorf("%q to %+v gives %q, %v; want %q", c.format, c.to, dst[:n], err, c.want)
		}
	}
}

func FuzzExpand(f *testing.F) {
	for format := range expansions {
		f.Add(format, int32(0), int32(10), uint8(3))
	}
	large := make([]byte, 1<<16)
	f.Fuzz(func(t *testing.T, format string, row, column int32, room uint8) {
		to, small := Cursor{row, column, "up", ""}, make([]byte, room)
		_, listErr := Expand(small, format, []int32{row, column})
		full, fullErr := Goto(large, format, to)
		n, err := Goto(small, format, to)
		if fits := fullErr == nil && full <= len(small); fits != (err == nil) || fits && string(small[:n]) != string(large[:full]) {
			t.Errorf("%d bytes give %q, %v; the whole is %q", room, small[:n], err, large[:full])
		}
		if (listErr == ErrBadCode) != (err == ErrBadCode) {
			t.Errorf("Expand: %v; Goto: %v", listErr, err)
		}
	})
}
