// Package install has the policies by which install, uninstall and tic change a terminfo directory.
package install

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"syscall"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/writer"
)

// The extended attributes of an installed file. Each holds a digest.
const (
	// contentAttribute shows that the file is still as install wrote it. ncurses' tic rewrites a file
	// in place and keeps its attributes, so a bare attribute would not show that.
	contentAttribute = "user.libtermcap.installed"
	// placeAttribute shows which [Copy.Place] the file came from.
	placeAttribute = "user.libtermcap.source"
)

// ErrDifferent is the error for a file that is in the way.
var ErrDifferent = errors.New("a different file is there")

// Target is the file for one name in a terminfo directory.
type Target struct {
	Directory, Name string
	IsShared        bool // Other users must be able to read what is written, whatever the umask.
}

// PersonalDirectory returns the terminfo directory in a home directory.
func PersonalDirectory(home string) string { return strings.TrimRight(home, "/") + "/.terminfo" }

// Path returns the file's whole path. The name must not be empty.
func (t Target) Path() string { return t.within(writer.ByLetter(t.Name)) }

func (t Target) within(path string) string { return strings.TrimRight(t.Directory, "/") + "/" + path }

// Origin returns the origin of an entry that is found in the file.
func (t Target) Origin() database.Origin {
	return database.Origin{Source: search.FromTerminfo, Form: search.Directory, Label: t.Path()}
}

// Copy is an entry as it is to be installed.
type Copy struct {
	Data    []byte
	Aliases []string // These get links, unless something else has their paths.
	// Place names where the entry can be had again. It is empty if this copy may be the only one.
	Place string
}

// Outcome is what [Target.Write] has done.
type Outcome struct {
	IsNew bool     // The file did not have that content already.
	Taken []string // the paths at which other files kept it from making links
}

// Write puts the file in place, with links to it. Unless it is forced, it replaces only an
// unchanged copy from the same place.
func (t Target) Write(c Copy, force bool) (done Outcome, err error) {
	if err := checkLoads(c.Data, t.Name); err != nil {
		return done, err
	}
	old, isOurs := database.ReadFile(t.Path()), t.isOurs()
	file := writer.File{Path: writer.ByLetter(t.Name), Data: c.Data, IsSynced: true,
		Attributes: map[string]string{contentAttribute: digest(c.Data)}}
	isFromElsewhere := true
	if c.Place != "" {
		file.Attributes[placeAttribute] = digest([]byte(c.Place))
		isFromElsewhere = writer.Attribute(t.Path(), placeAttribute) != file.Attributes[placeAttribute]
	}
	done.IsNew = !bytes.Equal(old, c.Data)
	gainsPlace := !done.IsNew && isOurs && c.Place != "" && isFromElsewhere
	file.MayReplace = force || gainsPlace || isOurs && !isFromElsewhere

	var links []string
	links, done.Taken = t.planLinks(c, old, force)
	directory := writer.Directory{Path: t.Directory, IsPublic: t.IsShared}
	err = directory.Change(func(w *writer.Writer) (err error) {
		if done.IsNew || gainsPlace {
			err = w.Put(file)
		}
		if errors.Is(err, fs.ErrExist) {
			err = t.compareWith(c.Data)
		}
		for _, path := range links {
			if err == nil {
				err = w.Link(path, file)
			}
		}
		return err
	})
	return done, err
}

// planLinks returns the paths that are to lead to the file: those that are free, and those that
// hold its old content, as a hard link or a copy does. It also returns the paths that are taken.
func (t Target) planLinks(c Copy, old []byte, force bool) (links, taken []string) {
	wanted := t.linkPaths(c.Aliases)
	for _, path := range t.linkPaths(slices.Concat(c.Aliases, namesIn(old))) {
		content, isWanted := database.ReadFile(t.within(path)), slices.Contains(wanted, path)
		switch holdsOld := content != nil && bytes.Equal(content, old); {
		case holdsOld && bytes.Equal(old, c.Data): // The path gives the right entry already.
		case holdsOld, isWanted && isMissing(t.within(path)), force && path == writer.ByHex(t.Name):
			links = append(links, path)
		case isWanted && !bytes.Equal(content, c.Data):
			taken = append(taken, t.within(path))
		}
	}
	return links, taken
}

// linkPaths returns where the links to the file belong, each once.
func (t Target) linkPaths(aliases []string) []string {
	paths := []string{writer.ByHex(t.Name)}
	for _, alias := range aliases {
		if terminfo.IsFileName(alias) && !slices.Contains(paths, writer.ByHex(alias)) {
			paths = append(paths, writer.ByLetter(alias), writer.ByHex(alias))
		}
	}
	return paths
}

// namesIn returns the names of a compiled entry, or nil for any other bytes.
func namesIn(compiled []byte) []string {
	entry, err := terminfo.Decode(compiled)
	if err != nil {
		return nil
	}
	return entry.Names
}

// checkLoads requires that the library's search takes some bytes as an entry for a name.
func checkLoads(data []byte, name string) error {
	if !terminfo.IsFileName(name) {
		return unfitName(name)
	}
	only := database.Search{}.Only(search.FromTerminfo)
	only.Env.Terminfo = Encode(data)
	if entry, err := only.Load(name); err != nil || entry.Origin.Form != search.EncodedEntry {
		return fmt.Errorf("the new file does not load: %w", cmp.Or(err, search.ErrNoEntry))
	}
	return nil
}

func unfitName(name string) error {
	return fmt.Errorf("terminal %.64q: the name cannot be a file name in a terminfo directory", name)
}

// compareWith returns nil if the file has some content, and otherwise what is in the way.
func (t Target) compareWith(data []byte) error {
	if info, err := os.Stat(t.Path()); err == nil && info.IsDir() {
		return fmt.Errorf("%s: %w", t.Path(), syscall.EISDIR)
	}
	if !bytes.Equal(database.ReadFile(t.Path()), data) {
		return fmt.Errorf("%s: %w", t.Path(), ErrDifferent)
	}
	return nil
}

// isOurs reports whether install wrote the file, and nothing has changed it since.
func (t Target) isOurs() bool {
	return writer.Attribute(t.Path(), contentAttribute) == digest(database.ReadFile(t.Path()))
}

// isMissing holds for a link that leads nowhere too.
func isMissing(path string) bool {
	_, err := os.Stat(path)
	return errors.Is(err, fs.ErrNotExist)
}

// digest returns the first eight bytes of the SHA-256, in hexadecimal.
func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}
