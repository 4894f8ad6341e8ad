package tput

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/parm"
	"libtermcap/internal/database"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func ours(t *testing.T, name string) string { return rig.Standard.Commands(t) + "/" + name }

// outcome runs a command, and returns its output, its status, and how many lines of error it gave.
func outcome(cmd *exec.Cmd, stdin string) (stdout string, status, complaints int) {
	var printed, errs strings.Builder
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), &printed, &errs
	cmd.Run()
	return printed.String(), cmd.ProcessState.ExitCode(), strings.Count(errs.String(), "\n")
}

func requireParity(t *testing.T, env []string, stdin string, words ...string) {
	t.Helper()
	testenv.Need(t, "ncurses-bin", words[0])
	want, wantStatus, wantLines := outcome(rig.Command(t, env, words...), stdin)
	got, status, lines := outcome(rig.Command(t, env,
		append([]string{ours(t, words[0])}, words[1:]...)...), stdin)
	if got != want || status != wantStatus || lines < min(wantLines, 1) || lines > 1 {
		t.Errorf("%q in %q: status %d for %d, %d lines of error (-ncurses +ours):\n%.1000s",
			words, env, status, wantStatus, lines, cmp.Diff(want, got))
	}
}

// everyCapability returns input for -S. It leaves out the strings that would make tput pause.
func everyCapability(name string) string {
	entry, _, err := database.Search{}.Stored(name)
	if err != nil {
		return ""
	}
	lines := "longname\ncols\nlines\nbw\nxmc\ncmdch\n"
	for _, c := range entry.Capabilities {
		if entry.Has("npc") && strings.Contains(c.Text, "$<") {
			continue
		}
		lines += c.Name + "\n"
		count := parm.Parse(c.Text).Count()
		if strings.Contains(c.Text, "%p") && count > 0 {
			lines += fmt.Sprintln(c.Name, strings.Join(strings.Fields("3 17 1 0 1 0 1 0 1")[:count],
				" "))
		}
	}
	return lines
}

func TestEveryCapabilityOfEveryInstalledTerminal(t *testing.T) {
	t.Parallel()
	testenv.NeedFullTerminfo(t)
	for _, name := range testenv.InstalledNames(database.SystemDirectories()) {
		requireParity(t, nil, everyCapability(name), "tput", "-S", "-T", name)
	}
}

func TestCommandLines(t *testing.T) {
	t.Parallel()
	for _, line := range []string{
		"tput am", "tput bw", "tput colors", "tput xmc", "tput cup", "tput cup 0x10 010",
		"tput cup 5", "tput cup x 2y", "tput -- cup -3 4", "tput cup 1 2 3",
		"tput bold setaf 1 cols sgr0", "tput bw bold", "tput bold 1", "tput ed", "tput Ms c text",
		"tput AX", "tput nonsense", "tput", "tput -z bold", "tput -T", "tput bold -Tvt100",
		"tput -T nowhere bold", "tput -T unknown cols", "tput -Tdumb clear", "tput clear",
		"tput -x clear", "tput longname", "tput -T dumb lines", "tput -T hp2621 pfkey 1 text bel",
		"tput -T vt100 cols", "clear", "clear -x", "clear -Tvt100", "clear -T dumb",
		"clear -T nowhere", "clear x", "clear -z",
	} {
		for _, env := range [][]string{{"TERM=xterm-256color"},
			{"TERM=linux", "COLUMNS=99", "LINES=0x10"}, nil} {
			if line != "clear -T dumb" { // ncurses fails without a word.
				requireParity(t, env, "", strings.Fields(line)...)
			}
		}
	}
	for _, input := range []string{"", "bold\n\n  cup 1\t2 bw\nsmm hs\ncols",
		"bold\nnonsense\nsgr0\n"} {
		requireParity(t, []string{"TERM=xterm"}, input, "tput", "-S")
	}
}

func TestWhatNcursesDoesNotShow(t *testing.T) {
	for script, want := range map[string]string{
		`tput -T "$(printf 'x\033')" bold`: "tput: unknown terminal \"x?\"\n3\n",
		"tput -Txterm bold >/dev/full":     "tput: write error: No space left on device\n32\n",
		"TERM=xterm setsid -w tput init":   "tput: no terminal: No such device or address\n10\n",
		"clear -T dumb":                    "clear: terminal \"dumb\" cannot clear its screen\n1\n",

		"TERMCAP='t:cm=5%i%d;%d:' tput -Tt cup 1 2": "2;30\n",
		// Debian's ncurses is built without termcap's ids.
		"tput -Txterm AF 2 co":                         "\x1b[32m80\n0\n",
		"TERMCAP_FALLBACK=vt52 TERM=nowhere tput cuu1": "\x1bA0\n",
		"TERMCAP_FALLBACK=vt52 tput -Tnowhere cuu1":    "tput: unknown terminal \"nowhere\"\n3\n",
		"TERMCAP_FALLBACK=vt52 TERM= tput cuu1 2>&-":   "2\n",
		"PATH=$0/..:$PATH tput -Tx cuu1":               "tput: unknown terminal \"x\"; termcap why tells more\n3\n",
		"tput -V | cut -c-20":                          "ncurses 6.4.20221231\n0\n",
		"yes hs | head -n 252 | tput -S -Tvt52":        "255\n",
		"head -c 70000 /dev/zero | tput -S -Tvt52 x":   "tput: a line of input is longer than 64 KiB\n2\n",
	} {
		if got := rig.Output(t, rig.Command(t, nil, "sh", "-c",
			"exec 2>&1; PATH=$0:$PATH; "+script+"; echo $?", ours(t, ""))); got != want {
			t.Errorf("%s: got %q, want %q", script, got, want)
		}
	}
}
