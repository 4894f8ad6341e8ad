package termcap

import (
	"errors"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
)

// Errors to test for with [errors.Is]. One error can match several, and also matches its cause
// where that is an error of package tinfo or tcparse.
var (
	// ErrNotFound means that no location had a usable entry.
	ErrNotFound = search.ErrNotFound
	// ErrNoDatabase adds that no terminfo directory or termcap file exists.
	ErrNoDatabase = search.ErrNoDatabase
	// ErrDamaged means that a file or entry was passed over as unreadable, malformed or too large.
	// One that the user may not read also matches [fs.ErrPermission].
	ErrDamaged = database.ErrDamaged
	// ErrFormat means that a format could not be expanded with the parameters given.
	ErrFormat = database.ErrFormat
	// ErrNoCapability means that the terminal lacks the string that was to be written.
	ErrNoCapability = errors.New("no such capability")
)
