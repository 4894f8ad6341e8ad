package programs

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// step is some keys, and text that shows that the program has acted on them.
type step struct {
	keys  []string
	shows string
}

func press(shows string, keys ...string) step { return step{keys, shows} }

// keyByKey is for a program that discards keys typed ahead.
func keyByKey(shows string, keys ...string) (steps []step) {
	for _, key := range keys {
		steps = append(steps, press(shows, key))
	}
	return steps
}

type program struct {
	name     string
	needs    []string // pairs of a package and its command
	words    []string
	terminfo bool // it never calls tgetent
	warmUp   int  // steps whose screens differ from run to run
	steps    []step
}

var (
	longLine = strings.Repeat("word ", 20)
	vim      = []string{"vim", "-N", "-n", "-u", "NONE", "-i", "NONE", "-c", "syntax on", "-c", "set number", "sample.c"}
	screen   = []string{"screen", "-q", "-c", "/dev/null", "-T", "screen-256color"}
)

func lineEditing(prompt string) []step {
	return []step{
		press(prompt),
		press("word end", "echo "+longLine+"end"),
		press("new word", "C-a", "Right", "Right", "Right", "Right", "Right", "new "),
		press("\nnew word", "Enter"),
		press("echo new", "C-l", "Up"),
	}
}

func realPrograms(idle int) []program {
	return []program{
		{name: "bash", needs: []string{"bash", "bash"}, words: []string{"PS1=ready> ", "bash", "--norc"},
			steps: append(lineEditing("ready>"), press("word end", "resize"),
				press("50 wide", "C-e", "C-u", "echo $COLUMNS wide", "Enter"))},
		{name: "tcsh", needs: []string{"tcsh", "tcsh"}, words: []string{"tcsh", "-f"},
			steps: append(lineEditing(""), press("\n80\n", "C-u", "echotc cols", "Enter"))},
		{name: "zsh", needs: []string{"zsh", "zsh"}, words: []string{"PS1=%F{200}ready%f> ", "zsh", "-f"},
			steps: append(lineEditing("ready"),
				press("mbold", "C-u", "echotc md; echo bold; echotc me; echoti setaf 99; echotc cm 9 9; echo far", "Enter"),
				press("sum 80000", "s=0; repeat 1000 (( s += $(echotc co) )); echo sum $s", "Enter"))},
		{name: "less", needs: []string{"less", "less"}, words: []string{"less", "sample.c"},
			steps: []step{press("line 23 "), press("line 46 ", "Space"),
				press("line 80 ", "/value77", "Enter"), press("line 76 ", "k", "k")}},
		{name: "vim", needs: []string{"vim", "vim"}, words: vim,
			steps: []step{press("line 23 "), press("line 100 ", "G"),
				press("INSERT", "k", "d", "d", "O", "// new"), press("sample.c", "Escape", ":vsplit", "Enter")}},
		{name: "screen", needs: []string{"screen", "screen"}, words: append(screen, "env", "PS1=ready> ", "bash", "--norc"),
			steps: []step{press("ready>"), press("\n40", "seq 40", "Enter"), press("mred", `printf '\033[1;31mred\033[m\n'`, "Enter")}},
		{name: "screen in xterm", needs: []string{"screen", "screen"},
			words: []string{"TERM=xterm", "screen", "-q", "-c", "/dev/null", "sh", "-c", "echo is $TERM with $(tput colors); exec cat"},
			steps: []step{press("is screen with 8")}},
		{name: "vim in screen", needs: []string{"screen", "screen", "vim", "vim"}, words: append(screen, vim...),
			steps: []step{press("line 23 "), press("256 colours", `:echo &t_Co "colours" $TERMCAP[:1]`, "Enter")}},
		{name: "emacs", needs: []string{"emacs-nox", "emacs"}, words: []string{"emacs", "-nw", "-Q", "sample.c"}, warmUp: 1,
			steps: []step{press("For information"), press("line 40 ", "C-v"), press("typed", "typed")}},

		// Python opens readline and ncurses with dlopen, and here has a second thread by the time
		// that it opens ncurses.
		{name: "python", terminfo: true, needs: []string{"python3", "/usr/bin/python3"}, words: []string{"/usr/bin/python3", "-q"},
			steps: []step{press(">>>"), press("\n25", "2*5", "Left", "Left", "BSpace", "5", "Enter"),
				press("[5;10H", "import threading; threading.Thread().start(); import curses; curses.setupterm(); "+
					"curses.tparm(curses.tigetstr('cup'), 4, 9)", "Enter"),
				press("mbold", "w = curses.initscr(); w.addstr(9, 9, 'bo' + 'ld', curses.A_BOLD); w.getch()", "Enter")}},
		{name: "clear", terminfo: true, needs: []string{"ncurses-bin", "clear"},
			words: []string{"sh", "-c", "seq 9; clear; echo cleared"},
			steps: []step{press("cleared")}},
		{name: "tput", terminfo: true, needs: []string{"ncurses-bin", "tput"},
			words: []string{"sh", "-c", "tput cup 5 9; tput setaf 99; tput cols"},
			steps: []step{press("80")}},
		{name: "top", terminfo: true, needs: []string{"procps", "top"}, words: []string{"top", "-p", fmt.Sprint(idle)}, warmUp: 8,
			steps: keyByKey("sleep", "", "l", "t", "t", "t", "m", "m", "m", "z")}, // these hide the summary, and add colour
		{name: "nano", terminfo: true, needs: []string{"nano", "nano"}, words: []string{"nano", "sample.c"},
			steps: []step{press("Read 100"), press("typed", "NPage", "typed")}},
	}
}

// record runs a program without the library, and returns the screen after each step.
func (p *program) record(t *testing.T) (screens []string) {
	pane := rig.OpenPane(t, nil, p.words...)
	for _, s := range p.steps {
		pane.Send(s.keys...)
		screens = append(screens, pane.Settle(s.shows))
	}
	return screens
}

// garbled is how the broken library's output shows.
const garbled = "~["

// replay requires the recorded screens, and reports whether it stopped at a garbled one instead.
func (p *program) replay(t *testing.T, screens []string, env ...string) (isGarbled bool) {
	pane := rig.OpenPane(t, env, p.words...)
	for i, s := range p.steps {
		pane.Send(s.keys...)
		pane.Await(screens[i], func(screen string) bool {
			isGarbled = strings.Contains(screen, garbled)
			return isGarbled || screen == screens[i] || i < p.warmUp && strings.Contains(screen, s.shows)
		})
		if isGarbled {
			return true
		}
		pane.Settle("") // keys that come sooner than they did in the recording may be handled differently
	}
	return false
}

// withBrokenTputs builds a library whose tputs sends a tilde for each escape.
func withBrokenTputs(t *testing.T) string {
	source := rig.CopyOfSource(t)
	rig.ReplaceIn(t, source+"/internal/shim/calls.h", "put((unsigned char)*next)", "put(*next == 033 ? '~' : *next)")
	rig.Run(t, "make", "-C", source, "build/libtermcap.so.2")
	return source + "/build/libtermcap.so.2"
}

// boundToUs reads the loader's logs for the files whose tgetent is ours.
func boundToUs(t *testing.T, directory string) (files []string) {
	binding := regexp.MustCompile("binding file (\\S+) .* to \\S*/libtermcap.so.2 .*symbol `tgetent'")
	logs, _ := filepath.Glob(directory + "/*")
	for _, log := range logs {
		for _, match := range binding.FindAllStringSubmatch(testenv.ReadFile(t, log), -1) {
			files = append(files, filepath.Base(match[1]))
		}
	}
	return files
}

// idleProcess returns a process for top to show.
func idleProcess(t *testing.T) (pid int) {
	idle := rig.Command(t, nil, "sleep", "3600")
	if err := idle.Start(); err != nil {
		t.Fatal(err)
	}
	return idle.Process.Pid
}

func (p *program) need(t *testing.T) {
	for i := 0; i < len(p.needs); i += 2 {
		testenv.Need(t, p.needs[i], p.needs[i+1])
	}
}

func TestPreloadedPrograms(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "tmux", "tmux")
	broken := withBrokenTputs(t)
	for _, p := range realPrograms(idleProcess(t)) {
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			p.need(t)
			screens, logs := p.record(t), t.TempDir()
			if p.replay(t, screens, "LD_PRELOAD="+rig.Standard.Library(t), "LD_DEBUG=bindings", "LD_DEBUG_OUTPUT="+logs+"/log") {
				t.Error("the screen is garbled")
			}
			if p.terminfo {
				return
			}
			if bound, last := boundToUs(t, logs), p.needs[len(p.needs)-1]; !slices.Contains(bound, last) {
				t.Errorf("tgetent is ours in %q, but not in %s", bound, last)
			}
			if !p.replay(t, screens, "LD_PRELOAD="+broken) {
				t.Error("a broken tputs makes no difference")
			}
		})
	}
}
