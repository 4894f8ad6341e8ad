package install

import (
	"os"

	"golang.org/x/sys/unix"
)

// markName is the extended attribute that holds a digest of the content. tic rewrites a file in place and keeps its
// attributes, so a bare mark would outlive what it marks.
const markName = "user.libtermcap.installed"

// setMark does nothing on a file system that has no extended attributes.
func setMark(file *os.File, content []byte) {
	unix.Fsetxattr(int(file.Fd()), markName, []byte(digest(content)), 0)
}

func hasMark(path string, content []byte) bool {
	mark := make([]byte, 64)
	n, err := unix.Lgetxattr(path, markName, mark)
	return err == nil && string(mark[:n]) == digest(content)
}
