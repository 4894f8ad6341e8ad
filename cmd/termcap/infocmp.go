package main

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/listing"
	"libtermcap/internal/tool/ncurses"
	"libtermcap/internal/tool/quote"
)

var infocmpOptions = []option{
	{"-d", "", "list the capabilities in which two entries differ"},
	{"-c", "", "list those that they have in common"},
	{"-n", "", "list those that neither has"},
	{"-A", "DIR", "take the first entry from this directory"},
	{"-B", "DIR", "take the second entry from this directory"},
	{"-r", "", "with -C: also print the ids that BSD lacks"},
	{"-l", "", "print terminfo source, as is usual"},
	{"-Q", "N", "print the compiled entry: 1 in hexadecimal, 2 in base64, 3 in both"},
	{"-w", "N", "fill lines to this width"},
	{"-D", "", "print the terminfo directories that are searched"},
}

func infocmp(in *invocation, args []string) error {
	if goOn, err := in.takeShortOptions(args, "[NAME [NAME]]", infocmpOptions); !goOn {
		return err
	}
	for _, option := range []string{"-Q", "-w"} {
		if _, err := strconv.ParseUint(in.options[option], 10, 31); err != nil && in.has(option) {
			return fmt.Errorf("%s needs a number, not %q", option, in.options[option])
		}
	}
	switch {
	case in.has("-D"):
		for _, directory := range in.search().Directories() {
			in.say("%s", directory)
		}
		return nil
	case len(in.args) > 2:
		return errors.New("too many names to compare")
	case len(in.args) == 2, in.has("-d"), in.has("-c"), in.has("-n"):
		return in.compareEntries()
	}

	entry, origin, err := in.loadOperand(0, "-A")
	if err != nil {
		return err
	}
	format := in.listingFormat()
	if in.has("-I") {
		format.SortsByLongName, format.HasObsolete = true, true
	}
	format.IsTermcap = format.IsTermcap || in.has("-K")
	format.Encodings, _ = strconv.Atoi(in.options["-Q"])
	text, err := format.Write(entry)
	if err != nil {
		return err
	}
	from := origin.String()
	if origin.File() != "" {
		from = "file: " + from
	}
	if !in.has("-q") {
		fmt.Fprintf(in.out, "#\tReconstructed via infocmp from %s\n", quote.Printable(from))
	}
	_, err = in.out.WriteString(text)
	return err
}

// loadOperand takes $TERM for a name that is not given.
func (in *invocation) loadOperand(
	i int, directoryOption string,
) (entry *terminfo.Entry, origin database.Origin, err error) {
	switch name := in.operandName(i); {
	case name == "":
		err = search.ErrNoName
	case in.options[directoryOption] != "":
		entry, origin, err = database.StoredIn(in.options[directoryOption], name)
	default:
		entry, origin, err = in.storedForScripts(name)
	}
	if err == nil {
		listing.SortPairs(entry)
	}
	return entry, origin, err
}

// storedForScripts finds only what the machine's ncurses does, if it has one. Scripts run infocmp
// to learn whether its programs know a terminal. But -C is run for the text, as by Perl's Term::Cap.
func (in *invocation) storedForScripts(name string) (*terminfo.Entry, database.Origin, error) {
	s := in.search()
	entry, origin, err := s.Stored(name)
	if err != nil || s.Env.Sources != "" || in.has("-C") || ncurses.SurelyFinds(name, origin, in.getenv) {
		return entry, origin, err
	}
	switch answer := ncurses.NewProbe(in.getenv).Find(name); {
	case answer.IsAbsent:
		return entry, origin, nil
	case answer.Origin.Directory() != "":
		return database.StoredIn(answer.Origin.Directory(), name)
	case answer.IsFound:
		return s.Only(search.FromTerminfo).Stored(name)
	}
	return nil, origin, fmt.Errorf("this machine's ncurses does not know the terminal %.64q; "+
		"termcap install makes it known, and termcap export --terminfo prints it", name)
}

func (in *invocation) operandName(i int) string {
	if i < len(in.args) {
		return in.args[i]
	}
	return in.getenv("TERM")
}

func (in *invocation) compareEntries() error {
	first, _, firstErr := in.loadOperand(0, "-A")
	second, _, secondErr := in.loadOperand(1, "-B")
	if err := cmp.Or(firstErr, secondErr); err != nil {
		return err
	}
	comparison := listing.Comparison{Format: in.listingFormat(), IsBrief: in.has("-q")}
	if in.has("-c") {
		comparison.Wanted = listing.Common
	} else if in.has("-n") {
		comparison.Wanted = listing.InNeither
	}
	in.say("comparing %s to %s.", in.operandName(0), in.operandName(1))
	_, err := in.out.WriteString(comparison.Write(first, second))
	return err
}
