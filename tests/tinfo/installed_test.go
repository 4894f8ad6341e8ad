package tinfo

import (
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

const onlyOurs = "TERMCAP=only-ours:it#3:"

func TestBuildingOnIt(t *testing.T) {
	t.Parallel()
	const build = "cc -Wall -Wextra -Werror -DNEEDS_TERMINFO projects/pager.c -o pager "
	for _, script := range []string{
		build + "$(pkg-config --cflags --libs termcap-tinfo)",
		build + "-static $(pkg-config --static --cflags --libs termcap-tinfo)",
		rig.WithCommand(t) + "termcap-standin --terminfo " + build + "-lncursesw",
		rig.WithCommand(t) + "termcap-standin --terminfo --static " + build +
			"$(termcap-standin --terminfo pkg-config --libs tinfo)",
		rig.WithCommand(t) +
			"termcap-standin --terminfo c++ -xc++ -DNEEDS_TERMINFO projects/pager.c -o pager -ltinfo",
	} {
		directory := rig.MustShell(t, script)
		words := []string{directory + "/pager"}
		if strings.Contains(script, "-static") {
			words = append(rig.Chroot(t, directory), "/pager")
		}
		if got := rig.Output(t, rig.Command(t, []string{onlyOurs},
			words...)); got != "1 3 up bc p <2,1\n" {
			t.Errorf("%s: it prints %q", script, got)
		}
		if got := rig.Run(t, rig.PrivatePrefix(t)+"/bin/termcap-standin", "--which",
			directory+"/pager"); !strings.Contains(got, ": libtermcap-tinfo") {
			t.Errorf("%s: %s", script, got)
		}
	}
	_, printed, err := rig.Shell(t, rig.WithCommand(t)+
		"echo 'int initscr(); int main() { return initscr(); }' | "+
		"termcap-standin --terminfo cc -xc - -lncurses")
	if err == nil || !strings.Contains(printed, "undefined reference") {
		t.Errorf("a curses program: %v\n%s", err, printed)
	}
}

func TestOldBinariesLoadItWithoutAWarning(t *testing.T) {
	testenv.Need(t, "libncurses5", "/lib/*/libncurses.so.5")
	testenv.Need(t, "libncursesw5", "/lib/*/libncursesw.so.5")
	for variable, libraries := range map[string][]string{
		"abi5dir": {"-l:libtinfo.so.5", "-l:libncurses.so.5 -l:libtinfo.so.5",
			"-l:libncursesw.so.5 -l:libtinfo.so.5"}, "abi6dir": {"-ltinfo"},
	} {
		for _, library := range libraries {
			_, got, _ := rig.Shell(t, "cc -DNEEDS_TERMINFO projects/pager.c -Wl,--no-as-needed "+library+"\n"+
				"LD_LIBRARY_PATH=$(pkg-config --variable="+variable+" termcap-tinfo) "+onlyOurs+" ./a.out")
			if got != "1 3 up bc p <2,1\n" {
				t.Errorf("%s: it prints %q", library, got)
			}
		}
	}
}
