package install

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"os"
	"slices"
	"strings"

	"libtermcap/pkg/termcap"
	"libtermcap/pkg/tinfo"
)

// A file from Write has the very bytes that tic would give it, so its content alone cannot show who wrote it. Write
// leaves a mark in an extended attribute. Release 2.1 left none, and some file systems cannot hold one. Such a file is
// recognised by its source instead: either that source is still at hand, or it was one of that release's own entries.

// AskedDescription is the description of an entry that was built from a terminal's answers.
const AskedDescription = "as described by the terminal itself"

// packagesDirectories hold a distribution's own files, which are often the same as a built-in entry.
var packagesDirectories = []string{"/lib/terminfo", "/usr/lib/terminfo", "/usr/share/terminfo"}

// IsOurs reports whether the file can be recognised as one that [Target.Write] wrote. sources are the other entries
// of the same name that a search can find.
func (t Target) IsOurs(sources []*termcap.Entry) bool {
	content := t.Content()
	decoded, err := tinfo.Decode(content)
	info, statErr := os.Lstat(t.Path())
	if err != nil || statErr != nil || !info.Mode().IsRegular() {
		return false
	}
	if hasMark(t.Path(), content) {
		return true
	}

	names := string(decoded.Names)
	isPackaged := slices.ContainsFunc(packagesDirectories, func(directory string) bool { return SameFile(directory, t.Directory) })
	if isPackaged || t.hasAliasLinks(names) {
		return false
	}
	nameless, _ := tinfo.Encode("", decoded.Capabilities(content))
	if strings.HasSuffix(names, "|"+AskedDescription) || slices.Contains(strings.Fields(releasedEntries), digest(nameless)) {
		return true
	}
	return slices.ContainsFunc(sources, func(source *termcap.Entry) bool {
		compiled, _ := source.MarshalTerminfo()
		fresh, _ := tinfo.Decode(compiled)
		// A text entry may have been edited since, so for one of those the same names are enough.
		return bytes.Equal(compiled, content) || source.IsText() && string(fresh.Names) == names
	})
}

// hasAliasLinks reports whether another of the entry's names leads to the same file. tic makes such links.
func (t Target) hasAliasLinks(names string) bool {
	return slices.ContainsFunc(strings.Split(names, "|"), func(alias string) bool {
		return alias != t.Name && IsFitName(alias) && SameFile(Target{t.Directory, alias}.Path(), t.Path())
	})
}

// SameFile reports whether two paths lead to one file or directory.
func SameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return first != nil && second != nil && os.SameFile(first, second)
}

// digest returns the first eight bytes of the SHA-256, in hexadecimal.
func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}
