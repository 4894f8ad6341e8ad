package search

import (
	"math/bits"
	"strings"
	"unsafe"

	"libtermcap/internal/core/put"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tcparse"
)

// index is a hash table of the names that have been passed while one entry is resolved, so that no
// text is scanned twice. Most entries have no parent, so names are merely listed as they come, and
// put in buckets when a name is first sought.
type index struct {
	nodes   []node // These are in usual or in mapped. The first is never used, so that 0 can mean none.
	count   int
	linked  int // how many are in buckets
	buckets int
	mapped  []byte
	usual   [4096]node
}

// node is a name, with the record that it was seen in. To save a second array, node i also holds
// bucket i.
type node struct {
	hash, offset, line uint32
	next               uint32 // the next name in the same bucket, in the order of the text
	first, last        uint32 // the ends of the bucket
}

func (n *node) position() tcparse.Position {
	return tcparse.Position{Offset: int64(n.offset), Line: int(n.line)}
}

// reset forgets all names, and gives back any memory.
func (x *index) reset() {
	if x.mapped != nil {
		sys.Unmap(x.mapped)
	}
	x.nodes, x.mapped, x.count, x.linked, x.buckets = x.usual[:], nil, 0, 0, 0
}

// add lists all of a record's names, or none if there is no room. It also reports whether any has
// the wanted hash.
func (x *index) add(
	record *tcparse.Record, location int, wanted uint32, mayGrow bool,
) (isAdded, isLikely bool) {
	count := x.count
	isAdded = true
	for rest := put.View(record.Names); rest != ""; {
		end := strings.IndexByte(rest, '|')
		if end < 0 {
			end = len(rest)
		}
		h := hash(rest[:end], location)
		rest = rest[min(end+1, len(rest)):]
		isLikely = isLikely || h == wanted

		if isAdded && count+1 == len(x.nodes) {
			isAdded = mayGrow && x.grow()
		}
		if isAdded {
			count++
			n := &x.nodes[count]
			n.hash, n.offset, n.line = h, uint32(record.Offset), uint32(record.Line)
		}
	}
	if isAdded {
		x.count = count
	}
	return isAdded, isLikely
}

func (x *index) grow() bool {
	const factor, most = 4, 1 << 26
	size := min(factor*len(x.nodes), most)
	if size == len(x.nodes) {
		return false
	}
	memory := sys.Map(size * int(unsafe.Sizeof(node{})))
	if memory == nil {
		return false
	}
	nodes := unsafe.Slice((*node)(unsafe.Pointer(&memory[0])), size)
	copy(nodes, x.nodes)
	if x.mapped != nil {
		sys.Unmap(x.mapped)
	}
	x.nodes, x.mapped = nodes, memory
	return true
}

// first returns the first node in the bucket for a hash, or 0.
func (x *index) first(hash uint32) uint32 {
	if x.count >= x.buckets {
		x.buckets, x.linked = 1<<bits.Len(uint(x.count)), 0
		for i := range x.buckets {
			x.nodes[i].first = 0
		}
	}
	mask := uint32(x.buckets - 1)
	for x.linked < x.count {
		x.linked++
		i := uint32(x.linked)
		if bucket := &x.nodes[x.nodes[i].hash&mask]; bucket.first == 0 {
			bucket.first, bucket.last = i, i
		} else {
			x.nodes[bucket.last].next, bucket.last = i, i
		}
		x.nodes[i].next = 0
	}
	return x.nodes[hash&mask].first
}

// hash keeps the same name in different locations apart.
func hash(name string, location int) uint32 { return wordwise.Hash(name) + uint32(location) }
