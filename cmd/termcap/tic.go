package main

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"runtime/debug"
	"slices"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/internal/terminfo/source"
	"libtermcap/internal/tool/install"
	"libtermcap/internal/tool/listing"
	"libtermcap/internal/tool/quote"
)

var ticOptions = []option{
	{"-o", "DIR", "write under this directory"},
	{"-e", "NAMES", "take only these entries; a value with a / is a file of names"},
	{"-s", "", "say how many entries were written, and where"},
	{"-c", "", "only check the file"},
	{"-r", "", "with -I or -C: join each entry with its parents"},
	{"-N", "", "as -U, and print the obsolete capabilities too"},
	{"-v", "", "accepted, with any level after it; warnings are always printed"},
	{"-D", "", "print the directories that could be written"},
}

// withoutLevels takes the digits off options such as -v10.
func withoutLevels(args []string) []string {
	args = slices.Clone(args)
	for i, arg := range args {
		before, after, found := strings.Cut(arg, "v")
		if found && strings.HasPrefix(before, "-") && !strings.ContainsAny(before[1:], "-oe") {
			args[i] = before + "v" + strings.TrimLeft(after, "0123456789")
		}
	}
	return args
}

func tic(in *invocation, args []string) error {
	if goOn, err := in.takeShortOptions(withoutLevels(args), "FILE", ticOptions); !goOn {
		return err
	}
	if in.has("-D") {
		return in.sayWritable()
	}
	label, input, err := in.readTicInput()
	if err != nil {
		return err
	}
	isWanted, err := in.selection()
	if err != nil {
		return err
	}

	debug.SetGCPercent(200) // Each entry leaves much garbage and little else. This saves a tenth.
	job := ticJob{invocation: in, isWanted: isWanted, format: in.listingFormat()}
	job.read(input)
	isSound := true
	for _, p := range job.file.Problems {
		in.note("%s", p.In(label))
		// As for ncurses, a check alone does not fail for want of a parent.
		isSound = isSound && (p.Severity != problem.Error || p.IsOfParent && in.has("-c"))
	}
	switch {
	case !isSound:
		return exitError{status: exitAsNcurses}
	case in.has("-c"):
		return nil
	case in.lists():
		for _, text := range job.listed {
			in.out.WriteString(text)
		}
		return nil
	}
	return in.writeCompiled(job.compiled)
}

func (in *invocation) lists() bool { return in.has("-I") || in.has("-L") || in.has("-C") }

// readTicInput lets captoinfo go without a file, and take the one that a termcap program would.
func (in *invocation) readTicInput() (label string, input database.Input, err error) {
	if termcap := in.getenv("TERMCAP"); len(in.args) == 0 && in.program == "captoinfo" {
		if termcap != "" && termcap[0] != '/' {
			input, err = database.Read([]byte(termcap))
			return "$TERMCAP", input, err
		}
		in.args = []string{cmp.Or(termcap, "/etc/termcap")}
	}
	if len(in.args) != 1 {
		return "", input, fmt.Errorf("name one file, or - for standard input; see %s --help", in.program)
	}
	label = labelOf(in.args[0])
	input, err = in.readInput(in.args[0])
	if err != nil {
		return "", input, fmt.Errorf("%s: %w", label, err)
	}
	return label, input, nil
}

// selection returns the test for the entries that -e names.
func (in *invocation) selection() (isWanted func(*source.Record) bool, err error) {
	list := in.options["-e"]
	if strings.Contains(list, "/") {
		data, err := in.readOperand(list)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", list, err)
		}
		list = string(syntax.TrimMarks(data))
	}
	isNamed := map[string]bool{}
	for name := range strings.FieldsSeq(strings.ReplaceAll(list, ",", " ")) {
		isNamed[name] = true
	}
	return func(record *source.Record) bool {
		return !in.has("-e") || slices.ContainsFunc(record.Askable, func(name string) bool {
			return isNamed[name]
		})
	}, nil
}

// ticJob keeps its results until the whole file is known to be sound.
type ticJob struct {
	*invocation
	isWanted func(*source.Record) bool
	format   listing.Format
	file     *source.File
	isText   bool
	compiled []install.Compiled
	listed   []string
}

func (j *ticJob) read(input database.Input) {
	s := j.search().WithoutSize()
	j.isText = input.Format == database.Text
	j.file = input.Entries(s, source.Options{StandardOnly: !j.keepsExtended(),
		KeepsCommented: j.has("-a"), IsLiteral: j.has("-U") || j.has("-N")})
	entries := j.file.Resolve(s.Parent)
	if j.lists() && !j.has("-r") && j.file.Err() == nil {
		entries = s.Unresolved(j.file)
	}
	if !j.lists() {
		j.compileAll(entries)
		return
	}
	size := 0
	for record, entry := range entries {
		if j.isWanted(record) {
			j.listed = append(j.listed, j.list(record, entry))
			size += len(j.listed[len(j.listed)-1])
		}
		if size > search.MaxFile {
			j.file.Fail(nil, record.Line, "the listing is larger than 64 MiB")
			return
		}
	}
}

func (j *ticJob) compileAll(entries iter.Seq2[*source.Record, *terminfo.Entry]) {
	for record, entry := range entries {
		if !j.isWanted(record) {
			continue
		}
		if j.isText && !j.keepsExtended() {
			renamed := terminfo.New(terminfo.WithoutShortName(entry.NamesField()))
			renamed.Capabilities = entry.Capabilities
			entry = renamed
		}
		c, err := install.Compile(entry, j.keepsExtended())
		for _, alias := range c.Unfit {
			j.file.Warn(record, record.Line, "the alias %.64q cannot be a file name", alias)
		}
		j.failOn(record, err)
		j.compiled = append(j.compiled, c)
	}
}

func (j *ticJob) failOn(record *source.Record, err error) {
	if err != nil {
		j.file.Fail(nil, record.Line, "%v", err)
	}
}

func (j *ticJob) list(record *source.Record, entry *terminfo.Entry) string {
	var parents []string
	if !j.has("-r") {
		for _, use := range record.Uses {
			parents = append(parents, use.Parent)
		}
	}
	text, err := j.format.Write(entry, parents...)
	j.failOn(record, err)
	if j.has("-q") || j.has("-e") {
		return text
	}
	return quote.Lines(record.Comment) + text
}

// ticDirectories returns where tic may write, the best first.
func (in *invocation) ticDirectories() (directories []string) {
	switch terminfo, system := in.getenv("TERMINFO"), database.SystemDirectories(); {
	case in.has("-o"):
		return []string{in.options["-o"]}
	case terminfo != "" && !search.IsEncoded(terminfo):
		directories = []string{terminfo}
	case len(system) > 0:
		directories = system[:1]
	}
	if in.getenv("HOME") != "" {
		directories = append(directories, in.personalDirectory())
	}
	return directories
}

var errNoDirectory = errors.New("no terminfo directory can be written; name one with -o")

func (in *invocation) writableDirectories() []string {
	return slices.DeleteFunc(in.ticDirectories(), func(path string) bool {
		return !install.CanWrite(path)
	})
}

func (in *invocation) sayWritable() error {
	directories := in.writableDirectories()
	if len(directories) == 0 {
		return errNoDirectory
	}
	for _, directory := range directories {
		in.say("%s", directory)
	}
	return nil
}

func (in *invocation) writeCompiled(entries []install.Compiled) error {
	if len(entries) == 0 {
		if in.has("-s") {
			fmt.Fprintln(in.stderr, "No entries written")
		}
		return nil
	}
	directories := in.writableDirectories()
	if in.has("-o") {
		directories = in.ticDirectories() // The attempt will show the cause of a failure.
	}
	if len(directories) == 0 || directories[0] == "" {
		return errNoDirectory
	}
	unlinked, err := install.WriteAll(directories[0], entries)
	in.noteList("not written under these aliases, which other entries have", unlinked)
	if err == nil && in.has("-s") {
		fmt.Fprintf(in.stderr, "%d entries written to %s\n", len(entries),
			quote.Printable(directories[0]))
	}
	return err
}
