package put

import (
	"fmt"
	"math"
	"testing"
)

func TestCountingGoesOnPastTheEnd(t *testing.T) {
	dst := make([]byte, 6)
	n := Text(dst, Repeated(dst, 0, '.', 2), "ab")
	n = Digits(dst, n, 0xbeef, "0123456789abcdef", CountDigits(0xbeef, 16))
	if n != 8 || string(dst) != "..abbe" {
		t.Errorf("got %q and %d", dst, n)
	}
	n = Text(dst, 0, "far too long")
	if n != len(dst)+1 {
		t.Errorf("a long text counts as %d", n)
	}
}

func TestDecimal(t *testing.T) {
	dst := make([]byte, 16)
	for value := range int32(1000) {
		if got := string(dst[1:Small(dst, 1, value)]); got != fmt.Sprint(value) || !IsSmall(dst, 13, value) {
			t.Errorf("%d becomes %q", value, got)
		}
	}
	for _, value := range []int32{0, 7, -7, 1000, math.MaxInt32, math.MinInt32} {
		want := fmt.Sprintf("%.3d", value)
		if got := string(dst[1:Decimal(dst, 1, value, 3)]); got != want || Decimal(dst[:2], 1, value, 3) != 1+len(want) {
			t.Errorf("%d becomes %q", value, got)
		}
	}
	if IsSmall(dst, 0, 1000) || IsSmall(dst, 0, -1) || IsSmall(dst, 14, 0) {
		t.Error("Small would go wrong")
	}
}
