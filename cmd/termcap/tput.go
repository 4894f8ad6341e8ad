package main

import (
	"fmt"

	"libtermcap/internal/convert/standard"
	"libtermcap/internal/core/search"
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

func getAsTput(in *invocation) error {
	search := in.search()
	if in.terminal != "" {
		search = in.portableSearch()
		search.IgnoreWindow = false
	}
	entry, err := in.load(in.withWindowOfInput(search))
	if err != nil {
		return err
	}
	name, params := in.args[0], in.args[1:]
	named, isStandard := standard.Named(name)
	value := terminfoValue(entry, name)
	switch text, isText := value.(string); {
	case isText && name == "clear":
		scrollback, _ := entry.TerminfoStr("E3")
		return in.writeString(entry, name, text+scrollback, params)
	case isText:
		return in.writeString(entry, name, text, params)
	case value != nil:
		return in.writeOther(name, value, params)
	case name == "longname":
		_, err = in.out.WriteString(printable(entry.Description()))
		return err
	case !isStandard:
		return fmt.Errorf("%s has no terminfo capability %s, and it is not a standard one", in.name(), name)
	case named.Kind == tinfo.Number:
		return in.writeOther(name, -1, params)
	}
	return exitError{status: exitNo}
}

// withWindowOfInput takes the size from standard input if neither output is a terminal, as tput does and the library
// does not. That is the case in $(termcap get --terminfo cols 2>/dev/null).
func (in *invocation) withWindowOfInput(s termcap.Search) termcap.Search {
	if terminalOf(in.stdout).Present || terminalOf(in.stderr).Present {
		return s
	}
	window := terminalOf(in.stdin)
	for variable, size := range map[string]int32{"LINES": window.Rows, "COLUMNS": window.Columns} {
		if search.ParseSize(s.Getenv(variable)) == 0 {
			s = with(s, variable, fmt.Sprint(size))
		}
	}
	return s
}
