package main

import (
	"fmt"
	"strings"

	"libtermcap/internal/core/tput"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/quote"
	"libtermcap/pkg/tinfo"
)

// getAsTput is get --terminfo. Package tput has the rules, but the parameters are read as by get.
func (in *invocation) getAsTput(s database.Search) error {
	name, params := in.args[0], in.args[1:]
	var a tput.Answer
	var longName string
	s.OnView = func(view *translate.View) {
		terminal := tput.New(view, &s.Env, in.window(), in.terminal != "")
		a, longName = terminal.Find(name), strings.Clone(terminal.LongName())
		if name == "clear" {
			a.Text += terminal.Scrollback()
		}
		a.Text = strings.Clone(a.Text)
	}
	entry, err := in.load(s)
	switch {
	case err != nil:
		return err
	case !a.IsKnown && name == "longname":
		_, err := in.out.WriteString(quote.Printable(longName))
		return err
	case !a.IsKnown:
		return fmt.Errorf("%s has no terminfo capability %s, and it is not a standard one",
			in.name(), name)
	case !a.IsPresent:
		return exitError{status: exitNo}
	case a.Kind == tinfo.String:
		return in.writeString(entry, name, a.Text, params)
	case a.Kind == tinfo.Number:
		return in.writeOther(name, int(a.Number), params)
	}
	return in.writeOther(name, true, params)
}
