package expand

import (
	"testing"

	"libtermcap/pkg/tinfo"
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
		{true, "%p3%d", tinfo.ErrMissingParams.Error(), "0", "0"},
		{false, "%p1%s", tinfo.ErrTakesText.Error(), tinfo.ErrTakesText.Error(), "text"},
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
