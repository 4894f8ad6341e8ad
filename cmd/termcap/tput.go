package main

import (
	"fmt"

	"libtermcap/internal/core/standard"
	"libtermcap/internal/tool/quote"
	"libtermcap/pkg/termcap"
	"libtermcap/pkg/tinfo"
)

// This file has get --terminfo, which answers as tput does.

// terminfoValue returns true, an int, a string or nil.
func terminfoValue(entry *termcap.Entry, name string) any {
	if entry.TerminfoFlag(name) {
		return true
	}
	if number, ok := entry.TerminfoNum(name); ok {
		return number
	}
	if text, ok := entry.TerminfoStr(name); ok {
		return text
	}
	return nil
}

func (in *invocation) getAsTput(entry *termcap.Entry) error {
	name, params := in.args[0], in.args[1:]
	named, isStandard := standard.Named(name)
	value := terminfoValue(entry, name)
	if name == "lines" || name == "cols" {
		value = in.sizeAsTput(name)
	}
	switch text, isText := value.(string); {
	case isText && name == "clear":
		scrollback, _ := entry.TerminfoStr("E3")
		return in.writeString(entry, name, false, text+scrollback, params)
	case isText:
		return in.writeString(entry, name, false, text, params)
	case value != nil:
		return in.writeOther(name, value, params)
	case name == "longname":
		_, err := in.out.WriteString(quote.Printable(entry.Description()))
		return err
	case !isStandard:
		return fmt.Errorf("%s has no terminfo capability %s, and it is not a standard one", in.name(), name)
	case named.Kind == tinfo.Number:
		return in.writeOther(name, -1, params)
	}
	return exitError{status: exitNo}
}

// sizeAsTput returns the lines or the columns, or nil. Unlike the library, tput takes the window from standard input
// too, as in $(tput cols 2>/dev/null). For a terminal that is named, it ignores $LINES and $COLUMNS.
func (in *invocation) sizeAsTput(name string) any {
	s := in.search()
	if in.terminal != "" {
		s = s.WithoutSize()
	}
	s.Window = in.window()
	if entry, err := s.Load(in.name()); err == nil {
		if size, exists := entry.TerminfoNum(name); exists {
			return size
		}
	}
	return nil
}
