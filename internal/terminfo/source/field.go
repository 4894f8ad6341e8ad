package source

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// maxFields is more than a compiled entry has room for.
const maxFields = 16_000

// capabilityKey tells the capabilities of an entry apart. Extended ones of different kinds may
// share a name.
type capabilityKey struct {
	name string
	kind tinfo.Kind
}

var kindNames = [...]string{tinfo.Flag: "flag", tinfo.Number: "number", tinfo.String: "string"}

// reader reads the fields of one record. Its memory serves for all the records of a file.
type reader struct {
	Options
	scanner
	file   *File
	record *Record
	start  int // of the current field

	own      []terminfo.Capability
	standard [tinfo.String + 1][512]int16 // each one's position in own, plus 1
	extended map[capabilityKey]int
}

// Own reads an entry without its parents. It fills in the record's Uses, and reports its warnings
// the first time.
func (f *File) Own(record *Record) *terminfo.Entry {
	r, names := &f.reader, namesOf(record.text)
	*r = reader{Options: f.options, file: f, record: record, own: r.own[:0],
		extended: map[capabilityKey]int{}}
	r.scanner = scanner{text: record.text, at: len(names), line: record.Line}
	record.Uses = nil
	if !r.take(',') {
		r.warn("missing comma after the names")
	}
	for !f.isOverLimit && r.skipToField() {
		r.readField()
		f.enforceLimit(len(r.own)+len(record.Uses), maxFields, "fields in an entry", record.Line)
	}
	record.isRead = true
	entry := terminfo.New(names)
	entry.Capabilities = slices.Clone(r.own)
	return entry
}

func (r *reader) warn(format string, args ...any) {
	if !r.record.isRead && r.file.counts[problem.Warning] < maxWarnings {
		r.file.Warn(r.record, r.lineAt(r.start), format, args...)
	}
}

func (r *reader) readField() {
	r.start = r.at
	r.at++ // The first byte is part of the name whatever it is, so @U8 is one bad name.
	r.readUntil(endsWord)
	c, value := terminfo.Capability{Name: syntax.TrimRight(r.text[r.start:r.at])}, ""
	switch {
	case r.take('#'):
		c.Kind, value = tinfo.Number, r.readUntil(endsWord)
	case r.take('='):
		c.Kind, value = tinfo.String, r.readString()
	case r.take('@'):
		// A cancel does not show its kind. As in tic, it is a string's unless the name says
		// otherwise.
		c.Kind, c.State = tinfo.String, tinfo.Cancelled
	}
	if !r.take(',') && !strings.HasPrefix(syntax.TrimLeft(r.text[r.at:]), ",") {
		r.warn("missing comma after %.40s", c.Name)
	}

	switch isString := c.Kind == tinfo.String && !c.LacksValue(); {
	case strings.HasPrefix(c.Name, ".") && !r.KeepsCommented:
	case isString && (c.Name == "use" || c.Name == "tc"):
		r.record.Uses = append(r.record.Uses, Use{strings.TrimSpace(value), r.lineAt(r.start)})
	default:
		canBeKept := r.identify(&c)
		if canBeKept {
			r.decode(&c, value)
			r.keep(c)
		}
	}
}

// identify gives a capability its usual name, and reports whether it can be kept.
func (r *reader) identify(c *terminfo.Capability) bool {
	known, isStandard := standard.Named(c.Name)
	if !isStandard {
		known, isStandard = otherNames()[c.Name]
	}
	switch {
	case !isStandard && !isExtendedName(c.Name):
		r.warn("%.40q cannot be a capability's name", c.Name)
		return false
	case !isStandard && r.StandardOnly:
		r.warn("unknown capability %.40s; -x keeps it", c.Name)
		return false
	case !isStandard:
		c.Extended = true
		return true
	case c.Kind == known.Kind, c.LacksValue():
	case c.Kind == tinfo.Flag && known.Kind == tinfo.String: // tic takes this for an empty string.
	default:
		r.warn("%s is a %s, not a %s", c.Name, kindNames[known.Kind], kindNames[c.Kind])
		return false
	}
	c.Name, c.Kind = known.Name(), known.Kind
	return true
}

// otherNames has the long names, and the names that AIX gives to a few capabilities.
var otherNames = sync.OnceValue(func() map[string]standard.Capability {
	all := map[string]standard.Capability{}
	for c := range standard.All {
		all[longNames()[c.Kind][c.Index]] = c
	}
	for aix, usual := range map[string]string{
		"font0": "s0ds", "font1": "s1ds", "font2": "s2ds", "font3": "s3ds",
		"kbtab": "kcbt", "ksel": "kslt",
	} {
		all[aix], _ = standard.Named(usual)
	}
	return all
})

// decode makes the best of a bad value, as tic does.
func (r *reader) decode(c *terminfo.Capability, value string) {
	if c.Kind == tinfo.Number && !c.LacksValue() {
		number, err := tcparse.ParseNumber([]byte(value))
		if err != nil {
			r.warn("%.40s#%.40s: %v", c.Name, value, err)
		}
		c.Number = number
		return
	}
	var unknown string
	c.Text, unknown = unescape(value)
	if unknown != "" {
		r.warn("%.40s: unknown escape %s", c.Name, unknown)
	}
}

// keep lets the last of two values count.
func (r *reader) keep(c terminfo.Capability) {
	if i := r.reserve(c); i < len(r.own) {
		c.Kind = r.own[i].Kind
		r.own[i] = c
	} else {
		r.own = append(r.own, c)
	}
}

// reserve returns a capability's position in own. For a new one it records and returns the position
// just past the end.
func (r *reader) reserve(c terminfo.Capability) int {
	if known, _ := standard.Named(c.Name); !c.Extended {
		place := &r.standard[known.Kind][known.Index]
		*place = cmp.Or(*place, int16(len(r.own)+1))
		return int(*place) - 1
	}
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		if i, isGiven := r.extended[capabilityKey{c.Name, kind}]; isGiven &&
			(kind == c.Kind || c.LacksValue()) {
			return i
		}
	}
	r.extended[capabilityKey{c.Name, c.Kind}] = len(r.own)
	return len(r.own)
}
