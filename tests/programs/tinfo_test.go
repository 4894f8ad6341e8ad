package programs

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// terminfoPrograms are those that need no curses, besides the termcap programs.
func terminfoPrograms() []program {
	shell := func(name, debianPackage, script, shows string) program {
		return program{name: name, needs: []string{debianPackage, name}, words: []string{"sh", "-c", script}, steps: []step{press(shows)}}
	}
	return []program{
		{name: "tmux", needs: []string{"tmux", "tmux"},
			words: []string{"TMUX=", "sh", "-c", `tmux -S "$SCREENDIR/inner" -f /dev/null set -g status off \; new env 'PS1=ready> ' bash --norc`},
			steps: []step{press("ready>"), press("mred", `printf '\033[1;31mred\033[m\n'`, "Enter")}},
		{name: "mg", needs: []string{"mg", "mg"}, words: []string{"mg", "sample.c"},
			steps: []step{press("line 20 "), press("line 40 ", "C-v"), press("typed", "typed")}},
		{name: "more", needs: []string{"util-linux", "more"}, words: []string{"more", "sample.c"},
			steps: []step{press("--More--"), press("line 46 ", "Space")}},
		shell("ul", "bsdextrautils", `printf '_\bu_\bl b\bb end\n' | ul`, "end"),
		shell("setterm", "util-linux", "setterm --bold on --underline on; echo end", "end"),
		shell("pstree", "psmisc", "pstree -h $$; echo end", "end"),
		shell("dmesg", "util-linux", `echo '<3>[    1.000000] disk: failed' >log; dmesg -F log`, "failed"),
		shell("llvm-mc-14", "llvm-14", "echo nonsense | llvm-mc-14", "nonsense"),
	}
}

// The text entry makes a terminal that only this library knows, and that is otherwise the same.
var onlyOurs = []string{"TERM=only-ours", "TERMCAP=only-ours:tc=tmux-256color:"}

func TestProgramsWithNoNcurses(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "tmux", "tmux")
	usesCurses := []string{"python", "clear", "tput", "nano", "screen in xterm"}
	for _, p := range append(realPrograms(idleProcess(t)), terminfoPrograms()...) {
		if slices.Contains(usesCurses, p.name) {
			continue
		}
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			p.need(t)
			abi6, logs := "LD_LIBRARY_PATH="+rig.Standard.Tinfo(t)+"/abi6", t.TempDir()
			p.replay(t, p.record(t), abi6, "LD_DEBUG=bindings", "LD_DEBUG_OUTPUT="+logs+"/log")
			if bound := rig.Run(t, "sh", "-c", `grep -hE "symbol .(tgetent|setupterm)'" "$0"/*`, logs); strings.Contains(bound, "libtinfo.so") {
				t.Errorf("it has ncurses:\n%s", bound)
			}
			pane := rig.OpenPane(t, append([]string{abi6}, onlyOurs...), p.words...)
			for _, s := range p.steps {
				pane.Send(s.keys...)
				pane.Settle(s.shows)
			}
		})
	}
}

func TestTmuxRunsZshAndTopInARootWithNoNcurses(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "zsh", "zsh")
	testenv.Need(t, "procps", "top")
	root, build := t.TempDir(), rig.Standard.Tinfo(t)
	rig.Run(t, "sh", "-ec", `cd "$0"; mkdir -p dev proc tmp lib/abi6 usr/lib/locale
		cp "$1/libtermcap-tinfo.so.2" lib; cp "$1/abi6/libtinfo.so.6" lib/abi6; cp -r /usr/lib/locale/C.utf8 usr/lib/locale
		files="/bin/sh /usr/bin/tmux /usr/bin/zsh /usr/bin/top $(echo /usr/lib/*/zsh/*/zsh/zle.so /usr/lib/*/zsh/*/zsh/terminfo.so)"
		cp -L --parents $files $(ldd $files | grep -o '\s/[^ ]*' | grep -v libtinfo | sort -u) .
		! find . -name '*curses*' -o -name terminfo | grep .`, root, build)
	enter := []string{"unshare", "--mount"}
	if os.Geteuid() != 0 {
		enter = append(enter, "--map-root-user")
	}
	const mount = `mount --rbind /dev "$0/dev" && mount --rbind /proc "$0/proc" && exec "$@"`
	enter = append(enter, "sh", "-c", mount, root)
	if exec.Command(enter[0], append(enter[1:], "true")...).Run() != nil {
		testenv.Skip(t, "this user cannot mount /dev and /proc in another root directory")
	}
	pane := rig.OpenPane(t, nil, append(enter, "unshare", "--root", root, "/bin/sh", "-c",
		"unset TMUX; LD_LIBRARY_PATH=/lib/abi6 SHELL=/bin/sh TMUX_TMPDIR=/tmp PS1='ready> ' /usr/bin/tmux -f /dev/null new /usr/bin/zsh -f")...)
	pane.Settle("ready>")
	pane.Send("zmodload zsh/terminfo; echoti bold; echo $terminfo[colors] colours", "Enter")
	pane.Settle("m256 colours")
	pane.Send("/usr/bin/top -d 99", "Enter")
	pane.Settle("COMMAND")
}
