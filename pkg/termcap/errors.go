package termcap

import (
	"errors"
	"fmt"
	"io/fs"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/sys"
)

// Errors to test for with [errors.Is]. One error can match several, and also matches its cause where that is an error
// of package tinfo or tcparse.
var (
	// ErrNotFound means that no place had a usable entry.
	ErrNotFound = search.ErrNotFound
	// ErrNoDatabase adds that no terminfo directory or termcap file exists.
	ErrNoDatabase = search.ErrNoDatabase
	// ErrDamaged means that a file or entry was passed over as unreadable, malformed or too large. One that the
	// user may not read also matches [fs.ErrPermission].
	ErrDamaged = errors.New("damaged or unreadable")
	// ErrFormat means that a format could not be expanded with the parameters given.
	ErrFormat = errors.New("cannot expand format")
	// ErrNoCapability means that the terminal lacks the string that was to be written.
	ErrNoCapability = errors.New("no such capability")
)

// classified adds a class to an error, and leaves its message alone.
type classified struct {
	error
	class error
}

func (c classified) Unwrap() []error { return []error{c.error, c.class} }

// attemptError returns why a place gave no entry, or nil if it gave one.
func attemptError(a search.Attempt) error {
	switch {
	case a.Err == nil:
		return nil
	case a.Err == search.ErrNoEntry, a.Err == search.ErrUnfitName, a.Err == search.ErrGeneric, a.Err == sys.ErrMissing,
		a.Err == search.ErrUnknownSource:
		return classified{a.Err, ErrNotFound}
	case a.Err == sys.ErrDenied:
		return classified{classified{a.Err, fs.ErrPermission}, ErrDamaged}
	case a.Field.Line == 0:
		return classified{a.Err, ErrDamaged}
	case a.Field.Depth == 0:
		return classified{fmt.Errorf("tc=%s: %w", a.Field.Parent, a.Err), ErrDamaged}
	}
	return classified{fmt.Errorf("%s:%d: tc=%s: %w", a.Field.Location, a.Field.Line, a.Field.Parent, a.Err), ErrDamaged}
}
