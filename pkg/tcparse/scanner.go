// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

import (
	"bytes"
	"io"

	"libtermcap/internal/core/put"
	"libtermcap/internal/core/syntax"
)

const (
	// firstWindow is read after a move, since often only one record is wanted.
	firstWindow = 2 << 10
	usualWindow = 32 << 10
	// maxWindow holds the longest entry with its indents and comments.
	maxWindow = 4 * MaxEntry
)

// Position is where a record starts.
type Position struct {
	Offset int64 // in bytes, from 0
	Line   int   // from 1
}

// Scanner splits termcap text into records. It reads through a window, so its memory does not
// depend on the size of the file. It accepts UTF-8's byte-order mark, and lines that end in LF or
// CRLF. UTF-16, and lines that end in CR alone, give an error.
//
// A Scanner is large; call [Scanner.Reset] to use it or reuse it.
type Scanner struct {
	src     io.ReaderAt
	record  Record
	unread  []byte   // whole lines in the window
	next    Position // where unread starts in the file
	atEnd   bool     // The file ends where unread does.
	midLine bool     // unread starts inside a line that was longer than the window.
	moved   bool     // Nothing has been read since a Seek.
	binary  bool
	err     error
	names   [4 << 10]byte // for names that are continued over several lines
	window  [maxWindow]byte
}

// Reset starts on a new text. The caller numbers its files, so that a [Resolver] can tell their
// records apart.
func (s *Scanner) Reset(src io.ReaderAt, file int) {
	s.src, s.record, s.err = src, Record{file: file}, nil
	s.Seek(Position{Line: 1})
	text := s.read(firstWindow)
	if !s.atEnd && bytes.IndexByte(text, '\n') < 0 {
		text = s.read(usualWindow)
	}
	if s.err == nil {
		s.err = syntax.CheckEncoding(put.View(text))
	}
	s.binary = bytes.IndexByte(text[:min(len(text), 1024)], 0) >= 0
	s.keepWholeLines(text)
}

// Seek makes the next [Scanner.Scan] return the record that an earlier one found at p.
func (s *Scanner) Seek(p Position) {
	s.next, s.unread, s.atEnd, s.midLine, s.moved = p, nil, false, false, true
}

// Scan moves to the next record, and reports whether there is one.
func (s *Scanner) Scan() bool {
	for s.err == nil {
		if len(s.unread) == 0 {
			if s.atEnd {
				break
			}
			s.refill()
			continue
		}
		if s.midLine || startsNothing(s.unread) {
			s.skipLine()
			continue
		}
		length, newlines, whole := measure(s.unread)
		whole = whole || s.atEnd
		if !whole && s.refill() {
			continue
		}
		s.record.Position, s.record.text, s.record.cut = s.next, s.unread[:length], !whole
		s.record.Names = s.record.findNames(s.names[:])
		s.advance(length, newlines)
		return true
	}
	return false
}

// Record returns the current record, which lasts until the scanner is next used.
func (s *Scanner) Record() *Record { return &s.record }

// Err returns the error, if any, that ended the scan.
func (s *Scanner) Err() error { return s.err }

// LooksBinary reports whether the text has a NUL near its start. It is scanned all the same.
func (s *Scanner) LooksBinary() bool { return s.binary }

func (s *Scanner) skipLine() {
	if end := bytes.IndexByte(s.unread, '\n'); end >= 0 {
		s.advance(end+1, 1)
	} else {
		s.advance(len(s.unread), 0)
	}
}

func (s *Scanner) advance(length, newlines int) {
	s.next.Offset += int64(length)
	s.next.Line += newlines
	s.midLine = s.unread[length-1] != '\n'
	s.unread = s.unread[length:]
}

// refill moves the window to the unread text, and reports whether that brought more into view.
func (s *Scanner) refill() bool {
	had := len(s.unread)
	size := usualWindow
	if s.moved {
		size = firstWindow
	}
	for ; size <= maxWindow; size = max(2*size, usualWindow) {
		if size <= had {
			continue
		}
		text := s.read(size)
		s.keepWholeLines(text)
		if len(s.unread) > had || s.atEnd {
			return true
		}
		if size == maxWindow && len(s.unread) == 0 {
			s.unread = text // part of an endless line
		}
	}
	return len(s.unread) != had
}

func (s *Scanner) read(size int) []byte {
	n, err := s.src.ReadAt(s.window[:size], s.next.Offset)
	s.moved = false
	s.atEnd = err != nil
	if s.atEnd && err != io.EOF {
		s.err = err
	}
	return s.window[:n]
}

func (s *Scanner) keepWholeLines(text []byte) {
	if !s.atEnd {
		text = text[:bytes.LastIndexByte(text, '\n')+1]
	}
	s.unread = text
}
