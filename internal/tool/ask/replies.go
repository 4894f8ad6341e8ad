package ask

import (
	"encoding/hex"
	"slices"
	"strings"

	"libtermcap/internal/core/standard"
	"libtermcap/internal/tool/lazy"
	"libtermcap/pkg/tinfo"
)

const (
	attributesQuery = "\x1b[c"
	modelQuery      = "\x1b[>c"  // the secondary device attributes
	versionQuery    = "\x1b[>0q" // XTVERSION
	keyboardQuery   = "\x1b[?u"  // kitty's keyboard protocol

	// sizeQuery asks where the cursor is, once it has gone as far as it can. Even a VT100 answers.
	sizeQuery = "\x1b[9999;9999H\x1b[6n"
)

// Replies are untrusted, and these bound them. A real terminal sends about a twentieth of
// maxReplies.
const (
	maxReplies = 512 << 10 // bytes in all
	maxValue   = 2 << 10   // bytes in one capability
)

// queries asks for each name alone, since a terminal may stop at the first name in a query that it
// does not know.
func queries(names []string) string {
	var all strings.Builder
	for _, name := range names {
		all.WriteString("\x1bP+q" + hex.EncodeToString([]byte(name)) + "\x1b\\")
	}
	return all.String()
}

// answer is what a terminal says about a capability that it has.
type answer struct {
	text     string
	hasValue bool // A flag has no value, whereas a string may have an empty one.
}

// replies gathers what a terminal sends. Anything that is no reply, such as typing, is passed over.
type replies struct {
	values              map[string]answer
	hasKeyboardProtocol bool
	isScreen            bool
	version             string // the name and version that XTVERSION gives
	rows, columns       int32

	size   int
	unread []byte // what has come since the last batch ended
}

func newReplies() *replies { return &replies{values: map[string]answer{}} }

var (
	attributesReply = lazy.Regexp(`\x1b\[\?[0-9;]*c`)
	screenReply     = lazy.Regexp(`\x1b\[>83;[0-9;]*c`)
	versionReply    = lazy.Regexp(`\x1bP>\|([ -~]{1,128})\x1b\\`)
	keyboardReply   = lazy.Regexp(`\x1b\[\?[0-9]+u`)
	cursorReply     = lazy.Regexp(`\x1b\[([0-9]{1,4});([0-9]{1,4})R`)
	positiveReply   = lazy.Regexp(`\x1bP1\+r([0-9A-Fa-f=;]*)(?:\x1b\\|\a)`)
	plainName       = lazy.Regexp(`^\w{1,32}$`)
)

// add takes more bytes from the terminal, and reports whether they end a batch.
func (r *replies) add(data []byte) (isEnd bool, err error) {
	const longestAttributes = 256
	r.size += len(data)
	recent := max(len(r.unread)-longestAttributes, 0)
	r.unread = append(r.unread, data...)
	isEnd = attributesReply().Match(r.unread[recent:])
	if r.size > maxReplies {
		r.unread = slices.Clone(r.unread[recent:]) // This is enough to see where the flood ends.
		return isEnd, ErrFlood
	}
	if !isEnd {
		return false, nil
	}

	r.hasKeyboardProtocol = r.hasKeyboardProtocol || keyboardReply().Match(r.unread)
	r.isScreen = r.isScreen || screenReply().Match(r.unread)
	if match := versionReply().FindSubmatch(r.unread); match != nil {
		r.version = string(match[1])
	}
	if match := cursorReply().FindSubmatch(r.unread); match != nil {
		r.rows, _ = decodeNumber(string(match[1]), false)
		r.columns, _ = decodeNumber(string(match[2]), false)
	}
	for _, reply := range positiveReply().FindAllSubmatch(r.unread, -1) {
		for item := range strings.SplitSeq(string(reply[1]), ";") {
			r.addItem(item)
		}
	}
	r.unread = nil
	return true, nil
}

// addItem reads NAME or NAME=VALUE, both in hexadecimal. It drops an item that an entry could not
// hold.
func (r *replies) addItem(item string) {
	hexName, hexValue, hasValue := strings.Cut(item, "=")
	name, nameErr := hex.DecodeString(hexName)
	value, valueErr := hex.DecodeString(hexValue)
	if nameErr == nil && valueErr == nil && plainName().Match(name) && len(value) <= maxValue {
		r.values[string(name)] = answer{string(value), hasValue}
	}
}

// hasAnyFlag tells a terminal that answers for flags from one that never does. Every terminal has
// some standard flag.
func (r *replies) hasAnyFlag() bool {
	for name := range r.values {
		if c, isStandard := standard.Named(name); isStandard && c.Kind == tinfo.Flag {
			return true
		}
	}
	return false
}
