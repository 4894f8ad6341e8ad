package parallel

import (
	"fmt"
	"testing"
)

func TestStreamKeepsTheOrderAndTakesOneBatchAtATime(t *testing.T) {
	for last, want := range map[int]string{
		9: "1 2 3 [1 1] [2 4] [3 9] 4 [4 16] 1 [1 1] ",
		2: "1 2 3 [1 1] [2 4] ",
	} {
		got := ""
		items := func(yield func(int) bool) {
			for _, item := range []int{1, 2, 3, 4, 1} {
				got += fmt.Sprint(item, " ")
				if !yield(item) {
					return
				}
			}
		}
		size, square := func(n int) int { return n }, func(n int) int { return n * n }
		for item, result := range Stream(items, size, 4, square) {
			got += fmt.Sprint([]int{item, result}, " ")
			if item == last {
				break
			}
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
