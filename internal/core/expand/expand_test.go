package expand

import (
	"strings"
	"testing"

	"libtermcap/internal/core/parm"
	"libtermcap/pkg/tcparse"
)

func TestNotation(t *testing.T) {
	for _, c := range []struct {
		isText                  bool
		format                  string
		viaGoto, viaParam, parm string
	}{
		{true, "%i%d;%d$<5>", "5;10$<5>", "5;10$<5>", "5;10$<5>"},
		{false, "%i%d;%d$<5>", "10;5$<5>", "10;5$<5>", "10;5$<5>"},
		{false, "%i%d;%d", "5;10", "5;10", "10;5"},
		{true, "%p2%d", "9", "9", "9"},
		{true, "p<%r%d", "p<9", "p<9", "p<9"},
		{true, "%p3%d", parm.ErrMissingParams.Error(), "0", "0"},
		{false, "%p1%s", parm.ErrTakesText.Error(), parm.ErrTakesText.Error(), "text"},
		{true, "<%i%d;%d>%%p", "<10;5>%p", "<10;5>%p", "<10;5>%p"},
	} {
		terminal := Terminal{IsText: c.isText, Motions: func() (up, left string) { return "", "" }}
		dst := make([]byte, 20)
		text := func(n int, err error) string {
			if err != nil {
				return err.Error()
			}
			return string(dst[:n])
		}
		params := []int{4, 9, 0}
		got := [...]string{text(terminal.Goto(dst, c.format, 9, 4)), text(terminal.Param(dst, c.format, params)), text(terminal.Parm(dst, c.format, params, func(int) string { return "text" }))}
		if want := [...]string{c.viaGoto, c.viaParam, c.parm}; got != want {
			t.Errorf("%q, text %v: got %q, want %q", c.format, c.isText, got, want)
		}
	}
}

func FuzzGotoNeverShowsItsSpeculation(f *testing.F) {
	for _, format := range []string{"%i%d;%d", "%.%.", "%+%p1%d", "%>%p%d", "%d%%p", "%C%p", "%a+c%p", "%p1%d"} {
		f.Add(format, "U", uint8(0), uint8(4))
		f.Add(format, "", uint8(10), uint8(0))
	}
	f.Fuzz(func(t *testing.T, format, up string, column, row uint8) {
		terminal := Terminal{IsText: true, Motions: func() (string, string) { return up, "" }}
		got, want := make([]byte, 12), make([]byte, 12)
		n, err := terminal.Goto(got, format, int32(column), int32(row))
		m, wantErr := tcparse.Goto(want, format, tcparse.Cursor{Row: int32(row), Column: int32(column), Up: up})
		if strings.Contains(format, "%p") {
			m, wantErr = parm.ExpandNumbers(want, format, []int{int(row), int(column)}, nil)
		}
		if err != wantErr || string(got[:n]) != string(want[:m]) {
			t.Errorf("got %q, %v; want %q, %v", got[:n], err, want[:m], wantErr)
		}
	})
}
