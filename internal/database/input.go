package database

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"libtermcap/internal/core/put"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/internal/terminfo/source"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// This file is the one reader of the files that commands and the Go API are given.

// Format is the kind of an [Input].
type Format int

// The formats.
const (
	Compiled Format = iota
	Source
	Text
)

// Input is a file whose format is known.
type Input struct {
	Format  Format
	Content string // the compiled entry, or the text as 8-bit bytes
	Mark    string // the byte-order mark that the text had, if any
}

// Read decides what some bytes are: a compiled entry, one in the form that $TERMINFO takes,
// terminfo source or termcap text. The result may share their memory.
func Read(data []byte) (Input, error) {
	if _, err := tinfo.Decode(data); err != tinfo.ErrNotTerminfo {
		return Input{Format: Compiled, Content: string(data)}, err
	}
	text, _, err := transform.String(unicode.BOMOverride(transform.Nop), put.View(data))
	if err := cmp.Or(err, syntax.CheckEncoding(text)); err != nil {
		return Input{}, err
	}
	if trimmed := strings.TrimSpace(text); search.IsEncoded(trimmed) && strings.Count(trimmed, ":") == 1 {
		return readEncoded(strings.Join(strings.Fields(trimmed), "")) // Mail may have wrapped it.
	}
	in := Input{Format: Text, Content: text}
	for _, mark := range []string{syntax.ByteOrderMark, "\xff\xfe", "\xfe\xff"} {
		if syntax.HasPrefix(data, mark) {
			in.Mark = mark
		}
	}
	switch {
	case isBinary(text):
		return Input{}, search.ErrBinary
	case syntax.IsSource(text):
		in.Format = Source
	}
	return in, nil
}

func readEncoded(encoded string) (Input, error) {
	l := Search{}.newLoader()
	defer l.release()
	l.entry.SkipsView = true
	if err := search.LoadEncoded(&l.entry, encoded); err != nil {
		return Input{}, err
	}
	return Input{Format: Compiled, Content: string(l.storage[:l.entry.CompiledSize])}, nil
}

// isBinary looks for a NUL before the first colon, since termcap text may have one in a string or
// a comment.
func isBinary(text string) bool {
	for line := range strings.Lines(text) {
		names, _, isEntry := strings.Cut(line, ":")
		if line[0] != '#' && (isEntry || strings.Contains(names, "\x00")) {
			return strings.Contains(names, "\x00")
		}
	}
	return false
}

// StrayText is the message for a line of termcap text that belongs to no entry.
const StrayText = "text outside any entry; is a backslash missing above, or a colon here?"

// IsStray reports whether a record is such a line. It has no names, or a field such as co#80 in
// their place.
func IsStray(record *tcparse.Record) bool {
	names := record.Names
	return len(names) == 0 ||
		len(names) > 3 && (names[2] == '#' || names[2] == '=') && !slices.Contains(names, '|')
}

// Entries returns the records of source or text, and their problems. The search serves for the
// parents that text lacks.
func (in Input) Entries(s Search, options source.Options) *source.File {
	file := new(source.File)
	switch in.Format {
	case Source:
		file = source.Read(in.Content, options)
	case Text:
		s.convertText(in, file, options.IsLiteral)
	default:
		file.Fail(nil, 1, "a compiled entry, not text; termcap install --from takes it")
	}
	return file
}

// textRecords yields the records of termcap text.
func (in Input) textRecords(yield func(*tcparse.Record) bool) {
	scanner := new(tcparse.Scanner)
	for scanner.Reset(strings.NewReader(in.Content), 0); scanner.Scan(); {
		if !yield(scanner.Record()) {
			return
		}
	}
}

// Errors from [Input.Load] with no name. Both match [ErrNotFound].
var (
	ErrEmpty    error = classified{errors.New("it holds no entry"), ErrNotFound}
	ErrNeedName error = classified{errors.New("it holds several entries"), ErrNotFound}
)

// Load returns the entry of a name or, with no name, the only entry. A compiled entry is returned
// whatever the name. An error at some line is a [problem.Problem].
func (in Input) Load(s Search, name string) (entry *Entry, warnings []problem.Problem, err error) {
	switch in.Format {
	case Compiled:
		entry, err = s.loadCompiled([]byte(in.Content))
	case Source:
		return in.loadSource(s, name)
	case Text:
		entry, err = in.loadText(s, name)
	}
	return entry, nil, err
}

func (in Input) loadSource(s Search, name string) (*Entry, []problem.Problem, error) {
	file := in.Entries(s, source.Options{})
	record := file.Find(name)
	if name == "" && len(file.Records) == 1 {
		record = file.Records[0]
	}
	whole, err := file.Pick(record, s.Parent)
	if err != nil {
		return nil, nil, classified{err, ErrDamaged}
	}
	if whole == nil {
		var firstNames []string
		for _, record := range file.Records[:min(len(file.Records), mostListed)] {
			firstNames = append(firstNames, record.Names[0])
		}
		return nil, nil, noneChosen(name, firstNames)
	}
	entry, err := s.FromModel(whole)
	return entry, file.Problems, err
}

// loadText refuses an entry if stray text follows it or one of its parents, since that is most
// likely the rest of it.
func (in Input) loadText(s Search, name string) (*Entry, error) {
	var firstNames []string
	var wanted tcparse.Position
	strayAfter, previous := map[int]int{}, 0 // by the lines at which the two start
	for record := range in.textRecords {
		if IsStray(record) {
			strayAfter[previous] = cmp.Or(strayAfter[previous], record.Line)
			continue
		}
		previous = record.Line
		if wanted.Line == 0 && (name == "" || record.HasName(name)) {
			wanted = record.Position
		}
		if len(firstNames) < mostListed {
			firstNames = append(firstNames, terminfo.New(string(record.Names)).Name)
		}
	}
	if wanted.Line == 0 || name == "" && len(firstNames) > 1 {
		return nil, noneChosen(name, firstNames)
	}

	l := s.newLoader()
	defer l.release()
	batch := l.searcher.StartBatch(in.Content, s.standsAlone)
	defer batch.Close()
	stray := strayAfter[wanted.Line]
	l.searcher.OnLink = func(link search.Link) bool {
		if link.ParentLocationNumber == search.GivenLocationNumber {
			stray = cmp.Or(stray, strayAfter[link.Record.Line])
		}
		return l.view.Inherit(link)
	}
	switch found := batch.Load(&l.entry, wanted); {
	case stray > 0:
		return nil, classified{problem.New(problem.Error, stray, StrayText), ErrDamaged}
	case found.Err != nil:
		l.searcher.Trace(found)
		return nil, l.failure(cmp.Or(name, firstNames[0]), ErrNotFound)
	default:
		return l.copyEntry(name, found), nil
	}
}

const mostListed = 5

// noneChosen explains why a name, which may be empty, has picked none of a file's entries.
func noneChosen(name string, firstNames []string) error {
	switch {
	case name != "":
		return notFound(name, ErrNotFound)
	case len(firstNames) == 0:
		return ErrEmpty
	}
	return fmt.Errorf("%w, such as %.200s", ErrNeedName, strings.Join(firstNames, ", "))
}

// Parse reads an entry from data alone, with the size that a search would give it.
func Parse(data []byte, name string) (*Entry, error) {
	in, err := Read(data)
	if err != nil {
		return nil, classified{err, ErrDamaged}
	}
	entry, _, err := in.Load(Search{standsAlone: true}, name)
	return entry, err
}
