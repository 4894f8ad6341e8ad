package tool

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/source"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// infocmpOfEach runs an infocmp for each of some names, and leaves out the comments.
func infocmpOfEach(t *testing.T, command string, names []string) string {
	const script = `for name; do $0 "$name"; done | grep -v '^#'`
	return rig.Output(t, rig.Command(t, nil, append([]string{"sh", "-c", script, command},
		names...)...))
}

func requireSameLines(t *testing.T, what, want, got string) {
	t.Helper()
	if got != want || got == "" {
		t.Errorf("%s (-ncurses +ours):\n%.2000s", what, cmp.Diff(rig.Lines(want), rig.Lines(got)))
	}
}

func TestInfocmpAndTicOnEveryInstalledName(t *testing.T) {
	rig.Long(t)
	testenv.NeedFullTerminfo(t)
	names := testenv.InstalledNames(database.SystemDirectories())
	theirs := infocmpOfEach(t, "infocmp -1 -x", names)
	ours := infocmpOfEach(t, rig.Tool(t)+" infocmp -1 -x", names)
	requireSameLines(t, "infocmp", theirs, ours)

	directory := t.TempDir()
	rig.Output(t, rig.Command(t, nil, rig.Tool(t), "tic", "-x", "-o", directory,
		testenv.TempFile(t, ours)))
	for i, name := range names { // A few names are only links, which their entry does not list.
		if stored, _, _ := (database.Search{}).Stored(name); stored != nil {
			names[i] = stored.Names[0]
		}
	}
	requireSameLines(t, "tic", theirs, infocmpOfEach(t, "infocmp -1 -x -A "+directory, names))
}

// The first entry of a file decides its format, so each must be read alone.
func TestEveryInstalledEntryIsReadBackAlone(t *testing.T) {
	rig.Long(t)
	testenv.NeedFullTerminfo(t)
	for _, name := range testenv.InstalledNames(database.SystemDirectories()) {
		stored, _, err := database.Search{}.Stored(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, layout := range []source.Layout{source.OneLine, source.OnePerLine} {
			style := source.Style{Layout: layout}
			text := style.Write(stored)
			in, err := database.Read([]byte(text))
			file := in.Entries(database.Search{}, source.Options{})
			if err != nil || in.Format != database.Source || len(file.Records) != 1 {
				t.Fatalf("%v, from %s", err, text)
			}
			again := file.Own(file.Records[0])
			if again.NamesField() != stored.NamesField() || len(file.Problems) > 0 ||
				len(style.Write(again)) != len(text) {
				t.Errorf("%s reads back as %s%v", text, style.Write(again), file.Problems)
			}
		}
	}
}

func TestInfocmpLayouts(t *testing.T) {
	rig.Long(t)
	testenv.NeedFullTerminfo(t)
	names := strings.Fields("xterm-direct vt100 linux-m screen-bce unknown")
	for _, options := range []string{
		"", "-0x", "-I", "-L", "-a", "xterm", "-dqx xterm", "-c xterm", "-cq xterm", "-nx xterm",
		"-dLx xterm",
	} {
		theirs := infocmpOfEach(t, "infocmp "+options, names)
		requireSameLines(t, options, theirs, infocmpOfEach(t, rig.Tool(t)+" infocmp "+options, names))
	}
	names = []string{"dumb", "adm3a"}
	requireSameLines(t, "-C", infocmpOfEach(t, "infocmp -C", names),
		infocmpOfEach(t, rig.Tool(t)+" infocmp -C", names))
}

func TestTicResolvesAsNcursesDoes(t *testing.T) {
	const text = "a|a a, it#1, bw@, Ms@,\nt|t t, use=a, am@, use=z, cup=%p1%{32}%+%c, use=xterm,\n" +
		"z|z z, it#2, lm#2, am, bw, Tc,"
	ours := t.TempDir()
	rig.Output(t, rig.Command(t, nil, rig.Tool(t), "tic", "-xo", ours, testenv.TempFile(t, text)))
	names := []string{"a", "t", "z"}
	requireSameLines(t, "tic", infocmpOfEach(t, "infocmp -x -A "+testenv.Tic(t, text), names),
		infocmpOfEach(t, "infocmp -x -A "+ours, names))
}

// onlyOurCommands returns a search path on which infocmp is a link to the tool.
func onlyOurCommands(t *testing.T) string {
	directory := t.TempDir()
	if err := os.Symlink(rig.Tool(t), filepath.Join(directory, "infocmp")); err != nil {
		t.Fatal(err)
	}
	return "PATH=" + directory
}

func TestPerlReadsOurInfocmp(t *testing.T) {
	testenv.Need(t, "perl", "perl")
	const script = `use Term::Cap; print Term::Cap->Tgetent({OSPEED => 9600})->Tgoto("cm", 9, 4)`
	got := rig.Output(t, rig.Command(t, []string{onlyOurCommands(t), "TERM=xterm-ghostty"}, "perl",
		"-e", script))
	if got != "\x1b[5;10H" {
		t.Errorf("got %q", got)
	}
}

func TestWhyDoesNotTakeOurInfocmpForNcurses(t *testing.T) {
	got := rig.Output(t, rig.Command(t, []string{onlyOurCommands(t), "TERM=xterm-ghostty"},
		rig.Tool(t), "why"))
	if strings.Contains(got, "find it too") || strings.Contains(got, "their own database") {
		t.Error(got)
	}
}

func TestToolAloneServesABareRoot(t *testing.T) {
	rig.Long(t)
	testenv.NeedFullTerminfo(t)
	root := t.TempDir()
	rig.Run(t, "cp", rig.Tool(t), root)
	tic := rig.Command(t, nil, append(rig.Chroot(t, root), "/termcap", "tic", "-x", "-")...)
	tic.Stdin = strings.NewReader(rig.Run(t, "infocmp", "-x", "wy60"))
	rig.Output(t, tic)
	rig.Run(t, "cp", rig.Standard.LinkTinfo(t, "values.c", "-static")[0], root)
	if got := rig.Output(t, rig.Command(t, nil,
		append(rig.Chroot(t, root), "/values", "wy60")...)); !strings.Contains(got, "wsl 45\n") {
		t.Error(got)
	}
}

// This is how Ghostty sets up a host that it reaches by ssh.
func TestInfocmpKnowsWhatTheMachinesProgramsKnow(t *testing.T) {
	rig.NeedNcurses(t)
	const script = `$0 infocmp only-ours 2>&1 || echo absent
		$0 export --terminfo only-ours | $0 tic -x -o ~/.terminfo -
		$0 infocmp only-ours | grep -c it#3; tput -T only-ours it
		$0 install --all >/dev/null; $0 install --all; tput -T xterm-ghostty colors; ls ~/.terminfo/v 2>&-`
	cmd := rig.Command(t, []string{"HOME=" + t.TempDir(), "TERMCAP=only-ours:it#3:"}, "sh", "-c",
		script+"; true", rig.Tool(t))
	want := regexp.MustCompile(`^infocmp: .*termcap install.*termcap export.*\nabsent\n1\n3\n` +
		`wrote 0 entries.*\n256\n(vscode\n|vte.*\n)*$`)
	if got := rig.Output(t, cmd); !want.MatchString(got) {
		t.Errorf("got:\n%s", got)
	}
}
