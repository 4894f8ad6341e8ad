package parm

import (
	"fmt"
	"testing"
)

// FuzzStrings requires that a format with strings gives what parsing first would.
func FuzzStrings(f *testing.F) {
	for _, format := range []string{"\x1b]12;%p1%s\a", "%i%p1%d;%p2\"%s\"%p3%d", "%p2%d%p2%l%d%p2%:-6.3s", "%?%p1%t%p2%s%e%p3%s%;%p1%PA%gA%d", "%p1%p2%s%s"} {
		f.Add(format, uint8(1))
	}
	f.Fuzz(func(t *testing.T, format string, first uint8) {
		numbers, parsed := []int{int(first), 2, 3, 4, 5, 6, 7, 8, 9}, Parse(format)
		var params []Param
		for i, number := range numbers {
			params = append(params, Param{Number: int32(number), Text: fmt.Sprint("text", i)})
			if parsed.IsText(i) {
				params[i].Number = 0
			}
		}
		text := func(i int) string {
			if !parsed.IsText(i) {
				t.Errorf("parameter %d is read as a pointer", i+1)
			}
			return params[i].Text
		}
		want, got, wantVars, gotVars := make([]byte, 200), make([]byte, 200), new(Variables), new(Variables)
		wantLength, wantErr := parsed.Expand(want, params, wantVars)
		length, err := Expand(got, format, numbers, gotVars, text, nil)
		if err != wantErr || string(got[:length]) != string(want[:wantLength]) || err == nil && *gotVars != *wantVars {
			t.Errorf("got %q, %v; want %q, %v", got[:length], err, want[:wantLength], wantErr)
		}
	})
}
