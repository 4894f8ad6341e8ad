package search

import (
	"unsafe"

	"libtermcap/internal/sys"
	"libtermcap/pkg/tcparse"
)

const (
	// An ordinary entry has a few parents, and scanning for each is quickest. One with thousands would take minutes
	// in a large file, so a file that has been scanned this often is indexed.
	scansBeforeIndex = 12
	// Places later on the route than this are only scanned.
	maxIndexes = 64
)

// nameIndex is a hash table of the names in one place. It lives in mapped memory, for one entry's resolution.
type nameIndex struct {
	scans  int
	memory []byte
}

// node is both a name in the file and the head of a bucket, since there are as many of each. Links count from 1.
type node struct {
	sighting
	head, next uint32
}

// indexFor returns the index of the place that the scanner is at the start of, or nil if it should be scanned.
func (s *Searcher) indexFor(c *cursor) *nameIndex {
	if c.number >= maxIndexes {
		return nil
	}
	index := &s.indexes[c.number]
	if index.scans++; index.scans == scansBeforeIndex {
		index.build(&s.scanner)
	}
	if index.memory == nil {
		return nil
	}
	return index
}

func (s *Searcher) releaseIndexes() {
	for i := range s.indexes {
		if index := &s.indexes[i]; index.scans > 0 {
			if index.memory != nil {
				sys.Unmap(index.memory)
			}
			*index = nameIndex{}
		}
	}
}

// build reads the file twice, to count the names and to store them. It leaves the scanner at the first record, and
// the index empty if there is no memory.
func (x *nameIndex) build(scanner *tcparse.Scanner) {
	if !scanner.Scan() {
		return
	}
	first := scanner.Record().Position
	scanner.Seek(first)
	count := collect(scanner, nil)
	scanner.Seek(first)
	if x.memory = sys.Map((count + 1) * int(unsafe.Sizeof(node{}))); x.memory == nil {
		return
	}
	nodes := x.nodes()
	// Backwards, so that each bucket lists its names in the order of the file.
	for i := min(collect(scanner, nodes), count); i > 0; i-- {
		bucket := &nodes[nodes[i].hash%uint32(len(nodes))]
		nodes[i].next, bucket.head = bucket.head, uint32(i)
	}
}

// collect counts the names that the scanner has left, and stores those that fit in nodes[1:].
func collect(scanner *tcparse.Scanner, nodes []node) (count int) {
	for scanner.Scan() {
		record := scanner.Record()
		for h := range hashes(record) {
			if count++; count < len(nodes) {
				nodes[count] = node{sighting: sight(h, record)}
			}
		}
	}
	return count
}

// find leaves the scanner at the first record that the resolver wants, and reports whether there is one.
func (x *nameIndex) find(scanner *tcparse.Scanner, resolver *tcparse.Resolver) bool {
	nodes, wanted := x.nodes(), hash(resolver.Parent())
	var tried sighting
	for i := nodes[wanted%uint32(len(nodes))].head; i != 0; i = nodes[i].next {
		if n := nodes[i].sighting; n.hash == wanted && n != tried {
			if tried = n; n.revisit(scanner) && resolver.Wants(scanner.Record()) {
				return true
			}
		}
	}
	return false
}

func (x *nameIndex) nodes() []node {
	return unsafe.Slice((*node)(unsafe.Pointer(&x.memory[0])), len(x.memory)/int(unsafe.Sizeof(node{})))
}
