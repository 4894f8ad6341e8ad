package tcparse

import (
	"fmt"
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestCutField(t *testing.T) {
	var got []string
	for rest := []byte(`am:: :.bs:co#80:xx@:@7=a\:b:#2=^\:k;=^:e=:tc=p:kUP=x:st=\\:z`); len(rest) > 0; {
		var f Field
		f, rest = CutField(rest)
		got = append(got, fmt.Sprintf("%c %s %s", "-FNSCP"[f.Kind], f.Name(), f.Value()))
	}
	want := []string{"F am ", "-  ", "-  ", "-  bs", "N co 80", "C xx ",
		`S @7 a\:b`, `S #2 ^\`, "S k; ^", "F e= ", "P tc p", "S kUP x", `S st \\`, "F z "}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestParseNumber(t *testing.T) {
	for _, c := range []struct {
		text string
		want int32
		err  error
	}{
		{"80", 80, nil}, {"0", 0, nil}, {"017", 15, nil}, {"0x1f", 31, nil}, {"0XA", 10, nil}, {"2147483647", math.MaxInt32, nil},
		{"", 0, ErrBadNumber}, {"80x", 80, ErrBadNumber}, {"09", 0, ErrBadNumber}, {"-1", 0, ErrBadNumber},
		{"99999999999999999999", math.MaxInt32, ErrBadNumber},
	} {
		if got, err := ParseNumber([]byte(c.text)); got != c.want || err != c.err {
			t.Errorf("%q gives %d, %v", c.text, got, err)
		}
	}
}

func TestUnescape(t *testing.T) {
	for _, c := range []struct {
		value, want string
		err         error
	}{
		{`\E\e\n\r\t\b\f\a\s\l\\\^\:`, "\x1b\x1b\n\r\t\b\f\a \n\\^:", nil},
		{`\1\0121\377`, "\x01\n1\xff", nil},
		{`^A^z^?^[^^`, "\x01\x1a\x7f\x1b\x1e", nil},
		{"\\0^@\x00", "\x80\x80\x80", nil},
		{`\q\8`, "q8", ErrBadEscape}, {`\501`, "A", ErrBadEscape}, {`a^`, "a", ErrBadEscape}, {`a\`, "a", ErrBadEscape},
	} {
		dst := make([]byte, len(c.value))
		if n, err := Unescape(dst, []byte(c.value)); string(dst[:n]) != c.want || err != c.err {
			t.Errorf("%q gives %q, %v", c.value, dst[:n], err)
		}
	}
}

func TestEveryPairOfBytesSurvivesEscaping(t *testing.T) {
	var text, back [16]byte
	for pair := range 255 * 255 {
		value := []byte{byte(1 + pair/255), byte(1 + pair%255)}
		n, _ := Escape(text[copy(text[:], "xx="):], value)
		field, rest := CutField(append(text[:3+n], ":z"...))
		if m, err := Unescape(back[:], field.Value()); err != nil || string(back[:m]) != string(value) || string(rest) != "z" {
			t.Fatalf("%q becomes %q, then %q", value, field.Text, back[:m])
		}
	}
	if _, err := Escape(text[:3], []byte("\xff")); err != ErrNoRoom {
		t.Errorf("got %v, want ErrNoRoom", err)
	}
}
