package main

import (
	"slices"
	"testing"
)

func TestAReferenceIntoAStringIsNoStart(t *testing.T) {
	want := []int{0, 5, 10, 15, 21, 27, 127, 227}
	if got := startsAmong([]int{0, 5, 10, 15, 21, 24, 27, 30, 127, 227}); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
