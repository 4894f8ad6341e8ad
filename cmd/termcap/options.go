package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/pflag"
)

// option is one that a command takes, such as --to or -x.
type option struct {
	name, value string // The value is a word for the option's argument, if it takes one.
	summary     string
}

// errHelp is what [invocation.parse] returns for -h or --help.
var errHelp = pflag.ErrHelp

// parse fills in.options and in.args. Options may be bundled, and may follow operands. Of those in
// one group of rivals, only the last that is given counts.
func (in *invocation) parse(args []string, options []option, rivals ...[]string) error {
	set := pflag.NewFlagSet(in.program, pflag.ContinueOnError)
	set.Usage = func() {}
	byFlag := map[*pflag.Flag]option{}
	for _, o := range options {
		name, letter := strings.TrimLeft(o.name, "-"), ""
		if len(name) == 1 {
			letter = name
		}
		if set.Lookup(name) != nil {
			continue // Several commands have it.
		}
		if o.value == "" {
			set.BoolP(name, letter, false, o.summary)
		} else {
			set.StringP(name, letter, "", o.summary)
		}
		byFlag[set.Lookup(name)] = o
	}

	in.options = map[string]string{}
	err := set.ParseAll(args, func(flag *pflag.Flag, value string) error {
		o := byFlag[flag]
		if o.value == "" && value != flag.NoOptDefVal {
			return fmt.Errorf("%s takes no value", o.name)
		}
		for _, group := range rivals {
			if slices.Contains(group, o.name) {
				maps.DeleteFunc(in.options, func(name, _ string) bool { return slices.Contains(group, name) })
			}
		}
		in.options[o.name] = value
		return nil
	})
	in.args = set.Args()
	return err
}

func (in *invocation) has(option string) bool {
	_, given := in.options[option]
	return given
}
