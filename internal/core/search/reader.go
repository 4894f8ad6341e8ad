package search

import (
	"io"

	"libtermcap/internal/core/sys"
	"libtermcap/pkg/tcparse"
)

// maxOpen is how many locations stay open for one entry. Any after those share the last slot, and
// are opened each time.
const maxOpen = 32

// reader finds records in the locations that hold text. Each stays open until the entry is
// resolved, so that a file that is replaced meanwhile is seen in one version. None is mapped: a
// mapped file that someone truncates kills its reader.
type reader struct {
	opened  int
	current *text // what the scanner is reading
	texts   [maxOpen]text
	index   index
	scanner tcparse.Scanner
}

// text is a location that has been opened.
type text struct {
	location  int   // its number on the route
	err       error // from opening it
	isFile    bool
	file      sys.File
	inline    memory
	indexed   tcparse.Position // the last record in the index, or zero
	exhausted bool             // The index has every record of the text.
}

func (t *text) content() io.ReaderAt {
	if t.isFile {
		return &t.file
	}
	return &t.inline
}

func (r *reader) open(c *cursor, path *sys.Path) *text {
	for i := range r.opened {
		if r.texts[i].location == c.number {
			return &r.texts[i]
		}
	}
	if r.opened == 0 {
		r.index.reset()
	} else if r.opened == maxOpen {
		r.closeLast()
	}
	t := &r.texts[r.opened]
	r.opened++
	*t = text{location: c.number, isFile: c.Form == TextFile, inline: memory{c.Value}}
	if t.isFile {
		t.err = openText(&t.file, c.pathIn(path))
	}
	return t
}

func (r *reader) closeLast() {
	r.opened--
	t := &r.texts[r.opened]
	if t.isFile && t.err == nil {
		t.file.Close()
	}
	t.inline.text = ""
	r.current = nil
}

func (r *reader) close() {
	for r.opened > 0 {
		r.closeLast()
	}
	r.index.reset()
}

// rewind puts the scanner at the start of a text.
func (r *reader) rewind(t *text) {
	r.current = t
	r.scanner.Reset(t.content(), t.location)
}

func (r *reader) revisit(t *text, at tcparse.Position) bool {
	if r.current != t {
		r.rewind(t)
	}
	r.scanner.Seek(at)
	return r.scanner.Scan()
}

// find returns the first record with a name, or nil. If the name is a parent's, the resolver says
// which records will do.
func (r *reader) find(t *text, name string, resolver *tcparse.Resolver) *tcparse.Record {
	if t.err != nil {
		return nil
	}
	if r.findIndexed(t, name, resolver) || !t.exhausted && r.findByScanning(t, name, resolver) {
		return r.scanner.Record()
	}
	return nil
}

func (r *reader) findIndexed(t *text, name string, resolver *tcparse.Resolver) bool {
	wanted := hash(name, t.location)
	var triedLine uint32
	for i := r.index.first(wanted); i != 0; i = r.index.nodes[i].next {
		n := &r.index.nodes[i]
		if n.hash != wanted || n.line == triedLine {
			continue
		}
		triedLine = n.line
		if r.revisit(t, n.position()) && matches(r.scanner.Record(), name, resolver) {
			return true
		}
	}
	return false
}

// findByScanning goes on from the last record in the index, and adds to the index what it passes.
func (r *reader) findByScanning(t *text, name string, resolver *tcparse.Resolver) bool {
	if t.indexed.Line == 0 {
		r.rewind(t)
	} else {
		r.revisit(t, t.indexed)
	}
	// An entry with no parents needs no index, so only the search for a parent makes the index
	// grow. Where the index is full, text is scanned each time. So is a text in the shared last
	// slot, whose names would be added at each opening.
	mayGrow := resolver != nil
	isIndexing := t != &r.texts[maxOpen-1]
	wanted, record := hash(name, t.location), r.scanner.Record()
	for r.scanner.Scan() {
		isLikely := true
		if isIndexing {
			isIndexing, isLikely = r.index.add(record, t.location, wanted, mayGrow)
		}
		if isIndexing {
			t.indexed = record.Position
		}
		if isLikely && matches(record, name, resolver) {
			return true
		}
	}
	t.exhausted = isIndexing
	return false
}

func matches(record *tcparse.Record, name string, resolver *tcparse.Resolver) bool {
	if resolver != nil {
		return resolver.Wants(record)
	}
	return record.HasName(name)
}

// openText opens a termcap file, unless it is of a kind or size that a search refuses.
func openText(file *sys.File, path *sys.Path) error {
	if err := file.Open(path); err != nil {
		return err
	}
	size, err := file.Measure()
	if err == nil && size > MaxFile {
		err = ErrFileTooLarge
	}
	if err != nil {
		file.Close()
	}
	return err
}

// memory is text that is read like a file. A strings.Reader would allocate its errors.
type memory struct{ text string }

func (m *memory) ReadAt(dst []byte, offset int64) (int, error) {
	n := copy(dst, m.text[min(offset, int64(len(m.text))):])
	if n < len(dst) {
		return n, io.EOF
	}
	return n, nil
}
