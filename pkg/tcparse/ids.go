// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

// recordID tells the parents of an entry apart.
type recordID uint64

func (r *Record) id() recordID { return recordID(r.file)<<40 | recordID(r.Offset) }

// idOfFields is for a parent that is not a record. It is a hash (FNV-1a), with a bit that no
// record's id has.
func idOfFields(fields []byte) recordID {
	id := recordID(14695981039346656037)
	for _, c := range fields {
		id = (id ^ recordID(c)) * 1099511628211
	}
	return id | 1<<63
}

// idSet is a hash table of up to maxParents ids. Its links count from 1.
type idSet struct {
	count   int
	buckets [1 << 10]uint16
	members [maxParents + 1]struct {
		id   recordID
		next uint16
	}
}

func (s *idSet) bucket(id recordID) *uint16 { return &s.buckets[id*0x9e3779b97f4a7c15>>54] }

func (s *idSet) has(id recordID) bool {
	i := *s.bucket(id)
	for i != 0 && s.members[i].id != id {
		i = s.members[i].next
	}
	return i != 0
}

func (s *idSet) add(id recordID) {
	s.count++
	s.members[s.count].id, s.members[s.count].next = id, *s.bucket(id)
	*s.bucket(id) = uint16(s.count)
}

func (s *idSet) clear() {
	for ; s.count > 0; s.count-- {
		*s.bucket(s.members[s.count].id) = 0
	}
}
