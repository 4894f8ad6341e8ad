package main

import (
	"errors"
	"fmt"
	"slices"
)

// removeTLS disables the functions that touch thread-local storage, so that the library has none.
// musl refuses to dlopen a library with Go's kind of such storage, and so does glibc once its
// reserve is full.
func (o *object) removeTLS(c *core) error {
	if o.arch.setsG != "" {
		return nil
	}
	var problems []error
	for _, f := range o.functions {
		if !slices.ContainsFunc(f.relocations, (*relocation).isTLS) {
			continue
		}
		f.isDisabled = true
		if c.holds(f) {
			problems = append(problems, fmt.Errorf("%s touches thread-local storage: %s", f.name, c.chain(f)))
		}
		for _, r := range f.relocations { // All are dropped, since some come in pairs.
			r.symbol = nil
		}
	}
	return errors.Join(problems...)
}
