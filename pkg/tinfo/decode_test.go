package tinfo

import (
	"encoding/binary"
	"errors"
	"slices"
	"strings"
	"testing"

	"libtermcap/internal/core/wordwise"
)

func shorts(values ...int) (b []byte) {
	for _, v := range values {
		b = binary.LittleEndian.AppendUint16(b, uint16(v))
	}
	return b
}

// standardPart has the flags bw (unset) and am, cols#80, it@, and the strings cbt (absent), bel,
// cr@, csr and tbc.
func standardPart(wide bool) []byte {
	magic, numbers := magic16, shorts(80, -2)
	if wide {
		magic, numbers = magic32, shorts(80, 1, -2, -1)
	}
	return slices.Concat(shorts(magic, 7, 2, 2, 5, 5), []byte("t|test\x00\x00\x01\x00"), numbers,
		shorts(-1, 0, -2, 2, 4), []byte("\a\x00C\x00\x00"))
}

// sample adds the extended capabilities AX, U8#1, E3=X and Long@.
func sample(wide bool) []byte {
	number := shorts(1)
	if wide {
		number = shorts(1, 0)
	}
	return slices.Concat(standardPart(wide), []byte{0}, shorts(1, 1, 2, 5, 16), []byte{1, 0}, number,
		shorts(0, -2), shorts(0, 3, 6, 9), []byte("X\x00AX\x00U8\x00E3\x00Long\x00"))
}

func TestDecode(t *testing.T) {
	for wide, columns := range map[bool]int{false: 80, true: 65616} {
		data := sample(wide)
		e, err := Decode(data)
		if err != nil || string(e.Names) != "t|test" {
			t.Fatalf("names %q, error %v", e.Names, err)
		}
		s, x := &e.Standard, &e.Extended
		got := []int{s.Value(Flag, 0), s.Value(Flag, 1), s.Value(Flag, 2),
			s.Value(Number, 0), s.Value(Number, 1),
			s.Value(String, 0), s.Value(String, 2), s.Value(String, -1),
			x.Value(Flag, 0), x.Value(Number, 0), x.Value(String, 1)}
		want := []int{Absent, 1, Absent, columns, Cancelled, Absent, Cancelled, Absent, 1, 1, Cancelled}
		if !slices.Equal(got, want) {
			t.Errorf("values %v, want %v", got, want)
		}
		texts := [][]byte{wordwise.BeforeNUL(data[s.Value(String, 3):]),
			wordwise.BeforeNUL(data[x.Value(String, 0):]),
			x.Name(Flag, 0), x.Name(Number, 0), x.Name(String, 0), x.Name(String, 1),
			x.Name(String, 2), s.Name(Flag, 0)}
		for i, want := range []string{"C", "X", "AX", "U8", "E3", "Long", "", ""} {
			if string(texts[i]) != want {
				t.Errorf("text %d is %q, want %q", i, texts[i], want)
			}
		}
	}
}

func TestDecodeRefuses(t *testing.T) {
	with := func(at, value int) []byte {
		data := sample(false)
		copy(data[at:], shorts(value))
		return data
	}
	const firstOffset, lastOffset, firstName = 26, 34, 60
	for name, c := range map[string]struct {
		data []byte
		want error
	}{
		"empty":               {nil, ErrNotTerminfo},
		"text":                {[]byte("vt100|a termcap entry:"), ErrNotTerminfo},
		"negative size":       {with(4, -5), ErrCorrupt},
		"size past the end":   {with(10, 999), ErrTruncated},
		"first offset":        {with(firstOffset, 5), ErrCorrupt},
		"last offset":         {with(lastOffset, 5), ErrCorrupt},
		"name offset":         {with(firstName, 14), ErrCorrupt},
		"unterminated string": {with(lastOffset+5, 'x'<<8), ErrCorrupt},
		"oversized":           {append(sample(false), make([]byte, MaxSize)...), ErrTooLarge},
	} {
		if _, err := Decode(c.data); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestEveryTruncationIsRefused(t *testing.T) {
	data, standard := sample(true), len(standardPart(true))
	for n := range len(data) {
		whole := standard <= n && n <= standard+extendedHeaderSize // an entry with no extended part
		if _, err := Decode(data[:n]); (err == nil) != whole {
			t.Errorf("%d of %d bytes: %v", n, len(data), err)
		}
	}
}

func TestCapabilityTable(t *testing.T) {
	for kind, want := range []struct {
		count       int
		first, last string
	}{{44, "bw bw", "xr OTxr"}, {39, "co cols", "kn OTkn"}, {414, "bt cbt", "bx box1"}} {
		cell := func(i int) string { return Code(Kind(kind), i) + " " + Name(Kind(kind), i) }
		if n := Count(Kind(kind)); n != want.count || cell(0) != want.first || cell(n-1) != want.last {
			t.Errorf("kind %d: %d, from %q to %q", kind, n, cell(0), cell(n-1))
		}
	}
}

func TestDecodeDoesNotAllocate(t *testing.T) {
	data := sample(true)
	if n := testing.AllocsPerRun(10, func() { Decode(data); Decode(data[:30]) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(sample(false))
	f.Add(sample(true))
	f.Fuzz(func(t *testing.T, data []byte) {
		e, err := Decode(data)
		if err != nil {
			return
		}
		for _, s := range []*Section{&e.Standard, &e.Extended} {
			for kind := Flag; kind <= String; kind++ {
				values := make([]int32, s.Len(kind)+1)
				s.Values(kind, values)
				for i, value := range values {
					s.Name(kind, i)
					if int(value) != s.Value(kind, i) {
						t.Fatalf("Values gives %d, and Value %d", value, s.Value(kind, i))
					}
					if kind == String && value >= 0 && !strings.Contains(string(data[value:]), "\x00") {
						t.Fatalf("string %d has no end", i)
					}
				}
			}
		}
	})
}
