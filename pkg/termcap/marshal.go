package termcap

import "libtermcap/internal/convert"

// MarshalText returns the entry as one line of termcap text. Read back, the text has the same
// values by termcap id, but it is a text entry: digits at the start of a string are a delay, and a
// format with no %p is classic. Strings keep their notation, so only this library can expand those
// of a terminfo entry. An extended name of over two characters is left out, and so is an id that is
// not printable.
func (e *Entry) MarshalText() ([]byte, error) { return convert.MarshalText(&e.entry) }

// MarshalClassic is [Entry.MarshalText] in termcap's own notation, for other readers. It also
// returns the ids and extended names that are left out because they cannot be said in that
// notation. Where the notation can set only some of the terminal's colours, the entry claims only
// those. The text may be longer than the 1,023 bytes that the oldest readers take.
func (e *Entry) MarshalClassic() (text []byte, leftOut []string, err error) {
	classic, leftOut, err := convert.Classic(&e.entry, convert.Memo{})
	if err != nil {
		return nil, leftOut, err
	}
	return classic.Bytes(), leftOut, nil
}

// MarshalTerminfo returns the entry as a compiled terminfo file, with the name that it was loaded
// by among its names. A text entry's codes and delays are converted, and ids that terminfo lacks
// become extended capabilities. What a text entry has from a terminfo parent is written as that
// parent has it. Any other text entry gets the strings that termcap implies, such as the carriage
// return and the bell.
func (e *Entry) MarshalTerminfo() ([]byte, error) { return e.entry.Terminfo().Compile() }
