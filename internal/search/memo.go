package search

import (
	"encoding/binary"
	"iter"
	"math/bits"
	"strings"
	"unsafe"

	"libtermcap/pkg/tcparse"
)

// sighting is a name, and the record that it was seen in.
type sighting struct{ hash, offset, line uint32 }

func sight(hash uint32, record *tcparse.Record) sighting {
	return sighting{hash, uint32(record.Offset), uint32(record.Line)}
}

// revisit moves the scanner to the record.
func (s sighting) revisit(scanner *tcparse.Scanner) bool {
	scanner.Seek(tcparse.Position{Offset: int64(s.offset), Line: int(s.line)})
	return scanner.Scan()
}

// memo holds the first names that were passed on the way to an entry. Its parents are mostly among them, and are then
// found without a second pass over the file.
type memo struct {
	count int
	names [4096]sighting
}

// find leaves the scanner at the first record with a name, and reports whether there is one.
func (m *memo) find(scanner *tcparse.Scanner, name string) bool {
	wanted := hash(name)
	for m.count = 0; scanner.Scan(); {
		record, likely := scanner.Record(), false
		for h := range hashes(record) {
			likely = likely || h == wanted
			if m.count < len(m.names) {
				m.names[m.count] = sight(h, record)
				m.count++
			}
		}
		if likely && record.HasName(name) {
			return true
		}
	}
	return false
}

// findParent is find for the record that the resolver wants, in the file of the last find.
func (m *memo) findParent(scanner *tcparse.Scanner, resolver *tcparse.Resolver) bool {
	wanted := hash(resolver.Parent())
	var tried sighting
	for i, s := range m.names[:m.count] {
		// The last is where to go on from.
		if (s.hash == wanted || i == m.count-1) && s != tried {
			if tried = s; s.revisit(scanner) && resolver.Wants(scanner.Record()) {
				return true
			}
		}
	}
	return scanForParent(scanner, resolver)
}

func scanForParent(scanner *tcparse.Scanner, resolver *tcparse.Resolver) bool {
	for scanner.Scan() {
		if resolver.Wants(scanner.Record()) {
			return true
		}
	}
	return false
}

func hash(name string) uint32 {
	const prime = 0x9e3779b97f4a7c15
	h := uint64(len(name))
	for ; len(name) >= 8; name = name[8:] {
		h = (h ^ binary.LittleEndian.Uint64([]byte(name[:8]))) * prime
		h ^= h >> 32
	}
	for i := range len(name) {
		h = bits.RotateLeft64(h, 8) ^ uint64(name[i])
	}
	return uint32(h * prime >> 32)
}

// hashes yields the hash of each of a record's names.
func hashes(record *tcparse.Record) iter.Seq[uint32] {
	return func(yield func(uint32) bool) {
		for rest := unsafe.String(unsafe.SliceData(record.Names), len(record.Names)); rest != ""; {
			end := strings.IndexByte(rest, '|')
			if end < 0 {
				end = len(rest)
			}
			if !yield(hash(rest[:end])) {
				return
			}
			rest = rest[min(end+1, len(rest)):]
		}
	}
}
