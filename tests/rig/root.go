package rig

import (
	"os"
	"testing"

	"libtermcap/tests/testenv"
)

// enterScratchRoot lays a layer in memory over this machine's root, in a mount namespace of its own.
const enterScratchRoot = `mount -t tmpfs scratch "$0" && cd "$0" && mkdir changes work root
	mount -t overlay -o lowerdir=/,upperdir=changes,workdir=work scratch root
	for directory in /dev /proc; do mount --rbind $directory root$directory; done
	mount --bind "$1" root/mnt
	exec unshare --root root --wd /mnt sh -exc "$2"`

// InScratchRoot runs a script in a root that starts as a copy of this machine's and is then thrown
// away. The directory work is its /mnt, where it starts. It returns the script's standard output.
func InScratchRoot(t *testing.T, work, script string) string {
	t.Helper()
	if os.Geteuid() != 0 || Command(t, nil, "unshare", "--mount", "true").Run() != nil {
		testenv.Lack(t, "only root may make a scratch root")
	}
	env := []string{"PATH=/usr/sbin:/usr/bin:/sbin:/bin", "HOME=/root", "TMPDIR=/tmp"}
	return Output(t, Command(t, env, "unshare", "--mount", "sh", "-ec", enterScratchRoot, t.TempDir(),
		work, script))
}
