package main

import (
	"cmp"
	"errors"
	"fmt"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/listing"
	"libtermcap/internal/tool/quote"
)

var infocmpOptions = []option{
	{"-d", "", "list the capabilities in which two entries differ"},
	{"-c", "", "list those that they have in common"},
	{"-n", "", "list those that neither has"},
	{"-A", "DIR", "take the first entry from this directory"},
	{"-B", "DIR", "take the second entry from this directory"},
	{"-r", "", "with -C: also print the ids that BSD lacks"},
	{"-D", "", "print the terminfo directories that are searched"},
}

func infocmp(in *invocation, args []string) error {
	if goOn, err := in.takeShortOptions(args, "[NAME [NAME]]", infocmpOptions); !goOn {
		return err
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
	text, err := format.Write(listing.WithSortedPairs(entry))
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
) (*terminfo.Entry, database.Origin, error) {
	name := in.operandName(i)
	switch {
	case name == "":
		return nil, database.Origin{}, search.ErrNoName
	case in.options[directoryOption] != "":
		return database.StoredIn(in.options[directoryOption], name)
	}
	return in.search().Stored(name)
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
