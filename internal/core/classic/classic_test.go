package classic

import "testing"

// A false alarm costs a second expansion, and a missed one would read a terminfo format as a
// classic one.
func TestOnlyAPercentSignMayHideACode(t *testing.T) {
	for format, want := range map[string]bool{
		"%i%d;%d": false, "%+ %+ ": false, "%>ab%d": false, "%Ca": false, "%a+ca%d": false,
		"%%p": true, "%+%p": true, "%>%p": true, "%>a%p": true, "%C%p": true, "%a+c%p": true,
	} {
		var e Expansion
		e.SetCursor(4, 9, true)
		_, ok := e.Run(nil, format)
		if !ok || e.MayHideCode != want {
			t.Errorf("%q: ran %v, MayHideCode %v; want true, %v", format, ok, e.MayHideCode, want)
		}
	}
}
