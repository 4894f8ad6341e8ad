package wordwise

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"
)

func FuzzAgainstPlainLoops(f *testing.F) {
	f.Add([]byte("\x01\x80\xff\xff\xfe\xff\x00\x80cursor\x00\x01p"), uint16(0x7f00))
	f.Add([]byte("\xff\xff\xff\xff\xff\xff\xff\xff\x01\x00"), uint16(1))
	f.Add([]byte("short\x00and then enough for a whole move"), uint16(31))
	f.Add([]byte("a string whose second half is too long for one move"), uint16(31))
	f.Fuzz(func(t *testing.T, data []byte, limit uint16) {
		before, _, _ := bytes.Cut(data, []byte{0})
		padded := slices.Concat(data, make([]byte, size))
		if !bytes.Equal(BeforeNUL(data), before) || SizeWithNUL(&padded[0]) != len(before)+1 {
			t.Errorf("the string is %q, of size %d", BeforeNUL(data), SizeWithNUL(&padded[0]))
		}

		FillWithOnes(padded[:len(data)])
		if !bytes.Equal(padded, slices.Concat(bytes.Repeat([]byte{0xff}, len(data)), make([]byte, size))) {
			t.Errorf("filling %d bytes gave %x", len(data), padded)
		}

		start, end := len(before)/2, len(before)
		copied := make([]byte, 1+end-start+int(limit%32))
		n := CopyPart(copied, 1, string(data), start, end)
		if string(copied[:n]) != "\x00"+string(data[start:end]) {
			t.Errorf("the copy of %q is %q", data[start:end], copied[:n])
		}

		limit %= 0x8001
		anyReaches, added := false, make([]int32, len(data)/2)
		done := AddToShorts(added, data, 7)
		for i := range added {
			number := int32(int16(binary.LittleEndian.Uint16(data[2*i:])))
			anyReaches = anyReaches || number >= int32(limit)
			want := max(number, -2)
			if number >= 0 {
				want += 7
			}
			if i < done && added[i] != want || done < len(added)-3 {
				t.Errorf("%d are done, and number %d is %d, not %d", done, i, added[i], want)
			}
		}
		if AnyShortReaches(data, int(limit)) != anyReaches {
			t.Errorf("AnyShortReaches is %v", !anyReaches)
		}
	})
}
