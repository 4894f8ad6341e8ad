package install

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

const (
	// installedAttribute holds a digest of a file's content. tic rewrites a file in place and keeps
	// its extended attributes, so a bare attribute would outlive what install wrote.
	installedAttribute = "user.libtermcap.installed"
	createdAttribute   = "user.libtermcap.created"

	// usersOwn stands in place of the digest on what this program's tic writes.
	usersOwn = "tic"
)

// NotOursError is the error for a file that only a forced uninstall removes.
type NotOursError struct{ Reason string }

func (e NotOursError) Error() string {
	return "it is not known to be from termcap install: " + e.Reason
}

// Uninstall removes the file, and the directories that were made for it. Unless it is forced, it
// removes only what install wrote or could write again, so that nothing is lost.
func (t Target) Uninstall(sources database.Search, force bool) error {
	if !IsFileName(t.Name) {
		return unfitName(t.Name)
	}
	info, err := os.Lstat(t.Path())
	if err == nil && !force {
		err = t.checkOwnership(info, sources)
	}
	if err == nil {
		err = t.remove()
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return fmt.Errorf("%s: %w", t.Path(), err)
	}
	return nil
}

// checkOwnership goes by the content where there is no extended attribute. Release 2.1 set none,
// and some file systems cannot hold one.
func (t Target) checkOwnership(info fs.FileInfo, sources database.Search) error {
	if !info.Mode().IsRegular() {
		return NotOursError{"it is not a regular file"}
	}
	content, err := t.read()
	if err != nil && err != tinfo.ErrTooLarge {
		return err
	}
	decoded, err := tinfo.Decode(content)
	if err != nil {
		return NotOursError{"it is not a compiled entry"}
	}

	switch installed, _ := attribute(t.Path(), installedAttribute); {
	case installed == digest(content):
		return nil
	case installed == usersOwn:
		return NotOursError{"tic wrote it"}
	case t.isPackaged():
		return NotOursError{"it is among the distribution's own files"}
	case t.hasAliasLinks(string(decoded.Names)) && !t.hasHexLink():
		return NotOursError{"its other names are links to it, as tic makes them"}
	case t.isFromRelease21(content, &decoded), t.canBeMadeAgain(content, sources):
		return nil
	case installed != "":
		return NotOursError{"it has been changed since"}
	}
	return NotOursError{"it lacks the extended attribute, and install would not write these bytes"}
}

// isPackaged reports whether the directory is a distribution's own, whose files are often the same
// as a built-in entry.
func (t Target) isPackaged() bool {
	return slices.ContainsFunc(database.SystemDirectories(), func(directory string) bool {
		isAdministrators := strings.HasPrefix(directory, "/etc/") ||
			strings.HasPrefix(directory, "/usr/local/")
		return !isAdministrators && database.SameFile(directory, t.Directory)
	})
}

func (t Target) hasAliasLinks(names string) bool {
	return slices.ContainsFunc(strings.Split(names, "|"), func(alias string) bool {
		link := Target{Directory: t.Directory, Name: alias}
		return alias != t.Name && IsFileName(alias) && database.SameFile(link.Path(), t.Path())
	})
}

// hasHexLink tells the links that install makes from those that tic does.
func (t Target) hasHexLink() bool {
	return database.SameFile(filepath.Join(t.Directory, byHex(t.Name)), t.Path())
}

// canBeMadeAgain reports whether any release would make the content from an entry that is still at
// hand.
func (t Target) canBeMadeAgain(content []byte, sources database.Search) bool {
	installed, err := terminfo.Decode(content)
	if err != nil {
		return false
	}
	for _, source := range t.Sources(sources) {
		// Earlier releases implied less for termcap text, or nothing.
		isNewlyImplied := func(c terminfo.Capability) bool {
			_, isStated := source.Str(c.ID())
			_, isNumber := source.Num(c.ID())
			return source.IsText && !c.Extended && c.Kind != tinfo.Flag && !isStated && !isNumber &&
				!installed.Has(c.Name)
		}
		usual, _, _ := Prepare(source, false)
		legacy, _, _ := Prepare(source, true)
		for _, form := range []*terminfo.Entry{source.Terminfo(), usual, legacy} {
			if form == nil {
				continue
			}
			if again, _ := form.Without(isNewlyImplied).Compile(); bytes.Equal(again, content) {
				return true
			}
		}
	}
	return false
}

// Sources returns the entries for the name that a search would find without this file, in order.
func (t Target) Sources(s database.Search) []*database.Entry {
	entries := s.LoadAll(t.Name)
	if last, err := s.Only(search.FromBuiltin).Load(t.Name); err == nil &&
		builtin.ScreenSubstitute(t.Name) != "" {
		entries = append(entries, last)
	}
	return slices.DeleteFunc(entries, func(e *database.Entry) bool {
		return database.SameFile(e.Origin.File(), t.Path())
	})
}

// digest returns the first eight bytes of the SHA-256, in hexadecimal.
func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}
