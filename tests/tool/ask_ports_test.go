//go:build ports

package tool

import (
	"os"
	"strings"
	"syscall"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// Real terminals describe themselves, with no display. Each entry must be the one that the
// terminal's makers ship.
func TestPortRealTerminalsDescribeThemselves(t *testing.T) {
	testenv.Need(t, "xvfb", "xvfb-run")
	testenv.Need(t, "cage", "cage")
	for name, start := range map[string]string{"xterm-kitty": "xvfb-run -a kitty --config NONE", "foot": "cage -- foot"} {
		t.Run(name, func(t *testing.T) {
			program := strings.TrimPrefix(name, "xterm-")
			testenv.Need(t, program, program)
			home, err := os.MkdirTemp(rig.Scratch, name)
			if err != nil {
				t.Fatal(err)
			}
			env := []string{"HOME=" + home, "XDG_RUNTIME_DIR=" + home, "LANG=C.UTF-8",
				"WLR_BACKENDS=headless", "WLR_RENDERER=pixman", "WLR_LIBINPUT_NO_DEVICES=1"}
			cmd := rig.Command(t, env, append(strings.Fields(start), "sh", "-c", `"$0" install --ask >"$HOME/log" 2>&1`, rig.Tool(t))...)
			cmd.Dir = home
			if os.Geteuid() == 0 { // cage refuses to run as root.
				const nobody = 65534
				os.Chown(home, nobody, nobody)
				cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
			}
			rig.Output(t, cmd)
			log := testenv.ReadFile(t, home+"/log")
			if !strings.Contains(log, "wrote ") || strings.Contains(log, "not answered") != (program == "kitty") {
				t.Fatalf("it prints:\n%s", log)
			}

			capabilities := func(directory string) []string {
				return rig.Lines(rig.Run(t, "infocmp", "-1xq", "-A", directory, name))[1:]
			}
			if diff := cmp.Diff(capabilities("/usr/share/terminfo"), capabilities(home+"/.terminfo")); diff != "" {
				t.Errorf("(-shipped +asked):\n%s", diff)
			}
		})
	}
}
