package main

import (
	"testing"

	"libtermcap/tests/testenv"
)

func TestFilesAreWhatTheGeneratorWrites(t *testing.T) {
	for path, want := range files() {
		if testenv.ReadFile(t, "../../../../"+path) != want {
			t.Errorf("%s is out of date", path)
		}
	}
}
