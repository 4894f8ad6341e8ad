package search

import (
	"encoding/binary"
	"math/bits"
	"strings"
	"unsafe"

	"libtermcap/internal/sys"
	"libtermcap/pkg/tcparse"
)

// index holds the names that have been passed while one entry is resolved, so that no text is scanned twice.
// Names are only listed as they come, and put in buckets when one is first sought.
type index struct {
	nodes   []node // in usual or in mapped; the first is never used
	count   int
	linked  int // how many are in buckets
	buckets int
	mapped  []byte
	usual   [4096]node
}

// node is a name and the record that it was seen in. It also holds a bucket, which lists its names as they came.
type node struct {
	hash, offset, line uint32
	next, first, last  uint32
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

// add lists all of a record's names, or none if there is no room. It also reports whether one has the wanted hash.
func (x *index) add(record *tcparse.Record, place int, wanted uint32, mayGrow bool) (added, likely bool) {
	count := x.count
	added = true
	for rest := unsafe.String(unsafe.SliceData(record.Names), len(record.Names)); rest != ""; {
		end := strings.IndexByte(rest, '|')
		if end < 0 {
			end = len(rest)
		}
		h := hash(rest[:end], place)
		rest, likely = rest[min(end+1, len(rest)):], likely || h == wanted
		if added = added && (count+1 < len(x.nodes) || mayGrow && x.grow()); added {
			count++
			n := &x.nodes[count]
			n.hash, n.offset, n.line = h, uint32(record.Offset), uint32(record.Line)
		}
	}
	if added {
		x.count = count
	}
	return added, likely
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
	if copy(nodes, x.nodes); x.mapped != nil {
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

// hash keeps the same name in different places apart.
func hash(name string, place int) uint32 {
	const prime = 0x9e3779b97f4a7c15
	h := uint64(len(name))
	for ; len(name) >= 8; name = name[8:] {
		h = (h ^ binary.LittleEndian.Uint64([]byte(name[:8]))) * prime
		h ^= h >> 32
	}
	for i := range len(name) {
		h = bits.RotateLeft64(h, 8) ^ uint64(name[i])
	}
	return uint32(h*prime>>32) + uint32(place)
}
