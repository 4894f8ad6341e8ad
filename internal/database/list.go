package database

import (
	"errors"
	"fmt"
	"iter"
	"os"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/syntax"
	"libtermcap/pkg/tcparse"
)

// Listing is a name that some location has an entry for.
type Listing struct {
	Name, Description string
	Origin            Origin
}

// header is the start of an entry, without the rest.
type header struct {
	names       string // those that the entry is found by, separated by |
	description string
	line        int
	origin      *Origin // All the entries of a termcap file share one.
}

func (h header) wholeOrigin() Origin {
	origin := *h.origin
	origin.Line = h.line
	return origin
}

// All yields an error for each termcap file that it cannot read, and then every name, sorted. A
// name that is in several locations is listed for the first.
func (s Search) All() iter.Seq2[Listing, error] {
	return func(yield func(Listing, error) bool) {
		var headers []header
		unreadable := s.browse("", func(h header) {
			for name := range strings.SplitSeq(h.names, "|") {
				h.names = name
				headers = append(headers, h)
			}
		})
		for _, err := range unreadable {
			if !yield(Listing{}, err) {
				return
			}
		}

		slices.SortStableFunc(headers, func(a, b header) int {
			return strings.Compare(a.names, b.names)
		})
		headers = slices.CompactFunc(headers, func(a, b header) bool { return a.names == b.names })
		for _, h := range headers {
			if h.names != "" && !yield(Listing{h.names, h.description, h.wholeOrigin()}, nil) {
				return
			}
		}
	}
}

// Origins returns where each entry for a name is, in the order of the search, whether or not it
// loads.
func (s Search) Origins(name string) (all []Origin) {
	if name != "" {
		s.browse(name, func(h header) { all = append(all, h.wholeOrigin()) })
	}
	return all
}

// FileNames returns the names of the files in all the terminfo directories.
func (s Search) FileNames() map[string]bool {
	l := s.newLoader()
	defer l.release()
	names := map[string]bool{}
	for step := range l.searcher.Steps {
		if step.IsPath() && !step.IsText() {
			for _, name := range l.compiledNames(step) {
				names[name] = true
			}
		}
	}
	return names
}

// Directories returns the terminfo directories that exist, in the order of a search.
func (s Search) Directories() (all []string) {
	l := s.newLoader()
	defer l.release()
	for step := range l.searcher.Steps {
		path := step.Value + step.Suffix
		isListed := slices.ContainsFunc(all, func(other string) bool { return SameFile(other, path) })
		if _, err := os.Stat(path + "/."); err == nil && step.IsPath() && !step.IsText() &&
			!isListed {
			all = append(all, path)
		}
	}
	return all
}

// browse visits the entries of every location, in the order of a search. If only is not empty, it
// visits just the entries of that name.
func (s Search) browse(only string, visit func(header)) (unreadable []error) {
	l := s.newLoader()
	defer l.release()
	for step := range l.searcher.Steps {
		if !step.IsText() {
			l.browseCompiled(step, only, visit)
		} else if err := l.browseText(step, only, visit); errors.Is(err, ErrDamaged) {
			unreadable = append(unreadable, err)
		}
	}
	return unreadable
}

func (l *loader) browseText(step search.Step, only string, visit func(header)) error {
	origin := originOf(l.searcher.Describe(step))
	err := l.searcher.ScanText(step, func(record *tcparse.Record) {
		if only == "" || record.HasName(only) {
			names := string(record.Names)
			_, description := syntax.CutDescription(names)
			visit(header{syntax.AskableNames(names), description, record.Line, &origin})
		}
	})
	if err != nil {
		return fmt.Errorf("%s: %w", origin, attemptError(search.Attempt{Err: err}))
	}
	return nil
}

func (l *loader) browseCompiled(step search.Step, only string, visit func(header)) {
	names := []string{only}
	if only == "" {
		names = l.compiledNames(step)
	}
	for _, name := range names {
		if found := l.searcher.Try(&l.entry, name, step); found.Err == nil {
			_, description := syntax.CutDescription(l.entry.Names)
			visit(header{name, strings.Clone(description), 0, new(originOf(found))})
		}
	}
}

// compiledNames returns the names that a terminfo location may have an entry for. A directory that
// cannot be read holds nothing that a search would find.
func (l *loader) compiledNames(step search.Step) (names []string) {
	switch step.Form {
	case search.BuiltinEntries:
		return strings.Fields(builtin.Names)
	case search.EncodedEntry:
		if search.LoadEncoded(&l.entry, step.Value) != nil {
			return nil
		}
		all, _ := syntax.CutDescription(strings.Clone(l.entry.Names))
		return strings.Split(all, "|")
	}
	directory := step.Value + step.Suffix
	subdirectories, _ := os.ReadDir(directory)
	for _, subdirectory := range subdirectories {
		files, _ := os.ReadDir(directory + "/" + subdirectory.Name())
		for _, file := range files {
			names = append(names, file.Name())
		}
	}
	return names
}
