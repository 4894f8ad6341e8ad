package entry

import "libtermcap/pkg/tinfo"

// ID is a two-character capability id.
type ID uint16

// MakeID packs the two characters of an id.
func MakeID(first, second byte) ID { return ID(first) | ID(second)<<8 }

func idOf[Text string | []byte](code Text) ID { return MakeID(code[0], code[1]) }

// Both are powers of two.
const (
	bucketCount = 2048
	slotCount   = 16384
)

// table maps an id of each kind to a number. It is a hash table sparse enough that most lookups
// read one slot, and small enough to cost a process few pages.
//
// A lookup may race with a refill, whose result the caller then discards. It still ends, and stays
// in bounds, because a slot only ever links to an earlier one.
type table struct {
	used    int
	buckets [bucketCount]uint16
	slots   [slotCount]slot  // the first is never used
	kinds   [slotCount]uint8 // of each slot
}

type slot struct {
	id    ID
	next  uint16
	value int32
}

// bucket keeps the kinds of one id apart, so that a lookup need not compare kinds.
func bucket(kind tinfo.Kind, id ID) uint {
	return (uint(uint32(id)*0x9e3779b1>>21) + uint(kind)) % bucketCount
}

// truncate keeps only the first slots.
func (t *table) truncate(used int) {
	for ; t.used > used; t.used-- {
		s := &t.slots[t.used] // The last slot is the head of its bucket.
		t.buckets[bucket(tinfo.Kind(t.kinds[t.used]), s.id)] = s.next
	}
}

// add stores a value, which hides any earlier one for the same id. It reports whether there was
// room.
func (t *table) add(kind tinfo.Kind, id ID, value int) bool {
	i := t.used + 1
	if i >= slotCount {
		return false
	}
	head := &t.buckets[bucket(kind, id)]
	t.slots[i], t.kinds[i] = slot{id, *head, int32(value)}, uint8(kind)
	t.used, *head = i, uint16(i)
	return true
}

// find returns the slot for an id or, if there is none, a slot for some other.
func (t *table) find(kind tinfo.Kind, id ID) *slot {
	s := &t.slots[t.buckets[bucket(kind, id)]%slotCount]
	for s.id != id && s.next != 0 {
		s = &t.slots[s.next%slotCount]
	}
	return s
}
