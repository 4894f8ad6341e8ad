package termcap

// TerminfoFlag is [Entry.Flag] by terminfo's name, standard or extended, such as "am" or "RGB".
func (e *Entry) TerminfoFlag(name string) bool { return e.entry.ByName().Flag(name) }

// TerminfoNum is [Entry.Num] by terminfo's name, such as "colors".
func (e *Entry) TerminfoNum(name string) (int, bool) { return e.entry.ByName().Num(name) }

// TerminfoStr is [Entry.Str] by terminfo's name, such as "cup" or "Smulx". It gives the string as
// terminfo programs get it: "sgr0" is whole, and a text entry's codes and delays are converted.
// Send the string with [Entry.TerminfoWrite], or do everything at once with [Entry.TerminfoPut].
func (e *Entry) TerminfoStr(name string) (string, bool) { return e.entry.ByName().Str(name) }

// TerminfoCapabilities returns the flags, the numbers and the strings, each in order of terminfo's
// name. Extended capabilities are among them, and one whose name is longer than two characters has
// no ID. The values are those of [Entry.TerminfoFlag], [Entry.TerminfoNum] and [Entry.TerminfoStr].
func (e *Entry) TerminfoCapabilities() []Capability {
	return capabilities(e.entry.TerminfoCapabilities())
}
