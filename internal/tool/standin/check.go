package standin

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"golang.org/x/sys/unix"

	"libtermcap/internal/tool/linkage"
)

// Miss is a program or shared library that will not run on this library.
// If it lacks nothing, it uses ncurses.
type Miss struct {
	File       string
	Missing    string   // a library that the loader will not find
	Unresolved []string // curses and terminfo imports that nothing provides
}

// Now returns a time that is after every change so far, and not after any later one. Files get
// their times from a clock that lags by a few milliseconds, so it waits for that clock.
func Now() time.Time {
	now := time.Now()
	var coarse unix.Timespec
	for unix.ClockGettime(unix.CLOCK_REALTIME_COARSE, &coarse) == nil && coarse.Nano() < now.UnixNano() && time.Since(now) < time.Second {
		time.Sleep(time.Millisecond)
	}
	return now
}

// Check examines the programs and shared libraries under a directory that have changed since some
// time. It runs none.
func Check(directory string, since time.Time, mode Mode) (misses []Miss) {
	t := tree{since: since.UnixNano(), libraries: map[string]bool{}}
	t.walk(unix.AT_FDCWD, directory, directory)
	slices.Sort(t.changed)
	loader := linkage.NewLoader()
	for _, file := range t.changed {
		usage, err := loader.Examine(file)
		if err != nil {
			continue
		}
		if usage.Kind == linkage.Ncurses && (usage.CallsTermcap || mode.HasTerminfo) {
			misses = append(misses, Miss{File: file})
			continue
		}
		if len(usage.Unresolved) > 0 {
			misses = append(misses, Miss{File: file, Unresolved: usage.Unresolved})
		}
		for _, missing := range usage.Missing {
			// A library of the build's own is found once it is installed.
			if !t.libraries[missing] {
				misses = append(misses, Miss{File: file, Missing: missing})
			}
		}
	}
	return misses
}

// tree is what a walk has found.
type tree struct {
	since     int64
	changed   []string
	libraries map[string]bool // the names of all the shared libraries
}

// walk takes each file's status by its name in an open directory, which is twice as fast as by its
// path.
func (t *tree) walk(parent int, name, path string) {
	fd, err := unix.Openat(parent, name, unix.O_RDONLY|unix.O_DIRECTORY|unix.O_NOFOLLOW|unix.O_CLOEXEC, 0)
	if err != nil {
		return
	}
	directory := os.NewFile(uintptr(fd), path)
	defer directory.Close()
	var system unix.Statfs_t
	if unix.Fstatfs(fd, &system) == nil && (system.Type == unix.PROC_SUPER_MAGIC || system.Type == unix.SYSFS_MAGIC) {
		return
	}

	entries, _ := directory.ReadDir(-1)
	for _, entry := range entries {
		isLibrary := strings.Contains(entry.Name(), ".so")
		if isLibrary {
			t.libraries[entry.Name()] = true
		}
		var status unix.Stat_t
		switch {
		case entry.IsDir():
			t.walk(fd, entry.Name(), filepath.Join(path, entry.Name()))
		case !entry.Type().IsRegular() || unix.Fstatat(fd, entry.Name(), &status, unix.AT_SYMLINK_NOFOLLOW) != nil:
		case status.Ctim.Nano() >= t.since && (isLibrary || status.Mode&0o111 != 0):
			t.changed = append(t.changed, filepath.Join(path, entry.Name()))
		}
	}
}
