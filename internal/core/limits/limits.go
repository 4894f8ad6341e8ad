// Package limits has the type of the errors that name one limit on a text entry, where a public
// error covers several.
package limits

// Error names the limit that was hit. It can be static data, so the core may return one.
type Error struct {
	Message string
	Class   *error // the public error that this one also matches
}

func (e *Error) Error() string { return e.Message }

func (e *Error) Unwrap() error { return *e.Class }
