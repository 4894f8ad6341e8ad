package sys

// On Windows every file counts as missing. The usual locations, such as /etc/termcap, would be
// directories there that any user may create.

// File is never open.
type File struct{}

// Open always fails.
func (*File) Open(*Path) error { return ErrMissing }

// Close does nothing.
func (*File) Close() {}

// Measure always fails.
func (*File) Measure() (int64, error) { return 0, ErrMissing }

// ReadStart always fails.
func (*File) ReadStart([]byte) (int, error) { return 0, ErrMissing }

// ReadAt always fails.
func (*File) ReadAt([]byte, int64) (int, error) { return 0, ErrMissing }

func (*Path) follow() error { return ErrMissing }

// Map returns zeroed memory.
func Map(size int) []byte { return make([]byte, size) }

// Unmap leaves the result of [Map] to the collector.
func Unmap([]byte) {}
