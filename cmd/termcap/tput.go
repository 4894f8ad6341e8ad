package main

import (
	"fmt"
	"strings"

	"libtermcap/internal/core/tput"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/tool/quote"
	"libtermcap/pkg/termcap"
	"libtermcap/pkg/tinfo"
)

// getAsTput is get --terminfo. Package tput has the rules, but the parameters are read as by get.
func (in *invocation) getAsTput(entry *termcap.Entry) error {
	name, params := in.args[0], in.args[1:]
	switch a, longName, err := in.askAsTput(name); {
	case err != nil:
		return in.unknownTerminal(err)
	case !a.IsKnown && name == "longname":
		_, err := in.out.WriteString(quote.Printable(longName))
		return err
	case !a.IsKnown:
		return fmt.Errorf("%s has no terminfo capability %s, and it is not a standard one",
			in.name(), name)
	case !a.IsPresent:
		return exitError{status: exitNo}
	case a.Kind == tinfo.String:
		return in.writeString(entry, name, false, a.Text, params)
	case a.Kind == tinfo.Number:
		return in.writeOther(name, int(a.Number), params)
	}
	return in.writeOther(name, true, params)
}

func (in *invocation) askAsTput(name string) (a tput.Answer, longName string, err error) {
	s := in.search()
	err = s.WithView(in.name(), func(view *translate.View) {
		terminal := tput.New(view, &s.Env, in.window(), in.terminal != "")
		a, longName = terminal.Find(name), strings.Clone(terminal.LongName())
		if name == "clear" {
			a.Text += terminal.Scrollback()
		}
		a.Text = strings.Clone(a.Text)
	})
	return a, longName, err
}
