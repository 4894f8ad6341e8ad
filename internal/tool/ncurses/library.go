package ncurses

import (
	"bytes"
	"path/filepath"
	"slices"

	"libtermcap/internal/database"
)

// libraryDirectories are patterns for the places where systems keep their libraries.
var libraryDirectories = []string{
	"/lib*", "/lib/*-linux-*", "/usr/lib*", "/usr/lib/*-linux-*", "/usr/local/lib*",
}

// hasLibrary looks for ncurses' shared libraries. An image may have libtermcap-tinfo under their
// names, and those files say whose they are.
func hasLibrary(libraryPath string) bool {
	isNcurses := func(path string) bool {
		content := database.ReadFile(path)
		return content != nil && !bytes.Contains(content, []byte("libtermcap"))
	}
	for _, directory := range slices.Concat(filepath.SplitList(libraryPath), libraryDirectories) {
		for _, pattern := range []string{"libtinfo*.so.*", "libncurses*.so.*"} {
			paths, _ := filepath.Glob(filepath.Join(directory, pattern))
			if slices.ContainsFunc(paths, isNcurses) {
				return true
			}
		}
	}
	return false
}
