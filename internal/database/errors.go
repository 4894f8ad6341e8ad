package database

import (
	"errors"
	"fmt"
	"io/fs"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/sys"
)

// Classes of errors, which package termcap makes public.
var (
	ErrNotFound = search.ErrNotFound
	ErrDamaged  = errors.New("damaged or unreadable")
)

// classified adds a class to an error, and leaves its message alone.
type classified struct {
	error
	class error
}

func (c classified) Unwrap() []error { return []error{c.error, c.class} }

// attemptError returns why a location gave no entry, or nil if it gave one.
func attemptError(a search.Attempt) error {
	switch {
	case a.Err == nil:
		return nil
	case a.Err == search.ErrNoEntry, a.Err == search.ErrUnfitName, a.Err == search.ErrGeneric,
		a.Err == sys.ErrMissing,
		a.Err == search.ErrUnknownSource, a.Err == search.ErrFallingBack:
		return classified{a.Err, ErrNotFound}
	case a.Err == sys.ErrDenied:
		return classified{classified{a.Err, fs.ErrPermission}, ErrDamaged}
	case a.Field.Line == 0:
		return classified{a.Err, ErrDamaged}
	case a.Field.Depth == 0:
		return classified{fmt.Errorf("tc=%s: %w", a.Field.Parent, a.Err), ErrDamaged}
	}
	return classified{fmt.Errorf("%s:%d: tc=%s: %w", a.Field.Location, a.Field.Line, a.Field.Parent,
		a.Err), ErrDamaged}
}
