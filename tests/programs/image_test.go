//go:build ports

package programs

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// makeImage lays out a sealed image with some files in it.
func makeImage(t *testing.T, files string) (root, printed string, err error) {
	root = t.TempDir() + "/image"
	all, err := rig.Command(t, os.Environ(), "make", "-C", "..", "BUILD="+rig.Standard.Directory(t), "image",
		"IMAGE="+root, "IMAGE_TIC=yes", "IMAGE_FILES="+files).CombinedOutput()
	return root, string(all), err
}

func TestPortSealedImageRefusesWhatWouldNotLoad(t *testing.T) {
	testenv.Need(t, "nano", "nano")
	testenv.Need(t, "zsh", "zsh")
	modules, _ := filepath.Glob("/usr/lib/*/zsh/*/zsh/[ct][ue]r*.so") // curses, termcap and terminfo
	root, printed, err := makeImage(t, "/usr/bin/nano /usr/bin/zsh "+strings.Join(modules, " "))
	named := regexp.MustCompile(`([^/]*) would not load`).FindAllString(printed, -1)
	if _, statErr := os.Stat(root); err == nil || statErr == nil || len(modules) != 3 ||
		!slices.Equal(named, []string{"nano would not load", "curses.so would not load"}) {
		t.Errorf("%v:\n%s", err, printed)
	}
}

// The scratch root is first made like a slim image, which has only ncurses' base entries.
func TestPortImageThatKeepsItsNcurses(t *testing.T) {
	testenv.Need(t, "python3", "python3")
	testenv.Need(t, "perl", "perl")
	const script = `rm -r /usr/share/terminfo/*
		./termcap install --all --to /etc/terminfo >&2
		export TERM=xterm-ghostty
		tput colors
		python3 -c 'import curses; curses.setupterm(); print(curses.tigetnum("colors"))'
		perl -MTerm::Cap -e 'print Term::Cap->Tgetent({OSPEED => 1})->{_co}, "\n"'
		dpkg --verify libtinfo6 ncurses-base ncurses-bin | grep -v /usr/share/ || true
		du -sk --apparent-size /etc/terminfo`
	work := t.TempDir()
	rig.Run(t, "cp", rig.Tool(t), work)
	got := rig.InScratchRoot(t, work, script)
	if !regexp.MustCompile(`^256\n256\n80\n\d+\s+/etc/terminfo\n$`).MatchString(got) {
		t.Errorf("got:\n%s", got)
	}
	t.Log("KiB added: ", rig.Lines(got)[3])
}

const furnish = `cd $0; mkdir etc tmp root dev proc bin
	ln -s /usr/bin/bash bin/sh; ln -s /usr/bin/bash bin/bash
	echo root:x:0:0::/root:/bin/bash >etc/passwd
	cp /etc/skel/.profile root
	sed s/^#force_color/force_color/ /etc/skel/.bashrc >root/.bashrc
	test -z "$(find . -name terminfo -o -name 'libtinfo.so.?.*')"
	du -sk --apparent-size usr/bin/termcap .`

func TestPortSealedImage(t *testing.T) {
	t.Parallel()
	files := "/usr/lib/locale/C.utf8"
	for _, name := range strings.Fields("bash less tmux zsh top stty id") {
		testenv.Need(t, name, name)
		files += " /usr/bin/" + name
	}
	root, printed, err := makeImage(t, files)
	if err != nil {
		t.Fatalf("%v:\n%s", err, printed)
	}
	t.Log("sizes in KiB:\n", rig.Run(t, "sh", "-ec", furnish, root))
	testenv.WriteFile(t, root+"/root/new.ti", "next-year|a new terminal,\n\tTc, use=tmux-256color,\n")

	rig.Chroot(t, root) // This skips the test for a user who may not.
	const enter = `mount --rbind /dev $0/dev && mount --rbind /proc $0/proc &&
		exec unshare --root $0 --wd /root bash -l`
	pane := rig.OpenPane(t, []string{"HOME=/root", "TMUX=", "LANG=C.utf8",
		"PATH=/usr/bin:/usr/sbin", "TERM=xterm-ghostty"},
		"unshare", "--map-root-user", "--mount", "sh", "-c", enter, root)
	run := func(command, want string) string {
		pane.Send(command, "Enter")
		return pane.Settle(want)
	}
	pane.Settle("\x1b[32mroot@")
	run("zsh -fc 'echo $((6*7))'; top -bn1 | less -F -E | { read -r a b; echo $a-ran; }", "top-ran")
	if screen := run("clear; echo cleared-$?", "cleared-0"); strings.Contains(screen, "top-ran") {
		t.Errorf("after clear:\n%s", screen)
	}
	run(`stty raw -echo; reset; s=$(stty -a); [[ $s == *" echo "*  ]] && echo sane-$?`, "sane-0")
	run("infocmp xterm-ghostty | less -F | { read -r a; echo ${a#*from}; }", "built-in entries")
	run("tic -x new.ti && tput -T next-year longname", "a new terminal")
	run(`TERM=next-year tmux new "printf '\033[38;2;1;2;3mdirect'; read"`, "\x1b[38;2;1;2;3mdirect")
}
