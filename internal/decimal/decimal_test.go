package decimal

import (
	"fmt"
	"math"
	"testing"
)

func TestPut(t *testing.T) {
	dst := make([]byte, 16)
	for value := range int32(1000) {
		if got := string(dst[1:PutSmall(dst, 1, value)]); got != fmt.Sprint(value) || !IsSmall(dst, 13, value) {
			t.Errorf("%d becomes %q", value, got)
		}
	}
	for _, value := range []int32{0, 7, -7, 1000, math.MaxInt32, math.MinInt32} {
		want := fmt.Sprintf("%.3d", value)
		if got := string(dst[1:Put(dst, 1, value, 3)]); got != want || Put(dst[:2], 1, value, 3) != 1+len(want) {
			t.Errorf("%d becomes %q", value, got)
		}
	}
	if IsSmall(dst, 0, 1000) || IsSmall(dst, 0, -1) || IsSmall(dst, 14, 0) {
		t.Error("PutSmall would go wrong")
	}
}
