package linkage

import (
	"bytes"
	"encoding/binary"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
)

func FuzzParse(f *testing.F) {
	if program, err := os.ReadFile("/bin/true"); err == nil {
		f.Add(program)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := parse("file", bytes.NewReader(data), int64(len(data)))
		if (file == nil) != (errors.Is(err, ErrDamaged) || errors.Is(err, ErrNotProgram)) {
			t.Errorf("got %v, %v", file, err)
		}
	})
}

func FuzzParseCache(f *testing.F) {
	seed := []byte("glibc-ld.so.cache1.1" + strings.Repeat("\x00", 28+24) + "/lib/libx.so\x00")
	for offset, value := range map[int]uint32{20: 1, 52: 77, 56: 72} {
		binary.NativeEndian.PutUint32(seed[offset:], value)
	}
	if got := parseCache(seed)["libx.so"]; !slices.Equal(got, []string{"/lib/libx.so"}) {
		f.Errorf("got %q", got)
	}
	f.Add(seed)
	f.Fuzz(func(t *testing.T, data []byte) {
		for soname := range parseCache(data) {
			if !bytes.Contains(data, []byte(soname)) {
				t.Errorf("%q is not in the cache", soname)
			}
		}
	})
}
