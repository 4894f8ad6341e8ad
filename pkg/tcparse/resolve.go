// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

import (
	"errors"

	"libtermcap/internal/core/put"
	"libtermcap/internal/core/syntax"
)

// MaxDepth is the length of the longest chain of tc= fields.
const MaxDepth = 32

// maxParents is more than fit in an entry, unless their names are shorter than four characters.
const maxParents = MaxEntry / len("tc=name:")

// maxReread bounds the stored size of the parents, counted each time that one is found. Without it,
// an entry could name a parent that is mostly comments thousands of times, and take minutes.
const maxReread = 256 * MaxEntry

// Errors in following tc= fields.
var (
	ErrTooDeep       = errors.New("tc= chain is more than 32 deep")
	ErrLoop          = errors.New("loop of tc= fields")
	ErrMissingParent = errors.New("missing parent")
)

// These name the limits besides MaxEntry that give ErrTooLarge.
var (
	errStoredTooLarge = &limitError{"entry is larger than 256 KiB with its indents and comments"}
	errTooMuchReread  = &limitError{"parents are larger than 16 MiB, counted each time that one is named"}
	errTooManyParents = &limitError{"entry has more than 8,191 parents"}
)

type limitError struct{ message string }

func (e *limitError) Error() string { return e.message }

func (e *limitError) Unwrap() error { return ErrTooLarge }

// Resolver joins an entry with its tc= parents, depth first. The caller does the finding, so a
// parent can be in any file or in another kind of database:
//
//	r.Start(record)
//	for r.Next() {
//		// Find a record for which r.Wants is true and pass it to r.Add,
//		// or else call r.Inherit, or fail with r.NotFound.
//	}
//
// The error for any limit on size matches [ErrTooLarge]. A Resolver is large, and can be reused.
type Resolver struct {
	open      [MaxDepth + 1]child // the chain being resolved, from the entry itself
	depth     int                 // the index of its last link
	parent    string
	metItself bool
	length    int
	reread    int // the stored size of the parents, counted each time that one is found
	text      [MaxEntry + 1]byte
	added     idSet
}

// child is a record whose tc= fields are being followed.
type child struct {
	id       recordID
	line     int
	from, to int // the fields of Resolver.text not yet looked at
}

// Start begins with the entry itself.
func (r *Resolver) Start(record *Record) error {
	r.depth, r.length, r.reread = -1, 0, 0
	r.added.clear()
	return r.Add(record)
}

// Next moves to the next tc= field, and reports whether there is one.
func (r *Resolver) Next() bool {
	for ; r.depth >= 0; r.depth-- {
		for c := &r.open[r.depth]; c.from < c.to; {
			field, rest := CutField(r.text[c.from:c.to])
			c.from = c.to - len(rest)
			if field.Kind == Parent {
				name := field.ParentName()
				r.parent, r.metItself = put.View(name), false
				return true
			}
		}
	}
	return false
}

// Parent returns the name in the current tc= field. It shares the resolver's memory, until the next
// [Resolver.Start].
func (r *Resolver) Parent() string { return r.parent }

// Child returns the depth and the first line of the record that holds the current tc= field.
// The entry itself has depth 0.
func (r *Resolver) Child() (depth, line int) { return r.depth, r.open[r.depth].line }

// Wants reports whether a record is the current parent. One that is being resolved is not, so an
// entry can extend a later entry of its own name.
func (r *Resolver) Wants(record *Record) bool {
	if !record.HasName(r.parent) {
		return false
	}
	r.reread += len(record.text)
	for _, c := range r.open[:r.depth+1] {
		if c.id == record.id() {
			r.metItself = true
			return false
		}
	}
	return true
}

// NotFound returns the reason why no record was wanted: [ErrLoop] or [ErrMissingParent].
func (r *Resolver) NotFound() error {
	if r.metItself {
		return ErrLoop
	}
	return ErrMissingParent
}

// Add takes the fields of the current parent, unless it was reached before. Its own parents come
// next.
func (r *Resolver) Add(record *Record) error {
	if isNew, err := r.admit(record.id(), 0); !isNew {
		return err
	}
	if record.cut {
		return errStoredTooLarge
	}
	n, err := record.Join(r.text[r.length:MaxEntry])
	if err != nil {
		return err
	}
	names, fields := CutNames(r.text[r.length:][:n])
	if r.added.count == 0 {
		r.length = min(len(names)+1, n)
	}
	r.added.add(record.id())
	r.depth++
	r.open[r.depth] = child{record.id(), record.Line, r.length, r.length + len(fields)}
	if !mayNameParent(fields) {
		r.open[r.depth].to = r.length
	}
	r.appendFields(fields)
	return nil
}

// mayNameParent spares cutting the fields of a record that has no parent.
func mayNameParent(fields []byte) bool {
	for found := true; found; {
		_, fields, found = cutByte(fields, 't')
		if syntax.HasPrefix(fields, "c=") {
			return true
		}
	}
	return false
}

// Inherit takes the fields of a current parent that is not a record, and has no parents of its own.
func (r *Resolver) Inherit(fields []byte) error {
	id := idOfFields(fields)
	if isNew, err := r.admit(id, len(fields)); !isNew {
		return err
	}
	r.added.add(id)
	r.appendFields(fields)
	return nil
}

// admit reports whether a parent is new, and the limits leave room for it and for some bytes.
func (r *Resolver) admit(id recordID, size int) (isNew bool, err error) {
	switch {
	case r.reread > maxReread:
		return false, errTooMuchReread
	case r.added.has(id):
		return false, nil
	case r.depth == MaxDepth:
		return false, ErrTooDeep
	case r.added.count == maxParents:
		return false, errTooManyParents
	case r.length+size > MaxEntry:
		return false, ErrTooLarge
	}
	return true, nil
}

func (r *Resolver) appendFields(fields []byte) {
	r.length += copy(r.text[r.length:], fields)
	if endsOpen(fields) {
		r.text[r.length] = ':'
		r.length++
	}
}

// endsOpen reports whether the last of some fields may lack its colon.
func endsOpen(fields []byte) bool {
	n := len(fields)
	return n > 0 && (fields[n-1] != ':' || n > 1 && fields[n-2] == '\\')
}

// Text returns the names, then all the fields in order of precedence. The first field with a given
// id wins. It shares the resolver's memory.
func (r *Resolver) Text() []byte { return r.text[:r.length] }
