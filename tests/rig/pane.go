package rig

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"libtermcap/tests/testenv"
)

// Patience ends a wait for a program that will never respond. It measures nothing.
const Patience = time.Minute

// Pane is a program running in a tmux of its own.
type Pane struct {
	t      *testing.T
	socket string
	mark   string // a variable that every process in the pane inherits
}

// OpenPane starts a program in a new home directory that holds sample.c.
func OpenPane(t *testing.T, env []string, program ...string) *Pane {
	t.Helper()
	testenv.Need(t, "tmux", "tmux")
	home := t.TempDir()
	var sample strings.Builder
	for i := range 100 {
		fmt.Fprintf(&sample, "int value%d = %d; /* line %d */\n", i, i*i, i+1)
	}
	testenv.WriteFile(t, home+"/sample.c", sample.String())

	// A socket's path must be short.
	sockets, err := os.MkdirTemp(Scratch, "")
	if err != nil {
		t.Fatal(err)
	}
	p := &Pane{t, sockets + "/tmux", "SCREENDIR=" + sockets}
	t.Cleanup(func() { p.endPrograms(sockets) })
	words := []string{"-f", "/dev/null", "new-session", "-d", "-x", "80", "-y", "24", "-c", home,
		"sh", "-c", `env "$@"; exec sleep 600`, "sh", "TERM=tmux-256color", "HOME=" + home}
	p.tmux(slices.Concat(words, env, program)...)
	return p
}

// endPrograms kills tmux and all that was started in it, and waits until they are gone. A mere
// hang-up would leave emacs saving its files into a directory that is about to be removed, and
// would only detach GNU screen.
func (p *Pane) endPrograms(sockets string) {
	for deadline := time.Now().Add(Patience); ; time.Sleep(10 * time.Millisecond) {
		running := append(processesWith(p.mark), runningScreens(sockets)...)
		if len(running) == 0 {
			return
		}
		if time.Now().After(deadline) {
			p.t.Fatalf("these processes do not end: %v", running)
		}
		for _, pid := range running {
			unix.Kill(pid, unix.SIGKILL)
		}
	}
}

// processesWith returns the processes that were started with a variable.
func processesWith(variable string) (pids []int) {
	files, _ := filepath.Glob("/proc/[0-9]*/environ")
	for _, file := range files {
		if env, _ := os.ReadFile(file); slices.Contains(strings.Split(string(env), "\x00"), variable) {
			pid, _ := strconv.Atoi(filepath.Base(filepath.Dir(file)))
			pids = append(pids, pid)
		}
	}
	return pids
}

// runningScreens finds GNU screen even where it is set-gid, which hides its environment. The name
// of its socket starts with its process id.
func runningScreens(sockets string) (pids []int) {
	files, _ := os.ReadDir(sockets)
	for _, file := range files {
		prefix, _, _ := strings.Cut(file.Name(), ".")
		pid, err := strconv.Atoi(prefix)
		if words, _ := os.ReadFile("/proc/" + prefix + "/cmdline"); err == nil && strings.HasPrefix(string(words), "SCREEN") {
			pids = append(pids, pid)
		}
	}
	return pids
}

func (p *Pane) tmux(args ...string) string {
	p.t.Helper()
	env := []string{"LANG=C.UTF-8", "SHELL=/bin/sh", p.mark}
	return Output(p.t, Command(p.t, env, append([]string{"tmux", "-S", p.socket}, args...)...))
}

// Send types keys, named as in tmux. The word "resize" narrows the window instead.
func (p *Pane) Send(keys ...string) {
	p.t.Helper()
	if len(keys) == 1 && keys[0] == "resize" {
		p.tmux("resize-window", "-x", "50", "-y", "20")
	} else if len(keys) > 0 {
		p.tmux(append([]string{"send-keys"}, keys...)...)
	}
}

// screen returns the text with its attributes, and the cursor's place.
func (p *Pane) screen() string {
	return p.tmux("capture-pane", "-e", "-p", ";", "display-message", "-p", "cursor #{cursor_x},#{cursor_y}")
}

// Await returns the first screen that satisfies done.
func (p *Pane) Await(what string, done func(screen string) bool) string {
	p.t.Helper()
	for deadline := time.Now().Add(Patience); ; time.Sleep(20 * time.Millisecond) {
		screen := p.screen()
		if done(screen) {
			return screen
		}
		if time.Now().After(deadline) {
			p.t.Fatalf("waited for:\n%s\nthe screen is:\n%s", what, screen)
		}
	}
}

// Settle returns the screen once it shows some text and has stopped changing.
func (p *Pane) Settle(text string) string {
	p.t.Helper()
	last, repeats := "", 0
	return p.Await(text, func(screen string) bool {
		repeats++
		if screen != last {
			last, repeats = screen, 0
		}
		return repeats >= 15 && strings.Contains(screen, text)
	})
}
