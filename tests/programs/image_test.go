//go:build ports

package programs

import (
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// layOutRoots copies this machine's programs, with their libraries, into two roots. Only the one
// gets any file of ncurses, and the other gets make's image.
const layOutRoots = `cd $0
	mkdir -p ours/usr/bin ours/usr/lib ours/usr/lib64 ours/etc ours/tmp \
		ours/root ours/dev ours/proc ours/usr/lib/locale
	for directory in bin lib lib64; do ln -s usr/$directory ours/$directory; done
	programs=$(for name in bash less tmux zsh top stty id; do command -v $name; done)
	cp $programs ours/usr/bin
	cp -r /usr/lib/locale/C.utf8 ours/usr/lib/locale
	ln -s bash ours/usr/bin/sh
	echo root:x:0:0::/root:/bin/bash >ours/etc/passwd
	cp /etc/skel/.profile ours/root
	sed s/^#force_color/force_color/ /etc/skel/.bashrc >ours/root/.bashrc
	for library in $(ldd $programs | grep -o '/[^ ]* (' | tr -d '(' | grep -v tinfo | sort -u); do
		install -D $library ours$library
	done
	cp -a ours theirs
	cp -a --remove-destination $1/. ours
	dpkg-query -L libtinfo6 ncurses-base ncurses-bin | while read -r file; do
		case $file in
		*/doc/* | */man/*) ;;
		*) [ -d $file ] || { mkdir -p theirs${file%/*}; cp -P $file theirs$file; } ;;
		esac
	done
	test -z "$(find ours -name terminfo -o -name 'libtinfo.so.?.*')"
	du -sk --apparent-size ours theirs
	du -sk --apparent-size ours/usr/bin/termcap`

func TestPortImageWithNoNcurses(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"less", "tmux", "zsh"} {
		testenv.Need(t, name, name)
	}
	roots := t.TempDir()
	t.Log("sizes in KiB:\n", rig.Run(t, "sh", "-ec", layOutRoots, roots, rig.Standard.Image(t)))
	testenv.WriteFile(t, roots+"/ours/root/new.ti",
		"next-year|a new terminal,\n\tTc, use=tmux-256color,\n")

	rig.Chroot(t, roots) // This skips the test for a user who may not.
	const enter = `mount --rbind /dev $0/dev && mount --rbind /proc $0/proc &&
		exec unshare --root $0 --wd /root bash -l`
	pane := rig.OpenPane(t, []string{"HOME=/root", "TMUX=", "LANG=C.utf8",
		"PATH=/usr/bin:/usr/sbin", "TERM=xterm-ghostty"},
		"unshare", "--map-root-user", "--mount", "sh", "-c", enter, roots+"/ours")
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
	run("tic -x new.ti && tput -T next-year longname", "a new terminal")
	run(`TERM=next-year tmux new "printf '\033[38;2;1;2;3mdirect'; read"`, "\x1b[38;2;1;2;3mdirect")
}
